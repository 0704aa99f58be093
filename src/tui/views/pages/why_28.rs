use cal28::gregorian::Year;
use ratatui::{
    layout::Alignment,
    style::{Style, Styled},
};

use super::Subject;
use crate::tui::{
    widgets::{
        dial::{Dial, Labels},
        kinds,
        sheet::Sheet,
        table::{Cell, Table},
        tile::{self, Mark},
    },
    words::{pages::why_28 as say, phrases, strip},
};

/// Two leap years with the years between, and the leap year after.
const RUN: i32 = 9;

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { app, theme, .. } = subject;
    sheet.text(say::DRIFT);
    sheet.table(starts(subject));
    sheet.paragraph(say::kinds(), theme.strong);
    sheet.table(kinds::table(app, theme, sheet.width(), |kind| {
        let position = app.pair.position_of(kind);
        let mark = Mark::current_if(position == subject.hand());
        Cell::new(tile::at(app.pair, position, mark, theme))
    }));
    sheet.text(say::positions(app.pair, app.settled_year()));
    subject.dial(Labels::Positions)
}

/// A run of years from a leap year on, clear of any skipped leap day.
fn starts(Subject { app, theme, .. }: Subject) -> Table {
    let year = app.settled_year();
    let latest = year.century_start().saturating_add(100 - RUN);
    let first = year.min(latest).back_to(Year::MIN).find(|year| year.is_leap()).unwrap_or(year);
    let years = || first.through(first.saturating_add(RUN - 1));
    let style = |year: Year| if year.is_leap() { theme.accent } else { Style::new() };

    let mut table = Table::new(Alignment::Center);
    table.row(
        strip::YEAR.set_style(theme.muted),
        years().map(|year| phrases::short_year(year).set_style(style(year))),
    );
    table.row(
        phrases::STARTS_ON.set_style(theme.muted),
        years().map(|year| format!("{:.3}", year.first_weekday()).set_style(style(year))),
    );
    table.row(
        Cell::default(),
        years().map(|year| if year.is_leap() { say::LEAP } else { "" }.set_style(theme.accent)),
    );
    table
}
