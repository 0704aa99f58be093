//! The tour's last step, which hands over to the explorer.

use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::Line,
};

use super::TEXT;
use crate::tui::{
    app::App,
    canvas::{
        Canvas,
        Need::{High, Low, Must},
        Part, cells, centered, wrap,
    },
    keymap::{BINDINGS, Scope},
    words::tour as say,
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let (theme, area) = (canvas.theme, centered(area, TEXT, area.height));
    let warning = say::other_clocks().into_iter().flat_map(|it| wrap(it, Style::new(), area.width));
    let parts = [
        Part::text(warning.collect(), Must),
        Part::gap(High),
        Part::rows(3, Must).stretch().draws(draw_things_to_try).only_if(app.has_keys),
        Part::text(wrap(say::PAPER, theme.muted, area.width), Must),
        Part::gap(Low),
    ];
    canvas.stack(area, parts);
}

fn draw_things_to_try(canvas: &mut Canvas, area: Rect) {
    let bindings = BINDINGS.iter().filter(|it| matches!(it.scope, Scope::Ending));
    let lines: Vec<(Line, _)> = bindings
        .map(|it| {
            let key = format!(" {} ", it.text.keys(false)).set_style(canvas.theme.accent_fill);
            (key + format!("  {}", it.text.help).into(), it.keys.first())
        })
        .collect();
    let width = cells(lines.iter().map(|(line, _)| line.width()).max().unwrap_or(0));
    let pitch = if area.height >= 2 * cells(lines.len()) { 2 } else { 1 };
    let rows = centered(area, width, pitch * cells(lines.len())).rows().step_by(pitch.into());
    for (row, (line, key)) in rows.zip(lines) {
        canvas.line(row, line);
        if let Some((_, action)) = key {
            canvas.on_click(row, action.clone());
        }
    }
}
