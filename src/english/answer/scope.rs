//! The time that was searched, and how many of its dates were wanted.

use std::fmt;

use super::Answer;
use crate::english::evaluate::{Extent, Goal};
use crate::english::query::{End, Pick, date_in_words as date, number_in_words};
use crate::gregorian::recurrence::{Head, Number};
use crate::gregorian::{Date, Unit, Year};

#[derive(Clone, Copy)]
pub struct Scope {
    pub time: Time,
    /// Whether the first or the last of that time's dates are wanted, and how many.
    pub pick: Option<(End, u16)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Time {
    Between(Date, Date),
    From(Date),
    UpTo(Date),
    After(Date),
    Before(Date),
    /// A span, and today. "Next" or "previous" looks away from the span, so nothing is found.
    Missed(Date, Date, Date),
    /// From the first year to the last.
    Years(Year, Year),
    FromYear(Year),
    AfterYear(Year),
    Cycle,
    Ever,
}

impl Answer {
    /// The scope of a question about days, months or years.
    pub(super) fn scope(&self, unit: Unit) -> Scope {
        let (query, today) = (self.problem.query, self.today);
        let Some(Pick { end, count }) = query.pick else {
            return Scope { time: self.time(None).in_units(unit), pick: None };
        };
        let is_ahead = matches!(end, End::Next | End::First);
        let near = |days| today.checked_add(days).unwrap_or(today);
        let time = match (end, self.time(Some(end))) {
            (End::Next, Time::Between(first, last)) if last <= today => {
                Time::Missed(first, last, today)
            }
            (End::Previous, Time::Between(first, last)) if first >= today => {
                Time::Missed(first, last, today)
            }
            (End::Next, Time::Between(first, last)) => Time::Between(first.max(near(1)), last),
            (End::Previous, Time::Between(first, last)) => Time::Between(first, last.min(near(-1))),
            (End::Next, from @ Time::From(first)) if first > today => from,
            (End::Previous, up_to @ Time::UpTo(last)) if last < today => up_to,
            (End::Next, _) => Time::After(today),
            (End::Previous, _) => Time::Before(today),
            (End::First | End::Last, time) => time,
        };
        Scope {
            time: time.in_units(unit),
            pick: Some((if is_ahead { End::First } else { End::Last }, count)),
        }
    }

    /// The time that is searched from the end that is `picked`, if any.
    fn time(&self, picked: Option<End>) -> Time {
        let (query, today) = (self.problem.query, self.today);
        // A span with one end is searched for a cycle, and that other end would only distract.
        let cycle = i32::from(Year::CYCLE);
        let is_open = query
            .years()
            .is_some_and(|(first, last)| (cycle - 1..=cycle).contains(&last.since(first)));
        let listed_from = match self.problem.extent {
            Extent::From(end) => Some(end),
            _ => picked.filter(|_| is_open),
        };
        match (self.narrowest_span(), listed_from, self.problem.goal, self.calendar()) {
            (Some((first, _)), Some(End::First | End::Next), ..) => Time::From(first),
            (Some((_, last)), Some(_), ..) => Time::UpTo(last),
            (Some((first, last)), ..) => Time::Between(first, last),
            (None, _, Goal::Count(_), _) => Time::Cycle,
            (None, _, Goal::Extreme(_) | Goal::EveryYear | Goal::Includes(_), _) => Time::Ever,
            (None, ..) if !self.rule.ever_comes() => Time::Ever,
            (None, _, _, Some(year)) if year >= today.year() => Time::AfterYear(year),
            (None, _, _, Some(_)) => Time::FromYear(today.year()),
            (None, ..) => Time::From(today),
        }
    }

    /// The span, or just its part in the month that is named, if that is one month of one year.
    pub(super) fn narrowest_span(&self) -> Option<(Date, Date)> {
        let (first, last) = self.problem.query.span()?;
        let is_of_days = match self.problem.goal {
            Goal::Periods(Unit::Year) | Goal::Count(Unit::Year) | Goal::Any(Unit::Year) => false,
            Goal::Count(_) | Goal::Extreme(_) | Goal::EveryYear
                if !matches!(self.rule.noun().head, Head::Sort(_)) =>
            {
                false
            }
            _ => self.rule.shift.is_none() && first.year() == last.year(),
        };
        let month = self.rule.months.single().filter(|_| is_of_days);
        let ends = month.and_then(|month| Unit::Month.ends(Date::first_of(first.year(), month)));
        let narrowed = ends.map(|(start, end)| (first.max(start), last.min(end)));
        narrowed.filter(|(first, last)| first <= last).or(Some((first, last)))
    }
}

impl Scope {
    /// As in "the first three ", with the number of the noun that follows. With no pick, `None`.
    pub fn picked(self) -> Option<(String, Number)> {
        let (end, count) = self.pick.map(|(end, count)| (end.word(), usize::from(count)))?;
        let amount = if count == 1 { String::new() } else { number_in_words(count) + " " };
        Some((format!("the {end} {amount}"), Number::of(count)))
    }
}

impl Time {
    /// The same time in years, if years are asked for and it cuts none.
    fn in_units(self, unit: Unit) -> Self {
        let starts = |date: Date| date == Date::start_of(date.year());
        match self {
            _ if unit != Unit::Year => self,
            Self::Between(first, last) if starts(first) && last == Date::end_of(last.year()) => {
                Self::Years(first.year(), last.year())
            }
            Self::From(first) if starts(first) => Self::FromYear(first.year()),
            _ => self,
        }
    }

    /// The first day, if the time is one whole month or one whole year.
    pub fn whole(self, unit: Unit) -> Option<Date> {
        match self {
            Self::Between(first, last) if unit.ends(first) == Some((first, last)) => Some(first),
            Self::Years(first, last) if first == last && unit == Unit::Year => {
                Some(Date::start_of(first))
            }
            _ => None,
        }
    }
}

/// Prints with a space in front, as in " from 17 to 30 June 2026", or nothing for all time.
impl fmt::Display for Time {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Between(first, last) if first == last => write!(f, " on {}", date(first)),
            Self::Between(first, last) if first.year() != last.year() => {
                write!(f, " from {} to {}", date(first), date(last))
            }
            Self::Between(first, last) if first.month() != last.month() => {
                write!(f, " from {} {} to {}", first.day(), first.month(), date(last))
            }
            Self::Between(first, last) => write!(f, " from {} to {}", first.day(), date(last)),
            Self::From(first) => write!(f, " from {} on", date(first)),
            Self::UpTo(last) => write!(f, " up to {}", date(last)),
            Self::After(day) => write!(f, " after {}", date(day)),
            Self::Before(day) => write!(f, " before {}", date(day)),
            Self::Missed(first, last, today) => {
                let side = if last <= today { Self::After(today) } else { Self::Before(today) };
                write!(f, "{} and{side}", Self::Between(first, last))
            }
            Self::Years(first, last) if first == last => write!(f, " in {first}"),
            Self::Years(first, last) => write!(f, " from {first} to {last}"),
            Self::FromYear(first) => write!(f, " from {first} on"),
            Self::AfterYear(year) => write!(f, " after {year}"),
            Self::Cycle => {
                write!(f, " in {} years", Year::CYCLE)
            }
            Self::Ever => Ok(()),
        }
    }
}
