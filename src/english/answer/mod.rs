//! Stage 5: one typed answer, which the explorer and the commands both show.

mod condition;
mod scope;
mod sentence;
mod subject;
mod words;
mod working;

use std::iter;

use super::Note;
use super::evaluate::{Extent, Goal, Problem};
use super::phrases::Extreme;
use super::query::{DateIter, End, Pick, Query};
use crate::gregorian::recurrence::Set;
use crate::gregorian::{Date, Recurrence, Unit, Weekday, Year};
pub(super) use working::Working;

/// The answer to a question on one day. [`Reading::answer`](super::Reading::answer) gives it.
///
/// ```
/// use cal28::english::{Reading, Value};
///
/// let today = "2026-12-23".parse()?;
/// let answer = Reading::new("is today friday the 13th", today)?.answer(today).unwrap();
/// assert_eq!(answer.value(), Value::YesNo(false));
/// assert!(answer.dates().map(|date| date.to_string()).eq(["2026-12-23", "2027-08-13"]));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    problem: Problem,
    rule: Recurrence,
    today: Date,
}

/// The kind of an [`Answer`], with its value unless that is a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    /// The weekday of one date.
    Weekday(Weekday),
    /// The weekdays of the [`dates`](Answer::dates), which are several or none.
    Weekdays,
    /// The [`dates`](Answer::dates).
    Dates,
    /// The [`years`](Answer::years).
    Years,
    /// How many there are; where no years are named, in 400 years. Of the numbers that a year can
    /// have it is the most, unless only the fewest is asked for.
    Count(u64),
    /// Yes or no.
    YesNo(bool),
    /// A distance: the later date less the earlier.
    Days(u64),
    /// An age, or another distance in whole years.
    Age(u64),
}

impl Answer {
    pub(super) fn new(problem: Problem, today: Date) -> Option<Self> {
        let query = problem.query.of_all_dates();
        Some(Self { rule: query.rule?, problem: Problem { query, ..problem }, today })
    }

    /// The dates of a recurrence, from `today` on.
    #[must_use]
    pub fn about(rule: Recurrence, today: Date) -> Self {
        Self { problem: Problem::new(Goal::Dates, Query::from(rule).of_all_dates()), rule, today }
    }

    /// Its kind and value. However many years a count or a distance covers, it takes no longer.
    #[must_use]
    pub fn value(&self) -> Value {
        match self.problem.goal {
            Goal::Weekday => self.date().map_or(Value::Weekdays, |it| Value::Weekday(it.weekday())),
            Goal::Periods(Unit::Year) => Value::Years,
            Goal::Nothing | Goal::Dates | Goal::Periods(_) => Value::Dates,
            Goal::Count(unit) => Value::Count(self.count(unit)),
            Goal::Any(_) => Value::YesNo(self.listed().next().is_some()),
            Goal::EveryYear => Value::YesNo(self.exception().is_none()),
            Goal::Extreme(Extreme::Fewest) => {
                Value::Count(self.extremes().unwrap_or_default().0 as u64)
            }
            Goal::Extreme(_) => Value::Count(self.extremes().unwrap_or_default().1 as u64),
            Goal::Includes(date) => Value::YesNo(self.includes(date)),
            Goal::Age(from, to) | Goal::Distance(Unit::Year, from, to) => {
                Value::Age(Unit::Year.between(from, to).0)
            }
            Goal::Distance(_, from, to) => Value::Days(to.days_since(from).unsigned_abs()),
        }
    }

