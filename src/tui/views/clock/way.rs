//! The hand's way through the cycle: a row for each piece, and one for each jump between them.

use cal28::gregorian::{Position, Year};
use ratatui::{
    layout::Rect,
    style::{Style, Styled},
};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{
        Canvas, Cut,
        Need::{Low, Medium},
        Part, cells, window,
    },
    widgets::more_marks,
    words::{
        codes,
        phrases::{self, at},
    },
};

/// As wide as "> 2000-2100 101 years, #27 to #27".
pub const WIDTH: u16 = 33;

struct Leg {
    first: Year,
    text: String,
    is_jump: bool,
    is_current: bool,
}

/// A heading, and at least the current leg with its neighbours.
pub fn part(app: &App) -> Part<'_> {
    let legs = cells(2 * app.code().pieces(app.year).count() - 1);
    Part::rows(1 + 3, Medium).or_any(1 + 3..=1 + legs, Low).shows(draw, app)
}

fn draw(canvas: &mut Canvas, mut list: Rect, app: &App) {
    let theme = canvas.theme;
    canvas.line(list.take_top(1), codes::WAY.set_style(theme.muted));
    let legs = legs(app);
    let shown =
        window(legs.len(), legs.iter().position(|leg| leg.is_current).unwrap_or(0), list.height);
    more_marks(canvas, list, &shown, legs.len());
    for (row, leg) in list.rows().zip(&legs[shown]) {
        let style = match (leg.is_jump, leg.is_current) {
            (true, true) => theme.jump,
            (true, false) => theme.jump.not_bold(),
            (false, true) => theme.accent,
            (false, false) => Style::new(),
        };
        let pointer = if leg.is_current { '>' } else { ' ' };
        canvas.line(row, format!("{pointer} {}", leg.text).set_style(style));
        canvas.on_click(row, Action::GoTo(leg.first));
    }
}

fn legs(app: &App) -> Vec<Leg> {
    let text = |years: String, what: String, from: Position, to: Position| {
        format!("{years:9} {what:>9}, {:>3} to {:>3}", at(from), at(to))
    };
    let mut legs = Vec::new();
    for piece in app.code().pieces(app.year) {
        let first = piece.first;
        if let Some(jump) = app.code().jump_in(first) {
            let text =
                text(phrases::short_year(first), phrases::jump(jump.steps), jump.from, jump.to);
            legs.push(Leg { first, text, is_jump: true, is_current: first == app.year });
        }
        let text = text(codes::span(piece), codes::length(piece), piece.start, piece.end());
        let is_current = piece.contains(app.year) && app.walk().is_none();
        legs.push(Leg { first, text, is_jump: false, is_current });
    }
    legs
}
