//! An answer in words: what was asked, and the one sentence that answers it.

use std::cmp::Ordering;

use super::{Answer, Value};
use crate::english::evaluate::{Extent, Goal, Problem};
use crate::english::query::{End, date_in_words as date};
use crate::gregorian::recurrence::Place;
use crate::gregorian::{Date, Recurrence, Unit, Year};

impl Answer {
    /// How the question was read, in the words of a query. People are better served by
    /// [`working`](Self::working).
    #[must_use]
    pub fn reading(&self) -> String {
        let query = self.problem.uncut.unwrap_or(self.problem.query);
        let dates = match self.date() {
            _ if let Some(year) = self.problem.calendar => {
                query.with_time(format!("the calendar of {year}").into(), "")
            }
            Some(one) if query.is_endless() && self.rule.fixed().is_some() => date(one),
            Some(one) if query.is_endless() => format!("{}: {}", query.in_words(), date(one)),
            // A yearly date that is kept to one year is simply that date.
            Some(one) if self.rule == Recurrence::yearly(one) && query.pick.is_none() => date(one),
            _ => query.with_time(query.days_in_words(self.rule), ""),
        };
        // The words of a rule that sets a number begin with the years or months that have it.
        let is_of_periods = self.rule.quota.is_bounded()
            || self.rule.nth.is_some_and(|it| it.is_last && matches!(it.place, Place::InYear(_)));
        let counted = || query.with_time(self.rule.uncounted().in_words(), "");
        match self.problem.goal {
            Goal::Nothing | Goal::Dates | Goal::Weekday => dates,
            Goal::Periods(_) if is_of_periods => dates,
            Goal::Count(_) if self.rule.quota.is_bounded() => format!("how many {dates}"),
            Goal::Any(_) if self.rule.quota.is_bounded() => format!("are there {dates}"),
            Goal::EveryYear if is_of_periods => format!("are all {}s {dates}", self.year_noun()),
            Goal::EveryYear => format!("does every {} have {}", self.year_noun(), counted()),
            Goal::Extreme(_) => format!("how many in one {}: {}", self.year_noun(), counted()),
            Goal::Periods(unit) => format!("{}s with {dates}", unit.name()),
            Goal::Count(Unit::Day) => format!("how many dates match: {dates}"),
            Goal::Count(unit) => format!("how many {}s have {dates}", unit.name()),
            Goal::Any(_) if let Some(year) = self.leap_year_in_doubt() => {
                format!("is {year} a leap year")
            }
            Goal::Any(Unit::Day) => format!("does any date match: {dates}"),
            Goal::Any(unit) => format!("does any {} have {dates}", unit.name()),
            Goal::Includes(one) => format!("does {} match: {dates}", date(one)),
            Goal::Distance(unit, from, to) => {
                format!("{}s from {} to {}", unit.name(), date(from), date(to))
            }
            Goal::Age(from, to) => format!("the age on {}, counted from {}", date(to), date(from)),
        }
    }

    /// The answer as a sentence, or two for a no that names the next date.
    #[must_use]
    pub fn headline(&self) -> String {
        let sentence = match (self.value(), self.problem.goal) {
            (Value::Weekday(_), _) if let Some(one) = self.date() => self.weekday_of(one),
            (_, Goal::Extreme(extreme)) => self.extreme_in_words(extreme),
            (Value::Count(count), _) if self.is_endless() => {
                format!("there {} in {} years", there_are(count), Year::CYCLE)
            }
            (Value::Count(count), _) => format!("there {}", there_are(count)),
            (Value::YesNo(is_so), _) => {
                format!("{}: {}", if is_so { "yes" } else { "no" }, self.reason(is_so))
            }
            (Value::Age(years), Goal::Age(..)) => amount(years, "year"),
            (_, Goal::Distance(unit, from, to)) => distance(unit, from, to),
            (_, Goal::Periods(unit)) => self.list(unit),
            _ => self.list(Unit::Day),
        };
        let (first, rest) = sentence.split_at_checked(1).unwrap_or(("", &sentence));
        format!("{}{rest}.", first.to_uppercase())
    }

    fn weekday_of(&self, one: Date) -> String {
        match one.cmp(&self.today) {
            Ordering::Less => format!("{} was a {}", date(one), one.weekday()),
            Ordering::Equal => format!("today is {}", full(one, Unit::Day)),
            Ordering::Greater => format!("{} will be a {}", date(one), one.weekday()),
        }
    }

