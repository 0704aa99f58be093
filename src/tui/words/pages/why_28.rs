use cal28::gregorian::{Clock, Kind, Pair, Year};

use crate::tui::words::phrases::at;

pub const LEAP: &str = "leap";
pub const DRIFT: &str = "A year is 52 weeks and 1 day, so the next one starts a day later in the \
    week. Every fourth year is a leap year, with a 29 February (exceptions: page 3). The year \
    after it starts two days later.";

pub fn kinds() -> String {
    let (rhythm, kinds) = (Kind::RHYTHM, Clock::PLACES);
    format!(
        "A year starts on one of 7 days. It is a leap year, or 1, 2 or 3 years after one. So there \
         are 7 × {rhythm} = {kinds} kinds of year. They take turns, #0 to #{}:",
        kinds - 1
    )
}

pub fn positions(pair: Pair, year: Year) -> String {
    format!(
        "Years of one kind have the same calendar, and so the same count: equally many {pair}s. \
         Set round a dial, the kinds are the positions of a clock. Here {year} is {}.",
        at(pair.code().position(year))
    )
}
