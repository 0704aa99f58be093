//! Stage 1: text is cleaned, and cut into words, numbers and marks.

mod clean;
mod number;

use std::fmt;

pub use clean::plain;
pub use number::Number;

use super::refusal::{MAX_CHARS, Refusal};
use crate::gregorian::is_blank;

pub struct Words {
    pub tokens: Vec<Token>,
    /// If there was a time of day: the word after it that may be its zone.
    pub zone: Option<String>,
}

#[derive(Debug, PartialEq)]
pub enum Token {
    /// Letters, in lower case.
    Word(String),
    Number(Number),
    /// Digits with a suffix, as in `13th`.
    Ordinal(Number, String),
    /// A round number with an s, as in `1990s`.
    Plural(Number),
    Mark(char),
}

const MARKS: &str = "-/.,()?!;:&";

pub fn read(text: &str) -> Result<Words, Refusal> {
    let text = text.trim_matches(is_blank);
    if text.chars().nth(MAX_CHARS).is_some() {
        return Err(Refusal::TooLong);
    }
    let text = plain(text);
    let (without_time, zone) = clean::without_time(&text).unzip();
    Ok(Words { tokens: cut(&without_time.unwrap_or(text))?, zone })
}

fn cut(text: &str) -> Result<Vec<Token>, Refusal> {
    let mut tokens = Vec::new();
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        let starts_word =
            text[..text.len() - rest.len()].chars().last().is_none_or(|c| " ,(".contains(c));
        let is_minus = first == '-' && starts_word && !digits(&rest[1..]).is_empty();
        let token = if first.is_ascii_digit() || is_minus {
            number(rest)?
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
fn number(text: &str) -> Result<Token, Refusal> {
    let (typed, rest) = text.split_at(1 + digits(&text[1..]).len());
    // Read as two numbers, `2,026` would silently be day 2 of year 26.
    if rest.strip_prefix(',').is_some_and(|group| digits(group).len() == 3) {
        return Err(Refusal::GroupedDigits);
    }
    let number = Number(typed.to_owned());
    Ok(match letters(rest) {
        "s" if typed.ends_with('0') => Token::Plural(number),
        suffix @ ("s" | "st" | "nd" | "rd" | "th" | "sts" | "nds" | "rds" | "ths") => {
            Token::Ordinal(number, suffix.to_owned())
        }
        _ => Token::Number(number),
    })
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
            Self::Word(word) => word.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Ordinal(number, suffix) => write!(f, "{number}{suffix}"),
            Self::Plural(number) => write!(f, "{number}s"),
            Self::Mark(mark) => mark.fmt(f),
        }
    }
}
