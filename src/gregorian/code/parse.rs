use std::{ops::Range, str::FromStr};

use super::{Code, Term};
use crate::gregorian::{Clock, Year, is_blank};

/// Why a text does not parse as a [`Code`], and which characters are at fault.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{cause}")]
pub struct CodeError {
    cause: Cause,
    place: Range<usize>,
}

impl CodeError {
    /// The characters (not bytes) at fault. Where something is missing at the end, the range
    /// starts just past the last character.
    #[must_use]
    pub fn place(&self) -> Range<usize> {
        self.place.clone()
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
enum Cause {
    #[error("the code is empty; write one such as (4)100(17)101(17)102(17)97")]
    Empty,
    #[error("a code has at most {} characters", Code::MAX_CHARS)]
    TooLong,
    #[error("{0:?} has no place in a code, which holds only digits and round brackets")]
    Character(char),
    #[error("expected steps in round brackets, such as (17)")]
    NoSteps,
    #[error("expected a closing bracket")]
    Unclosed,
    #[error("expected the length of a piece in years")]
    NoLength,
    #[error("two step counts stand in a row; the length of a piece must come between them")]
    DoubledSteps,
    #[error("steps run from 0 to 27, as the clock has 28 positions")]
    StepsRange,
    #[error("a piece lasts 1 to 400 years")]
    LengthRange,
    #[error("the lengths add up to {0} years, but a cycle has 400")]
    Sum(u32),
}

impl Cause {
    fn at<T>(self, place: Range<usize>) -> Result<T, CodeError> {
        Err(CodeError { cause: self, place })
    }
}

impl Code {
    /// The most characters that a code's text may have.
    pub const MAX_CHARS: usize = 4096;
}

/// Parses a code as it prints, or as pasted from the paper: with spaces, `$` signs, a closing full
/// stop, or the last length in brackets as in equation (2.11).
impl FromStr for Code {
    type Err = CodeError;

    fn from_str(text: &str) -> Result<Self, CodeError> {
        let mut scanner = Scanner::new(text)?;
        let mut terms = Vec::new();
        loop {
            let (steps, place) = scanner.bracketed()?;
            if steps >= Clock::PLACES.into() {
                return Cause::StepsRange.at(place);
            }
            let (length, place) = scanner.length()?;
            if !(1..=Year::CYCLE).contains(&length) {
                return Cause::LengthRange.at(place);
            }
            terms.push(Term { steps: u8::try_from(steps).unwrap_or_default(), length });
            if scanner.peek().is_none() {
                let sum = terms.iter().map(|term| u32::from(term.length)).sum();
                return if sum == Year::CYCLE.into() {
                    Ok(Self(terms))
                } else {
                    Cause::Sum(sum).at(place)
                };
            }
        }
    }
}

/// A number, and the characters it was read from.
type SpannedNumber = (u16, Range<usize>);

struct Scanner {
    characters: Vec<char>,
    next: usize,
}

impl Scanner {
    fn new(text: &str) -> Result<Self, CodeError> {
        if text.chars().nth(Code::MAX_CHARS).is_some() {
            return Cause::TooLong.at(Code::MAX_CHARS..Code::MAX_CHARS + 1);
        }
        let text = text.replace("\\,", "  ").replace(|c| c == '$' || is_blank(c), " ");
        let characters: Vec<char> = text.trim_end_matches([' ', '.']).chars().collect();
        match characters.iter().position(|c| !matches!(c, '0'..='9' | '(' | ')' | ' ')) {
            Some(index) => Cause::Character(characters[index]).at(index..index + 1),
            None if characters.is_empty() => Cause::Empty.at(0..1),
            None => Ok(Self { characters, next: 0 }),
        }
    }

    /// Moves past spaces, and gives the character there.
    fn peek(&mut self) -> Option<char> {
        while self.characters.get(self.next) == Some(&' ') {
            self.next += 1;
        }
        self.characters.get(self.next).copied()
    }

    fn take(&mut self, bracket: char, otherwise: Cause) -> Result<usize, CodeError> {
        if self.peek() != Some(bracket) {
            return otherwise.at(self.next..self.next + 1);
        }
        self.next += 1;
        Ok(self.next - 1)
    }

    /// Numbers too large to hold become `u16::MAX`, which is out of every range.
    fn number(&mut self, otherwise: Cause) -> Result<SpannedNumber, CodeError> {
        self.peek();
        let start = self.next;
        let digits: String =
            self.characters[start..].iter().take_while(|c| c.is_ascii_digit()).collect();
        if digits.is_empty() {
            return otherwise.at(start..start + 1);
        }
        self.next += digits.len();
        Ok((digits.parse().unwrap_or(u16::MAX), start..self.next))
    }

    fn bracketed(&mut self) -> Result<SpannedNumber, CodeError> {
        let start = self.take('(', Cause::NoSteps)?;
        let (number, _) = self.number(Cause::NoSteps)?;
        self.take(')', Cause::Unclosed)?;
        Ok((number, start..self.next))
    }

    fn length(&mut self) -> Result<SpannedNumber, CodeError> {
        if self.peek() != Some('(') {
            return self.number(Cause::NoLength);
        }
        let (number, place) = self.bracketed()?;
        if self.peek().is_some() {
            return Cause::DoubledSteps.at(place);
        }
        Ok((number, place))
    }
}
