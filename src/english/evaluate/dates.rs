//! From parts that describe the same dates to their recurrence and its limits.

use super::{Evaluator, Limits, doubts};
use crate::english::grammar::tree::{Choice, Count, Dates, Days};
use crate::english::phrases::{Class, Cue, Form, Name};
use crate::english::query::{End, Pick, Query};
use crate::english::refusal::Unsayable;
use crate::english::{Refusal, Result};
use crate::gregorian::recurrence::{Quota, Reach, Set, Shift};
use crate::gregorian::{Date, Day, Month, RangeError, Recurrence, Unit, Weekday};

/// Dates as they are named, before anything unsaid is assumed.
#[derive(Clone, Copy)]
pub struct Plan {
    pub rule: Recurrence,
    /// The years and the pick. What the limits say of days is in the `rule` already.
    pub limits: Limits,
    /// The one date of a move whose anchor is one date.
    pub moved: Option<Date>,
}

/// Dates with all that was unsaid settled.
pub struct Found {
    pub query: Query,
    /// The date, if the words mean just one.
    pub one: Option<Date>,
}

impl Evaluator {
    pub(super) fn find(&mut self, dates: &Dates) -> Result<Found> {
        let plan = self.plan(dates)?;
        self.found(plan, dates)
    }

    /// Settles the `plan` that was made of `dates`.
    pub(super) fn found(&mut self, plan: Plan, dates: &Dates) -> Result<Found> {
        let query = self.settle(plan, dates)?;
        self.notes.extend(doubts::of(dates, query));
        let mut all = Query { is_every: true, ..query }.answer(self.today);
        let one = match query.rule {
            _ if plan.moved.is_some() => plan.moved,
            Some(rule) if query.is_endless() => {
                all.next().filter(|_| names_one_date(rule) && !dates.is_several())
            }
            _ => all.next().filter(|_| all.next().is_none()),
        };
        Ok(Found { query, one })
    }

    pub(super) fn plan(&mut self, dates: &Dates) -> Result<Plan> {
        match &dates.moves[..] {
            // "Christmas in May" must not be refused for two months: only one was typed.
            [] => self.unmoved(dates).map_err(|refusal| match refusal {
                Refusal::Two("days" | "months", ..) if dates.names_by_name() => {
                    Refusal::NotTogether
                }
                Refusal::Two("months", ..) if self.calendar_year(dates).is_some() => {
                    Unsayable::Calendar.into()
                }
                refusal => refusal,
            }),
            [only] => self.moved(dates, only),
            _ => Err(Refusal::Together("two moves need one to count from the other")),
        }
    }

    fn unmoved(&mut self, dates: &Dates) -> Result<Plan> {
        let mut limits = Limits { is_date_alone: dates.is_only, ..picks(dates)? };
        for days in &dates.days {
            limits = limits.and(of_days(days))?;
        }
        for &time in &dates.times {
            limits = limits.and(self.time(time, dates)?)?;
        }
        limits = numbers(dates, limits, self.says(Cue::Weekday))?;
        limits = self.spans(dates, limits)?;
        limits = self.counted(dates, limits)?;
        let rule = recurrence(limits, dates)?;
        let limits = self.cut_at_today(dates, limits);
        self.with_quota(Plan { rule, limits, moved: None }, dates)
    }
}

/// The recurrence that the limits on days come to.
fn recurrence(limits: Limits, dates: &Dates) -> Result<Recurrence> {
    let Limits { nth, places, .. } = limits;
    let (months, days) = (limits.months.allowed(), limits.days.allowed());
    let mut weekdays = limits.weekdays.allowed();
    if months == Set::NONE || days == Set::NONE || weekdays == Set::NONE {
        return Err(Refusal::NothingLeft);
    }
    if (nth.is_some() || places.is_some()) && limits.days.excepted != Set::NONE {
        return Err(Refusal::Together("counted days can only except weekdays or months"));
    }
    // In "the first Monday on a weekday", the weekdays rule nothing out.
    if nth.is_some_and(|it| it.among.without(weekdays) == Set::NONE) {
        weekdays = Set::ALL;
    }
    let friday = Shift { among: Weekday::Friday.into(), days: 1, reach: Reach::Beyond };
    let shift = dates.has(&Days::Named(Name::BlackFriday)).then_some(friday);
    if shift.is_some() && weekdays != Set::ALL {
        return Err(Refusal::Together("Black Friday is always a Friday; name no weekday"));
    }
    let days = places.unwrap_or(days.into());
    Ok(Recurrence { months, days, nth, weekdays, quota: Quota::ANY, shift })
}

