//! Reading tokens as the things that a query can name.

use super::{
    Pick, Refusal, numeric,
    token::{
        Number,
        Token::{self, Mark, Number as Num, Ordinal, Plural, Word},
    },
    vocabulary::{self, Meaning},
};
use crate::gregorian::{Date, Day, Month, Weekday, Year, recurrence::Which};

pub(super) enum Term {
    Day(Day),
    Weekday(Weekday),
    Month(Month),
    Year(Year),
    Nth(Which),
    From(Year),
    To(Year),
    Pick(Pick),
    /// One or two digits, whose meaning depends on the rest of the query.
    Short(Number),
    /// "Of each month" and its like, which leave no doubt about an nth weekday.
    Monthly,
}

/// All that has been read so far, with the first fault.
#[derive(Default)]
pub(super) struct Findings {
    pub terms: Vec<Term>,
    pub notes: Vec<String>,
    pub refusal: Option<Refusal>,
}

impl Findings {
    pub fn refuse(&mut self, refusal: Refusal) {
        self.refusal.get_or_insert(refusal);
    }

    pub fn try_push(&mut self, term: Result<Term, Refusal>) {
        match term {
            Ok(term) => self.terms.push(term),
            Err(refusal) => self.refuse(refusal),
        }
    }

    pub fn push_date(&mut self, date: Date) {
        self.terms.extend([
            Term::Year(date.year()),
            Term::Month(date.month()),
            Term::Day(date.day()),
        ]);
    }
}

/// Reads a phrase at the start of the tokens, and gives the tokens after it.
type Phrase = for<'t> fn(&'t [Token], Date, &mut Findings) -> Option<&'t [Token]>;

/// Longer phrases come before those that they begin with.
const PHRASES: [Phrase; 6] = [numbers, range, relative, nth_weekday, so_many_weekdays, single];

pub(super) fn read(mut tokens: &[Token], today: Date, findings: &mut Findings) {
    while let Some(rest) = PHRASES.iter().find_map(|phrase| phrase(tokens, today, findings)) {
        tokens = rest;
    }
}

/// Numbers that marks or words hold together.
fn numbers<'t>(tokens: &'t [Token], _: Date, findings: &mut Findings) -> Option<&'t [Token]> {
    Some(match tokens {
        [Num(a), Mark(mark @ ('-' | '/' | '.')), Num(b), Mark(again), Num(c), rest @ ..]
            if mark == again =>
        {
            numeric::date([a, b, c], findings);
            rest
        }
        [Num(a), Mark('/' | '.'), Num(b), rest @ ..] if !a.is_year() && !b.is_year() => {
            numeric::day_and_month(a, b, None, findings);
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

fn range<'t>(tokens: &'t [Token], today: Date, findings: &mut Findings) -> Option<&'t [Token]> {
    let mut push = |first: Result<Year, Refusal>, last: Result<Year, Refusal>| {
        findings.try_push(first.map(Term::From));
        findings.try_push(last.map(Term::To));
    };
    let later = |year: &Number, years| Ok(year.year()?.saturating_add(years));
    match tokens {
        [Word(word), Num(_), rest @ ..]
            if ["from", "between"].contains(&word.as_str()) && second_year(rest).is_some() =>
        {
            Some(&tokens[1..])
        }
        [Num(first), rest @ ..]
            if first.is_year()
                && let Some((last, rest)) = second_year(rest) =>
        {
            push(first.year(), last.year());
            Some(rest)
        }
        [Plural(first), rest @ ..] => {
            push(first.year(), later(first, 9));
            if let Ok(year) = first.year()
                && year == year.century_start()
            {
                let last = year.saturating_add(99);
                findings.notes.push(format!(
                    "{year}s is read as ten years; for a hundred, write: {year}-{last}"
                ));
            }
            Some(rest)
        }
        [Ordinal(number), Word(word), rest @ ..] if word == "century" => {
            let last = number.century_end();
            push(last.clone().map(|last| last.saturating_add(-99)), last);
            Some(rest)
        }
        [Word(word), Num(year), rest @ ..]
            if !matches!(rest, [Mark('-' | '/' | '.'), Num(_), ..]) && year.is_year() =>
        {
            match word.as_str() {
                "since" => push(year.year(), Ok(today.year())),
                "from" => findings.try_push(year.year().map(Term::From)),
                "after" => findings.try_push(later(year, 1).map(Term::From)),
                "to" | "until" | "till" | "through" => findings.try_push(year.year().map(Term::To)),
                "before" => findings.try_push(later(year, -1).map(Term::To)),
                _ => return None,
            }
            Some(rest)
        }
        _ => None,
    }
}

/// What follows the first year of a range: a link, and the last year.
fn second_year(tokens: &[Token]) -> Option<(&Number, &[Token])> {
    let (last, rest) = match tokens {
        [Mark('-'), Num(last), rest @ ..] | [Mark('.'), Mark('.'), Num(last), rest @ ..] => {
            (last, rest)
        }
        [Word(link), Num(last), rest @ ..] if vocabulary::LINKS.contains(&link.as_str()) => {
            (last, rest)
        }
        _ => return None,
    };
    last.is_year().then_some((last, rest))
}

/// "Next year", "this month", "day of the week" and "each month".
fn relative<'t>(tokens: &'t [Token], today: Date, findings: &mut Findings) -> Option<&'t [Token]> {
    let words: Vec<&str> = tokens.iter().map_while(Token::word).take(4).collect();
    let offset = |word| ["last", "this", "next"].iter().zip(-1..).find(|(it, _)| **it == word);
    let length = match words[..] {
        [word, "year", ..] if let Some((_, years)) = offset(word) => {
            findings.terms.push(Term::Year(today.year().saturating_add(years)));
            2
        }
        [word, "month", ..] if let Some((_, months)) = offset(word) => {
            let month = today.month_after(months);
            findings.terms.extend([Term::Year(month.year()), Term::Month(month.month())]);
            2
        }
        ["each" | "every" | "the" | "a" | "which" | "what" | "many", "month" | "months", ..]
        | ["months", "with", ..] => {
            findings.terms.push(Term::Monthly);
            2
        }
        ["day", "of", "the", "week"] => 4,
        ["day", "of", "week", ..] => 3,
        _ => return None,
    };
    tokens.get(length..)
}

