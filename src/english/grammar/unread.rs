//! Why no rule reads some terms.

use super::dates::dates;
use super::skip;
use crate::english::phrases::Term::{
    self, Every, In, Many, Month, Number, Of, One, Ordinal, Units, Year,
};
use crate::english::phrases::{Class, Form, Phrases, Unit};
use crate::english::refusal::{INTERVALS, Refusal, WEEK_NUMBERS};
use crate::gregorian::RangeError;

/// What is known, and must not be read as something else. The number says how many terms it is.
pub fn known(terms: &[Term]) -> Option<(Cause, usize)> {
    let counts = |rest: &[Term]| {
        matches!(rest, [One(_) | Many(_) | Term::Unit(_) | Units(_) | Month(_) | Of, ..])
    };
    let is_length = |it: &[Term]| matches!(it, [Number(..), unit, ..] if unit.unit().is_some());
    Some(match terms {
        [Every, Number(..) | Year(_), Many(_) | Units(_) | Term::Unit(_), ..]
        | [Every, Ordinal(2.., _), Term::Unit(_), ..] => (Cause::NotRead(INTERVALS), 3),
        [Term::Unit(Unit::Week), Number(..) | Of, ..]
        | [Ordinal(..), Term::Unit(Unit::Week), ..]
        | [Term::Last(_), Term::Unit(Unit::Week), Of, ..] => (Cause::NotRead(WEEK_NUMBERS), 2),
        [
            One(Class::Weekend),
            Of,
            Term::Month(_) | Term::Named(_) | Term::Day(_) | Number(..) | Ordinal(..),
            ..,
        ] => (Cause::Needs("\"first\" or its like; else write \"saturday nearest to\""), 2),
        [_, _, rest @ ..] if is_length(terms) && is_length(skip(Term::And, rest)) => {
            (Cause::Other(Refusal::Together("a length has one unit, as in \"15 months\"")), 2)
        }
        [
            Number(5, _),
            Many(Class::Named(_)),
            Term::Comma | Term::And | Term::Or,
            Many(Class::Named(_)),
            ..,
        ] => (Cause::NotRead("name one weekday to have five of"), 4),
        [
            Number(..=12, _),
            One(Class::Named(_)) | Many(Class::Named(_)),
            Ordinal(..) | Number(13.., _),
            ..,
        ] => (Cause::Other(Refusal::NotTogether), 1),
        [Term::What, Units(_), Term::To, .., Term::SameCalendar] => {
            (Cause::NotRead("ask when the calendar repeats"), 3)
        }
        [Term::After, Term::Next(_)] | [Term::Before, Term::Last(_)] => {
            (Cause::NotRead("write \"the next two\" or \"the previous two\""), 2)
        }
        [In(_) | Term::Unit(Unit::Year), Number(digits, Form::Digit | Form::Digits), rest @ ..]
            if !counts(rest) =>
        {
            (Cause::Other(Refusal::ShortYear((*digits).try_into().ok()?)), 2)
        }
        _ => return None,
    })
}

pub enum Cause {
    NotRead(&'static str),
    /// What the terms need beside them.
    Needs(&'static str),
    Other(Refusal),
}

/// The refusal for the first term that no rule reads.
pub fn refusal(phrases: &Phrases) -> Refusal {
    let terms = dates(&phrases.terms).1;
    let texts = &phrases.texts[phrases.terms.len() - terms.len()..];
    let (cause, length) = known(terms).unwrap_or_else(|| (cause(terms), 1));
    let mut words = texts[..length].to_vec();
    words.dedup();
    match cause {
        Cause::NotRead(reason) => Refusal::NotRead(words.join(" "), reason),
        Cause::Needs(company) => Refusal::OutOfPlace(words.join(" "), company),
        Cause::Other(refusal) => refusal,
    }
}

fn cause(terms: &[Term]) -> Cause {
    Cause::Needs(match terms {
        [Number(..) | Year(_), ..] => return Cause::Other(Refusal::Length),
        [Ordinal(_, _), Term::Unit(Unit::Month | Unit::Year), ..] => {
            "a month of the year, as in \"of the 3rd month\""
        }
        [Ordinal(..), Term::Unit(Unit::Quarter), ..] => {
            "days to count; for a quarter, name its months"
        }
        [Ordinal(number, _), ..] => {
            return Cause::Other(Refusal::Range(number.to_string(), RangeError::Day));
        }
        [
            Term::AtLeast(_)
            | Term::AtMost(_)
            | Term::Extreme(_)
            | Term::Always
            | Term::Single
            | Term::Cycle,
            ..,
        ] => "dates that are counted in a year, as in \"the most friday the 13ths in a year\"",
        [Term::HowOld, ..] => "a date of birth, as in \"how old is someone born 22 april 1981\"",
        [Term::And | Term::Or, ..] => {
            "a list of weekdays, months or days by name; ask one thing at a time"
        }
        [Term::Not, ..] => "weekdays, months or days of the month",
        [Term::Nearest, ..] => "a weekday before it, as in \"saturday nearest to 16 june\"",
        [Term::This, ..] => "\"year\", \"month\", \"week\", a weekday, or a day and its month",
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
    })
}
