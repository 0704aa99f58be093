//! The one dial of the clock, the tour, the pages and the answers.
//!
//! The strokes are drawn first. Words go only where they cover nothing, so the hand stays whole.

mod arrow;
mod characters;
mod dots;
mod label;
mod note;
mod ring;
#[cfg(test)]
mod tests;
mod writing;

use cal28::gregorian::{Clock, Position};
use ratatui::{
    layout::Rect,
    style::Color,
    text::{Line, Span},
};

use super::tile::Mark;
use crate::tui::{
    app::Strokes,
    canvas::{Canvas, Cut, centered},
    theme::Theme,
};
use arrow::Arrow;
use characters::Circle;
pub use label::Label;
pub use note::Note;
use ring::{Angle, Ring};

/// The least height of a dial, at which its labels have two characters and no tiles.
pub const LEAST_HEIGHT: u16 = 15;
/// The greatest width of the panel beside a dial.
const PANEL: u16 = 66;

#[derive(Default)]
pub struct Dial {
    /// One label for each position, from the top.
    pub labels: Vec<Label>,
    pub hand: Option<Position>,
    /// How many steps the hand is still short of its position, in a sweep. With no hand, the whole
    /// trail is that far behind.
    pub lag: f64,
    /// The steps that the hand is taking, or has just taken.
    pub trail: Option<Trail>,
    /// Steps drawn as a thin arrow further in, such as the first jump of a detour.
    pub past: Option<Trail>,
    /// Whether the arrow of `past` runs anticlockwise, from its last step to its first.
    pub is_past_backwards: bool,
    /// The positions in which a leap day is due, which are marked on the rim.
    pub leap_years: Vec<Position>,
    /// Whether four positions show their numbers, as on a watch.
    pub is_numbered: bool,
    pub notes: Vec<Note>,
    /// Written large in the middle, if there is room.
    pub figure: Option<Span<'static>>,
    /// Written in the middle.
    pub lines: Vec<Line<'static>>,
}

/// Several steps at once, drawn as an arc that follows the hand.
#[derive(Clone, Copy)]
pub struct Trail {
    pub from: Position,
    /// How many of the steps are a new year's usual step: one, or none if no year passes.
    pub usual: u8,
    pub walked: u8,
    pub steps: u8,
}

impl Trail {
    /// A jump, as far as it has been walked.
    pub const fn jump(from: Position, walked: u8, steps: u8) -> Self {
        Self { from, usual: 1, walked, steps }
    }
}

/// A part of a trail that is drawn in one way.
struct Arc {
    from: Position,
    /// Where it starts and ends, in steps after `from`.
    steps: (f64, f64),
    role: Role,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// The step that every year takes.
    Usual,
    Extra,
    /// Steps of a jump that are still to come.
    Ahead,
}

impl Role {
    fn color(self, theme: &Theme) -> Color {
        if self == Self::Usual { Color::Reset } else { theme.arc }
    }
}

/// The width of the largest dial that fits.
pub fn width(room: Rect) -> u16 {
    Ring::within(room).area().width
}

/// Splits `area` into the largest dial that leaves room for a panel, and that panel.
pub fn beside_panel(area: Rect) -> [Rect; 2] {
    // On a taller screen, the dial must not take the columns that the panel has at 80x24.
    let least = if area.width >= 78 { 32 } else { 25 };
    let panel = (area.width * 9 / 25).clamp(least, PANEL);
    let face = width(Rect { width: area.width - panel - 2, ..area });
    let gap = (face / 14).min(area.width - panel - face);
    let mut area = centered(area, face + gap + PANEL, area.height);
    let face = area.take_left(face);
    area.take_left(gap);
    [face, area]
}

impl Dial {
    /// Marks a position's label, unless the hand is on it.
    pub fn mark(&mut self, position: Position, mark: Mark) {
        let label = self.labels.get_mut(usize::from(position.get()));
        if let Some(label) = label.filter(|_| self.hand != Some(position)) {
            label.mark = mark;
        }
    }

    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        canvas.has_dial = true;
        let (ring, arcs) = (Ring::within(area), self.arcs());
        let circle = (canvas.strokes == Strokes::Characters).then(|| Circle::rim(&ring));
        let angle = self.hand.map(|hand| Angle::of(hand).plus(-self.lag));
        match &circle {
            Some(circle) => circle.draw(canvas, &arcs, angle),
            None => dots::draw(canvas, &ring, &arcs, angle),
        }
        let middle = writing::middle(canvas, &ring, angle, self.figure, self.lines);
        let is_tight = !ring.keeps_apart();
        for (position, label) in Position::all().zip(self.labels) {
            label.draw(canvas, ring.place(position), is_tight);
        }
        for position in self.leap_years {
            let in_dots = || ring.aim(position).offset(ring.rim);
            let tick = circle.as_ref().map_or_else(in_dots, |it| it.place(Angle::of(position)));
            writing::leap_mark(canvas, &ring, position, tick);
        }
        for note in self.notes {
            note.draw(canvas, &ring, area);
        }
        // The inner arc crosses the room for words, so it is drawn round them.
        if let Some(arrow) = self.past.map(|it| Arrow::along(it, self.is_past_backwards)) {
            match &circle {
                Some(circle) => circle.draw_arrow(canvas, arrow),
                None => dots::draw_arrow(canvas, &ring, arrow),
            }
        }
        let quarters = Position::all().step_by((Clock::PLACES / 4).into());
        for position in quarters.filter(|_| self.is_numbered) {
            writing::number(canvas, &ring, position, middle);
        }
    }

    fn arcs(&self) -> Vec<Arc> {
        let Some(Trail { from, usual, walked, steps }) = self.trail else { return Vec::new() };
        let is_followed = self.hand == Some(from.wrapping_add(walked.into()));
        let lag = if is_followed { self.lag } else { 0.0 };
        let walked = (f64::from(walked) - lag).clamp(0.0, steps.into());
        let usual = walked.min(usual.into());
        // An arc's steps are never negative, so one that slides counts them from further back.
        let (from, slid) = match self.hand {
            Some(_) => (from, 0.0),
            None => (from.wrapping_add(-1), 1.0 - self.lag),
        };
        let parts = [
            (walked, steps.into(), Role::Ahead),
            (usual, walked, Role::Extra),
            (0.0, usual, Role::Usual),
        ];
        let arc = |(first, last, role)| Arc { from, steps: (first + slid, last + slid), role };
        parts.into_iter().filter(|(first, last, _)| first < last).map(arc).collect()
    }
}
