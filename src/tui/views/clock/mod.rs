//! The dial, beside a few words on what its hand is doing.

mod panel;
mod tape;
mod way;

use ratatui::{
    layout::{Constraint, Layout, Rect},
    style::Styled,
};

use crate::tui::{
    app::App,
    canvas::Canvas,
    theme::Theme,
    widgets::dial::{self, Dial, Labels, Trail},
    words::{clock, phrases},
};

/// A narrower one has no room for its caption.
const NARROWEST_DIAL: u16 = 34;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    // The dial is as large as the height allows, but leaves the panel nearly half of the width.
    let width = (area.width * 13 / 25).max(area.width.saturating_sub(53)).max(NARROWEST_DIAL);
    let room = Rect { width, ..area };
    let dial_width = dial::width(room).max(area.width * 2 / 5);
    let columns = [Constraint::Length(dial_width), Constraint::Length(1), Constraint::Fill(1)];
    let [face, rule, panel] = area.layout(&Layout::horizontal(columns).spacing(1));

    dial(app, canvas.theme).draw(canvas, face);
    canvas.fill(rule, '│', canvas.theme.rule);
    panel::draw(canvas, panel, app);
}

fn dial(app: &App, theme: &Theme) -> Dial {
    let (pair, hand, walk) = (app.pair, app.hand(), app.walk());
    let caption = match walk {
        Some(walk) => [
            clock::progress(walk).set_style(theme.jump),
            phrases::from_to(walk.jump.from, walk.jump.to).set_style(theme.muted),
        ],
        None => [
            app.year.to_string().set_style(theme.strong),
            clock::hand_on(hand).set_style(theme.muted),
        ],
    };
    Dial {
        pair,
        hand,
        labels: if app.toggles.kinds { Labels::Kinds } else { Labels::Positions },
        trail: walk.map(|walk| Trail::of(walk.jump, pair)),
        caption,
        figure: walk.map(|walk| walk.walked),
    }
}
