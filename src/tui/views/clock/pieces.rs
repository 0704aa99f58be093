//! The code spelled out: a row for each piece.

use cal28::gregorian::Piece;
use ratatui::{layout::Rect, style::Style, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, cells},
};

/// All columns but the years.
const FIXED: u16 = 20;
/// A single year of nine digits, or a range of four-digit ones.
const YEARS: u16 = 9;

/// The rows it takes, if it fits in `width`.
pub fn height(app: &App, width: u16) -> Option<u16> {
    (width >= FIXED + YEARS).then(|| 1 + cells(app.code().pieces(app.year).count()))
}

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let range = 2 * app.year.cycle_end().to_string().len() + 1;
    let has_range = FIXED + cells(range) <= area.width;
    let (heading, width) = if has_range { ("years", range) } else { ("from", YEARS.into()) };
    canvas.line(
        area.take_top(1),
        Line::styled(format!("  steps  {heading:width$}  positions"), theme.muted),
    );
    for piece in app.code().pieces(app.year) {
        let Piece { steps, first, start, .. } = piece;
        let (pointer, style) = match piece.contains(app.year) {
            true if app.walk().is_some() => ('>', theme.jump),
            true => ('>', theme.accent),
            false if first < app.year => (' ', theme.muted),
            false => (' ', Style::new()),
        };
        let years = if has_range { format!("{first}-{}", piece.last()) } else { first.to_string() };
        let row = area.take_top(1);
        canvas.line(
            row,
            Line::styled(
                format!("{pointer} {steps:5}  {years:width$}  {start:3} to {:2}", piece.end()),
                style,
            ),
        );
        canvas.on_click(row, Action::GoTo(first));
    }
}
