//! The tour's steps, and what moves in each. It leaves the view, selection and year alone.

mod bookmark;
pub mod story;

use cal28::gregorian::{Clock, Kind, Year};

use super::{
    App, Notice, Overlay,
    movement::{Move, Movement},
};
use crate::tui::action::Way;
pub(super) use bookmark::Bookmark;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Question,
    SameCalendar,
    OneDayLater,
    Circle,
    Clock,
    MissingDay,
    GoesWrong,
    WhichSaturday,
    BeforeALeapYear,
    Jump,
    WhyAgain,
    WhichYear,
    WhichWins,
}

impl Step {
    pub const ALL: [Self; 13] = [
        Self::Question,
        Self::SameCalendar,
        Self::OneDayLater,
        Self::Circle,
        Self::Clock,
        Self::MissingDay,
        Self::GoesWrong,
        Self::WhichSaturday,
        Self::BeforeALeapYear,
        Self::Jump,
        Self::WhyAgain,
        Self::WhichYear,
        Self::WhichWins,
    ];

    pub const fn number(self) -> usize {
        self as usize + 1
    }

    fn movement(self) -> Movement {
        let (start, landings) = (Movement::default(), story::Landing::all());
        match self {
            Self::Question | Self::SameCalendar | Self::MissingDay | Self::WhichYear => start,
            Self::OneDayLater => {
                start.then(1, Move::Write, 200).then(story::ROW - 2, Move::Write, 900)
            }
            Self::Circle => start
                .then(Clock::PLACES - story::ROW, Move::Write, 130)
                .then(Clock::PLACES / Kind::RHYTHM, Move::Light, 1100)
                .then(1, Move::Conclude, 1100),
            Self::Clock => start.then(Clock::PLACES, Move::Swap, 50).then(
                story::NOW.since(story::RECENT) + 1,
                Move::Year,
                800,
            ),
            Self::GoesWrong => start.then(1, Move::Year, 300).then(story::RUN_UP, Move::Year, 1500),
            Self::WhichSaturday => start
                .then(landings[0].steps, Move::Step, 300)
                .then(1, Move::Visit, 500)
                .then(landings[0].to_leap_year, Move::Year, 1800),
            Self::BeforeALeapYear => {
                let (mut script, mut walked) = (start, 0);
                for landing in &landings {
                    script = script
                        .then(1, Move::Step, if walked == 0 { 200 } else { 2200 })
                        .then(landing.steps - walked - 1, Move::Step, 150)
                        .then(1, Move::Visit, 300);
                    walked = landing.steps;
                }
                script
                    .then(1, Move::Back, 2200)
                    .then(walked - Kind::JUMP - 1, Move::Back, 100)
                    .then(1, Move::Conclude, 500)
            }
            Self::Jump => start
                .then(1, Move::Step, 300)
                .then(1, Move::Step, 2000)
                .then(Kind::JUMP - 2, Move::Step, 330)
                .then(1, Move::Visit, 500)
                .then(1, Move::Write, 2200)
                .then(story::BACK - 1, Move::Write, 330)
                .then(1, Move::Conclude, 900),
            Self::WhyAgain => start.then(1, Move::Write, 200).then(1, Move::Write, 1500).then(
                1,
                Move::Conclude,
                1500,
            ),
            Self::WhichWins => start
                .then(Year::CYCLE / u16::from(Clock::PLACES), Move::Turn, 300)
                .then(1, Move::Conclude, 1500),
        }
    }
}

impl App {
    pub fn tour(&self) -> Option<Step> {
        match self.overlay {
            Some(Overlay::Tour(step)) => Some(step),
            _ => None,
        }
    }

    pub(super) fn open_step(&mut self, step: Step) {
        self.overlay = Some(Overlay::Tour(step));
        self.movement = step.movement();
    }

    pub(super) fn open_step_number(&mut self, number: usize) {
        self.open_step(Step::ALL[number.clamp(1, Step::ALL.len()) - 1]);
    }

    /// A digit that follows a 1 makes a number with it, if there is such a step. 0 alone is 10.
    pub(super) fn type_step_digit(&mut self, digit: usize, follows_a_1: bool) {
        let is_second = digit == 0 || follows_a_1 && 10 + digit <= Step::ALL.len();
        self.typed_a_1 = digit == 1 && !is_second;
        self.open_step_number(if is_second { 10 + digit } else { digit });
    }

    /// Forward plays the movement, or finishes it, or else goes on. Back shows a step as it ended.
    pub(super) fn step_tour(&mut self, way: Way) {
        let Some(step) = self.tour() else { return };
        match (way, way.among(Step::ALL, &step, 1)) {
            (Way::Forward, _) if self.movement.is_playing() => self.movement.finish(),
            (Way::Forward, _) if !self.movement.is_over() => self.movement.resume(),
            (Way::Forward, Some(next)) => self.open_step(next),
            (Way::Forward, None) => {
                (self.overlay, self.bookmark) = (None, None);
                self.notify(Notice::TourOver);
            }
            (Way::Back, before) => {
                self.open_step(before.unwrap_or(step));
                self.movement.finish();
            }
        }
    }
}
