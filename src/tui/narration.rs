//! What the clock's hand is doing, in plain words.

use cal28::gregorian::{Jump, Pair, Position, Year};

use super::app::{App, Walk};

/// A headline and further sentences, the most important first: a small panel drops the last ones.
pub fn narrate(app: &App) -> Vec<String> {
    let (pair, year) = (app.pair, app.year);
    if app.code() != pair.code() {
        return misprint(app);
    }
    if let Some(walk) = app.walk() {
        return jump(pair, walk);
    }
    let reads = reading(pair, app.hand());
    let agrees = format!("The hand reads {reads}: {}.", has(pair, year));
    let century = year.century_start();
    match century_jumps(pair, year)[..] {
        [late] if year < late.year => vec![
            skip(year),
            format!("By chance the old track is still right. The jump comes in {}.", late.year),
            agrees,
        ],
        [_, back] if year < back.year => vec![
            format!("On a detour since {century}."),
            agrees,
            format!("The detour ends with {} steps in {}.", back.steps, back.year),
        ],
        _ if year == Year::MIN => vec!["The first cycle begins.".into(), agrees],
        _ if year == Year::MAX => vec!["The last cycle ends.".into(), agrees],
        _ if year == year.cycle_start() => vec![
            format!("{year} keeps its leap day."),
            "No jump: one ordinary step brought the hand home, and a new cycle begins.".into(),
            agrees,
        ],
        _ if year == year.cycle_end() => vec![
            format!("The cycle ends with {year}."),
            format!("{} keeps its leap day, so no jump follows.", year.saturating_add(1)),
            agrees,
        ],
        _ => {
            let next = pair.code().jump_after(year);
            let ticks =
                format!("The hand ticks one place a year and points at the count: {reads}.");
            let next = next.map(|jump| format!("It next jumps in {}.", jump.year));
            [format!("{}.", has(pair, year)), ticks].into_iter().chain(next).collect()
        }
    }
}

fn jump(pair: Pair, walk: Walk) -> Vec<String> {
    let Jump { year, steps, from, to, .. } = walk.jump;
    let (would, moves) =
        if walk.has_landed() { ("would have read", "moved") } else { ("would read", "moves") };
    let (headline, remark) = match century_jumps(pair, year)[..] {
        [out, back] if year == out.year => (
            skip(year),
            Some(format!("A detour: {} more steps follow in {}.", back.steps, back.year)),
        ),
        [out, back] => (
            format!("The detour ends in {year}."),
            Some(format!(
                "Together, {} and {} steps shift the hand as one jump would.",
                out.steps, back.steps
            )),
        ),
        _ if year.skips_leap_day() => (skip(year), None),
        _ => (skip(year), Some("Until now the old track was right by chance.".into())),
    };
    let tick =
        format!("One more tick {would} {}, but {}.", reading(pair, walk.after(1)), has(pair, year));
    let jumps = format!("The hand {moves} {steps} steps, from position {from} to {to}.");
    [headline, tick, jumps].into_iter().chain(remark).collect()
}

fn misprint(app: &App) -> Vec<String> {
    let (pair, year, code) = (app.pair, app.year, app.code());
    let position = code.position(year);
    let (verdict, link) = if app.misreads() { ("wrong", "but") } else { ("right", "and") };
    let wrong: Vec<_> = code.wrong_years(pair, year).collect();
    let sentences = [
        Some(format!("As printed: {verdict} in {year}.")),
        app.walk()
            .map(|walk| format!("It jumps {} steps, to position {}.", walk.jump.steps, position)),
        Some(format!("It reads {}, {link} {}.", reading(pair, position), has(pair, year))),
        wrong.first().map(|first| {
            format!(
                "It is wrong in {} years, first in {first} (year {} of the cycle).",
                wrong.len(),
                first.in_cycle()
            )
        }),
    ];
    sentences.into_iter().flatten().collect()
}

/// The one jump, or the two of a detour, that the start of `year`'s century calls for.
pub fn century_jumps(pair: Pair, year: Year) -> Vec<Jump> {
    pair.code()
        .jumps(year)
        .filter(|jump| jump.year.century_start() == year.century_start())
        .collect()
}

fn skip(year: Year) -> String {
    let skips = if year.skips_leap_day() { "skips" } else { "skipped" };
    format!("{} {skips} its leap day.", year.century_start())
}

/// As in "S1(8) = 1".
fn reading(pair: Pair, position: Position) -> String {
    format!("{}({position})\u{a0}=\u{a0}{}", pair.clock(), pair.clock().value(position))
}

/// As in "2026 has three Friday the 13ths".
pub fn has(pair: Pair, year: Year) -> String {
    match pair.count(year) {
        0 => format!("{year} has no {pair}"),
        1 => format!("{year} has one {pair}"),
        count => format!("{year} has {} {pair}s", spelled(count)),
    }
}

pub fn spelled(count: u8) -> &'static str {
    match count {
        0 => "none",
        1 => "one",
        2 => "two",
        _ => "three",
    }
}
