//! The tour: its captions, and here the words in its pictures.

mod captions;

use std::fmt::Display;

use cal28::gregorian::{Kind, Year};

use super::phrases::{self, counted, list};
use crate::tui::app::{
    FRIDAY_13,
    tour::story::{self, AGAIN, FIRST, Landing},
};
pub use captions::{caption, title};

pub const YEAR: &str = "year";
pub const LEAP: &str = "leap";
pub const NEW_YEAR: &str = "1 January";
pub const LEAP_DAY: &str = "29 February?";
pub const JUMP: &str = "jump";
pub const NO_JUMP: &str = "no";
pub const USUAL_STEP: &str = "usual step";
pub const ONE_MORE_DAY: &str = "+1 day";
pub const PAPER: &str =
    "From Wolfdieter Lang, \"Four Sequences of Length 28 and the Gregorian Calendar\"";

pub fn start_and_length(year: Year) -> String {
    let days = 365 + u16::from(year.is_leap());
    format!("{year} starts on a {} and has {days} days", year.first_weekday())
}

/// The head of a row of weekdays, under the months.
pub fn the_day() -> String {
    FRIDAY_13.day.ordinal()
}

/// Under the bars of the first step.
pub fn dates(year: Year) -> String {
    let dates = FRIDAY_13.dates(year).map(|date| format!("{} {}", date.day(), date.month()));
    format!("{year}: {}", list(dates))
}

pub const fn yes_or_no(yes: bool) -> &'static str {
    if yes { "yes" } else { "no" }
}

pub const fn verdict(is_right: bool, ascii: bool) -> &'static str {
    match (is_right, ascii) {
        (true, false) => "✓",
        (true, true) => "ok",
        (false, _) => "✗",
    }
}

/// How the weekday got to a leap year, and the years so far.
pub fn leap_years_passed(leap_years: u8, reached: Year) -> [String; 2] {
    let rhythm = Kind::RHYTHM;
    let [from, to] = [reached.saturating_add(-i32::from(rhythm)), reached].map(Year::first_weekday);
    [
        format!("{leap_years} × {rhythm} = {} years", leap_years * rhythm),
        format!("{from:.3} + {} days = {to:.3}", to.since(from)),
    ]
}

fn to_leap_year(landing: Landing) -> String {
    match landing.to_leap_year {
        0 => "is itself".into(),
        steps => format!("{} before", counted(steps, "step")),
    }
}

/// The note at a position that the hand has tried.
pub fn landing(landing: Landing, ascii: bool) -> [String; 2] {
    let tried = format!("{} {}", phrases::jump(landing.steps), verdict(landing.fits(), ascii));
    [format!("{tried}\n{}\na leap year", to_leap_year(landing)), tried]
}

pub fn new_year(year: Year) -> String {
    format!("{NEW_YEAR} {year}")
}

pub fn count_in(year: Year) -> String {
    format!("Friday 13ths in {year}")
}

pub fn is_leap(year: Year) -> String {
    format!("Is {year} a leap year?")
}

/// What the clock says and what is true, as two lines of equal width.
pub fn check(clock: impl Display, calendar: impl Display) -> [String; 2] {
    [format!("   clock: {clock:3}"), format!("calendar: {calendar:3}")]
}

/// The days that the extra steps have added, and the weekday that they lead to.
pub fn days_so_far(steps: u8) -> [String; 3] {
    let (from, days) = (story::expected(AGAIN), story::days_moved(steps));
    let leap_years = days - steps;
    [
        format!("{}: +{steps}", counted(steps, "step")),
        format!("{}: +{leap_years}", counted(leap_years, "leap year")),
        format!("{from:.3} + {} = {:.3}", counted(days, "day"), from.wrapping_add(days.into())),
    ]
}

pub fn jump_so_far(usual: u8, extra: u8) -> String {
    format!("{usual} + {extra} = {} steps", usual + extra)
}

pub fn totals(last: Year, jumps: usize) -> String {
    let jumps = match jumps {
        0 => "no jump".into(),
        1 => "1 jump".into(),
        _ => format!("{jumps} jumps"),
    };
    format!("The 13ths of {FIRST} to {last}, after {jumps}")
}
