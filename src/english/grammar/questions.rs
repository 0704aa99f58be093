//! The questions whose answer is no date: an age or a distance.

use super::dates::all_of;
use super::spans::date;
use super::times::is_amount;
use super::tree::{Dates, Interval, Question};
use super::{moves, skip, skip_verbs};
use crate::english::phrases::Term::{
    self, After, Ago, And, Before, Between, Dash, From, Has, HowOld, In, Is, Left, Many, Since,
    SoFar, To, Units, What,
};
use crate::english::phrases::{Class, Cue, Inside, WAS};
use crate::gregorian::Unit;

/// `age = "how old" point [point]`, with the birth as the first of them
pub fn age(terms: &[Term]) -> Option<Question> {
    terms.contains(&HowOld).then_some(())?;
    let (mut unit, mut dates, mut rest) = (Unit::Year, Vec::<Dates>::new(), terms);
    while !rest.is_empty() {
        let moved = moves::from_today(rest).map(|(it, after)| (it.into(), after));
        rest = match rest {
            _ if let Some((date, after)) = moved.or_else(|| date(rest)) => {
                dates.push(date);
                after
            }
            [In(_), named @ (Many(Class::Any) | Units(_)), after @ ..] => {
                unit = named.unit()?;
                after
            }
            [term, after @ ..] if term.is_verb() || matches!(term, HowOld | And) => after,
            _ => return None,
        };
    }
    let mut dates = dates.into_iter();
    let (from, to, is_past) = (Some(dates.next()?), dates.next(), terms.contains(&WAS));
    dates.next().is_none().then_some(Question::Age(Interval { unit, from, to, is_past }))
}

/// `distance = ["how many"] units (("until" | "since" | "ago" | "left") dates | two ends)`
pub fn distance(terms: &[Term]) -> Option<Question> {
    let (is_count, terms) = match skip(SoFar, skip_verbs(terms)) {
        [Term::Cue(Cue::Count), rest @ ..] => (true, skip(What, rest)),
        // "Which years before 2060" asks for a list of them.
        [Units(Unit::Year), ..] if matches!(terms, [Term::That | What, Units(_), ..]) => {
            return None;
        }
        terms => (false, terms),
    };
    let (unit, after_unit) = match terms {
        [unit @ (Many(Class::Any) | Units(_)), rest @ ..] => (unit.unit()?, rest),
        [Term::Times, Between, ..] if !is_count => (Unit::Day, &terms[1..]),
        _ => return None,
    };
    let (is_left, rest) = match skip_verbs(after_unit) {
        [Left, rest @ ..] => (true, rest),
        [SoFar, rest @ ..] | rest => (false, rest),
    };
    let is_perfect = after_unit.contains(&Term::Cue(Cue::Perfect));
    let is_past = is_perfect || after_unit.contains(&WAS);
    // Some distances have no word such as "until": "days left for Halloween", "how many days is
    // Christmas". But "how many years have 29 February" is a count.
    let is_date = matches!(date(skip_verbs(rest)), Some((it, [])) if it.names_a_day());
    let is_measured = is_perfect || unit == Unit::Day || after_unit.contains(&In(Inside::During));
    let is_to_date = is_date && (is_left || is_count && is_measured);
    let asks_how_far = is_count && !is_left && matches!(after_unit, [Is | WAS, ..]);
    let asks_from = is_count && matches!(after_unit, [Is, ..]) && !rest.contains(&To);
    let (from, to) = match skip_verbs(rest) {
        [Between, rest @ ..] => two_ends(rest, &[And, To, Dash])?,
        [From | Since, rest @ ..] if let Some(ends) = two_ends(rest, &[To, Dash]) => ends,
        [From | After, rest @ ..] if let Some(ends) = two_ends(rest, &[Is, WAS]) => ends,
        [Before, rest @ ..] if let Some((to, from)) = two_ends(rest, &[Is, WAS]) => (from, to),
        [From, rest @ ..] if is_count => (None, Some(end(rest)?)),
        [After, rest @ ..] if is_count && !is_left => (Some(end(rest)?), None),
        [To | Before, rest @ ..] if let Some((to, from)) = two_ends(rest, &[From]) => (from, to),
        [To | Before, rest @ ..] => (None, Some(end(rest)?)),
        [Since | Ago, rest @ ..] => (Some(end(rest)?), None),
        _ if asks_from && let Some((to, from)) = two_ends(rest, &[From]) => (from, to),
        _ if is_to_date || asks_how_far && end(rest)?.names_a_day() => {
            if is_past {
                (end(rest), None)
            } else {
                (None, end(rest))
            }
        }
        _ if is_left => {
            let period = all_of(rest).filter(|it| !it.names_a_day() && !it.names_weekdays())?;
            return Some(Question::Remainder(unit, period));
        }
        _ => return None,
    };
    Some(Question::Distance(Interval { unit, from, to, is_past }))
}

/// The dates before and after the first of the `links` that has dates on both sides.
fn two_ends(terms: &[Term], links: &[Term]) -> Option<(Option<Dates>, Option<Dates>)> {
    let mut places = (0..terms.len()).filter(|&at| links.contains(&terms[at]));
    places.find_map(|at| Some((Some(end(&terms[..at])?), Some(end(&terms[at + 1..])?))))
}

/// One end of a distance. It has no clause, as "2100 that have a Friday the 13th" does.
fn end(terms: &[Term]) -> Option<Dates> {
    let goes_on = matches!(terms, [Term::Year(_), rest @ ..] if !skip_verbs(rest).is_empty());
    let goes_on = goes_on && !is_amount(terms);
    let has_clause =
        terms.iter().any(|it| matches!(it, Term::That | Has | Term::Not | Term::SameCalendar));
    let is_one =
        |it: &Dates| !it.is_empty() && !it.is_plural && !it.says_any(&[Cue::Inclusive, Cue::Count]);
    all_of(terms).filter(|it| is_one(it) && !goes_on && !has_clause)
}
