use cal28::gregorian::{Clock, Kind, Pair, Year};

use crate::tui::words::phrases::{Paragraph, at};

pub const A_DAY_EARLIER: &str = "a day earlier";

/// `next` is the same day on the next weekday.
pub fn look(pair: Pair, next: Pair, year: Year) -> String {
    format!(
        "For {pair}, {year} is on {}. The same clock can count {}s too. Look {} steps further \
         round, at a year that starts one weekday earlier:",
        at(pair.code().position(year)),
        next.weekday,
        Kind::A_DAY_EARLIER,
    )
}

pub fn borrowed(pair: Pair, next: Pair, year: Year, earlier: Year) -> String {
    format!(
        "Where {year} has a {weekday}, {earlier} has a {}. So {} holds the count that we want, \
         and for {weekday}s the hand stands there in {year}.",
        pair.weekday,
        at(next.code().position(year)),
        weekday = next.weekday,
    )
}

pub fn same_steps(selected: Pair) -> Paragraph {
    let text = format!(
        "These {} steps, or {} back, are the same as for a skipped leap day. There is no {}th, as \
         no year has passed.",
        Kind::A_DAY_EARLIER,
        Clock::PLACES - Kind::A_DAY_EARLIER,
        Kind::JUMP,
    );
    let next = selected.weekday.wrapping_add(1);
    Paragraph::with_key(text, format!("Press w to walk the hand on to {next}s."))
}
