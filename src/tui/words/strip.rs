//! What the strip and the fold say of the cursor's year and its months.

use cal28::gregorian::{Pair, Year};

use super::phrases::at;

pub const YEAR: &str = "year";

pub fn nature(year: Year) -> [String; 2] {
    let nature = match (year.is_leap(), year.skips_leap_day()) {
        (true, _) => "leap year",
        (_, true) => "skips its leap day",
        _ => "365 days",
    };
    [format!("{nature}, starts on a {}", year.first_weekday()), nature.into()]
}

pub fn hand(pair: Pair, year: Year, has_map: bool) -> [String; 2] {
    let position = at(pair.code().position(year));
    let jump = pair.code().jump_in(year).map(|jump| format!(", after a jump of {}", jump.steps));
    let hand = format!("The clock's hand is on {position}{}.", jump.unwrap_or_default());
    let map = if has_map { " The top line is 400 years; ◆ is a jump." } else { "" };
    [format!("{hand}{map}"), hand]
}

pub fn no_month(pair: Pair, year: Year) -> String {
    format!("No month of {year} has its {} on a {}.", pair.day.ordinal(), pair.weekday)
}
