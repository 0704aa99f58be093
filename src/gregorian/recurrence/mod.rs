//! The one model behind every question: a set of days in each year.

mod filters;
mod gaps;
mod noun;
mod say;
mod set;
mod tally;
pub(crate) mod words;

use std::cell::OnceCell;

pub(crate) use filters::{Nth, Place, Quota, Reach, Shift};
pub use gaps::Gap;
pub(crate) use noun::{
    Head, Noun, Number, Sort, after_comma, weekdays as weekdays_in_words, which_months,
};
pub(crate) use say::class as class_in_words;
pub(crate) use set::{Member, Places, Set};

use super::{Date, Day, Kind, Month, Pair, Weekday, Year};

/// Dates that keep coming back: Friday the 13th, Sunday 25 December, the last working day of each
/// month, or the Monday before 25 May.
///
/// As in the yearly rule of RFC 5545, filters narrow the days of a year. A year's dates so depend
/// on its calendar alone. Filters can also clash, and leave no date in any year.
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
    // The filters stand in the order in which they act.
    pub(crate) months: Set<Month>,
    pub(crate) days: Places,
    pub(crate) nth: Option<Nth>,
    pub(crate) weekdays: Set<Weekday>,
    pub(crate) quota: Quota,
    /// A shift is shorter than a year, and moves at most one date a month, so no two dates merge.
    pub(crate) shift: Option<Shift>,
}

impl From<Pair> for Recurrence {
    fn from(pair: Pair) -> Self {
        Self { days: Set::from(pair.day).into(), weekdays: pair.weekday.into(), ..Self::EVERY_DAY }
    }
}

impl Recurrence {
    pub(crate) const EVERY_DAY: Self = Self {
        months: Set::ALL,
        days: Places::ALL,
        nth: None,
        weekdays: Set::ALL,
        quota: Quota::ANY,
        shift: None,
    };

    /// The day and month of `date`, in every year that has them.
    pub(crate) fn yearly(date: Date) -> Self {
        Self { months: date.month().into(), days: Set::from(date.day()).into(), ..Self::EVERY_DAY }
    }

    /// Whether it is 29 February, on any weekday.
    pub(crate) fn is_leap_day(self) -> bool {
        self.fixed() == Some((Month::February, Day(29))) && self.weekdays == Set::ALL
    }

    /// Whether it is every day of its months.
    pub(crate) fn is_whole_months(self) -> bool {
        Self { months: Set::ALL, ..self } == Self::EVERY_DAY
    }

    /// Whether it names one weekday or one day of the month, and nothing else.
    pub(crate) fn is_one_name(self) -> bool {
        let open = Self { days: Places::ALL, weekdays: Set::ALL, ..self };
        let names = (self.days.len(), self.weekdays.len());
        open == Self::EVERY_DAY
            && (names == (31, 1) || names.1 == 7 && self.days.single().is_some())
    }

    /// The same dates moved, unless it cannot hold the move: see the field `shift`.
    pub(crate) fn shifted(self, shift: Shift) -> Option<Self> {
        let places = match self.nth {
            Some(Nth { place: Place::InMonth(places), .. }) => places.len(),
            Some(_) => 1,
            None => self.days.len(),
        };
        let is_monthly =
            self.nth.is_none() && self.days.single().is_some() && self.months.len() > 1;
        // Except in "Friday the 13th", its words could not tell which date a weekday is of.
        let is_clear = self.weekdays == Set::ALL || is_monthly && self.weekdays.len() == 1;
        (places == 1 && is_clear && self.shift.is_none() && shift.is_near() && self.quota.least > 0)
            .then_some(Self { shift: Some(shift), ..self })
    }

    /// The month and the day, if it is one such date, on whatever weekday.
    pub(crate) fn fixed(self) -> Option<(Month, Day)> {
        let is_plain = self.nth.is_none() && self.shift.is_none() && self.quota == Quota::ANY;
        self.months.single().zip(self.days.single()).filter(|_| is_plain)
    }

    /// The dates of `year`. One that is moved counts for the year that it is moved from: the Friday
    /// before 1 January 2028 is among those of 2028.
    pub fn dates(self, year: Year) -> impl Iterator<Item = Date> {
        self.unmoved(year)
            .into_iter()
            .filter_map(move |date| for_year(year, self.moved(year, date)?))
    }

    /// The dates of `year` before any move. They depend on its calendar alone.
    fn unmoved(self, year: Year) -> Vec<Date> {
        let mut dates = Vec::new();
        for month in self.months.iter() {
            let days = self.days.among(month.length(year)).iter();
            dates.extend(days.map(|day| Date::at_most(year, month, day)));
        }
        if let Some(nth) = self.nth {
            dates = nth.select(dates);
        }
        dates.retain(|date| self.weekdays.contains(date.weekday()));
        self.quota.select(year, dates)
    }

