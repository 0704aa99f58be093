//! Stage 3: neighbouring terms are read together, and fill a draft of what is asked.

mod births;
mod counting;
mod draft;
mod filters;
mod moves;
mod picks;
mod places;
mod settle;
mod spans;

use counting::Period;
use draft::Draft;
pub use spans::whole_years;

use super::{
    phrases::{Asks, Class, Phrases, Term, Unit},
    refusal::Refusal,
};
use crate::gregorian::{
    Date, Recurrence, Year,
    recurrence::{Reach, Set, Shift},
};

pub struct Meaning {
    /// `None` if only years are named.
    pub rule: Option<Recurrence>,
    pub year: Option<Year>,
    pub from: Option<Date>,
    pub to: Option<Date>,
    pub pick: Option<Pick>,
    /// As in "the next year with", which passes over the present one.
    pub picked_by: Option<Unit>,
    /// Whether a day, a month and a year mean that date alone, and not its day and weekday.
    pub is_only: bool,
    /// Whether a weekday beside a date is asked about, and so may be wrong.
    pub is_whether: bool,
    pub asks: Asks,
    pub notes: Vec<String>,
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

impl<'t> Draft<'t> {
    /// A term that no other rule has read.
    fn single(&mut self, terms: &'t [Term]) -> Rest<'t> {
        use Term::{Birthday, Born, Comma, Dash, Every, Gap, In, Many, Number, Of, One, Year};

        let (&term, rest) = terms.split_first()?;
        let is_tied = |term: Option<&Term>| matches!(term, Some(Of | In | Every | Term::Asks(_)));
        let before = self.before(terms).last();
        match (term, rest) {
            (In | Term::Unit(Unit::Year), [Number(digits), after @ ..])
                if !matches!(after, [One(_) | Many(_) | Term::Unit(_) | Term::Month(_) | Of, ..]) =>
            {
                self.refuse(Refusal::ShortYear(*digits));
            }
            (Number(_) | Year(_), [Many(Class::Any), ..]) => self.refuse(Refusal::Length),
            (Number(_), [Term::Unit(_), ..]) => self.refuse(Refusal::Length),
            (Number(number), _) => self.numbers.push((number, self.text(terms))),
            (Year(year), _) => self.year_named(year, terms),
            (Term::Day(day), _) => self.set_day(day),
            (Term::Today(days), _) => self.set_date(self.today.checked_add(days.into())),
            (Term::Asks(asks), _) => self.asks = self.asks.filter(|&it| it == Asks::Count).or(Some(asks)),
            (Term::Start | Term::End, _) => self.set_edge(term),

            // The draft looks for these when it is settled.
            (Birthday | Born | Term::Turn | Term::SameDay | Term::Left | Term::SoFar | Term::Only, _)
            | (Many(Class::Any) | Term::Unit(Unit::Month), _)
            | (Term::Unit(Unit::Year), [Year(_) | Term::That | Term::With | Term::Start | Term::End, ..])
            // As in "..., and when is".
            | (Term::And, [Gap | Comma | Dash | Term::Is | Term::Was | Term::That | Term::Asks(_) | Term::Not, ..]) => {}
            (Term::Unit(Unit::Year) | Term::Times, _) if is_tied(before) || self.text(terms).ends_with('s') => {}
            (One(Class::Any), _) if before == Some(&Every) => {}
            (Term::Unit(Unit::Quarter), _) if self.counted.as_ref().is_some_and(|it| it.period == Some(Period::Quarter)) => {}
            (Term::OffTheWeekend(days), _) => {
                let shift = Shift { among: Set::WORKING, days: days.into(), reach: Reach::OnOrBeyond };
                self.set_shift(shift, self.text(terms));
            }
            (Every, [_, ..]) if self.pick.is_none() && !matches!(rest, [Year(_) | Term::Next | Term::Previous, ..]) => {}
            (One(Class::Any) | Term::Unit(Unit::Year) | Term::Times | Every, _) => self.pass_over(self.text(terms)),
            _ if term.adds_nothing() => {}
            _ => self.refuse(Refusal::OutOfPlace(self.text(terms).into(), company(term))),
        }
        Some(rest)
    }
}

/// What a term needs beside it.
const fn company(term: Term) -> &'static str {
    match term {
        Term::And | Term::Or => "two weekdays, months or days; ask one thing at a time",
        Term::Not => "weekdays, months or days of the month",
        Term::Nearest => "a weekday before it, as in \"saturday nearest to 16 june\"",
        Term::This => "a year, a month, a week, a weekday or a date",
        Term::Unit(Unit::Quarter) => {
            "the first or last of some days, as in \"last friday of each quarter\""
        }
        Term::Unit(Unit::Century | Unit::Decade) => {
            "\"this\", \"next\" or a number, as in \"21st century\""
        }
        Term::Unit(_) | Term::Ago | Term::Later => "a number, as in \"3 weeks ago\"",
        _ => "whole years or dates, as in \"from 2020 to 2030\"",
    }
}
