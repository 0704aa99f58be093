use cal28::gregorian::{Crossing, Day, Kind, Year};

use crate::tui::words::phrases::{at, short_year};

pub fn mixed(crossing: Crossing) -> String {
    let year = crossing.year;
    format!(
        "{year} is a mixed year. Up to 28 February it is the kind that the clock expects, {}. From \
         March on it runs a day earlier, like {}. From {} the year before, a normal step leads to \
         the first, and a jump of {} to the second:",
        at(crossing.with_no_jump()),
        at(crossing.after_the_jump()),
        at(crossing.with_no_jump().wrapping_add(-1)),
        Kind::JUMP,
    )
}

/// Before the months' names.
pub fn day_of(day: Day) -> String {
    format!("the {} of", day.ordinal())
}

pub fn counts(crossing: Crossing) -> String {
    let Crossing { pair, year, .. } = crossing;
    let shows = |position| pair.clock().value(position);
    format!(
        "{year} has a count of {}. With no jump the hand would show {}, and after a jump of {} it \
         would show {}. The hand must show the right count, even if from the wrong kind of year. \
         It jumps only when it has to:",
        pair.count(year),
        shows(crossing.with_no_jump()),
        Kind::JUMP,
        shows(crossing.after_the_jump()),
    )
}

/// The three cases: a condition, and what the hand then does.
pub fn cases(year: Year) -> [[String; 2]; 3] {
    let (jump, year) = (Kind::JUMP, short_year(year));
    [
        ["right with no jump".into(), format!("it waits, then jumps {jump}")],
        [format!("right only after jump {jump}"), format!("it jumps {jump} in {year}")],
        ["right with neither".into(), "it makes a detour: two jumps".into()],
    ]
}

pub fn outcome(crossing: Crossing) -> String {
    let Crossing { pair, year, jump, .. } = crossing;
    match crossing.second_jump {
        Some(back) => {
            format!("Here it jumps {} and then {}. Page 5 tells why.", jump.steps, back.steps)
        }
        None if jump.year == year => format!("Here it jumps in {year}. Press x to see a detour."),
        None => format!(
            "Here it waits until {}, which has {} where a normal step would show {}. Press x to \
             see a detour.",
            jump.year,
            pair.count(jump.year),
            pair.clock().value(jump.from.wrapping_add(1)),
        ),
    }
}
