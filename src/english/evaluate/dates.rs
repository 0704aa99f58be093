//! From parts that describe the same dates to their recurrence and its limits.

use super::limits::{Filter, Limits};
use super::{Evaluator, doubts};
use crate::english::grammar::tree::{self, Count, Dates, Days};
use crate::english::phrases::{Class, Cue, Form, Name, Unit};
use crate::english::query::{End, Pick, Query, is_one_name};
use crate::english::refusal::Refusal;
use crate::gregorian::recurrence::Set;
use crate::gregorian::{Date, Day, Month, RangeError, Recurrence, Weekday};

/// Dates as they are named, before anything unsaid is assumed.
#[derive(Clone, Copy)]
pub struct Plan {
    pub rule: Recurrence,
    /// What it says of weekdays, months and days is in the rule by now.
    pub limits: Limits,
    /// The one date of a move whose anchor is one date.
    pub moved: Option<Date>,
}

pub struct Found {
    pub query: Query,
    /// The date, if the words mean just one.
    pub one: Option<Date>,
}

impl Plan {
    pub fn date(date: Date) -> Self {
        Self { rule: Recurrence::yearly(date), limits: Limits::date(date).alone(), moved: None }
    }
}

impl Evaluator {
    pub(super) fn find(&mut self, dates: &Dates) -> Result<Found, Refusal> {
        let plan = self.plan(dates)?;
        self.found(plan, dates)
    }

    pub(super) fn found(&mut self, plan: Plan, dates: &Dates) -> Result<Found, Refusal> {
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

    pub(super) fn plan(&mut self, dates: &Dates) -> Result<Plan, Refusal> {
        match &dates.moves[..] {
            // The day and month of a name were not typed, so no refusal may blame them.
            [] => self.unmoved(dates).map_err(|refusal| match refusal {
                Refusal::Two("days" | "months", ..) if dates.names_by_name() => {
                    Refusal::NotTogether
                }
                refusal => refusal,
            }),
            [only] => self.moved(dates, only),
            _ => Err(Refusal::Together("two moves need one to count from the other")),
        }
    }

    fn unmoved(&mut self, dates: &Dates) -> Result<Plan, Refusal> {
        let mut limits = Limits { is_date_alone: dates.is_only, ..picks(dates)? };
        for days in &dates.days {
            limits = limits.and(of_days(days))?;
        }
        for &time in &dates.times {
            limits = limits.and(self.time(time, dates)?)?;
        }
        limits = numbers(dates, limits, self.says(Cue::Weekday))?;
        limits = self.spans(dates, limits)?;
        let (rule, limits) = self.recurrence(dates, limits)?;
        let limits = self.cut_at_today(dates, limits);
        self.with_quota(Plan { rule, limits, moved: None }, dates)
    }
}

/// "Friday", "the 13th", "14 July" and "Thanksgiving" each mean their next date.
fn names_one_date(rule: Recurrence) -> bool {
    let is_yearly = rule.fixed().is_some() || rule.counts().all(|count| count == 1);
    is_one_name(rule) || is_yearly && rule.weekdays == Set::ALL
}

fn of_days(days: &Days) -> Limits {
    let none = Limits::default();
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
        Days::ExceptWeekdays(set) => Limits { weekdays: Filter::except(set), ..none },
        Days::ExceptMonths(set) => Limits { months: Filter::except(set), ..none },
        Days::ExceptOfMonth(set) => Limits { days: Filter::except(set), ..none },
        // These are read in `numbers` and `recurrence`.
        Days::Weekdays(..)
        | Days::Number(..)
        | Days::Nth(_)
        | Days::Edge(_)
        | Days::ExceptNth(_)
        | Days::SameCalendar(_) => none,
    }
}

pub fn picks(dates: &Dates) -> Result<Limits, Refusal> {
    dates.picks.iter().try_fold(Limits::default(), |limits, &tree::Pick { end, count, by }| {
        let (count, day) = match count {
            Count::OrDay(day, is_last)
                if !(dates.names_a_day()
                    || !dates.moves.is_empty()
                    || is_last && dates.is_several()) =>
            {
                (1, Limits::days(day_number(day)?))
            }
            Count::Of(count) | Count::OrDay(count, _) => (count, Limits::default()),
        };
        let too_many = Refusal::Together("at most 65,535 dates are picked; for more, name years");
        let pick = Some(Pick { end, count: count.try_into().map_err(|_| too_many)? });
        let is_next_leap_year = end == End::Next && dates.has(&Days::Named(Name::LeapYear));
        limits.and(Limits {
            pick,
            picked_by: by.or(is_next_leap_year.then_some(Unit::Year)),
            ..day
        })
    })
}

/// A bare number is the day. A single digit after that is the weekday, as in `13 5`.
fn numbers(dates: &Dates, mut limits: Limits, asks_weekday: bool) -> Result<Limits, Refusal> {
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
            // Where the weekday is asked for, it is the month.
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

fn day_number(number: u32) -> Result<Day, Refusal> {
    let day = u8::try_from(number).ok().and_then(|it| Day::new(it).ok());
    day.ok_or_else(|| Refusal::Range(number.to_string(), RangeError::Day))
}
