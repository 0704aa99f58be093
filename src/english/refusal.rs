//! Why a stage cannot go on.

use crate::gregorian::calendar::julian;
use crate::gregorian::{Date, DateError, Day, Month, RangeError, Weekday, Year};

pub type Result<T, E = Refusal> = std::result::Result<T, E>;

pub const MAX_CHARS: usize = 200;

// The reasons for `NotRead` that more than one place gives.
pub const INTERVALS: &str =
    "intervals are not counted, only the days of a month or a year, as in \"2nd friday\"";
pub const WEEK_NUMBERS: &str = "weeks have no numbers here; name the days, as in \"1-7 march\"";
pub const WEEKS_OF_YEARS: &str = "a year's weeks are not counted, only its days";

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Refusal {
    #[error("the query names no day, weekday or year")]
    Empty,
    #[error("the query is too long: it may have at most {MAX_CHARS} characters")]
    TooLong,
    #[error("{0:?} has no place in a query")]
    Character(char),
    /// The unknown words. If there is just one, the nearest known word that would be read follows.
    #[error("{}", unknown(.0, .1.as_deref()))]
    Unknown(Vec<String>, Option<String>),
    #[error("\"{0}\" may be {1} or {2}; type more of the name")]
    AmbiguousWeekday(String, Weekday, Weekday),
    /// The first two numbers of a date, each of which could be the month.
    #[error(
        "that date may be {} {} or {} {}; write {}",
        .0.get(), .1, .0, .1.get(), unambiguous(*.0, *.1, *.2)
    )]
    AmbiguousDate(Month, Month, Option<Year>),
    #[error(
        "{0} is too short for a year: write {likely}, or {0:04} for year {0}",
        likely = likely_year(*.0)
    )]
    ShortYear(u8),
    #[error("{0} is not read as a date, which has its year first")]
    YearLast(String, Date),
    #[error("write a year without separators, as in 2026 or 123456789")]
    GroupedDigits,
    #[error("{} is out of range: {}", echo(.0), .1)]
    Range(String, RangeError),
    #[error("{}{}", .0, julian_leap_day(*.0))]
    Date(#[from] DateError),
    #[error("there is no {0} {1} in any year")]
    Never(Day, Month),
    #[error("a date needs a day, a month and a year, as in 2026-02-13 or 13 Feb 2026")]
    PartialDate,
    #[error("a time of day goes only with a date")]
    TimeAlone,
    #[error(
        "{} is a {}, not a {}{}; for the years in which it is one, leave out the year",
        .0, .0.weekday(), .1, as_julian(.0.julian_weekday())
    )]
    WrongWeekday(Date, Weekday),
    #[error("the paper's notation is M(day,weekday), as in M(13,5)")]
    Notation,
    #[error("these words were not understood together; ask one thing, as in: friday 13 in 2027")]
    NotTogether,
    #[error("the query names two {0}, {1} and {2}; keep one")]
    Two(&'static str, String, String),
    #[error("{0} is one number too many; write a date as 2026-02-13")]
    Spare(String),
    #[error("the range runs backwards, from {0} to {1}")]
    Backwards(String, String),
    #[error("\"{0}\" goes only with {1}")]
    OutOfPlace(String, &'static str),
    /// A word that is known only inside other phrases.
    #[error("\"{0}\" is not understood here")]
    Stray(String),
    #[error(
        "a yes or no is given only as in: is christmas 2027 a saturday; was 1900 a leap year; \
         does may 2027 have five sundays; can a year have four friday the 13ths"
    )]
    NoYesOrNo,
    #[error("\"{0}\" is not read: {1}")]
    NotRead(String, &'static str),
    /// The query for `cal28 gaps`.
    #[error("the days from one date to the next have a command of their own; run: cal28 gaps {0}")]
    Gaps(String),
    #[error("the question has no dates to list")]
    NoList,
    #[error("\"{0}\" comes twice; keep one")]
    Twice(&'static str),
    #[error("name the date of birth, as in: 18th birthday, born 14 july 1987")]
    NoBirth,
    #[error("an age or an anniversary counts from one whole date, as in: born 14 july 1987")]
    NoAge,
    #[error(
        "the fact and the question were not understood together; ask one thing, as in: days since 9 march 1991"
    )]
    OneThing,
    #[error(
        "the question is about another person or event than the date that is told; tell that date"
    )]
    OtherFact,
    #[error("an age counts from the date of birth, and {0} is not in the past")]
    NotBorn(Date),
    #[error("{0} comes before the date of birth, {1}")]
    BeforeBirth(Date, Date),
    #[error("the search would go back before the date of birth, {0}")]
    NotSince(Date),
    #[error("the exception leaves no day to look for")]
    NothingLeft,
    #[error(
        "a length of time is read only as in \"in 100 days\", \"3 weeks after\" or \"the next 10 \
         years\""
    )]
    Length,
    #[error("\"next\", \"previous\" and \"last\" need a weekday or a day")]
    NothingToPick,
    #[error("that day is out of range: {}", RangeError::Year)]
    BeyondTheYears,
    #[error("there is no date to count from: {0}")]
    NoDate(String),
    #[error("counting needs one date to start from, and \"{0}\" is several")]
    Several(String),
    /// A law, and what was worked out for the answer that broke it.
    #[error("{0} ({1})")]
    Misfit(Law, String),
    #[error(transparent)]
    Unsayable(#[from] Unsayable),
    #[error(
        "there is no answer for each month or year; ask about one, or for a count in each year run cal28 counts"
    )]
    Each,
    /// Parts that are each read, but not together.
    #[error("{0}")]
    Together(&'static str),
}

