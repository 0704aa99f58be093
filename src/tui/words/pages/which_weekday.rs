use cal28::gregorian::{Clock, Pair, Year};

use crate::tui::words::phrases::{list, spelled};

pub const TIMES: &str = "times in 400";
pub const YEARS_OF_KIND: [&str; 2] = ["years of", "each kind"];

pub fn draw(pair: Pair) -> String {
    let each: u8 = pair.clock().values().iter().sum();
    format!(
        "There are {0} kinds of year (page 1). If each came equally often, it would be a draw: \
         in {0} years the {1} falls {each} times on each weekday. But a skipped leap day (page \
         3) passes over some kinds, and after {2} years all repeats:",
        Clock::PLACES,
        pair.day.ordinal(),
        Year::CYCLE,
    )
}

/// Before a count: so many years have it.
pub fn times(years: usize) -> String {
    format!("{years}×")
}

pub fn key(pair: Pair, year: Year, years: usize) -> String {
    format!(
        "{}\u{a0}{count} means: {years} of the {} years are of {year}'s kind, each with a count of \
         {count}. Added up, there are {} {pair}s. For the other weekdays:",
        times(years),
        Year::CYCLE,
        pair.total(),
        count = pair.count(year),
    )
}

pub fn winner(pair: Pair) -> String {
    let rivals = Pair::of_day(pair.day);
    let most = rivals.map(Pair::total).into_iter().max().unwrap_or(0);
    let (winners, others): (Vec<_>, Vec<_>) = rivals.into_iter().partition(|it| it.total() == most);
    let lead = others.into_iter().map(|other| most - other.total()).min().unwrap_or(0);
    let verb = if winners.len() == 1 { "wins" } else { "share the win," };
    let counts = || pair.sequence().iter().copied();
    format!(
        "{} {verb} by {lead}: an accident of where the skips fall. A year has from {} to {} \
         {pair}s.",
        list(winners.iter().map(|winner| winner.weekday)),
        spelled(counts().min().unwrap_or(0)),
        spelled(counts().max().unwrap_or(0)),
    )
}
