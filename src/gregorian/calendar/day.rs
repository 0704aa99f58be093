use std::fmt;

use super::RangeError;

/// A day of the month from 1 to 31: the paper's `d`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Day(pub(crate) u8);

impl Day {
    /// The first of the month.
    pub const FIRST: Self = Self(1);
    pub(crate) const LAST: Self = Self(31);

    /// The day with this number.
    ///
    /// # Errors
    /// If `number` is not in 1 to 31.
    pub const fn new(number: u8) -> Result<Self, RangeError> {
        if matches!(number, 1..=31) { Ok(Self(number)) } else { Err(RangeError::Day) }
    }

    /// All 31 days, in order.
    pub fn all() -> impl Iterator<Item = Self> {
        (1..=31).map(Self)
    }

    /// The days that head the rows of the paper's Table 1 (400-year totals): 1 to 7, 29, 30 and 31.
    pub fn representatives() -> impl Iterator<Item = Self> {
        Self::all().filter(|&day| day == day.representative())
    }

    /// The day's number.
    #[must_use]
    pub const fn get(self) -> u8 {
        self.0
    }

    /// The first day that always falls on the same weekday as this one: 6 for 6, 13, 20 and 27.
    /// Some months lack days 29 to 31, so these represent only themselves.
    #[must_use]
    pub const fn representative(self) -> Self {
        if self.0 <= 28 { Self((self.0 - 1) % 7 + 1) } else { self }
    }

    /// The days in this day's row of Table 1, in order.
    pub fn row(self) -> impl Iterator<Item = Self> {
        Self::all().filter(move |day| day.representative() == self.representative())
    }

    /// The day so many days later, where 1 follows 31.
    #[must_use]
    pub const fn wrapping_add(self, days: i8) -> Self {
        Self((self.0 - 1 + days.rem_euclid(31).cast_unsigned()) % 31 + 1)
    }

    /// The day as in "the 13th".
    #[must_use]
    pub fn ordinal(self) -> String {
        ordinal(self.0.into())
    }
}

/// `number` with its English ordinal suffix, as in "13th" and "101st".
pub(crate) fn ordinal(number: u32) -> String {
    let suffix = match (number % 100, number % 10) {
        (11..=13, _) | (_, 0 | 4..) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
    };
    format!("{number}{suffix}")
}

impl fmt::Display for Day {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
