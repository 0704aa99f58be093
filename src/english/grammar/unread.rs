//! Why no rule reads some terms.

use super::dates::dates;
use super::{skip, skip_while, whether};
use crate::english::Refusal;
use crate::english::phrases::Term::{
    self, After, Always, And, AtLeast, AtMost, Before, Comma, Cycle, Day, Every, Extreme, In, Last,
    Many, Month, Named, Next, Number, Of, One, Or, Ordinal, SameCalendar, Single, This, To, Units,
    What, Year,
};
use crate::english::phrases::{Class, Form, Inside, Phrases};
use crate::english::refusal::{INTERVALS, WEEK_NUMBERS};
use crate::gregorian::{RangeError, Unit};

/// The refusal for terms that are known, and must not be read as something else. `words` gives what
/// was typed for so many of them.
pub fn known(terms: &[Term], words: impl Fn(usize) -> String) -> Option<Refusal> {
    let not_read = |length, reason| Refusal::NotRead(words(length), reason);
    let counts = |rest: &[Term]| {
        // In "in 30, 60 and 90 days", the unit follows the last number.
        let rest = if matches!(rest, [Comma | And, Number(..), ..]) {
            skip_while(rest, |it| matches!(it, Comma | And | Number(..)))
        } else {
            rest
        };
        matches!(rest, [One(_) | Many(_) | Term::Unit(_) | Units(_) | Month(_) | Of, ..])
    };
    let is_length = |it: &[Term]| matches!(it, [Number(..), unit, ..] if unit.unit().is_some());
    Some(match terms {
        [Every, Number(..) | Year(_), Many(_) | Units(_) | Term::Unit(_), ..]
        | [Every, Ordinal(2.., _), Term::Unit(_), ..] => not_read(3, INTERVALS),
        [Term::Unit(Unit::Week), Number(..) | Of, ..]
        | [Ordinal(..), Term::Unit(Unit::Week), ..]
        | [Last(_), Term::Unit(Unit::Week), Of, ..] => not_read(2, WEEK_NUMBERS),
        [One(Class::Weekend), Of, Month(_) | Named(_) | Day(_) | Number(..) | Ordinal(..), ..] => {
            Refusal::OutOfPlace(
                words(2),
                "\"first\" or its like; else write \"saturday nearest to\"",
            )
        }
        [_, _, rest @ ..] if is_length(terms) && is_length(skip(And, rest)) => {
            Refusal::Together("a length has one unit, as in \"15 months\"")
        }
        [Number(5, _), Many(Class::Named(_)), Comma | And | Or, Many(Class::Named(_)), ..] => {
            not_read(4, "name one weekday to have five of")
        }
        [Number(..=12, _), One(day) | Many(day), Ordinal(..) | Number(13.., _), ..]
            if matches!(day, Class::Named(_)) =>
        {
            Refusal::NotTogether
        }
        [In(Inside::Over)] | [In(Inside::Over), Comma | Number(..) | This | In(_), ..] => {
            Refusal::OutOfPlace(words(1), "a length of time, as in \"over the next 10 years\"")
        }
        [Last(_), Number(..), Units(_), Of, Month(_) | Year(_), ..] => {
            not_read(4, "name the first and the last date")
        }
        [In(_), Units(_)] => not_read(2, "name the unit first, as in \"months until christmas\""),
        [What, Units(_), To, .., SameCalendar] => not_read(3, "ask when the calendar repeats"),
        [After, Next(_)] | [Before, Last(_)] => {
            not_read(2, "write \"the next two\" or \"the previous two\"")
        }
        [In(_) | Term::Unit(Unit::Year), Number(digits, Form::Digit | Form::Digits), rest @ ..]
            if !counts(rest) =>
        {
            Refusal::ShortYear((*digits).try_into().ok()?)
        }
        _ => return None,
    })
}

/// The refusal for the first term that no rule reads.
pub fn refusal(phrases: &Phrases) -> Refusal {
    let terms = dates(&phrases.terms).1;
    let words = |length| {
        let mut words = phrases.texts[phrases.terms.len() - terms.len()..][..length].to_vec();
        words.dedup();
        words.join(" ")
    };
    known(terms, words).unwrap_or_else(|| match terms {
        [] => Refusal::NoYesOrNo,
        [AtLeast(_) | AtMost(_) | Extreme(_) | Always | And | Or, ..]
            if whether::is_asked(&phrases.terms) =>
        {
            Refusal::NoYesOrNo
        }
        [Number(..) | Year(_), ..] => Refusal::Length,
        [Ordinal(number, _), rest @ ..]
            if !matches!(rest, [Term::Unit(Unit::Month | Unit::Quarter | Unit::Year), ..]) =>
        {
            Refusal::Range(number.to_string(), RangeError::Day)
        }
        _ => Refusal::OutOfPlace(words(1), company(terms)),
    })
}

/// What the first term needs beside it to be read.
fn company(terms: &[Term]) -> &'static str {
    match terms {
        [Ordinal(..), Term::Unit(Unit::Quarter), ..] => {
            "days to count; for a quarter, name its months"
        }
        [Ordinal(..), ..] => "a month of the year, as in \"of the 3rd month\"",
        [AtLeast(_) | AtMost(_) | Extreme(_) | Always | Single | Cycle, ..] => {
            "dates that are counted in a year, as in \"the most friday the 13ths in a year\""
        }
        [Term::HowOld, ..] => "a date of birth, as in \"how old is someone born 22 april 1981\"",
        [And | Or, ..] => "a list of weekdays, months or days by name; ask one thing at a time",
        [Term::Not, ..] => "weekdays, months or days of the month",
        [Term::Nearest, ..] => "a weekday before it, as in \"saturday nearest to 16 june\"",
        [This, ..] => "\"year\", \"month\", \"week\", a weekday, or a day and its month",
        [Term::Sign(_), ..] => "a date and a length of time, as in \"2027-01-15 + 30 days\"",
        [Term::Unit(Unit::Quarter), ..] => {
            "the first or last of some days, as in \"last friday of each quarter\""
        }
        [Term::Unit(Unit::Century | Unit::Decade), ..] => {
            "\"this\", \"next\" or a number, as in \"21st century\""
        }
        [Units(_), ..] => {
            "a number or a distance, as in \"3 weeks ago\" or \"weeks until christmas\""
        }
        [Term::Unit(_) | Term::Ago | Term::Later, ..] => "a number, as in \"3 weeks ago\"",
        _ => "whole years or a date right after it, as in \"from 2020 to 2030\"",
    }
}
