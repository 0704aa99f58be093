//! The selection's code in words: a row for each piece.

use cal28::gregorian::{Pair, Piece, Year};
use ratatui::{
    layout::{Alignment, Rect},
    style::Styled,
    text::{Line, Span},
};

use crate::tui::{
    app::App,
    canvas::{Canvas, Cut, cells},
    theme::Theme,
    widgets::table::{Cell, Table},
    words::codes,
};

/// From this width, a row may have room for a century of counts beside its words.
const EVERY_COUNT: u16 = 150;

pub fn height(pair: Pair) -> u16 {
    1 + cells(pair.code().pieces(Year::MIN).count())
}

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let rule = area.take_top(1);
    canvas.rule(rule);
    canvas.line(rule, format!("{} ", codes::reading(app.pair)).set_style(theme.strong));
    let details = [Detail::EveryCount, Detail::Full, Detail::Short];
    let details = details.into_iter().skip(usize::from(area.width < EVERY_COUNT));
    let mut tables = details.map(|detail| table(app, theme, detail));
    if let Some(table) = tables.find(|table| table.fits(area.width)) {
        table.draw(canvas, area, Alignment::Left);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Detail {
    EveryCount,
    Full,
    Short,
}

fn table(app: &App, theme: &Theme, detail: Detail) -> Table {
    let mut table = Table::new(Alignment::Left);
    for piece in app.pair.code().pieces(app.year) {
        let term = vec![
            format!("({})", piece.steps).set_style(theme.jump),
            piece.length.to_string().into(),
        ];
        let words = [
            Cell::new(codes::arrival(piece).set_style(theme.jump.not_bold())),
            Cell::new(codes::stay(piece, detail == Detail::Short)),
        ];
        let counts = (detail == Detail::EveryCount).then(|| Cell::new(counts(app, theme, piece)));
        table.row(Cell::new(term), words.into_iter().chain(counts));
    }
    table
}

fn counts(app: &App, theme: &Theme, piece: Piece) -> Line<'static> {
    let digit = |year: Year| {
        let count = app.pair.sequence()[usize::from(year.in_cycle())];
        let style = if year == app.year { theme.cursor } else { theme.count_text(count) };
        Span::styled(count.to_string(), style)
    };
    piece.first.through(piece.last()).map(digit).collect()
}