    /// Where the same day of `year` is moved to, with the years that the move crosses. It is found
    /// in the second cycle, where no move can leave the years.
    fn moved(self, year: Year, date: Date) -> Option<(i32, Date)> {
        let Some(shift) = self.shift else { return Some((0, date)) };
        let year = Year::MIN.saturating_add((Year::CYCLE + year.in_cycle()).into());
        let date = shift.apply(Date::at_most(year, date.month(), date.day()))?;
        Some((date.year().since(year), date))
    }

    /// The dates of the years `first` to `last`. However many years that is, only one cycle is
    /// computed, and in it each of the 14 calendars is searched once.
    pub fn dates_in(self, first: Year, last: Year) -> impl Iterator<Item = Date> {
        let calendars: [[OnceCell<Vec<Date>>; 7]; 2] = Default::default();
        let dates = first.repeat_through(last, move |year| {
            let calendar = &calendars[usize::from(year.is_leap())][year.first_weekday() as usize];
            let dates = calendar.get_or_init(|| self.unmoved(year)).iter();
            dates.filter_map(|&date| self.moved(year, date)).collect::<Vec<_>>()
        });
        dates.filter_map(|(year, date)| for_year(year, date))
    }

    /// The dates from `start` on, itself included.
    pub fn dates_from(self, start: Date) -> impl Iterator<Item = Date> {
        let years = start.year().saturating_add(-1).through(Year::MAX);
        self.over(years).flatten().skip_while(move |&date| date < start)
    }

    /// The dates from `start` back, itself included.
    pub fn dates_back_from(self, start: Date) -> impl Iterator<Item = Date> {
        let years = start.year().saturating_add(1).back_to(Year::MIN);
        let dates = self.over(years).flat_map(|dates| dates.into_iter().rev());
        dates.skip_while(move |&date| date > start)
    }

    /// The dates of each of the `years`. If no year has any, it ends at once.
    pub(crate) fn over(self, years: impl Iterator<Item = Year>) -> impl Iterator<Item = Vec<Date>> {
        let years = self.ever_comes().then_some(years).into_iter().flatten();
        years.map(move |year| self.dates(year).collect())
    }

    /// Whether any year has a date.
    #[must_use]
    pub fn ever_comes(self) -> bool {
        self.counts().any(|count| count > 0)
    }

    /// How many dates each kind of year has.
    pub(crate) fn counts(self) -> impl Iterator<Item = usize> {
        Kind::all().map(move |kind| self.unmoved(kind.first_year()).len())
    }

    /// The weekday, if all the dates must have one and the same.
    #[must_use]
    pub const fn weekday(self) -> Option<Weekday> {
        match (self.shift, self.nth) {
            (Some(Shift { among, .. }), _) => among.single(),
            (None, Some(Nth { among, .. })) if among.len() == 1 => among.single(),
            _ => self.weekdays.single(),
        }
    }

    /// The same dates, but for `weekday` in place of the one that they have or are counted among.
    /// Dates that are moved by so many days stay as they are.
    #[must_use]
    pub fn on(mut self, weekday: Weekday) -> Self {
        match (&mut self.shift, &mut self.nth) {
            (Some(Shift { among, .. }), _) | (None, Some(Nth { among, .. }))
                if among.len() == 1 =>
            {
                *among = weekday.into();
            }
            (Some(_), _) => {}
            _ => self.weekdays = weekday.into(),
        }
        self
    }

    /// The same dates without any number that a month or a year must have of them: for "leap years
    /// with three Friday the 13ths", every Friday the 13th.
    pub(crate) fn uncounted(self) -> Self {
        let any = Self { quota: Quota::ANY, ..self };
        self.nth.filter(|nth| nth.is_last).map_or(any, |nth| Self {
            nth: None,
            weekdays: nth.among,
            ..any
        })
    }

    /// What these dates are a choice from, if only some years have one: for Sunday 25 December it
    /// is 25 December, and for the 53rd Thursday of a year all its Thursdays.
    #[must_use]
    pub fn widened(self) -> Self {
        let on_any_weekday = Self { weekdays: Set::ALL, ..self };
        match self.nth {
            _ if self.quota != Quota::ANY => Self { quota: Quota::ANY, ..self }.widened(),
            Some(Nth { among, place: Place::InYear(_), .. })
                if self.weekdays == Set::ALL && self.counts().any(|count| count == 0) =>
            {
                Self { nth: None, weekdays: among, shift: None, ..self }
            }
            _ if on_any_weekday != self && on_any_weekday.counts().all(|count| count <= 1) => {
                on_any_weekday
            }
            _ => self,
        }
    }
}

/// Carries a moved date over to `year`, from the year with the same calendar where it was found.
fn for_year(year: Year, (years_later, date): (i32, Date)) -> Option<Date> {
    Date::new(year.checked_add(years_later)?, date.month(), date.day()).ok()
}
