//! "Next", "previous", "first" and "last": which of the dates are wanted.

use super::tree::{Choice, Count, Dates};
use super::{Parsed, days, skip, skip_links};
use crate::english::phrases::Term::{
    self, Birthday, First, Has, Last, Many, Named, Next, Number, Of, One, Ordinal, Plural,
    Previous, That, Times, What, Year,
};
use crate::english::phrases::{Article, Class, Form};
use crate::english::query::End;
use crate::gregorian::Unit;

/// The largest count that needs no comma. A larger number after "last" is more likely a year.
const MOST_UNGROUPED: u32 = 1000;

/// `pick = ("next" | "previous" | "first" | "last") [number] ["times"]`
pub fn pick(terms: &[Term]) -> Parsed<'_, Dates> {
    let (word, after) = terms.split_first()?;
    let end = word.end()?;
    let is_counted =
        |rest: &[Term]| matches!(rest, [Many(_) | Times | Birthday, ..] | [Named(_), Plural, ..]);
    let is_day = *word == Ordinal(1, Form::Digits);
    let (count, rest) = match after {
        // "Next 13 5" is a day and a weekday.
        [Number(..), Number(..)] => (None, after),
        // "May 1st 01" is a date with a short year.
        [Number(..), rest @ ..] if is_day && skip_links(rest).is_empty() => (None, after),
        [Number(count @ 1.., form), rest @ ..] if *word != First => {
            let is_sure = is_counted(rest) || *form == Form::Words || *count > 31;
            let or_day = Count::OrDay(*count, rest.is_empty());
            (Some(if is_sure { Count::Of(*count) } else { or_day }), rest)
        }
        [Year(count), rest @ ..]
            if (1..=MOST_UNGROUPED).contains(&count.get())
                && (is_counted(rest) || !matches!(word, Ordinal(..)))
                || end == End::Next && count.get() > 0 && is_counted(rest) =>
        {
            (Some(Count::Of(count.get())), rest)
        }
        _ => (None, after),
    };
    // By itself, "first" is a day of the month.
    let picks_first = count.is_some() || matches!(rest, [Term::Day(_) | Named(_) | Birthday, ..]);
    if matches!(word, Ordinal(..)) && !picks_first {
        return None;
    }
    let pick = Dates::from(Choice { end, count: count.unwrap_or(Count::Of(1)), by: None });
    Some(match rest {
        [One(Class::Weekday), rest @ ..] => (pick.and(days::class(Class::Working)), rest),
        [Number(1, Form::Words)] => (pick, &[]),
        _ => (pick, skip(Times, rest)),
    })
}

/// `by period = ("the next" | "the last" | "first") [number] ("month" | "year") ["that"]`
///
/// With no "the", it must open the question, since "Fridays next month that" picks no month.
pub fn by_period(terms: &[Term], is_opening: bool) -> Parsed<'_, Dates> {
    let (word, after) = terms.split_first()?;
    let (count, unit, rest) = match after {
        [unit @ (Term::Unit(_) | Term::Units(_)), rest @ ..] => (1, unit, rest),
        [count @ (Number(..) | Year(_)), unit, rest @ ..] => (count.amount()?, unit, rest),
        _ => return None,
    };
    let unit = unit.unit().filter(|it| matches!(it, Unit::Month | Unit::Year))?;
    let has_the = matches!(word, Next(Article::The) | Previous(Article::The) | Last(Article::The));
    let is_subject = match rest {
        _ if skip_links(rest).is_empty() => false,
        [Of, ..] => false,
        [That, ..] | [What, Has | Term::Is | Term::Edge(_), ..] if is_opening => true,
        _ => has_the || matches!(word, Ordinal(..)),
    };
    let count = Count::Of(count.try_into().ok().filter(|&it| it > 0)?);
    is_subject.then_some((Choice { end: word.end()?, count, by: Some(unit) }.into(), rest))
}
