//! What the clock's hand is doing, and how to read the dial.

use cal28::gregorian::{Clock, Crossing, Jump, Kind, Pair, Piece, Position, Year};

use super::{
    codes,
    phrases::{self, LEAP_MARK, at, counted, either_way, has, why_right},
};
use crate::tui::app::{App, Labels, Walk};

pub const AS_PRINTED: [&str; 2] = [" THE CODE AS PRINTED ", " AS PRINTED "];
/// The notes beside the labels of a jump.
pub const START: &str = "start";
pub const GOAL: &str = "goal";
pub const WRONG: &str = "wrong";
/// The heads of the two rows that compare the hand's counts with the calendar's.
pub const TAPE: [&str; 2] = ["hand", "calendar"];

pub fn tape(year: Year) -> [String; 2] {
    [format!("The counts up to {year}"), "The last counts".into()]
}

pub fn progress(walk: Walk) -> String {
    format!("step {} of {}", walk.walked, walk.jump.steps)
}

pub fn hand_on(position: Position) -> String {
    format!("hand on {}", at(position))
}

pub fn ends(from: Position, to: Position) -> String {
    format!("from {} to {}", at(from), at(to))
}

/// Where the usual jump leads, counted backwards.
pub fn way_back(jump: Jump) -> String {
    let year = jump.year.saturating_add(i32::from(jump.steps) - 1 - i32::from(Clock::PLACES));
    format!("{}, to where it stood in {}.", either_way(jump.steps), phrases::short_year(year))
}

pub fn way(has_code: bool) -> Vec<String> {
    let way = format!("The hand's {} years", Year::CYCLE);
    has_code.then(|| format!("{way}, and the paper's code")).into_iter().chain([way]).collect()
}

/// Why one jump comes in the year that skips its leap day, and another after it.
pub const WHEN_IT_JUMPS: &str = "It jumps in the first year that would show a wrong count.";

pub fn arrival(piece: Piece) -> String {
    if piece.first == piece.first.cycle_start() {
        codes::arrival(piece)
    } else {
        phrases::jump(piece.steps)
    }
}

/// What the hand's position stands for. With the kinds as labels, this tells how to read them.
pub fn kind(app: &App) -> String {
    let (hand, kind) = (app.hand(), app.pair.kind_at(app.hand()));
    let remark = match app.pair.crossing(app.year).filter(|crossing| crossing.year == app.year) {
        Some(mixed) if hand == mixed.with_no_jump() => " This year is like it until 28 February.",
        Some(mixed) if hand == mixed.after_the_jump() => " This year is like it from March on.",
        _ if borrows(app) => " The hand only borrows its count.",
        _ => "",
    };
    if app.labels == Labels::Kinds {
        return format!(
            "Each label is the weekday of 1\u{a0}January. At {LEAP_MARK} a leap day is due.{remark}"
        );
    }
    format!("{} stands for a year that {}.{remark}", at(hand), phrases::kind(kind))
}

/// Two lines on what comes next. A jump that is under way is not followed by news of another.
pub fn outlook(app: &App) -> [Vec<String>; 2] {
    let pace = format!("Playing: {} a second.", counted(app.playback.years_per_second(), "year"));
    let pace = vec![pace, "Playing.".into()];
    let (is_playing, walk) = (app.playback.is_playing(), app.walk());
    let next = match app.code().jump_after(app.year) {
        Some(Jump { year, .. }) => {
            vec![format!("The next jump is in {year}."), format!("Next jump: {year}")]
        }
        None => return [vec!["No jump is left.".into()], vec![]],
    };
    match walk.filter(|walk| !walk.has_landed()) {
        Some(_) if is_playing => [vec![], vec![]],
        Some(_) => [
            vec!["Paused in the jump.".into()],
            vec!["Space goes on; arrows step.".into(), "Space, or arrows to step.".into()],
        ],
        None if is_playing => [next, pace],
        None if !app.has_keys => [next, vec![]],
        None => [next, vec!["Press n to watch it.".into()]],
    }
}

/// Whether the hand rests on a detour, where it borrows the count of another kind of year.
fn borrows(app: &App) -> bool {
    let back = app.pair.crossing(app.year).and_then(|crossing| crossing.second_jump);
    back.is_some_and(|back| app.year < back.year)
        && app.hand() == app.pair.code().position(app.year)
}

/// A headline and further sentences, the most important first: a small panel drops the last ones.
pub fn narrate(app: &App) -> Vec<String> {
    let (pair, year) = (app.pair, app.year);
    match (app.walk(), pair.crossing(year)) {
        _ if app.code() != pair.code() => misprint(app),
        (Some(walk), Some(crossing)) => {
            let has_why = app.has_keys && crossing.second_jump.is_some();
            let why = has_why.then(|| "Press e to see why.".into());
            jump(crossing, walk.jump).into_iter().chain(why).collect()
        }
        _ => {
            let count = pair.count(year);
            let headline = format!("{}, so the hand shows {count}.", has(pair, year));
            [headline].into_iter().chain(between_jumps(pair, year)).collect()
        }
    }
}

fn between_jumps(pair: Pair, year: Year) -> Vec<String> {
    let stray = || format!("The hand is on another kind of year, which {}.", why_right(pair, year));
    match pair.crossing(year) {
        Some(Crossing { jump, .. }) if year < jump.year => {
            vec![format!("{} The jump waits until {}.", skip(year), jump.year), stray()]
        }
        Some(Crossing { second_jump: Some(back), .. }) if year < back.year => {
            vec![format!("It is on a detour, until {}.", back.year), stray()]
        }
        _ if year == year.cycle_start() => {
            vec![format!("{year} keeps its leap day, so there is no jump.")]
        }
        _ if year == year.cycle_end() && year < Year::MAX => {
            vec![format!("{} keeps its leap day, so no jump follows.", year.saturating_add(1))]
        }
        _ => vec!["It takes one step a year.".into()],
    }
}

fn jump(crossing: Crossing, jump: Jump) -> Vec<String> {
    let (pair, year, steps) = (crossing.pair, jump.year, jump.steps);
    let shows = |position| pair.clock().value(position);
    let wrong = format!(
        "One step would show {}, but {}.",
        shows(jump.from.wrapping_add(1)),
        has(pair, year)
    );
    match crossing.second_jump {
        None => vec![skip(year), wrong],
        Some(back) if back == jump => vec![
            format!("The detour ends in {year}."),
            wrong,
            format!("A jump of {steps} leads to the year's true kind."),
        ],
        Some(_) => vec![
            skip(year),
            wrong,
            format!(
                "A jump of {} would show {}. So it jumps {steps}: a detour.",
                Kind::JUMP,
                shows(crossing.after_the_jump())
            ),
        ],
    }
}

fn misprint(app: &App) -> Vec<String> {
    let (pair, year, code) = (app.pair, app.year, app.code());
    let (verdict, link) = if app.misreads() { ("wrong", "but") } else { ("right", "and") };
    let mut sentences = vec![
        format!("As printed: {verdict} in {year}."),
        format!("The hand shows {}, {link} {}.", code.read(pair.clock(), year), has(pair, year)),
    ];
    let wrong: Vec<_> = code.wrong_years(pair, year).collect();
    if let Some(first) = wrong.first() {
        sentences.push(format!("It is wrong in {} years, first in {first}.", wrong.len()));
    }
    sentences.push("Esc returns to the right code.".into());
    sentences
}

fn skip(year: Year) -> String {
    let skips = if year.skips_leap_day() { "skips" } else { "skipped" };
    format!("{} {skips} its leap day.", year.century_start())
}