/// How an answer can fail to fit its question, and how to ask instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Law {
    #[error("this holds for some, and was not checked for all; ask about one at a time")]
    All,
    #[error(
        "something else would be counted; ask as in: days until 1 may, or: how many fridays in may"
    )]
    Unit,
    #[error(
        "the question looks back, but its answer is still to come; name the years, add \"so far\", or ask in the present tense"
    )]
    Past,
    #[error(
        "the answer would not be the next; ask as in: next friday 13, or: leap year after 2096"
    )]
    Next,
    #[error("that there is no other was not checked; ask \"how many\"")]
    Only,
    #[error(
        "five weekends may be meant with their Fridays or without; write \"five saturdays\", or \"five fridays, saturdays and sundays\""
    )]
    FiveWeekends,
}

/// Why a problem has no sentence that a person would say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Unsayable {
    #[error(
        "a number of days is read only for a month or a year and with no other condition, as in \"months with five sundays\" or \"years with 53 fridays\""
    )]
    Number,
    #[error("a calendar is compared only as in: years with the same calendar as 2026")]
    Calendar,
    #[error(
        "only whole years are listed or counted; a distance has one unit, as in \"months between 1 may 2016 and today\""
    )]
    PartsOfYears,
    #[error(
        "something else would be counted, as \"the next\" is just one; ask as in: days until 1 may, or: how many fridays in may"
    )]
    CountOfOne,
}

/// The year from 1950 to 2049 that ends in these two digits.
pub fn likely_year(digits: u8) -> Year {
    Year::MIN.saturating_add(if digits < 50 { 2000 } else { 1900 } + i32::from(digits))
}

pub fn unambiguous(first: Month, second: Month, year: Option<Year>) -> String {
    let (first, second) = (first.get(), second.get());
    match year {
        Some(year) => {
            format!("{year:04}-{second:02}-{first:02} or {year:04}-{first:02}-{second:02}")
        }
        None => "the month's name".into(),
    }
}

fn julian_leap_day(error: DateError) -> String {
    let DateError::NoLeapDay(year) = error else { return String::new() };
    as_julian(julian::weekday(year, Month::February, Day(29)))
}

fn as_julian(weekday: Option<Weekday>) -> String {
    weekday.map(|weekday| format!(" (as a Julian date, it was a {weekday})")).unwrap_or_default()
}

fn unknown(words: &[String], nearest: Option<&str>) -> String {
    let quoted: Vec<_> = words.iter().map(|word| format!("\"{}\"", echo(word))).collect();
    let nearest = nearest.map(|known| format!("; the nearest known word is \"{known}\""));
    let plural = if words.len() == 1 { "" } else { "s" };
    format!("unknown word{plural} {}{}", quoted.join(", "), nearest.unwrap_or_default())
}

/// A word or number, cut so that the cause stays in sight.
fn echo(text: &str) -> String {
    match text.char_indices().nth(24) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text.to_owned(),
    }
}
