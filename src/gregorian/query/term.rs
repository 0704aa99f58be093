//! Reading tokens as the things that a query can name.

use super::{
    Pick, Refusal, Which, numeric,
    token::{
        Number,
        Token::{self, Mark, Number as Num, Ordinal, Plural, Word},
    },
    vocabulary::{self, Meaning},
    weekdays, years,
};
use crate::gregorian::{Date, Day, Month, RangeError, Weekday, Year};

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

    pub fn push_days_from(&mut self, today: Date, days: i8) {
        match today.checked_add(days.into()) {
            Some(date) => self.push_date(date),
            None => self.refuse(Refusal::Range("that day".into(), RangeError::Year)),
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
const PHRASES: [Phrase; 7] = [
    numeric::phrase,
    years::range,
    years::relative,
    weekdays::nth,
    weekdays::how_many,
    weekdays::so_many,
    single,
];

pub(super) fn read(mut tokens: &[Token], today: Date, findings: &mut Findings) {
    while let Some(rest) = PHRASES.iter().find_map(|phrase| phrase(tokens, today, findings)) {
        tokens = rest;
    }
}

fn single<'t>(tokens: &'t [Token], today: Date, findings: &mut Findings) -> Option<&'t [Token]> {
    let (token, rest) = tokens.split_first()?;
    match (token, rest) {
        // Half a date, such as 2026-02, must not pass for a year and a day.
        (Num(_), [Mark('-' | '/'), Num(_), ..]) => findings.refuse(Refusal::PartialDate),
        (Num(_), [Mark('.'), Num(second), ..]) if !second.is_year() => {
            findings.refuse(Refusal::PartialDate);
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
        Meaning::DaysFromToday(days) => findings.push_days_from(today, days),
        Meaning::OnlyWith(company) => {
            findings.refuse(Refusal::OutOfPlace(word.to_owned(), company));
        }
        Meaning::Filler => {}
    }
}
