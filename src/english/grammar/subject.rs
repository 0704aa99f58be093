//! Questions on how many dates a year has: none, so many, the most, in every year, in leap years.
//!
//! The words for that may stand anywhere. They are taken out, and the rest names the dates.

use super::tree::{Dates, Days, Quantifier, Whether};
use super::whether::is_asked;
use super::{Parsed, all_of, skip};
use crate::english::phrases::Term::{
    self, A, After, Ago, Always, AtLeast, AtMost, Before, Comma, Cycle, Every, From, Has, In, Many,
    Month, Named, Not, Number, Of, One, Ordinal, Plural, Single, That, Times, Units, Year,
};
use crate::english::phrases::{Class, Cue, Extreme, Name};
use crate::gregorian::{self, Unit};

const YEAR: Term = Term::Unit(Unit::Year);
const LEAP_YEAR: Term = Named(Name::LeapYear);

/// What a question says of a year's dates: "at least two", "the most", "every year".
#[derive(Clone, Copy, PartialEq)]
enum Claim {
    /// A year has from so many to so many.
    Amount(usize, usize),
    Extreme(Extreme),
    EveryYear,
    Always,
    InAYear,
    InACycle,
}

/// A question of this kind that asks for dates, years or a count.
pub fn dates(terms: &[Term]) -> Option<Dates> {
    let (dates, claims) = subject(terms)?;
    (dates.says(Cue::Count) || !is_every(&claims)).then_some(dates)
}

/// A question of this kind that asks for a yes or a no.
pub fn whether(terms: &[Term]) -> Option<Whether> {
    let (dates, claims) = subject(terms)?;
    if is_every(&claims) {
        // A second "each year" belongs to the dates, and has been taken from them.
        let is_once = claims.iter().filter(|&&it| it == Claim::EveryYear).count() < 2;
        return is_once.then_some(Whether::Years(Quantifier::Every, dates));
    }
    // "Is the next one in a leap year" is about that date, and not about any.
    if !dates.picks.is_empty() || matches!(terms, [_, word, One(_), ..] if word.is_pick()) {
        return None;
    }
    let names_years = dates.quota.is_leap
        || claims.contains(&Claim::InAYear)
        || terms.iter().any(|it| it.unit() == Some(Unit::Year))
            && dates.which.len() + dates.of.len() > 1;
    let is_any =
        names_years || dates.says(Cue::Ever) || dates.is_timeless() && !dates.names_months();
    let dates = dates.and(Cue::Ever.into());
    Some(if is_any { Whether::Years(Quantifier::Any, dates) } else { Whether::Stretch(dates) })
}

fn is_every(claims: &[Claim]) -> bool {
    claims.contains(&Claim::EveryYear) || claims.contains(&Claim::Always)
}

