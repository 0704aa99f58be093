use cal28::gregorian::{Clock, Kind, Year};
use ratatui::{layout::Alignment, style::Styled};

use super::Subject;
use crate::tui::{
    app::Labels,
    widgets::{
        dial::Dial,
        kinds,
        sheet::Sheet,
        table::{Cell, Table},
        tile::Mark,
    },
    words::{pages::why_28 as say, phrases},
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { app, theme, .. } = subject;
    sheet.text(say::drift());
    sheet.table(starts(subject));
    sheet.paragraph(say::kinds(), theme.strong);
    let width = sheet.width();
    sheet.table(kinds::table(app, theme, width, |kind| {
        let mark = Mark::current_if(app.pair.position_of(kind) == subject.hand());
        kinds::tile(app, theme, width, kind, mark)
    }));
    sheet.text(say::positions(app.pair, app.settled_year()));
    sheet.text(say::not_14());
    sheet.aside(say::algebra());
    subject.name_stand_in(sheet);
    subject.dial(Labels::Kinds)
}

/// The leap years of one turn and the first of the next, clear of any skipped leap day.
fn starts(Subject { app, theme, .. }: Subject) -> Table {
    let (year, turn) = (app.settled_year(), i32::from(Clock::PLACES));
    let latest = year.century_start().saturating_add(99 - turn);
    let first = year.min(latest).back_to(Year::MIN).find(|year| year.is_leap()).unwrap_or(year);
    let years = || first.through(first.saturating_add(turn)).step_by(Kind::RHYTHM.into());

    let mut table = Table::new(Alignment::Center);
    let names = years().map(|year| Cell::new(phrases::short_year(year)));
    table.row(say::LEAP_YEAR.set_style(theme.muted), names);
    let weekdays =
        years().map(|year| format!("{:.3}", year.first_weekday()).set_style(theme.accent));
    table.row(phrases::STARTS_ON.set_style(theme.muted), weekdays);
    table
}
