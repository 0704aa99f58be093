use cal28::{
    english::Query,
    gregorian::{Clock, Jump, Kind, Pair, Position, Year},
};

use crate::tui::{
    app::{Outcome, OwnClock},
    words::{
        answer::yearly_name,
        phrases::{LEAP_MARK, Paragraph, jump_in},
    },
};

pub const TITLE: &str = "this dial";
pub const STEPS: &str = "The kinds take turns, so the hand takes one step a year. A skipped leap day \
    upsets that order. In the first year that would show a wrong label, the hand jumps to where it \
    stays right longest:";
pub const HEADS: [&str; 2] = ["skipped in", "this dial's hand"];

pub fn labels(clock: &OwnClock) -> String {
    let dates = yearly_name(clock).unwrap_or_else(|| Query::from(clock.shown).in_words());
    let lacks_some = Position::all().any(|it| clock.label(it) == Outcome::Weekday(None));
    let label = match clock.label(Position::TOP) {
        Outcome::Weekday(_) if lacks_some => {
            format!("the weekday of {dates}, or - if there is none")
        }
        Outcome::Weekday(_) => format!("the weekday of {dates}"),
        Outcome::Day(_) => format!("the date of {dates}"),
        Outcome::Count(_) => format!("a year's number of {}", clock.shown.plural()),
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

/// Why the jumps are what they are. It names the usual jump only if this dial makes it.
pub fn jumps(clock: &OwnClock, ways: &[(Year, Vec<Jump>)], year: Year) -> String {
    let (usual, period) = (Kind::JUMP, clock.period());
    let has_usual = ways.iter().flat_map(|(_, jumps)| jumps).any(|jump| jump.steps == usual);
    let detours = ways.iter().filter(|(_, jumps)| jumps.len() > 1);
    let nearest = detours.min_by_key(|(skip, _)| skip.since(year).abs());
    let sentences = [
        (period < Clock::PLACES)
            .then(|| format!("The labels repeat every {period} steps, so no jump is longer.")),
        has_usual.then(|| format!("A jump of {usual} makes up for one skipped leap day.")),
        nearest.map(|(skip, _)| {
            format!(
                "Around {skip} no single jump gets every label right, so the hand takes a detour."
            )
        }),
        nearest.filter(|_| has_usual).and_then(|(_, jumps)| sum(jumps)),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// Why a detour of two jumps ends where the usual jump and a step would, if it does.
fn sum(detour: &[Jump]) -> Option<String> {
    let (usual, turn) = (Kind::JUMP, Clock::PLACES);
    let [Jump { steps: out, .. }, Jump { steps: back, .. }] = *detour else { return None };
    let remark = match out + back {
        _ if out.min(back) == 0 => ", where 0 is standing still".into(),
        steps if steps > turn => format!(" + a whole turn of {turn}"),
        _ => String::new(),
    };
    ((out + back) % turn == usual + 1).then(|| {
        format!("It ends where {usual} and a step would: {out} + {back} = {usual} + 1{remark}.")
    })
}

pub fn other_pages(pair: Pair) -> Paragraph {
    Paragraph::with_key(
        format!(
            "The other pages explain the clock of {pair} in all months, which may jump otherwise."
        ),
        "Press a to list them.",
    )
}
