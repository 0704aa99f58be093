//! Weekdays, months and days of the month: one, a list or a run, named or excepted.

use super::tree::{Dates, Days, Time};
use super::{Parsed, listed, skip_links, skip_while, spans, taken, times};
use crate::english::phrases::Term::{
    self, A, And, Between, Comma, Dash, First, From, In, Last, Many, Named, Not, Number, Of, On,
    One, Only, Or, Ordinal, Plural, SameCalendar, To,
};
use crate::english::phrases::{Class, Form};
use crate::gregorian::recurrence::{Member, Set};
use crate::gregorian::{Day, Month, Unit, Weekday};

/// `days = weekdays | months | days of the month | named day | edge`
pub fn days(terms: &[Term]) -> Parsed<'_, Dates> {
    let (days, rest) = match terms {
        // "Weekday" alone is what is asked for, and "3 days" a length that no other rule has read.
        [One(Class::Weekday), ..]
        | [Number(..), Many(Class::Any) | Term::Unit(_) | Term::Units(_), ..] => return None,
        // In "when was July 4th last", nothing is counted from an end.
        [Term::Month(_) | One(Class::Named(_)), day @ Ordinal(..), Last(_), rest @ ..]
            if !matches!(rest, [One(_) | Many(_), ..]) =>
        {
            let named = days(&terms[..1])?.0;
            return Some((named.and(Days::OfMonth(day.day()?.into()).into()), &terms[2..]));
        }
        [One(_) | Many(_), ..] => return weekdays(terms),
        [Term::Month(month), day @ Ordinal(..=5, _), One(Class::Named(weekday)), rest @ ..]
            if !matches!(rest, [Term::After | Term::Before, ..]) =>
        {
            (Days::NumberOn(Some(*month), day.day()?, *weekday), rest)
        }
        [day @ Number(..), Many(Class::Named(weekday)), rest @ ..] if let Some(day) = day.day() => {
            let days = Days::NumberOn(None, day, *weekday);
            return Some((Dates { is_plural: true, ..days.into() }, rest));
        }
        [Term::Month(_), ..] => {
            let (set, rest) = list(terms, month)?;
            return Some((listed(Days::Months(set).into(), taken(terms, rest)), rest));
        }
        [Term::Day(day), rest @ ..] => (Days::OfMonth((*day).into()), rest),
        [Number(number, form), rest @ ..] => match list(terms, day) {
            Some((set, rest)) if set.len() > 1 => (Days::OfMonth(set), rest),
            _ => (Days::Number(*number, *form), rest),
        },
        [Ordinal(..), ..] => list(terms, day).map(|(set, rest)| (Days::OfMonth(set), rest))?,
        [Named(name), rest @ ..] => (Days::Named(*name), rest),
        [Term::Edge(edge), rest @ ..] => (Days::Edge(*edge), rest),
        [Plural, rest @ ..] => return Some((Dates { is_plural: true, ..Dates::default() }, rest)),
        [Only, rest @ ..] => return Some((Dates { is_only: true, ..Dates::default() }, rest)),
        _ => return None,
    };
    Some((days.into(), rest))
}

/// `weekdays = sort of day {("or" | "to") sort of day}`
fn weekdays(terms: &[Term]) -> Parsed<'_, Dates> {
    let [One(first) | Many(first), after @ ..] = terms else { return None };
    let (dates, rest) = match list(terms, weekday) {
        Some((set, rest)) if rest.len() < after.len() => (Days::Weekdays(set, None).into(), rest),
        _ => (class(*first), after),
    };
    let is_plural = taken(terms, rest).iter().any(|it| matches!(it, Many(_)));
    Some((Dates { is_plural, ..dates }, rest))
}

pub fn class(class: Class) -> Dates {
    Days::Weekdays(class.weekdays(), Some(class)).into()
}

/// `run = ("from" | "between") (weekdays | months | days of the month)`
pub fn run(terms: &[Term]) -> Parsed<'_, Dates> {
    let [From | Between, ..] = terms else { return None };
    // "March to June 2027" is a span, and no list of months.
    if spans::between(terms).is_some_and(|_| list(terms, weekday).is_none()) {
        return None;
    }
    any_list(terms).map(|(days, rest)| (days.into(), rest))
}

/// `same calendar = "same calendar as" [year] | year "and" year "same calendar"`
pub fn same_calendar(terms: &[Term]) -> Parsed<'_, Dates> {
    let (year, rest) = match terms {
        [Term::Year(one), And, Term::Year(other), rest @ ..] => {
            let [SameCalendar, rest @ ..] = skip_links(rest) else { return None };
            let days = Dates::from(Days::SameCalendar(Some(Time::Year(*one))));
            return Some((days.and(Time::Year(*other).into()), rest));
        }
        [SameCalendar, rest @ ..] => match times::year(skip_links(rest)) {
            Some((year, rest)) if !matches!(rest, [To | Dash, ..]) => (Some(year), rest),
            _ => (None, rest),
        },
        _ => return None,
    };
    Some((Days::SameCalendar(year).into(), rest))
}

