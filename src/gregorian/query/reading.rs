//! Running the stages, and telling of a second way to read the text.

use super::{
    Asks, Query, QueryError, meaning,
    phrases::{self, Phrases},
    question,
    refusal::{Refusal, unambiguous},
    words,
};
use crate::gregorian::Date;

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
    /// What the text wants to know of the query's dates.
    pub asks: Asks,
}

type Read = Result<Reading, Refusal>;

impl Query {
    /// Reads a query, in which words such as "today" and "next year" count from the date `today`.
    /// [`Reading::new`] also tells of any second way to read the text.
    ///
    /// # Errors
    /// If the text is empty, too long, unknown, out of range, ambiguous or contradictory.
    pub fn parse(text: &str, today: Date) -> Result<Self, QueryError> {
        Reading::new(text, today).map(|reading| reading.query)
    }
}

impl Reading {
    /// Reads a query. Bare numbers that are a day, a weekday and a year stay that, as in `13 5
    /// 2100`.
    ///
    /// # Errors
    /// As [`Query::parse`].
    pub fn new(text: &str, today: Date) -> Result<Self, QueryError> {
        advised(text, |text| match read(text, today) {
            (Ok(mut reading), Some(as_date)) => {
                reading.notes.extend(other_reading(reading.query, as_date));
                Ok(reading)
            }
            (Err(_), Some(as_date)) => as_date,
            (reading, None) => reading,
        })
    }

    /// Reads a query where a date is expected, so that `20260213` and `2024 7 1` are dates.
    ///
    /// # Errors
    /// As [`Query::parse`].
    pub fn as_date(text: &str, today: Date) -> Result<Self, QueryError> {
        advised(text, |text| {
            let (reading, as_date) = read(text, today);
            as_date.unwrap_or(reading)
        })
    }
}

impl From<Query> for Reading {
    fn from(query: Query) -> Self {
        Self { query, notes: Vec::new(), asks: query.asks() }
    }
}

fn advised(text: &str, read: impl Fn(&str) -> Read) -> Result<Reading, QueryError> {
    read(text).map_err(|refusal| QueryError::new(refusal, text, |it| Some(read(it).ok()?.query)))
}

/// The usual reading, and that as a date if the text is bare numbers.
fn read(text: &str, today: Date) -> (Read, Option<Read>) {
    let words = match words::read(text) {
        Ok(words) => words,
        Err(refusal) => return (Err(refusal), None),
    };
    let understand = |phrases: Result<Phrases, Refusal>| {
        let (query, asks, notes) = question::check(meaning::read(&phrases?, today)?, today)?;
        if words.zone.is_some() && query.month().zip(query.day()).is_none() {
            return Err(Refusal::TimeAlone);
        }
        Ok(Reading { query, notes, asks })
    };
    (understand(phrases::read(&words)), phrases::read_as_date(&words).map(understand))
}

/// The note for three bare numbers that were read as a day, a weekday and a year.
fn other_reading(query: Query, as_date: Read) -> Option<String> {
    let (pair, year) = (query.pair()?, query.year()?);
    let dates = match as_date {
        Ok(other) => other.query.date()?.to_string(),
        Err(Refusal::AmbiguousDate(one, other, _)) => unambiguous(one, other, Some(year)),
        Err(_) => return None,
    };
    Some(format!(
        "this is read as {pair}, {}, in {year}; for the date, write: {dates}",
        pair.notation()
    ))
}
