use cal28::gregorian::{Clock, Date, Day, Month, Pair, Year};

use crate::tui::{app::FRIDAY_13, tabs::Page, words::phrases::range};

pub const CASES: &str =
    "A day's count depends on which months have that day. There are four cases:";
pub const DAY: &str = "day";
pub const MISSING_IN: &str = "missing in";
pub const COUNTS: &str = "counts, #0 to #27";
pub const IN_THE_PAPER: &str = "paper";

pub fn days(clock: Clock) -> String {
    if clock == Clock::S1 { "1 to 28".into() } else { clock.day().to_string() }
}

pub fn missing_in(day: Day) -> String {
    let missing = |year| {
        let months = Month::ALL.into_iter().filter(|&month| Date::new(year, month, day).is_err());
        months.map(|month| format!("{month:.3}")).collect::<Vec<_>>().join(" ")
    };
    let [in_leap_years, in_others] = [Year::MIN, Year::MIN.saturating_add(1)].map(missing);
    match in_others {
        months if months.is_empty() => "no month".into(),
        months if months == in_leap_years => months,
        months => format!("{months}, unless leap"),
    }
}

pub fn shared_by_days(pair: Pair) -> String {
    let example = if pair == pair.basic() { FRIDAY_13 } else { pair };
    format!(
        "Days 1 to 28 are in every month, a fixed distance apart: the {} is a {} exactly when \
         the 1st is a {}. So one clock serves them all, and all 7 weekdays too (page\u{a0}{}).",
        example.day.ordinal(),
        example.weekday,
        example.basic().weekday,
        Page::OtherWeekday.number(),
    )
}

pub fn groups(pair: Pair) -> String {
    let or_none = if pair.clock().values().contains(&0) { ", or none" } else { "" };
    format!(
        "Why does a year have {} {pair}s{or_none}? Months that start on the same weekday form a group, and \
         there are always 7 groups:",
        range(pair),
    )
}

pub const fn length(year: Year) -> &'static str {
    if year.is_leap() { "366 days" } else { "365 days" }
}

/// A group, with only those of its months that have the day.
pub fn group(months: &[Month]) -> String {
    let names: Vec<_> = months.iter().map(|month| format!("{month:.3}")).collect();
    if names.is_empty() { "none".into() } else { names.join("+") }
}

pub fn one_group(pair: Pair) -> String {
    let (day, weekday) = (pair.day.ordinal(), pair.weekday);
    match pair.clock() {
        Clock::S1 => format!(
            "Each year, just one group has the {day} on a {weekday}. No group is empty, and none \
             has more than three months."
        ),
        _ if let Some(month) = lone_month_without(pair.day) => format!(
            "Each year, just one group would have the {day} on a {weekday}. Months with no {day} are \
             left out. {month} is a group by itself, so its years have none."
        ),
        _ => format!(
            "Each year, just one group would have the {day} on a {weekday}. Only its months that \
             have a {day} count, so only those are shown."
        ),
    }
}

/// A month that lacks the day, and starts on a weekday on which no other month of its year does.
fn lone_month_without(day: Day) -> Option<Month> {
    let year = Year::MIN;
    let start = |month| Date::first_of(year, month).weekday();
    let is_alone =
        |month| Month::ALL.into_iter().all(|it| it == month || start(it) != start(month));
    Month::ALL.into_iter().find(|&month| Date::new(year, month, day).is_err() && is_alone(month))
}
