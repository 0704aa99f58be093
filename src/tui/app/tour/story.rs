//! The years that the tour speaks of, and what follows from them.

use cal28::gregorian::{Clock, Day, Jump, Kind, Pair, Position, Weekday, Year};

pub const FRIDAY_13: Pair = Pair::new(Day::FIRST.wrapping_add(12), Weekday::Friday);

/// The year at the top of the circle.
pub const FIRST: Year = year(2000);
/// The first year of the next cycle, in which the hand is back at the top.
pub const HOME: Year = year(2400);
/// How many years step 3 shows in a row. Step 4 begins its circle with them.
pub const ROW: u8 = 6;
/// The year in which the hand's first walk begins.
pub const RECENT: Year = year(2020);
/// The year in which that walk ends, and which the tour opens with.
pub const NOW: Year = year(2026);
/// The first year that misses its 29 February.
pub const SKIP: Year = year(2100);
/// The year after [`SKIP`], which starts a day earlier than the clock expects.
pub const AFTER: Year = year(2101);
/// How many years before [`SKIP`] the hand sets out, in the step where it goes wrong.
pub const RUN_UP: u8 = 1;
/// The usual jump, counted the other way round the circle.
pub const BACK: u8 = Clock::PLACES - Kind::JUMP;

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

/// The year that the year after `skip` is a copy of: 2089 for 2100.
pub fn original(skip: Year) -> Year {
    skip.saturating_add(-i32::from(BACK))
}

/// The years of the cycle that end in 00, and the first year of the next.
pub fn century_years() -> impl Iterator<Item = Year> {
    FIRST.through(HOME).step_by(100)
}

/// The weekdays by which 1 January moves on from `year` to the next.
pub fn days_added(year: Year) -> u8 {
    year.saturating_add(1).first_weekday().since(year.first_weekday())
}

/// How often the 13th falls on a weekday, from the first year to `last`.
pub fn total(weekday: Weekday, last: Year) -> u16 {
    let counts = &Pair { weekday, ..FRIDAY_13 }.sequence()[..=last.in_cycle().into()];
    counts.iter().copied().map(u16::from).sum()
}

/// The year in which the hand ends that many `turns`, or the cycle's last if that is earlier.
pub fn end_of_turn(turns: u8) -> Year {
    FIRST.saturating_add(i32::from(turns) * i32::from(Clock::PLACES) - 1).min(FIRST.cycle_end())
}

pub fn years_to_leap_year(year: Year) -> u8 {
    Kind::of(year).map_or(0, steps_to_leap_year)
}

/// The steps from a kind of year to the next leap year, or 0 if it is one.
pub const fn steps_to_leap_year(kind: Kind) -> u8 {
    (Kind::RHYTHM - kind.years_after_leap()) % Kind::RHYTHM
}

/// The usual jump from each leap year of the circle, as its start and its landing. The first is
/// that of [`SKIP`].
pub fn leap_jumps() -> impl Iterator<Item = [Position; 2]> {
    let starts = (0..Clock::PLACES).step_by(Kind::RHYTHM.into());
    starts.map(|later| [later, later + Kind::JUMP].map(|it| position(SKIP).wrapping_add(it.into())))
}

/// Whether a jump makes up for a missing day: it lands one weekday later, and as far from the next
/// leap year as one step would.
pub fn makes_up_for_a_skip([start, landing]: [Position; 2]) -> bool {
    let [start, stepped, landing] = [start, start.wrapping_add(1), landing].map(year_at);
    landing.first_weekday() == start.first_weekday().wrapping_add(1)
        && years_to_leap_year(landing) == years_to_leap_year(stepped)
}

/// The jumps of the Clock view's hand. It goes by the count, and the tour's by the weekday.
pub fn jumps() -> impl Iterator<Item = Jump> {
    FRIDAY_13.code().jumps(FIRST)
}

/// A jump out of a year that skips its leap day, to a position with the next year's weekday.
#[derive(Clone, Copy)]
pub struct Landing {
    pub steps: u8,
    pub position: Position,
    pub to_leap_year: u8,
}

impl Landing {
    /// The landings from [`SKIP`], on the clock of Friday the 13th.
    pub fn all() -> Vec<Self> {
        Self::from_skip(FRIDAY_13, SKIP, position(SKIP))
    }

    /// The landings of a hand that stands on `from` in the year `skip`, the nearest first.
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

    /// Whether the landing also puts the first leap year after [`SKIP`] in the right year.
    pub fn fits(self) -> bool {
        AFTER.saturating_add(self.to_leap_year.into()) == next_leap_year()
    }
}
