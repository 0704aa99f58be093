use cal28::gregorian::{Clock, Day, Pair, Year};

use crate::tui::words::phrases::weeks_in_cycle;

pub const VISITS: [&str; 2] = ["years on each", "position"];

/// The caption of a chart that shows only the tops of its bars.
pub fn zoom(bottom: u16) -> String {
    format!("Zoomed in: the bars start at {bottom}.")
}

pub fn tie(day: Day) -> String {
    format!(
        "In one turn of the clock, which is {} years, the {} falls equally often on every weekday.",
        Clock::PLACES,
        day.ordinal(),
    )
}

/// `visits` holds, for each position, the years of a cycle in which the hand stands there.
pub fn jumps(visits: &[u16]) -> String {
    format!(
        "But each jump passes over some positions. So in {cycle} years some come {} times and \
         others {}, and who wins is an accident. Later years never make up for it: {cycle} years \
         are exactly {} weeks, so then all repeats.",
        visits.iter().min().unwrap_or(&0),
        visits.iter().max().unwrap_or(&0),
        weeks_in_cycle(),
        cycle = Year::CYCLE,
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
