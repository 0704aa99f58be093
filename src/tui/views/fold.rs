//! A whole cycle, each year under its clock position, so that every column holds one count.

use cal28::gregorian::{Clock, Position, Year};
use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::{
        App,
        fold::{Fold, Row},
    },
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, centered, first_fitting, window,
    },
    widgets::{more_marks, tile::Mark, year_panel},
    words::{fold, phrases},
};

const PLACES: u16 = Clock::PLACES as u16;
/// As wide as " jump 17".
const NOTE: u16 = 8;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let rows = Fold::of(app).rows(app.year);
    let length = cells(rows.len());
    let theme = canvas.theme;
    let label = cells(app.year.cycle_end().to_string().len().max(phrases::POSITION.len())) + 1;
    let width = (area.width - label - NOTE) / PLACES;
    let narrowed = |part: Rect| centered(part, label + PLACES * width + NOTE, part.height);
    let explanation = first_fitting(area.width, fold::explanation(app.toggles.ignore_jumps));
    let parts = [
        Part::rows(2, Must)
            .draws(|canvas, top| draw_clock(canvas, narrowed(top), app, label, width)),
        Part::rows(1, Must).or_any(1..=length, High).or(2 * length, Low).draws(|canvas, years| {
            draw_rows(canvas, narrowed(years), app, &rows, label, width);
        }),
        Part::gap(Spare).stretch(),
        Part::line(explanation.style(theme.muted), Must),
        Part::rows(1, Must)
            .or(year_panel::HEAD, Medium)
            .or_any(year_panel::heights(area.width), Spare)
            .shows(draw_panel, app),
    ];
    canvas.stack(area, parts);
}

fn draw_panel(canvas: &mut Canvas, panel: Rect, app: &App) {
    if panel.height >= year_panel::HEAD {
        year_panel::draw(canvas, panel, app);
    } else {
        let wordings = fold::year(app);
        canvas.line(panel, first_fitting(panel.width, wordings).style(canvas.theme.strong));
    }
}

fn draw_rows(canvas: &mut Canvas, mut area: Rect, app: &App, rows: &[Row], label: u16, width: u16) {
    let theme = canvas.theme;
    let height = (area.height / cells(rows.len())).max(1);
    let cursor = rows.iter().position(|row| row.contains(app.year)).unwrap_or(0);
    let shown = window(rows.len(), cursor, area.height / height);
    more_marks(canvas, area, &shown, rows.len());
    for &row in &rows[shown] {
        let mut band = area.take_top(height);
        let style = if row.contains(app.year) { theme.accent } else { theme.muted };
        // Cells of one column leave no room for brackets, so the row and the column get them.
        let is_marked = row.contains(app.year) && width == 1 && theme.is_colourless();
        let first = if is_marked { Mark::Current.around(row.first) } else { row.first.to_string() };
        canvas.line(
            band.take_left(label),
            first_fitting(label, [first, row.first.to_string()]).style(style),
        );
        let note = Line::styled(note(app, row), theme.jump);
        canvas.line(band.take_right(NOTE), note.right_aligned());
        band.take_left(width * u16::from(row.indent));
        let mut cursor = None;
        for year in row.first.through(row.last) {
            let cell = band.take_left(width);
            draw_year(canvas, cell, app, year);
            cursor = cursor.or((year == app.year).then_some(cell));
        }
        // A cell of two columns borrows the blank of its neighbour for the first bracket.
        if let Some(cell) = cursor.filter(|_| width == 2 && theme.is_colourless()) {
            let count = Mark::Current.around(app.pair.count(app.year));
            canvas.tile(Rect { x: cell.x - 1, width: 3, ..cell }, theme.cursor, &[count]);
        }
    }
}

fn draw_clock(canvas: &mut Canvas, mut area: Rect, app: &App, label: u16, width: u16) {
    let (clock, theme) = (app.pair.clock(), canvas.theme);
    canvas.lines(
        area.take_left(label),
        [Line::styled(phrases::POSITION, theme.muted), Line::styled(fold::CLOCK, theme.accent)],
    );
    // With no jumps, the first column is the position on which the cycle begins.
    let first = if app.toggles.ignore_jumps {
        Fold::of(app).position(app.year.cycle_start())
    } else {
        Position::TOP
    };
    let marked = (width == 1 && theme.is_colourless()).then(|| Fold::of(app).position(app.year));
    for position in (0..PLACES).map(|column| first.wrapping_add(column.into())) {
        if marked == Some(position) {
            let name = Mark::Current.around(phrases::at(position));
            canvas.line(area, format!("v {name}").set_style(theme.strong));
        } else if width < 4 && position.get() % 4 == 0 && marked.is_none() {
            canvas.line(area, phrases::at(position).set_style(theme.muted));
        }
        let mut column = area.take_left(width);
        let above = column.take_top(1);
        if width >= 4 {
            canvas.tile(above, theme.muted, &[phrases::at(position)]);
        }
        let value = clock.value(position);
        canvas.tile(column, theme.count_text(value).bold(), &[value.to_string()]);
    }
}

fn draw_year(canvas: &mut Canvas, area: Rect, app: &App, year: Year) {
    let count = app.pair.sequence()[usize::from(year.in_cycle())];
    let style = if year == app.year { canvas.theme.cursor } else { canvas.theme.count_fill(count) };
    let mut digit = itoa::Buffer::new();
    let text = match digit.format(count) {
        digit if year == app.year && area.width >= 3 => &format!("[{digit}]"),
        digit => digit,
    };
    if area.height > 1 && area.width > 3 {
        canvas.tile(area, style, &[text, &phrases::in_century(year)]);
    } else {
        canvas.tile(area, style, &[text]);
    }
    canvas.on_click(area, Action::GoTo(year));
}

fn note(app: &App, row: Row) -> String {
    if app.toggles.ignore_jumps {
        let skips = row.first.through(row.last).any(Year::skips_leap_day);
        return if skips { fold::SKIP.into() } else { String::new() };
    }
    app.code().jump_in(row.first).map(|jump| phrases::jump(jump.steps)).unwrap_or_default()
}