/// "Third Friday", "last Friday" and "second to last Friday".
fn nth_weekday<'t>(tokens: &'t [Token], _: Date, findings: &mut Findings) -> Option<&'t [Token]> {
    let is = |token: &Token, word| token.word() == Some(word);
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
            "this is read as {day} {month}; for the {which} {weekday} of the month, write: {which} {weekday} of {month}"
        ));
    } else {
        findings.terms.push(Term::Nth(which));
    }
    Some(rest)
}

/// "Five Sundays", which a month has if it has a fifth, and other numbers before a plural.
fn so_many_weekdays<'t>(
    tokens: &'t [Token],
    _: Date,
    findings: &mut Findings,
) -> Option<&'t [Token]> {
    let [number, Word(plural), rest @ ..] = tokens else { return None };
    let day = number.cardinal().filter(|_| plural.ends_with("days") || plural == "weekends")?;
    let is_picking = matches!(findings.terms.last(), Some(Term::Pick(_)));
    match (day.get(), vocabulary::weekday(plural)) {
        (5, None) if plural == "weekends" => {
            findings.terms.extend([Term::Day(Day(31)), Term::Weekday(Weekday::Sunday)]);
            findings.notes.push(
                "five weekends is read as five Fridays, Saturdays and Sundays, which end on a Sunday the 31st".into(),
            );
            return Some(rest);
        }
        (_, None) => return None,
        _ if is_picking => findings.refuse(Refusal::Several),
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

fn single<'t>(tokens: &'t [Token], today: Date, findings: &mut Findings) -> Option<&'t [Token]> {
    let (token, rest) = tokens.split_first()?;
    match (token, rest) {
        // Half a date, such as 2026-02, must not pass for a year and a day.
        (Num(_), [Mark('-' | '/'), Num(_), ..]) => findings.refuse(Refusal::PartialDate),
        (Num(_), [Mark('.'), Num(second), ..]) if !second.is_year() => {
            findings.refuse(Refusal::PartialDate)
        }
        (Word(word), [Num(year), after @ ..])
            if (word == "in" || word == "year")
                && !year.is_year()
                && !matches!(after, [Word(unit), ..] if unit.ends_with('s')) =>
        {
            findings.refuse(year.short_year());
        }
        _ => {}
    }
    match token {
        Word(word) => word_alone(word, today, findings),
        Ordinal(day) | Plural(day) => findings.try_push(day.day().map(Term::Day)),
        Num(number) if number.is_year() => {
            findings.try_push(number.year().map(Term::Year));
            let other = number.compact_date();
            findings
                .notes
                .extend(other.map(|date| {
                    format!("{number} is read as a year; for the date, write: {date}")
                }));
        }
        Num(number) => findings.terms.push(Term::Short(number.clone())),
        Mark(_) => {}
    }
    Some(rest)
}

fn word_alone(word: &str, today: Date, findings: &mut Findings) {
    let meaning = vocabulary::look_up(word).unwrap_or_else(|(refusal, guess)| {
        findings.refuse(refusal);
        guess
    });
    match meaning {
        Meaning::Day(day) => findings.terms.push(Term::Day(day)),
        Meaning::Weekday(weekday) => findings.terms.push(Term::Weekday(weekday)),
        Meaning::Month(month) => findings.terms.push(Term::Month(month)),
        Meaning::Pick(pick) => findings.terms.push(Term::Pick(pick)),
        Meaning::DaysFromToday(days) => match today.neighbour(days) {
            Some(date) => findings.push_date(date),
            None => {
                findings.refuse(Refusal::Range(word.to_owned(), crate::gregorian::RangeError::Year))
            }
        },
        Meaning::BeforeYear => findings.refuse(Refusal::NeedsYear(word.to_owned())),
        Meaning::Filler => {}
    }
}
