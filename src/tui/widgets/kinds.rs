//! The 28 kinds of year in a table: a column for each first weekday, a row for each of the four
//! years from one leap year to the next.

use cal28::gregorian::{Kind, Weekday, Year};
use ratatui::{layout::Alignment, style::Styled, text::Span};

use super::{
    table::{Cell, Table},
    tile::{self, Mark},
};
use crate::tui::{action::Action, app::App, theme::Theme, words::phrases};

/// From this width, the rows have their full heads and the tiles their full margins.
const ROOMY: u16 = 72;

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
pub fn add_mixed_years(table: &mut Table, app: &App, theme: &Theme, width: u16) {
    let cell = |&year: &Year| {
        let (label, mark) = (phrases::short_year(year), Mark::current_if(year == app.year));
        labelled(&label, app.pair.count(year), mark, theme, width).on_click(Action::GoTo(year))
    };
    let years = app.mixed_years();
    let starting_on = |weekday: Weekday| years.iter().find(|year| year.first_weekday() == weekday);
    let cells = app.week_start.week().map(|day| starting_on(day).map(cell));
    let head = phrases::mixed_row(width < ROOMY).set_style(theme.muted);
    table.row(head, cells.map(Option::unwrap_or_default));
}

/// A kind's position on the selection's clock, with its count.
pub fn tile(app: &App, theme: &Theme, width: u16, kind: Kind, mark: Mark) -> Cell {
    let position = app.pair.position_of(kind);
    let count = app.pair.clock().value(position);
    labelled(&phrases::at(position), count, mark, theme, width)
}

/// A count after its label. A colon keeps the two from reading as one number, and in a narrow
/// table takes the place of the tile's left margin.
fn labelled(label: &str, count: u8, mark: Mark, theme: &Theme, width: u16) -> Cell {
    let style = match mark {
        Mark::Current => theme.accent,
        Mark::Missed => theme.wrong,
        _ => theme.muted,
    };
    let mut tile = tile::count(count, mark, theme);
    let colon = if width < ROOMY && mark == Mark::Current { "" } else { ":" };
    if width < ROOMY {
        tile.content = tile.content.trim_start().to_owned().into();
    }
    Cell::new(vec![format!("{label:>3}{colon}").set_style(style), tile])
}

pub fn weekdays(app: &App, theme: &Theme) -> impl Iterator<Item = Span<'static>> {
    app.week_start.week().map(|weekday| format!("{weekday:.3}").set_style(theme.muted))
}
