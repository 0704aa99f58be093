//! The one dial of the clock, the tour, the pages and the answers.
//!
//! The strokes are drawn first. Words go only where they cover nothing, so the hand stays whole.

mod label;
mod ring;
mod strokes;
#[cfg(test)]
mod tests;
mod writing;

use cal28::gregorian::{Clock, Position};
use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use super::tile::Mark;
use crate::tui::{
    canvas::{Canvas, Cut, centered},
    words::phrases,
};
pub use label::Label;
use ring::{Angle, Ring};
use strokes::{Arc, Role, Strokes};
pub use writing::Note;

/// The least height of a dial, at which its labels have two characters and no tiles.
pub const LEAST_HEIGHT: u16 = 15;
/// The least and the greatest width of a panel beside it.
const PANEL: [u16; 2] = [25, 66];

#[derive(Default)]
pub struct Dial {
    /// One for each position, from the top.
    pub labels: Vec<Label>,
    pub hand: Option<Position>,
    /// How many steps the hand is still short of its position, in a sweep.
    pub lag: f64,
    /// The steps that the hand is taking, or has just taken.
    pub trail: Option<Trail>,
    /// The first jump of a detour.
    pub past: Option<Trail>,
    /// These are marked on the rim.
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
    /// How many of them are a new year's usual step: one, or none if no year passes.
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

/// The width of the largest dial that fits.
pub fn width(room: Rect) -> u16 {
    Ring::within(room).area().width
}

/// The room for the largest dial that leaves a panel beside it, and that panel's.
pub fn beside_panel(area: Rect) -> [Rect; 2] {
    let panel = (area.width * 9 / 25).clamp(PANEL[0], PANEL[1]);
    let face = width(Rect { width: area.width - panel - 2, ..area });
    let gap = (face / 14).min(area.width - panel - face);
    let mut area = centered(area, face + gap + PANEL[1], area.height);
    let face = area.take_left(face);
    area.take_left(gap);
    [face, area]
}

impl Dial {
    /// The hand's own label keeps its mark.
    pub fn mark(&mut self, position: Position, mark: Mark) {
        let label = self.labels.get_mut(usize::from(position.get()));
        if let Some(label) = label.filter(|_| self.hand != Some(position)) {
            label.mark = mark;
        }
    }

    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        let (theme, ring) = (canvas.theme, Ring::within(area));
        canvas.has_dial = true;
        let in_dots = canvas.strokes == crate::tui::app::Strokes::Dots;
        let ring = if in_dots { ring } else { ring.coarse() };
        let aim = |hand| if in_dots { Angle::of(hand) } else { ring.aim(hand) };
        let angle = self.hand.map(|hand| aim(hand).plus(-self.lag));
        Strokes { ring: &ring, theme, arcs: &self.arcs(), hand: angle }.draw(canvas);

        let (rim, is_tight) = (ring.rim, !ring.keeps_apart());
        // Each mark stands for its tick, so the hand ends on it.
        for &position in &self.leap_years {
            let place = ring.cell(ring.aim(position).point(rim));
            canvas.line(place, phrases::LEAP_MARK.set_style(theme.leap));
        }
        for (position, label) in Position::all().zip(self.labels) {
            label.draw(canvas, ring.place(position), is_tight);
        }
        let middle = writing::middle(canvas, &ring, angle, self.figure, self.lines);
        for note in self.notes {
            note.draw(canvas, &ring, area, middle);
        }
        let quarters = Position::all().step_by((Clock::PLACES / 4).into());
        for position in quarters.filter(|_| self.is_numbered) {
            writing::number(canvas, &ring, position, middle);
        }
    }

    fn arcs(&self) -> Vec<Arc> {
        let mut arcs = Vec::new();
        if let Some(Trail { from, steps, .. }) = self.past {
            arcs.push(Arc { from, steps: (0.0, steps.into()), role: Role::Past });
        }
        if let Some(Trail { from, usual, walked, steps }) = self.trail {
            let is_followed = self.hand == Some(from.wrapping_add(walked.into()));
            let lag = if is_followed { self.lag } else { 0.0 };
            let walked = (f64::from(walked) - lag).clamp(0.0, steps.into());
            let usual = walked.min(usual.into());
            arcs.extend([
                Arc { from, steps: (walked, steps.into()), role: Role::Ahead },
                Arc { from, steps: (usual, walked), role: Role::Extra },
                Arc { from, steps: (0.0, usual), role: Role::Usual },
            ]);
        }
        arcs.retain(|arc| arc.steps.0 < arc.steps.1);
        arcs
    }
}
