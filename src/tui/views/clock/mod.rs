//! The dial, beside a few words on what its hand is doing.

mod panel;
mod tape;
mod way;

use cal28::gregorian::Position;
use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::Canvas,
    theme::Theme,
    widgets::{
        dial::{self, Dial, Trail},
        pair_dial,
    },
    words::clock,
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let [face, side] = dial::beside_panel(area);
    dial(app, canvas.theme).draw(canvas, face);
    panel::draw(canvas, side, app);
}

fn dial(app: &App, theme: &Theme) -> Dial {
    let (pair, hand) = (app.pair, app.hand());
    let mut dial = pair_dial::new(pair, hand, app.labels, theme);
    dial.lag = app.sweep.lag();
    for (position, label) in Position::all().zip(&mut dial.labels) {
        label.click = Some(Action::PointAt(position));
    }
    dial.past = app.detour().map(|out| Trail::jump(out.from, out.steps, out.steps));
    match app.walk() {
        Some(walk) => {
            dial.figure = Some(walk.walked.to_string().set_style(theme.jump));
            dial.lines.push(Line::styled(clock::progress(walk), theme.jump));
            pair_dial::show_jump(&mut dial, pair, walk.jump, walk.walked, theme);
        }
        None => dial.lines.push(Line::styled(app.year.to_string(), theme.strong)),
    }
    dial.lines.push(clock::hand_on(hand).into());
    dial
}
