//! Questions in which every word is read, but one would have no bearing on the answer.
//!
//! The order of a question's parts means nothing to the tree, so the grammar accepts these. The
//! right answer to each would need a rule of its own, and so it is refused.

use super::grammar::tree::{Choice, Dates, Days, Question, Time, Whether};
use super::phrases::Term::{
    self, And, Every, Has, Is, Many, Month, Number, Of, One, Times, Units, Year,
};
use super::phrases::{Class, Cue, WAS};
use super::query::End;
use super::{Refusal, Result};
use crate::gregorian::Unit;

/// Whether the terms, which made these dates, lose a word.
type Loses = fn(&[Term], &Dates) -> bool;

const LOSSES: [(Loses, &str); 7] = [
    (second_question, "these are two questions; ask one at a time"),
    (
        unit_of_number,
        "a number of dates is read for a month, as in \"five sundays\", or for a year, as in \"three friday the 13ths\", and not the other way round",
    ),
    (
        both_months,
        "\"and\" between months may mean both or either; name one month, or write \"or\"",
    ),
    (
        possible,
        "the dates that are possible are not found; ask about a year, as in \"thanksgiving 2027\"",
    ),
    (length, "write a length of time as in \"6000 days after 4 may 2013\""),
    (number, "such a number of dates is not read; count them, as in \"how many fridays in 2027\""),
    (
        other_time,
        "\"time\" is not read here; ask as in \"days until 1 may\", \"previous halloween on a saturday\"",
    ),
];

pub fn check(terms: &[Term], question: &Question) -> Result<()> {
    let dates = match question {
        Question::Whether(Whether::Date(..)) => None,
        _ => question.dates(),
    };
    if dates.is_some_and(|dates| each(terms, dates)) {
        return Err(Refusal::Each);
    }
    let loss = dates.and_then(|dates| LOSSES.into_iter().find(|(loses, _)| loses(terms, dates)));
    loss.map_or(Ok(()), |(_, advice)| Err(Refusal::Together(advice)))
}

/// "When is Thanksgiving and how many days is it before Christmas".
fn second_question(terms: &[Term], _: &Dates) -> bool {
    let opens = |it: &[Term]| {
        matches!(
            it,
            [And, Term::Cue(Cue::Count), ..]
                | [And, Is | WAS | Term::Cue(Cue::Future), Term::Cue(Cue::It), ..]
        )
    };
    let first = terms.iter().position(|it| it.asks()).unwrap_or(terms.len());
    (first..terms.len()).any(|at| opens(&terms[at..]))
}

/// "How many Fridays in each month", "the first Friday the 13th in each year".
fn each(terms: &[Term], dates: &Dates) -> bool {
    let is_one_a_year = dates.is_counted() || dates.is_yearly();
    let is_at_end = |it: &Choice| matches!(it.end, End::First | End::Last) && !is_one_a_year;
    let is_picked = dates.picks.iter().any(|it| it.by.is_some() || is_at_end(it));
    // "The 15th of each month" and "Christmas each year" only say how often a date returns.
    let is_monthly =
        dates.each.contains(&Unit::Month) || dates.is_every && dates.of.contains(&Unit::Month);
    let is_by_period = is_monthly && !dates.names_a_day()
        || dates.each.contains(&Unit::Year) && !(dates.is_yearly() && dates.names_a_day());
    let is_of_others = terms.ends_with(&[Every])
        || terms.windows(2).any(|it| matches!(it, [Every, Of | Month(_) | One(Class::Weekday)]));
    let is_count = dates.says(Cue::Count) && dates.extreme.is_none();
    is_count && (is_by_period || is_of_others) || is_picked && !dates.each.is_empty()
}

/// "Can a month have two Friday the 13ths", "can a year have five Sundays".
fn unit_of_number(_: &[Term], dates: &Dates) -> bool {
    let names = |unit| dates.mentions_or_picks(unit);
    match dates.number_in {
        _ if dates.month().is_some() => false,
        Some(Unit::Year) => names(Unit::Month),
        Some(_) => {
            names(Unit::Year)
                && !names(Unit::Month)
                && !dates.says(Cue::Count)
                && dates.days.len() == 1
        }
        None => false,
    }
}

/// "Which years have a Friday the 13th in January and October".
fn both_months(terms: &[Term], dates: &Dates) -> bool {
    let is_listed = terms.windows(2).any(|it| matches!(it, [Month(_), And]));
    is_listed
        && dates.says(Cue::Both)
        && dates.wanted_unit() == Some(Unit::Year)
        && dates.quota.least == 1
        && dates.number_in.is_none()
}

/// "The latest possible date for Black Friday", "what dates can Thanksgiving fall on".
fn possible(_: &[Term], dates: &Dates) -> bool {
    let is_latest = dates.picks.iter().any(|it| matches!(it.end, End::Previous | End::Last))
        && !dates.says_any(&[Cue::Past, Cue::Perfect]);
    let asks_which = dates.says_any(&[Cue::Date, Cue::Weekday])
        && dates.is_timeless()
        && dates.is_yearly()
        && !dates.names_weekdays();
    dates.says(Cue::Ever) && dates.extreme.is_none() && (is_latest || asks_which)
}

/// "When will we have been married 6000 days", where 6000 would be a year.
fn length(terms: &[Term], dates: &Dates) -> bool {
    (0..terms.len()).any(|at| match terms[at..] {
        [Month(_), ..] => false,
        [_, Year(year), Many(Class::Any) | Units(_), ref rest @ ..] => {
            rest.iter().all(|it| it.is_verb()) && dates.times.contains(&Time::Year(year))
        }
        _ => false,
    })
}

/// "Are there 523 Fridays" and "which weekdays come five times", whose numbers would name dates.
fn number(terms: &[Term], dates: &Dates) -> bool {
    let is_numbered = |it: &[Term]| {
        matches!(it, [Term::Cue(Cue::There) | Has, Number(..) | Year(_), One(_) | Many(_)])
    };
    let is_times = |it: &[Term]| match *it {
        [One(Class::Named(_)) | Month(_), ..] => false,
        [_, Number(times, form), Times] => dates.has(&Days::Number(times, form)),
        _ => false,
    };
    dates.number_in.is_none()
        && dates.moves.is_empty()
        && (terms[1.min(terms.len())..].windows(3).any(is_numbered)
            || terms.windows(3).any(is_times))
}

/// "Halloween 2020 was a Saturday, when was the time before that", which would be the day before.
fn other_time(terms: &[Term], dates: &Dates) -> bool {
    terms.contains(&Times)
        && dates.days.is_empty()
        && dates.moves.is_empty()
        && !dates.spans.is_empty()
}
