//! Each form of what was worked out, in words.

use std::fmt;

use super::condition::Condition;
use super::scope::Scope;
use super::words::amount;
use super::working::{Days, Periods, Verb, Working};
use crate::english::grammar::tree::Step;
use crate::english::phrases::Extreme;
use crate::english::query::date_in_words as date;
use crate::gregorian::recurrence::{
    Noun, Number, Reach, after_comma, class_in_words, which_months,
};
use crate::gregorian::{Date, Unit};

impl fmt::Display for Working {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match *self {
            Self::Distance(unit, from, to) => {
                format!(
                    "measured: the time from {} to {}, in {}s",
                    date(from),
                    date(to),
                    unit.name()
                )
            }
            Self::Age { birth, on } => {
                format!("found: the age on {} of someone born on {}", date(on), date(birth))
            }
            Self::Dates(verb @ Verb::FoundWeekday, ref days) => {
                format!("{verb} {}", days.in_words(Noun::each))
            }
            Self::Dates(verb, ref days) => format!("{verb} {days}"),
            Self::Periods(verb, periods, condition, scope) => {
                let (the, number) = scope.picked().unwrap_or(("the ".into(), Number::Several));
                let (clause, time) = (condition.clause(number), scope.time.to_string());
                let time = if clause.is_empty() { time } else { after_comma(&time) };
                format!("{verb} {the}{}{clause}{time}", periods.name(number))
            }
            Self::Extremes(extreme, periods, noun, time) => {
                let which = match extreme {
                    Extreme::Most => "the most",
                    Extreme::Fewest => "the fewest",
                    Extreme::Both => "the fewest and the most",
                };
                let year = periods.name(Number::One);
                format!("counted, to find {which} in a {year}{time}: {}", noun.all(""))
            }
            Self::EveryYear(periods, condition, time) => {
                let subject = format!("every {}{time}", periods.name(Number::One));
                format!("checked: whether {}", condition.claim(&subject))
            }
            Self::Period(unit, first, condition) => {
                format!("checked: whether {}", condition.claim(&period(unit, first)))
            }
            Self::Leap(year, of_date) => {
                let of_date = of_date.map(|it| format!(", the year of {},", date(it)));
                let subject = format!("{year}{}", of_date.unwrap_or_default());
                format!("checked: whether {}", Condition::Leap.claim(&subject))
            }
            Self::IsOn(ref one, weekdays) => {
                format!("checked: whether {one} is a {}", class_in_words(weekdays))
            }
            Self::IsAmong(ref one, ref days) => {
                let any = |noun: Noun, time: &str| format!("{}{time}", noun.any());
                let among = if days.are_several_picked() { "among " } else { "" };
                format!("checked: whether {one} is {among}{}", days.in_words(any))
            }
        })
    }
}

impl fmt::Display for Verb {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Found => write!(f, "found:"),
            Self::FoundWeekday => write!(f, "found: the weekday of"),
            Self::FoundPeriod(unit) => write!(f, "found: the {} of", unit.name()),
            Self::LookedFor => write!(f, "looked for:"),
            Self::Counted => write!(f, "counted:"),
        }
    }
}

impl fmt::Display for Days {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.in_words(Noun::all))
    }
}

impl Days {
    /// `unpicked` names the dates of a time, if none are picked from them.
    fn in_words(&self, unpicked: fn(Noun, &str) -> String) -> String {
        match *self {
            Self::Moved(ref steps, start) => {
                let steps = steps.iter().copied().map(step_in_words);
                steps.chain([date(start)]).collect::<Vec<_>>().join(" ")
            }
            Self::Placed(noun, date) => noun.of_period(date),
            Self::Within(noun, scope, is_leap) => {
                let time = scope.time.to_string();
                let dates = match scope.picked() {
                    Some((the, number)) => the + &noun.counted(number, &time),
                    None => unpicked(noun, &time),
                };
                dates + if is_leap { ", in leap years only" } else { "" }
            }
        }
    }

    const fn are_several_picked(&self) -> bool {
        matches!(self, Self::Within(_, Scope { pick: Some((_, 2..)), .. }, _))
    }
}

impl Periods {
    fn name(self, number: Number) -> String {
        let s = number.pick("", "s");
        match self {
            Self::Months(months) => format!("month{s}{}", which_months(months)),
            Self::Years => format!("year{s}"),
            Self::LeapYears => format!("leap year{s}"),
        }
    }
}

/// The year or else the month of a date.
fn period(unit: Unit, one: Date) -> String {
    let month = if unit == Unit::Year { String::new() } else { format!("{} ", one.month()) };
    format!("{month}{}", one.year())
}

/// As in "3 weeks after" and "the Monday before".
fn step_in_words(step: Step) -> String {
    let (Step::Length(count, _) | Step::To(count, ..)) = step;
    let (side, count) = (if count < 0 { "before" } else { "after" }, count.unsigned_abs().into());
    match step {
        Step::Length(_, Unit::Century) => format!("{} {side}", amount(100 * count, "year")),
        Step::Length(_, unit) => format!("{} {side}", amount(count, unit.name())),
        Step::To(_, class, reach) => {
            let name = class_in_words(class.counted()).to_string();
            let days = if count == 1 { format!("the {name}") } else { amount(count, &name) };
            match reach {
                Reach::Beyond => format!("{days} {side}"),
                Reach::OnOrBeyond => format!("{days} on or {side}"),
                Reach::Nearest => format!("{days} nearest to"),
            }
        }
    }
}
