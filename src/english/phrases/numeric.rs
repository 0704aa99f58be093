//! Dates and pairs written in numbers.

use super::term::{Class, Form, Term};
use super::{Terms, names};
use crate::english::words::Token::{self, Mark, Number as Num, Word};
use crate::english::words::{Number, is_unit};
use crate::english::{Note, Refusal};
use crate::gregorian::{Date, Month};

/// Reads a phrase of numbers at the start of the tokens, such as `2026-02-13` or `M(13,5)`. It gives
/// the phrase's terms, and how many tokens it took.
pub fn phrase(tokens: &[Token], notes: &mut Vec<Note>) -> Option<(Terms, usize)> {
    Some(match tokens {
        [Num(a), Mark(mark @ ('-' | '/' | '.')), Num(b), Mark(again), Num(c), ..]
            if mark == again =>
        {
            (date(a, b, c), 5)
        }
        [Word(name), Mark(mark @ ('-' | '/' | '.')), Num(a), Mark(again), Num(b), ..]
        | [Num(a), Mark(mark @ ('-' | '/' | '.')), Word(name), Mark(again), Num(b), ..]
            if mark == again
                && let Some(month) = month(name) =>
        {
            let (day, year) = if a.is_year() { (b, a) } else { (a, b) };
            let terms =
                [day.day().map(Term::Day), Ok(Term::Month(month)), year.year().map(Term::Year)];
            (terms.into_iter().collect(), 5)
        }
        [Num(a), Mark('.'), Num(b), Word(unit), ..]
            if is_unit(unit) && unit != "day" && !a.is_year() && !b.is_year() =>
        {
            (Err(Refusal::NotRead(format!("{a}.{b}"), "a length is a whole number")), 3)
        }
        // "May 3-7" is a run of days.
        [Word(name), Num(a), Mark('-'), Num(b), ..]
        | [Num(a), Mark('-'), Num(b), Word(name), ..]
            if !a.is_year()
                && !b.is_year()
                && let Some(month) = month(name) =>
        {
            let day = |it: &Number| Ok(Term::Ordinal(it.day()?.get().into(), Form::Digits));
            ([day(a), Ok(Term::To), day(b), Ok(Term::Month(month))].into_iter().collect(), 4)
        }
        [Num(a), Mark('-' | '/' | '.'), Num(b), ..] if !a.is_year() && !b.is_year() => {
            notes.push(Note::DayAndMonth(a.to_string(), b.to_string()));
            (day_and_month(a, b, None), 3)
        }
        // Half a date, such as 2026-02, must not pass for a year and a day.
        [Num(a), Mark(mark @ ('-' | '/' | '.')), Num(b), ..]
            if !b.is_year() || *mark == '/' || *mark == '-' && !a.is_year() =>
        {
            (Err(Refusal::PartialDate), 3)
        }
        [Word(m), Mark('('), Num(day), Mark(','), Num(weekday), Mark(')'), ..] if m == "m" => {
            let weekday = weekday.weekday().map(|it| Term::One(Class::Named(it)));
            ([day.day().map(Term::Day), weekday].into_iter().collect(), 6)
        }
        [Word(m), Mark('('), ..] if m == "m" => (Err(Refusal::Notation), 2),
        [Num(first), Mark('.'), Mark('.'), Num(_), ..] if first.is_year() => {
            (first.year().map(|year| vec![Term::Year(year), Term::Dash]), 3)
        }
        [Num(number), Word(unit), ..] => {
            let term = match unit.as_str() {
                "年" | "년" => number.year().map(Term::Year),
                "月" | "월" => number.month().map(Term::Month),
                "日" | "일" | "号" => number.day().map(Term::Day),
                _ => return None,
            };
            (term.map(|term| vec![term]), 2)
        }
        _ => return None,
    })
}

fn month(name: &str) -> Option<Month> {
    match names::weekday_or_month(name) {
        Ok(Term::Month(month)) => Some(month),
        _ => None,
    }
}

pub fn whole_date(date: Date) -> Vec<Term> {
    vec![Term::Day(date.day()), Term::Month(date.month()), Term::Year(date.year())]
}

/// Year first is year, month, day. With the year last, only one order of the others may be a date.
fn date(first: &Number, second: &Number, third: &Number) -> Terms {
    if first.is_year() {
        let (year, month) = (first.year()?, second.month()?);
        return Ok(vec![Term::Day(third.day()?), Term::Month(month), Term::Year(year)]);
    }
    let year = Term::Year(third.year()?);
    Ok([day_and_month(first, second, Some(third))?, vec![year]].concat())
}

fn day_and_month(first: &Number, second: &Number, year: Option<&Number>) -> Terms {
    if let (Ok(one), Ok(other)) = (first.month(), second.month())
        && one != other
    {
        return Err(Refusal::AmbiguousDate(one, other, year.and_then(|it| it.year().ok())));
    }
    let (day, month) = if second.month().is_ok() { (first, second) } else { (second, first) };
    let month = month.month()?;
    Ok(vec![Term::Day(day.day()?), Term::Month(month)])
}

/// The reading as a date of `20260213`, `2026 2 13` or `13 2 2026`.
pub fn bare_date(tokens: &[Token]) -> Option<Terms> {
    let tokens: Vec<&Token> = tokens.iter().filter(|&token| *token != Mark(',')).collect();
    match tokens[..] {
        [Num(number)] => Some(match number.compact_date() {
            Some(date) => Ok(whole_date(date)),
            None => Err(Refusal::YearLast(number.to_string(), number.year_last_date()?)),
        }),
        [Num(first), Num(second), Num(third)]
            if !second.is_year() && first.is_year() != third.is_year() =>
        {
            Some(date(first, second, third))
        }
        _ => None,
    }
}
