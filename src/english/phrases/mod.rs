//! Stage 2: words are gathered into phrases, and each phrase becomes the terms that it stands for.

mod names;
mod numeric;
mod table;
mod term;
mod topics;
mod wording;

pub use names::nearest_word;
pub use numeric::whole_date;
pub use term::{Article, Class, Cue, Edge, Extreme, Form, Inside, Name, Term, WAS};

use super::words::{Token, Words};
use super::{Note, Refusal, Result};
use crate::gregorian::Date;

#[derive(Clone, Default)]
pub struct Phrases {
    pub terms: Vec<Term>,
    /// For each term, the words that it came from. They serve only to refuse it.
    pub texts: Vec<String>,
    pub notes: Vec<Note>,
    /// The cues that are [kept out of the terms](Cue::is_aside).
    pub asides: Vec<Cue>,
    /// The date of birth, if a fact tells it and the terms stand for its yearly returns.
    pub birth: Option<Date>,
}

/// What eight digits stand for, where they could be a date.
#[derive(Clone, Copy, PartialEq)]
pub enum EightDigits {
    Year,
    Date,
}

type Terms = Result<Vec<Term>>;

/// A refusal names the first thing that is not read, or else all the unknown words.
pub fn read(words: &Words, digits: EightDigits) -> Result<Phrases> {
    let texts: Vec<String> = words.tokens.iter().map(Token::to_string).collect();
    let (mut phrases, mut unknown, mut start) = (Phrases::default(), Vec::<String>::new(), 0);
    while start < texts.len() {
        let (tokens, texts) = (&words.tokens[start..], &texts[start..]);
        let notes = &mut phrases.notes;
        let (terms, length) = numeric::phrase(tokens, notes)
            .or_else(|| wording::longest(texts).map(|(terms, length)| (Ok(terms.to_vec()), length)))
            .or_else(|| names::number(texts).map(|(term, length)| (Ok(vec![term]), length)))
            .unwrap_or_else(|| (single(&tokens[0], digits, notes), 1));
        let text = texts[..length].join(" ");
        start += length;
        match terms {
            Err(_) if words.zone.as_ref() == Some(&text) => {}
            Err(Refusal::Unknown(..)) if unknown.contains(&text) => {}
            Err(Refusal::Unknown(..)) => unknown.push(text),
            Err(Refusal::AmbiguousWeekday(..)) if !unknown.is_empty() => {}
            terms => phrases.push(terms?, &text)?,
        }
    }
    // In "boxing dya", "boxing" is known only with "day", but it is "dya" that is at fault.
    let (parts, unknown): (Vec<_>, Vec<_>) =
        unknown.into_iter().partition(|it| wording::is_known(it));
    match &unknown[..] {
        [] if let Some(word) = parts.first() => Err(Refusal::Stray(word.clone())),
        [] => Ok(phrases),
        _ => Err(Refusal::Unknown(unknown, None)),
    }
}

/// The reading as a date, if the words are bare numbers that could be one.
pub fn read_as_date(words: &Words) -> Option<Result<Phrases>> {
    let mut phrases = Phrases::default();
    let pushed = numeric::bare_date(&words.tokens)?.and_then(|terms| phrases.push(terms, ""));
    Some(pushed.map(|()| phrases))
}

impl Phrases {
    pub fn says(&self, aside: Cue) -> bool {
        self.asides.contains(&aside)
    }

    fn push(&mut self, mut terms: Vec<Term>, text: &str) -> Result<()> {
        // "Has this year had" is "has had", with its subject between the two words.
        if text == "had" && self.terms.contains(&Term::Has) {
            terms.push(Term::Cue(Cue::Perfect));
        }
        for term in terms {
            // In "last Saturday's date" the s makes no plural.
            if let ("date", Some(last)) = (text, self.terms.last_mut())
                && let Term::Many(class @ Class::Named(_)) = *last
            {
                *last = Term::One(class);
            }
            match term {
                Term::NotRead(reason) => {
                    return Err(Refusal::NotRead(text.replace(" - ", "-"), reason));
                }
                Term::Gap => return Err(Refusal::Gaps("QUERY".into())),
                Term::Cue(cue) if cue.is_aside() => self.asides.push(cue),
                Term::Note(note) => self.notes.push(Note::Wording(note)),
                _ => {
                    self.terms.push(term);
                    self.texts.push(text.to_owned());
                }
            }
        }
        Ok(())
    }
}

/// The terms of a token that begins no phrase.
fn single(token: &Token, digits: EightDigits, notes: &mut Vec<Note>) -> Terms {
    Ok(vec![match token {
        Token::Word(word) => names::weekday_or_month(word)?,
        Token::Number(number) if number.is_year() => {
            if let (Some(date), EightDigits::Date) = (number.compact_date(), digits) {
                return Ok(numeric::whole_date(date));
            }
            let date = number.compact_date().or_else(|| number.year_last_date());
            notes.extend(date.map(|date| Note::DigitsAsYear(number.to_string(), date)));
            Term::Year(number.year()?)
        }
        Token::Number(number) if number.is_one_digit() => {
            Term::Number(number.value()?, Form::Digit)
        }
        Token::Number(number) => Term::Number(number.value()?, Form::Digits),
        Token::Grouped(text) => {
            let number = text.replace(',', "").parse().map_err(|_| Refusal::BeyondTheYears)?;
            Term::Number(number, Form::Grouped)
        }
        Token::Ordinal(number, _) => Term::Ordinal(number.value()?, Form::Digits),
        Token::Possessive(number) => Term::Year(number.year()?),
        Token::Plural(number) => Term::Decade(number.year()?),
        Token::Mark(mark) => return Err(Refusal::Character(*mark)),
    }])
}
