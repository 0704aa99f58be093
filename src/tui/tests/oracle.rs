//! The calendar, the kinds of year and the positions, worked out with jiff alone.

use cal28::gregorian::Pair;
use jiff::civil::{Date, Weekday, date};

/// A day of the month on a weekday.
#[derive(Clone, Copy)]
pub struct Oracle {
    pub day: i8,
    pub weekday: Weekday,
}

impl Oracle {
    pub fn of(pair: Pair) -> Self {
        let weekday = Weekday::from_sunday_zero_offset(pair.weekday.get().cast_signed()).unwrap();
        Self { day: pair.day.get().cast_signed(), weekday }
    }

    pub fn dates(self, year: i32) -> impl Iterator<Item = Date> {
        let year = year.try_into().unwrap();
        let dates = (1..=12).filter_map(move |month| Date::new(year, month, self.day).ok());
        dates.filter(move |date| date.weekday() == self.weekday)
    }

    pub fn count(self, year: i32) -> i32 {
        self.dates(year).count().try_into().unwrap()
    }

    pub fn total(self) -> i32 {
        (2000..2400).map(|year| self.count(year)).sum()
    }

    /// A kind's position, for one of the 28 basic pairs. Sunday's clock has the years 2000 to 2027
    /// in order. Monday's has the kinds that start a day later, and so on.
    pub fn position(self, (start, after_leap): (Weekday, i32)) -> i32 {
        let on_sundays = (start - self.weekday.to_sunday_zero_offset(), after_leap);
        (0..28).find(|position| kind(2000 + position) == on_sundays).unwrap()
    }

    /// A year of the kind that a position stands for.
    pub fn year_at(self, position: i32) -> i32 {
        (2000..2028).find(|&year| self.position(kind(year)) == position % 28).unwrap()
    }

    pub fn shown_at(self, position: i32) -> i32 {
        self.count(self.year_at(position))
    }

    /// For how many years the hand is right if it lands on `position` in `year`.
    pub fn lasts(self, position: i32, year: i32) -> i32 {
        (0..400).find(|n| self.shown_at(position + n) != self.count(year + n)).unwrap()
    }
}

pub fn start(year: i32) -> Weekday {
    date(year.try_into().unwrap(), 1, 1).weekday()
}

pub fn kind(year: i32) -> (Weekday, i32) {
    (start(year), year % 4)
}

/// The first weekday, and whether it is a leap year.
pub fn calendar(year: i32) -> (Weekday, bool) {
    (start(year), is_leap(year))
}

pub fn is_leap(year: i32) -> bool {
    date(year.try_into().unwrap(), 1, 1).in_leap_year()
}

pub fn is_mixed(year: i32) -> bool {
    year % 4 == 0 && !is_leap(year)
}

pub fn week() -> impl Iterator<Item = Weekday> {
    Weekday::Sunday.cycle_forward().take(7)
}

pub fn short(weekday: Weekday) -> String {
    format!("{weekday:?}")[..3].to_owned()
}
