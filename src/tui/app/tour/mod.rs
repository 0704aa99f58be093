//! The open tour, and going through it. It leaves the view, selection and year alone.

mod bookmark;
pub mod homecoming;
mod step;
pub mod story;

use std::time::Duration;

use cal28::gregorian::Year;

use super::{App, Movement, Notice, Overlay, Sweep};
use crate::tui::{
    action::Way,
    tabs::{Page, View},
};
pub(super) use bookmark::Bookmark;
pub use step::Step;

/// A digit makes a number with a 1 that was typed at most this long before.
const SECOND_DIGIT: Duration = Duration::from_millis(1500);

#[derive(Clone, Debug)]
pub struct Tour {
    pub step: Step,
    pub movement: Movement,
    /// The time since a 1 opened this step, as that may begin a number such as 12.
    since_a_1: Option<Duration>,
}

impl Tour {
    /// Time is only added up here, so waiting for a second digit needs no wake-up.
    pub(super) fn tick(&mut self, elapsed: Duration) {
        self.since_a_1 = self.since_a_1.map(|since| since.saturating_add(elapsed));
    }

    /// Stops all that goes on with time, as the tour goes out of sight.
    pub(super) const fn hold(&mut self) {
        self.movement.pause();
        self.since_a_1 = None;
    }
}

impl App {
    pub const fn tour(&self) -> Option<&Tour> {
        if let Some(Overlay::Tour(tour)) = &self.overlay { Some(tour) } else { None }
    }

    fn open_step(&mut self, step: Step) {
        self.overlay =
            Some(Overlay::Tour(Tour { step, movement: step.movement(), since_a_1: None }));
    }

    pub(super) fn open_step_number(&mut self, number: usize) {
        self.open_step(Step::ALL[number.clamp(1, Step::ALL.len()) - 1]);
    }

    /// Shows a step as it ends.
    pub fn finish_step(&mut self, step: Step) {
        self.open_step(step);
        _ = self.movement_mut().map(Movement::finish);
    }

    /// A digit soon after a 1 makes a number with it, if there is such a step. 0 alone is 10.
    pub(super) fn type_step_digit(&mut self, digit: usize) {
        let follows_a_1 =
            self.tour().and_then(|it| it.since_a_1).is_some_and(|since| since <= SECOND_DIGIT);
        let is_second = digit == 0 || follows_a_1 && 10 + digit <= Step::ALL.len();
        self.open_step_number(if is_second { 10 + digit } else { digit });
        if let (Some(Overlay::Tour(tour)), 1, false) = (&mut self.overlay, digit, is_second) {
            tour.since_a_1 = Some(Duration::ZERO);
        }
    }

    /// Forward plays the movement, or finishes it, or else goes on. Back shows a step as it ended.
    pub(super) fn step_tour(&mut self, way: Way) {
        let Some(Overlay::Tour(Tour { step, movement, .. })) = &mut self.overlay else { return };
        match (way, way.among(Step::ALL, step, 1), *step) {
            (Way::Forward, ..) if movement.is_playing() => movement.finish(),
            (Way::Forward, ..) if !movement.is_over() => movement.resume(),
            (Way::Forward, Some(next), _) => self.open_step(next),
            (Way::Forward, None, _) => {
                self.close_overlay();
                self.bookmark = None;
                self.notify(Notice::TourOver);
            }
            (Way::Back, before, step) => self.finish_step(before.unwrap_or(step)),
        }
    }

    pub(super) fn watch_the_tours_jump(&mut self) {
        self.visit_the_clock(story::SKIP);
        self.go_to_jump(Way::Forward);
    }

    pub(super) fn explain_the_early_jump(&mut self) {
        let early = story::jumps().map(|jump| jump.year).find(|year| year.skips_leap_day());
        self.visit_the_clock(early.unwrap_or(story::SKIP));
        self.open_page(Page::WhichYear);
    }

    /// Shows the clock of Friday the 13th, from where Esc leads back to the tour.
    fn visit_the_clock(&mut self, year: Year) {
        self.clear_overlays();
        (self.view, self.answer, self.printed) = (View::Clock, None, None);
        self.playback.pause();
        self.select(story::FRIDAY_13);
        self.go_to(year);
    }

    pub(super) fn make_one_move(&mut self, way: Way) {
        let steps = self.movement_mut().map_or(0, |movement| movement.make_one(way));
        self.sweep = Sweep::new(steps, 2 * Sweep::STEP);
    }
}
