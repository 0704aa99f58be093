//! Phrases in which a number counts weekdays, and so is no day of the month.

use super::{
    Refusal, Which,
    term::{Findings, Term},
    token::Token::{self, Mark, Ordinal, Word},
    vocabulary,
};
use crate::gregorian::{Date, Day, Weekday};

/// "Third Friday", "last Friday" and "second to last Friday".
pub(super) fn nth<'t>(
    tokens: &'t [Token],
    _: Date,
    findings: &mut Findings,
) -> Option<&'t [Token]> {
    let is = |token: &Token, word| token.word() == Some(word);
    if let [Ordinal(_), Word(weekday), of, Token::Number(year), ..] = tokens
        && is(of, "of")
        && year.is_year()
        && vocabulary::weekday(weekday).is_some()
    {
        findings.refuse(Refusal::OutOfPlace("of".into(), "a month, after an nth weekday"));
    }
    let (which, rest) = match tokens {
        [last, rest @ ..] if is(last, "last") => (Which::NthLast(1), rest),
        [nth, last, rest @ ..] if is(last, "last") => (Which::NthLast(nth.small_ordinal()?), rest),
        [nth, link, last, rest @ ..]
            if is(last, "last") && (is(link, "to") || *link == Mark('-')) =>
        {
            (Which::NthLast(nth.small_ordinal()?), rest)
        }
        [nth, rest @ ..] => (Which::Nth(nth.small_ordinal()?), rest),
        [] => return None,
    };
    let weekday = vocabulary::weekday(rest.first()?.word()?)?;
    if let (Which::Nth(day), Some(&Term::Month(month))) = (which, findings.terms.last()) {
        findings.terms.push(Term::Day(Day(day)));
        findings.notes.push(format!(
            "this is read as {day} {month}; for the {which} {weekday} of the month, write: \
             {which} {weekday} of {month}"
        ));
    } else {
        findings.terms.push(Term::Nth(which));
    }
    Some(rest)
}

/// "Five Sundays", which a month has if it has a fifth, and other numbers before a plural.
pub(super) fn so_many<'t>(
    tokens: &'t [Token],
    _: Date,
    findings: &mut Findings,
) -> Option<&'t [Token]> {
    let [number, Word(plural), rest @ ..] = tokens else { return None };
    let day = number.cardinal().filter(|_| plural.ends_with("days") || plural == "weekends")?;
    match (day.get(), vocabulary::weekday(plural)) {
        (5, None) if plural == "weekends" => {
            findings.terms.extend([Term::Day(Day(31)), Term::Weekday(Weekday::Sunday)]);
            findings.notes.push(
                "five weekends is read as five Fridays, Saturdays and Sundays, which end on a \
                 Sunday the 31st"
                    .into(),
            );
            return Some(rest);
        }
        (_, None) => return None,
        _ if is_picking(findings) => findings.refuse(Refusal::Several),
        (5, Some(_)) => findings.terms.extend([Term::Nth(Which::Nth(5)), Term::Monthly]),
        (number, Some(weekday)) => {
            findings.terms.push(Term::Day(day));
            let other = if number < 5 {
                format!("; for the {0} {weekday} of a month, write: {0} {weekday}", day.ordinal())
            } else {
                String::new()
            };
            findings.notes.push(format!("this is read as {weekday} the {}{other}", day.ordinal()));
        }
    }
    tokens.get(1..)
}

/// "Three Friday the 13ths", which asks for years and not for dates.
pub(super) fn how_many<'t>(
    tokens: &'t [Token],
    _: Date,
    findings: &mut Findings,
) -> Option<&'t [Token]> {
    let ([times, Word(weekday), Ordinal(_), ..] | [times, Word(weekday), Word(_), Ordinal(_), ..]) =
        tokens
    else {
        return None;
    };
    let times = times
        .cardinal()
        .filter(|times| times.get() <= 3 && vocabulary::weekday(weekday).is_some())?;
    findings.refuse(if is_picking(findings) {
        Refusal::Several
    } else {
        Refusal::HowMany(times.get())
    });
    tokens.get(1..)
}

fn is_picking(findings: &Findings) -> bool {
    matches!(findings.terms.last(), Some(Term::Pick(_)))
}
