//! The cursor's year: its count, its place in the cycle and on the clock, and its months.

use cal28::gregorian::{Date, Month};
use ratatui::{layout::Rect, text::Line};

use super::months;
use crate::tui::{
    app::App,
    canvas::{Canvas, Cut, cells, first_fitting},
    narration::has,
};

/// The rule and two lines of text.
pub const HEAD: u16 = 3;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let (pair, year, theme) = (app.pair, app.year, canvas.theme);
    canvas.rule(area.take_top(1));

    let mut row = area.take_top(1);
    let count = Line::styled(format!("{}.", has(pair, year)), theme.strong);
    canvas.line(row.take_left(cells(count.width()) + 2), count);
    let kind = match (year.is_leap(), year.skips_leap_day()) {
        (true, _) => "leap year",
        (_, true) => "skips its leap day",
        _ => "common year",
    };
    let start = Date::first_of(year, Month::January).weekday();
    let kind = first_fitting(row.width, [format!("{kind}, starts on a {start}"), kind.into()]);
    canvas.line(row, kind.style(theme.muted).right_aligned());

    let code = pair.code();
    let piece = code.pieces(year).take_while(|piece| piece.first <= year).count();
    let place = format!(
        "Year {} of the cycle, piece {piece} of {}, clock position {}",
        year.in_cycle(),
        code.pieces(year).count(),
        code.position(year)
    );
    let arrival = code.jump_in(year).map(|jump| format!("{place}, after a jump of {}", jump.steps));
    canvas.line(
        area.take_top(1),
        first_fitting(area.width, arrival.into_iter().chain([place])).style(theme.muted),
    );

    if area.height > months::height(area.width, area.height) {
        area.take_top(1);
    }
    months::draw(canvas, area, app);
}
