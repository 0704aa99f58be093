//! Reading a query, and telling of a second way to read it.

use super::{
    Query, QueryError, Refusal, clean,
    fill::fill,
    numeric,
    term::{self, Findings},
    token::{self, Token},
};
use crate::gregorian::{Date, is_blank};

/// A [`Query`], with what its reader should be told.
///
/// ```
/// use cal28::gregorian::Reading;
///
/// let reading = Reading::new("friday 13 20161016", "2026-12-21".parse()?)?;
/// assert_eq!(reading.notes, ["20161016 is read as a year; for the date, write: 2016-10-16"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// How the text was read.
    pub query: Query,
    /// For each other likely reading: one line on how the text was read, and how to ask the other.
    pub notes: Vec<String>,
}

impl Reading {
    /// Reads a query. Bare numbers that are a day, a weekday and a year stay that, as in `13 5
    /// 2100`.
    ///
    /// # Errors
    /// As [`Query::parse`].
    pub fn new(text: &str, today: Date) -> Result<Self, QueryError> {
        let (reading, as_date) = read(text, today);
        match (reading, as_date) {
            (Ok(mut reading), Some(as_date)) => {
                reading.notes.extend(numeric::other_reading(reading.query, as_date));
                Ok(reading)
            }
            (Err(_), Some(as_date)) => as_date.map(Self::from),
            (reading, None) => reading,
        }
    }

    /// Reads a query where a date is expected, so that `20260213` and `2024 7 1` are dates.
    ///
    /// # Errors
    /// As [`Query::parse`].
    pub fn as_date(text: &str, today: Date) -> Result<Self, QueryError> {
        let (reading, as_date) = read(text, today);
        as_date.map_or(reading, |as_date| as_date.map(Self::from))
    }
}

impl From<Query> for Reading {
    fn from(query: Query) -> Self {
        Self { query, notes: Vec::new() }
    }
}

/// The usual reading, and that as a date if the text is bare numbers.
fn read(
    text: &str,
    today: Date,
) -> (Result<Reading, QueryError>, Option<Result<Query, QueryError>>) {
    let text = text.trim_matches(is_blank);
    if text.chars().nth(Query::MAX_CHARS).is_some() {
        return (Err(QueryError::new(Refusal::TooLong, Query::default())), None);
    }
    let text = clean::plain(text);
    let without_time = clean::without_time(&text);
    let mut findings = Findings::default();
    let tokens: Vec<Token> = token::cut(without_time.as_deref().unwrap_or(&text), &mut findings);
    term::read(&tokens, today, &mut findings);

    let as_date =
        numeric::bare_date(&tokens).map(|findings| fill(findings, today).map(|it| it.query));
    let reading = fill(findings, today).and_then(|reading| {
        let has_day = reading.query.month.is_some() && reading.query.day.is_some();
        match without_time {
            Some(_) if !has_day => Err(QueryError::new(Refusal::TimeAlone, reading.query)),
            _ => Ok(reading),
        }
    });
    (reading, as_date)
}
