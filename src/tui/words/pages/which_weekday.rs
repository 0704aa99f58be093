use cal28::gregorian::{Clock, Day, Pair, Year};

use crate::tui::words::phrases::weeks_in_cycle;

pub const VISITS: [&str; 2] = ["years on each", "position"];

/// The caption of a chart that shows only the tops of its bars.
pub fn zoom(bottom: u16) -> String {
    format!("Zoomed in: the bars start at {bottom}.")
}

/// Why one turn of the clock is a tie, and a cycle is none.
pub fn tie(day: Day) -> String {
    let total: u16 = Pair::of_day(day).map(Pair::total).iter().sum();
    let shares = if total.is_multiple_of(7) {
        "which 7 does divide, and they are uneven all the same"
    } else {
        "and 7 weekdays cannot share those equally"
    };
    format!(
        "In one full turn of the clock, {} years with no jump, the {} falls equally often on every \
         weekday. But in {} years it comes {total} times, {shares}.",
        Clock::PLACES,
        day.ordinal(),
        Year::CYCLE,
    )
}

/// `visits` holds, for each position, the years of a cycle in which the hand stands there.
pub fn accident(visits: &[u16]) -> String {
    format!(
        "Some positions come {} times and others {}, and who wins is an accident. Later years never \
         make up for it: {} years are exactly {} weeks, so then all repeats.",
        visits.iter().min().unwrap_or(&0),
        visits.iter().max().unwrap_or(&0),
        Year::CYCLE,
        weeks_in_cycle(),
    )
}

pub fn winner(pair: Pair) -> String {
    let rivals = Pair::of_day(pair.day);
    let most = rivals.map(Pair::total).into_iter().max().unwrap_or(0);
    let winners = rivals.into_iter().filter(|it| it.total() == most);
    let winners: Vec<_> = winners.map(|winner| format!("a {}", winner.weekday)).collect();
    format!(
        "In {} years, the {} is most often {}.",
        Year::CYCLE,
        pair.day.ordinal(),
        winners.join(" or ")
    )
}
