//! The codes, and the hand's way that they stand for.

use std::collections::BTreeSet;

use cal28::gregorian::{Clock, Crossing, Kind, Pair, Piece, Year};

use super::phrases::{at, days_of, short_year};

pub const TITLE: [&str; 2] = [
    "A code is the hand's way through 400 years: Table 3 of Wolfdieter Lang's paper",
    "The hand's way through 400 years: Table 3 of Lang's paper",
];
pub const CYCLE_LINE: &str = "400 years, with ◆ at a jump";

pub const MISPRINTS: &str = "* misprints in the paper";

/// How many of the codes have the usual jump, and which detours there are.
pub fn jumps() -> [String; 2] {
    let usual = Kind::JUMP;
    let has_it = |pair: &Pair| pair.code().jumps(Year::MIN).any(|jump| jump.steps == usual);
    let codes = match (Pair::basics().filter(has_it).count(), Pair::basics().count()) {
        (some, all) if some == all => format!("All {all} codes have a {usual}."),
        (some, all) => format!("{some} of {all} codes have a {usual}."),
    };
    let steps = |detour: Crossing| Some((detour.jump.steps, detour.second_jump?.steps));
    let detours: BTreeSet<_> = Crossing::detours(Year::MIN).filter_map(steps).collect();
    let detours = detours.into_iter().map(|(out, back)| {
        if out == back { format!("{out} twice") } else { format!("{out} and {back}") }
    });
    let detours = detours.collect::<Vec<_>>().join(", or ");
    [
        format!("{codes} Where {usual} fails, a detour jumps {detours}."),
        format!("{codes} Detours: {detours}."),
    ]
}

pub fn tab(clock: Clock, has_misprints: bool) -> String {
    format!("{}{}", days_of(clock), if has_misprints { "*" } else { "" })
}

pub fn group(clock: Clock) -> String {
    format!("The clock for {}, the paper's {clock}", days_of(clock))
}

pub fn label(pair: Pair, is_narrow: bool) -> String {
    if is_narrow { format!("{:.3} {}", pair.weekday, pair.day) } else { pair.to_string() }
}

pub const fn misprint(is_narrow: bool) -> &'static str {
    if is_narrow { "misprint" } else { "  paper's misprint" }
}

pub fn wrong_years(years: usize) -> String {
    format!("{years} years wrong")
}

pub fn reading(pair: Pair) -> String {
    format!("The code of {pair}, in words")
}

/// As in "(17)99".
pub fn term(piece: Piece) -> String {
    format!("({}){}", piece.steps, piece.length)
}

/// How the hand gets to a piece: what the bracket in the code means.
pub fn arrival(piece: Piece) -> String {
    if piece.first == piece.first.cycle_start() {
        format!("start on {}", at(piece.start))
    } else {
        format!("jump {} to {}", piece.steps, at(piece.start))
    }
}

/// What the number after the bracket means.
pub fn stay(piece: Piece, is_narrow: bool) -> String {
    let (first, last) = (short_year(piece.first), short_year(piece.last()));
    let read = format!("read {}, {first}-{last}", length(piece));
    if is_narrow { read } else { format!("{read}, and end on {}", at(piece.end())) }
}

pub fn length(piece: Piece) -> String {
    format!("{} years", piece.length)
}

/// The code spelled out in turns of the clock, as in the paper's equation (2.6).
pub fn expansion(pair: Pair, year: Year) -> String {
    let clock = pair.clock();
    let laps: Vec<_> = pair.code().pieces(year).flat_map(|piece| piece.expansion(clock)).collect();
    format!("With {clock} for a whole turn, {} = {}", pair.reduction(), laps.join(", "))
}
