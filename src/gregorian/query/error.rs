use super::Query;
use crate::gregorian::{Date, DateError, RangeError, Weekday};

/// Why text is no [`Query`]. The message names the cause and a way out, and holds no control
/// characters.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct QueryError(#[from] Refusal);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(super) enum Refusal {
    #[error("the query names no day, weekday or year; try: friday 13 2026")]
    Empty,
    #[error("the query is too long: it may have at most {} characters", Query::MAX_CHARS)]
    TooLong,
    #[error("{0:?} has no place in a query; try: friday 13 2026")]
    Character(char),
    #[error("unknown word \"{}\"; the nearest known word is \"{}\"", echo(.0), .1)]
    UnknownWord(String, String),
    #[error("\"{0}\" may be {1} or {2}; type more of the name")]
    AmbiguousWeekday(String, Weekday, Weekday),
    #[error(
        "that date may be {} {} or {} {}; write {} or {}",
        .0.day(), .0.month(), .1.month(), .1.day(), .0, .1
    )]
    AmbiguousDate(Date, Date),
    #[error("{0} is too short for a year: write 20{0:02}, or {0:04} for year {0}")]
    ShortYear(u8),
    #[error("write a year without separators, as in 2026 or 123456789")]
    GroupedDigits,
    #[error("{} is out of range: {}", echo(.0), .1)]
    Range(String, RangeError),
    #[error(transparent)]
    Date(#[from] DateError),
    #[error("a date needs a day, a month and a year, as in 2026-02-13 or 13 Feb 2026")]
    PartialDate,
    #[error("{} is a {}, not a {}; leave out the weekday or change the date", .0, .0.weekday(), .1)]
    WrongWeekday(Date, Weekday),
    #[error("the paper's notation is M(day,weekday), as in M(13,5)")]
    Notation,
    #[error("the query names two {0}, {1} and {2}; keep one")]
    Two(&'static str, String, String),
    #[error("{0} is one number too many; write a date as 2026-02-13")]
    Spare(String),
}

/// A word or number, cut so that the cause stays in sight.
fn echo(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}
