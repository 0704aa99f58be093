//! The 28 kinds of year in a table: a column for each first weekday, a row for each of the four
//! years from one leap year to the next.

use cal28::gregorian::{Kind, Weekday, Year};
use ratatui::{layout::Alignment, style::Styled, text::Span};

use super::table::{Cell, Table};
use crate::tui::{app::App, theme::Theme, words::phrases};

/// The rows have their full heads from this width.
const ROOMY: u16 = 70;

pub fn table(app: &App, theme: &Theme, width: u16, cell: impl Fn(Kind) -> Cell) -> Table {
    let mut table = Table::new(Alignment::Right);
    table.row(phrases::STARTS_ON.set_style(theme.muted), weekdays(app, theme));
    for years_after_leap in 0..Kind::RHYTHM {
        let mut kinds: Vec<_> =
            Kind::all().filter(|kind| kind.years_after_leap() == years_after_leap).collect();
        kinds.sort_by_key(|kind| kind.first_weekday().since(app.week_start));
        let head = phrases::kind_row(years_after_leap, width < ROOMY);
        table.row(head.set_style(theme.muted), kinds.into_iter().map(&cell));
    }
    table
}

/// Adds the cycle's years that skip their leap day, and so are of no kind.
pub fn add_mixed_years(
    table: &mut Table,
    app: &App,
    theme: &Theme,
    width: u16,
    cell: impl Fn(Year) -> Cell,
) {
    let years = app.mixed_years();
    let starting_on = |weekday: Weekday| years.iter().find(|year| year.first_weekday() == weekday);
    let cells = app.week_start.week().map(|day| starting_on(day).copied().map(&cell));
    let head = phrases::mixed_row(width < ROOMY).set_style(theme.muted);
    table.row(head, cells.map(Option::unwrap_or_default));
}

pub fn weekdays(app: &App, theme: &Theme) -> impl Iterator<Item = Span<'static>> {
    app.week_start.week().map(|weekday| format!("{weekday:.3}").set_style(theme.muted))
}
