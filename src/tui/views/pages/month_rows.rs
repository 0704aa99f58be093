//! A day's weekday in each month, for a few years that are to be compared.

use cal28::gregorian::{Date, Month, Pair, Year};
use ratatui::{layout::Alignment, style::Styled, text::Span};

use crate::tui::{
    theme::Theme,
    widgets::{
        table::Table,
        tile::{self, Mark},
    },
    words::{pages, phrases},
};

pub struct YearRow {
    pub head: Span<'static>,
    /// The pair whose dates are lit, and counted at the end of the row.
    pub pair: Pair,
    pub year: Year,
    pub mark: Mark,
}

/// A column for each month, with a line before the month `cut`.
pub fn table(rows: &[YearRow], cut: Option<Month>, theme: &Theme, width: u16) -> Table {
    let full = in_letters(3, rows, cut, theme);
    if full.fits(width) { full } else { in_letters(2, rows, cut, theme) }
}

fn in_letters(letters: usize, rows: &[YearRow], cut: Option<Month>, theme: &Theme) -> Table {
    let cells = |cell: &dyn Fn(Month) -> Span<'static>, count| {
        let line = |month| (cut == Some(month)).then(|| "│".set_style(theme.muted));
        let months = Month::ALL.into_iter().flat_map(|it| line(it).into_iter().chain([cell(it)]));
        months.chain([count]).collect::<Vec<_>>()
    };
    let mut table = Table::new(Alignment::Center).widest_gap(1);
    let corner = rows.first().map(|row| pages::day_of(row.pair.day)).unwrap_or_default();
    let name = |month| format!("{month:.letters$}").set_style(theme.muted);
    table.row(corner.set_style(theme.muted), cells(&name, phrases::COUNT.set_style(theme.muted)));
    for &YearRow { ref head, pair, year, mark } in rows {
        let count = pair.count(year);
        let weekday = |month| match Date::new(year, month, pair.day).map(Date::weekday) {
            Ok(weekday) if weekday == pair.weekday => {
                format!("{weekday:.letters$}").to_uppercase().set_style(theme.count_lit(count))
            }
            Ok(weekday) => format!("{weekday:.letters$}").into(),
            Err(_) => "-".set_style(theme.muted),
        };
        table.row(head.clone(), cells(&weekday, tile::count(count, mark, theme)));
    }
    table
}
