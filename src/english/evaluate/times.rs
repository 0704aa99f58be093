//! The limits that years and periods come to on one day.

use super::Evaluator;
use super::limits::Limits;
use crate::english::grammar::tree::{Dates, Days, Time, YearName};
use crate::english::note::Note;
use crate::english::phrases::Unit;
use crate::english::query::{End, Pick};
use crate::english::refusal::Refusal;
use crate::gregorian::recurrence::{Reach, Shift};
use crate::gregorian::{Date, Day, Month, Weekday, Year};

impl Evaluator {
    pub(super) fn time(&mut self, time: Time, dates: &Dates) -> Result<Limits, Refusal> {
        let today = self.today;
        let is_counted = dates.is_counted();
        Ok(match time {
            Time::Year(year) | Time::InYear(year) => Limits::year(year),
            Time::Years(first, years) => whole_years(first, years),
            Time::Today(days) => {
                let date = Limits::date(later(today, days.into(), Unit::Day)?);
                // "When is today next a Tuesday" is about today's day and month.
                let is_yearly = !dates.picks.is_empty() && dates.spans.is_empty() && days == 0;
                Limits { year: date.year.filter(|_| !is_yearly), ..date }
            }
            Time::Period(amount, unit) => period(later(today, amount, unit)?, unit)?,
            Time::Near(way, unit) if is_counted => period(later(today, way, unit)?, unit)?,
            Time::Near(amount, unit) | Time::Running(amount, unit) => {
                // The same day of another year or month is left out.
                let end = later(later(today, amount, unit)?, -amount.signum(), Unit::Day)?;
                let (first, last) = (end.min(today), end.max(today));
                self.notes
                    .extend(matches!(time, Time::Near(..)).then_some(Note::FromTo(first, last)));
                Limits::span(Some(first), Some(last))
            }
            Time::Within(amount, unit) => {
                Limits::span(Some(today), Some(later(today, amount, unit)?))
            }
            Time::Month(end, _) if dates.names_a_day() && !is_counted => {
                Limits::pick(Pick { end, count: 1 })
            }
            Time::Month(end, month) => {
                let way = if end == End::Next { 1 } else { -1 };
                let has_to_cross = way * (month as i32 - today.month() as i32) <= 0;
                Limits::year(today.year().saturating_add(way * i32::from(has_to_cross)))
            }
            // Said in December, "this January" is the coming one, unless the question looks back.
            Time::This(Some(date)) if !self.is_past() => Limits::year(year_from(today, date)),
            Time::This(_) => Limits::year(today.year()),
            // "This Friday" may be today.
            Time::ThisDay(class) => {
                let days = if self.is_past() { -1 } else { 1 };
                let shift = Shift { among: class.counted(), days, reach: Reach::OnOrBeyond };
                Limits::date(shift.apply(today).ok_or(Refusal::BeyondTheYears)?).alone()
            }
        })
    }

    pub(super) fn year(&self, name: YearName) -> Result<Year, Refusal> {
        match name {
            YearName::Number(year) => Ok(year),
            YearName::FromNow(way) => Ok(later(self.today, way, Unit::Year)?.year()),
        }
    }

    /// The year whose calendar is asked for: that named with it, or the only one, or this one.
    pub(super) fn calendar_year(&self, dates: &Dates) -> Result<Option<Year>, Refusal> {
        let other = dates.times.iter().find_map(|time| match *time {
            Time::Year(year) | Time::InYear(year) => Some(YearName::Number(year)),
            Time::Period(way, Unit::Year) => Some(YearName::FromNow(way)),
            _ => None,
        });
        let name = dates.days.iter().find_map(|days| match *days {
            Days::SameCalendar(name) => Some(name.or(other).unwrap_or(YearName::FromNow(0))),
            _ => None,
        });
        name.map(|name| self.year(name)).transpose()
    }

    /// The year of the next such month, or in the past tense of the latest. Both include this one.
    pub(super) fn year_of(&mut self, month: Month) -> Year {
        let (now, year) = (self.today.month(), self.today.year());
        let years = if self.is_past() { -i32::from(month > now) } else { i32::from(month < now) };
        self.notes.push(Note::ComingMonth(month, year.saturating_add(years)));
        year.saturating_add(years)
    }
}

pub fn later(date: Date, amount: i32, unit: Unit) -> Result<Date, Refusal> {
    unit.later(date, amount).ok_or(Refusal::BeyondTheYears)
}

/// The first year in which that month and day do not come before `date`.
pub fn year_from(date: Date, month_and_day: (Month, Day)) -> Year {
    date.year().saturating_add((month_and_day < (date.month(), date.day())).into())
}

fn whole_years(first: Year, years: i32) -> Limits {
    Limits::span(Some(Date::start_of(first)), Some(Date::end_of(first.saturating_add(years - 1))))
}

/// The month, year or other period that holds `date`.
fn period(date: Date, unit: Unit) -> Result<Limits, Refusal> {
    match unit {
        Unit::Month => Limits::year(date.year()).and(Limits::months(date.month())),
        Unit::Year => Ok(Limits::year(date.year())),
        _ => ends_of(date, unit).map(|(first, last)| Limits::span(Some(first), Some(last))),
    }
}

/// A week begins on Monday, a decade with a year such as 2020, and a century with one such as 2001.
pub fn ends_of(date: Date, unit: Unit) -> Result<(Date, Date), Refusal> {
    let number = date.year().since(Year::MIN);
    let years_back = |years: i32| Date::start_of(date.year().saturating_add(-years));
    let first = match unit {
        Unit::Day => date,
        Unit::Week => later(date, -i32::from(date.weekday().since(Weekday::Monday)), Unit::Day)?,
        Unit::Month => date.start_of_month(),
        Unit::Quarter => later(date.start_of_month(), -(date.month() as i32 % 3), Unit::Month)?,
        Unit::Year => years_back(0),
        Unit::Decade => years_back(number % 10),
        Unit::Century => years_back((number - 1) % 100),
    };
    let last = unit.later(first, 1).and_then(|next| next.checked_add(-1));
    Ok((first, last.unwrap_or(Date::end_of(Year::MAX))))
}
