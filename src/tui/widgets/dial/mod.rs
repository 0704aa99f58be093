//! A clock's 28 counts in a ring, #0 on top, each with its label, and the hand.

mod big_digits;
mod face;
mod hand;

use cal28::gregorian::{Clock, Jump, Pair, Position};
use ratatui::{
    layout::{Margin, Rect},
    style::Styled,
    text::{Line, Span, Text},
};

use super::tile::{self, Mark};
use crate::tui::{
    canvas::{
        Canvas,
        Need::{High, Low, Must},
        Part, cells,
    },
    theme::Theme,
    words::{clock, pages::which_weekday, phrases},
};
use face::Face;

/// A row for each position of one side, the top and the bottom.
pub const LEAST_HEIGHT: u16 = Clock::PLACES as u16 / 2 + 1;

pub struct Dial {
    pub pair: Pair,
    pub hand: Position,
    pub labels: Labels,
    pub trail: Option<Trail>,
    /// Written beside the hub.
    pub caption: [Span<'static>; 2],
    /// Written large on a large dial.
    pub figure: Option<u32>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Labels {
    Positions,
    Kinds,
    /// How many of the 400 years are of each kind.
    Years,
}

/// The steps from one position to another. The hand stands where they have been walked to.
#[derive(Clone, Copy)]
pub struct Trail {
    pub from: Position,
    pub to: Position,
    /// The position that is crossed out, as its count would be wrong.
    pub wrong: Option<Position>,
}

impl Trail {
    pub fn of(jump: Jump, pair: Pair) -> Self {
        let is_wrong = |&position: &Position| pair.clock().value(position) != pair.count(jump.year);
        Self {
            from: jump.from,
            to: jump.to,
            wrong: Some(jump.from.wrapping_add(1)).filter(is_wrong),
        }
    }
}

/// The width of the largest dial that fits.
pub fn width(room: Rect) -> u16 {
    Face::within(room).width()
}

impl Dial {
    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        let face = Face::within(area);
        let face = if self.labels == Labels::Kinds { face.with_longer_labels() } else { face };
        draw_hand(canvas, face, self.hand);
        for position in Position::all() {
            self.draw_tile(canvas, face, position);
        }
        self.draw_landing(canvas, face);
        self.draw_caption(canvas, face);
    }

    /// A step's number takes the label's place, unless the tile has a row for each.
    fn draw_tile(&self, canvas: &mut Canvas, face: Face, position: Position) {
        let (theme, place) = (canvas.theme, face.place(position));
        let (value, mark) = (self.pair.clock().value(position), self.mark(position));
        let (label, step) = (self.label(position), self.step(position));
        if !face.has_cards() {
            let mut chip = tile::labelled(step.as_ref().unwrap_or(&label), value, mark, theme);
            if step.is_some() {
                chip.spans[0].style = theme.jump;
            }
            return canvas.line(place, chip);
        }
        let count = tile::count(value, mark, theme).content.into_owned();
        canvas.tile(place, mark.style(value, theme), &[label, count]);
        if let Some(step) = step {
            let y = if place.height > 2 { place.bottom() - 1 } else { place.y };
            canvas.tile(Rect { y, height: 1, ..place }, theme.jump_fill, &[step]);
        }
    }

    /// Names the position that a jump has reached, as the step's number hides it on a chip.
    fn draw_landing(&self, canvas: &mut Canvas, face: Face) {
        if !face.has_cards() && self.trail.is_some_and(|trail| trail.to == self.hand) {
            let name = phrases::at(self.hand);
            let (chip, width) = (face.place(self.hand), cells(name.len()));
            let x = if face.point(self.hand).x > 0 { chip.x - width - 1 } else { chip.right() + 1 };
            canvas.line(Rect { x, width, ..chip }, name.set_style(canvas.theme.accent));
        }
    }

    fn mark(&self, position: Position) -> Mark {
        match self.trail {
            _ if position == self.hand => Mark::Current,
            Some(trail) if Some(position) == trail.wrong => Mark::Wrong,
            Some(trail) if position == trail.to => Mark::Goal,
            _ => Mark::Plain,
        }
    }

    fn label(&self, position: Position) -> String {
        let kind = self.pair.kind_at(position);
        match self.labels {
            Labels::Positions => phrases::at(position),
            Labels::Kinds => clock::kind_label(kind),
            Labels::Years => which_weekday::times(kind.years_in_cycle()),
        }
    }

    fn step(&self, position: Position) -> Option<String> {
        let from = self.trail?.from;
        let step = position.since(from);
        (1..=self.hand.since(from)).contains(&step).then(|| phrases::step(step))
    }

    /// In the half that the hand is not in.
    fn draw_caption(self, canvas: &mut Canvas, face: Face) {
        let theme = canvas.theme;
        let figure = self.figure.filter(|_| face.has_cards());
        let rows = if figure.is_some() { big_digits::HEIGHT + 4 } else { face.radius.height / 3 };
        let is_below = face.point(self.hand).y <= 0;
        let top = if is_below { face.hub.y + 1 } else { face.hub.y - rows };
        let width = face.radius.width + 3;
        let half = Rect::new(face.hub.x - width / 2, top, width, rows);
        let style = if self.trail.is_some() { theme.jump_fill } else { theme.accent_fill };
        let parts = [
            Part::gap(Low).only_if(is_below),
            figure.map_or_else(Part::default, |figure| big_digits::part(figure, style)),
            Part::gap(High).only_if(figure.is_some()),
            Part::text(self.caption.map(|it| Line::from(it).centered()).to_vec().into(), Must),
            Part::gap(Low),
        ];
        canvas.stack(half, parts);
    }
}

/// The hand stops short of the tiles.
fn draw_hand(canvas: &mut Canvas, face: Face, hand: Position) {
    let style = canvas.theme.accent;
    let near =
        [-1, 0, 1].map(|steps| face.place(hand.wrapping_add(steps)).outer(Margin::new(1, 0)));
    for (point, symbol) in hand::strokes(face.point(hand)) {
        let cell = face.hub.offset(point);
        if near.iter().any(|tile| tile.intersects(cell)) {
            break;
        }
        canvas.fill(cell, symbol, style);
    }
    canvas.fill(face.hub, '@', style);
}

/// What the dial's three sorts of number are, by example.
pub fn legend(theme: &Theme, pair: Pair, hand: Position, width: u16) -> Text<'static> {
    let entries = [
        (format!("{:3}", phrases::at(hand)).set_style(theme.accent), phrases::POSITION),
        (tile::count(pair.clock().value(hand), Mark::Plain, theme), phrases::COUNT),
        (phrases::step(1).set_style(theme.jump), clock::STEP),
    ];
    let entries =
        entries.map(|(sample, name)| vec![sample, format!(" {name}  ").set_style(theme.muted)]);
    let all = Line::from(entries.concat());
    if all.width() <= width.into() {
        return all.into();
    }
    entries.chunks(2).map(|entries| Line::from(entries.concat())).collect()
}
