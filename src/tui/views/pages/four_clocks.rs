use std::cmp::Reverse;

use cal28::gregorian::{Clock, Date, Month, Pair, Weekday, Year};
use ratatui::{
    layout::Alignment,
    style::{Style, Styled},
    text::{Line, Span},
};

use super::Subject;
use crate::tui::{
    app::Labels,
    widgets::{
        dial::Dial,
        sheet::Sheet,
        table::{Cell, Table},
    },
    words::pages::four_clocks as say,
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    sheet.paragraph(say::CASES, subject.theme.strong);
    let named = cases(subject, true);
    sheet.table(if named.fits(sheet.width()) { named } else { cases(subject, false) });
    sheet.text(say::shared_by_days(subject.app.pair));
    sheet.paragraph(say::groups(subject.app.pair), subject.theme.strong);
    sheet.table(groups(subject));
    sheet.text(say::one_group(subject.app.pair));
    subject.dial(Labels::Counts)
}

/// The months that have the day, grouped by their first weekday, in a common and in a leap year.
fn groups(Subject { app, theme, .. }: Subject) -> Table {
    let mut table = Table::new(Alignment::Left).widest_gap(2);
    for year in [Year::MIN.saturating_add(1), Year::MIN] {
        let mut groups = Weekday::ALL.map(|weekday| {
            let dates = Pair::new(app.pair.day, weekday).dates(year);
            dates.map(Date::month).collect::<Vec<_>>()
        });
        groups.sort_by_key(|months| (Reverse(months.len()), months.first().copied()));
        let tile = |months: Vec<Month>| {
            say::group(&months).set_style(theme.count_fill(months.len().try_into().unwrap_or(0)))
        };
        table.row(say::length(year).set_style(theme.muted), groups.map(tile));
    }
    table
}

/// A row for each clock, with or without the paper's name for it.
fn cases(Subject { app, theme, .. }: Subject, has_names: bool) -> Table {
    let mut table = Table::new(Alignment::Left);
    let heads =
        [say::MISSING_IN, say::COUNTS].into_iter().chain(has_names.then_some(say::IN_THE_PAPER));
    table.row(say::DAY.set_style(theme.muted), heads.map(|head| head.set_style(theme.muted)));
    for clock in Clock::ALL {
        let style = if clock == app.pair.clock() { theme.accent } else { Style::new() };
        let digit = |&count: &u8| Span::styled(count.to_string(), theme.count_fill(count));
        let cells = [
            Cell::new(say::missing_in(clock.day()).set_style(style)),
            Cell::new(clock.values().iter().map(digit).collect::<Line>()),
        ];
        let name = has_names.then(|| Cell::new(clock.to_string().set_style(theme.muted)));
        table.row(say::days(clock).set_style(style), cells.into_iter().chain(name));
    }
    table
}
