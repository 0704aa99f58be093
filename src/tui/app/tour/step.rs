//! The tour's steps, and what moves in each.

use cal28::gregorian::{Clock, Kind, Year};
use strum::VariantArray;

use super::{homecoming, story};
use crate::tui::app::{Move, Movement};

#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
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
    Home,
    WhichWins,
    YourTurn,
}

impl Step {
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.as_array().unwrap();

    pub const fn number(self) -> usize {
        self as usize + 1
    }

    pub(super) fn movement(self) -> Movement {
        let (start, landings) = (Movement::default(), story::Landing::all());
        match self {
            Self::Question | Self::SameCalendar | Self::MissingDay | Self::YourTurn => start,
            Self::Home => homecoming::movement(),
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
            Self::WhyAgain => {
                let slide = |script: Movement, _| {
                    script.then(1, Move::Step, 1600).then(Kind::RHYTHM - 1, Move::Step, 150).then(
                        1,
                        Move::Visit,
                        300,
                    )
                };
                story::leap_jumps().skip(1).fold(start.then(1, Move::Visit, 300), slide)
            }
            Self::WhichWins => start
                .then(Year::CYCLE / u16::from(Clock::PLACES), Move::Turn, 300)
                .then(1, Move::Conclude, 1500),
        }
    }
}
