//! The counts of days that other words imply: Thanksgiving is a fourth Thursday, and the end of a
//! month its last day.

use super::{Evaluator, Limits};
use crate::english::grammar::tree::{Dates, Days, NthDay, Time, Within};
use crate::english::phrases::{Class, Cue, Edge, Name};
use crate::english::{Note, Refusal, Result};
use crate::gregorian::recurrence::Set;
use crate::gregorian::{Date, Day, Month, Unit, Weekday, Year};

impl Evaluator {
    /// The limits with the one count of days that the parts may hold or imply.
    pub(super) fn counted(&mut self, dates: &Dates, mut limits: Limits) -> Result<Limits> {
        let monthly =
            |places, class| NthDay { places, class, within: Within::Month, is_exact: false };
        let mut counts = Vec::new();
        for days in &dates.days {
            match *days {
                Days::Nth(ref nth) if let Some(day) = nth.as_day() => {
                    let weekdays = Limits::weekdays(nth.class.weekdays());
                    limits = limits.and(Limits::days(day))?.and(weekdays)?;
                }
                Days::Nth(ref nth) => counts.push(nth.clone()),
                Days::Named(Name::Thanksgiving | Name::BlackFriday) => {
                    counts.push(monthly(vec![4], Class::Named(Weekday::Thursday)));
                }
                Days::Edge(edge) if dates.names_leap_years() => {
                    limits.weekdays =
                        Limits::weekdays(self.leap_day(edge, dates, limits)?).weekdays;
                }
                Days::Edge(edge) => {
                    let nth = monthly(vec![if edge == Edge::Start { 1 } else { -1 }], Class::Any);
                    counts.push(NthDay { within: edge_of(dates, limits)?, ..nth });
                }
                // "The Mondays of March except the first" are its 2nd to 5th.
                Days::ExceptNth(place) => {
                    let (_, weekday) = limits.months.single().zip(limits.weekdays.single()).ok_or(
                        Refusal::Together("the nth is excepted only from one month's weekday"),
                    )?;
                    let places = (1..=5).map(|it| it * place.signum()).filter(|&it| it != place);
                    counts.push(monthly(places.collect(), Class::Named(weekday)));
                }
                // Two years share a calendar if their Februaries end on the same day and weekday.
                Days::SameCalendar(own_year) => {
                    let year = self.calendar_year(dates).ok_or(Refusal::BeyondTheYears)?;
                    let end = Date::at_most(year, Month::February, Day::LAST);
                    let length = vec![end.day().get().into()];
                    counts.push(NthDay { is_exact: true, ..monthly(length, Class::Any) });
                    limits.year = own_year.and(limits.year);
                    limits = limits.and(Limits::months(Month::February))?;
                    limits = limits.and(Limits::weekdays(end.weekday()))?;
                }
                _ => {}
            }
        }
        match &counts[..] {
            [] => Ok(self.with_weekends_counted(dates, limits)),
            [nth] => self.count(nth, dates, limits),
            _ => Err(Refusal::Together(
                "just one place or number of days is read, such as a start, a 3rd Friday or 28 days; keep one",
            )),
        }
    }

    /// The weekday of 29 February in the leap years that start or end on the weekday that is
    /// named, or whose February does.
    fn leap_day(&mut self, edge: Edge, dates: &Dates, limits: Limits) -> Result<Weekday> {
        let unread = Refusal::Together("name one weekday for the leap years to start or end on");
        let weekday =
            limits.weekdays.single().filter(|_| !dates.mentions(Unit::Month)).ok_or(unread)?;
        let leap_day = Date::at_most(Year::MIN, Month::February, Day::LAST);
        let period = if dates.names_months() { Unit::Month } else { Unit::Year };
        let (first, last) = period.ends(leap_day).ok_or(Refusal::BeyondTheYears)?;
        let end = if edge == Edge::Start { first } else { last };
        let then = weekday.wrapping_add(leap_day.weekday().since(end.weekday()).into());
        self.notes.push(Note::LeapYearsBy(then));
        Ok(then)
    }

    /// "The next weekend" and "how many weekends" take each weekend once, by its Saturday.
    fn with_weekends_counted(&self, dates: &Dates, mut limits: Limits) -> Limits {
        let is_counted = limits.pick.is_some() || self.says(Cue::Count);
        let weekends = Days::Weekdays(Set::WEEKEND, Some(Class::Weekend));
        if is_counted && dates.has(&weekends) && limits.days.named.is_none() {
            limits.weekdays.named = Some(Class::Weekend.counted());
        }
        limits
    }
}

/// The period whose start or end is meant.
fn edge_of(dates: &Dates, limits: Limits) -> Result<Within> {
    let names = |unit| dates.mentions(unit) || dates.wanted_unit() == Some(unit);
    let is_long = |time: &Time| {
        matches!(time, Time::Years(..) | Time::Period(_, Unit::Decade | Unit::Century))
    };
    if limits.months.named.is_some() || names(Unit::Month) {
        Ok(Within::Month)
    } else if limits.year.is_some() || names(Unit::Year) {
        Ok(Within::EachYear)
    } else {
        dates.times.iter().any(is_long).then_some(Within::Longer).ok_or(Refusal::Together(
            "a start or an end needs a month or a year, as in \"months that start on a monday\"",
        ))
    }
}
