//! What a count of days comes to, once the other limits are known.

use super::{Evaluator, Limits};
use crate::english::grammar::tree::{Dates, NthDay, Side, Time, Within};
use crate::english::phrases::Class;
use crate::english::query::End;
use crate::english::{Refusal, Result};
use crate::gregorian::recurrence::{Nth, Place, Places, Set};
use crate::gregorian::{Day, Month, RangeError, Unit};

impl Evaluator {
    pub(super) fn count(&self, nth: &NthDay, dates: &Dates, limits: Limits) -> Result<Limits> {
        if let Some(days) = limits.days.named {
            return beside_days(nth, days, dates, limits);
        }
        // "When was the last Friday", perhaps "this year", is the one just gone.
        let is_last = nth.end() == Some(-1) && nth.class != Class::Any && limits.pick.is_none();
        let is_loose = matches!(nth.within, Within::Unsaid | Within::BesideYear);
        let is_now = dates.times.iter().all(|it| matches!(it, Time::Period(0, _)))
            && dates.spans.is_empty()
            && !dates.names_months();
        if self.is_past() && is_last && is_loose && is_now {
            return picked(nth, -1, limits);
        }
        let mut limits = limits.alone();
        if self.is_last_before(nth, dates, limits) {
            limits = limits.and(pick(-1))?;
        }
        match (within(nth, dates), nth.end()) {
            (Within::Week, _) => Err(Refusal::Together("in a week, name the weekday")),
            (Within::Longer | Within::Quarter, None) => Err(Refusal::Together(
                "days are counted in a month or a year; in longer times, only the first and last \
                 are found",
            )),
            (Within::Longer, Some(end)) => in_year(nth, limits.and(pick(end))?),
            (Within::Quarter, Some(end)) => {
                let months = Month::ALL.into_iter().skip(if end > 0 { 0 } else { 2 }).step_by(3);
                let months = months.fold(Set::NONE, |set, it| set | it.into());
                in_month(nth, limits)?.and(Limits::months(months))
            }
            (Within::Unsaid | Within::PerhapsYear | Within::Month, _) => in_month(nth, limits),
            (Within::EachYear | Within::OneYear | Within::BesideYear, _) => in_year(nth, limits),
        }
    }

    /// "The last working day before 2028" is one date, and not one in each month until then.
    fn is_last_before(&self, nth: &NthDay, dates: &Dates, limits: Limits) -> bool {
        let is_one = nth.end() == Some(-1) && nth.within == Within::Unsaid && !dates.is_a_list();
        let has_more_months = !limits.is_by_dates || limits.to > Some(self.today.end_of_month());
        let is_ahead =
            limits.has_no_start() && limits.pick.is_none() && self.open_end(limits).is_none();
        is_one && dates.is_bounded(&[Side::Before]) && is_ahead && has_more_months
    }
}

/// In what the days are counted. A high place or an "every" can tell where no other word does.
fn within(nth: &NthDay, dates: &Dates) -> Within {
    let furthest = nth.places.iter().map(|place| place.abs()).max().unwrap_or(0);
    let is_yearly = dates.each.contains(&Unit::Year) && !dates.names_months();
    match nth.within {
        Within::Unsaid if furthest > 31 || is_yearly => Within::EachYear,
        Within::OneYear if furthest <= 5 && dates.is_every => Within::Month,
        within => within,
    }
}

/// "The 2nd Friday the 13th of 2026" counts in a year, and "last Friday the 13th" picks a date.
fn beside_days(nth: &NthDay, days: Set<Day>, dates: &Dates, limits: Limits) -> Result<Limits> {
    // No year has a day on one weekday more than three times.
    let is_pair = days.len() == 1 && nth.class.counted().len() == 1;
    let can_count = is_pair && nth.place().is_some_and(|it| it.abs() <= 3);
    let is_monthly = dates.of.contains(&Unit::Month)
        || dates.each.contains(&Unit::Month)
        || nth.within == Within::Month && dates.names_months() && !dates.is_plural
        || nth.within == Within::Month && dates.wanted_unit().is_some();
    match (nth.end(), nth.within) {
        (_, Within::EachYear) | (None, Within::OneYear | Within::BesideYear) if can_count => {
            in_year(nth, limits)
        }
        (Some(end), _) if nth.class != Class::Any && !is_monthly => picked(nth, end, limits),
        _ => Err(Refusal::Together(
            "the query names two days, one by its number and one by its place (such as a month's \
             start, a 3rd Friday or Thanksgiving); ask for one, or count in a year, as in \
             \"2nd friday 13 of 2026\"",
        )),
    }
}

fn pick(end: i16) -> Limits {
    Limits::pick(if end > 0 { End::First } else { End::Last }, 1)
}

fn picked(nth: &NthDay, end: i16, limits: Limits) -> Result<Limits> {
    limits.and(pick(end))?.and(Limits::weekdays(nth.class.counted()))
}

fn in_year(nth: &NthDay, limits: Limits) -> Result<Limits> {
    match (nth.class, nth.end(), nth.place()) {
        (Class::Any, Some(1), _) => limits.and(Limits::yearly(Month::January, Day::FIRST)),
        (Class::Any, Some(_), _) => limits.and(Limits::yearly(Month::December, Day::LAST)),
        (.., Some(place)) => Ok(at_place(nth, Place::InYear(place), limits)),
        (.., None) => Err(Refusal::Together("only one day of each year can be counted to")),
    }
}

fn in_month(nth: &NthDay, limits: Limits) -> Result<Limits> {
    let places = nth.places.iter().try_fold(Places::NONE, |all, &place| {
        all.and(place).ok_or_else(|| Refusal::Range(place.abs().to_string(), RangeError::Day))
    })?;
    if nth.class == Class::Any && !nth.is_exact {
        return Ok(Limits { places: Some(places), ..limits });
    }
    Ok(at_place(nth, Place::InMonth(places), limits))
}

fn at_place(nth: &NthDay, place: Place, limits: Limits) -> Limits {
    Limits { nth: Some(Nth { among: nth.class.counted(), place, is_last: nth.is_exact }), ..limits }
}

impl NthDay {
    /// No month has a 13th Friday, so that is Friday the 13th.
    pub(super) fn as_day(&self) -> Option<Day> {
        let is_monthly =
            matches!(self.within, Within::Unsaid | Within::PerhapsYear | Within::Month);
        let is_weekly = matches!(self.class, Class::Named(_) | Class::Weekend);
        let place =
            self.place().filter(|&it| it > 5 && is_monthly && is_weekly && !self.is_exact)?;
        Day::new(place.try_into().ok()?).ok()
    }
}
