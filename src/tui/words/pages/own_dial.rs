use cal28::{
    english::Query,
    gregorian::{Clock, Jump, Kind, Pair, Position, Year},
};

use crate::tui::{
    app::{Outcome, OwnClock},
    words::phrases::{LEAP_MARK, jump_in},
};

pub const TITLE: &str = "this dial";
pub const STEPS: &str = "The kinds take turns, so the hand takes one step a year. A skipped leap day \
    upsets that order. In the first year that would show a wrong label, the hand jumps to where it \
    stays right longest:";
pub const HEADS: [&str; 2] = ["skipped in", "this dial's hand"];

pub fn labels(clock: &OwnClock) -> String {
    let dates = Query::from(clock.shown).in_words();
    let lacks_some = Position::all().any(|it| clock.label(it) == Outcome::Weekday(None));
    let label = match clock.label(Position::TOP) {
        Outcome::Weekday(_) if lacks_some => {
            format!("the weekday of {dates}, or - if there is none")
        }
        Outcome::Weekday(_) => format!("the weekday of {dates}"),
        Outcome::Day(_) => format!("the date of {dates}"),
        Outcome::Count(_) => format!("how often a year has {dates}"),
    };
    format!(
        "Each label on this dial is {label}. The {} positions are the kinds of year: 7 first \
         weekdays × the {} years from one leap day ({LEAP_MARK}) to the next.",
        Clock::PLACES,
        Kind::RHYTHM,
    )
}

pub fn way(jumps: &[Jump]) -> String {
    let jumps: Vec<_> = jumps.iter().map(|jump| jump_in(jump.steps, jump.year)).collect();
    if jumps.is_empty() { "no jump".into() } else { jumps.join(", then ") }
}

/// Why the jumps are what they are. The sum is that of the detour nearest to `year`.
pub fn jumps(ways: &[(Year, Vec<Jump>)], year: Year) -> String {
    let (usual, turn) = (Kind::JUMP, Clock::PLACES);
    let detours = ways.iter().filter_map(|(skip, jumps)| match jumps[..] {
        [out, back] if (out.steps + back.steps) % turn == usual + 1 => {
            Some((skip, out.steps, back.steps))
        }
        _ => None,
    });
    let rule = format!("A jump of {usual} makes up for one skipped leap day.");
    let Some((skip, out, back)) = detours.min_by_key(|(skip, ..)| skip.since(year).abs()) else {
        return rule;
    };
    let more = if out + back > turn { format!(" + a whole turn of {turn}") } else { String::new() };
    format!(
        "{rule} But around {skip} no single jump gets every label right, so the hand makes two: a \
         detour. It ends where {usual} and a step would: {out} + {back} = {usual} + 1{more}."
    )
}

pub fn other_pages(pair: Pair) -> String {
    format!(
        "The other pages tell why {} and why {}. They use the clock of {pair} in all months, which \
         may jump otherwise. Press a to list them.",
        Clock::PLACES,
        Kind::JUMP,
    )
}
