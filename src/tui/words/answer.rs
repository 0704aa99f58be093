//! The answer to a question.

use cal28::{
    english::{self, Query, Reading, Value},
    gregorian::{Date, Month::January, Position, Weekday, Year},
};

use super::phrases::{self, LEAP_MARK, capitalized, short_year};
use crate::tui::app::{Answer, App, Outcome, OwnClock, Wait};

pub const PACE: &str = "a step a year";
/// The heads of the waits' sums.
pub const SUM: [&str; 4] = ["wait", "years", "leap", "sum"];
pub const NEXT_ON: &str = "Next on each weekday, from today";
const SAME_CALENDAR: &str = "Years share a calendar if February ends on the same date and weekday.";

/// The answer's own headline, or that of the other date to which the dial has moved.
pub fn headline(app: &App, answer: &Answer) -> String {
    if answer.is_shown_in(app.year) {
        return answer.headline.clone();
    }
    let asked = |date| Reading::from(Query::from(date)).answer(app.today);
    let other = answer.date_in(app.year).and_then(asked);
    other
        .as_ref()
        .map_or_else(|| format!("{} has no such date.", app.year), english::Answer::headline)
}

/// What was worked out, or the dial's dates once it has moved off the answer.
pub fn working(answer: &Answer, year: Year) -> String {
    match answer.clock().filter(|_| !answer.is_shown_in(year)) {
        Some(clock) => Query::from(clock.rule).in_words(),
        None => answer.asked.working(),
    }
}

/// The notes on how the question was read, and on the date that is shown.
pub fn notes(app: &App, answer: &Answer) -> Vec<String> {
    let (year, date) = (app.year, answer.date_in(app.year));
    let read = answer.notes.iter().filter(|_| answer.is_shown_in(year));
    let moved = date.filter(|date| answer.clock().is_some() && date.year() != year).map(|date| {
        format!("{} counts for {year}, the year that it is moved from.", phrases::date(date))
    });
    let julian =
        date.and_then(|date| Some((date, date.julian_weekday()?))).map(|(date, weekday)| {
            format!("As a Julian date, {} was a {weekday}.", phrases::date(date))
        });
    let calendar = answer.asked.calendar().map(|_| SAME_CALENDAR.into());
    read.map(|note| capitalized(note) + ".").chain(calendar).chain(moved).chain(julian).collect()
}

/// The name that the labels' date has in every year, such as "14 July" or "day 60".
pub fn yearly_name(clock: &OwnClock) -> Option<String> {
    let by_month = clock.shared(|date| (date.day(), date.month()));
    let by_number = || clock.shared(|date| date.days_since(Date::first_of(date.year(), January)));
    by_month
        .map(|(day, month)| format!("{day} {month}"))
        .or_else(|| by_number().map(|days| format!("day {}", days + 1)))
}

/// In the middle of the dial: the year, after the name of the date whose weekdays the labels are.
pub fn middle(clock: &OwnClock, year: Year) -> Vec<String> {
    let is_fixed = matches!(clock.label(Position::TOP), Outcome::Weekday(_));
    let is_there = clock.date_for(year).is_some_and(|date| date.year() == year);
    let name = yearly_name(clock).filter(|_| is_fixed && is_there);
    name.into_iter().chain([year.to_string()]).collect()
}

/// The value, if it is one word.
pub fn figure(value: Value) -> Option<String> {
    match value {
        Value::Count(number) | Value::Days(number) | Value::Age(number) => Some(number.to_string()),
        Value::YesNo(is_so) => Some(phrases::yes_or_no(is_so).into()),
        Value::Weekday(_) | Value::Weekdays | Value::Dates | Value::Years => None,
    }
}

/// How to read a dial whose labels are no weekdays.
pub fn legend(clock: &OwnClock) -> String {
    let what = match (clock.pair, clock.label(Position::TOP)) {
        (Some(pair), _) => format!("shows the number of {pair}s: always {}", phrases::range(pair)),
        (_, Outcome::Count(_)) => format!("shows the number of {}", clock.shown.plural()),
        (_, Outcome::Day(_) | Outcome::Weekday(_)) => "shows the day of the month".into(),
    };
    format!("For each year, the hand {what}. At {LEAP_MARK} a leap day is due.")
}

/// A lit weekday is in capitals, for a screen with no colour.
pub fn label(label: Outcome, is_lit: bool) -> String {
    match label {
        Outcome::Weekday(Some(weekday)) if is_lit => format!("{weekday:.3}").to_uppercase(),
        Outcome::Weekday(Some(weekday)) => format!("{weekday:.3}"),
        Outcome::Weekday(None) => "-".into(),
        Outcome::Day(day) => day.to_string(),
        Outcome::Count(count) => count.to_string(),
    }
}

pub fn listed(date: Date) -> String {
    let (weekday, day, month) = (date.weekday(), date.day(), date.month());
    format!("{weekday:.3} {day:2} {month:.3} {:4}", short_year(date.year()))
}

pub fn next(weekday: Weekday, year: Year) -> String {
    format!("From today, it is next a {weekday} in {year}.")
}

/// The sentence above the waits. For a date that some years lack, it names the years that have it.
pub fn drift(clock: &OwnClock, weekday: Weekday) -> String {
    let lacking = Position::all().find(|&it| clock.label(it) == Outcome::Weekday(None));
    let condition = match lacking.map(OwnClock::is_leap_day_due) {
        None => "",
        Some(false) => ", in a leap year",
        Some(true) => ", but not in a leap year",
    };
    format!(
        "Each year (52 weeks and 1 day) moves the weekday on by 1, as does each leap day \
         ({LEAP_MARK}). It is {weekday} again when the sum is whole weeks{condition}:"
    )
}

pub fn sum(wait: Wait) -> [String; 3] {
    let (years, leap_days) = (wait.years(), wait.leap_days);
    [format!("{years} +"), format!("{leap_days} ="), (years + leap_days).to_string()]
}

/// What a skipped leap day has done to a wait.
pub fn due(wait: Wait) -> Option<String> {
    let (due, skip) = (wait.due?, wait.to.max(wait.due?).century_start());
    Some(match wait.sum_when_due {
        _ if due > wait.to => {
            format!("{skip} skips its leap day, or this wait would end in {due}.")
        }
        Some(sum) => format!("{skip} skips its leap day, so the sum is only {sum} in {due}."),
        None => format!("{skip} skips its leap day, so the wait cannot end in {due}."),
    })
}
