//! The page on an answer's own dial: its labels, and its jumps.

use ratatui::{
    layout::{Alignment, Rect},
    style::Styled,
};

use super::beside_dial;
use crate::tui::{
    app::App,
    canvas::Canvas,
    views::answer,
    widgets::{sheet::Sheet, table::Table},
    words::pages::own_dial as say,
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let Some(clock) = app.own_clock() else { return };
    let (theme, (face, text)) = (canvas.theme, beside_dial(area));
    let ways = clock.ways_past_skips(app.year);
    let mut table = Table::new(Alignment::Left);
    let [corner, head] = say::HEADS.map(|it| it.set_style(theme.muted));
    table.row(corner, [head]);
    for (skip, jumps) in &ways {
        table
            .row(skip.to_string().set_style(theme.strong), [say::way(jumps).set_style(theme.jump)]);
    }

    let mut sheet = Sheet::new(text, app);
    sheet.paragraph(say::labels(clock), theme.strong);
    sheet.text(say::STEPS);
    sheet.table(table);
    sheet.text(say::jumps(clock, &ways, app.year));
    sheet.paragraph(say::other_pages(app.pair), theme.muted);
    sheet.draw(canvas);
    if let Some(face) = face {
        answer::dial::draw(canvas, face, app, clock);
    }
}
