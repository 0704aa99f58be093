//! Cutting a query into words, numbers and marks.

use std::fmt;

use super::Refusal;
use crate::gregorian::{Day, Month, RangeError, Weekday, Year, is_blank};

#[derive(Debug, PartialEq)]
pub(super) enum Token {
    /// Letters, in lower case.
    Word(String),
    Number(Number),
    /// Digits with a suffix, as in `13th`.
    Ordinal(Number),
    /// One of `-/.,()`.
    Mark(char),
}

/// Digits as typed: their number tells a year from a day. A minus sign may lead them.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Number(String);

pub(super) fn cut(text: &str) -> Result<Vec<Token>, Refusal> {
    let text = text.to_lowercase().replace(|c| c == '$' || is_blank(c), " ");
    let text = text.replace(|c| matches!(c, '\u{2010}'..='\u{2015}' | '\u{2212}'), "-");
    let mut tokens = Vec::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let starts_word =
            text[..text.len() - rest.len()].chars().last().is_none_or(|c| " ,(".contains(c));
        let is_minus = first == '-' && starts_word && !digits(&rest[1..]).is_empty();
        let length = if first.is_ascii_digit() || is_minus {
            let (token, length) = number(rest)?;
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
            return Err(Refusal::Character(first));
        };
        rest = &rest[length..];
    }
    Ok(tokens)
}

/// Reads the number that `text` starts with, and gives the bytes used.
fn number(text: &str) -> Result<(Token, usize), Refusal> {
    let (typed, rest) = text.split_at(1 + digits(&text[1..]).len());
    // Read as two numbers, `2,026` would silently be day 2 of year 26.
    if rest.strip_prefix(',').is_some_and(|group| digits(group).len() == 3) {
        return Err(Refusal::GroupedDigits);
    }
    let (number, suffix) = (Number(typed.to_owned()), letters(rest));
    Ok(match suffix {
        "st" | "nd" | "rd" | "th" | "sts" | "nds" | "rds" | "ths" => {
            (Token::Ordinal(number), typed.len() + suffix.len())
        }
        _ => (Token::Number(number), typed.len()),
    })
}

fn digits(text: &str) -> &str {
    text.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default()
}

fn letters(text: &str) -> &str {
    text.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default()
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
