//! The answer to a question.

use std::cmp::Ordering;

use cal28::gregorian::{Clock, Date, Position, Query, Year};

use super::phrases::{capitalized, date, list, short_year};
use crate::tui::app::{Answer, Label, OwnClock};

pub const NEXT_ON: &str = "Next on each weekday, from today";
/// More waits than these are not spelled out.
const WAITS: usize = 5;

pub fn title(answer: &Answer, year: Year) -> String {
    let moved = || Query::from(answer.rule).in_words();
    capitalized(&if answer.is_shown_in(year) { answer.asked.reading() } else { moved() })
}

/// It answers what was asked, until another date is shown.
pub fn headline(answer: &Answer, year: Year, today: Date) -> Vec<String> {
    vec![match answer.date_in(year) {
        _ if answer.is_shown_in(year) => answer.asked.headline(),
        Some(shown) => sentence(shown, today),
        None => format!("{year} has no such date."),
    }]
}

fn sentence(shown: Date, today: Date) -> String {
    let verb = match shown.cmp(&today) {
        Ordering::Less => "was",
        Ordering::Equal => "is today,",
        Ordering::Greater => "will be",
    };
    format!("{} {verb} a {}.", date(shown), shown.weekday())
}

/// How to read the dial, unless an old date needs the room.
pub fn key(answer: &Answer, year: Year) -> Vec<String> {
    if let Some(weekday) = answer.date_in(year).and_then(Date::julian_weekday) {
        let julian = format!("As a Julian date, it was a {weekday}.");
        return vec![format!("That is the Gregorian date. {julian}"), julian];
    }
    let wide = answer.clock.shown;
    let what = match (answer.clock.label(Position::TOP), wide.weekday()) {
        (Label::Weekday(_), _) => "the date's weekday".into(),
        (Label::Day(_), _) => "the day of the month".into(),
        (Label::Count(_), _) if wide == answer.rule => "the number of such dates".into(),
        (Label::Count(_), Some(weekday)) => format!("the number of {weekday}s"),
        (Label::Count(_), None) => "the number of days counted".into(),
    };
    vec![
        format!("Each year the hand takes one step, and points at {what}."),
        format!("Each year the hand points at {what}."),
    ]
}

/// A lit weekday is in capitals, for a screen with no colour.
pub fn label(label: Label, is_lit: bool) -> String {
    match label {
        Label::Weekday(Some(weekday)) if is_lit => format!("{weekday:.3}").to_uppercase(),
        Label::Weekday(Some(weekday)) => format!("{weekday:.3}"),
        Label::Weekday(None) => "-".into(),
        Label::Day(day) => day.to_string(),
        Label::Count(count) => count.to_string(),
    }
}

pub fn listed(date: Date) -> String {
    format!(
        "{:.3} {:2} {:.3} {:4}",
        date.weekday(),
        date.day(),
        date.month(),
        short_year(date.year())
    )
}

pub fn none_in(year: Year) -> String {
    format!("None in {year}")
}

pub fn waits(clock: &OwnClock, year: Year) -> String {
    let (waits, turn) = (clock.waits(clock.hand(year)), Clock::PLACES);
    match waits.len() {
        0 => String::new(),
        _ if clock.comes_every_year() => format!("The clock repeats every {turn} years."),
        1 => format!("It comes in 1 of the {turn} years."),
        years @ ..=WAITS => {
            format!("It comes in {years} of the {turn} years, so you wait {} years.", list(waits))
        }
        years => format!("It comes in {years} of the {turn} years."),
    }
}

/// On the skipped leap day that has just passed, or else on the next.
pub fn skip(clock: &OwnClock, year: Year) -> String {
    let mut years = year.saturating_add(-i32::from(Clock::PLACES) / 2).through(Year::MAX);
    let Some(skip) =
        years.find(|it| it.skips_leap_day()).filter(|_| clock.wait_at(Position::TOP).is_some())
    else {
        return String::new();
    };
    match clock.upset_by(skip) {
        Some((from, to)) => {
            format!("{skip} skips its leap day, which upsets that: {from}, then {to}.")
        }
        None => format!("{skip} skips its leap day, so the hand jumps."),
    }
}
