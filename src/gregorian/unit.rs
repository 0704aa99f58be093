//! Units of time, and the arithmetic of dates in them.

use super::{Date, Weekday, Year};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Day,
    Week,
    Month,
    Quarter,
    Year,
    Decade,
    Century,
}

impl Unit {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Day => "day",
            Self::Week => "week",
            Self::Month => "month",
            Self::Quarter => "quarter",
            Self::Year => "year",
            Self::Decade => "decade",
            Self::Century => "century",
        }
    }

    /// How many months it is, if it is whole months.
    pub const fn months(self) -> Option<i64> {
        match self {
            Self::Day | Self::Week => None,
            Self::Month => Some(1),
            Self::Quarter => Some(3),
            Self::Year => Some(12),
            Self::Decade => Some(120),
            Self::Century => Some(1200),
        }
    }

    /// The date so many of these later. A day that the later month lacks becomes its last.
    pub fn later(self, date: Date, amount: i32) -> Option<Date> {
        let amount = i64::from(amount);
        match self.months() {
            Some(months) => date.months_later(months * amount),
            None => date.checked_add(if self == Self::Week { 7 * amount } else { amount }),
        }
    }

    /// The first day of the period that holds `date`. A week begins on Monday, a decade with a year
    /// such as 2020, and a century with one such as 2001.
    pub fn start(self, date: Date) -> Option<Date> {
        let number = date.year().since(Year::MIN);
        let years_back = |years: i32| Some(Date::start_of(date.year().saturating_add(-years)));
        match self {
            Self::Day => Some(date),
            Self::Week => date.checked_add(-i64::from(date.weekday().since(Weekday::Monday))),
            Self::Month => Some(date.start_of_month()),
            Self::Quarter => date.start_of_month().months_later(-(date.month() as i64 % 3)),
            Self::Year => years_back(0),
            Self::Decade => years_back(number % 10),
            Self::Century => years_back((number - 1) % 100),
        }
    }

    /// The first and last day of the period that holds `date`.
    pub fn ends(self, date: Date) -> Option<(Date, Date)> {
        let first = self.start(date)?;
        let last = self.later(first, 1).and_then(|next| next.checked_add(-1));
        Some((first, last.unwrap_or(Date::end_of(Year::MAX))))
    }

    /// How many whole months or years lie between two dates, and how many days beyond those.
    pub fn between(self, from: Date, to: Date) -> (u64, u64) {
        let each = self.months().unwrap_or(1);
        let months =
            12 * i64::from(to.year().since(from.year())) + to.month() as i64 - from.month() as i64;
        let reached =
            |units: i64| Some((units, from.months_later(units * each).filter(|&it| it <= to)?));
        let (units, date) =
            reached(months / each).or_else(|| reached(months / each - 1)).unwrap_or((0, from));
        (units.unsigned_abs(), to.days_since(date).unsigned_abs())
    }

    /// Of `dates` that are in order, the first in each period.
    pub fn firsts(self, dates: impl Iterator<Item = Date>) -> impl Iterator<Item = Date> {
        let mut latest = None;
        dates.filter(move |&date| latest.replace(self.start(date)) != Some(self.start(date)))
    }
}