    fn list(&self, unit: Unit) -> String {
        let query = self.problem.query;
        let short = |it| short(it, unit);
        let Some(first) = self.dates().next() else { return self.why_none() };
        let (answer, is_present) = (full(first, unit), short(first) == short(self.today));
        let count = if self.is_endless() || self.date().is_some() { 1 } else { self.count(unit) };
        match (count, query.pick.map(|pick| pick.end)) {
            _ if let Extent::From(end) = self.problem.extent => {
                format!("the {} is {answer}", end.word())
            }
            (1, _) if self.is_endless() && is_present && unit == Unit::Day => {
                format!("the first is today, {answer}")
            }
            (1, _) if self.is_endless() && is_present => {
                format!("the first is this {}, {answer}", unit.name())
            }
            (1, _) if self.is_endless() => format!("the next is {answer}"),
            (1, Some(End::Next)) if unit != Unit::Day => format!("the next is {answer}"),
            (1, Some(End::Previous)) if unit != Unit::Day => format!("the last was {answer}"),
            (1, _) => answer,
            _ => {
                let last = self.last_date().unwrap_or(first);
                let what = if unit == Unit::Day { "date" } else { unit.name() };
                let (from, to) = (short(first.min(last)), short(first.max(last)));
                format!("{}, from {from} to {to}", amount(count, what))
            }
        }
    }

    fn why_none(&self) -> String {
        let nearest = self.nearest_number().map(|it| format!("there is no such year, as {it}"));
        let none = || self.problem.query.why_none(self.today);
        nearest.or_else(none).unwrap_or_else(|| "there is no other".into())
    }

    /// The year, if the question is whether one year is a leap year.
    pub(super) fn leap_year_in_doubt(&self) -> Option<Year> {
        let (first, last) = self.problem.query.years()?;
        (first == last && self.rule.is_leap_day() && !self.problem.query.cuts_a_year())
            .then_some(first)
    }

    /// What follows "yes" or "no".
    fn reason(&self, is_so: bool) -> String {
        let Problem { goal, query, .. } = self.problem;
        let unit = if let Goal::Any(unit) = goal { unit } else { Unit::Day };
        let is_ahead = query.span().is_some_and(|(first, _)| first > self.today);
        let next = self.next_after_no().map(|next| {
            let after = if is_ahead { " after that" } else { "" };
            let verb = if next < self.today { "was" } else { "is" };
            format!(". The next{after} {verb} {}", full(next, unit))
        });
        let number = || self.number_instead().or_else(|| self.nearest_number());
        match (goal, self.dates().next()) {
            (Goal::Includes(one), _) => self.weekday_of(one) + &next.unwrap_or_default(),
            (Goal::EveryYear, _) => self.every_year_in_words(),
            _ if !is_so && let Some(number) = number() => number,
            _ if let Some(year) = self.leap_year_in_doubt() => {
                format!("{year} is {}a leap year", if is_so { "" } else { "not " })
            }
            _ if !self.rule.ever_comes() => self.why_none(),
            _ if !is_so => format!("there is none{}", next.unwrap_or_default()),
            (_, Some(last)) if query.pick.is_some_and(|it| it.end == End::Previous) => {
                format!("the last was {}", full(last, unit))
            }
            _ => self.list(unit),
        }
    }
}

/// The date, or else its year or month.
fn short(one: Date, unit: Unit) -> String {
    match unit {
        Unit::Year => one.year().to_string(),
        Unit::Month => format!("{} {}", one.month(), one.year()),
        _ => date(one),
    }
}

fn full(one: Date, unit: Unit) -> String {
    if unit == Unit::Day { format!("{} {}", one.weekday(), date(one)) } else { short(one, unit) }
}

pub fn there_are(count: u64) -> String {
    match count {
        0 => "are none".into(),
        1 => "is 1".into(),
        _ => format!("are {count}"),
    }
}

pub fn amount(count: u64, what: &str) -> String {
    format!("{count} {what}{}", if count == 1 { "" } else { "s" })
}

/// As in "53 days, or 7 weeks and 4 days". Years are given without the number of days.
fn distance(unit: Unit, from: Date, to: Date) -> String {
    let days = to.days_since(from).unsigned_abs();
    let (unit, (count, beyond)) = match (unit, unit.between(from, to)) {
        (Unit::Year, whole) | (Unit::Month, whole @ (1.., _)) => (unit, whole),
        _ => (Unit::Week, (days / 7, days % 7)),
    };
    let more = if beyond > 0 { format!(" and {}", amount(beyond, "day")) } else { String::new() };
    match (unit, count) {
        (Unit::Year, _) => amount(count, "year") + &more,
        (_, 0) => amount(days, "day"),
        _ => format!("{days} days, or {}{more}", amount(count, unit.name())),
    }
}
