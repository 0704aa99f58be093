//! What a count of days comes to, once the other limits are known.

use super::Evaluator;
use super::limits::Limits;
use crate::english::grammar::tree::{self, Dates, Time, Within};
use crate::english::phrases::{Class, Unit};
use crate::english::query::{End, Pick};
use crate::english::refusal::Refusal;
use crate::gregorian::recurrence::{Nth, Place, Places, Set};
use crate::gregorian::{Day, Month, RangeError};

/// A count of all the days of a month is a filter on its days; any other is an [`Nth`].
pub enum Counted {
    Nothing,
    Days(Places),
    Nth(Nth),
}

type Outcome = Result<(Counted, Limits), Refusal>;

impl Evaluator {
    pub(super) fn count(&self, nth: &tree::Nth, dates: &Dates, limits: Limits) -> Outcome {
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
        let limits = limits.alone();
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
                Ok((in_month(nth)?, limits.and(Limits::months(months))?))
            }
            (Within::Unsaid | Within::PerhapsYear | Within::Month, _) => {
                Ok((in_month(nth)?, limits))
            }
            (Within::EachYear | Within::OneYear | Within::BesideYear, _) => in_year(nth, limits),
        }
    }
}

/// The size of a place, or an "every", can tell what the words after it do not.
fn within(nth: &tree::Nth, dates: &Dates) -> Within {
    let furthest = nth.places.iter().map(|place| place.abs()).max().unwrap_or(0);
    let is_yearly = dates.each.contains(&Unit::Year) && !dates.names_months();
    match nth.within {
        Within::Unsaid if furthest > 31 || is_yearly => Within::EachYear,
        Within::OneYear if furthest <= 5 && dates.is_every => Within::Month,
        within => within,
    }
}

/// "The 2nd Friday the 13th of 2026" counts in a year, and "last Friday the 13th" picks a date.
fn beside_days(nth: &tree::Nth, days: Set<Day>, dates: &Dates, limits: Limits) -> Outcome {
    // No year has a day on one weekday more than three times.
    let is_pair = days.len() == 1 && nth.class.counted().len() == 1;
    let can_count = is_pair && nth.place().is_some_and(|it| it.abs() <= 3);
    let is_monthly = dates.of.contains(&Unit::Month) || dates.each.contains(&Unit::Month);
    match (nth.end(), nth.within) {
        (_, Within::EachYear) | (None, Within::OneYear | Within::BesideYear) if can_count => {
            in_year(nth, limits)
        }
        (Some(end), _) if nth.class != Class::Any && !is_monthly => picked(nth, end, limits),
        _ => Err(Refusal::Together(
            "the query names two days, one by counting and one by its number; keep one, or count \
             in a year, as in \"2nd friday 13 of 2026\"",
        )),
    }
}

fn pick(end: i16) -> Limits {
    Limits::pick(Pick { end: if end > 0 { End::First } else { End::Last }, count: 1 })
}

fn picked(nth: &tree::Nth, end: i16, limits: Limits) -> Outcome {
    Ok((Counted::Nothing, limits.and(pick(end))?.and(Limits::weekdays(nth.class.counted()))?))
}

fn in_year(nth: &tree::Nth, limits: Limits) -> Outcome {
    let fixed = |month, day| Ok((Counted::Nothing, limits.and(Limits::yearly(month, day))?));
    match (nth.class, nth.end(), nth.place()) {
        (Class::Any, Some(1), _) => fixed(Month::January, Day::FIRST),
        (Class::Any, Some(_), _) => fixed(Month::December, Day::LAST),
        (class, _, Some(place)) => {
            let place = Place::InYear(place);
            Ok((Counted::Nth(Nth { among: class.counted(), place, is_last: nth.is_exact }), limits))
        }
        (.., None) => Err(Refusal::Together("only one day of each year can be counted to")),
    }
}

fn in_month(nth: &tree::Nth) -> Result<Counted, Refusal> {
    let places = nth.places.iter().try_fold(Places::NONE, |all, &place| {
        all.and(place).ok_or_else(|| Refusal::Range(place.abs().to_string(), RangeError::Day))
    })?;
    Ok(if nth.class == Class::Any && !nth.is_exact {
        Counted::Days(places)
    } else {
        let place = Place::InMonth(places);
        Counted::Nth(Nth { among: nth.class.counted(), place, is_last: nth.is_exact })
    })
}

impl tree::Nth {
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
