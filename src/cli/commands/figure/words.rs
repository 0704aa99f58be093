//! Every sentence of the figure. Each must fit one line, with any day and a year of nine digits.

use cal28::gregorian::{Clock, Crossing, Jump, Kind, Position, Year};

use super::{Figure, Labels};

const RULE: &str = "The hand takes one step a year, clockwise, but jumps near a skipped leap day.";

pub fn title(Figure { pair, year, .. }: Figure) -> String {
    let in_year = year.map(|year| format!(" in {year}")).unwrap_or_default();
    format!("The clock of {pair}{in_year}")
}

/// Names years that take the hand once round from the top, so that a reader can check the labels.
pub fn subtitle(Figure { pair, cycle_start, .. }: Figure) -> String {
    let top = pair.kind_at(Position::TOP).first_year();
    let (first, steps) = (cycle_start.saturating_add(top.since(Year::MIN)), Clock::PLACES - 1);
    let last = first.saturating_add(steps.into());
    format!("Each position is a kind of year, from 0 for {first} to {steps} for {last}.")
}

/// What a screen reader says in place of the drawing.
pub fn description(figure: Figure) -> String {
    let caption = caption(figure).join(" ");
    let (clock, places) = (figure.pair.clock(), Clock::PLACES);
    format!("Lang's clock {clock}, a dial of {places} circles. {} {caption}", subtitle(figure))
}

pub fn caption(figure: Figure) -> Vec<String> {
    let jump = figure.jump();
    let detour = jump.and_then(|jump| detour(figure, jump));
    let rule = figure.year.map(|_| RULE.into());
    let lines = [Some(key(figure)), rule, hand(figure), jump.map(why), detour, other_kind(figure)];
    lines.into_iter().flatten().collect()
}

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
        "It jumps there in {steps} steps from position {from}, because {skip} skips its leap day."
    )
}

fn detour(figure: Figure, shown: Jump) -> Option<String> {
    let Crossing { jump: first, second_jump, .. } = figure.pair.crossing(shown.year)?;
    let second = second_jump?;
    let (verb, other) = if shown == first { ("begins", second) } else { ("ends", first) };
    let Jump { steps, year, .. } = other;
    Some(format!("This {verb} a detour of two jumps. The other, of {steps} steps, is in {year}."))
}

/// Near a skipped leap day the hand can point at another kind than the year's, which needs saying
/// where the labels show the kinds.
fn other_kind(figure: Figure) -> Option<String> {
    let (pair, hand) = (figure.pair, figure.hand().filter(|_| figure.labels == Labels::Kinds)?);
    let year_is = match Kind::of(figure.year?) {
        Some(kind) if kind == pair.kind_at(hand) => return None,
        Some(_) => "of another kind",
        None => "a mix of two kinds",
    };
    Some(format!("The year is {year_is}; the hand's kind has as many {pair}s."))
}
