//! Queries: text is cut into tokens, the tokens are read as terms, and the terms fill a [`Query`].

mod error;
mod term;
mod token;
mod vocabulary;

use std::fmt;

pub use error::QueryError;
use error::Refusal;
use term::Term;
use token::Number;

use super::{Date, Day, Month, Pair, Weekday, Year, is_blank};

/// A day, a weekday and a year as a person would type them; any of them may be left out.
///
/// ```
/// use cal28::gregorian::Query;
///
/// let today = "2026-12-21".parse()?;
/// let query = Query::parse("Friday the thirteenth in 2100", today)?;
/// assert_eq!(query, Query::parse("2100 M(13,5)", today)?);
/// assert_eq!(query.to_string(), "Friday 13 2100");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Query {
    day: Option<Day>,
    weekday: Option<Weekday>,
    year: Option<Year>,
    month: Option<Month>,
}

impl Query {
    /// The most characters that a query may have, not counting blanks around it.
    pub const MAX_CHARS: usize = 200;

    /// Reads a query, in which the word "today" stands for the date `today`.
    ///
    /// # Errors
    /// If the text is empty, too long, unknown, out of range, ambiguous or contradictory. Nothing
    /// is guessed.
    pub fn parse(text: &str, today: Date) -> Result<Self, QueryError> {
        let text = text.trim_matches(is_blank);
        if text.chars().nth(Self::MAX_CHARS).is_some() {
            return Err(Refusal::TooLong.into());
        }
        let terms = term::read(&token::cut(text)?, today)?;
        Ok(Self::from_terms(terms)?)
    }

    /// The day of the month, if named.
    #[must_use]
    pub const fn day(self) -> Option<Day> {
        self.day
    }

    /// The weekday, if named or implied by a date.
    #[must_use]
    pub const fn weekday(self) -> Option<Weekday> {
        self.weekday
    }

    /// The year, if named.
    #[must_use]
    pub const fn year(self) -> Option<Year> {
        self.year
    }

    /// The day and the weekday, if the query has both.
    #[must_use]
    pub fn pair(self) -> Option<Pair> {
        Some(Pair::new(self.day?, self.weekday?))
    }

    /// The date, if the query is one.
    #[must_use]
    pub fn date(self) -> Option<Date> {
        Date::new(self.year?, self.month?, self.day?).ok()
    }

    fn from_terms(terms: Vec<Term>) -> Result<Self, Refusal> {
        let mut query = Self::default();
        let mut numbers = Vec::new();
        for term in terms {
            match term {
                Term::Day(day) => fill(&mut query.day, day, "days")?,
                Term::Weekday(weekday) => fill(&mut query.weekday, weekday, "weekdays")?,
                Term::Month(month) => fill(&mut query.month, month, "months")?,
                Term::Year(year) => fill(&mut query.year, year, "years")?,
                Term::Short(number) => numbers.push(number),
            }
        }
        numbers.iter().try_for_each(|number| query.place(number))?;
        query.check_date()?;
        if query == Self::default() { Err(Refusal::Empty) } else { Ok(query) }
    }

    /// A bare short number is the day; a single digit after that is the weekday, as in `13 5`.
    fn place(&mut self, number: &Number) -> Result<(), Refusal> {
        if self.day.is_none() {
            self.day = Some(number.day()?);
        } else if number.len() == 1 && self.weekday.is_none() && self.month.is_none() {
            self.weekday = Some(number.weekday()?);
        } else if self.year.is_none() {
            return Err(number.short_year());
        } else {
            return Err(Refusal::Spare(number.to_string()));
        }
        Ok(())
    }

    /// A month makes the query a date, which must exist and fall on any weekday named.
    fn check_date(&mut self) -> Result<(), Refusal> {
        let Some(month) = self.month else { return Ok(()) };
        let (year, day) = self.year.zip(self.day).ok_or(Refusal::PartialDate)?;
        let date = Date::new(year, month, day)?;
        match self.weekday.replace(date.weekday()) {
            Some(named) if named != date.weekday() => Err(Refusal::WrongWeekday(date, named)),
            _ => Ok(()),
        }
    }
}

fn fill<T>(slot: &mut Option<T>, value: T, what: &'static str) -> Result<(), Refusal>
where
    T: Copy + PartialEq + fmt::Display,
{
    match slot.replace(value) {
        Some(old) if old != value => Err(Refusal::Two(what, old.to_string(), value.to_string())),
        _ => Ok(()),
    }
}

/// Prints text that parses back to the same query.
impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = [
            self.weekday.map(|weekday| weekday.to_string()),
            self.day.map(|day| day.to_string()),
            self.month.map(|month| month.to_string()),
            self.year.map(|year| format!("{year:04}")),
        ];
        f.pad(&words.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
}
