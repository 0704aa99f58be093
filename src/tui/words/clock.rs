//! What the clock's hand is doing, and how to read the dial.

use cal28::gregorian::{Crossing, Jump, Kind, Pair, Position, Year};

use super::phrases::{self, at, days_of, from_to, has};
use crate::tui::app::{App, Walk};

pub const AS_PRINTED: [&str; 2] = [" THE CODE AS PRINTED ", " AS PRINTED "];
pub const PAPERS_CODE: &str = "The paper's code:";
/// The rows of the tape.
pub const TAPE: [&str; 2] = ["hand", "calendar"];

pub fn name(pair: Pair) -> [String; 3] {
    let days = days_of(pair.clock());
    [format!("The clock for {days}"), format!("For {days}"), days]
}

pub fn pace(app: &App) -> String {
    match app.playback.years_per_second() {
        _ if !app.playback.is_playing() => "paused".into(),
        1 => "1 year/s".into(),
        years => format!("{years} years/s"),
    }
}

pub fn tape(year: Year) -> [String; 2] {
    [format!("The counts up to {year}"), "The last counts".into()]
}

pub fn progress(walk: Walk) -> String {
    format!("step {} of {}", walk.walked, walk.jump.steps)
}

pub fn hand_on(position: Position) -> String {
    format!("hand on {}", at(position))
}

/// What the hand's position stands for. With the kinds as labels, this tells how to read them.
pub fn kind(app: &App) -> String {
    let (hand, kind) = (app.hand(), app.pair.kind_at(app.hand()));
    let name = if app.toggles.kinds { format!("The label {}", kind_label(kind)) } else { at(hand) };
    let remark = match app.pair.crossing(app.year).filter(|crossing| crossing.year == app.year) {
        Some(mixed) if hand == mixed.with_no_jump() => " This year is like it until 28 February.",
        Some(mixed) if hand == mixed.after_the_jump() => " This year is like it from March on.",
        _ if borrows(app) => " The hand only borrows its count.",
        _ => "",
    };
    format!("{name} stands for a year that {}.{remark}", phrases::kind(kind))
}

pub fn next_jump(app: &App) -> String {
    match app.code().jump_after(app.year) {
        Some(Jump { steps, year, .. }) => {
            format!("The next jump is {steps} steps, in {year}. Press n to watch it.")
        }
        None => "The years end before the next jump.".into(),
    }
}

/// Whether the hand has arrived on a position of a detour.
fn borrows(app: &App) -> bool {
    let back = app.pair.crossing(app.year).and_then(|crossing| crossing.second_jump);
    back.is_some_and(|back| app.year < back.year)
        && app.hand() == app.pair.code().position(app.year)
}

/// A kind in the room of a label, as in "Th L2".
pub fn kind_label(kind: Kind) -> String {
    format!("{:.2} L{}", kind.first_weekday(), kind.years_after_leap())
}

/// A headline and further sentences, the most important first: a small panel drops the last ones.
pub fn narrate(app: &App) -> Vec<String> {
    let (pair, year) = (app.pair, app.year);
    match (app.walk(), pair.crossing(year)) {
        _ if app.code() != pair.code() => misprint(app),
        (Some(walk), Some(crossing)) => jump(crossing, walk.jump),
        (_, crossing) => [format!("{}.", has(pair, year))]
            .into_iter()
            .chain(between_jumps(pair, year, crossing))
            .collect(),
    }
}

fn between_jumps(pair: Pair, year: Year, crossing: Option<Crossing>) -> Vec<String> {
    let hand = pair.code().position(year);
    let shows = format!("The hand shows {}, on position {}", pair.clock().value(hand), at(hand));
    match crossing {
        Some(Crossing { jump, .. }) if year < jump.year => vec![
            format!("{shows}. That is not this year's kind, but by luck the count is right."),
            format!("{} The jump waits until {}.", skip(year), jump.year),
        ],
        Some(Crossing { second_jump: Some(back), .. }) if year < back.year => vec![
            format!("{shows}. That is not this year's kind, but by luck the count is right."),
            format!("This detour ends in {}.", back.year),
        ],
        _ if year == year.cycle_start() => {
            vec![format!("{shows}."), format!("{year} keeps its leap day, so there is no jump.")]
        }
        _ if year == year.cycle_end() && year < Year::MAX => vec![
            format!("{shows}."),
            format!("{} keeps its leap day, so no jump follows.", year.saturating_add(1)),
        ],
        _ => vec![format!("{shows}."), "It takes one step a year.".into()],
    }
}

fn jump(crossing: Crossing, jump: Jump) -> Vec<String> {
    let (pair, year, steps) = (crossing.pair, jump.year, jump.steps);
    let shows = |position| pair.clock().value(position);
    let stepped = jump.from.wrapping_add(1);
    let wrong =
        format!("With no jump the hand would show {}✗, but {}.", shows(stepped), has(pair, year));
    let jumps = format!("It jumps {steps}, {}", from_to(jump.from, jump.to));
    let extra = Kind::A_DAY_EARLIER;
    match crossing.second_jump {
        None => vec![
            skip(year),
            wrong,
            format!("{jumps}: {extra} steps for the skipped day, and 1 for the new year."),
        ],
        Some(back) if back == jump => vec![
            format!("The detour ends in {year}."),
            wrong,
            format!("{jumps}, which is the year's true kind."),
            "Press e to see why.".into(),
        ],
        Some(_) => vec![
            skip(year),
            wrong,
            format!("A jump of {} would show {}.", Kind::JUMP, shows(crossing.after_the_jump())),
            format!("{jumps}: a detour."),
            "Press e to see why.".into(),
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
