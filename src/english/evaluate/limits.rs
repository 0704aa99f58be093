//! What parts say of their dates. Each sort of limit can be given twice, but not in two ways.

use std::fmt::Display;

use crate::english::query::{End, Pick};
use crate::english::{Refusal, Result};
use crate::gregorian::recurrence::{Member, Nth, Places, Set};
use crate::gregorian::{Date, Day, Month, Unit, Weekday, Year};

#[derive(Clone, Copy, Default)]
pub struct Limits {
    pub weekdays: Filter<Weekday>,
    pub months: Filter<Month>,
    pub days: Filter<Day>,
    /// The days that are counted to among all those of a month: "the last day".
    pub places: Option<Places>,
    /// The days that are counted to in any other way: "the third Friday".
    pub nth: Option<Nth>,
    pub year: Option<Year>,
    pub from: Option<Date>,
    pub to: Option<Date>,
    /// Whether a month or a day bounds the span, even if that is the end of a year.
    pub is_by_dates: bool,
    pub pick: Option<Pick>,
    /// The unit of a pick such as "the next year with", which passes over the present one.
    pub picked_by: Option<Unit>,
    /// Whether a day, a month and a year mean that date alone, and not its day and weekday.
    pub is_date_alone: bool,
}

#[derive(Clone, Copy)]
pub struct Filter<T> {
    pub named: Option<Set<T>>,
    pub excepted: Set<T>,
}

impl Limits {
    pub fn weekdays(weekdays: impl Into<Set<Weekday>>) -> Self {
        Self { weekdays: Filter::only(weekdays), ..Self::default() }
    }

    pub fn months(months: impl Into<Set<Month>>) -> Self {
        Self { months: Filter::only(months), ..Self::default() }
    }

    pub fn days(days: impl Into<Set<Day>>) -> Self {
        Self { days: Filter::only(days), ..Self::default() }
    }

    pub fn yearly(month: Month, day: Day) -> Self {
        Self { months: Filter::only(month), ..Self::days(day) }
    }

    pub fn year(year: Year) -> Self {
        Self { year: Some(year), ..Self::default() }
    }

    pub fn date(date: Date) -> Self {
        Self { year: Some(date.year()), ..Self::yearly(date.month(), date.day()) }
    }

    pub fn span(from: Option<Date>, to: Option<Date>) -> Self {
        let is_by_dates = from.is_some_and(|it| it != Date::start_of(it.year()))
            || to.is_some_and(|it| it != Date::end_of(it.year()));
        Self { from, to, is_by_dates, ..Self::default() }
    }

    pub fn pick(end: End, count: u16) -> Self {
        Self { pick: Some(Pick { end, count }), ..Self::default() }
    }

    pub const fn alone(self) -> Self {
        Self { is_date_alone: true, ..self }
    }

    /// Excepts the weekdays, months and days that it names.
    pub fn negated(self) -> Self {
        let Self { weekdays, months, days, .. } = self;
        Self { weekdays: weekdays.not(), months: months.not(), days: days.not(), ..self }
    }

    /// The limits of both, unless they say one thing in two ways.
    pub fn and(self, other: Self) -> Result<Self> {
        if let Some((one, other)) = self.pick.zip(other.pick) {
            let (one, other) = (one.end.word(), other.end.word());
            return Err(if one == other {
                Refusal::Twice(one)
            } else {
                Refusal::Two("directions", one.into(), other.into())
            });
        }
        Ok(Self {
            weekdays: self.weekdays.and(other.weekdays, "weekdays")?,
            days: self.days.and(other.days, "days")?,
            months: self.months.and(other.months, "months")?,
            places: self.places.or(other.places),
            nth: self.nth.or(other.nth),
            year: either(self.year, other.year, "years")?,
            from: either(self.from, other.from, "starts")?,
            to: either(self.to, other.to, "ends")?,
            is_by_dates: self.is_by_dates || other.is_by_dates,
            pick: self.pick.or(other.pick),
            picked_by: self.picked_by.or(other.picked_by),
            is_date_alone: self.is_date_alone || other.is_date_alone,
        })
    }

    pub fn names_years(self) -> bool {
        self.year.is_some() || self.from.or(self.to).is_some()
    }

    pub const fn has_no_start(self) -> bool {
        self.from.is_none() && self.year.is_none()
    }

    pub fn is_timeless(self) -> bool {
        !self.names_years() && self.pick.is_none()
    }
}

impl<T> Default for Filter<T> {
    fn default() -> Self {
        Self { named: None, excepted: Set::default() }
    }
}

impl<T: Member + Display> Filter<T> {
    fn only(named: impl Into<Set<T>>) -> Self {
        Self { named: Some(named.into()), excepted: Set::NONE }
    }

    fn not(self) -> Self {
        Self { named: None, excepted: self.named.unwrap_or_default() }
    }

    pub fn allowed(self) -> Set<T> {
        self.named.unwrap_or(Set::ALL).without(self.excepted)
    }

    pub fn single(self) -> Option<T> {
        self.named?.single()
    }

    fn and(self, other: Self, what: &'static str) -> Result<Self> {
        let named = either(self.named, other.named, what)?;
        Ok(Self { named, excepted: self.excepted | other.excepted })
    }
}

/// The one that is given. Two that differ are refused as two of `what`.
fn either<T: PartialEq + Display>(
    a: Option<T>,
    b: Option<T>,
    what: &'static str,
) -> Result<Option<T>> {
    match (a, b) {
        (Some(a), Some(b)) if a != b => Err(Refusal::Two(what, a.to_string(), b.to_string())),
        (a, b) => Ok(a.or(b)),
    }
}
