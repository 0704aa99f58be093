//! Drawing on a ring, whatever its tiles say. The hand comes first, so that it ends under its tile.

use cal28::gregorian::Position;
use ratatui::{
    layout::{Margin, Offset, Rect},
    style::Style,
    text::{Line, Span},
};

use super::{
    hand,
    ring::{Ring, Shape},
};
use crate::tui::canvas::{Canvas, cells, centered, line_width};

pub struct Face {
    area: Rect,
    ring: Ring,
    /// Those of the 28 tiles, and then of the notes.
    places: Vec<Rect>,
}

/// Where a note stands by its tile, if there is room.
#[derive(Clone, Copy)]
pub enum Side {
    Inside,
    Outside,
}

impl Face {
    pub fn new(area: Rect, shape: Shape) -> Self {
        let ring = Ring::within(area, shape);
        Self { area, ring, places: Position::all().map(|it| ring.place(it)).collect() }
    }

    pub fn has_cards(&self) -> bool {
        self.ring.has_cards()
    }

    pub fn place(&self, position: Position) -> Rect {
        self.places[usize::from(position.get())]
    }

    pub fn hand(&self, canvas: &mut Canvas, position: Position, style: Style) {
        for (point, symbol) in hand::strokes(self.ring.point(position), canvas.theme.ascii) {
            canvas.fill(self.ring.hub.offset(point), symbol, style);
        }
        canvas.fill(self.ring.hub, '●', style);
    }

    pub fn chip(&mut self, canvas: &mut Canvas, position: Position, line: Line) {
        let place = centered(self.place(position), line_width(&line), 1);
        self.places[usize::from(position.get())] = place;
        canvas.line(place, line);
    }

    /// A card with a row for each text, or a chip with all in one. Brackets show the hand's.
    pub fn tile(
        &mut self,
        canvas: &mut Canvas,
        position: Position,
        style: Style,
        mut texts: Vec<String>,
        has_hand: bool,
    ) {
        if !self.has_cards() {
            texts = vec![texts.join(" ")];
        }
        if let Some(text) = texts.first_mut() {
            *text = if has_hand { format!("[{text}]") } else { format!(" {text} ") };
        }
        if self.has_cards() {
            canvas.tile(self.place(position), style, &texts);
        } else {
            self.chip(canvas, position, Line::styled(texts.concat(), style));
        }
    }

    /// Writes beside a tile, or else above or below it, where there is room. The tiles must be
    /// drawn already.
    pub fn note(&mut self, canvas: &mut Canvas, position: Position, side: Side, note: Span) {
        let (tile, point) = (self.place(position), self.ring.point(position));
        let width = cells(note.width());
        let at = |x: u16, y: u16| Rect::new(x, y, width, 1);
        let (column, row) =
            ((tile.x + tile.width / 2).saturating_sub(width / 2), centered(tile, 1, 1).y);
        let (left, right) = (at(tile.x.saturating_sub(width + 1), row), at(tile.right() + 1, row));
        let (above, below) = (at(column, tile.y - 1), at(column, tile.bottom()));
        let (outward, inward) = if point.x < 0 { (left, right) } else { (right, left) };
        let (pole, equator) = if point.y < 0 { (above, below) } else { (below, above) };
        let places = match side {
            Side::Inside if self.has_cards() && point.x.abs() <= point.y.abs() + 2 => {
                [equator, inward, outward, pole]
            }
            Side::Inside => [inward, equator, outward, pole],
            Side::Outside => [outward, pole, equator, inward],
        };
        let is_clear = |place: &Rect| {
            let spaced = place.outer(Margin::new(1, 0));
            self.area.union(*place) == self.area
                && !self.places.iter().any(|it| it.intersects(spaced))
        };
        if let Some(place) = places.into_iter().find(is_clear) {
            canvas.line(place, note);
            self.places.push(place);
        }
    }

    /// The room for a few words: round the hub, or in the half that the hand is not in.
    pub fn middle(&self, hand: Option<Position>) -> Rect {
        let Ring { hub, radius, tile } = self.ring;
        let rows = (radius.height * 2 / 3).max(3);
        let top = match hand.map(|hand| self.ring.point(hand)) {
            None => hub.y - rows / 2,
            Some(Offset { y: ..=0, .. }) => hub.y + 1,
            Some(_) => hub.y - rows,
        };
        let width = (radius.width * 3 / 2 - tile.height) | 1;
        Rect::new(hub.x - width / 2, top, width, rows)
    }
}
