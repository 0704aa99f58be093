use std::fmt;
use std::str::FromStr;

use crate::english::{Refusal, Result};
use crate::gregorian::{Date, Day, Month, RangeError, Weekday, Year};

/// Digits as typed, since their length tells a year from a day. A minus sign may lead them.
#[derive(Clone, Debug, PartialEq)]
pub struct Number(pub(super) String);

impl Number {
    pub fn is_year(&self) -> bool {
        self.0.trim_start_matches('-').len() >= 3
    }

    pub fn is_one_digit(&self) -> bool {
        self.0.len() == 1
    }

    pub fn day(&self) -> Result<Day> {
        self.small(Day::new)
    }

    pub fn month(&self) -> Result<Month> {
        self.small(Month::new)
    }

    pub fn weekday(&self) -> Result<Weekday> {
        self.small(Weekday::new)
    }

    pub fn year(&self) -> Result<Year> {
        if !self.is_year() {
            let outside = |_| self.outside(RangeError::Year);
            return Err(self.0.parse().map_or_else(outside, Refusal::ShortYear));
        }
        self.0.parse().map_err(|range| self.outside(range))
    }

    pub fn value<T: FromStr>(&self) -> Result<T> {
        self.0.parse().map_err(|_| self.outside(RangeError::Day))
    }

    /// The date that eight digits may stand for, as in `20260213`.
    pub fn compact_date(&self) -> Option<Date> {
        let (year, month_and_day) = self.0.split_at_checked(4).filter(|_| self.0.len() == 8)?;
        let (month, day) = month_and_day.split_at(2);
        format!("{year}-{month}-{day}").parse().ok()
    }

    /// The date of eight digits with the year last, as in `25122026`, unless two would fit.
    pub fn year_last_date(&self) -> Option<Date> {
        let (first, rest) = self.0.split_at_checked(2).filter(|_| self.0.len() == 8)?;
        let (second, year) = rest.split_at(2);
        let date = |month, day| format!("{year}-{month}-{day}").parse().ok();
        date(second, first).xor(date(first, second).filter(|_| first != second))
    }

    /// What does not fit a byte becomes `u8::MAX`, which is out of every range.
    fn small<T>(&self, new: fn(u8) -> Result<T, RangeError>) -> Result<T> {
        new(self.0.parse().unwrap_or(u8::MAX)).map_err(|range| self.outside(range))
    }

    fn outside(&self, range: RangeError) -> Refusal {
        Refusal::Range(self.0.clone(), range)
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
