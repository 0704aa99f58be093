//! From the parts that name days, and their limits, to one recurrence.

use super::Evaluator;
use super::counted::Counted;
use super::limits::Limits;
use crate::english::grammar::tree::{self, Dates, Days, Time, Within};
use crate::english::note::Note;
use crate::english::phrases::{Class, Cue, Edge, Name, Unit};
use crate::english::refusal::Refusal;
use crate::gregorian::recurrence::{Reach, Set, Shift};
use crate::gregorian::{Date, Day, Month, Recurrence, Weekday, Year};

impl Evaluator {
    pub(super) fn recurrence(
        &mut self,
        dates: &Dates,
        mut limits: Limits,
    ) -> Result<(Recurrence, Limits), Refusal> {
        let mut counts = Vec::new();
        for days in &dates.days {
            let (nth, more) = self.as_nth(days, dates, limits)?;
            counts.extend(nth);
            limits = more;
        }
        let counted;
        (counted, limits) = match &counts[..] {
            [] => (Counted::Nothing, self.weekends_counted(dates, limits)),
            [nth] => self.count(nth, dates, limits)?,
            _ => return Err(Refusal::Together("the query names two days to count to; keep one")),
        };
        let (months, days, weekdays) =
            (limits.months.allowed(), limits.days.allowed(), limits.weekdays.allowed());
        if months == Set::NONE || days == Set::NONE || weekdays == Set::NONE {
            return Err(Refusal::NothingLeft);
        }
        let plain = Recurrence { months, days: days.into(), weekdays, ..Recurrence::EVERY_DAY };
        let rule = match counted {
            Counted::Nothing => plain,
            _ if limits.days.excepted != Set::NONE => {
                return Err(Refusal::Together("counted days can only except weekdays or months"));
            }
            Counted::Days(days) => Recurrence { days, ..plain },
            // A condition that every counted day meets is none.
            Counted::Nth(nth) if nth.among.without(weekdays) == Set::NONE => {
                Recurrence { nth: Some(nth), weekdays: Set::ALL, ..plain }
            }
            Counted::Nth(nth) => Recurrence { nth: Some(nth), ..plain },
        };
        let friday = Shift { among: Weekday::Friday.into(), days: 1, reach: Reach::Beyond };
        let shift = dates.has(&Days::Named(Name::BlackFriday)).then_some(friday);
        if shift.is_some() && rule.weekdays != Set::ALL {
            return Err(Refusal::Together("Black Friday is always a Friday; name no weekday"));
        }
        Ok((Recurrence { shift, ..rule }, limits))
    }

    /// The count that a part stands for, if any, and the limits with what else it says.
    fn as_nth(
        &mut self,
        days: &Days,
        dates: &Dates,
        limits: Limits,
    ) -> Result<(Option<tree::Nth>, Limits), Refusal> {
        let monthly =
            |places, class| tree::Nth { places, class, within: Within::Month, is_exact: false };
        Ok(match *days {
            Days::Nth(ref nth) if let Some(day) = nth.as_day() => {
                (None, limits.and(Limits::days(day))?.and(Limits::weekdays(nth.class.weekdays()))?)
            }
            Days::Nth(ref nth) => (Some(nth.clone()), limits),
            Days::Named(Name::Thanksgiving | Name::BlackFriday) => {
                (Some(monthly(vec![4], Class::Named(Weekday::Thursday))), limits)
            }
            Days::Edge(edge) if dates.has(&Days::Named(Name::LeapYear)) => {
                (None, self.by_leap_day(edge, limits)?)
            }
            Days::Edge(edge) => {
                let place = if edge == Edge::Start { 1 } else { -1 };
                let within = edge_of(dates, limits)?;
                (Some(tree::Nth { within, ..monthly(vec![place], Class::Any) }), limits)
            }
            Days::ExceptNth(place) => {
                // "The Mondays of March except the first" are its 2nd to 5th.
                let weekday = limits.weekdays.single().filter(|_| limits.months.single().is_some());
                let unread = Refusal::Together("the nth is excepted only from one month's weekday");
                let places = (1..=5).map(|it| it * place.signum()).filter(|&it| it != place);
                (Some(monthly(places.collect(), Class::Named(weekday.ok_or(unread)?))), limits)
            }
            // Two years share a calendar if their Februaries are as long, and end on one weekday.
            Days::SameCalendar(name) => {
                let year = self.calendar_year(dates)?.ok_or(Refusal::Empty)?;
                let end = Date::at_most(year, Month::February, Day::LAST);
                let nth = tree::Nth {
                    is_exact: true,
                    ..monthly(vec![end.day().get().into()], Class::Any)
                };
                let limits = Limits { year: limits.year.filter(|_| name.is_some()), ..limits };
                let limits = limits.and(Limits::months(Month::February))?;
                (Some(nth), limits.and(Limits::weekdays(end.weekday()))?)
            }
            _ => (None, limits),
        })
    }

    /// The leap years that start or end on a weekday are found by their 29 February.
    fn by_leap_day(&mut self, edge: Edge, limits: Limits) -> Result<Limits, Refusal> {
        let unread = Refusal::Together("name one weekday for the leap years to start or end on");
        let weekday = limits.weekdays.single().ok_or(unread)?;
        let leap_day = Date::at_most(Year::MIN, Month::February, Day::LAST);
        let end = if edge == Edge::Start { Date::start_of } else { Date::end_of }(Year::MIN);
        let then = weekday.wrapping_add(leap_day.weekday().since(end.weekday()).into());
        self.notes.push(Note::LeapYearsBy(then));
        Ok(Limits { weekdays: Limits::weekdays(then).weekdays, ..limits })
    }

    fn weekends_counted(&self, dates: &Dates, mut limits: Limits) -> Limits {
        let is_counted = limits.pick.is_some() || self.says(Cue::Count);
        let weekends = Days::Weekdays(Set::WEEKEND, Some(Class::Weekend));

        if is_counted && dates.has(&weekends) && limits.days.named.is_none() {
            limits.weekdays.named = Some(Class::Weekend.counted());
        }
        limits
    }
}

/// What it is that starts or ends.
fn edge_of(dates: &Dates, limits: Limits) -> Result<Within, Refusal> {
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
