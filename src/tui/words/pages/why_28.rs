use cal28::gregorian::{Clock, Kind, Pair, Year};

use crate::tui::{app::tour::story::NOW, words::phrases::at};

pub const LEAP_YEAR: &str = "leap year";

pub fn drift() -> String {
    format!(
        "A year is 52 weeks and 1 day, so the next one starts a weekday later. Every fourth year \
         a leap day is due, and adds one more. So four years move the start by {days} weekdays, \
         and going by {days}s visits all 7:",
        days = Kind::RHYTHM + 1
    )
}

pub fn kinds() -> String {
    let (rhythm, kinds) = (Kind::RHYTHM, Clock::PLACES);
    format!(
        "7 weekdays × the {rhythm} years of that rhythm = {kinds} kinds of year. They take turns:"
    )
}

pub fn positions(pair: Pair, year: Year) -> String {
    format!(
        "Each kind is a position of the clock, and holds its count of {pair}s. Here {year} is {}.",
        at(pair.code().position(year))
    )
}

pub fn not_14() -> String {
    let is_unlike =
        |&year: &Year| year.saturating_add(1).is_leap() != NOW.saturating_add(1).is_leap();
    let mut twins = NOW.through(Year::MAX).filter(|year| year.has_same_calendar(NOW));
    let twin = twins.find(is_unlike).unwrap_or(NOW);
    format!(
        "There are only {calendars} calendars, but {calendars} positions would not do. {NOW} and \
         {twin} share one, yet the step from {twin} leads to a leap year, and that from {NOW} does \
         not.",
        calendars = Kind::all().filter(|kind| kind.years_after_leap() <= 1).count()
    )
}

pub fn algebra() -> String {
    let rhythm = Kind::RHYTHM;
    format!(
        "In algebra: {rhythm}k years move the start by {}k days, and the least k that makes this a \
         multiple of 7 is {}.",
        rhythm + 1,
        Clock::PLACES / rhythm,
    )
}
