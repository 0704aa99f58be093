//! The words on a dial: in its middle, and beside its positions.

use cal28::gregorian::Position;
use ratatui::{
    layout::{Alignment, Margin, Offset, Rect},
    style::{Style, Styled},
    text::{Line, Span, Text},
};

use super::ring::{Angle, Ring, whole};
use crate::tui::{
    canvas::{Canvas, Cut, cells, centered, line_width},
    widgets::figure,
    words::phrases,
};

/// A few words beside a position.
pub struct Note {
    pub position: Position,
    /// The first wording that finds room is shown. Each may have several lines.
    pub wordings: Vec<String>,
    pub style: Style,
}

impl Note {
    pub fn new(position: Position, text: impl Into<String>, style: Style) -> Self {
        Self { position, wordings: vec![text.into()], style }
    }

    /// Writes the note outside the ring if `area` has room there, or else inside.
    pub(super) fn draw(self, canvas: &mut Canvas, ring: &Ring, area: Rect, middle: Rect) {
        for wording in self.wordings {
            let text = Text::styled(wording, self.style);
            let size = Rect::new(0, 0, cells(text.width()), cells(text.height()));
            let beyond = outside(ring, self.position, size).filter(|&it| area.union(it) == area);
            // A note inside must not seem to continue the words in the middle.
            let within = inside(ring, self.position, size).filter(|it| !it.intersects(middle));
            if let Some(place) = beyond.chain(within).find(|&it| is_clear(canvas, it)) {
                let label = ring.place(self.position);
                let alignment = match place.x {
                    _ if place.right() <= label.x => Alignment::Right,
                    x if x >= label.right() => Alignment::Left,
                    _ => Alignment::Center,
                };
                let lines = text.into_iter().map(|it| it.style(self.style).alignment(alignment));
                return canvas.lines(place, lines);
            }
        }
    }
}

/// Places beside the label, away from the hub. At the top and the bottom that is above or below it.
fn outside(ring: &Ring, position: Position, size: Rect) -> impl Iterator<Item = Rect> {
    let (label, Offset { x, y }) = (ring.place(position), ring.offset(position));
    let [width, height] = [size.width, size.height].map(i32::from);
    let [left, top, right, bottom] =
        [label.x, label.y, label.right(), label.bottom()].map(i32::from);
    let middle = top + i32::from(label.height / 2);
    let column = match x.signum() {
        0 => i32::from(ring.hub.x) - width / 2,
        -1 => left - width - 1,
        _ => right + 1,
    };
    // Further lines go towards the pole, where the ring curves away.
    let rows = match (x == 0, y < 0) {
        (true, true) => [top - height; 2],
        (true, false) => [bottom; 2],
        (false, true) => [middle, top].map(|row| row + 1 - height),
        (false, false) => [middle, bottom - 1],
    };
    rows.into_iter().filter_map(move |row| {
        Some(Rect { x: column.try_into().ok()?, y: row.try_into().ok()?, ..size })
    })
}

/// Places on the way from a position's tick to the hub, the outermost first.
fn inside(ring: &Ring, position: Position, size: Rect) -> impl Iterator<Item = Rect> {
    let (sin, cos) = Angle::of(position).point(1.0);
    let (half_width, half_height) = (f64::from(size.width - 1) / 2.0, f64::from(size.height - 1));
    let outermost = ring.rim * 0.9 - 1.0;
    // A long note in the middle of the dial would belong to no position.
    let depths = if half_width * sin.abs() < outermost / 2.0 { 0..5 } else { 0..0 };
    depths.map(move |depth| {
        let radius = outermost - f64::from(depth);
        let corner =
            (radius * sin - half_width * (1.0 + sin), radius * cos + half_height * (1.0 - cos));
        ring.cell(corner).resize(size.as_size())
    })
}

/// Writes a position's number inside the rim, unless the hand or the words in the middle are near.
pub fn number(canvas: &mut Canvas, ring: &Ring, position: Position, middle: Rect) {
    let number = phrases::at(position).set_style(canvas.theme.muted);
    let size = Rect::new(0, 0, cells(number.width()), 1);
    let is_free =
        |&it: &Rect| is_clear(canvas, it) && !it.intersects(middle.outer(Margin::new(0, 1)));
    if let Some(place) = inside(ring, position, size).take(3).find(is_free) {
        canvas.line(place, number);
    }
}

/// Whether the place and a column on either side of it are blank.
pub fn is_clear(canvas: &Canvas, place: Rect) -> bool {
    canvas.is_blank(place.outer(Margin::new(1, 0)))
}

/// Writes the figure and the lines in the half of the dial that the hand is not in, or on the hub
/// if there is no hand. Gives the room that they claim.
pub fn middle(
    canvas: &mut Canvas,
    ring: &Ring,
    hand: Option<Angle>,
    figure: Option<Span>,
    lines: Vec<Line>,
) -> Rect {
    let text = cells(lines.len());
    // The hub of a large dial takes more than its cell.
    let gap =
        if text + 5 > ring.rows { 0 } else { 1 + u16::from(ring.is_large()) * (ring.rows / 18) };
    let half = cells(whole(ring.rim * 0.36));
    let room = if hand.is_some() { half.saturating_sub(gap) } else { half + 2 };
    let large = [figure::LARGE, figure::SMALL].into_iter().find(|&rows| {
        figure.is_some() && text + rows < room && (rows == figure::LARGE || !canvas.theme.ascii)
    });
    let height = text + large.map_or(0, |rows| rows + u16::from(rows == figure::LARGE));
    let top = match hand {
        None => ring.hub.y.saturating_sub(height / 2),
        // A level hand counts as up, whichever way its sine is rounded.
        Some(angle) if angle.point(1.0).1 > -0.01 => ring.hub.y + 1 + gap,
        Some(_) => ring.hub.y.saturating_sub(height + gap),
    };
    let mut area = Rect { y: top, height, ..ring.area() };
    let widest = lines.iter().map(line_width).max().unwrap_or(0);
    let claimed = centered(area, widest + 6, height);
    if let Some((rows, Span { content, style })) = large.zip(figure) {
        figure::draw(canvas, area.take_top(height - text).take_top(rows), &content, style);
    }
    for line in lines {
        canvas.line(centered(area.take_top(1), line_width(&line), 1), line);
    }
    claimed
}
