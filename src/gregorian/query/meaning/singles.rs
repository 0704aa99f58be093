//! Terms that no other rule has read. None is dropped: it is used, known to add nothing, or named.

use super::{Rest, counting::Period, draft::Draft};
use crate::gregorian::{
    query::{
        phrases::{
            Asks, Class,
            Term::{self, And, Birthday, Born, Every, In, Many, Number, Of, One, Times, Year},
            Unit,
        },
        refusal::Refusal,
    },
    recurrence::{Reach, Set, Shift},
};

impl<'t> Draft<'t> {
    pub(super) fn single(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let (&term, rest) = terms.split_first()?;
        let text = self.text(terms);
        match (term, rest) {
            (In | Term::Unit(Unit::Year), [Number(digits), after @ ..])
                if !matches!(
                    after,
                    [One(_) | Many(_) | Term::Unit(_) | Term::Month(_) | Of, ..]
                ) =>
            {
                self.refuse(Refusal::ShortYear(*digits));
            }
            (Every, [Number(_), Many(_) | Term::Unit(_), ..]) => {
                self.refuse(Refusal::OutOfPlace(text.into(), "days of a month or a year"));
            }
            (Number(_), [Many(Class::Any) | Term::Unit(_), ..])
            | (Year(_), [Many(Class::Any), ..]) => {
                self.refuse(Refusal::Length);
            }
            (Number(number), _) => self.numbers.push((number, text)),
            (Year(year), _) => self.year_named(year, terms),
            (Term::Day(day), _) => self.set_day(day),
            (Term::Today(days), _) => self.set_date(self.today.checked_add(days.into())),
            (Term::Asks(asks), _) => self.asks = self.asks.max(Some(asks)),
            (Term::Start | Term::End, _) => self.set_edge(term),
            (Term::OffTheWeekend(days), _) => {
                self.set_shift(
                    Shift { among: Set::WORKING, days: days.into(), reach: Reach::OnOrBeyond },
                    text,
                );
            }
            _ if self.is_accounted_for(term, terms) => {}
            (One(Class::Any) | Term::Unit(Unit::Year) | Times | Every, _) => self.pass_over(text),
            _ => self.refuse(Refusal::OutOfPlace(text.into(), company(term))),
        }
        Some(rest)
    }

    /// Whether the first of the terms adds nothing where it stands, or is looked for later.
    fn is_accounted_for(&self, term: Term, terms: &[Term]) -> bool {
        let (before, after) = (self.before(terms).last(), terms.get(1));
        match term {
            Birthday
            | Born
            | Term::Turn
            | Term::SameDay
            | Term::Left
            | Term::SoFar
            | Term::Only
            | Many(Class::Any)
            | Term::Unit(Unit::Month) => true,
            Term::Unit(Unit::Quarter) => {
                self.counted.as_ref().is_some_and(|it| it.period == Some(Period::Quarter))
            }
            // As in "of the year", "years with" and "the year 2030".
            Term::Unit(Unit::Year) | Times => {
                matches!(before, Some(Of | In | Every | Term::Asks(Asks::Count)))
                    || matches!(
                        after,
                        Some(Year(_) | Term::That | Term::With | Term::Start | Term::End)
                    )
                    || self.text(terms).ends_with('s')
            }
            One(Class::Any) => before == Some(&Every),
            Every => {
                self.when.pick.is_none()
                    && !matches!(after, None | Some(Year(_) | Term::Next | Term::Previous))
            }
            // As in "..., and when is".
            And => after.is_some_and(|it| {
                it.adds_nothing() && !matches!(it, In | Of)
                    || matches!(it, Term::Asks(_) | Term::Not)
            }),
            _ => term.adds_nothing(),
        }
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
