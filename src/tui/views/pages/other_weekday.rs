use cal28::gregorian::{Kind, Pair, Position};
use ratatui::{layout::Alignment, style::Styled};

use super::{Subject, month_rows};
use crate::tui::{
    app::{Move, nearest_of_kind},
    widgets::{
        dial::{Dial, Labels, Trail},
        sheet::Sheet,
        table::{Cell, Table},
        tile::{self, Mark},
    },
    words::{
        pages::{other_weekday as say, why_17::A_DAY_EARLIER},
        phrases,
    },
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { app, theme, .. } = subject;
    let (pair, year, steps) = (app.pair, app.settled_year(), Kind::A_DAY_EARLIER);
    let before = Pair { weekday: pair.weekday.wrapping_add(-1), ..pair };
    let (from, to) = (before.code().position(year), subject.hand());
    let earlier = nearest_of_kind(year.saturating_add(steps.into()), before.kind_at(to));
    let walked = if app.movement.is_still() { steps } else { app.movement.made(Move::Step) };

    sheet.text(say::look(before, pair));
    let rows = [(pair, year, from), (before, earlier, to)].map(|(pair, year, position)| {
        let head = format!("{}, {}", phrases::short_year(year), phrases::at(position));
        month_rows::Row { head: head.set_style(theme.strong), pair, year, mark: Mark::Plain }
    });
    sheet.table(month_rows::table(&rows, None, theme, sheet.width()));
    sheet.paragraph(say::borrowed(before, pair, year, earlier), theme.strong);
    sheet.table(way(subject, from, walked));
    sheet.text(say::same_steps(pair));
    subject.name_stand_in(sheet);

    let caption =
        [A_DAY_EARLIER.set_style(theme.jump), phrases::from_to(from, to).set_style(theme.muted)];
    let (hand, trail) = (from.wrapping_add(walked.into()), Some(Trail { from, to, wrong: None }));
    Dial { hand, trail, caption, ..subject.dial(Labels::Positions) }
}

/// The part of the clock that the hand walks, laid out in a row.
fn way(Subject { app, theme, .. }: Subject, from: Position, walked: u8) -> Table {
    let column = |step: u8| {
        let position = from.wrapping_add(step.into());
        let is_end = step == 0 || step == Kind::A_DAY_EARLIER;
        let count = app.pair.clock().value(position);
        [
            is_end.then(|| phrases::at(position).set_style(theme.strong)),
            Some(tile::count(count, Mark::current_if(step == walked), theme)),
            (step == walked).then(|| phrases::step(step).set_style(theme.jump)),
        ]
    };
    let columns: Vec<_> = (0..=Kind::A_DAY_EARLIER).map(column).collect();
    let mut table = Table::new(Alignment::Center).widest_gap(1);
    for row in 0..3 {
        table.row(Cell::default(), columns.iter().map(|it| it[row].clone().unwrap_or_default()));
    }
    table
}
