//! The tour. A caption uses no word that an earlier one has not explained.

use std::fmt::Display;

use cal28::gregorian::{Clock, Kind, Weekday, Year};

use super::phrases::{amount, has, list, spelled};
use crate::tui::app::{
    FRIDAY_13, Step,
    tour::story::{self, AFTER, FIRST, Guess, NOW, SKIP},
};

pub const YEAR: &str = "year";
pub const LEAP: &str = "leap";
pub const NEW_YEAR: &str = "1 January";
pub const LEAP_DAY: &str = "29 February?";
pub const JUMP: &str = "jump";
pub const NO_JUMP: &str = "no";
pub const STEP: &str = "step";
pub const DAYS: &str = "days";
pub const USUAL_STEP: &str = "usual step";
pub const START: &str = "start";
pub const PAPER: &str =
    "From Wolfdieter Lang, \"Four Sequences of Length 28 and the Gregorian Calendar\"";

pub fn title(step: Step) -> String {
    let title = match step {
        Step::Question => "A question".into(),
        Step::SameCalendar => "The same calendar".into(),
        Step::OneDayLater => "One day later".into(),
        Step::Circle => format!("{} years", Clock::PLACES),
        Step::Clock => "The clock".into(),
        Step::MissingDay => "A missing day".into(),
        Step::GoesWrong => "The clock goes wrong".into(),
        Step::WhichSaturday => format!("Which {}?", AFTER.first_weekday()),
        Step::InFours => "Jump in fours".into(),
        Step::Why16 => format!("Why {} works every time", Kind::A_DAY_EARLIER),
        Step::Jump => format!("The jump is {}", Kind::JUMP),
        Step::ThreeJumps => format!("Three jumps in {} years", Year::CYCLE),
        Step::FridayWins => format!("{} wins", winner()),
    };
    format!("{}/{}  {title}", step.number(), Step::ALL.len())
}

/// A line each, at 80 columns. The last is the step's point, and waits for its movement.
pub fn caption(step: Step) -> Vec<String> {
    let text = match step {
        Step::Question => question(),
        Step::SameCalendar => same_calendar(),
        Step::OneDayLater => "\
            A year is 52 weeks and 1 day, so 1 January comes one weekday later each year.\n\
            Every fourth year is a leap year. It has one more day, 29 February.\n\
            So after a leap year, 1 January comes two weekdays later."
            .into(),
        Step::Circle => circle(),
        Step::Clock => format!(
            "Keep the circle, but write in each year's number of {FRIDAY_13}s.\n\
             This is the clock. Its pointer, the hand, takes one step a year.\n\
             The hand shows the right number, year after year."
        ),
        Step::MissingDay => format!(
            "Years that end in 00 are special. They have a 29 February only if they can\n\
             be divided by {}. That keeps the calendar in time with the seasons.\n\
             So {SKIP} misses a day that the clock expects.",
            Year::CYCLE
        ),
        Step::GoesWrong => goes_wrong(),
        Step::WhichSaturday => which_saturday(),
        Step::InFours => in_fours(),
        Step::Why16 => why_16(),
        Step::Jump => format!(
            "Back to the {FRIDAY_13}s. From {SKIP} to {AFTER} the hand takes 1 step\n\
             for the new year, as usual, and then {} steps for the missing day.\n\
             Together that is a jump of {}, and the clock is right again.",
            Kind::A_DAY_EARLIER,
            Kind::JUMP
        ),
        Step::ThreeJumps => three_jumps(),
        Step::FridayWins => friday_wins(),
    };
    text.lines().map(String::from).collect()
}

fn question() -> String {
    let next = NOW.saturating_add(1);
    format!(
        "{}. {next} has {}.\n\
         The numbers look random, but a simple clock gives them, year after year.",
        has(FRIDAY_13, NOW),
        spelled(FRIDAY_13.count(next))
    )
}

fn same_calendar() -> String {
    format!(
        "{NOW} and {} both start on a {}, and both have 365 days.\n\
         So the two years have the same calendar, and the same {FRIDAY_13}s.\n\
         All that matters is a year's first weekday, and its length.",
        story::twin(),
        NOW.first_weekday()
    )
}

