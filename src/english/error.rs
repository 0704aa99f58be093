//! A refusal, with advice on what to type instead.

use std::fmt;

use super::phrases::{self, EightDigits, nearest_word};
use super::refusal::likely_year;
use super::{Query, Reading, Refusal, fact, words};

/// Why text is no [`Query`]. The message names the cause and holds no control characters. It ends
/// with a text to try: the same with its spelling mended, or else without a date's name.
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
    /// The dates that the text names, where only its answer is refused.
    list: Option<Reading>,
}

impl Advice {
    #[expect(deprecated, reason = "it serves the deprecated `example`")]
    fn new(words: String, mended: Option<String>, query: Query) -> Self {
        Self { words, mended, example: query.completed(), list: None }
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
            .or_else(|| shorter(without_name(&refusal, &text)?))
            .unwrap_or_else(|| Advice::new(String::new(), None, Query::default()));
        Self { refusal, advice: Box::new(advice) }
    }

    pub(super) fn with_list(mut self, list: Option<Reading>) -> Self {
        self.advice.list = list;
        self
    }

    /// A reading with no answer, for the commands that only list the dates that a text names.
    ///
    /// # Errors
    /// This error, if those dates are in doubt too.
    #[doc(hidden)]
    pub fn into_list(mut self) -> Result<Reading, Self> {
        self.advice.list.take().ok_or(self)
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

    /// The text that the message offers: with its spelling mended, or else without the unknown name
    /// of a date, as in "my exam on 3 may". It is read without a refusal.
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

/// The text without its unknown words, if they only name a date that follows. Any other word may
/// bear on the question, as "half" does in "my half birthday".
fn without_name(refusal: &Refusal, text: &str) -> Option<String> {
    let Refusal::Unknown(unknown, _) = refusal else { return None };
    let words: Vec<_> = text.split(' ').collect();
    let is_unknown = |word: &&str| unknown.iter().any(|it| it == word);
    let (before, name) = words.split_at(words.iter().position(is_unknown)?);
    let after = &name[name.iter().take_while(|it| is_unknown(it)).count()..];
    let terms = |words: &[&str]| match words {
        [] => Some(Vec::new()),
        _ => {
            Some(phrases::read(&words::read(&words.join(" ")).ok()?, EightDigits::Date).ok()?.terms)
        }
    };
    let is_name = fact::stand_round_a_name(&terms(before)?, &terms(after)?);
    // The name's "my" or "the" goes with it, and so does the "is on" that leads to the date.
    let links = after
        .iter()
        .take_while(|it| terms(&[it]).is_some_and(|it| it.iter().all(|it| it.is_verb())));
    let (before, after) = (before.split_last().map_or(before, |it| it.1), &after[links.count()..]);
    is_name.then(|| [before, after].concat().join(" "))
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
