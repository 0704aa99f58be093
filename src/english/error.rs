//! A refusal, with advice on what to type instead.

use std::fmt;

use super::phrases::nearest_word;
use super::refusal::likely_year;
use super::{Query, Refusal, words};

/// Why text is no [`Query`]. The message names the cause and holds no control characters. It ends
/// with a text to try: the same with its spelling mended, or else without what was not read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{refusal}{}", advice.words)]
pub struct QueryError {
    refusal: Refusal,
    advice: Box<Advice>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Advice {
    /// The end of the message.
    words: String,
    /// A text near the typed one that is not refused.
    mended: Option<String>,
    example: Query,
}

impl Advice {
    #[expect(deprecated, reason = "it serves the deprecated `example`")]
    fn new(words: String, mended: Option<String>, query: Query) -> Self {
        Self { words, mended, example: query.completed() }
    }
}

impl QueryError {
    /// `read` is tried on other texts, to find the advice. It gives their query.
    pub(super) fn new(
        mut refusal: Refusal,
        text: &str,
        read: impl Fn(&str) -> Option<Query>,
    ) -> Self {
        let text = words::plain(text);
        let respelled = respelled(&refusal, &text).and_then(|text| {
            let query = read(&text)?;
            Some(Advice::new(format!("; try: {text}"), Some(text), query))
        });
        match &mut refusal {
            Refusal::Unknown(words, nearest) if respelled.is_some() && words.len() == 1 => {
                *nearest = nearest_word(&words[0]);
            }
            // The command to run gets the longest end of the text that names some dates.
            Refusal::Gaps(query) => {
                let rule = text.match_indices(' ').find_map(|(at, _)| read(&text[at..])?.rule());
                if let Some(rule) = rule {
                    *query = rule.to_string().to_lowercase();
                }
            }
            _ => {}
        }
        let shorter = |text: String| {
            let text = text.trim_end_matches([' ', '.', ',']).to_owned();
            let query = read(&text)?;
            Some(Advice::new(format!("; if that can be left out, try: {text}"), Some(text), query))
        };
        let advice = respelled
            .or_else(|| shortened(&refusal, &text).into_iter().flatten().find_map(shorter))
            .unwrap_or_else(|| Advice::new(String::new(), None, Query::default()));
        Self { refusal, advice: Box::new(advice) }
    }

    /// The message without its advice.
    #[must_use]
    pub fn cause(&self) -> &impl fmt::Display {
        &self.refusal
    }

    /// The words that are not known, in lower case and without apostrophes.
    #[must_use]
    pub fn unknown_words(&self) -> &[String] {
        if let Refusal::Unknown(words, _) = &self.refusal { words } else { &[] }
    }

    /// The text that the message offers: with its spelling mended, or else without the words that
    /// were not read. It is read without a refusal.
    #[must_use]
    pub fn mended(&self) -> Option<&str> {
        self.advice.mended.as_deref()
    }

    /// A query that works, and is close to the text.
    #[must_use]
    #[deprecated = "it may ask something else than was typed; use `mended`"]
    pub const fn example(&self) -> Query {
        self.advice.example
    }
}

/// The text as it was likely meant.
fn respelled(refusal: &Refusal, text: &str) -> Option<String> {
    match refusal {
        Refusal::Unknown(words, _) => replace_all(text, words, nearest_word),
        Refusal::YearLast(digits, date) => replace(text, digits, &date.to_string()),
        Refusal::ShortYear(it) => replace(text, &format!("{it:02}"), &likely_year(*it).to_string()),
        _ => None,
    }
}

/// The text without the words that cannot be mended, and without all that were not read.
fn shortened(refusal: &Refusal, text: &str) -> [Option<String>; 2] {
    match refusal {
        // Without "hours", "how many hours" would count something else.
        Refusal::Unknown(words, _)
            if words.iter().any(|it| text.contains(&format!("many {it}"))) =>
        {
            [None, None]
        }
        Refusal::Unknown(words, _) => [
            replace_all(text, words, |word| Some(nearest_word(word).unwrap_or_default())),
            replace_all(text, words, |_| Some(String::new())),
        ],
        Refusal::Stray(word) => [None, replace(text, word, "")],
        _ => [None, None],
    }
}

fn replace_all(text: &str, words: &[String], new: fn(&str) -> Option<String>) -> Option<String> {
    words.iter().try_fold(text.to_owned(), |text, word| {
        let (new, times) = (new(word)?, text.matches(word.as_str()).count());
        Some((0..times).fold(text, |text, _| replace(&text, word, &new).unwrap_or(text)))
    })
}

/// Replaces `old` at the last place where it stands by itself.
fn replace(text: &str, old: &str, new: &str) -> Option<String> {
    let is_alike = |c: char| {
        if old.starts_with(char::is_alphabetic) { c.is_alphabetic() } else { c.is_alphanumeric() }
    };
    let mut places = text.rmatch_indices(old).map(|(at, _)| (&text[..at], &text[at + old.len()..]));
    let (before, after) = places
        .find(|(before, after)| !before.ends_with(is_alike) && !after.starts_with(is_alike))?;
    Some(format!("{before}{new}{after}").split_whitespace().collect::<Vec<_>>().join(" "))
}
