//! A row of bars, each over its number and its name.

use cal28::gregorian::Weekday;
use ratatui::{layout::Rect, style::Style, text::Line};

use super::figure;
use crate::tui::{
    canvas::{Canvas, Cut, cells, centered},
    theme::Theme,
};

pub struct Bar {
    /// The bar's value, and the value that would fill the chart.
    pub share: (u16, u16),
    pub color: Style,
    pub figure: u16,
    pub name: String,
    pub is_stressed: bool,
}

/// Where a chart of totals that lie close together starts: the last round number under them all.
pub fn floor(totals: [u16; 7]) -> u16 {
    totals.into_iter().min().unwrap_or(0).saturating_sub(1) / 5 * 5
}

/// A bar for each weekday, on a scale from `bottom` to `top`. A zoomed chart stresses the tallest.
pub fn of_weekdays(
    week_start: Weekday,
    totals: [u16; 7],
    (bottom, top): (u16, u16),
    theme: &Theme,
) -> Vec<Bar> {
    let bar = |(weekday, total): (Weekday, u16)| {
        let is_stressed = bottom > 0 && total == top;
        Bar {
            share: (total.saturating_sub(bottom), top - bottom),
            color: if is_stressed { Style::new() } else { theme.rule },
            figure: total,
            name: format!("{weekday:.3}"),
            is_stressed,
        }
    };
    week_start.week().zip(totals).map(bar).collect()
}

pub fn draw(canvas: &mut Canvas, area: Rect, bars: Vec<Bar>) {
    let theme = canvas.theme;
    let pitch = area.width / cells(bars.len());
    let has_stress = bars.iter().any(|bar| bar.is_stressed);
    let digits = if area.height > 20 { figure::SMALL } else { 1 };
    let mut area = centered(area, pitch * cells(bars.len()), area.height);
    for Bar { share: (part, whole), color, figure, name, is_stressed } in bars {
        let mut column = area.take_left(pitch);
        let name = if is_stressed && pitch > 5 { format!("[{name}]") } else { name };
        let style = if is_stressed { theme.cursor } else { theme.muted };
        canvas.line(column.take_bottom(1), Line::styled(name, style).centered());
        let style = if has_stress && !is_stressed { theme.muted } else { theme.strong };
        figure::draw(canvas, column.take_bottom(digits), &figure.to_string(), style);
        column.take_bottom(digits / figure::SMALL);
        let eighths = u32::from(column.height) * 8 * u32::from(part.min(whole)) / u32::from(whole);
        let bar = centered(column, pitch - pitch.div_ceil(4), column.height);
        canvas.bar(bar, cells(eighths), color);
    }
}
