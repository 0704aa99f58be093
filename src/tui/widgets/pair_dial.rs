//! The dial of a day on a weekday: one of the paper's four clocks.

use cal28::gregorian::{Jump, Pair, Position};

use super::{
    dial::{Dial, Label, Note, Trail},
    tile::Mark,
};
use crate::tui::{
    app::Labels,
    theme::Theme,
    words::{clock, phrases},
};

pub fn new(pair: Pair, hand: Position, labels: Labels, theme: &Theme) -> Dial {
    let label = |position| {
        let count = pair.clock().value(position);
        let label = match labels {
            Labels::Counts => Label::of_count(count, theme),
            Labels::Positions => Label {
                text: phrases::at(position),
                short: Some(position.to_string()),
                ..Label::of_count(count, theme)
            },
            Labels::Kinds => Label::of_kind(pair.kind_at(position), theme),
        };
        Label { mark: Mark::current_if(position == hand), ..label }
    };
    let is_leap = |&it: &Position| pair.kind_at(it).years_after_leap() == 0;
    Dial {
        labels: Position::all().map(label).collect(),
        hand: Some(hand),
        leap_years: Position::all().filter(|it| labels == Labels::Kinds && is_leap(it)).collect(),
        is_numbered: labels != Labels::Positions,
        ..Dial::default()
    }
}

/// Adds the arc, and names its start and the goal ahead.
pub fn show_trail(dial: &mut Dial, trail: Trail, theme: &Theme) {
    let to = trail.from.wrapping_add(trail.steps.into());
    dial.trail = Some(trail);
    dial.mark(trail.from, Mark::Start);
    dial.mark(to, Mark::Goal);
    dial.notes.push(Note::new(trail.from, clock::START, theme.strong));
    // A hand that has arrived would push the note aside, under another label.
    if dial.hand != Some(to) {
        dial.notes.push(Note::new(to, clock::GOAL, theme.jump));
    }
    dial.lines.push(clock::ends(trail.from, to).into());
}

/// As [`show_trail`], and marks the count that one step would wrongly show.
pub fn show_jump(dial: &mut Dial, pair: Pair, jump: Jump, walked: u8, theme: &Theme) {
    show_trail(dial, Trail::jump(jump.from, walked, jump.steps), theme);
    let stepped = jump.from.wrapping_add(1);
    if pair.clock().value(stepped) != pair.count(jump.year) {
        dial.mark(stepped, Mark::Wrong);
        dial.notes.push(Note::new(stepped, clock::WRONG, theme.wrong));
    }
}
