use cal28::gregorian::{Crossing, Kind, Position, Year};

use crate::tui::words::phrases::{Paragraph, at, list, short_year};

pub fn mixed(crossing: Crossing) -> String {
    format!(
        "{} is a mixed year. Up to 28 February it is like {}, where a normal step leads. From \
         March on it runs a day earlier, like {}, where a jump of {} leads:",
        crossing.year,
        at(crossing.with_no_jump()),
        at(crossing.after_the_jump()),
        Kind::JUMP,
    )
}

pub fn elsewhere(Crossing { pair, year, .. }: Crossing) -> String {
    let has_it = |&it: &Position| pair.kind_at(it).first_year().has_same_calendar(year);
    format!(
        "Its whole calendar is on the dial too, at {}. But from there the next leap year would \
         come too soon.",
        list(Position::all().filter(has_it).map(at))
    )
}

pub fn counts(Crossing { pair, year, .. }: Crossing) -> String {
    format!(
        "The hand must show the year's count, {}, even if from the wrong kind of year. It jumps \
         only when it has to:",
        pair.count(year),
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

pub fn outcome(crossing: Crossing) -> Paragraph {
    let Crossing { pair, year, jump, .. } = crossing;
    let text = match crossing.second_jump {
        Some(back) => {
            let (first, second) = (jump.steps, back.steps);
            return format!("Here it jumps {first} and then {second}. Page 5 tells why.").into();
        }
        None if jump.year == year => format!("Here it jumps in {year}."),
        None => format!(
            "Here it waits until {}, which has {} where a normal step would show {}.",
            jump.year,
            pair.count(jump.year),
            pair.clock().value(jump.from.wrapping_add(1)),
        ),
    };
    Paragraph::with_key(text, "Press x to see a detour.")
}
