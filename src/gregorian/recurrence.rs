use std::{collections::BTreeMap, fmt};

use super::{Date, Day, Month, Pair, Weekday, Year};

/// Dates that keep coming back on one weekday: Friday the 13th, Sunday 25 December, or the last
/// Monday of May. Each has at least one date in every 400 years.
///
/// ```
/// use cal28::gregorian::{Day, Pair, Recurrence, Weekday};
///
/// let unlucky = Recurrence::from(Pair::new(Day::new(13)?, Weekday::Friday));
/// let today = "2026-12-21".parse()?;
/// assert_eq!(unlucky.dates_from(today).next().unwrap().to_string(), "2027-08-13");
/// assert_eq!(unlucky.gaps(today).last().unwrap().days, 427);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recurrence {
    pub(super) weekday: Weekday,
    pub(super) which: Which,
    pub(super) month: Option<Month>,
}

/// Which of a month's four or five days with the weekday.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Which {
    Day(Day),
    /// Counted from 1 at the start of the month.
    Nth(u8),
    /// Counted from 1 at its end.
    NthLast(u8),
    All,
}

/// One distance from a date of a [`Recurrence`] to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The distance.
    pub days: u32,
    /// How often it comes in 400 years.
    pub times: u16,
    /// The two dates of its next instance, unless the years run out first.
    pub next: Option<(Date, Date)>,
}

impl From<Pair> for Recurrence {
    fn from(pair: Pair) -> Self {
        Self { weekday: pair.weekday, which: Which::Day(pair.day), month: None }
    }
}

impl Recurrence {
    /// The dates in `year`.
    pub fn dates(self, year: Year) -> impl Iterator<Item = Date> {
        let months = Month::ALL.into_iter();
        let months = months.filter(move |&month| self.month.is_none_or(|only| only == month));
        months.flat_map(move |month| {
            let first = 1 + self.weekday.since(Date::first_of(year, month).weekday());
            let length = month.length(year);
            let days = (first..=length).step_by(7).filter(move |&day| match self.which {
                Which::Day(wanted) => day == wanted.get(),
                Which::Nth(nth) => day.div_ceil(7) == nth,
                Which::NthLast(nth) => (length - day) / 7 + 1 == nth,
                Which::All => true,
            });
            days.filter_map(move |day| Date::new(year, month, Day(day)).ok())
        })
    }

    /// The dates from the start of `first` to the end of `last`. However many years that is, only
    /// one cycle is computed.
    pub fn dates_in(self, first: Year, last: Year) -> impl Iterator<Item = Date> {
        let dates = first.repeat_through(last, move |year| self.dates(year));
        dates.filter_map(|(year, date)| Date::new(year, date.month(), date.day()).ok())
    }

    /// The dates from `start` on, itself included.
    pub fn dates_from(self, start: Date) -> impl Iterator<Item = Date> {
        let dates = start.year().through(Year::MAX).flat_map(move |year| self.dates(year));
        dates.skip_while(move |&date| date < start)
    }

    /// Each distance from one date to the next, shortest first, with its first instance that begins
    /// on `start` or later.
    #[must_use]
    pub fn gaps(self, start: Date) -> Vec<Gap> {
        // The work is done in the first cycles, so that the end of the years cannot cut it short.
        let cycles_later = start.year().cycle_start().since(Year::MIN);
        let shift = |date: Date, years: i32| {
            Date::new(date.year().checked_add(years)?, date.month(), date.day()).ok()
        };
        let mut dates = self.dates_from(shift(start, -cycles_later).unwrap_or(start));
        let Some(mut from) = dates.next() else { return Vec::new() };
        let end = shift(from, Year::CYCLE.into());

        let mut gaps = BTreeMap::new();
        for to in dates.take_while(|&date| Some(date) <= end) {
            let days = to.days_since(from);
            let next = || shift(from, cycles_later).zip(shift(to, cycles_later));
            gaps.entry(days).or_insert_with(|| Gap { days, times: 0, next: next() }).times += 1;
            from = to;
        }
        gaps.into_values().collect()
    }
}

/// Prints as in "Friday the 13th", "Sunday 25 December" or "the last Monday of May", which a
/// [`Query`](super::Query) reads back.
impl fmt::Display for Recurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { weekday, which, month } = *self;
        let of = month.map_or("each month", Month::name);
        f.pad(&match (which, month) {
            (Which::Day(day), None) => Pair::new(day, weekday).to_string(),
            (Which::Day(day), Some(month)) => format!("{weekday} {day} {month}"),
            (Which::All, _) => format!("{which} {weekday} of {of}"),
            (Which::Nth(_) | Which::NthLast(_), _) => format!("the {which} {weekday} of {of}"),
        })
    }
}

impl fmt::Display for Which {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&match *self {
            Self::Day(day) => day.ordinal(),
            Self::Nth(nth) => Day(nth).ordinal(),
            Self::NthLast(1) => "last".into(),
            Self::NthLast(nth) => format!("{} last", Day(nth).ordinal()),
            Self::All => "every".into(),
        })
    }
}
