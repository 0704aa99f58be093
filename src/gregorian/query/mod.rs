//! Queries: text is cleaned and cut into tokens, the tokens are read as terms, and the terms fill
//! a [`Query`]. Each stage goes on after a fault, so that a refusal can offer the nearest query.

mod answers;
mod clean;
mod error;
mod fill;
mod numeric;
mod reading;
mod term;
mod token;
mod vocabulary;
mod weekdays;
mod years;

use std::fmt;

pub use error::QueryError;
use error::Refusal;
pub use reading::Reading;

use super::{
    Date, Day, Month, Pair, Recurrence, Weekday, Year,
    recurrence::{Nth, Place, Places, Set},
};

/// A question about days and weekdays, as a person would type it. Any part may be left out.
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
    /// As in "third Friday", in place of a day.
    nth: Option<Which>,
    range: Option<(Year, Year)>,
    pick: Option<Pick>,
}

/// The one date that is wanted, of all that match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Pick {
    /// After today.
    Next,
    /// Before today.
    Previous,
    /// In the query's years.
    First,
    Last,
}

impl Query {
    /// The most characters that a query may have, not counting blanks around it.
    pub const MAX_CHARS: usize = 200;

    /// Reads a query, in which words such as "today" and "next year" count from the date `today`.
    /// [`Reading::new`] also tells of any second way to read the text.
    ///
    /// # Errors
    /// If the text is empty, too long, unknown, out of range, ambiguous or contradictory.
    pub fn parse(text: &str, today: Date) -> Result<Self, QueryError> {
        Reading::new(text, today).map(|reading| reading.query)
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

    /// The month, if named.
    #[must_use]
    pub const fn month(self) -> Option<Month> {
        self.month
    }

    /// The year, if one is named by itself.
    #[must_use]
    pub const fn year(self) -> Option<Year> {
        self.year
    }

    /// The first and last year of the range, or else the one year.
    #[must_use]
    pub fn years(self) -> Option<(Year, Year)> {
        self.range.or(self.year.map(|year| (year, year)))
    }

    /// The day and the weekday, if the query has both. A whole date stands for its pair, but
    /// "Sunday 25 December" is about one month only, and has none.
    #[must_use]
    pub fn pair(self) -> Option<Pair> {
        let is_every_month = self.month.is_none() || self.date().is_some();
        is_every_month.then_some(Pair::new(self.day?, self.weekday?))
    }

    /// The date, if the query is one.
    #[must_use]
    pub fn date(self) -> Option<Date> {
        Date::new(self.year?, self.month?, self.day?).ok()
    }

    /// The dates that the query is about. A weekday with no day stands for all days of that name,
    /// unless it is the whole query.
    #[must_use]
    pub fn recurrence(self) -> Option<Recurrence> {
        if let Some(pair) = self.pair() {
            return Some(pair.into());
        }
        let is_narrowed = self.month.is_some() || self.years().is_some() || self.pick.is_some();
        let which = self.day.map(Which::Day).or(self.nth).or(is_narrowed.then_some(Which::All))?;
        let months = self.month.map_or(Set::ALL, Set::from);
        let all = Recurrence { months, weekdays: self.weekday?.into(), ..Recurrence::EVERY_DAY };
        let place = match which {
            Which::Day(day) => return Some(Recurrence { days: Set::from(day).into(), ..all }),
            Which::All => return Some(all),
            Which::Nth(nth) => i16::from(nth),
            Which::NthLast(nth) => -i16::from(nth),
        };
        let place = Place::InMonth(Places::NONE.and(place)?);
        let nth = Some(Nth { among: all.weekdays, place, is_last: false });
        Some(Recurrence { nth, weekdays: Set::ALL, ..all })
    }
}

impl From<Date> for Query {
    fn from(date: Date) -> Self {
        Self {
            day: Some(date.day()),
            weekday: Some(date.weekday()),
            year: Some(date.year()),
            month: Some(date.month()),
            ..Self::default()
        }
    }
}

/// Prints text that parses back to the same query.
impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words = [
            self.pick.map(|pick| pick.to_string()),
            self.nth.map(|nth| nth.to_string()),
            self.weekday.map(|weekday| weekday.to_string()),
            self.day.map(|day| day.to_string()),
            self.month.map(|month| month.to_string()),
            self.year.map(|year| format!("{year:04}")),
            self.range.map(|(first, last)| format!("{first:04}-{last:04}")),
        ];
        f.pad(&words.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
}

impl fmt::Display for Pick {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Next => "next",
            Self::Previous => "previous",
            Self::First => "first",
            Self::Last => "last",
        })
    }
}

/// Which of a month's four or five days with the weekday.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Which {
    Day(Day),
    /// Counted from 1 at the start of the month.
    Nth(u8),
    /// Counted from 1 at its end.
    NthLast(u8),
    All,
}

impl fmt::Display for Which {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match *self {
            Self::Day(day) => day.ordinal(),
            Self::Nth(nth) => Day(nth).ordinal(),
            Self::NthLast(1) => "last".into(),
            Self::NthLast(nth) => format!("{} last", Day(nth).ordinal()),
            Self::All => "every".into(),
        })
    }
}