fn circle() -> String {
    let (rhythm, years) = (Kind::RHYTHM, Clock::PLACES);
    format!(
        "Now the years stand round a circle, each with the weekday of its 1 January.\n\
         Leap years come every {rhythm} years, and each starts on a different weekday.\n\
         They visit all {0} weekdays. Then the circle repeats: {0} × {rhythm} = {years} years.",
        years / rhythm
    )
}

fn goes_wrong() -> String {
    format!(
        "Here are the weekdays of 1 January again. On the clock, {SKIP} is a leap year.\n\
         But {SKIP} has no 29 February, so {AFTER} starts a day earlier than expected.\n\
         The clock says {}, but it is a {}. The hand must jump.",
        story::expected(),
        AFTER.first_weekday()
    )
}

fn which_saturday() -> String {
    format!(
        "The hand must jump to a {weekday}, and also get the next leap year right: {}.\n\
         There are {} {weekday}s. Try the first one clockwise.\n\
         It fails: from this {weekday}, the clock makes {} a leap year.",
        story::next_leap_year(),
        story::candidates().count(),
        AFTER.saturating_add(Guess::nearest().lasts.into()),
        weekday = AFTER.first_weekday(),
    )
}

fn in_fours() -> String {
    let [once, twice, thrice] = [1, 2, 3].map(|times| times * Kind::RHYTHM);
    format!(
        "{} was the wrong weekday, but the right distance from a leap year.\n\
         Moving {once}, {twice}, {thrice}... steps keeps that distance. Which reaches a \
         {weekday}?\n\
         {} steps do. Now {AFTER} starts on a {weekday}, and {} is a leap year.",
        story::expected(),
        Kind::A_DAY_EARLIER,
        story::next_leap_year(),
        weekday = AFTER.first_weekday(),
    )
}

fn why_16() -> String {
    let (steps, days) = (Kind::A_DAY_EARLIER, story::days_moved().sum::<u8>());
    format!(
        "Each step moves the weekday on by 1 day, or by 2 after a leap year.\n\
         Any {steps} steps pass {} leap years, so they move it on by {steps} + {0} = {days} days.\n\
         That is three weeks less 1 day: always a weekday earlier, just what we need.",
        days - steps,
    )
}

fn three_jumps() -> String {
    let kept = story::century_years().skip(1).filter(|year| year.is_leap());
    format!(
        "The hand jumps once for each missing 29 February, and for nothing else.\n\
         That is three jumps in {} years, and then the whole calendar repeats.\n\
         {} keep their 29 February, so they need no jump.",
        Year::CYCLE,
        list(kept)
    )
}

fn winner() -> Weekday {
    let total = |&weekday: &Weekday| story::total(weekday, FIRST.cycle_end());
    Weekday::ALL.into_iter().max_by_key(total).unwrap_or(FRIDAY_13.weekday)
}

fn friday_wins() -> String {
    format!(
        "Over the clock's {} years, the 13th falls on every weekday equally often.\n\
         But each jump passes over some places on the clock, and that breaks the tie.\n\
         After {} years, {} happens to be just ahead. Then it all repeats.",
        Clock::PLACES,
        Year::CYCLE,
        winner(),
    )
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

pub fn steps(steps: u8) -> String {
    counted(steps, STEP)
}

fn counted(number: u8, unit: &str) -> String {
    amount(number, unit).replace('\u{a0}', " ")
}

pub fn leap_years_passed(leap_years: u8) -> String {
    format!("{leap_years} × {} years =", Kind::RHYTHM)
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

pub fn week(number: u8) -> String {
    format!("week {number}")
}

pub fn days_so_far(steps: u8, days: u8) -> String {
    format!(
        "Counted from a {}: {} = {}",
        story::expected(),
        self::steps(steps),
        counted(days, "day")
    )
}

/// Over the large number of the jump.
pub fn jump_so_far(usual: u8, extra: u8, is_over: bool) -> String {
    if is_over { format!("{} + {} =", steps(usual), steps(extra)) } else { "extra steps:".into() }
}

pub fn totals(last: Year, jumps: usize) -> String {
    let jumps = match jumps {
        0 => "no jump".into(),
        1 => "1 jump".into(),
        _ => format!("{jumps} jumps"),
    };
    format!("13ths of {FIRST} to {last}, {jumps} (differences magnified)")
}
