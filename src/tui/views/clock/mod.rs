//! The dial, beside the code that moves its hand and a few words on what is happening.

mod panel;
mod pieces;
mod tape;

use ratatui::{layout::Rect, style::Styled};

use crate::tui::{
    app::App,
    canvas::{Canvas, Cut},
    theme::Theme,
    widgets::dial::{self, Dial, Trail},
};

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    // The dial is as large as the height allows, but leaves the panel two fifths of the width.
    let room = Rect { width: area.width - area.width * 2 / 5 - 3, ..area };
    let width = dial::width(room).max(room.width * 3 / 4);
    dial(app, canvas.theme).draw(canvas, area.take_left(width));
    area.take_left(1);
    canvas.fill(area.take_left(2).take_left(1), '│', canvas.theme.rule);
    panel::draw(canvas, area, app);
}

fn dial(app: &App, theme: &Theme) -> Dial {
    let (clock, hand) = (app.pair.clock(), app.hand());
    let position = format!("position {hand}").set_style(theme.muted);
    let Some(walk) = app.walk() else {
        let caption = [app.year.to_string().set_style(theme.strong), position];
        return Dial { clock, hand, trail: None, caption, figure: app.year.get() };
    };
    let (steps, walked) = (walk.jump.steps, walk.walked);
    // A misprinted code may jump where a tick would have done.
    let wrong_tick = clock.value(walk.after(1)) != app.pair.count(app.year);
    let trail = Trail { from: walk.jump.from, steps, walked, stride: 1, wrong_tick };
    let remark = if walked == 0 && trail.wrong_tick {
        "a tick is wrong".set_style(theme.wrong)
    } else {
        position
    };
    let caption = [format!("step {walked} of {steps}").set_style(theme.jump), remark];
    Dial { clock, hand, trail: Some(trail), caption, figure: walked.into() }
}
