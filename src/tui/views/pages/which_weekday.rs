use ratatui::style::Styled;

use super::Subject;
use crate::tui::{
    widgets::{
        dial::{Dial, Labels},
        kinds,
        sheet::Sheet,
        table::Cell,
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

    sheet.text(say::draw(pair));
    sheet.table(table);
    sheet.text(say::key(pair, app.settled_year(), pair.kind_at(hand).years_in_cycle()));
    sheet.table(subject.by_weekday(&[(say::TIMES, &|pair| pair.total().to_string())]));
    sheet.paragraph(say::winner(pair), theme.strong);

    let caption = say::YEARS_OF_KIND.map(|text| text.set_style(theme.muted));
    Dial { caption, ..subject.dial(Labels::Years) }
}
