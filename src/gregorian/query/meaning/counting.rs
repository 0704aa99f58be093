//! Numbers that count days, and so are no days of the month: "third Friday", "five Sundays".

use super::{
    Rest,
    draft::{Draft, amount_of, day_of, set},
};
use crate::gregorian::{
    Day, Weekday,
    query::{
        phrases::{
            Class,
            Term::{
                self, And, Comma, Dash, Decade, Every, In, Last, Many, Month, Next, Number, Of,
                One, Or, Ordinal, This, To, With, Year,
            },
            Unit,
        },
        refusal::Refusal,
    },
    recurrence::Set,
};

pub struct Counted<'t> {
    /// From the end if negative.
    pub places: Vec<i16>,
    pub class: Class,
    /// In what they are counted, if that is said.
    pub period: Option<Period>,
    /// Whether there must be just so many.
    pub is_exact: bool,
    pub text: &'t str,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Period {
    Month,
    Quarter,
    EachYear,
    OneYear,
    /// A decade or a century.
    Span,
}

/// The most days of one name that a month has.
const FIFTH: i16 = 5;

impl<'t> Draft<'t> {
    /// "Third Friday", "1st and 15th day", "second to last working day" and "day 100".
    pub(super) fn nth(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let (places, class, rest) = match terms {
            [One(Class::Any), number, rest @ ..]
                if matches!(period(rest), Some(Period::OneYear | Period::EachYear)) =>
            {
                (vec![amount_of(*number)?.try_into().ok()?], Class::Any, rest)
            }
            _ => match places(terms)? {
                (places, [One(class) | Many(class), rest @ ..]) => (places, *class, rest),
                _ => return None,
            },
        };
        let (before, mut period) = (self.before(terms), period(rest));
        if class == Class::Weekend
            && places.iter().any(|place| place.abs() > FIFTH)
            && period.is_none_or(|it| it == Period::Month)
        {
            return None;
        }
        if let (Class::Named(weekday), &[place]) = (class, &places[..]) {
            let nth = self.text(terms);
            // "3rd Friday in 2026" and "13th Friday in 2026" more often mean all its months.
            if matches!((rest, place), ([In, Year(_), ..], 2..=FIFTH | 13)) {
                period = None;
                self.notes.push(format!(
                    "for the {nth} {weekday} of the whole year, write \"of\" before the year"
                ));
            }
            if place.abs() > FIFTH && place <= 31 && period.is_none_or(|it| it == Period::Month) {
                if period.is_some() {
                    self.notes.push(format!(
                        "this is read as {weekday} the {nth}, as no month has so many"
                    ));
                }
                return None;
            }
            if let ([.., Month(month)], 1..=FIFTH) = (before, place)
                && !self.has_day()
            {
                self.notes.push(format!(
                    "this is read as {place} {month}; for the {nth} {weekday} of the month, \
                     write: {nth} {weekday} of {month}"
                ));
                return None;
            }
        }
        if before.last() == Some(&Every)
            && matches!(places[..], [place] if place > 1)
            && !self.has(Term::Unit(Unit::Month))
            && period != Some(Period::EachYear)
        {
            let (nth, what) = (self.text(terms), self.text_before(rest));
            self.notes.push(format!(
                "this is read as the {nth} {what} of a month; fortnights and \
                other runs of days are not read"
            ));
        }
        if matches!(rest, [Of, _, Term::Unit(Unit::Week), ..]) {
            self.refuse(Refusal::OutOfPlace(
                self.text(terms).into(),
                "a month or a year; in a week, name the weekday",
            ));
        }
        let is_plural = matches!(self.before(rest).last(), Some(Many(_)));
        let period = period
            .filter(|&it| !is_plural || it != Period::OneYear)
            .or(is_plural.then_some(Period::Month));
        self.set_counted(Counted {
            places,
            class,
            period,
            is_exact: false,
            text: self.text(terms),
        });
        Some(rest)
    }

