//! What a count of days comes to, once the other limits are known.

use super::{Scene, limits::Limits};
use crate::{
    english::{
        grammar::tree::{self, Dates, Days, Time, Within},
        note::Note,
        phrases::{Ask, Class, Edge, Name, Unit},
        query::{End, Pick},
        refusal::Refusal,
    },
    gregorian::{
        Date, Day, Month, RangeError, Recurrence, Weekday, Year,
        recurrence::{Nth, Place, Places, Reach, Set, Shift},
    },
};

/// A count of all the days of a month is a filter on its days; any other is an [`Nth`].
enum Counted {
    Nothing,
    Days(Places),
    Nth(Nth),
}

impl Scene {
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
        let plain = Recurrence { months, days: days.into(), nth: None, weekdays, shift: None };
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

    fn weekends_counted(&self, dates: &Dates, limits: Limits) -> Limits {
        let is_counted = limits.pick.is_some() || self.asks(Ask::Count);
        let weekends = Days::Weekdays(Set::WEEKEND, Some(Class::Weekend));
        let mut limits = limits;
        if is_counted && dates.has(&weekends) && limits.days.named.is_none() {
            limits.weekdays.named = Some(Class::Weekend.counted());
        }
        limits
    }

    fn count(
        &self,
        nth: &tree::Nth,
        dates: &Dates,
        limits: Limits,
    ) -> Result<(Counted, Limits), Refusal> {
        let (among, end) = (nth.class.counted(), nth.end());
        let pick = |end| {
            Limits::pick(Pick { end: if end > 0 { End::First } else { End::Last }, count: 1 })
        };
        let picked =
            |end| Ok((Counted::Nothing, limits.and(pick(end))?.and(Limits::weekdays(among))?));
        let in_year =
            |place| Counted::Nth(Nth { among, place: Place::InYear(place), is_last: nth.is_exact });

        if let Some(days) = limits.days.named {
            // No year has a day on one weekday more than three times.
            let place =
                nth.place().filter(|it| days.len() == 1 && among.len() == 1 && it.abs() <= 3);
            let is_monthly =
                dates.has(&Days::Of(Unit::Month)) || dates.has(&Days::Each(Unit::Month));
            return match (end, place, nth.within) {
                (_, Some(place), Within::EachYear)
                | (None, Some(place), Within::OneYear | Within::BesideYear) => {
                    Ok((in_year(place), limits))
                }
                // Beside a day, "first" and "last" pick a date: "last Friday the 13th".
                (Some(end), ..) if nth.class != Class::Any && !is_monthly => picked(end),
                _ => Err(Refusal::Together(
                    "the query names two days, one of them counted; keep one",
                )),
            };
        }
        // "When was the last Friday", perhaps "this year", is the one just gone.
        let is_loose = matches!(nth.within, Within::Unsaid | Within::BesideYear);
        let is_present = |time: &Time| matches!(time, Time::Period(0, _));
        let is_now = dates.times.iter().all(is_present) && dates.spans.is_empty();
        let has_month = dates.days.iter().any(|it| matches!(it, Days::Months(_)));
        if self.is_past()
            && end == Some(-1)
            && nth.class != Class::Any
            && is_loose
            && is_now
            && !has_month
            && limits.pick.is_none()
        {
            return picked(-1);
        }

        let limits = limits.alone();
        let within = match nth.within {
            Within::Unsaid if nth.places.iter().any(|place| place.abs() > 31) => Within::EachYear,
            Within::Unsaid if dates.has(&Days::Each(Unit::Year)) && !has_month => Within::EachYear,
            Within::OneYear
                if dates.has(&Days::Every) && nth.places.iter().all(|it| it.abs() <= 5) =>
            {
                Within::Month
            }
            within => within,
        };
        let limits = match (within, end) {
            (Within::Week, _) => return Err(Refusal::Together("in a week, name the weekday")),
            (Within::Longer | Within::Quarter, None) => {
                return Err(Refusal::Together(
                    "days are counted in a month or a year; in longer times, only the first and \
                     last are found",
                ));
            }
            (Within::Longer, Some(end)) => limits.and(pick(end))?,
            (Within::Quarter, Some(end)) => {
                let months = Month::ALL.into_iter().skip(if end > 0 { 0 } else { 2 }).step_by(3);
                limits.and(Limits::months(months.fold(Set::NONE, |set, it| set | it.into())))?
            }
            _ => limits,
        };
        if matches!(within, Within::Unsaid | Within::PerhapsYear | Within::Month | Within::Quarter)
        {
            return Ok((in_month(nth)?, limits));
        }
        Ok(match (end, nth.class, nth.place()) {
            (Some(1), Class::Any, _) => {
                (Counted::Nothing, limits.and(Limits::yearly(Month::January, Day::FIRST))?)
            }
            (Some(_), Class::Any, _) => {
                (Counted::Nothing, limits.and(Limits::yearly(Month::December, Day::LAST))?)
            }
            (.., Some(place)) => (in_year(place), limits),
            (.., None) => {
                return Err(Refusal::Together("only one day of each year can be counted to"));
            }
        })
    }
}

fn in_month(nth: &tree::Nth) -> Result<Counted, Refusal> {
    let places = nth.places.iter().try_fold(Places::NONE, |all, &place| {
        all.and(place).ok_or_else(|| Refusal::Range(place.abs().to_string(), RangeError::Day))
    })?;
    Ok(if nth.class == Class::Any && !nth.is_exact {
        Counted::Days(places)
    } else {
        let place = Place::InMonth(places);
        Counted::Nth(Nth { among: nth.class.counted(), place, is_last: nth.is_exact })
    })
}

/// What it is that starts or ends.
fn edge_of(dates: &Dates, limits: Limits) -> Result<Within, Refusal> {
    let names = |unit| {
        [Days::Of(unit), Days::Each(unit), Days::Which(unit)].iter().any(|it| dates.has(it))
            || dates.which() == Some(unit)
    };
    let is_long = |time: &Time| {
        matches!(time, Time::Years(..) | Time::Period(_, Unit::Decade | Unit::Century))
    };
    match () {
        () if limits.months.named.is_some() || names(Unit::Month) => Ok(Within::Month),
        () if limits.year.is_some() || names(Unit::Year) => Ok(Within::EachYear),
        () if dates.times.iter().any(is_long) => Ok(Within::Longer),
        () => Err(Refusal::Together(
            "a start or an end needs a month or a year, as in \"months that start on a monday\"",
        )),
    }
}

impl tree::Nth {
    /// No month has a 13th Friday, so that is Friday the 13th.
    pub(super) fn as_day(&self) -> Option<Day> {
        let is_monthly =
            matches!(self.within, Within::Unsaid | Within::PerhapsYear | Within::Month);
        let is_weekly = matches!(self.class, Class::Named(_) | Class::Weekend);
        let place =
            self.place().filter(|&it| it > 5 && is_monthly && is_weekly && !self.is_exact)?;
        Day::new(place.try_into().ok()?).ok()
    }
}