/// `numbered month = ("of" | "in") (nth | "last") "month"`
pub fn numbered_month(terms: &[Term]) -> Parsed<'_, Dates> {
    let (number, rest) = match terms {
        [Of | In(_), Ordinal(number, _), Term::Unit(Unit::Month), rest @ ..]
        | [Ordinal(number @ 2.., _), Term::Unit(Unit::Month), rest @ ..] => (*number, rest),
        [Ordinal(1, _), Term::Unit(Unit::Month), Of, ..] => (1, &terms[2..]),
        [Of | In(_), Last(_), Term::Unit(Unit::Month), Of, ..] => (12, &terms[3..]),
        [Last(_), Term::Unit(Unit::Month), Of, ..] => (12, &terms[2..]),
        _ => return None,
    };
    let month = Month::new(number.try_into().ok()?).ok()?;
    Some((Days::Months(month.into()).into(), rest))
}

/// `except = "not" (weekdays | months | days of the month | nth)`
///
/// If the dates `have_a_time` already, a month or a year after the exception belongs to that.
pub fn except(terms: &[Term], have_a_time: bool) -> Parsed<'_, Dates> {
    let [Not, terms @ ..] = terms else { return None };
    let terms = skip_links(terms);
    let place = match terms {
        [First, rest @ ..] => Some((1, rest)),
        [Last(_), rest @ ..] => Some((-1, rest)),
        [Ordinal(nth @ 1..=5, Form::Words), rest @ ..] => Some((nth.cast_signed(), rest)),
        _ => None,
    };
    if let Some((place, [] | [Number(1, _)])) = place {
        return Some((Days::ExceptNth(place).into(), &[]));
    }
    let (days, rest) = any_list(terms)?;
    // In "except Friday 13" and "except 25 December", neither part is excepted by itself.
    let goes_on = matches!(
        rest,
        [Of, Term::Month(_), ..]
            | [Term::Month(_) | One(_) | Term::Day(_) | Number(..) | Ordinal(..), ..]
    );
    let has_own_time =
        matches!(rest, [In(_) | Of, Term::Month(_) | Term::Year(_), ..] | [Many(_), ..]);
    (!(goes_on || have_a_time && has_own_time)).then(|| (Days::Except(Box::new(days)).into(), rest))
}

fn any_list(terms: &[Term]) -> Parsed<'_, Days> {
    list(terms, weekday)
        .map(|(set, rest)| (Days::Weekdays(set, None), rest))
        .or_else(|| list(terms, month).map(|(set, rest)| (Days::Months(set), rest)))
        .or_else(|| list(terms, day).map(|(set, rest)| (Days::OfMonth(set), rest)))
}

fn weekday(terms: &[Term]) -> Option<Set<Weekday>> {
    match *terms.first()? {
        One(class) | Many(class) if class != Class::Any => Some(class.weekdays()),
        _ => None,
    }
}

fn month(terms: &[Term]) -> Option<Set<Month>> {
    if let Term::Month(month) = *terms.first()? { Some(month.into()) } else { None }
}

fn day(terms: &[Term]) -> Option<Set<Day>> {
    match *terms {
        [Term::Day(_), ..]
        | [_, Term::Unit(_), ..]
        | [Number(..), Many(_) | Term::Units(_), ..] => None,
        _ => terms.first()?.day().map(Set::from),
    }
}

/// "May", "May, June or July", "May to July" and "between May and July".
fn list<T: Member>(terms: &[Term], item: fn(&[Term]) -> Option<Set<T>>) -> Parsed<'_, Set<T>> {
    let (mut must_run, terms) = match terms {
        [From | Between, terms @ ..] => (true, terms),
        _ => (false, terms),
    };
    let (mut set, mut latest, mut rest) = (item(terms)?, item(terms)?, &terms[1..]);
    loop {
        let (is_run, next) = match rest {
            [To | Dash, next @ ..] => (true, next),
            [And, next @ ..] if must_run => (true, next),
            [Comma, And | Or, next @ ..] | [And | Or, next @ ..] => {
                (false, skip_while(next, |it| matches!(it, On | A | In(_) | Of)))
            }
            // In "13, 5" the second number is a weekday.
            [Comma, next @ ..] if !matches!(next, [Number(..), ..]) => (false, next),
            [Many(Class::Named(_)), ..] => (false, rest),
            _ => break,
        };
        let Some(found) = item(next) else { break };
        let run = latest.single().zip(found.single()).filter(|_| is_run);
        if is_run && run.is_none() {
            break;
        }
        set = set | run.map_or(found, |(first, last)| Set::run(first, last));
        (latest, rest, must_run) = (found, &next[1..], must_run && !is_run);
    }
    (!must_run).then_some((set, rest))
}
