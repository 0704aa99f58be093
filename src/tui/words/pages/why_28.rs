use cal28::gregorian::{Clock, Kind, Pair, Year};

use crate::tui::words::phrases::at;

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
    format!(
        "There are only {} calendars. But two years with one calendar can differ in how soon a \
         leap day is due, so their next years differ.",
        Kind::all().filter(|kind| kind.years_after_leap() <= 1).count()
    )
}
