//! Stage 3: neighbouring terms are read together, and fill a draft of what is asked.

mod births;
mod counting;
mod draft;
mod filters;
mod moves;
mod picks;
mod places;
mod settle;
mod singles;
mod spans;

use draft::Draft;
pub use spans::whole_years;

use super::{
    phrases::{Asks, Phrases, Term, Unit},
    refusal::Refusal,
};
use crate::gregorian::{Date, Recurrence, Year};

pub struct Meaning {
    /// `None` if only years are named.
    pub rule: Option<Recurrence>,
    pub when: When,
    /// Whether a day, a month and a year mean that date alone, and not its day and weekday.
    pub is_only: bool,
    /// Whether a weekday beside a date is asked about, and so may be wrong.
    pub is_whether: bool,
    pub asks: Asks,
    pub notes: Vec<String>,
}

/// The time that is asked about.
#[derive(Default)]
pub struct When {
    pub year: Option<Year>,
    pub from: Option<Date>,
    pub to: Option<Date>,
    /// Whether a month or a day bounds the span, even if that is the end of a year.
    pub is_by_dates: bool,
    pub pick: Option<Pick>,
    /// As in "the next year with", which passes over the present one.
    pub picked_by: Option<Unit>,
}

impl When {
    fn has_span(&self) -> bool {
        self.from.or(self.to).is_some()
    }

    fn names_years(&self) -> bool {
        self.year.is_some() || self.has_span()
    }

    fn is_unsaid(&self) -> bool {
        !self.names_years() && self.pick.is_none()
    }
}

/// The few dates that are wanted, of all that match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pick {
    pub end: End,
    pub count: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// After today.
    Next,
    /// Before today.
    Previous,
    /// In the query's years.
    First,
    Last,
}

/// The terms after those that a rule has read, or `None` if it does not apply.
type Rest<'t> = Option<&'t [Term]>;

pub fn read(phrases: &Phrases, today: Date) -> Result<Meaning, Refusal> {
    // A rule comes before any that would read its first terms as something else.
    let rules = [
        Draft::age,
        Draft::years_later,
        Draft::shift,
        Draft::range,
        Draft::named_years,
        Draft::counted_period,
        Draft::several,
        Draft::nth,
        Draft::so_many,
        Draft::pick,
        Draft::except,
        Draft::filter,
        Draft::single,
    ];
    let (mut draft, mut terms) = (Draft::new(phrases, today), &phrases.terms[..]);
    while let Some(rest) = rules.iter().find_map(|rule| rule(&mut draft, terms)) {
        terms = rest;
    }
    draft.settle()
}
