use std::{fmt, str::FromStr};

use super::{Day, Formula, Month, RangeError, Weekday, Year, julian};

const DAYS_IN_CYCLE: i64 = 146_097;

/// A date that exists. It prints and parses as `YYYY-MM-DD`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Date {
    year: Year,
    month: Month,
    day: Day,
}

/// Why there is no such [`Date`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum DateError {
    /// February 29 in a common year.
    #[error("{0} is not a leap year, so its February ends on the 28th")]
    NoLeapDay(Year),
    /// Any other day past the end of its month.
    #[error("{} {} has only {} days", .0, .1, .0.length(*.1))]
    ShortMonth(Month, Year),
    /// A part is out of range.
    #[error(transparent)]
    Range(#[from] RangeError),
    /// The text is not in the form `YYYY-MM-DD`.
    #[error("write the date as YYYY-MM-DD, such as 2026-02-13")]
    Form,
}

impl Date {
    /// The date with these parts.
    ///
    /// # Errors
    /// If the month ends before `day` in that year.
    pub const fn new(year: Year, month: Month, day: Day) -> Result<Self, DateError> {
        match (month, day.get()) {
            (_, number) if number <= month.length(year) => Ok(Self { year, month, day }),
            (Month::February, 29) => Err(DateError::NoLeapDay(year)),
            _ => Err(DateError::ShortMonth(month, year)),
        }
    }

    /// The first day of a month.
    #[must_use]
    pub const fn first_of(year: Year, month: Month) -> Self {
        Self { year, month, day: Day::FIRST }
    }

    /// The dates of a month, in order.
    pub fn all_of(year: Year, month: Month) -> impl Iterator<Item = Self> {
        Day::all().map_while(move |day| Self::new(year, month, day).ok())
    }

    /// The date of `day` in each month of `year` that is long enough to have it.
    pub(crate) fn on_day(year: Year, day: Day) -> impl Iterator<Item = Self> {
        Month::ALL.into_iter().filter_map(move |month| Self::new(year, month, day).ok())
    }

    /// The year.
    #[must_use]
    pub const fn year(self) -> Year {
        self.year
    }

    /// The month.
    #[must_use]
    pub const fn month(self) -> Month {
        self.month
    }

    /// The day of the month.
    #[must_use]
    pub const fn day(self) -> Day {
        self.day
    }

    /// The weekday, by the paper's [`Formula`].
    #[must_use]
    pub fn weekday(self) -> Weekday {
        Formula::new(self).weekday()
    }

    /// For a date before 1752-09-14, when Britain left the Julian calendar: the weekday of the
    /// Julian date that is written the same.
    ///
    /// ```
    /// use cal28::gregorian::{Date, Weekday};
    ///
    /// let arrest_of_the_templars: Date = "1307-10-13".parse()?;
    /// assert_eq!(arrest_of_the_templars.julian_weekday(), Some(Weekday::Friday));
    /// # Ok::<(), cal28::gregorian::DateError>(())
    /// ```
    #[must_use]
    pub fn julian_weekday(self) -> Option<Weekday> {
        julian::weekday(self.year, self.month, self.day)
    }

    /// The date so many days later, if the years reach that far.
    pub(crate) fn checked_add(self, days: i64) -> Option<Self> {
        let number = self.days_since_year_0().checked_add(days)?;
        // Guess the year from the mean year length. It may be one off, so start a year later.
        let guess = number.checked_mul(Year::CYCLE.into())? / DAYS_IN_CYCLE;
        let latest = Year::new(guess.try_into().ok()?).unwrap_or(Year::MAX).saturating_add(1);
        let year = latest
            .back_to(Year::MIN)
            .find(|&it| Self::start_of(it).days_since_year_0() <= number)?;
        let months = Month::ALL.into_iter().rev().map(|month| Self::first_of(year, month));
        let (first, past) =
            months.map(|it| (it, number - it.days_since_year_0())).find(|it| it.1 >= 0)?;
        Self::new(year, first.month, Day::new((past + 1).try_into().ok()?).ok()?).ok()
    }

    /// The same day so many months later, or that month's last day if it ends before.
    pub(crate) fn months_later(self, months: i64) -> Option<Self> {
        let index = self.month as i64 + months;
        let year = self.year.checked_add(index.div_euclid(12).try_into().ok()?)?;
        let month = Month::ALL[usize::try_from(index.rem_euclid(12)).ok()?];
        Some(Self::at_most(year, month, self.day))
    }

    /// The date of `day` in `month`, or the month's last day if the month is too short.
    pub(crate) fn at_most(year: Year, month: Month, day: Day) -> Self {
        Self { year, month, day: day.min(Day(month.length(year))) }
    }

    pub(crate) fn start_of(year: Year) -> Self {
        Self::first_of(year, Month::January)
    }

    pub(crate) fn end_of(year: Year) -> Self {
        Self::at_most(year, Month::December, Day::LAST)
    }

    /// The first day of its month.
    #[must_use]
    pub fn start_of_month(self) -> Self {
        Self::first_of(self.year, self.month)
    }

    pub(crate) fn end_of_month(self) -> Self {
        Self::at_most(self.year, self.month, Day::LAST)
    }

    /// The same day and month so many years later, if there is one.
    pub(crate) fn years_later(self, years: i32) -> Option<Self> {
        Self::new(self.year.checked_add(years)?, self.month, self.day).ok()
    }

    /// How many days this date comes after `other`; negative if it comes before.
    #[must_use]
    pub fn days_since(self, other: Self) -> i64 {
        self.days_since_year_0() - other.days_since_year_0()
    }

    /// The days since 1 January of year 0.
    fn days_since_year_0(self) -> i64 {
        let years = self.year.get();
        let leap_days = years.div_ceil(4) - years.div_ceil(100) + years.div_ceil(400);
        let whole_months = &Month::ALL[..self.month as usize];
        let days: u32 = whole_months.iter().map(|it| u32::from(it.length(self.year))).sum();
        365 * i64::from(years) + i64::from(leap_days + days + u32::from(self.day.get()) - 1)
    }
}

impl FromStr for Date {
    type Err = DateError;

    fn from_str(text: &str) -> Result<Self, DateError> {
        let [year, month, day] = text.split('-').collect::<Vec<_>>()[..] else {
            return Err(DateError::Form);
        };
        if year.len() < 3 || text.contains(|c: char| c != '-' && !c.is_ascii_digit()) {
            return Err(DateError::Form);
        }
        let parse_u8 = |part: &str| part.parse().map_err(|_| DateError::Form);
        Self::new(year.parse()?, Month::new(parse_u8(month)?)?, Day::new(parse_u8(day)?)?)
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month.get(), self.day)
    }
}
