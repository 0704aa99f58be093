//! The cursor's year: its count, its position on the clock, and its months.

use ratatui::{layout::Rect, text::Line};

use super::months;
use crate::tui::{
    app::App,
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Must},
        Part, cells, first_fitting, stack,
    },
    view::View,
    words::{phrases::has, strip},
};

/// The rule and two lines of text.
pub const HEAD: u16 = 3;

/// The heights that the panel can use, with a gap above the months.
pub fn heights(width: u16) -> impl Iterator<Item = u16> {
    months::heights(width).flat_map(|months| [HEAD + months, HEAD + 1 + months])
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let [rule, mut count, hand, _, months] = stack(
        area,
        [
            Part::rows(1, Must),
            Part::rows(1, Must),
            Part::rows(1, Must).only_if(app.tour.is_none()),
            Part::gap(Low),
            Part::default().or_any(months::heights(area.width), High),
        ],
    );
    let (pair, year, theme) = (app.pair, app.year, canvas.theme);
    canvas.rule(rule);
    let has = Line::styled(format!("{}.", has(pair, year)), theme.strong);
    canvas.line(count.take_left(cells(has.width()) + 2), has);
    if app.tour.is_none() {
        let nature = first_fitting(count.width, strip::nature(year));
        canvas.line(count, nature.style(theme.muted).right_aligned());
    }
    canvas.line(
        hand,
        first_fitting(hand.width, strip::hand(pair, year, app.view == View::Strip))
            .style(theme.muted),
    );
    months::draw(canvas, months, app);
}
