//! Every sentence of the figure. Each must fit one line, with any day and a year of nine digits.

use cal28::gregorian::{Clock, Crossing, Jump, Kind};

use super::{Figure, Labels};

const RULE: &str = "The hand takes one step a year, clockwise, but jumps near a skipped leap day.";

pub fn title(Figure { pair, year, .. }: Figure) -> String {
    let in_year = year.map(|year| format!(" in {year}")).unwrap_or_default();
    format!("The clock of {pair}{in_year}")
}

/// Names years that take the hand once round from the top, so that a reader can check the labels.
pub fn subtitle(figure: Figure) -> String {
    let ([first, last], steps) = (figure.turn(), Clock::PLACES - 1);
    if figure.is_worksheet() {
        return format!("How many {}s are in each year from {first} to {last}?", figure.pair);
    }
    format!("Each position is a kind of year, from 0 for {first} to {steps} for {last}.")
}

/// What a screen reader says in place of the drawing. Only the counts are from the paper.
pub fn description(figure: Figure) -> String {
    let (clock, caption) = (figure.pair.clock(), caption(figure).join(" "));
    let source = match figure.labels {
        Labels::Counts => {
            format!(" Their numbers are Lang's clock {clock}; cal28 adds the kinds of year.")
        }
        _ => String::new(),
    };
    format!("A dial of {} circles.{source} {} {caption}", Clock::PLACES, subtitle(figure))
}

pub fn caption(figure: Figure) -> Vec<String> {
    if figure.is_worksheet() {
        return task(figure).into();
    }
    let jump = figure.jump();
    let when = jump.and_then(|jump| detour(figure, jump).or_else(|| wait(jump)));
    let rule = figure.year.map(|_| RULE.into());
    let lines = [Some(key(figure)), rule, hand(figure), other_kind(figure), jump.map(why), when];
    lines.into_iter().flatten().collect()
}

fn task(figure: Figure) -> [String; 5] {
    let [first, last] = figure.turn();
    let (weekday, count) = (first.first_weekday(), figure.pair.count(first));
    [
        "1. Under each year, write the weekday on which it starts.".into(),
        "Go on by one weekday each year, but by two after a leap year (dark).".into(),
        format!("To check: one more step after {last} brings you back to {weekday}."),
        "2. In the table, find each year's row and weekday. Copy the number to its circle.".into(),
        format!("Example: {first} is a leap year and starts on a {weekday}, so it gets {count}."),
    ]
}

pub const TABLE_HEADS: [&str; 3] = ["starts on", "leap year", "other year"];

fn key(figure @ Figure { pair, labels, .. }: Figure) -> String {
    // The steps of a jump stand in circles too.
    let circle = if figure.jump().is_some() { "inner circle" } else { "circle" };
    match labels {
        Labels::Counts => format!("Each {circle} tells how many {pair}s that kind of year has."),
        Labels::Positions => format!("Each {circle} holds the number of its position."),
        Labels::Kinds => format!(
            "Each {circle} holds the weekday of 1 January. At a dark one, a leap day is due."
        ),
        Labels::None => format!("Write in each {circle} how many {pair}s that kind of year has."),
    }
}

fn hand(figure: Figure) -> Option<String> {
    let (pair, year, position) = (figure.pair, figure.year?, figure.hand()?);
    let place = format!("In {year} the hand is on position {position}");
    let there = match pair.count(year) {
        // A blank dial must not give its answer away.
        _ if figure.labels == Labels::None => return Some(format!("{place}.")),
        0 => format!("is no {pair}"),
        1 => format!("is one {pair}"),
        2 => format!("are two {pair}s"),
        _ => format!("are three {pair}s"),
    };
    Some(format!("{place}, and there {there}."))
}

fn why(Jump { year, steps, from, .. }: Jump) -> String {
    let skip = year.century_start();
    format!(
        "The hand jumps there in {steps} steps from position {from}, as {skip} skips its leap day."
    )
}

fn detour(figure: Figure, shown: Jump) -> Option<String> {
    let Crossing { jump: first, second_jump, .. } = figure.pair.crossing(shown.year)?;
    let second = second_jump?;
    let (verb, other) = if shown == first { ("begins", second) } else { ("ends", first) };
    let Jump { steps, year, .. } = other;
    Some(format!("This {verb} a detour of two jumps. The other, of {steps} steps, is in {year}."))
}

/// Why a jump comes later than the year that causes it.
fn wait(Jump { year, .. }: Jump) -> Option<String> {
    let before = year.saturating_add(-1);
    (year != year.century_start()).then(|| {
        format!("It did not jump sooner: up to {before}, one step a year gave the right number.")
    })
}

/// Near a skipped leap day, the hand can point at another kind than the year's.
fn other_kind(figure: Figure) -> Option<String> {
    let (pair, year) = (figure.pair, figure.year?);
    (Kind::of(year) != Some(pair.kind_at(figure.hand()?)))
        .then(|| format!("{year} is not that kind of year. It only has as many {pair}s."))
}
