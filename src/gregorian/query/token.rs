//! Cutting a query into words, numbers and marks.

use std::fmt;

use super::{Refusal, term::Findings, vocabulary};
use crate::gregorian::{Date, Day, Month, RangeError, Weekday, Year};

#[derive(Debug, PartialEq)]
pub(super) enum Token {
    /// Letters, in lower case.
    Word(String),
    Number(Number),
    /// Digits with a suffix, as in `13th`.
    Ordinal(Number),
    /// A round number with an s, as in `1990s`.
    Plural(Number),
    /// One of `-/.,()`.
    Mark(char),
}

/// Digits as typed: their number tells a year from a day. A minus sign may lead them.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Number(String);

pub(super) fn cut(text: &str, findings: &mut Findings) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let starts_word =
            text[..text.len() - rest.len()].chars().last().is_none_or(|c| " ,(".contains(c));
        let is_minus = first == '-' && starts_word && !digits(&rest[1..]).is_empty();
        let length = if first.is_ascii_digit() || is_minus {
            let (token, length) = number(rest, findings);
            tokens.push(token);
            length
        } else if first.is_alphabetic() {
            tokens.push(Token::Word(letters(rest).to_owned()));
            letters(rest).len()
        } else if "-/.,()".contains(first) {
            tokens.push(Token::Mark(first));
            1
        } else if first == ' ' {
            1
        } else {
            findings.refuse(Refusal::Character(first));
            first.len_utf8()
        };
        rest = &rest[length..];
    }
    tokens
}

/// Reads the number that `text` starts with, and gives the bytes used.
fn number(text: &str, findings: &mut Findings) -> (Token, usize) {
    let (typed, rest) = text.split_at(1 + digits(&text[1..]).len());
    // Read as two numbers, `2,026` would silently be day 2 of year 26.
    if rest.strip_prefix(',').is_some_and(|group| digits(group).len() == 3) {
        findings.refuse(Refusal::GroupedDigits);
    }
    let (number, suffix) = (Number(typed.to_owned()), letters(rest));
    match suffix {
        "s" if typed.ends_with('0') => (Token::Plural(number), typed.len() + suffix.len()),
        "s" | "st" | "nd" | "rd" | "th" | "sts" | "nds" | "rds" | "ths" => {
            (Token::Ordinal(number), typed.len() + suffix.len())
        }
        _ => (Token::Number(number), typed.len()),
    }
}

fn digits(text: &str) -> &str {
    text.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default()
}

fn letters(text: &str) -> &str {
    text.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default()
}

impl Token {
    pub fn word(&self) -> Option<&str> {
        if let Self::Word(word) = self { Some(word) } else { None }
    }

    /// The value of "first" to "fifth", or "1st" to "5th": as many as a month has of one weekday.
    pub fn small_ordinal(&self) -> Option<u8> {
        let day = match self {
            Self::Ordinal(number) => number.day().ok(),
            Self::Word(word) => vocabulary::ordinal(word),
            _ => None,
        };
        day.map(Day::get).filter(|&number| number <= 5)
    }

    /// The value of "five" or "5", if it could be a day.
    pub fn cardinal(&self) -> Option<Day> {
        match self {
            Self::Number(number) if !number.is_year() => number.day().ok(),
            Self::Word(word) => vocabulary::cardinal(word),
            _ => None,
        }
    }
}

impl Number {
    pub fn len(&self) -> usize {
        self.0.trim_start_matches('-').len()
    }

    pub fn is_year(&self) -> bool {
        self.len() >= 3
    }

    pub fn day(&self) -> Result<Day, Refusal> {
        self.small(Day::new)
    }

    pub fn month(&self) -> Result<Month, Refusal> {
        self.small(Month::new)
    }

    pub fn weekday(&self) -> Result<Weekday, Refusal> {
        self.small(Weekday::new)
    }

    pub fn year(&self) -> Result<Year, Refusal> {
        if !self.is_year() {
            return Err(self.short_year());
        }
        self.0.parse().map_err(|range| self.outside(range))
    }

    /// The last year of the century with this number.
    pub fn century_end(&self) -> Result<Year, Refusal> {
        let year = format!("{}00", self.0).parse().ok().filter(|&year| year > Year::MIN);
        year.ok_or_else(|| self.outside(RangeError::Year))
    }

    /// The date that eight digits may stand for, as in `20260213`.
    pub fn compact_date(&self) -> Option<Date> {
        let (year, month_and_day) = self.0.split_at_checked(4).filter(|_| self.0.len() == 8)?;
        let (month, day) = month_and_day.split_at(2);
        format!("{year}-{month}-{day}").parse().ok()
    }

    pub fn short_year(&self) -> Refusal {
        self.0.parse().map_or_else(|_| self.outside(RangeError::Year), Refusal::ShortYear)
    }

    /// What does not fit a byte becomes `u8::MAX`, which is out of every range.
    fn small<T>(&self, new: fn(u8) -> Result<T, RangeError>) -> Result<T, Refusal> {
        new(self.0.parse().unwrap_or(u8::MAX)).map_err(|range| self.outside(range))
    }

    fn outside(&self, range: RangeError) -> Refusal {
        Refusal::Range(self.0.clone(), range)
    }
}

impl From<u8> for Number {
    fn from(value: u8) -> Self {
        Self(value.to_string())
    }
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0)
    }
}
