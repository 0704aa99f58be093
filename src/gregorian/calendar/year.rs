use std::{fmt, str::FromStr};

use super::{Date, Month, RangeError, Weekday};

/// A year from 0 to 999,999,999, which is a whole number of 400-year cycles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Year(u32);

impl Year {
    /// Year 0, a leap year.
    pub const MIN: Self = Self(0);
    /// The last year of the last cycle.
    pub const MAX: Self = Self(999_999_999);
    /// The number of years after which the calendar repeats.
    pub const CYCLE: u16 = 400;

    /// The year with this number.
    ///
    /// # Errors
    /// If `number` is above 999,999,999.
    pub const fn new(number: u32) -> Result<Self, RangeError> {
        if number <= Self::MAX.0 { Ok(Self(number)) } else { Err(RangeError::Year) }
    }

    /// The year's number.
    #[must_use]
    pub const fn get(self) -> u32 {
        self.0
    }

    /// Whether the year has a February 29.
    #[must_use]
    pub const fn is_leap(self) -> bool {
        self.0.is_multiple_of(4) && !self.skips_leap_day()
    }

    /// Whether this is a century year without a leap day, such as 2100.
    #[must_use]
    pub const fn skips_leap_day(self) -> bool {
        self.0.is_multiple_of(100) && self.in_cycle() != 0
    }

    /// Whether the year began before the calendar came into use, in October 1582.
    #[must_use]
    pub const fn is_proleptic(self) -> bool {
        self.0 < 1583
    }

    /// The weekday of 1 January.
    #[must_use]
    pub fn first_weekday(self) -> Weekday {
        Date::first_of(self, Month::January).weekday()
    }

    /// Whether every date has the same weekday in both years.
    #[must_use]
    pub fn has_same_calendar(self, other: Self) -> bool {
        self.is_leap() == other.is_leap() && self.first_weekday() == other.first_weekday()
    }

    /// The year's place in its 400-year cycle, 0 to 399 (the paper's `y`): 26 for 2026.
    #[must_use]
    #[expect(clippy::cast_possible_truncation, reason = "the remainder is below 400")]
    pub const fn in_cycle(self) -> u16 {
        (self.0 % Self::CYCLE as u32) as u16
    }

    /// The latest multiple of 100 up to this year.
    #[must_use]
    pub const fn century_start(self) -> Self {
        Self(self.0 - self.0 % 100)
    }

    /// The first year of this year's cycle.
    #[must_use]
    pub const fn cycle_start(self) -> Self {
        Self(self.0 - self.in_cycle() as u32)
    }

    /// The last year of this year's cycle.
    #[must_use]
    pub const fn cycle_end(self) -> Self {
        Self(self.cycle_start().0 + Self::CYCLE as u32 - 1)
    }

    /// The 400 years of this year's cycle.
    pub fn cycle_years(self) -> impl Iterator<Item = Self> {
        self.cycle_start().through(self.cycle_end())
    }

    /// The three years of this year's cycle that skip their leap day.
    pub fn cycle_skips(self) -> impl Iterator<Item = Self> {
        self.cycle_years().filter(|year| year.skips_leap_day())
    }

    /// The years from this one to `last`, both included.
    pub fn through(self, last: Self) -> impl Iterator<Item = Self> {
        (self.0..=last.0).map(Self)
    }

    /// The years from this one back to `first`, both included.
    pub fn back_to(self, first: Self) -> impl Iterator<Item = Self> {
        (first.0..=self.0).rev().map(Self)
    }

    /// What `find` gives for each year from this one to `last`, with that year. `find` is called
    /// for the first 400 years only and its results are repeated, so it must depend only on the
    /// year's place in the cycle.
    ///
    /// ```
    /// use cal28::gregorian::Year;
    ///
    /// let skip = |year: Year| year.skips_leap_day().then_some(());
    /// let mut skips = Year::MIN.repeat_through(Year::MAX, skip);
    /// assert_eq!(skips.nth(3), Some((Year::new(500)?, ())));
    /// # Ok::<(), cal28::gregorian::RangeError>(())
    /// ```
    pub fn repeat_through<T: Clone, Found: IntoIterator<Item = T>>(
        self,
        last: Self,
        find: impl Fn(Self) -> Found,
    ) -> impl Iterator<Item = (Self, T)> {
        let found_in = |year: Self| find(year).into_iter().map(move |item| (year, item));
        let cycle: Vec<_> =
            self.through(last).take(Self::CYCLE.into()).flat_map(found_in).collect();
        let (mut index, mut years_later) = (0, 0);
        std::iter::from_fn(move || {
            if index == cycle.len() {
                (index, years_later) = (0, years_later + u32::from(Self::CYCLE));
            }
            let (year, item) = cycle.get(index)?;
            let year = Some(Self(year.0 + years_later)).filter(|&year| year <= last)?;
            index += 1;
            Some((year, item.clone()))
        })
    }

    /// The year so many years later, if there is one.
    #[must_use]
    pub fn checked_add(self, years: i32) -> Option<Self> {
        Self::new(self.0.checked_add_signed(years)?).ok()
    }

    /// The year so many years later, stopping at [`MIN`](Self::MIN) and [`MAX`](Self::MAX).
    #[must_use]
    pub fn saturating_add(self, years: i32) -> Self {
        Self(self.0.saturating_add_signed(years)).min(Self::MAX)
    }

    /// How many years this one comes after `other`; negative if it comes before.
    #[must_use]
    pub const fn since(self, other: Self) -> i32 {
        self.0.cast_signed() - other.0.cast_signed()
    }
}

impl FromStr for Year {
    type Err = RangeError;

    fn from_str(text: &str) -> Result<Self, RangeError> {
        Self::new(text.parse().map_err(|_| RangeError::Year)?)
    }
}

impl fmt::Display for Year {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
