//! Questions on how many dates a year has: none, so many, the most, in every year, in leap years.
//!
//! The words for that may stand anywhere. They are taken out, and the rest names the dates.

use super::questions::is_yes_or_no;
use super::tree::{Dates, Days, Question};
use super::{all_of, picks};
use crate::english::phrases::Term::{
    self, A, After, Ago, Always, AtLeast, AtMost, Before, Comma, Cycle, Every, From, Has, In, Many,
    Month, Named, Not, Number, Of, One, Ordinal, Plural, Single, That, Times, Units, Year,
};
use crate::english::phrases::{Class, Cue, Extreme, Name, Unit};
use crate::gregorian::Month::February;
use crate::gregorian::{self, Day};

const YEAR: Term = Term::Unit(Unit::Year);
const LEAP_YEAR: Term = Named(Name::LeapYear);

/// What is said of a year's dates.
#[derive(Clone, Copy, PartialEq)]
enum Said {
    /// The least and the most.
    Amount(usize, usize),
    Extreme(Extreme),
    EveryYear,
    Always,
    InAYear,
    InOneYear,
    InACycle,
}

/// `subject = {part | amount | "most" | "fewest" | "every year" | "in 400 years" | "leap years"}`
pub fn question(terms: &[Term]) -> Option<Question> {
    let (said, rest) = take_out(terms);
    let mut dates = in_leap_years(&rest, &said).or_else(|| all_of(&rest))?;
    let (is_whether, is_count) = (is_yes_or_no(terms, &dates), dates.says(Cue::Count));
    let says = |any: &[Said]| any.iter().any(|it| said.contains(it));
    let is_every = says(&[Said::EveryYear, Said::Always]);
    let is_yearly = is_every || says(&[Said::InAYear, Said::InOneYear]) || dates.of == [Unit::Year];
    let is_had = dates.is_had || dates.says(Cue::There);
    dates.is_of_cycle = says(&[Said::InACycle]);

    let numbers = said.iter().filter(|it| matches!(it, Said::Amount(..) | Said::Extreme(_)));
    match numbers.copied().collect::<Vec<_>>()[..] {
        // "Years with three Friday the 13ths" is read by the rule `so_many`.
        [Said::Amount(least @ 1..=3, most)]
            if least == most
                && is_had
                && !dates.quota.is_leap
                && said.len() == 1
                && !terms.windows(2).any(|it| matches!(it, [Number(..), Times])) =>
        {
            return None;
        }
        [Said::Amount(least, most)] if is_had || is_yearly || dates.mentions(Unit::Year) => {
            (dates.quota.least, dates.quota.most) = (least, most);
            dates.which.insert(0, Unit::Year);
        }
        [Said::Extreme(extreme)] if !is_whether => dates.extreme = Some(extreme),
        [Said::Extreme(_), Said::Extreme(_)] if !is_whether => dates.extreme = Some(Extreme::Both),
        [] if is_count && is_yearly && dates.wanted_unit().is_none() && dates.is_timeless() => {
            dates.extreme = Some(Extreme::Both);
        }
        [] if dates.quota.is_leap || is_every && is_whether || dates.is_of_cycle && is_count => {}
        _ => return None,
    }
    let is_counted = dates.extreme.is_some() || dates.quota.is_bounded();
    let is_by_month_or_weekday =
        is_counted && (dates.mentions(Unit::Month) || dates.says(Cue::Weekday));
    // "Is the 13th always a Friday" must not pass for "does every year have one".
    let is_once_a_year = dates.month().is_some() || dates.names_by_name();
    let is_always_clear = is_whether && !dates.quota.is_leap && (is_had || is_once_a_year);
    if is_by_month_or_weekday
        || dates.days.is_empty() && dates.moves.is_empty()
        || !dates.each.is_empty()
        || is_every && !is_whether && !is_count
        || says(&[Said::Always]) && !is_always_clear
        || dates.is_of_cycle && !dates.is_timeless()
    {
        return None;
    }
    dates.which.extend(dates.extreme.filter(|_| dates.says(Cue::When)).map(|_| Unit::Year));
    Some(match (is_whether, is_every) {
        (true, true) => Question::EveryYear(dates),
        (true, false) => Question::Whether(dates.and(Cue::Ever.into())),
        (false, _) => Question::Dates(dates),
    })
}

/// What the terms say of a year's dates, and the other terms, with a comma in each gap.
fn take_out(mut terms: &[Term]) -> (Vec<Said>, Vec<Term>) {
    let (mut said, mut rest) = (Vec::new(), Vec::new());
    while let [first, after_first @ ..] = terms {
        // After "next" or a month, a number is a count of dates or a day.
        let is_taken =
            rest.last().is_some_and(|&it| picks::end(it).is_some() || matches!(it, Month(_)));
        let (found, after) =
            part(terms).filter(|_| !is_taken || !matches!(first, Number(..))).unzip();
        said.extend(found);
        rest.push(if found.is_some() { Comma } else { *first });
        terms = after.unwrap_or(after_first);
    }
    (said, rest)
}

