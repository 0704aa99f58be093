//! The dates that a question is about: a recurrence, its years, and a pick among its dates.

mod answers;
mod say;

pub use answers::DateIter;
pub use say::{date as date_in_words, number as number_in_words};

use super::refusal;
use crate::gregorian::{Date, Day, Month, Pair, Recurrence, Unit, Weekday, Year};

/// A question about days and weekdays, as a person would type it. Any part may be left out.
///
/// ```
/// use cal28::english::Query;
///
/// let today = "2026-12-21".parse()?;
/// let query = Query::parse("Friday the thirteenth in 2100", today)?;
/// assert_eq!(query, Query::parse("2100 M(13,5)", today)?);
/// assert_eq!(query.to_string(), "Friday 13 2100");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Query {
    /// `None` if only years are named.
    pub(super) rule: Option<Recurrence>,
    pub(super) year: Option<Year>,
    /// The first and last date. Mostly they are the ends of whole years.
    pub(super) range: Option<(Date, Date)>,
    pub(super) pick: Option<Pick>,
    /// Whether a weekday or a day, named alone, stands for all its dates, as in "every Friday".
    pub(super) is_every: bool,
}

/// The few dates that are wanted, of all that match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick {
    pub end: End,
    pub count: u16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The first after today.
    Next,
    /// The last before today.
    Previous,
    /// The first in the query's years.
    First,
    Last,
}

impl Query {
    /// The most characters that a query may have, not counting blanks around it.
    pub const MAX_CHARS: usize = refusal::MAX_CHARS;

    /// The day of the month, if the dates have just one.
    #[must_use]
    pub const fn day(self) -> Option<Day> {
        match self.rule {
            Some(Recurrence { days, shift: None, .. }) => days.single(),
            _ => None,
        }
    }

    /// The weekday, if one is named or implied by a date.
    #[must_use]
    pub const fn weekday(self) -> Option<Weekday> {
        match self.rule {
            Some(rule) => rule.weekday(),
            None => None,
        }
    }

    /// The month, if just one is named.
    #[must_use]
    pub const fn month(self) -> Option<Month> {
        match self.rule {
            Some(rule) => rule.months.single(),
            None => None,
        }
    }

    /// The year, if one is named by itself.
    #[must_use]
    pub const fn year(self) -> Option<Year> {
        self.year
    }

    /// The first and last year of the range, or else the one year.
    #[must_use]
    pub fn years(self) -> Option<(Year, Year)> {
        self.span().map(|(first, last)| (first.year(), last.year()))
    }

    pub(super) fn span(self) -> Option<(Date, Date)> {
        self.range.or(self.year.map(|year| (Date::start_of(year), Date::end_of(year))))
    }

    /// Whether the range begins or ends within a year.
    #[must_use]
    pub fn cuts_a_year(self) -> bool {
        self.span() != self.years().map(|(first, last)| (Date::start_of(first), Date::end_of(last)))
    }

    /// How many dates "next", "previous", "first" or "last" asks for.
    #[must_use]
    pub fn wanted(self) -> Option<usize> {
        self.pick.map(|pick| pick.count.into())
    }

    /// The day and the weekday, if the query has both. A whole date stands for its pair, but
    /// "Sunday 25 December" is about one month only, and has none.
    #[must_use]
    pub fn pair(self) -> Option<Pair> {
        let pair = Pair::new(self.day()?, self.weekday()?);
        (self.rule == Some(pair.into()) || self.date().is_some()).then_some(pair)
    }

    /// The date, if the query is one.
    #[must_use]
    pub fn date(self) -> Option<Date> {
        let (month, day) = self.rule?.fixed()?;
        Date::new(self.year?, month, day).ok()
    }

    /// The dates that the query is about. A weekday or a day of the month stands for all its dates,
    /// unless it is the whole query. A whole date stands for its [`pair`](Self::pair).
    #[must_use]
    pub fn recurrence(self) -> Option<Recurrence> {
        let is_narrowed = self.is_every || self.span().is_some() || self.pick.is_some();
        self.pair()
            .map(Recurrence::from)
            .or(self.rule.filter(|&rule| is_narrowed || !rule.is_one_name()))
    }

    /// As [`recurrence`](Self::recurrence), but a whole date keeps its month.
    #[must_use]
    pub fn rule(self) -> Option<Recurrence> {
        self.recurrence().and(self.rule)
    }

    /// All the dates of the years `first` to `last`, in place of the query's own years and pick.
    #[must_use]
    pub fn within(self, first: Year, last: Year) -> Self {
        let range = Some((Date::start_of(first), Date::end_of(last)));
        Self { rule: self.rule, range, ..Self::default() }
    }

    /// The query as an answer takes it: a weekday, a day or a span alone stands for all its dates.
    pub(super) fn of_all_dates(self) -> Self {
        let rule = self.rule.or(self.cuts_a_year().then_some(Recurrence::EVERY_DAY));
        Self { rule, is_every: true, ..self }
    }

    /// Whether its dates are those of one whole year, or for any other unit of one whole month.
    pub(super) fn is_one(self, unit: Unit) -> bool {
        let Some((first, last)) = self.span() else { return false };
        let is_one_year = Unit::Year.ends(first) == Some((first, last));
        is_one_year && (unit == Unit::Year || self.month().is_some())
            || Unit::Month.ends(first) == Some((first, last))
    }

    /// Whether no years and no pick bound its dates.
    pub(super) fn is_endless(self) -> bool {
        self.span().is_none() && self.pick.is_none()
    }

    /// Whether it only names a day, a weekday or years, as "Friday 13 2100" does.
    pub(super) fn is_plain(self) -> bool {
        let is_named =
            self.rule.is_none_or(|it| it.is_one_name() && !self.is_every || self.pair().is_some());
        is_named && self.date().is_none() && self.pick.is_none() && !self.cuts_a_year()
    }
}

impl From<Date> for Query {
    fn from(date: Date) -> Self {
        let rule = Recurrence { weekdays: date.weekday().into(), ..Recurrence::yearly(date) };
        Self { rule: Some(rule), year: Some(date.year()), ..Self::default() }
    }
}

impl From<Recurrence> for Query {
    fn from(rule: Recurrence) -> Self {
        Self { rule: Some(rule), is_every: rule.is_one_name(), ..Self::default() }
    }
}
