//! A line that stands for the 400 years of a cycle.

use cal28::gregorian::{Code, Year};
use ratatui::{layout::Rect, style::Styled};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, Need, Part, cells},
};

/// The least width of [`map`], which has a year of up to nine digits at each end.
pub const WIDTH: u16 = 30;

/// The cell of `line` in which a year falls.
pub fn place(line: Rect, year: Year) -> Rect {
    let column = u32::from(year.in_cycle()) * u32::from(line.width) / u32::from(Year::CYCLE);
    Rect { x: line.x + cells(column), width: 1, ..line }
}

/// A cell for each jump. The second of a detour moves aside if it would cover the first.
fn jump_places(line: Rect, code: &Code, year: Year) -> impl Iterator<Item = (Rect, Year)> {
    code.jumps(year).scan(line.x, move |free, jump| {
        let x = place(line, jump.year).x.max(*free);
        *free = x + 1;
        Some((Rect { x, width: 1, ..line }, jump.year))
    })
}

pub fn mark_jumps(canvas: &mut Canvas, line: Rect, code: &Code) {
    for (place, _) in jump_places(line, code, Year::MIN) {
        canvas.fill(place, '◆', canvas.theme.jump);
    }
}

/// The cursor's cycle with its jumps, and the years from `shown.0` to `shown.1` lit.
pub fn map(app: &App, shown: (Year, Year), need: Need) -> Part<'_> {
    Part::rows(1, need).draws(move |canvas, row| draw_map(canvas, row, app, shown))
}

fn draw_map(canvas: &mut Canvas, mut area: Rect, app: &App, shown: (Year, Year)) {
    let theme = canvas.theme;
    let (start, end) = (app.year.cycle_start(), app.year.cycle_end());
    let (left, right) = (format!("{start} "), format!(" {end}"));
    canvas.line(area.take_left(cells(left.len())), left.set_style(theme.muted));
    canvas.line(area.take_right(cells(right.len())), right.set_style(theme.muted));
    canvas.rule(area);

    let place = |year: Year| place(area, year.clamp(start, end));
    for year in app.year.cycle_years() {
        // A very wide map has more columns than years.
        canvas.on_click(place(year).union(place(end)), Action::GoTo(year));
    }
    canvas.fill(place(shown.0).union(place(shown.1)), '━', theme.accent);
    mark_jumps(canvas, area, app.code());
    canvas.fill(place(app.year), '●', theme.accent);
    for (place, year) in jump_places(area, app.code(), app.year) {
        canvas.on_click(place, Action::GoTo(year));
    }
}
