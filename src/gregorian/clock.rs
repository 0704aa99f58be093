use std::fmt;

use super::{Day, Pair, Weekday};

/// One of the paper's four rings of 28 yearly counts. A hand moves round it one step a year, and
/// points at how often a [`Pair`] occurs in that year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Clock {
    /// The clock of days 1 to 28.
    S1,
    /// The clock of the 29th.
    S29,
    /// The clock of the 30th.
    S30,
    /// The clock of the 31st.
    S31,
}

impl Clock {
    /// The four clocks, in the paper's order.
    pub const ALL: [Self; 4] = [Self::S1, Self::S29, Self::S30, Self::S31];
    /// The number of [`Position`]s on a clock.
    pub const PLACES: u8 = 28;

    /// The day that the clock is named after.
    #[must_use]
    pub const fn day(self) -> Day {
        Day(match self {
            Self::S1 => 1,
            Self::S29 => 29,
            Self::S30 => 30,
            Self::S31 => 31,
        })
    }

    /// The 28 values: how often the clock's day is a Sunday in years 0 to 27.
    #[must_use]
    pub fn values(self) -> &'static [u8] {
        &Pair::new(self.day(), Weekday::Sunday).sequence()[..usize::from(Self::PLACES)]
    }

    /// The value at one position.
    #[must_use]
    pub fn value(self, position: Position) -> u8 {
        self.values()[usize::from(position.0)]
    }
}

impl fmt::Display for Clock {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("S{}", self.day()))
    }
}

/// One of the 28 positions on a [`Clock`], from 0 at the top clockwise to 27.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(u8);

impl Position {
    /// Position 0.
    pub const TOP: Self = Self(0);

    /// All 28 positions, clockwise from the top.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..Clock::PLACES).map(Self)
    }

    /// The position's number.
    #[must_use]
    pub const fn get(self) -> u8 {
        self.0
    }

    /// The position so many steps clockwise.
    #[must_use]
    #[expect(clippy::cast_possible_truncation, reason = "the remainder is below 28")]
    pub const fn wrapping_add(self, steps: i32) -> Self {
        let steps = steps.rem_euclid(Clock::PLACES as i32).cast_unsigned() as u8;
        Self((self.0 + steps) % Clock::PLACES)
    }

    /// The clockwise steps from `other` to this position: 0 to 27.
    #[must_use]
    pub const fn since(self, other: Self) -> u8 {
        (Clock::PLACES + self.0 - other.0) % Clock::PLACES
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