/// `subject = {part | amount | "most" | "fewest" | "every year" | "in 400 years" | "leap years"}`
fn subject(terms: &[Term]) -> Option<(Dates, Vec<Claim>)> {
    let (claims, rest) = take_out(terms);
    let mut dates = in_leap_years(&rest, &claims).or_else(|| all_of(&rest))?;
    let (is_whether, is_count, is_every) =
        (is_asked(terms), dates.says(Cue::Count), is_every(&claims));
    let is_yearly = is_every || claims.contains(&Claim::InAYear) || dates.of == [Unit::Year];
    let is_had = dates.is_had || dates.says(Cue::There);
    // "Years with three Friday the 13ths" is left to the rule `so_many`.
    let is_so_many = is_had
        && !dates.quota.is_leap
        && !terms.windows(2).any(|it| matches!(it, [Number(..), Times]));
    // "How often does a year have 53 Mondays", or a leap day, counts the years that do.
    let asks_how_often = dates.number_in.is_some()
        || dates.is_yearly()
            && matches!(skip(Times, &terms[1.min(terms.len())..]), [Term::Is, A, YEAR, ..]);
    dates.is_of_cycle = claims.contains(&Claim::InACycle);

    let numbers = claims.iter().filter(|it| matches!(it, Claim::Amount(..) | Claim::Extreme(_)));
    match numbers.copied().collect::<Vec<_>>()[..] {
        [Claim::Amount(least @ 1..=3, most)]
            if least == most && is_so_many && claims.len() == 1 =>
        {
            return None;
        }
        [Claim::Amount(least, most)] if is_had || is_yearly || dates.mentions(Unit::Year) => {
            (dates.quota.least, dates.quota.most) = (least, most);
            dates.number_in = dates.quota.is_bounded().then_some(Unit::Year);
            dates.which.insert(0, Unit::Year);
        }
        [Claim::Extreme(extreme)] if !is_whether => dates.extreme = Some(extreme),
        [Claim::Extreme(_), Claim::Extreme(_)] if !is_whether => {
            dates.extreme = Some(Extreme::Both);
        }
        [] if is_count && is_yearly && asks_how_often && !is_every => {}
        // "How many in a year" has no one answer, and gets the fewest and the most.
        [] if is_count && is_yearly && dates.wanted_unit().is_none() && dates.is_timeless() => {
            dates.extreme = Some(Extreme::Both);
        }
        [] if dates.quota.is_leap || is_every && is_whether || dates.is_of_cycle && is_count => {}
        _ => return None,
    }
    // "Is the 13th always a Friday" must not pass for "does every year have one".
    let is_of_years = !dates.quota.is_leap && (is_had || dates.is_yearly());
    if !can_be_tallied(&dates) || claims.contains(&Claim::Always) && !(is_whether && is_of_years) {
        return None;
    }
    dates.which.extend(dates.extreme.filter(|_| dates.says(Cue::When)).map(|_| Unit::Year));
    Some((dates, claims))
}

/// Whether some days are named, and nothing is asked that a count for each year cannot tell.
fn can_be_tallied(dates: &Dates) -> bool {
    let has_days = !dates.days.is_empty() || !dates.moves.is_empty();
    let has_number = dates.extreme.is_some() || dates.quota.is_bounded();
    // "In a month" is read as a move from today, and a year has just one start.
    let is_one_date = dates.moves.iter().any(|it| it.anchor.is_none())
        || dates.days.iter().any(|it| matches!(it, Days::Edge(_)));
    let is_by_month = dates.mentions_or_picks(Unit::Month);
    let is_by_other = has_number && (is_by_month || dates.says(Cue::Weekday) || is_one_date);
    let has_two_times = dates.is_of_cycle && !dates.is_timeless();
    has_days && dates.each.is_empty() && !is_by_other && !has_two_times
}

/// What the terms say of a year's dates, and the other terms, with a comma in each gap.
fn take_out(mut terms: &[Term]) -> (Vec<Claim>, Vec<Term>) {
    let (mut claims, mut rest) = (Vec::new(), Vec::<Term>::new());
    while let [first, after @ ..] = terms {
        // After "next" or a month, a number is a count of dates or a day.
        let is_taken = rest.last().is_some_and(|it| it.is_pick() || matches!(it, Month(_)));
        let found = part(terms).filter(|_| !is_taken || !matches!(first, Number(..)));
        claims.extend(found.map(|(it, _)| it));
        rest.push(found.map_or(*first, |_| Comma));
        terms = found.map_or(after, |(_, after)| after);
    }
    (claims, rest)
}

