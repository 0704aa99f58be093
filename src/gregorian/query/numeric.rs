//! Dates written in numbers alone.

use super::{
    Query, QueryError, Refusal,
    term::{Findings, Term},
    token::{Number, Token},
};
use crate::gregorian::{Date, Day};

/// Year first is year, month, day. With the year last, only one order of the others may be a date.
pub(super) fn date(numbers: [&Number; 3], findings: &mut Findings) {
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

pub(super) fn day_and_month(
    first: &Number,
    second: &Number,
    year: Option<&Number>,
    findings: &mut Findings,
) {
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
    let tokens: Vec<&Token> = tokens.iter().filter(|&token| *token != Token::Mark(',')).collect();
    let mut findings = Findings::default();
    match tokens[..] {
        [Token::Number(number)] => findings.push_date(number.compact_date()?),
        [Token::Number(first), Token::Number(second), Token::Number(third)]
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
        Err(Refusal::AmbiguousDate(one, other, _)) => {
            let [one, other] = [(one, other), (other, one)]
                .map(|(day, month)| Date::new(year, month, Day(day.get())).ok());
            format!("{} or {}", one?, other?)
        }
        Err(_) => return None,
    };
    Some(format!(
        "this is read as {pair}, {}, in {year}; for the date, write: {dates}",
        pair.notation()
    ))
}
