use cal28::gregorian::Pair;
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
    words::pages::which_weekday as say,
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { app, theme, .. } = subject;
    let (pair, hand) = (app.pair, subject.hand());
    let product =
        |years, count, mark| Cell::new(tile::labelled(&say::times(years), count, mark, theme));
    let mut table = kinds::table(app, theme, sheet.width(), |kind| {
        let position = pair.position_of(kind);
        product(
            kind.years_in_cycle(),
            pair.clock().value(position),
            Mark::current_if(position == hand),
        )
    });
    kinds::add_mixed_years(&mut table, app, theme, sheet.width(), |year| {
        product(1, pair.count(year), Mark::Plain)
    });

    sheet.text(say::draw(pair.day));
    sheet.table(table);
    sheet.text(say::key(pair, app.settled_year(), pair.kind_at(hand).years_in_cycle()));
    sheet.table(totals(subject));
    sheet.paragraph(say::winner(pair), theme.strong);
    subject.name_stand_in(sheet);

    let caption = say::YEARS_OF_KIND.map(|text| text.set_style(theme.muted));
    Dial { caption, ..subject.dial(Labels::Years) }
}

/// A column for the selected day on each weekday.
fn totals(Subject { app, theme, .. }: Subject) -> Table {
    let total = |weekday| {
        let style = if weekday == app.pair.weekday { theme.cursor } else { Style::new() };
        Pair { weekday, ..app.pair }.total().to_string().set_style(style)
    };
    let mut table = Table::new(Alignment::Right);
    table.row(say::day_is_a(app.pair.day).set_style(theme.muted), kinds::weekdays(app, theme));
    table.row(say::TIMES.set_style(theme.muted), app.week_start.week().map(total));
    table
}
