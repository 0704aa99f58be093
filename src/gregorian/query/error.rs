use std::fmt;

use super::{
    Query,
    refusal::{Refusal, likely_year},
    words,
};

/// Why text is no [`Query`]. The message names the cause and holds no control characters. It ends
/// with the text mended, if that works, or else with what was understood.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{refusal}{advice}")]
pub struct QueryError {
    refusal: Refusal,
    advice: String,
    example: Box<Query>,
}

impl QueryError {
    /// `read` is tried on other texts, to find the advice.
    pub(super) fn new(refusal: Refusal, text: &str, read: impl Fn(&str) -> Option<Query>) -> Self {
        let text = words::plain(text);
        let mended = match &refusal {
            Refusal::Misspelled(word, known) => replace(&text, word, known),
            Refusal::YearLast(digits, date) => replace(&text, digits, &date.to_string()),
            Refusal::ShortYear(year) => {
                replace(&text, &format!("{year:02}"), &likely_year(*year).to_string())
            }
            _ => None,
        };
        let without = match &refusal {
            Refusal::UnknownWord(word)
            | Refusal::Misspelled(word, _)
            | Refusal::OutOfPlace(word, _) => replace(&text, word, ""),
            _ => None,
        };
        let tried = mended.and_then(|text| Some((read(&text)?, format!("; try: {text}"))));
        let understood = || {
            let query = read(&without?)?;
            Some((query, format!("; the rest is understood as: {}", query.in_words())))
        };
        let (query, advice) = tried.or_else(understood).unwrap_or_default();
        Self { refusal, advice, example: Box::new(query.completed()) }
    }

    /// The message without its advice.
    #[must_use]
    pub fn cause(&self) -> &impl fmt::Display {
        &self.refusal
    }

    /// A query that works, and is close to the text. It may ask something else, so the message
    /// does not show it.
    #[must_use]
    pub const fn example(&self) -> Query {
        *self.example
    }
}

/// Replaces the last time that `old` stands by itself.
fn replace(text: &str, old: &str, new: &str) -> Option<String> {
    let is_alike = |c: char| {
        if old.starts_with(char::is_alphabetic) { c.is_alphabetic() } else { c.is_alphanumeric() }
    };
    let mut places = text.rmatch_indices(old).map(|(at, _)| (&text[..at], &text[at + old.len()..]));
    let (before, after) = places
        .find(|(before, after)| !before.ends_with(is_alike) && !after.starts_with(is_alike))?;
    Some(format!("{before}{new}{after}").split_whitespace().collect::<Vec<_>>().join(" "))
}
