use cal28::gregorian::{Jump, Trial, Year};
use ratatui::{layout::Alignment, style::Styled};

use super::{Subject, bars};
use crate::tui::{
    widgets::{
        dial::Dial,
        sheet::Sheet,
        table::{Cell, Table},
        tile::{self, Mark},
    },
    words::{pages::any_jump as say, phrases},
};

/// The width of the rows' heads.
const HEADS: u16 = 11;
/// The width of a year's column.
const COLUMN: u16 = 8;

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { app, theme, crossing } = subject;
    let trial = app.trial(crossing);
    sheet.text(say::question(crossing));
    sheet.chart(bars::HEIGHT, 3 * bars::HEIGHT, move |canvas, area| {
        bars::draw(canvas, area, crossing, trial.jump.steps);
    });
    sheet.table(counts(subject, trial, (sheet.width() - HEADS) / COLUMN));
    sheet.caption(say::verdict(trial), theme.jump);
    for reason in say::reasons(crossing, trial) {
        sheet.text(reason);
    }
    subject.dial_after(trial.jump)
}

/// The true counts, over those that the hand shows after each jump. The rows and columns are always
/// the same size, so that the page holds still while the reader plays.
fn counts(Subject { theme, crossing, .. }: Subject, trial: Trial, columns: u16) -> Table {
    let pair = crossing.pair;
    let years = shown_years(trial, columns);
    let row = |cell: &dyn Fn(Year) -> Option<Cell>| -> Vec<Cell> {
        years.iter().map(|year| year.and_then(cell).unwrap_or_default()).collect()
    };
    let after = |jump: Jump, until: Option<Year>| {
        row(&|year| {
            let count = pair.clock().value(jump.to.wrapping_add(year.since(jump.year)));
            let mark = if count == pair.count(year) { Mark::Plain } else { Mark::Wrong };
            let is_shown = year >= jump.year && until.is_none_or(|last| year <= last);
            is_shown.then(|| Cell::new(tile::count(count, mark, theme)))
        })
    };

    let mut table = Table::new(Alignment::Right).widest_gap(2);
    let heads = years.iter().map(|year| year.map_or("...".into(), phrases::short_year));
    table.row(Cell::default(), heads.map(|head| format!("{head:>6}").set_style(theme.muted)));
    let count = |year| Some(Cell::new(tile::count(pair.count(year), Mark::Plain, theme)));
    table.row(say::CALENDAR.set_style(theme.muted), row(&count));
    let head = phrases::jump(trial.jump.steps).set_style(theme.jump);
    table.row(head, after(trial.jump, trial.first_wrong));
    match trial.second_jump {
        Some(second) => table.row(say::then(second).set_style(theme.jump), after(second, None)),
        None => table.row(Cell::default(), row(&|_| None)),
    }
    table
}

/// The years from the jump on. If the first wrong one is out of reach, it follows a gap.
fn shown_years(trial: Trial, columns: u16) -> Vec<Option<Year>> {
    let mut years: Vec<_> =
        trial.jump.year.through(Year::MAX).take(columns.into()).map(Some).collect();
    if let Some(wrong) = trial.first_wrong.filter(|&wrong| !years.contains(&Some(wrong))) {
        years.truncate(years.len() - 2);
        years.extend([None, Some(wrong)]);
    }
    years
}
