//! "Why 17": a picture and a few plain lines, beside the dial where there is room.

mod argument;
mod ladder;

use ratatui::{
    layout::Rect,
    style::{Style, Styled},
};

use crate::tui::{
    app::App,
    canvas::{Budget, Canvas, Cut, cells, centered, flow},
    widgets::dial::{self, Dial, Trail},
};
use argument::{Argument, HOP};

/// The text needs this width beside a dial, and is not set wider than `WIDEST`.
const BESIDE_DIAL: u16 = 70;
const WIDEST: u16 = 100;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let Some(argument) = Argument::near(app.pair, app.year) else { return };
    let (from, steps) = (argument.jump.from, argument.steps());

    if area.width >= BESIDE_DIAL + 40 {
        let room = Rect { width: (area.width - BESIDE_DIAL - 3).min(area.width / 2), ..area };
        let hand = from.wrapping_add(steps.into());
        let trail = Some(Trail { from, steps, walked: steps, stride: HOP, wrong_tick: true });
        let caption = [
            format!("{steps} steps").set_style(theme.jump),
            format!("from {from} to {hand}").set_style(theme.muted),
        ];
        let dial = Dial { clock: app.pair.clock(), hand, trail, caption, figure: steps.into() };
        dial.draw(canvas, area.take_left(dial::width(room)));
        area.take_left(3);
    }

    let width = area.width.min(WIDEST);
    let mut budget = Budget::beyond(ladder::height(&argument), area);
    let mut paragraph = |text: String, style: Style| {
        let mut lines = flow([text.set_style(style)], width);
        lines.truncate(budget.spend(cells(lines.len())).into());
        lines
    };
    let problem = paragraph(argument.problem(), Style::new());
    let tool = paragraph(argument.tool(), Style::new());
    let conclusion = paragraph(argument.conclusion(), theme.strong);
    let case = paragraph(argument.case(), Style::new());
    let title = paragraph(format!("Why {steps}?"), theme.accent);
    let [round_ladder, between] = [2, 3].map(|rows| budget.spend(rows).min(1));
    let ladder = ladder::height(&argument) + budget.spend(ladder::height(&argument));

    let texts = cells(title.len() + problem.len() + tool.len() + conclusion.len() + case.len());
    let mut area = centered(area, width, texts + ladder + 2 * round_ladder + 3 * between);
    for (lines, gap) in [(title, between), (problem, between), (tool, round_ladder)] {
        canvas.lines(area.take_top(cells(lines.len()) + gap), lines);
    }
    ladder::draw(canvas, area.take_top(ladder), &argument);
    area.take_top(round_ladder);
    canvas.lines(area.take_top(cells(conclusion.len()) + between), conclusion);
    canvas.lines(area, case);
}
