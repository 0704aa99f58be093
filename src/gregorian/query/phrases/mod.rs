//! Stage 2: words are gathered into phrases, and each phrase becomes the terms that it stands for.

mod names;
mod numeric;
mod table;
mod term;
mod wording;

pub use term::{Asks, Class, Term, Unit};

use super::{
    refusal::Refusal,
    words::{Token, Words},
};

#[derive(Default)]
pub struct Phrases {
    pub terms: Vec<Term>,
    /// For each term, the words that it came from.
    pub texts: Vec<String>,
    pub notes: Vec<String>,
}

pub fn read(words: &Words) -> Result<Phrases, Refusal> {
    let texts: Vec<String> = words.tokens.iter().map(Token::to_string).collect();
    let (mut phrases, mut start) = (Phrases::default(), 0);
    while start < texts.len() {
        let (terms, length) = phrase(&words.tokens[start..], &texts[start..], &mut phrases.notes);
        let text = texts[start..start + length].join(" ");
        start += length;
        if terms.is_ok() || words.zone.as_ref() != Some(&text) {
            phrases.push(terms?, &text)?;
        }
    }
    Ok(phrases)
}

/// If the words are bare numbers that could be a date: their reading as that.
pub fn read_as_date(words: &Words) -> Option<Result<Phrases, Refusal>> {
    let mut phrases = Phrases::default();
    let pushed = numeric::bare_date(&words.tokens)?.and_then(|terms| phrases.push(terms, ""));
    Some(pushed.map(|()| phrases))
}

impl Phrases {
    fn push(&mut self, terms: Vec<Term>, text: &str) -> Result<(), Refusal> {
        for term in terms {
            match term {
                Term::NotRead(reason) => return Err(Refusal::NotRead(text.to_owned(), reason)),
                Term::Note(note) => self.notes.push(note.to_owned()),
                _ => {
                    self.terms.push(term);
                    self.texts.push(text.to_owned());
                }
            }
        }
        Ok(())
    }
}

/// The terms of the first phrase, and how many tokens it takes.
fn phrase(
    tokens: &[Token],
    texts: &[String],
    notes: &mut Vec<String>,
) -> (Result<Vec<Term>, Refusal>, usize) {
    numeric::phrase(tokens, notes)
        .or_else(|| wording::longest(texts).map(|(terms, length)| (Ok(terms.to_vec()), length)))
        .or_else(|| names::number(texts).map(|(term, length)| (Ok(vec![term]), length)))
        .unwrap_or_else(|| (single(&tokens[0], notes).map(|term| vec![term]), 1))
}

fn single(token: &Token, notes: &mut Vec<String>) -> Result<Term, Refusal> {
    match token {
        Token::Word(word) => names::weekday_or_month(word),
        Token::Number(number) if number.is_year() => {
            let date = number.compact_date().or_else(|| number.year_last_date());
            notes.extend(
                date.map(|date| format!("{number} is read as a year; for the date, write: {date}")),
            );
            number.year().map(Term::Year)
        }
        Token::Number(number) => number.value().map(Term::Number),
        Token::Ordinal(number, _) => number.value().map(Term::Ordinal),
        Token::Plural(number) => number.year().map(Term::Decade),
        Token::Mark(mark) => Err(Refusal::Character(*mark)),
    }
}