/// "Friday", "the 13th", "14 July" and "Thanksgiving" each mean their next date.
fn names_one_date(rule: Recurrence) -> bool {
    let is_yearly = rule.fixed().is_some() || rule.counts().all(|count| count == 1);
    rule.is_one_name() || is_yearly && rule.weekdays == Set::ALL
}

fn of_days(days: &Days) -> Limits {
    match *days {
        Days::Weekdays(weekdays, class) if class != Some(Class::Any) => Limits::weekdays(weekdays),
        Days::Months(months) => Limits::months(months),
        Days::OfMonth(days) => Limits::days(days),
        Days::NumberOn(month, day, weekday) => Limits {
            weekdays: Limits::weekdays(weekday).weekdays,
            ..month.map_or(Limits::days(day), |month| Limits::yearly(month, day))
        },
        Days::Named(Name::Fixed(month, day)) => Limits::yearly(month, day).alone(),
        Days::Named(Name::LeapYear) => Limits::yearly(Month::February, Day(29)).alone(),
        Days::Named(Name::Thanksgiving | Name::BlackFriday) => Limits::months(Month::November),
        Days::Except(ref days) => of_days(days).negated(),
        // A bare 13 or "the third Friday" depends on these parts, and is read later by `numbers`
        // or `counted`.
        _ => Limits::default(),
    }
}

/// The limits that "next", "last" and their like set.
pub fn picks(dates: &Dates) -> Result<Limits> {
    let has_days = dates.names_a_day() || !dates.moves.is_empty();
    dates.picks.iter().try_fold(Limits::default(), |limits, &Choice { end, count, by }| {
        let (count, day) = match count {
            Count::OrDay(day, is_last) if !(has_days || is_last && dates.is_several()) => {
                (1, Limits::days(day_number(day)?))
            }
            Count::Of(count) | Count::OrDay(count, _) => (count, Limits::default()),
        };
        let too_many = Refusal::Together("at most 65,535 dates are picked; for more, name years");
        let pick = Some(Pick { end, count: count.try_into().map_err(|_| too_many)? });
        let is_other_year = end != End::First && dates.names_leap_years();
        let picked_by = by.or(is_other_year.then_some(Unit::Year));
        limits.and(Limits { pick, picked_by, ..day })
    })
}

/// A bare number is the day. A single digit after that is the weekday, as in `13 5`.
fn numbers(dates: &Dates, mut limits: Limits, asks_weekday: bool) -> Result<Limits> {
    for days in &dates.days {
        let Days::Number(number, form) = *days else { continue };
        let is_free = limits.weekdays.named.is_none() && limits.months.named.is_none();
        let small = u8::try_from(number).unwrap_or(u8::MAX);
        limits = limits.and(match form {
            Form::Grouped => return Err(Refusal::GroupedDigits),
            // A name may be followed by its date, as in "leap day, 29 February".
            _ if limits.days.named.is_none() || limits.is_date_alone && number <= 31 => {
                Limits::days(day_number(number)?)
            }
            // In "what day is 25 12" the weekday is asked for, so the second number is the month.
            _ if is_free
                && asks_weekday
                && let (Some(day), Ok(month)) = (limits.days.single(), Month::new(small)) =>
            {
                match Month::new(day.get()) {
                    Ok(other) if other != month => {
                        return Err(Refusal::AmbiguousDate(other, month, limits.year));
                    }
                    _ => Limits::months(month),
                }
            }
            _ if is_free && (form == Form::Digit || form == Form::Words && number < 7) => {
                let outside = |range| Refusal::Range(number.to_string(), range);
                Limits::weekdays(Weekday::new(small).map_err(outside)?)
            }
            _ if form == Form::Words => return Err(Refusal::NotTogether),
            _ if dates.times.is_empty() && number < 100 => return Err(Refusal::ShortYear(small)),
            _ => return Err(Refusal::Spare(number.to_string())),
        })?;
    }
    Ok(limits)
}

fn day_number(number: u32) -> Result<Day> {
    let day = u8::try_from(number).ok().and_then(|it| Day::new(it).ok());
    day.ok_or_else(|| Refusal::Range(number.to_string(), RangeError::Day))
}