    /// The dates that answer the question, found as they are needed.
    ///
    /// For a count they are those counted, and for years those that the years have. For a distance
    /// or an age they are its two ends. For a yes or no they are the date in question or those that
    /// were found, and after a no the next date of what was asked about, if there is one. A year
    /// that is named for lacking a date is stood for by its 31 December.
    pub fn dates(&self) -> impl Iterator<Item = Date> + use<> {
        let dates: DateIter = match (self.problem.goal, self.date()) {
            (Goal::Distance(_, from, to) | Goal::Age(from, to), _) => {
                Box::new([from, to].into_iter())
            }
            (Goal::Includes(date), _) => Box::new(iter::once(date).chain(self.next_after_no())),
            (Goal::EveryYear, _) if let Some((year, _)) = self.exception() => {
                Box::new(iter::once(Date::end_of(year)))
            }
            (Goal::Any(_), _) => Box::new(self.listed().chain(self.next_after_no())),
            (_, Some(date)) => Box::new(iter::once(date)),
            (_, None) => self.listed(),
        };
        dates
    }

    /// The date, if the answer is one date or its weekday.
    #[must_use]
    pub const fn date(&self) -> Option<Date> {
        match self.problem.extent {
            Extent::One(date) | Extent::Yearless(date) => Some(date),
            Extent::All | Extent::From(_) => None,
        }
    }

    /// The years of the [`dates`](Self::dates), each once.
    pub fn years(&self) -> impl Iterator<Item = Year> + use<> {
        Unit::Year.firsts(self.dates()).map(Date::year)
    }

    /// The first and last day of the time that is asked about, if the question names one.
    #[must_use]
    pub fn span(&self) -> Option<(Date, Date)> {
        match self.problem.goal {
            Goal::Distance(_, from, to) => Some((from, to)),
            _ => self.problem.query.span(),
        }
    }

    /// Whether the question names no end for its dates, so that a list of them must be cut short.
    #[must_use]
    pub fn is_endless(&self) -> bool {
        let is_list = !matches!(self.problem.goal, Goal::Includes(_));
        is_list && self.date().is_none() && self.problem.query.is_endless()
            || matches!(self.problem.extent, Extent::From(_))
    }

    /// Whether the text only names a day, a weekday or both, and perhaps years: `friday 13 2100`.
    #[must_use]
    pub fn is_plain(&self) -> bool {
        self.problem.goal == Goal::Nothing
    }

    /// The dates in every year that the question is about: for `14 july 1987`, each 14 July that is
    /// a Tuesday, which [`Recurrence::widened`] makes each 14 July. A distance has none.
    #[must_use]
    pub fn recurrence(&self) -> Option<Recurrence> {
        let lacks_dates = || self.rule.quota.least == 0 || !self.rule.ever_comes();
        match self.problem.goal {
            Goal::Distance(..) | Goal::Age(..) => None,
            Goal::EveryYear | Goal::Extreme(_) => Some(self.rule.uncounted()),
            _ if self.rule.quota.is_bounded() && lacks_dates() => Some(self.rule.uncounted()),
            _ => Some(self.rule),
        }
    }

    /// The year whose calendar is asked for. The [`dates`](Self::dates) are then the last days of
    /// February in the years that share it.
    #[must_use]
    pub const fn calendar(&self) -> Option<Year> {
        self.problem.calendar
    }

    /// For each other likely reading: one line on how the text was read, and how to ask the other.
    #[must_use]
    pub fn notes(&self) -> Vec<String> {
        let moved = self.date().filter(|_| self.rule.shift.is_some());
        let other = moved.and_then(|date| self.listed().next().filter(|&it| it != date));
        let other = other.map(Note::ListedInstead);
        self.problem.notes.iter().chain(&other).map(Note::to_string).collect()
    }

    /// The last of the [`dates`](Self::dates) of a span, found without the others.
    pub(super) fn last_date(&self) -> Option<Date> {
        match self.problem.query {
            Query { pick: Some(_), .. } => self.dates().last(),
            query => self.date().or_else(|| query.last(self.today)),
        }
    }

    /// If the answer is a count: whether it is of days, months or years.
    pub(super) const fn counted_unit(&self) -> Option<Unit> {
        if let Goal::Count(unit) = self.problem.goal { Some(unit) } else { None }
    }

