//! The cursor's year: its count, its position on the clock, and its months.

use ratatui::{layout::Rect, text::Line};

use super::months;
use crate::tui::{
    app::App,
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Must},
        Part, cells, first_fitting,
    },
    tabs::View,
    words::{fold, phrases::has, strip},
};

/// The rule and two lines of text.
pub const HEAD: u16 = 3;

/// The heights that the panel can use, with a gap above the months.
pub fn heights(width: u16) -> impl Iterator<Item = u16> {
    months::heights(width).flat_map(|months| [HEAD + months, HEAD + 1 + months])
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let hand = match app.view {
        View::Fold if app.toggles.ignore_jumps => fold::hand(app).into(),
        view => first_fitting(area.width, strip::hand(app.pair, app.year, view == View::Strip)),
    };
    let parts = [
        Part::rule(Must),
        Part::rows(1, Must).shows(draw_count, app),
        Part::line(hand.style(canvas.theme.muted), Must),
        Part::gap(Low),
        months::part(app, area.width, High),
    ];
    canvas.stack(area, parts);
}

fn draw_count(canvas: &mut Canvas, mut row: Rect, app: &App) {
    let has = Line::styled(format!("{}.", has(app.pair, app.year)), canvas.theme.strong);
    canvas.line(row.take_left(cells(has.width()) + 2), has);
    let nature = first_fitting(row.width, strip::nature(app.year));
    canvas.line(row, nature.style(canvas.theme.muted).right_aligned());
}
