//! Stage 1: text is cleaned, and cut into words, numbers and marks.

mod clean;
mod number;

use std::fmt;

use super::refusal::{MAX_CHARS, WEEK_NUMBERS};
use super::{Refusal, Result};
use crate::gregorian::is_blank;

pub use clean::plain;
pub use number::Number;

pub struct Words {
    pub tokens: Vec<Token>,
    /// It is set if the text had a time of day, to the word after that, which may be its zone.
    pub zone: Option<String>,
}

#[derive(Debug, PartialEq)]
pub enum Token {
    /// Letters, in lower case.
    Word(String),
    Number(Number),
    /// Digits with commas, as in `10,000`.
    Grouped(String),
    /// Digits with a suffix, as in `13th`.
    Ordinal(Number, String),
    /// A round number with an s, as in `1990s`.
    Plural(Number),
    /// Any other year with an s, as in `2026's`.
    Possessive(Number),
    Mark(char),
}

const MARKS: &str = "-+/.,()?!;:&";

impl Words {
    /// Whether eight digits could be a date, as `20261225` could.
    pub fn has_compact_date(&self) -> bool {
        self.tokens.iter().any(|it| matches!(it, Token::Number(it) if it.compact_date().is_some()))
    }
}

pub fn read(text: &str) -> Result<Words> {
    let text = text.trim_matches(is_blank);
    if text.chars().nth(MAX_CHARS).is_some() {
        return Err(Refusal::TooLong);
    }
    let text = plain(text);
    let (without_time, zone) = clean::without_time(&text).unzip();
    Ok(Words { tokens: cut(&without_time.unwrap_or(text))?, zone })
}

fn cut(text: &str) -> Result<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let before = text[..text.len() - rest.len()].chars().last();
        let starts_word = before.is_none_or(|c| " ,(".contains(c));
        let is_minus = starts_word && rest.strip_prefix('-').is_some_and(is_bare_number);
        // The W of 2027-W02 must not pass for Wednesday.
        let follows_year = before.is_some_and(|c| c == '-' || c.is_ascii_digit());
        if first == 'w' && follows_year && digits(&rest[1..]).len() >= 2 {
            return Err(Refusal::NotRead(format!("w{}", digits(&rest[1..])), WEEK_NUMBERS));
        }
        let token = if first.is_ascii_digit() || is_minus {
            number(rest)
        } else if first.is_alphabetic() {
            Token::Word(letters(rest).to_owned())
        } else if MARKS.contains(first) {
            Token::Mark(first)
        } else {
            return Err(Refusal::Character(first));
        };
        rest = rest[token.to_string().len()..].trim_start();
        tokens.push(token);
    }
    Ok(tokens)
}

/// The number that `text` starts with.
fn number(text: &str) -> Token {
    let (typed, rest) = text.split_at(1 + digits(&text[1..]).len());
    // Read as two numbers, `2,026` would silently be day 2 of year 26.
    let mut end = typed.len();
    while text[end..].strip_prefix(',').is_some_and(|group| digits(group).len() == 3) {
        end += ",000".len();
    }
    if end > typed.len() {
        return Token::Grouped(text[..end].to_owned());
    }
    let number = Number(typed.to_owned());
    match letters(rest) {
        "s" if typed.ends_with('0') => Token::Plural(number),
        "s" if number.is_year() => Token::Possessive(number),
        suffix @ ("s" | "st" | "nd" | "rd" | "th" | "sts" | "nds" | "rds" | "ths") => {
            Token::Ordinal(number, suffix.to_owned())
        }
        _ => Token::Number(number),
    }
}

/// Whether the text starts with digits that count no unit. In `-30 days` the sign is a mark.
fn is_bare_number(text: &str) -> bool {
    let after = text[digits(text).len()..].trim_start();
    !digits(text).is_empty() && !is_unit(letters(after))
}

pub fn is_unit(word: &str) -> bool {
    ["day", "week", "month", "year"].contains(&word.trim_end_matches('s'))
}

fn digits(text: &str) -> &str {
    text.split(|c: char| !c.is_ascii_digit()).next().unwrap_or_default()
}

fn letters(text: &str) -> &str {
    text.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default()
}

/// Prints as it was typed.
impl fmt::Display for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) | Self::Grouped(word) => word.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Ordinal(number, suffix) => write!(f, "{number}{suffix}"),
            Self::Plural(number) | Self::Possessive(number) => write!(f, "{number}s"),
            Self::Mark(mark) => mark.fmt(f),
        }
    }
}
