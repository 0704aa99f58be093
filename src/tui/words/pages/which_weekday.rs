use cal28::gregorian::{Clock, Day, Pair, Year};

use crate::tui::words::phrases::list;

pub const TIMES: &str = "times in 400";
pub const YEARS_OF_KIND: [&str; 2] = ["years of", "each kind"];

pub fn draw(day: Day) -> String {
    format!(
        "If all {} kinds of year came equally often, the {} would fall equally often on every \
         weekday. But each jump passes over some kinds. Later years never make up for it: {} \
         years are exactly {} weeks, so then all repeats.",
        Clock::PLACES,
        day.ordinal(),
        Year::CYCLE,
        weeks_in_cycle(),
    )
}

/// As in "20,871".
fn weeks_in_cycle() -> String {
    let days: u32 = Year::MIN.cycle_years().map(|year| 365 + u32::from(year.is_leap())).sum();
    format!("{},{:03}", days / 7 / 1000, days / 7 % 1000)
}

/// The head of a row of weekdays.
pub fn day_is_a(day: Day) -> String {
    format!("the {} is a", day.ordinal())
}

/// Before a count: so many years have it.
pub fn times(years: usize) -> String {
    format!("{years}×")
}

pub fn key(pair: Pair, year: Year, years: usize) -> String {
    format!(
        "{}\u{a0}{count} means: {years} of the {} years are of {year}'s kind, each with a count of \
         {count}. Added up, there are {} {pair}s:",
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
    let winners = list(winners.iter().map(|winner| winner.weekday));
    format!("{winners} {verb} by {lead}: an accident of where the jumps fall.")
}
