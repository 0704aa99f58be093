//! The dial, beside a few words on what its hand is doing.

mod panel;
mod tape;
mod way;

use cal28::gregorian::Position;
use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, centered},
    theme::Theme,
    widgets::{
        dial::{self, Dial, Trail},
        pair_dial,
    },
    words::clock,
};

/// The least and the greatest width of the panel.
const PANEL: [u16; 2] = [25, 66];

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let panel = (area.width * 9 / 25).clamp(PANEL[0], PANEL[1]);
    let face = dial::width(Rect { width: area.width - panel - 2, ..area });
    let gap = (face / 14).min(area.width - panel - face);
    let mut area = centered(area, face + gap + PANEL[1], area.height);
    dial(app, canvas.theme).draw(canvas, area.take_left(face));
    area.take_left(gap);
    panel::draw(canvas, area, app);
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