    /// Which of the dates are picked, if "next", "last" or their like picks some.
    pub(super) fn picked_end(&self) -> Option<End> {
        self.problem.query.pick.map(|pick| pick.end)
    }

    /// Whether each of the question's years has a date, and has it in each of the months named.
    pub(super) fn has_each_month_and_year(&self) -> bool {
        let (Some((first, last)), months) = (self.problem.query.years(), self.rule.months) else {
            return false;
        };
        first.through(last).take(Year::CYCLE.into()).all(|year| {
            let found = Unit::Month.firsts(self.rule.dates(year)).count();
            found > 0 && (months == Set::ALL || found == months.len() as usize)
        })
    }

    /// Whether the weekdays that are asked about rule out none of the days that are named.
    pub(super) fn holds_on_each_day(&self) -> bool {
        let query = self.problem.query;
        let named = Query { rule: Some(Recurrence { weekdays: Set::ALL, ..self.rule }), ..query };
        query.total().is_some_and(|total| Some(total) == named.total())
    }

    /// Whether one date is asked about, and the dates that it may be among are just one.
    pub(super) fn is_the_only_date(&self) -> bool {
        matches!(self.problem.goal, Goal::Includes(_)) && self.problem.query.total() == Some(1)
    }

    /// A day of the month that is asked about, if that is one month of one year.
    pub(super) fn only_month(&self) -> Option<Date> {
        match (self.problem.goal, self.narrowest_span()) {
            (Goal::Includes(date), _) => Some(date),
            (_, span) => span.filter(|(first, last)| first.end_of_month() >= *last).map(|it| it.0),
        }
    }

    /// The query's dates. Where years or months are picked, they are the dates of so many.
    fn listed(&self) -> DateIter {
        let (Problem { query, calendar, .. }, today) = (&self.problem, self.today);
        let unit = if let Goal::Periods(unit) = self.problem.goal { unit } else { Unit::Day };
        let own = *calendar;
        let is_other = move |date: &Date| Some(date.year()) != own;
        if let Extent::From(end) = self.problem.extent {
            let dates = Query { pick: Some(Pick { end, count: 1 }), ..*query }.picked(today);
            return Box::new(dates.into_iter().flatten().filter(is_other));
        }
        match (query.picked(today).zip(query.wanted()), own) {
            (Some((dates, wanted)), _) => {
                Box::new(unit.firsts(dates.filter(is_other)).take(wanted))
            }
            // A calendar that returns this year is listed, even once its February has passed.
            (_, Some(year)) if query.is_endless() => {
                Box::new(query.answer(Date::start_of(year.max(today.year()))).filter(is_other))
            }
            _ => Box::new(query.answer(today)),
        }
    }

    /// How many days, months or years have a date. Where no years are named, a cycle is counted.
    fn count(&self, unit: Unit) -> u64 {
        let (query, year) = (self.problem.query, self.today.year());
        match (query.pick, query.span()) {
            (Some(_), _) => unit.firsts(self.listed()).count() as u64,
            (_, Some(_)) => query.count(unit).unwrap_or(0),
            (_, None) => {
                query.within(year.cycle_start(), year.cycle_end()).count(unit).unwrap_or(0)
            }
        }
    }

    fn includes(&self, date: Date) -> bool {
        let query = self.problem.query;
        if query.wanted().is_some() {
            return self.listed().any(|it| it == date);
        }
        let is_in_span = query.span().is_none_or(|(first, last)| (first..=last).contains(&date));
        is_in_span && self.rule.dates_from(date).next() == Some(date)
    }

    /// After a no, the next date of what was asked about.
    fn next_after_no(&self) -> Option<Date> {
        let query = self.problem.query;
        let start = match self.problem.goal {
            _ if self.value() == Value::YesNo(true) => return None,
            Goal::Includes(date) => query.is_endless().then_some(date)?,
            _ => query.span()?.1,
        };
        self.rule.dates_from(start).find(|date| Some(date.year()) != self.problem.calendar)
    }
}
