use cal28::gregorian::{Kind, Pair, Year};

use crate::tui::words::phrases::at;

/// `before` is the selected day on the weekday before.
pub fn look(before: Pair, pair: Pair) -> String {
    format!(
        "Why does the hand move when the weekday changes? The clock for {before} can count \
         {}s too. Look {} steps further round, at a year that starts one weekday earlier:",
        pair.weekday,
        Kind::A_DAY_EARLIER,
    )
}

pub fn borrowed(before: Pair, pair: Pair, year: Year, earlier: Year) -> String {
    format!(
        "Where {year} has a {weekday}, {earlier} has a {}. So {} holds the count that we want, \
         and for {weekday}s it stands for {year}.",
        before.weekday,
        at(pair.code().position(year)),
        weekday = pair.weekday,
    )
}

pub fn same_steps(pair: Pair) -> String {
    let steps = Kind::A_DAY_EARLIER;
    format!(
        "These are the same {steps} steps as for a skipped leap day. There is no {}th, as no year \
         has passed. For {}s, press w to go {steps} further again.",
        Kind::JUMP,
        pair.weekday.wrapping_add(1),
    )
}
