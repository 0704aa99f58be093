//! Why no rule reads some terms.

use super::dates::dates;
use super::tree::Step;
use super::{moves, skip, skip_verbs, skip_while, whether};
use crate::english::Refusal;
use crate::english::phrases::Term::{
    self, A, After, Always, And, AtLeast, AtMost, Before, Comma, Cycle, Dash, Day, Every, Extreme,
    In, Last, Many, Month, Named, Next, Number, Of, One, Or, Ordinal, SameCalendar, Single, This,
    To, Units, What, Year,
};
use crate::english::phrases::{Class, Form, Inside, Phrases};
use crate::english::refusal::{INTERVALS, WEEK_NUMBERS, WEEKS_OF_YEARS};
use crate::gregorian::{RangeError, Unit};

/// The refusal if the terms begin with a wording that the rules would misread, such as "every 3
/// weeks" or "week 12". `words(n)` gives the text of the first `n` terms, for the message to quote.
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
    let has_two_lengths = match moves::length(terms) {
        Some((Step::Length(..), [And, rest @ ..])) => {
            matches!(moves::length(rest), Some((step, _)) if matches!(step, Step::Length(..)) || rest[0] != A)
        }
        Some((Step::Length(..), rest)) if terms[0] != A => {
            matches!(skip(Comma, rest), [Number(..), unit, ..] if unit.unit().is_some())
        }
        _ => false,
    };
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
        _ if has_two_lengths => Refusal::Together("a length has one unit, as in \"15 months\""),
        [
            Number(5 | 32.., _),
            Many(Class::Named(_)),
            Comma | And | Or,
            Many(Class::Named(_)),
            ..,
        ] => not_read(4, "name one weekday to have so many of"),
        [Number(..=12, _), One(day) | Many(day), Ordinal(..) | Number(13.., _), ..]
            if matches!(day, Class::Named(_)) =>
        {
            Refusal::NotTogether
        }
        [In(Inside::Over)] | [In(Inside::Over), Comma | Number(..) | In(_), ..] => {
            Refusal::OutOfPlace(words(1), "a length of time, as in \"over the next 10 years\"")
        }
        [Last(_), Number(..), Units(_), Of, Month(_) | Year(_), ..] => {
            not_read(4, "name the first and the last date")
        }
        [What, One(Class::Named(_)), Of, Term::Unit(_), ..] => {
            not_read(2, "ask the other way round, as in \"4th thursday of september\"")
        }
        [In(_), Units(_)] => not_read(2, "name the unit first, as in \"months until christmas\""),
        [What, Units(_), To, .., SameCalendar] => not_read(3, "ask when the calendar repeats"),
        [After, Next(_)] | [Before, Last(_)] => {
            not_read(2, "give the length, as in \"a week after next monday\"")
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
        [Number(52 | 53, _), rest @ ..]
            if skip(Dash, rest).first().and_then(|it| it.unit()) == Some(Unit::Week) =>
        {
            Refusal::NotRead(words(2), WEEKS_OF_YEARS)
        }
        [Units(Unit::Week), rest @ ..]
            if matches!(skip_verbs(rest), [Year(_), ..] | [.., Term::Unit(Unit::Year)])
                && !rest.contains(&To) =>
        {
            Refusal::NotRead(words(1), WEEKS_OF_YEARS)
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
        [Term::Not, ..] => {
            "one list of weekdays, months or days to leave out, as in \"except sundays\""
        }
        [Term::Nearest, ..] => "a weekday before it, as in \"saturday nearest to 16 june\"",
        [This, ..] => "\"year\", \"month\", \"week\", a weekday, or a day and its month",
        [Term::Add(_), ..] => {
            "one length and a date, as in \"add 30 days to 1 may\" or \"subtract 2 weeks from today\""
        }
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
        [Term::Unit(_) | Term::Ago | Term::Later, ..] => {
            "a length of time and its direction, as in \"3 weeks ago\" or \"a week after tuesday\""
        }
        _ => "whole years or a date right after it, as in \"from 2020 to 2030\"",
    }
}
