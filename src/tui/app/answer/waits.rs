//! Why a yearly date comes back to its weekday when it does.

use cal28::gregorian::{Clock, Date, Kind, Position, Weekday, Year};

use super::{Outcome, OwnClock, clock::place};

/// The years from one time that a date falls on a weekday to the next.
#[derive(Clone, Copy, Debug)]
pub struct Wait {
    pub from: Year,
    pub to: Year,
    /// The 29 Februaries that lie between the two dates.
    pub leap_days: i64,
    /// The year that was due instead, had a century year between kept its leap day.
    pub due: Option<Year>,
    /// The years and leap days up to the year that was due, if that has the date.
    pub sum_when_due: Option<i64>,
}

impl Wait {
    pub fn years(self) -> i64 {
        self.to.since(self.from).into()
    }
}

impl OwnClock {
    /// The weekday that is asked about, or else that of the date in `year` or the next that has it.
    pub fn weekday(&self, year: Year) -> Option<Weekday> {
        let Outcome::Weekday(_) = self.label(Position::TOP) else { return None };
        let mut years = year.through(Year::MAX);
        self.rule.weekday().or_else(|| years.find_map(|year| self.weekday_in(year)))
    }

    fn weekday_in(&self, year: Year) -> Option<Weekday> {
        if let Outcome::Weekday(weekday) = self.label(self.hand(year)) { weekday } else { None }
    }

    /// Those of the `years` in which the date falls on `weekday`. The search ends after one cycle,
    /// as the calendar then repeats.
    fn years_on(
        &self,
        weekday: Weekday,
        years: impl Iterator<Item = Year>,
    ) -> impl Iterator<Item = Year> {
        years.take(Year::CYCLE.into()).filter(move |&year| self.weekday_in(year) == Some(weekday))
    }

    /// The first year from `today` on in which the date falls on `weekday`.
    pub fn next_on(&self, weekday: Weekday, today: Date) -> Option<Year> {
        let mut years = self.years_on(weekday, today.year().saturating_add(-1).through(Year::MAX));
        years.find(|&year| self.date_for(year) >= Some(today))
    }

    /// The waits for `weekday`, from the one that begins in `year` or holds it.
    pub fn waits(&self, weekday: Weekday, year: Year) -> impl Iterator<Item = Wait> {
        let first = self.years_on(weekday, year.back_to(Year::MIN)).next().unwrap_or(year);
        let mut years = self.years_on(weekday, first.through(Year::MAX)).peekable();
        std::iter::from_fn(move || self.wait(years.next()?, *years.peek()?))
    }

    fn wait(&self, from: Year, to: Year) -> Option<Wait> {
        let years = |to: Year| i64::from(to.since(from));
        let leap_days =
            |to| Some(self.date_for(to)?.days_since(self.date_for(from)?) - 365 * years(to));
        let due = self.due_after(from).filter(|&due| due != to);
        let sum_when_due = due.and_then(|due| Some(years(due) + leap_days(due)?));
        Some(Wait { from, to, leap_days: leap_days(to)?, due, sum_when_due })
    }

    /// The year in which a hand that never jumps would next show the label of `from`.
    fn due_after(&self, from: Year) -> Option<Year> {
        let label = self.label(self.hand(from));
        // A year that skips its leap day has no kind, so go one step on from the year before.
        let stepped = || Some(place(Kind::of(from.checked_add(-1)?)?).wrapping_add(1));
        let start = Kind::of(from).map(place).or_else(stepped)?;
        let mut years = (1..=Clock::PLACES.into()).filter(|_| self.label(start) == label);
        from.checked_add(years.find(|&years| self.label(start.wrapping_add(years)) == label)?)
    }
}
