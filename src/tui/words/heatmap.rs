//! The heat map, which is the first screen.

use cal28::gregorian::{Clock, Pair, Year};

use super::phrases::{list, range, spelled};

pub const DAY: &str = "day";
pub const TOTAL: &str = "total";
pub const RARER: &str = "rarer ";
pub const COMMONER: [&str; 2] =
    [" commoner than its row's average   * most in its row", " commoner   * most in its row"];
pub const INVITATION: [&str; 2] = [
    "New here? Press t for a tour, or / to ask about a date, such as your birthday.",
    "New here? Press t for a tour, or / to ask about a date.",
];

pub const OWN_CLOCK: &str = "own clock";
pub const MATCH_LEGEND: [&str; 2] = [
    "Lit cells match each other. Some months lack days 29 to 31, so these differ.",
    "Some months lack days 29 to 31, so these match no 1st.",
];

pub fn title(table_2: bool) -> [String; 2] {
    let years = Year::CYCLE;
    if table_2 {
        [
            "Each day up to the 28th comes in the same months as some weekday's 1st".into(),
            "Days up to 28 come in the same months as some 1st".into(),
        ]
    } else {
        [
            format!("How often each day of the month falls on each weekday in {years} years"),
            format!("How often a day falls on a weekday in {years} years"),
        ]
    }
}

/// A cell of Table 2.
pub fn matching(basic: Pair) -> String {
    format!("{:.3} {}", basic.weekday, basic.day)
}

/// The distance of a cell of Table 1 from its row's average.
pub fn excess(excess: f32) -> String {
    format!("{excess:+.1}")
}

/// What the selected cell means.
pub fn headline(pair: Pair, table_2: bool) -> Vec<String> {
    let (basic, day) = (pair.basic(), pair.day.ordinal());
    if !table_2 {
        vec![format!("{pair} comes {} times in {} years.", pair.total(), Year::CYCLE)]
    } else if pair.clock() != Clock::S1 {
        vec![
            format!("Not every month has a {day}, so it needs a clock of its own."),
            format!("The {day} needs a clock of its own."),
        ]
    } else if pair == basic {
        let with_8th = format!("{pair} comes with a {} the 8th", pair.weekday);
        vec![format!("{with_8th}, 15th and 22nd."), format!("{with_8th}.")]
    } else {
        vec![
            format!("A month has a {pair} exactly when it has a {basic}."),
            format!("It comes with a {basic}."),
        ]
    }
}

/// The counts that occur, each with its years in a cycle.
pub fn spread(pair: Pair) -> [String; 2] {
    let occurring = (0..).zip(pair.years_by_count()).filter(|&(_, years)| years > 0);
    let parts = list(occurring.map(|(count, years)| years_with(years, count)));
    let range = format!("Every year has {}", range(pair));
    [format!("{range}: {parts}."), range + "."]
}

pub fn years_with(years: u16, count: u8) -> String {
    format!("{years} have {}", spelled(count))
}

pub fn notation(pair: Pair) -> String {
    format!("In Lang's paper: Table 2, {}, clock {}.", pair.reduction(), pair.clock())
}
