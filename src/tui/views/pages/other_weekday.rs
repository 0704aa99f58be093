use cal28::gregorian::{Kind, Pair, Position};
use ratatui::{layout::Alignment, style::Styled};

use super::{Subject, month_rows};
use crate::tui::{
    app::{Labels, Move, nearest_of_kind},
    widgets::{
        dial::{Dial, Trail},
        sheet::Sheet,
        table::{Cell, Table},
        tile::{self, Mark},
    },
    words::{pages::other_weekday as say, phrases},
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { app, theme, .. } = subject;
    let (year, steps) = (app.settled_year(), Kind::A_DAY_EARLIER);
    // `w` has already selected the next weekday. While the hand walks, the page keeps the old one.
    let (pair, walked) = if app.movement().is_empty() {
        (app.pair, 0)
    } else {
        let before = Pair { weekday: app.pair.weekday.wrapping_add(-1), ..app.pair };
        (before, app.movement().made(Move::Step))
    };
    let next = Pair { weekday: pair.weekday.wrapping_add(1), ..pair };
    let [from, to] = [pair, next].map(|it| it.code().position(year));
    let earlier = nearest_of_kind(year.saturating_add(steps.into()), pair.kind_at(to));

    sheet.text(say::look(pair, next, year));
    let there = format!("{}, {}", phrases::short_year(earlier), phrases::at(to));
    let rows = [(next, year, phrases::short_year(year)), (pair, earlier, there)];
    let rows = rows.map(|(pair, year, head)| month_rows::YearRow {
        head: head.set_style(theme.strong),
        pair,
        year,
        mark: Mark::Plain,
    });
    sheet.table(month_rows::table(&rows, None, theme, sheet.width()));
    sheet.paragraph(say::borrowed(pair, next, year, earlier), theme.strong);
    sheet.table(way(subject, from, walked));
    sheet.text(say::same_steps(app.pair));
    subject.name_stand_in(sheet);

    let trail = Trail { from, usual: 0, walked, steps };
    subject.dial_along(trail, Labels::Counts, say::A_DAY_EARLIER.into())
}

/// The part of the clock that the hand walks, laid out in a row.
fn way(Subject { app, theme, .. }: Subject, from: Position, walked: u8) -> Table {
    let numbered = if walked == 0 { Kind::A_DAY_EARLIER } else { walked };
    let column = |step: u8| {
        let position = from.wrapping_add(step.into());
        let is_end = step == 0 || step == Kind::A_DAY_EARLIER;
        let mark = match step {
            _ if step == walked => Mark::Current,
            Kind::A_DAY_EARLIER => Mark::Goal,
            _ => Mark::Plain,
        };
        let count = app.pair.clock().value(position);
        [
            is_end.then(|| phrases::at(position).set_style(theme.strong)),
            Some(tile::count(count, mark, theme)),
            (step == numbered).then(|| phrases::step(step).set_style(theme.jump)),
        ]
    };
    let columns: Vec<_> = (0..=Kind::A_DAY_EARLIER).map(column).collect();
    let mut table = Table::new(Alignment::Center).widest_gap(1);
    for row in 0..3 {
        table.row(Cell::default(), columns.iter().map(|it| it[row].clone().unwrap_or_default()));
    }
    table
}
