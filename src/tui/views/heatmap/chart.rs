//! For a tall screen: how many years have each count, beside this year's months.

use ratatui::{layout::Rect, style::Styled};

use crate::tui::{
    app::App,
    canvas::{Canvas, Cut, cells, centered},
    widgets::months,
    words::heatmap,
};

const BARS: u16 = 4;
pub const HEIGHTS: [u16; 2] = [BARS + 1, months::HEIGHT + 1];
/// As wide as "400 have three ".
const LABEL: u16 = 15;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    if area.height <= BARS {
        return;
    }
    if area.width >= 2 * months::THREE_WIDE {
        months::draw(canvas, area.take_right(area.width / 2), app);
    }
    let by_count = app.pair.years_by_count();
    let most = by_count.into_iter().max().unwrap_or(1);
    let rows = centered(area, area.width, BARS).rows();
    for ((count, years), mut row) in (0..).zip(by_count).zip(rows) {
        let label = heatmap::years_with(years, count).set_style(canvas.theme.count_text(count));
        canvas.line(row.take_left(LABEL), label);
        let length = (u32::from(years) * u32::from(row.width - 2)).div_ceil(most.into());
        canvas.fill(row.take_left(cells(length)), '▆', canvas.theme.count_bar(count));
    }
}
