//! The tour: its captions, and here the words in its pictures.

mod captions;

use std::fmt::Display;

use cal28::gregorian::{Clock, Kind, Pair, Position, Year};

use super::phrases::{LEAP_MARK, counted, jump, list};
use crate::tui::app::{
    FRIDAY_13,
    tour::{
        homecoming::{self, Progress},
        story::{self, FIRST, Landing},
    },
};
pub use captions::{caption, title};

pub const LEAP: &str = "leap";
pub const FIRST_WEEKDAYS: &str = "The weekday of 1 January";
pub const HAS_LEAP_DAY: &str = "Is there a 29 February?";
pub const NO_JUMP: &str = "no jump";
pub const PAPER: &str =
    "From Wolfdieter Lang, \"Four Sequences of Length 28 and the Gregorian Calendar\"";

/// The head of a row of weekdays, under the months.
pub fn the_day() -> String {
    FRIDAY_13.day.ordinal()
}

/// The year's Friday the 13ths, as in "2027: 13 August".
pub fn dates(year: Year) -> String {
    let dates = FRIDAY_13.dates(year).map(|date| format!("{} {}", date.day(), date.month()));
    format!("{year}: {}", list(dates))
}

pub const fn verdict(is_right: bool, ascii: bool) -> &'static str {
    match (is_right, ascii) {
        (true, false) => "✓",
        (true, true) => "ok",
        (false, _) => "✗",
    }
}

/// Two sums on reaching a leap year of the circle: the years so far, and the move of the weekday.
pub fn leap_years_passed(leap_years: u8, reached: Year) -> [String; 2] {
    let rhythm = Kind::RHYTHM;
    let [from, to] = [reached.saturating_add(-i32::from(rhythm)), reached].map(Year::first_weekday);
    [
        format!("{leap_years} × {rhythm} years = {}", leap_years * rhythm),
        format!("{from:.3} + {} days = {to:.3}", to.since(from)),
    ]
}

/// What the sum of [`leap_years_passed`] multiplies.
pub fn rhythm() -> String {
    format!("one {LEAP_MARK} every {} years", Kind::RHYTHM)
}

/// The note at a landing that the hand has visited.
pub fn landing(landing: Landing, ascii: bool) -> String {
    let verdict = verdict(landing.fits(), ascii);
    match landing.to_leap_year {
        0 => format!("on {LEAP_MARK} {verdict}"),
        steps => format!("{steps} before {LEAP_MARK} {verdict}"),
    }
}

/// The note at a leap year of the clock that the calendar lacks. The cross follows "leap year", so
/// that it does not seem to mark the weekday beside the note as wrong.
pub fn false_leap_year(year: Year) -> String {
    format!("leap year ✗\nin {year}")
}

pub fn new_year(year: Year) -> String {
    format!("1 January {year}")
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

pub fn forward(steps: u8) -> String {
    format!("{steps} forward")
}

pub fn back(steps: u8) -> String {
    format!("{steps} back")
}

/// The note at a position that is no leap year.
pub fn before_a_leap_year(position: Position) -> String {
    format!("{} before {LEAP_MARK}", story::years_to_leap_year(story::year_at(position)))
}

/// A row of the list of the jumps from each leap year, as in "Fri L to Sat ✓ 2100".
pub fn leap_jump(jump: [Position; 2], ascii: bool) -> String {
    let [from, to] = jump.map(|position| story::year_at(position).first_weekday());
    let verdict = verdict(story::makes_up_for_a_skip(jump), ascii);
    let skip = homecoming::skip_at(jump[0]).map(|year| year.to_string()).unwrap_or_default();
    format!("{from:.3} {LEAP_MARK} to {to:.3} {verdict} {skip:4}")
}

/// The hand's whole turns, and the steps that they come to.
pub fn turns(now: Progress) -> [String; 2] {
    let turns = now.turns();
    [counted(turns, "full turn"), format!("{turns} × {} = {} steps", Clock::PLACES, now.steps)]
}

pub fn year(year: Year) -> String {
    format!("year {year}")
}

pub fn jump_from(skip: Year) -> String {
    format!("{skip}: {}", jump(Kind::JUMP))
}

pub fn totals(last: Year) -> String {
    format!("The 13ths of {FIRST} to {last}")
}

pub fn other_clocks() -> [String; 2] {
    let other = Pair { weekday: FRIDAY_13.weekday.wrapping_add(1), ..FRIDAY_13 };
    [
        format!("{other} and other such days have a clock too."),
        "Their hands may jump in other years, or take a detour of two other jumps.".into(),
    ]
}
