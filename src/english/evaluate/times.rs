//! The limits that years and periods come to on one day.

use super::{Evaluator, Limits};
use crate::english::grammar::tree::{Dates, Days, Time};
use crate::english::query::End;
use crate::english::{Note, Refusal, Result};
use crate::gregorian::recurrence::{Reach, Shift};
use crate::gregorian::{Date, Day, Month, Unit, Year};

impl Evaluator {
    pub(super) fn time(&mut self, time: Time, dates: &Dates) -> Result<Limits> {
        let today = self.today;
        let is_counted = dates.is_counted();
        Ok(match time {
            Time::Year(year) | Time::InYear(year) => Limits::year(year),
            Time::Years(first, years) => {
                let last = first.saturating_add(years - 1);
                Limits::span(Some(Date::start_of(first)), Some(Date::end_of(last)))
            }
            Time::Today(days) => {
                let date = Limits::date(later(today, days.into(), Unit::Day)?);
                // "When is today next a Tuesday" is about today's day and month.
                let is_yearly = !dates.picks.is_empty() && dates.spans.is_empty() && days == 0;
                Limits { year: date.year.filter(|_| !is_yearly), ..date }
            }
            Time::Period(amount, unit) => self.period(amount, unit)?,
            Time::Near(way, unit) if is_counted => self.period(way, unit)?,
            Time::Near(amount, unit) | Time::Running(amount, unit) => {
                // "The next year" ends on the eve of this day a year later.
                let end = later(later(today, amount, unit)?, -amount.signum(), Unit::Day)?;
                let (first, last) = (end.min(today), end.max(today));
                self.note_if(matches!(time, Time::Near(..)), Note::FromTo(first, last));
                Limits::span(Some(first), Some(last))
            }
            Time::Within(amount, unit) => {
                Limits::span(Some(today), Some(later(today, amount, unit)?))
            }
            Time::Month(end, _) if dates.names_a_day() && !is_counted => Limits::pick(end, 1),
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

    /// The month, year or other period that comes `amount` later than the present one.
    fn period(&self, amount: i32, unit: Unit) -> Result<Limits> {
        let (first, last) = self.period_ends(amount, unit)?;
        match unit {
            Unit::Month => Limits::year(first.year()).and(Limits::months(first.month())),
            Unit::Year => Ok(Limits::year(first.year())),
            _ => Ok(Limits::span(Some(first), Some(last))),
        }
    }

    pub(super) fn period_ends(&self, amount: i32, unit: Unit) -> Result<(Date, Date)> {
        unit.ends(later(self.today, amount, unit)?).ok_or(Refusal::BeyondTheYears)
    }

    /// The year, if the time is one.
    pub(super) fn year(&self, time: Time) -> Option<Year> {
        match time {
            Time::Year(year) | Time::InYear(year) => Some(year),
            Time::Period(years, Unit::Year) => self.today.year().checked_add(years),
            _ => None,
        }
    }

    /// The year whose calendar is asked for: that named with it, or the only one, or this one.
    pub(super) fn calendar_year(&self, dates: &Dates) -> Option<Year> {
        let other = dates.times.iter().find_map(|&time| self.year(time));
        dates.days.iter().find_map(|days| match *days {
            Days::SameCalendar(Some(time)) => self.year(time),
            Days::SameCalendar(None) => other.or(Some(self.today.year())),
            _ => None,
        })
    }

    /// The year of the next such month, or in the past tense of the latest. Both include this one.
    pub(super) fn year_of(&mut self, month: Month) -> Year {
        let (now, year) = (self.today.month(), self.today.year());
        let years = if self.is_past() { -i32::from(month > now) } else { i32::from(month < now) };
        self.notes.push(Note::ComingMonth(month, year.saturating_add(years)));
        year.saturating_add(years)
    }
}

pub fn later(date: Date, amount: i32, unit: Unit) -> Result<Date> {
    unit.later(date, amount).ok_or(Refusal::BeyondTheYears)
}

/// The first year in which that month and day do not come before `date`.
pub fn year_from(date: Date, month_and_day: (Month, Day)) -> Year {
    date.year().saturating_add((month_and_day < (date.month(), date.day())).into())
}