fn part(terms: &[Term]) -> Parsed<'_, Claim> {
    let number = |term: &Term, more| usize::try_from(term.amount()?).ok()?.checked_add_signed(more);
    let exactly = |term| number(term, 0).map(|it| Claim::Amount(it, it));
    Some(match terms {
        [AtLeast(more), least @ (Number(..) | Year(_)), rest @ ..]
        | [least @ Number(..), AtLeast(more @ 0), rest @ ..] => {
            (Claim::Amount(number(least, *more)?, usize::MAX), rest)
        }
        [AtMost(more), most @ (Number(..) | Year(_)), rest @ ..]
        | [most @ Number(..), AtMost(more @ 0), rest @ ..] => {
            (Claim::Amount(0, number(most, *more)?), rest)
        }
        [Not, Has, ..] => (Claim::Amount(0, 0), &terms[1..]),
        [count @ Number(..=12, _), ..] if is_pair(&terms[1..]) => (exactly(count)?, &terms[1..]),
        [count @ Number(..), Times, rest @ ..] => (exactly(count)?, rest),
        [AtMost(0), rest @ ..] => (Claim::Extreme(Extreme::Most), rest),
        [AtLeast(0), rest @ ..] => (Claim::Extreme(Extreme::Fewest), rest),
        [Term::Extreme(extreme), rest @ ..] => (Claim::Extreme(*extreme), rest),
        [Always, rest @ ..] => (Claim::Always, rest),
        [Every, YEAR, rest @ ..] | [Every, Single, YEAR, rest @ ..] => (Claim::EveryYear, rest),
        [Every, LEAP_YEAR, ..] => (Claim::EveryYear, &terms[1..]),
        // In "in a year from today", the year is a length to move by.
        [_, _, YEAR, Ago | After | Before | From, ..] => return None,
        [In(_), A | Number(1, _), YEAR, rest @ ..]
        | [Single, YEAR, rest @ ..]
        | [Number(1, _), Single, YEAR, rest @ ..] => (Claim::InAYear, rest),
        [In(_) | Every, years, Units(Unit::Year), rest @ ..]
            if years.amount() == Some(gregorian::Year::CYCLE.into()) =>
        {
            (Claim::InACycle, rest)
        }
        [Number(1, _) | Every, Cycle, rest @ ..] | [Cycle, rest @ ..] => (Claim::InACycle, rest),
        _ => return None,
    })
}

/// Whether the terms begin as "Friday the 13th" does.
const fn is_pair(terms: &[Term]) -> bool {
    matches!(terms, [One(Class::Named(_)) | Many(Class::Named(_)), Ordinal(..) | Number(..), ..])
}

/// The dates, if "leap year" limits their years. Otherwise it stands for 29 February.
fn in_leap_years(terms: &[Term], claims: &[Claim]) -> Option<Dates> {
    let (before, from) = terms.split_at(terms.iter().position(|&it| it == LEAP_YEAR)?);
    let after = skip(Plural, &from[1..]);
    let follows_in = matches!(before, [.., In(_) | Of] | [.., In(_) | Of, A]);
    let year = if from.contains(&Plural) { Units(Unit::Year) } else { YEAR };
    let year: &[Term] = if follows_in { &[Comma, Of, YEAR] } else { &[year] };
    // "In the next leap year" must not turn into "in the next year".
    let is_kept = |it: &Dates| it.mentions(Unit::Year) || it.picks.iter().any(|it| it.by.is_some());
    let mut dates = all_of(&[before, year, after].concat()).filter(is_kept)?;

    let is_inside = follows_in || dates.says(Cue::Count) && before.ends_with(&[A]);
    // "Was 14 July 1988 in a leap year" asks about the year of that date.
    let is_of_one_date = is_asked(terms) && !dates.is_timeless() && !dates.names_weekdays();
    dates.quota.is_leap = is_inside && !is_of_one_date
        || claims.iter().any(|&it| it != Claim::InACycle)
        || names_other_day(&dates, matches!(after, [That | Has, _, ..]));
    (dates.quota.is_leap && !dates.days.is_empty()).then_some(dates)
}

/// Whether the dates have a day that 29 February cannot stand for, as it can for the start or end
/// of its year. After "with", that day needs no weekday.
fn names_other_day(dates: &Dates, follows_with: bool) -> bool {
    let has_edge = dates.days.iter().any(|it| matches!(it, Days::Edge(_)));
    let is_other = dates.names_a_day() && !dates.names_leap_day() && !has_edge;
    is_other && (follows_with || dates.names_weekdays() && !dates.names_the_29th())
}
