//! A clock's 28 counts in a ring, #0 on top, each with its label, and the hand.

mod face;
mod hand;
mod ring;

use cal28::gregorian::{Clock, Jump, Pair, Position};
use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use super::{
    figure,
    tile::{self, Mark},
};
use crate::tui::{
    canvas::{
        Canvas,
        Need::{Low, Must},
        Part,
    },
    words::{clock, pages::which_weekday, phrases},
};
pub use face::{Face, Side};
use ring::Ring;
pub use ring::Shape;

/// A row for each position of one side, the top and the bottom.
pub const LEAST_HEIGHT: u16 = Clock::PLACES as u16 / 2 + 1;

/// A narrower dial numbers only the latest step of a jump.
const ROOMY: u16 = 38;

/// For chips such as `#12 3 `.
pub const ROUND: Shape = Shape { chip: 6, columns: 4 };

pub struct Dial {
    pub pair: Pair,
    pub hand: Position,
    pub labels: Labels,
    pub trail: Option<Trail>,
    /// Written beside the hub.
    pub caption: [Span<'static>; 2],
    /// Written large on a large dial.
    pub figure: Option<u8>,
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
    Ring::within(room, ROUND).width()
}

impl Dial {
    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        let theme = canvas.theme;
        let longer = if self.labels == Labels::Kinds { 2 } else { 0 };
        let mut face = Face::new(area, Shape { chip: ROUND.chip + longer, ..ROUND });
        face.hand(canvas, self.hand, theme.accent);
        for position in Position::all() {
            let (value, mark) = (self.pair.clock().value(position), self.mark(position));
            let label = self.label(position);
            if face.has_cards() {
                let count = tile::count(value, mark, theme).content.into_owned();
                canvas.tile(face.place(position), mark.style(value, theme), &[label, count]);
            } else {
                face.chip(canvas, position, tile::labelled(&label, value, mark, theme));
            }
        }
        if let Some(Trail { from, .. }) = self.trail {
            let numbered = if area.width < ROOMY { 1 } else { usize::MAX };
            for step in (1..=self.hand.since(from)).rev().take(numbered) {
                let note = phrases::step(step).set_style(theme.jump);
                face.note(canvas, from.wrapping_add(step.into()), Side::Inside, note);
            }
        }
        self.draw_caption(canvas, &face);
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

    fn draw_caption(self, canvas: &mut Canvas, face: &Face) {
        let style = if self.trail.is_some() { canvas.theme.jump } else { canvas.theme.accent };
        let large = self.figure.filter(|_| face.has_cards()).map(|number| {
            Part::rows(figure::SMALL + 1, Must).or(figure::LARGE + 1, Low).draws(
                move |canvas, area| {
                    figure::draw(canvas, area, &number.to_string(), style);
                },
            )
        });
        let parts = [
            Part::rest(),
            large.unwrap_or_default(),
            Part::text(self.caption.map(|it| Line::from(it).centered()).to_vec().into(), Must),
            Part::rest(),
        ];
        canvas.stack(face.middle(Some(self.hand)), parts);
    }
}