fn part(terms: &[Term]) -> Option<(Said, &[Term])> {
    let number = |term: &Term, more| usize::try_from(term.amount()?).ok()?.checked_add_signed(more);
    let exactly = |term| number(term, 0).map(|it| Said::Amount(it, it));
    Some(match terms {
        [AtLeast(more), least @ (Number(..) | Year(_)), rest @ ..]
        | [least @ Number(..), AtLeast(more @ 0), rest @ ..] => {
            (Said::Amount(number(least, *more)?, usize::MAX), rest)
        }
        [AtMost(more), most @ (Number(..) | Year(_)), rest @ ..]
        | [most @ Number(..), AtMost(more @ 0), rest @ ..] => {
            (Said::Amount(0, number(most, *more)?), rest)
        }
        [Not, Has, ..] => (Said::Amount(0, 0), &terms[1..]),
        [
            count @ Number(..=12, _),
            One(Class::Named(_)) | Many(Class::Named(_)),
            Ordinal(..) | Number(..),
            ..,
        ] => (exactly(count)?, &terms[1..]),
        [count @ Number(..), Times, rest @ ..] => (exactly(count)?, rest),
        [AtMost(0), rest @ ..] => (Said::Extreme(Extreme::Most), rest),
        [AtLeast(0), rest @ ..] => (Said::Extreme(Extreme::Fewest), rest),
        [Term::Extreme(extreme), rest @ ..] => (Said::Extreme(*extreme), rest),
        [Always, rest @ ..] => (Said::Always, rest),
        [Every, YEAR, rest @ ..] | [Every, Single, YEAR, rest @ ..] => (Said::EveryYear, rest),
        [Every, LEAP_YEAR, ..] => (Said::EveryYear, &terms[1..]),
        // Before these words, a year is a length to move by.
        [_, _, YEAR, Ago | After | Before | From, ..] => return None,
        [In(_), A, YEAR, rest @ ..] => (Said::InAYear, rest),
        [In(_), Number(1, _), YEAR, rest @ ..]
        | [Single, YEAR, rest @ ..]
        | [Number(1, _), Single, YEAR, rest @ ..] => (Said::InOneYear, rest),
        [In(_) | Every, Year(years), Units(Unit::Year), rest @ ..]
            if years.get() == gregorian::Year::CYCLE.into() =>
        {
            (Said::InACycle, rest)
        }
        [Number(1, _) | Every, Cycle, rest @ ..] | [Cycle, rest @ ..] => (Said::InACycle, rest),
        _ => return None,
    })
}

/// The dates, if "leap year" limits their years. By itself a leap year is found by its 29 February,
/// and so is one that starts or ends on a weekday.
fn in_leap_years(terms: &[Term], said: &[Said]) -> Option<Dates> {
    let (before, from) = terms.split_at(terms.iter().position(|&it| it == LEAP_YEAR)?);
    let after = super::skip(Plural, &from[1..]);
    let is_inside = matches!(before, [.., In(_) | Of] | [.., In(_) | Of, A]);
    let year = if from.contains(&Plural) { Units(Unit::Year) } else { YEAR };
    let year: &[Term] = if is_inside { &[Comma, Of, YEAR] } else { &[year] };
    let mut dates = all_of(&[before, year, after].concat())?;
    let has_29th = dates.has(&Days::OfMonth(Day(29).into()))
        || dates.days.iter().any(|it| matches!(it, Days::Number(29, _)));
    let is_leap_day = has_29th && dates.month() == Some(February)
        || dates.has(&Days::Named(Name::Fixed(February, Day(29))));
    let is_of_other_day = dates.names_a_day()
        && !is_leap_day
        && !dates.days.iter().any(|it| matches!(it, Days::Edge(_)))
        && (matches!(after, [That | Has, _, ..]) || dates.names_weekdays() && !has_29th);
    let is_inside = is_inside || dates.says(Cue::Count) && before.ends_with(&[A]);
    // "Was 14 July 1988 in a leap year" asks about the year of that date.
    let is_of_one_date =
        is_yes_or_no(terms, &dates) && !dates.is_timeless() && !dates.names_weekdays();
    dates.quota.is_leap = is_of_other_day
        || said.iter().any(|&it| it != Said::InACycle)
        || is_inside && !is_of_one_date;
    (dates.quota.is_leap && !dates.days.is_empty()).then_some(dates)
}
