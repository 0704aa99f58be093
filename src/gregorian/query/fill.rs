//! Putting the terms together, and checking that they agree.

use std::fmt::Display;

use super::{
    Pick, Query, QueryError, Reading, Refusal, Which,
    term::{Findings, Term},
    token::Number,
    years,
};
use crate::gregorian::{Date, Month, Year};

pub(super) fn fill(findings: Findings, today: Date) -> Result<Reading, QueryError> {
    let Findings { terms, mut notes, refusal } = findings;
    let mut query = Query::default();
    let (mut from, mut to, mut numbers, mut is_monthly) = (None, None, Vec::new(), false);
    let mut faults = Vec::from_iter(refusal);
    for term in terms {
        faults.extend(match term {
            Term::Day(day) => set(&mut query.day, day, "days"),
            Term::Weekday(weekday) => set(&mut query.weekday, weekday, "weekdays"),
            Term::Month(month) => set(&mut query.month, month, "months"),
            Term::Year(year) => set(&mut query.year, year, "years"),
            Term::Nth(nth) => set(&mut query.nth, nth, "weeks"),
            Term::Pick(pick) => set(&mut query.pick, pick, "directions"),
            Term::From(year) => set(&mut from, year, "first years"),
            Term::To(year) => set(&mut to, year, "last years"),
            Term::Short(number) => {
                numbers.push(number);
                None
            }
            Term::Monthly => {
                is_monthly = true;
                None
            }
        });
    }
    faults.extend(numbers.iter().filter_map(|number| query.place(number).err()));
    faults.extend(query.set_range(from, to, today).err());
    notes.extend(
        query.range.filter(|_| from.is_none()).map(|(first, last)| years::whole_years(first, last)),
    );
    faults.extend(query.settle_pick().err());
    faults.extend(query.check_date().err());
    faults.extend((query == Query::default()).then_some(Refusal::Empty));
    if let Some(refusal) = faults.into_iter().next() {
        return Err(QueryError::new(refusal, query));
    }
    notes.extend(query.other_than_monthly().filter(|_| !is_monthly));
    Ok(Reading { query, notes })
}

/// The first value stays.
fn set<T: Copy + PartialEq + Display>(
    slot: &mut Option<T>,
    value: T,
    what: &'static str,
) -> Option<Refusal> {
    let first = *slot.get_or_insert(value);
    (first != value).then(|| Refusal::Two(what, first.to_string(), value.to_string()))
}

impl Query {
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

    /// A range with no end lasts a cycle. One with no start begins this year, if it has not passed.
    fn set_range(
        &mut self,
        from: Option<Year>,
        to: Option<Year>,
        today: Date,
    ) -> Result<(), Refusal> {
        let (first, last) = match (from, to) {
            (Some(first), Some(last)) => (first, last),
            (Some(first), None) => (first, first.saturating_add(i32::from(Year::CYCLE) - 1)),
            (None, Some(last)) if today.year() <= last => (today.year(), last),
            (None, Some(last)) => (last.saturating_add(1 - i32::from(Year::CYCLE)), last),
            (None, None) => return Ok(()),
        };
        self.range = Some((first.min(last), first.max(last)));
        if first > last { Err(Refusal::Backwards(first, last)) } else { Ok(()) }
    }

    /// Beside a day, "first" and "last" pick a date: "last Friday the 13th".
    fn settle_pick(&mut self) -> Result<(), Refusal> {
        if let Some((day, nth)) = self.day.zip(self.nth) {
            self.nth = None;
            let pick = match nth {
                Which::Nth(1) => Pick::First,
                Which::NthLast(1) => Pick::Last,
                _ => {
                    return Err(Refusal::Two(
                        "days",
                        format!("the {nth} of a weekday"),
                        format!("the {}", day.ordinal()),
                    ));
                }
            };
            set(&mut self.pick, pick, "directions").map_or(Ok(()), Err)?;
        }
        self.pick = match (self.pick, self.years()) {
            (Some(Pick::First), None) => Some(Pick::Next),
            (Some(Pick::Last), None) => Some(Pick::Previous),
            (pick, _) => pick,
        };
        let names_dates = match self.pick {
            Some(Pick::First | Pick::Last) => {
                self.day.is_some() && (self.weekday.is_some() || self.month.is_some())
            }
            Some(Pick::Next | Pick::Previous) => {
                self.weekday.is_some() || self.day.zip(self.month).is_some()
            }
            None => true,
        };
        if names_dates { Ok(()) } else { Err(Refusal::NothingToPick) }
    }

    /// A day must be in its month, and a whole date must fall on any weekday named.
    fn check_date(&mut self) -> Result<(), Refusal> {
        let Some(month) = self.month else { return Ok(()) };
        let Some(day) = self.day else {
            return self.weekday.map(|_| ()).ok_or(Refusal::PartialDate);
        };
        let Some(year) = self.year else {
            // Year 0 is a leap year.
            return Date::new(Year::MIN, month, day)
                .map(|_| ())
                .map_err(|_| Refusal::Never(day, month));
        };
        let date = Date::new(year, month, day)?;
        match self.weekday.replace(date.weekday()) {
            Some(named) if named != date.weekday() => Err(Refusal::WrongWeekday(date, named)),
            _ => Ok(()),
        }
    }

    /// "Last Friday" may be the one just gone, and "the first Monday of 2026" that of January.
    fn other_than_monthly(self) -> Option<String> {
        let (nth, weekday) = (self.nth?, self.weekday?);
        let other = match (nth, self.year) {
            _ if self.month.is_some() || self.pick.is_some() || self.range.is_some() => {
                return None;
            }
            (Which::NthLast(1), None) => format!("the one before today, write: previous {weekday}"),
            (Which::NthLast(1), Some(_)) => format!(
                "that of the year, write: {}",
                Self { month: Some(Month::December), ..self }
            ),
            (Which::Nth(1), Some(_)) => {
                format!("that of the year, write: {}", Self { month: Some(Month::January), ..self })
            }
            _ => return None,
        };
        Some(format!("this is read as the {nth} {weekday} of each month; for {other}"))
    }
}
