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
pub const RUN_UP: u8 = 1;
/// The year after the next skip.
pub const AGAIN: Year = year(2201);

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

/// Where the hand would stand in the year after a skip, if it did not jump.
pub fn unjumped(after: Year) -> Position {
    FRIDAY_13.crossing(after).map_or(Position::TOP, |it| it.with_no_jump().wrapping_add(1))
}

/// The first weekday that the clock expects of the year after a skip.
pub fn expected(after: Year) -> Weekday {
    year_at(unjumped(after)).first_weekday()
}

/// The years with 00 at the end, over two cycles.
pub fn century_years() -> impl Iterator<Item = Year> {
    FIRST.through(FIRST.saturating_add(2 * i32::from(Year::CYCLE))).step_by(100)
}

/// The leap years that the hand leaves in so many extra steps of the second jump.
pub fn leap_years_passed(steps: u8) -> impl Iterator<Item = Position> {
    let left = (0..steps).map(|steps| unjumped(AGAIN).wrapping_add(steps.into()));
    left.filter(|&position| year_at(position).is_leap())
}

/// The days by which those steps move 1 January.
pub fn days_moved(steps: u8) -> u8 {
    leap_years_passed(steps).fold(steps, |days, _| days + 1)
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

/// None from a leap year itself.
pub const fn steps_to_leap_year(kind: Kind) -> u8 {
    (Kind::RHYTHM - kind.years_after_leap()) % Kind::RHYTHM
}

/// A jump from a skip that gets the next year's weekday right.
#[derive(Clone, Copy)]
pub struct Landing {
    pub steps: u8,
    pub position: Position,
    pub to_leap_year: u8,
}

impl Landing {
    /// Those of the tour's own skip.
    pub fn all() -> Vec<Self> {
        Self::from_skip(FRIDAY_13, SKIP, position(SKIP))
    }

    /// For a hand that stands on `from` in the year `skip`. The nearest first.
    pub fn from_skip(pair: Pair, skip: Year, from: Position) -> Vec<Self> {
        let weekday = skip.saturating_add(1).first_weekday();
        let landing = |steps: u8| {
            let position = from.wrapping_add(steps.into());
            let kind = pair.kind_at(position);
            let to_leap_year = steps_to_leap_year(kind);
            (kind.first_weekday() == weekday).then_some(Self { steps, position, to_leap_year })
        };
        (1..Clock::PLACES).filter_map(landing).collect()
    }

    /// Whether it also gets the leap year after the tour's skip right.
    pub fn fits(self) -> bool {
        AFTER.saturating_add(self.to_leap_year.into()) == next_leap_year()
    }
}
