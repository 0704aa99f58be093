//! The hand's way through a whole cycle, step by step, until it is back at the top.
//!
//! As in the steps before it, the hand jumps out of each year that misses its 29 February.

use cal28::gregorian::{Clock, Kind, Position, Year};

use super::story::{FIRST, HOME};
use crate::tui::app::{Move, Movement};

/// A frame's time. With it and [`YEARS_A_FRAME`], the run takes no more frames than the clock plays.
const FRAME_MILLIS: u64 = 55;
const YEARS_A_FRAME: u16 = 4;
/// How long the hand rests before and after a jump.
const REST_MILLIS: u64 = 450;

/// Where the hand is after some of its steps.
#[derive(Clone, Copy)]
pub struct Progress {
    /// The last year that the hand has reached.
    pub year: Year,
    /// The steps made since, in a jump that has not landed.
    pub into_jump: u8,
    pub steps: u16,
}

impl Progress {
    /// Each place of the hand, from the top in the first year to the top in [`HOME`].
    pub fn all() -> impl Iterator<Item = Self> {
        let steps_from = |year: Year| if year.skips_leap_day() { Kind::JUMP } else { 1 };
        let places = FIRST
            .through(HOME)
            .flat_map(move |year| (0..steps_from(year)).map(move |it| (year, it)));
        (0..).zip(places).map(|(steps, (year, into_jump))| Self { year, into_jump, steps })
    }

    pub fn after(steps: usize) -> Self {
        Self::all().take(steps.saturating_add(1)).last().unwrap_or(Self {
            year: FIRST,
            into_jump: 0,
            steps: 0,
        })
    }

    pub fn in_the_end() -> Self {
        Self::after(usize::MAX)
    }

    pub fn hand(self) -> Position {
        Position::TOP.wrapping_add(self.steps.into())
    }

    pub fn turns(self) -> u16 {
        self.steps / u16::from(Clock::PLACES)
    }

    /// The steps made of a jump that is about to begin, is under way or has just landed.
    pub fn jumped(self) -> Option<u8> {
        let has_landed = self.year.saturating_add(-1).skips_leap_day();
        if has_landed {
            Some(Kind::JUMP)
        } else {
            self.year.skips_leap_day().then_some(self.into_jump)
        }
    }
}

/// The year that misses its leap day while the hand stands on `position`, if there is one.
pub fn skip_at(position: Position) -> Option<Year> {
    let is_there = |it: &Progress| it.into_jump == 0 && it.hand() == position;
    Progress::all().filter(is_there).map(|it| it.year).find(|year| year.skips_leap_day())
}

pub(super) fn movement() -> Movement {
    let before_each_step = Progress::all().take_while(|it| it.year < HOME);
    before_each_step.fold(Movement::default(), |movement, from| {
        let millis = match from.jumped() {
            Some(0 | Kind::JUMP) => REST_MILLIS,
            None if from.year.in_cycle() % YEARS_A_FRAME > 0 => 0,
            _ => FRAME_MILLIS,
        };
        movement.then(1, Move::Step, millis)
    })
}
