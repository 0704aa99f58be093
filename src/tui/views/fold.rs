//! A whole cycle, each year under its clock position, so that every column holds one value.

use cal28::gregorian::{Clock, Position, Year};
use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::{
        App,
        fold::{Fold, Row},
    },
    canvas::{Budget, Canvas, Cut, cells, centered, first_fitting, window},
    narration::has,
    widgets::{more_marks, year_panel},
};

const PLACES: u16 = Clock::PLACES as u16;
/// The positions and the clock's values.
const HEAD: u16 = 2;
/// As wide as " jump 17".
const NOTE: u16 = 8;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let rows = Fold::of(app).rows(app.year);
    let count = cells(rows.len());
    let label = cells(app.year.cycle_end().to_string().len().max(5)) + 1;
    let width = (area.width - label - NOTE) / PLACES;

    let mut budget = Budget::beyond(HEAD + count + 1, area);
    let height = 1 + u16::from(budget.spend(count + year_panel::HEAD) > 0);
    let gap = budget.spend(1);
    let needed = HEAD + height * count + gap + 1;
    if area.height >= needed + year_panel::HEAD {
        year_panel::draw(canvas, area.take_bottom(area.height - needed), app);
    } else if app.tour.is_none() {
        let place =
            format!("{}, at position {}.", has(app.pair, app.year), app.code().position(app.year));
        let row = area.take_bottom(1);
        canvas.line(
            row,
            first_fitting(row.width, [place, has(app.pair, app.year)]).style(theme.strong),
        );
    }
    if app.tour.is_none() {
        let row = area.take_bottom(1);
        canvas.line(row, first_fitting(row.width, explanation(app)).style(theme.muted));
    }

    let mut area = centered(area, label + PLACES * width + NOTE, area.height);
    draw_clock(canvas, area.take_top(HEAD), app, label, width);
    let cursor = rows.iter().position(|row| row.contains(app.year)).unwrap_or(0);
    let shown = window(rows.len(), cursor, area.height / height);
    more_marks(canvas, area, &shown, rows.len());
    for &row in &rows[shown] {
        let mut band = area.take_top(height);
        let style = if row.contains(app.year) { theme.accent } else { theme.muted };
        canvas.line(band.take_left(label), row.first.to_string().set_style(style));
        canvas
            .line(band.take_right(NOTE), Line::styled(note(app, row), theme.jump).right_aligned());
        band.take_left(width * u16::from(row.indent));
        for year in row.first.through(row.last) {
            draw_year(canvas, band.take_left(width), app, year);
        }
    }
}

fn draw_clock(canvas: &mut Canvas, mut area: Rect, app: &App, label: u16, width: u16) {
    let (clock, theme) = (app.pair.clock(), canvas.theme);
    canvas.lines(
        area.take_left(label),
        [Line::styled("place", theme.muted), Line::styled(clock.to_string(), theme.accent)],
    );
    // Plain rows begin where the cycle does.
    let first = if app.toggles.ignore_jumps {
        app.code().position(app.year.cycle_start())
    } else {
        Position::TOP
    };
    for position in (0..PLACES).map(|column| first.wrapping_add(column.into())) {
        if width < 3 && position.get() % 4 == 0 {
            canvas.line(area, position.to_string().set_style(theme.muted));
        }
        let mut column = area.take_left(width);
        let above = column.take_top(1);
        if width >= 3 {
            canvas.tile(above, theme.muted, &[position.to_string()]);
        }
        let value = clock.value(position);
        canvas.tile(column, theme.count_text(value).bold(), &[value.to_string()]);
    }
    canvas.line(area.take_bottom(1), Line::styled("clock", theme.muted).right_aligned());
}

fn draw_year(canvas: &mut Canvas, area: Rect, app: &App, year: Year) {
    let count = app.pair.sequence()[usize::from(year.in_cycle())];
    let (text, style) = match year == app.year {
        true if area.width >= 3 => (format!("[{count}]"), canvas.theme.cursor),
        true => (count.to_string(), canvas.theme.cursor),
        false => (count.to_string(), canvas.theme.count_fill(count)),
    };
    let name = (area.height > 1 && area.width > 3).then(|| format!("'{:02}", year.get() % 100));
    canvas.tile(area, style, &[text].into_iter().chain(name).collect::<Vec<_>>());
    canvas.on_click(area, Action::GoTo(year));
}

fn note(app: &App, row: Row) -> String {
    if app.toggles.ignore_jumps {
        let skips = row.first.through(row.last).any(Year::skips_leap_day);
        return if skips { "century".into() } else { String::new() };
    }
    app.code().jump_in(row.first).map(|jump| format!("jump {:2}", jump.steps)).unwrap_or_default()
}

fn explanation(app: &App) -> [&'static str; 2] {
    if app.toggles.ignore_jumps {
        [
            "Jumps ignored: in plain rows of 28 years, the stripes shear at each century.",
            "Jumps ignored: the stripes shear at each century.",
        ]
    } else {
        [
            "Each year sits under its clock position, so every column holds one value.",
            "Set under the clock, each column holds one value.",
        ]
    }
}
