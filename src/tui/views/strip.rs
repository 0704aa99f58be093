//! A bar for each year round the cursor, under a map of the cycle and over the cursor's year.

use cal28::gregorian::Year;
use ratatui::{layout::Rect, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, cells, first_fitting},
    widgets::{cycle_line, months, year_panel},
};

/// The map, the jumps' labels, the shortest bars, the counts, the positions and the years.
const LEAST: u16 = 8;
/// As wide as "count".
const GUTTER: u16 = 5;
const EIGHTHS: [char; 9] = [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let spare = area.height.saturating_sub(LEAST + year_panel::HEAD);
    let months = months::height(area.width, spare.min(area.height * 3 / 7));
    let gaps = (spare - months).saturating_sub(1).min(2) / 2 + u16::from(spare > months);
    year_panel::draw(canvas, area.take_bottom(year_panel::HEAD + months + gaps), app);

    let pitch = (area.width / 29).clamp(3, 6);
    let count = i32::from((area.width - GUTTER) / pitch);
    let last = app.year.saturating_add(-count / 2).saturating_add(count - 1);
    let first = last.saturating_add(1 - count);
    cycle_line::draw_map(canvas, area.take_top(1), app, (first, last));

    let mut gutter = area.take_left(GUTTER).take_bottom(3);
    canvas.lines(
        gutter.take_top(2),
        ["count", "place"].map(|label| Line::styled(label, canvas.theme.muted)),
    );
    let mut columns = area;
    let columns: Vec<_> =
        first.through(last).map(|year| (year, columns.take_left(pitch))).collect();
    for &(year, column) in &columns {
        draw_year(canvas, column, app, year);
    }
    for &(year, column) in &columns {
        draw_labels(canvas, column, area.right(), app, year);
    }
}

fn draw_year(canvas: &mut Canvas, mut column: Rect, app: &App, year: Year) {
    let theme = canvas.theme;
    canvas.on_click(column, Action::GoTo(year));
    column.take_bottom(1);
    let gap = column.take_left(1);
    if app.pair.code().jump_in(year).is_some() {
        canvas.fill(gap, '┊', theme.jump);
    }

    let count = app.pair.count(year);
    let figures = [
        (app.pair.code().position(year).get(), theme.muted),
        (count, theme.count_text(count).bold()),
    ];
    for (figure, style) in figures {
        let style = if year == app.year { theme.cursor } else { style };
        canvas.tile(column.take_bottom(1), style, &[format!("{figure:2}")]);
    }
    column.take_top(1);
    let mut eighths = usize::from(column.height) * 8 * usize::from(count) / 3;
    while eighths > 0 {
        canvas.fill(column.take_bottom(1), EIGHTHS[eighths.min(8)], theme.count_bar(count));
        eighths = eighths.saturating_sub(8);
    }
}

/// Labels are wider than a column, and may use the room to its right, up to `edge`.
fn draw_labels(canvas: &mut Canvas, column: Rect, edge: u16, app: &App, year: Year) {
    let theme = canvas.theme;
    let room =
        |indent: u16| Rect { x: column.x + indent, width: edge - column.x - indent, ..column };
    if let Some(jump) = app.pair.code().jump_in(year) {
        let wordings = [format!("jump {}", jump.steps), jump.steps.to_string()];
        canvas.line(room(1), first_fitting(room(1).width, wordings).style(theme.jump));
    }
    if year.get().is_multiple_of(5) {
        let label = year.to_string();
        let row = room((column.width + 1).saturating_sub(cells(label.len())) / 2).take_bottom(1);
        let style = if year.skips_leap_day() { theme.jump } else { theme.muted };
        canvas.line(row, first_fitting(row.width, [label]).style(style));
    }
}
