//! The dates that a query leads to.

use std::iter;

use super::{Pick, Query};
use crate::english::query::End;
use crate::gregorian::{Date, Unit, Year};

pub type DateIter = Box<dyn Iterator<Item = Date>>;

impl Query {
    /// The dates that are asked for: those that are picked, or those of the query's years, or else
    /// all from `today` on.
    ///
    /// ```
    /// use cal28::english::Query;
    ///
    /// let today = "2026-12-21".parse()?;
    /// let query = Query::parse("the next two months that end on a Friday", today)?;
    /// assert!(query.answer(today).map(|date| date.to_string()).eq(["2027-04-30", "2027-12-31"]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn answer(self, today: Date) -> impl Iterator<Item = Date> {
        let dates: DateIter = match (self.rule(), self.picked(today), self.searched_years()) {
            (None, ..) => Box::new(iter::empty()),
            (_, Some(picked), _) => Box::new(picked),
            (Some(rule), None, Some((first, last))) => {
                Box::new(rule.dates_in(first, last).filter(move |&date| self.spans(date)))
            }
            (Some(rule), None, None) => Box::new(rule.dates_from(today)),
        };
        dates.take(self.wanted().unwrap_or(usize::MAX))
    }

    /// The years to search, which include the neighbours from which a date can be moved in.
    fn searched_years(self) -> Option<(Year, Year)> {
        let more = i32::from(self.cuts_a_year() && self.rule.is_some_and(|it| it.shift.is_some()));
        self.years().map(|(first, last)| (first.saturating_add(-more), last.saturating_add(more)))
    }

    /// Whether a date of the searched years is in the range. One moved out of whole years still is.
    fn spans(self, date: Date) -> bool {
        self.range.is_none_or(|(first, last)| (first..=last).contains(&date) || !self.cuts_a_year())
    }

    /// How many dates the query's years have. However many years that is, one cycle is computed.
    #[must_use]
    pub fn total(self) -> Option<u64> {
        self.count(Unit::Day)
    }

    /// How many days, months or years of the query's years have a date.
    pub(in crate::english) fn count(self, unit: Unit) -> Option<u64> {
        Some(self.rule()?.total(unit, self.searched_years()?, |&date| self.spans(date)))
    }

    /// The query's years, or else all from this one on.
    pub(in crate::english) fn years_from(self, today: Date) -> (Year, Year) {
        self.years().unwrap_or((today.year(), Year::MAX))
    }

    /// The first date of the answer, found without the rest of a cycle.
    pub(in crate::english) fn first(self, today: Date) -> Option<Date> {
        let first = self.span().map(|_| Pick { end: End::First, count: 1 });
        Self { pick: self.pick.or(first), ..self }.answer(today).next()
    }

    /// The last date of the query's years.
    pub(in crate::english) fn last(self, today: Date) -> Option<Date> {
        Self { pick: Some(Pick { end: End::Last, count: 1 }), ..self }.answer(today).next()
    }

    /// For a query with "next", "previous", "first" or "last": the date that it picks, and then
    /// those further in the same direction.
    ///
    /// ```
    /// use cal28::english::Query;
    ///
    /// let today = "2026-12-21".parse()?;
    /// let mut dates = Query::parse("previous friday 13", today)?.picked(today).unwrap();
    /// assert_eq!(dates.next().unwrap().to_string(), "2026-11-13");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn picked(self, today: Date) -> Option<impl Iterator<Item = Date>> {
        let (Pick { end, .. }, rule) = (self.pick?, self.rule?);
        let (first, last) = self.searched_years().unwrap_or((Year::MIN, Year::MAX));
        // "A week after Christmas" moves a date of last year into this one.
        let (before, after) = (today.year().saturating_add(-1), today.year().saturating_add(1));
        let backwards = |dates: Vec<Date>| dates.into_iter().rev();
        let dates: DateIter = match end {
            End::Next => Box::new(
                rule.over(first.max(before).through(last)).flatten().filter(move |&it| it > today),
            ),
            End::Previous => Box::new(
                rule.over(last.min(after).back_to(first))
                    .flat_map(backwards)
                    .filter(move |&it| it < today),
            ),
            End::First => Box::new(rule.over(first.through(last)).flatten()),
            End::Last => Box::new(rule.over(last.back_to(first)).flat_map(backwards)),
        };
        Some(dates.filter(move |&date| self.spans(date)))
    }
}
