//! The dates that a query leads to.

use std::collections::BTreeSet;
use std::iter;

use super::{End, Pick, Query};
use crate::gregorian::{Date, Recurrence, Year};

type Dates = Box<dyn Iterator<Item = Date>>;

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
        let dates: Dates = match (self.rule(), self.picked(today), self.searched_years()) {
            (None, ..) => Box::new(iter::empty()),
            (_, Some(picked), _) => Box::new(picked),
            (Some(rule), None, Some((first, last))) => {
                Box::new(rule.dates_in(first, last).filter(move |&date| self.spans(date)))
            }
            (Some(rule), None, None) => Box::new(rule.dates_from(today)),
        };
        dates.take(self.wanted().unwrap_or(usize::MAX))
    }

    /// A date can be moved into a range of dates from a year outside it.
    fn searched_years(self) -> Option<(Year, Year)> {
        let more = i32::from(self.cuts_a_year() && self.rule.is_some_and(|it| it.shift.is_some()));
        self.years().map(|(first, last)| (first.saturating_add(-more), last.saturating_add(more)))
    }

    /// For a date of the searched years. One that is moved out of whole years still counts.
    fn spans(self, date: Date) -> bool {
        self.range.is_none_or(|(first, last)| (first..=last).contains(&date) || !self.cuts_a_year())
    }

    /// How many dates the query's years have. However many years that is, one cycle is computed.
    #[must_use]
    pub fn total(self) -> Option<u64> {
        self.count(|dates| dates.len())
    }

    /// The sum of what `count` gives for the dates of each year.
    pub(in crate::english) fn count(self, count: impl Fn(Vec<Date>) -> usize) -> Option<u64> {
        let (rule, (first, last)) = (self.rule()?, self.searched_years()?);
        let whole = |year| count(rule.dates(year).collect()) as u64;
        let cut = |year| count(rule.dates(year).filter(|&it| self.spans(it)).collect()) as u64;
        let returns =
            |year: Year| u64::from((last.get() - year.get()) / u32::from(Year::CYCLE)) + 1;
        let all: u64 =
            first.through(last).take(Year::CYCLE.into()).map(|it| whole(it) * returns(it)).sum();
        // Only the years next to an end of the range can lose a date.
        let ends: BTreeSet<_> =
            first.through(last).take(3).chain(last.back_to(first).take(3)).collect();
        Some(all - ends.into_iter().map(|year| whole(year) - cut(year)).sum::<u64>())
    }

    /// Each year that the rule's quota takes, with its number of the dates that the quota counts.
    /// With no span they are the years from this one on, and never more than a cycle.
    pub(in crate::english) fn yearly_counts(
        self,
        today: Date,
    ) -> impl Iterator<Item = (Year, usize)> {
        let rule = self.rule.unwrap_or(Recurrence::EVERY_DAY);
        let (first, last) = self.years().unwrap_or((today.year(), Year::MAX));
        let years =
            first.through(last).take(Year::CYCLE.into()).filter(move |&it| rule.quota.takes(it));
        years.map(move |year| (year, rule.uncounted().dates(year).count()))
    }

    /// The fewest and the most of the [`yearly_counts`](Self::yearly_counts).
    pub(in crate::english) fn yearly_range(self, today: Date) -> Option<(usize, usize)> {
        let counts = self.yearly_counts(today).map(|(_, count)| (count, count));
        counts.reduce(|(fewest, most), (count, _)| (fewest.min(count), most.max(count)))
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
        // A date can be moved into this year from a neighbour.
        let (before, after) = (today.year().saturating_add(-1), today.year().saturating_add(1));
        let backwards = |dates: Vec<Date>| dates.into_iter().rev();
        let dates: Dates = match end {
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
