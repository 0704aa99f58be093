use std::fmt;

use super::phrases::nearest_word;
use super::refusal::{GAPS, Refusal, likely_year};
use super::{Query, words};

/// Why text is no [`Query`]. The message names the cause and holds no control characters. It ends
/// with the text mended, if that works, or else with what was understood.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{refusal}{}", advice.words)]
pub struct QueryError {
    refusal: Refusal,
    advice: Box<Advice>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Advice {
    words: String,
    /// A text that is read.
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
    /// `read` is tried on other texts, to find the advice. It gives a query, and its words.
    pub(super) fn new(
        mut refusal: Refusal,
        text: &str,
        read: impl Fn(&str) -> Option<(Query, String)>,
    ) -> Self {
        let text = words::plain(text);
        let (spelled, rest) = match &refusal {
            Refusal::Unknown(words, _) => {
                let with = |new: &dyn Fn(&str) -> Option<String>| {
                    words.iter().try_fold(text.clone(), |text, word| {
                        let (new, times) = (new(word)?, text.matches(word.as_str()).count());
                        let again = |text: String, _| replace(&text, word, &new).unwrap_or(text);
                        Some((0..times).fold(text, again))
                    })
                };
                let partly = with(&|word| Some(nearest_word(word).unwrap_or_default()));
                (with(&nearest_word), vec![partly, with(&|_| Some(String::new()))])
            }
            Refusal::YearLast(digits, date) => (replace(&text, digits, &date.to_string()), vec![]),
            Refusal::ShortYear(year) => {
                (replace(&text, &format!("{year:02}"), &likely_year(*year).to_string()), vec![])
            }
            Refusal::OutOfPlace(word, _) => (None, vec![replace(&text, word, "")]),
            _ => (None, vec![]),
        };
        let tried = spelled.and_then(|text| {
            let (query, _) = read(&text)?;
            Some(Advice::new(format!("; try: {text}"), Some(text), query))
        });
        if let (Refusal::Unknown(words, nearest), Some(_)) = (&mut refusal, &tried) {
            *nearest = nearest_word(&words.concat()).filter(|_| words.len() == 1);
        }
        if matches!(refusal, Refusal::NotRead(_, GAPS)) {
            let mut ends =
                text.match_indices(' ').filter_map(|(at, _)| read(&text[at..])?.0.rule());
            refusal = Refusal::Gaps(
                ends.next().map_or("QUERY".into(), |it| it.to_string().to_lowercase()),
            );
        }
        let understood = || {
            rest.into_iter().flatten().find_map(|text| {
                let (query, words) = read(&text)?;
                let words = format!("; the rest is understood as: {words}");
                Some(Advice::new(words, Some(text), query))
            })
        };
        let none = || Advice::new(String::new(), None, Query::default());
        Self { refusal, advice: Box::new(tried.or_else(understood).unwrap_or_else(none)) }
    }

    /// The message without its advice.
    #[must_use]
    pub fn cause(&self) -> &impl fmt::Display {
        &self.refusal
    }

    /// The words that are not known, in lower case and without apostrophes.
    #[must_use]
    pub fn unknown_words(&self) -> &[String] {
        match &self.refusal {
            Refusal::Unknown(words, _) => words,
            _ => &[],
        }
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
