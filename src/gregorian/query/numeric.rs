//! Dates and pairs written in numbers.

use super::{
    Query, QueryError, Refusal,
    error::unambiguous,
    term::{Findings, Term},
    token::{
        Number,
        Token::{self, Mark, Number as Num, Word},
    },
    vocabulary,
};
use crate::gregorian::Date;

/// Numbers that marks or words hold together.
pub(super) fn phrase<'t>(
    tokens: &'t [Token],
    _: Date,
    findings: &mut Findings,
) -> Option<&'t [Token]> {
    Some(match tokens {
        [Num(a), Mark(mark @ ('-' | '/' | '.')), Num(b), Mark(again), Num(c), rest @ ..]
            if mark == again =>
        {
            date([a, b, c], findings);
            rest
        }
        [Num(a), Mark('/' | '.'), Num(b), rest @ ..] if !a.is_year() && !b.is_year() => {
            day_and_month(a, b, None, findings);
            findings.notes.push(format!(
                "{a} and {b} are read as a day and a month; for a year, write four digits"
            ));
            rest
        }
        [Word(m), Mark('('), inside @ ..] if m == "m" => {
            let [Num(day), Mark(','), Num(weekday), Mark(')'), rest @ ..] = inside else {
                findings.refuse(Refusal::Notation);
                return Some(inside);
            };
            findings.try_push(day.day().map(Term::Day));
            findings.try_push(weekday.weekday().map(Term::Weekday));
            rest
        }
        [Num(number), Word(unit), rest @ ..] => {
            findings.try_push(match unit.as_str() {
                "年" | "년" => number.year().map(Term::Year),
                "月" | "월" => number.month().map(Term::Month),
                "日" | "일" | "号" => number.day().map(Term::Day),
                "days" | "weeks" | "months" | "years" => Err(Refusal::Span),
                _ => return None,
            });
            rest
        }
        [Word(tens), Mark('-'), Word(units), rest @ ..] | [Word(tens), Word(units), rest @ ..] => {
            let number = vocabulary::compound_number(tens, units)?;
            findings.try_push(Number::from(number).day().map(Term::Day));
            rest
        }
        _ => return None,
    })
}

/// Year first is year, month, day. With the year last, only one order of the others may be a date.
fn date(numbers: [&Number; 3], findings: &mut Findings) {
    let [first, second, third] = numbers;
    if first.is_year() {
        findings.try_push(first.year().map(Term::Year));
        findings.try_push(second.month().map(Term::Month));
        findings.try_push(third.day().map(Term::Day));
    } else {
        findings.try_push(third.year().map(Term::Year));
        day_and_month(first, second, Some(third), findings);
    }
}

fn day_and_month(first: &Number, second: &Number, year: Option<&Number>, findings: &mut Findings) {
    if let (Ok(one), Ok(other)) = (first.month(), second.month())
        && one != other
    {
        findings.refuse(Refusal::AmbiguousDate(one, other, year.and_then(|it| it.year().ok())));
    }
    let (day, month) = if second.month().is_ok() { (first, second) } else { (second, first) };
    findings.try_push(month.month().map(Term::Month));
    findings.try_push(day.day().map(Term::Day));
}

/// The reading as a date of `20260213`, `2026 2 13` or `13 2 2026`.
pub(super) fn bare_date(tokens: &[Token]) -> Option<Findings> {
    let tokens: Vec<&Token> = tokens.iter().filter(|&token| *token != Mark(',')).collect();
    let mut findings = Findings::default();
    match tokens[..] {
        [Num(number)] => findings.push_date(number.compact_date()?),
        [Num(first), Num(second), Num(third)]
            if !second.is_year() && first.is_year() != third.is_year() =>
        {
            date([first, second, third], &mut findings);
        }
        _ => return None,
    }
    Some(findings)
}

/// The note for three bare numbers that were read as a day, a weekday and a year.
pub(super) fn other_reading(query: Query, as_date: Result<Query, QueryError>) -> Option<String> {
    let (pair, year) = (query.pair()?, query.year()?);
    let dates = match as_date.map_err(QueryError::into_refusal) {
        Ok(other) => other.date()?.to_string(),
        Err(Refusal::AmbiguousDate(one, other, _)) => unambiguous(one, other, Some(year)),
        Err(_) => return None,
    };
    Some(format!(
        "this is read as {pair}, {}, in {year}; for the date, write: {dates}",
        pair.notation()
    ))
}
