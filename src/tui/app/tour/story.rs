//! The years that the tour speaks of, and what follows from them.

use cal28::gregorian::{Clock, Day, Kind, Pair, Position, Weekday, Year};

pub const FRIDAY_13: Pair = Pair::new(Day::FIRST.wrapping_add(12), Weekday::Friday);

/// The year at the top of the circle.
pub const FIRST: Year = year(2000);
/// So many years stand in a row before they go round the circle.
pub const ROW: u8 = 6;
/// The hand's first walk runs from one to the other.
pub const RECENT: Year = year(2020);
pub const NOW: Year = year(2026);
/// The year with no 29 February, the next, and how many years earlier the hand sets out.
pub const SKIP: Year = year(2100);
pub const AFTER: Year = year(2101);
pub const RUN_UP: u8 = 2;

const fn year(number: u32) -> Year {
    match Year::new(number) {
        Ok(year) => year,
        Err(_) => Year::MIN,
    }
}

/// Where a hand that never jumps stands in `year`.
pub fn position(year: Year) -> Position {
    Position::TOP.wrapping_add(year.since(FIRST))
}

/// The year that was written at a position.
pub fn year_at(position: Position) -> Year {
    FIRST.saturating_add(position.get().into())
}

/// The next year with the calendar of [`NOW`].
pub fn twin() -> Year {
    NOW.through(Year::MAX).skip(1).find(|year| year.has_same_calendar(NOW)).unwrap_or(NOW)
}

pub fn next_leap_year() -> Year {
    AFTER.through(Year::MAX).find(|year| year.is_leap()).unwrap_or(AFTER)
}

/// The first weekday that the clock expects of the year after the skip.
pub fn expected() -> Weekday {
    year_at(position(AFTER)).first_weekday()
}

/// The positions that have the first weekday of the year after the skip.
pub fn candidates() -> impl Iterator<Item = Position> {
    Position::all().filter(|&it| year_at(it).first_weekday() == AFTER.first_weekday())
}

/// The years with 00 at the end, over two cycles.
pub fn century_years() -> impl Iterator<Item = Year> {
    FIRST.through(FIRST.saturating_add(2 * i32::from(Year::CYCLE))).step_by(100)
}

/// The days by which each of the 16 steps moves 1 January.
pub fn days_moved() -> impl Iterator<Item = u8> {
    let left = (0..Kind::A_DAY_EARLIER).map(|steps| position(AFTER).wrapping_add(steps.into()));
    left.map(|position| 1 + u8::from(year_at(position).is_leap()))
}

/// How often the 13th falls on a weekday, from the first year to `last`.
pub fn total(weekday: Weekday, last: Year) -> u16 {
    let counts = &Pair { weekday, ..FRIDAY_13 }.sequence()[..=last.in_cycle().into()];
    counts.iter().copied().map(u16::from).sum()
}

/// The last year of so many turns, or of the cycle.
pub fn end_of_turn(turns: u8) -> Year {
    FIRST.saturating_add(i32::from(turns) * i32::from(Clock::PLACES) - 1).min(FIRST.cycle_end())
}

/// A jump that gets the weekday right, but not the leap years.
pub struct Guess {
    pub steps: u8,
    /// The years until the clock is wrong about a leap year.
    pub lasts: u8,
}

impl Guess {
    pub fn nearest() -> Self {
        let steps = candidates().map(|it| it.since(position(AFTER))).min().unwrap_or(0);
        let is_wrong = |&years: &u8| {
            let hand = position(AFTER).wrapping_add((steps + years).into());
            year_at(hand).is_leap() != AFTER.saturating_add(years.into()).is_leap()
        };
        Self { steps, lasts: (0..Kind::RHYTHM).find(is_wrong).unwrap_or(0) }
    }
}
