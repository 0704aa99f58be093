//! Reading tokens as the things that a query can name.

use super::{
    Refusal,
    token::{Number, Token},
    vocabulary::{self, Meaning},
};
use crate::gregorian::{Date, Day, Month, Weekday, Year};

pub(super) enum Term {
    Day(Day),
    Weekday(Weekday),
    Month(Month),
    Year(Year),
    /// One or two digits, whose meaning depends on the rest of the query.
    Short(Number),
}

pub(super) fn read(mut tokens: &[Token], today: Date) -> Result<Vec<Term>, Refusal> {
    use Token::{Mark, Number as Num, Ordinal, Word};

    let mut terms = Vec::new();
    loop {
        tokens = match tokens {
            [] => return Ok(terms),
            [Num(a), Mark(mark @ ('-' | '/' | '.')), Num(b), Mark(again), Num(c), rest @ ..]
                if mark == again =>
            {
                terms.extend(date_terms(numeric_date(a, b, c)?));
                rest
            }
            // Half a date, such as 3/4, must not pass for M(3,4).
            [Num(_), Mark('-' | '/' | '.'), Num(second), ..] if !second.is_year() => {
                return Err(Refusal::PartialDate);
            }
            [Num(_), Mark('-' | '/'), Num(_), ..] => return Err(Refusal::PartialDate),
            [Word(m), Mark('('), inside @ ..] if m == "m" => {
                let [Num(day), Mark(','), Num(weekday), Mark(')'), rest @ ..] = inside else {
                    return Err(Refusal::Notation);
                };
                terms.extend([Term::Day(day.day()?), Term::Weekday(weekday.weekday()?)]);
                rest
            }
            [Word(word), Num(year), rest @ ..] if word == "in" || word == "year" => {
                terms.push(Term::Year(year.year()?));
                rest
            }
            [Word(tens), Mark('-'), Word(units), rest @ ..]
            | [Word(tens), Word(units), rest @ ..]
                if let Some(number) = vocabulary::compound_number(tens, units) =>
            {
                terms.push(Term::Day(Number::from(number).day()?));
                rest
            }
            [Word(word), rest @ ..] => {
                match vocabulary::look_up(word)? {
                    Meaning::Day(day) => terms.push(Term::Day(day)),
                    Meaning::Weekday(weekday) => terms.push(Term::Weekday(weekday)),
                    Meaning::Month(month) => terms.push(Term::Month(month)),
                    Meaning::Today => terms.extend(date_terms(today)),
                    Meaning::Filler => {}
                }
                rest
            }
            [Ordinal(day), rest @ ..] => {
                terms.push(Term::Day(day.day()?));
                rest
            }
            [Num(number), rest @ ..] => {
                terms.push(if number.is_year() {
                    Term::Year(number.year()?)
                } else {
                    Term::Short(number.clone())
                });
                rest
            }
            [Mark(_), rest @ ..] => rest,
        };
    }
}

fn date_terms(date: Date) -> [Term; 3] {
    [Term::Year(date.year()), Term::Month(date.month()), Term::Day(date.day())]
}

/// Year first is year, month, day. With the year last, only one order of the others may be a date.
fn numeric_date(a: &Number, b: &Number, c: &Number) -> Result<Date, Refusal> {
    let date = |year: &Number, month: &Number, day: &Number| {
        Ok(Date::new(year.year()?, month.month()?, day.day()?)?)
    };
    if a.is_year() {
        return date(a, b, c);
    }
    match (date(c, b, a), date(c, a, b)) {
        (Ok(day_first), Ok(month_first)) if day_first != month_first => {
            Err(Refusal::AmbiguousDate(day_first, month_first))
        }
        (day_first, _) if b.month().is_ok() => day_first,
        (_, month_first) => month_first,
    }
}
