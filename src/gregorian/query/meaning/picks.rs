//! "Next", "previous", "first" and "last": which dates are wanted, or which month or year is meant.

use super::{
    End, Pick, Rest,
    counting::{Counted, Period, period},
    draft::{Draft, amount_of, day_of, skip_gaps, skip_times},
    spans::Point,
};
use crate::gregorian::{
    Date, Weekday, Year,
    query::{
        phrases::{
            Class,
            Term::{
                self, Birthday, First, In, Last, Many, Month, Next, Number, Of, One, Ordinal,
                Previous, That, This, Times,
            },
            Unit,
        },
        refusal::Refusal,
    },
    recurrence::{Reach, Shift},
};

impl<'t> Draft<'t> {
    /// "Next year" and "the next 10 years", or else "the next year with" and "the last 3 months
    /// that".
    pub(super) fn counted_period(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let (word @ (This | Next | Last | Previous), after) = terms.split_first()? else {
            return None;
        };
        let way = match word {
            This => 0,
            Next => 1,
            _ => -1,
        };
        let (amount, unit, rest) = match after {
            [Term::Unit(unit), rest @ ..] => (None, *unit, rest),
            [amount, Term::Unit(unit), rest @ ..] if way != 0 => {
                (Some(amount_of(*amount)?), *unit, rest)
            }
            [amount, Many(Class::Any), rest @ ..] if way != 0 && !matches!(rest, [Of | In, ..]) => {
                self.set_around_today(self.today.checked_add(way * amount_of(*amount)?));
                return Some(rest);
            }
            [Month(month), rest @ ..]
                if !self.has_day_of_month(rest)
                    && way != 0
                    && (self.counted.is_some() || self.weekdays.named.is_some()) =>
            {
                let has_to_cross =
                    way * (i32::from(month.get()) - i32::from(self.today.month().get())) <= 0;
                self.set_year(self.today.year().saturating_add(way * i32::from(has_to_cross)));
                return Some(after);
            }
            _ => return None,
        };
        let (before, has_the) = (self.before(terms), self.text(terms).starts_with("the"));
        let is_subject = match rest {
            [] | [Of, ..] => false,
            [That, ..]
                if before.iter().all(|it| it.adds_nothing() || matches!(it, Term::Asks(_))) =>
            {
                true
            }
            _ => has_the,
        };
        if is_subject
            && way != 0
            && matches!(unit, Unit::Month | Unit::Year)
            && !matches!(before, [.., In | Of])
        {
            self.set_pick(*word, amount.unwrap_or(1).try_into().ok()?, self.text(terms));
            self.when.picked_by = Some(unit);
        } else if let Some(amount) = amount.or((has_the && unit == Unit::Decade).then_some(1)) {
            self.set_around_today(later(self.today, way * amount, unit));
        } else {
            self.set_period(way, unit)?;
        }
        Some(rest)
    }

    fn has_day_of_month(&self, rest: &[Term]) -> bool {
        self.days.named.is_some()
            || !self.numbers.is_empty()
            || rest.iter().any(|&it| day_of(it).is_some())
    }

    /// From today up to a date, or back to it, without the same day of another year or month.
    fn set_around_today(&mut self, other: Option<Date>) {
        let other =
            other.and_then(|other| other.checked_add(if other > self.today { -1 } else { 1 }));
        match other {
            Some(other) => self.set_span(Some(other.min(self.today)), Some(other.max(self.today))),
            None => self.set_date(None),
        }
    }

    /// The period that today is in, or its neighbour. A week begins on Monday.
    fn set_period(&mut self, way: i32, unit: Unit) -> Option<()> {
        let date = later(self.today, way, unit)?;
        let (year, number) = (date.year(), date.year().since(Year::MIN));
        match unit {
            Unit::Week => {
                let monday = date.checked_add(-i32::from(date.weekday().since(Weekday::Monday)))?;
                self.set_span(Some(monday), monday.checked_add(6));
            }
            Unit::Month => {
                self.set_months(date.month().into());
                self.set_year(year);
            }
            Unit::Quarter => return None,
            Unit::Year => self.set_year(year),
            Unit::Decade => self.set_years(year.saturating_add(-(number % 10)), 10),
            Unit::Century => self.set_years(year.saturating_add(-((number - 1) % 100)), 100),
        }
        Some(())
    }

