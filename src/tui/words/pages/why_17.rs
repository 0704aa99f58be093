use cal28::gregorian::{Crossing, Kind, Year};

use crate::tui::words::phrases::{list, short_year};

pub const STEPS: &str = "steps on";
pub const EXPECTED: &str = "expected";
pub const A_DAY_EARLIER: &str = "a day earlier";

pub fn like(year: Year) -> String {
    format!("like {}", short_year(year))
}

pub fn skips(crossing: Crossing) -> String {
    let (start, cycle) = (crossing.year.cycle_start(), i32::from(Year::CYCLE));
    format!(
        "To keep in time with the seasons, a year that ends in 00 is a leap year only if {cycle} \
         divides it. So the hand jumps for {}, but not for {}.",
        list(start.cycle_skips()),
        list((0..3).filter_map(|cycles| start.checked_add(cycles * cycle))),
    )
}

pub fn problem(crossing: Crossing) -> String {
    let (year, next_year) = (crossing.year, crossing.year.saturating_add(1));
    let start = next_year.first_weekday();
    format!(
        "{year} has no 29 February. So {next_year} starts on a {start}, a day earlier than the \
         clock expects. The four-year rhythm goes on as before. So the hand needs another \
         position that is 1 year after a leap day is due. That is every fourth:"
    )
}

pub fn reason() -> String {
    let steps = Kind::A_DAY_EARLIER;
    let leap_days = steps / Kind::RHYTHM;
    format!(
        "A day earlier is always {steps} steps on: {steps} years with their {leap_days} leap days \
         move the start by {} days, which is one short of three weeks.",
        steps + leap_days
    )
}

pub fn sum() -> String {
    let (extra, jump) = (Kind::A_DAY_EARLIER, Kind::JUMP);
    format!("{extra} steps for the skipped day + 1 normal step for the new year = {jump}")
}

pub fn case(crossing: Crossing) -> String {
    let Crossing { pair, jump, .. } = crossing;
    match crossing.second_jump {
        None => format!("For {pair} it jumps in {}. Page 4 tells why then.", jump.year),
        Some(back) => {
            format!("For {pair} it takes two jumps, {} and {}: see page 4.", jump.steps, back.steps)
        }
    }
}