    /// "Five Sundays", which a month has if it has a fifth, and "years with three Friday the
    /// 13ths".
    pub(super) fn so_many(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let [Number(number @ 1..), named @ (One(class) | Many(class)), rest @ ..] = terms else {
            return None;
        };
        let (number, is_had) = (i16::from(*number), self.has(With));
        let (period, is_exact) = match (number, named, rest) {
            (..=3, _, [Ordinal(_) | Number(_), ..]) if is_had => (Period::EachYear, true),
            (..=3, One(Class::Named(_)) | Many(Class::Named(_)), [Ordinal(_), ..]) => {
                self.refuse(Refusal::HowMany(number.try_into().ok()?));
                return Some(rest);
            }
            (FIFTH, Many(Class::Named(_)), _) => (Period::Month, false),
            (53, Many(Class::Named(_)), _) => (Period::EachYear, false),
            (32..=54, Many(Class::Named(_)), _) => (Period::EachYear, true),
            (2..=31, Many(_), _) if is_had => (Period::Month, true),
            (_, &Many(Class::Named(weekday)), _) => {
                self.notes.push(as_a_day(day_of(terms[0])?, weekday));
                return None;
            }
            _ => return None,
        };
        let (places, period) = (vec![number], Some(period));
        self.set_counted(Counted {
            places,
            class: *class,
            period,
            is_exact,
            text: self.text(terms),
        });
        Some(rest)
    }

    pub(super) fn set_counted(&mut self, counted: Counted<'t>) {
        match &self.counted {
            Some(first) => self.refuse(Refusal::Two(
                "days to count to",
                first.text.into(),
                counted.text.into(),
            )),
            None => self.counted = Some(counted),
        }
    }

    pub(super) fn set_edge(&mut self, term: Term) {
        if set(&mut self.edge, if term == Term::Start { 1 } else { -1 }, "").is_some() {
            self.refuse(Refusal::Two("days", "the start".into(), "the end".into()));
        }
    }

    /// Where weekends are counted, each needs one day to stand for it.
    pub(super) fn countable(&mut self, class: Class) -> Set<Weekday> {
        if class != Class::Weekend {
            return class.weekdays();
        }
        self.notes
            .push("a weekend is counted by its Saturday; for both days, write: weekend day".into());
        Weekday::Saturday.into()
    }
}

fn as_a_day(day: Day, weekday: Weekday) -> String {
    let nth = day.ordinal();
    let note = format!("this is read as {weekday} the {nth}");
    if i16::from(day.get()) < FIFTH {
        format!("{note}; for the {nth} {weekday} of a month, write: {nth} {weekday}")
    } else {
        note
    }
}

/// "First", "last", "second to last", or a list of such.
fn places(mut terms: &[Term]) -> Option<(Vec<i16>, &[Term])> {
    let mut places = Vec::new();
    loop {
        let (place, sign, rest) = match terms {
            [Ordinal(nth), Dash, To, Dash, Last, rest @ ..]
            | [Ordinal(nth), To | Dash, Last, rest @ ..]
            | [Ordinal(nth), Last, rest @ ..] => (*nth, -1, rest),
            [Ordinal(nth), rest @ ..] => (*nth, 1, rest),
            [Last, rest @ ..] => (1, -1, rest),
            _ => return None,
        };
        places.push(sign * i16::try_from(place).ok().filter(|&it| it > 0)?);
        terms = match rest {
            [Comma, And | Or, next @ ..] | [And | Or | Comma, next @ ..] => next,
            _ => return Some((places, rest)),
        };
    }
}

/// What the terms after "third Friday" say that it is counted in.
pub fn period(terms: &[Term]) -> Option<Period> {
    let terms = match terms {
        [day, rest @ ..] if day_of(*day).is_some() => rest,
        _ => terms,
    };
    match terms {
        [Of | In, Every | Term::Gap, Term::Unit(unit), ..]
        | [Of | In | Every, Term::Unit(unit), ..] => match unit {
            Unit::Month => Some(Period::Month),
            Unit::Quarter => Some(Period::Quarter),
            Unit::Year => Some(Period::EachYear),
            _ => None,
        },
        [Of | In, Month(_), ..] => Some(Period::Month),
        [Of | In, Year(_), To | Dash, ..] => None,
        [Of | In, Year(_), ..]
        | [Of | In, This | Next | Last, Term::Unit(Unit::Year), ..]
        | [This | Next | Last, Term::Unit(Unit::Year), ..] => Some(Period::OneYear),
        [Of | In, Decade(_), ..] | [Of | In, _, Term::Unit(Unit::Century | Unit::Decade), ..] => {
            Some(Period::Span)
        }
        _ => None,
    }
}