    /// "Next three", where the number is no day of the month.
    pub(super) fn several(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let [word @ (Next | Previous | Last | Ordinal(1)), Number(count @ 1..), rest @ ..] = terms
        else {
            return None;
        };
        if let ([Many(class), after @ ..], Last | Ordinal(1)) = (rest, word)
            && let Some(period @ (Period::Month | Period::EachYear)) = period(after)
        {
            let places = (1..=i16::from(*count))
                .map(|place| if *word == Last { -place } else { place })
                .collect();
            self.set_counted(Counted {
                places,
                class: *class,
                period: Some(period),
                is_exact: false,
                text: self.text(terms),
            });
            return Some(after);
        }
        let is_spelled = self.text(&terms[1..]).contains(char::is_alphabetic);
        let names_day =
            |term: &Term| day_of(*term).is_some() || matches!(term, Last | Term::Start | Term::End);
        let is_count = match rest {
            [Number(_)] => false,
            [Many(_) | Times | Birthday, ..] => true,
            [] if self
                .terms()
                .iter()
                .any(|it| matches!(it, Many(_) | Term::Every | Term::Start | Term::End)) =>
            {
                true
            }
            _ => is_spelled || self.has_day() || rest.iter().any(names_day),
        };
        is_count.then(|| {
            self.set_pick(*word, *count, self.text(terms));
            skip_times(rest)
        })
    }

    pub(super) fn pick(&mut self, terms: &'t [Term]) -> Rest<'t> {
        match terms {
            [word @ (Next | Previous | Last | First | Ordinal(1)), rest @ ..]
                if *word != Ordinal(1) || matches!(rest, [Term::Day(_) | Birthday, ..]) =>
            {
                self.set_pick(*word, 1, self.text(terms));
                Some(skip_times(rest))
            }
            // "This Friday" may be today.
            [This, One(class), rest @ ..]
                if *class != Class::Any && !self.has_day_of_month(rest) =>
            {
                let shift = Shift {
                    among: self.countable(*class),
                    days: if self.has(Term::Was) { -1 } else { 1 },
                    reach: Reach::OnOrBeyond,
                };
                self.set_shift(shift, self.text(terms));
                self.set_date(Some(self.today));
                Some(rest)
            }
            [This, rest @ ..] if matches!(rest, [Term::Day(_) | Month(_) | Ordinal(_), ..]) => {
                let point = Point::read(rest, self.today);
                self.set_year(
                    point.map_or(self.today.year(), |(point, _)| self.this_year_for(point)),
                );
                Some(rest)
            }
            // As in "when is this a Friday".
            [This, rest @ ..] if skip_gaps(rest).len() < rest.len() => Some(rest),
            _ => None,
        }
    }

    pub(super) fn set_pick(&mut self, word: Term, count: u8, text: &str) {
        let end = match word {
            Next => End::Next,
            Previous => End::Previous,
            Last => End::Last,
            _ => End::First,
        };
        let text = text.trim_start_matches("the ");
        match self.when.pick.replace(Pick { end, count }) {
            Some(first) if first.end == end => self.refuse(Refusal::Twice(text.into())),
            Some(first) => {
                self.refuse(Refusal::Two("directions", first.end.word().into(), text.into()));
            }
            None => {}
        }
    }
}

impl End {
    pub const fn word(self) -> &'static str {
        match self {
            Self::Next => "next",
            Self::Previous => "previous",
            Self::First => "first",
            Self::Last => "last",
        }
    }
}

/// A day that the later month lacks becomes its last.
pub fn later(date: Date, amount: i32, unit: Unit) -> Option<Date> {
    let months = match unit {
        Unit::Week => return date.checked_add(7 * amount),
        Unit::Month => 1,
        Unit::Quarter => 3,
        Unit::Year => 12,
        Unit::Decade => 120,
        Unit::Century => 1200,
    };
    let months = months * amount;
    let year = date.year().checked_add((date.month() as i32 + months).div_euclid(12))?;
    Some(Date::at_most(year, date.month_after(months).month(), date.day()))
}
