use cal28::gregorian::{Clock, Crossing, Kind, Year};

use crate::tui::{
    app::tour::story,
    words::phrases::{at, either_way, list},
};

pub const JUMP: &str = "a jump of";
pub const LANDS_ON: &str = "lands on";
pub const TO_LEAP_YEAR: &str = "steps from there to a leap year";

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
    let (from, to) = (crossing.with_no_jump(), crossing.with_no_jump().wrapping_add(1));
    format!(
        "Had {year} kept its leap day, the hand would take one step, from {} to {}, where years \
         start on a {}. But {next_year} starts a day earlier, on a {}.",
        at(from),
        at(to),
        crossing.pair.kind_at(to).first_weekday(),
        next_year.first_weekday(),
    )
}

pub fn need(crossing: Crossing) -> String {
    let next_year = crossing.year.saturating_add(1);
    let years = Kind::of(next_year).map_or(0, story::steps_to_leap_year);
    format!(
        "It also comes {years} years before a leap year. Of the {} positions that start on a {}, \
         only one stands {years} steps before a leap year:",
        Kind::RHYTHM,
        next_year.first_weekday(),
    )
}

pub fn reason(Crossing { year, .. }: Crossing) -> String {
    let (original, copy) = (story::original(year), year.saturating_add(1));
    let years = copy.since(original);
    let leap_days: i32 = original.through(year).map(|it| i32::from(it.is_leap())).sum();
    format!(
        "{}, to where the hand stood in {original}. {copy} is a copy of that year: the {years} \
         years and {leap_days} leap days between move the weekday on {}, two whole weeks. It is \
         so at each skipped leap day.",
        either_way(Kind::JUMP),
        years + leap_days,
    )
}

pub fn sum() -> String {
    let (jump, day) = (story::BACK, Clock::PLACES - Kind::A_DAY_EARLIER);
    format!("Those {jump} back are 1 forward for the new year, and {day} back for the skipped day.")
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
