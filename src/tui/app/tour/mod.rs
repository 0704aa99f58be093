//! The tour's steps, and what moves in each. It leaves the view, selection and year alone.

pub mod story;

use cal28::gregorian::{Clock, Kind, Year};

use super::{
    App, Notice, Overlay,
    movement::{Move, Movement},
};
use crate::tui::action::Way;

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
    InFours,
    Why16,
    Jump,
    ThreeJumps,
    FridayWins,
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
        Self::InFours,
        Self::Why16,
        Self::Jump,
        Self::ThreeJumps,
        Self::FridayWins,
    ];

    pub const fn number(self) -> usize {
        self as usize + 1
    }

    fn movement(self) -> Movement {
        let (start, guess) = (Movement::default(), story::Guess::nearest());
        let (rhythm, extra) = (Kind::RHYTHM, Kind::A_DAY_EARLIER);
        match self {
            Self::Question | Self::SameCalendar | Self::MissingDay | Self::ThreeJumps => start,
            Self::OneDayLater => {
                start.then(1, Move::Year, 200).then(story::ROW - 2, Move::Year, 900)
            }
            Self::Circle => start.then(Clock::PLACES - story::ROW, Move::Year, 130).then(
                Clock::PLACES / rhythm,
                Move::Light,
                800,
            ),
            Self::Clock => start.then(Clock::PLACES, Move::Swap, 50).then(
                story::NOW.since(story::RECENT) + 1,
                Move::Year,
                800,
            ),
            Self::GoesWrong => start.then(1, Move::Year, 300).then(story::RUN_UP, Move::Year, 1200),
            Self::WhichSaturday => {
                start.then(guess.steps, Move::Step, 160).then(guess.lasts, Move::Year, 1400)
            }
            Self::InFours => {
                let four = |so_far: Movement, index| {
                    so_far.then(1, Move::Step, if index == 0 { 200 } else { 2000 }).then(
                        rhythm - 1,
                        Move::Step,
                        150,
                    )
                };
                (0..extra / rhythm).fold(start, four).then(1, Move::Conclude, 1200)
            }
            Self::Why16 => start.then(extra, Move::Step, 450).then(1, Move::Conclude, 900),
            Self::Jump => start
                .then(1, Move::Year, 300)
                .then(1, Move::Step, 1800)
                .then(extra - 1, Move::Step, 280)
                .then(1, Move::Conclude, 900),
            Self::FridayWins => start.then(Year::CYCLE / u16::from(Clock::PLACES), Move::Turn, 550),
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

    /// Forward plays the movement, or finishes it, or else goes on. Back shows a step as it ended.
    pub(super) fn step_tour(&mut self, way: Way) {
        let Some(step) = self.tour() else { return };
        match (way, way.among(Step::ALL, &step, 1)) {
            (Way::Forward, _) if self.movement.is_playing() => self.movement.finish(),
            (Way::Forward, _) if !self.movement.is_over() => self.movement.play(),
            (Way::Forward, Some(next)) => self.open_step(next),
            (Way::Forward, None) => {
                self.overlay = None;
                self.notify(Notice::TourOver);
            }
            (Way::Back, before) => {
                self.open_step(before.unwrap_or(step));
                self.movement.finish();
            }
        }
    }
}
