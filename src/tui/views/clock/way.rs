//! The hand's 400 years: a row for each piece of its code.

use cal28::gregorian::Piece;
use ratatui::{
    layout::{Alignment, Rect},
    style::{Style, Styled},
    text::Span,
};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, Need::High, Part, cells, first_fitting},
    theme::Theme,
    widgets::table::{Cell, Table},
    words::{clock, codes, phrases},
};

/// From this width, each row has its piece of the paper's code.
const WITH_CODE: u16 = 40;
/// From this width, each row has its number of years.
const WITH_LENGTH: u16 = 30;

pub fn part(app: &App) -> Part<'_> {
    Part::rows(1 + cells(app.code().pieces(app.year).count()), High).shows(draw, app)
}

fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let (theme, width) = (canvas.theme, area.width);
    let mut table = Table::new(Alignment::Left).widest_gap(2);
    for piece in app.code().pieces(app.year) {
        let cell = |span| Cell::new(span).on_click(Action::GoTo(piece.first));
        let [year, arrival, length, code] = row(piece, piece.contains(app.year), theme).map(cell);
        let optional = [(length, WITH_LENGTH), (code, WITH_CODE)];
        let fitting = optional.into_iter().filter(|&(_, least)| least <= width);
        table.row(year, [arrival].into_iter().chain(fitting.map(|(cell, _)| cell)));
    }
    let heading = first_fitting(width, clock::way(width >= WITH_CODE));
    canvas.line(area.take_top(1), heading.style(theme.muted));
    table.draw(canvas, area, Alignment::Left);
}

fn row(piece: Piece, is_present: bool, theme: &Theme) -> [Span<'static>; 4] {
    let (pointer, text, jump) = if is_present {
        ('>', theme.strong, theme.jump)
    } else {
        (' ', Style::new(), theme.jump.not_bold())
    };
    let is_start = piece.first == piece.first.cycle_start();
    [
        format!("{pointer} {}", phrases::short_year(piece.first)).set_style(text),
        clock::arrival(piece).set_style(if is_start { text } else { jump }),
        format!("{:>9}", codes::length(piece)).set_style(text),
        codes::term(piece).set_style(theme.muted),
    ]
}
