//! The parts of a recurrence that count days: the nth of some, the years with so many, and a move.

use super::{Places, Set};
use crate::gregorian::{Date, Weekday, Year};

/// As in "the last working day of the month" or "the 20th Monday of the year".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Nth {
    pub among: Set<Weekday>,
    pub place: Place,
    /// Whether it must also be the last, as in "years with exactly two".
    pub is_last: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    InMonth(Places),
    /// A negative place counts from the end of the year.
    InYear(i16),
}

impl Nth {
    /// Keeps those of a year's `dates` that stand at the place. They must be in order.
    pub(super) fn select(self, mut dates: Vec<Date>) -> Vec<Date> {
        dates.retain(|date| self.among.contains(date.weekday()));
        let pick = |dates: &[Date], index: usize| {
            dates.get(index).copied().filter(|_| !self.is_last || index + 1 == dates.len())
        };
        match self.place {
            Place::InYear(place) => {
                let start = if place < 0 { dates.len() + 1 } else { 0 };
                let index = start.checked_add_signed(isize::from(place) - 1);
                index.and_then(|index| pick(&dates, index)).into_iter().collect()
            }
            Place::InMonth(places) => {
                let months = dates.chunk_by(|a, b| a.month() == b.month());
                let picked = months.flat_map(|month| {
                    let places = places.among(month.len().try_into().unwrap_or(0)).iter();
                    places.filter_map(move |place| pick(month, usize::from(place.get()) - 1))
                });
                picked.collect()
            }
        }
    }
}

/// As in "leap years with at least two".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quota {
    pub is_leap: bool,
    pub least: usize,
    pub most: usize,
}

impl Quota {
    /// The quota that limits nothing.
    pub const ANY: Self = Self { is_leap: false, least: 1, most: usize::MAX };

    /// All of a year's dates, or none. A year that is wanted for having none needs a date to stand
    /// for it, and that is its last.
    pub(super) fn select(self, year: Year, dates: Vec<Date>) -> Vec<Date> {
        match dates.len() {
            count if !self.takes(year) || !self.is_met_by(count) => Vec::new(),
            0 => vec![Date::end_of(year)],
            _ => dates,
        }
    }

    pub const fn takes(self, year: Year) -> bool {
        !self.is_leap || year.is_leap()
    }

    pub const fn is_met_by(self, count: usize) -> bool {
        self.least <= count && count <= self.most
    }

    /// Whether it sets a number of dates, and not only a sort of year.
    pub const fn is_bounded(self) -> bool {
        self.least != Self::ANY.least || self.most != Self::ANY.most
    }
}

impl Default for Quota {
    fn default() -> Self {
        Self::ANY
    }
}

/// As in "the Monday before" or "the 10th working day after".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shift {
    pub among: Set<Weekday>,
    /// How many such days later; earlier if negative.
    pub days: i32,
    pub reach: Reach,
}

/// The first day that can count, as its distance from the date in the direction of the move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Beyond = 1,
    /// As in "on or after".
    OnOrBeyond = 0,
    /// The week round the date holds the nearest day of each name.
    Nearest = -3,
}

impl Shift {
    /// Whether it moves a date by less than a year, and so at most into a neighbouring one.
    pub fn is_near(self) -> bool {
        self.days.unsigned_abs() <= 51 * self.among.len()
    }

    pub fn apply(self, date: Date) -> Option<Date> {
        let (way, before) = (self.days.signum(), self.days.abs() - 1);
        let each_week = self.among.len().cast_signed();
        let week = (self.reach as i32..).take(7);
        let mut fitting =
            week.filter(|days| self.among.contains(date.weekday().wrapping_add(way * days)));
        let days = fitting.nth(before.checked_rem(each_week)?.try_into().ok()?)?;
        date.checked_add(i64::from(way) * (i64::from(days) + i64::from(before / each_week) * 7))
    }
}
