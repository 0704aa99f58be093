use cal28::gregorian::{Crossing, Kind, Month, Position};
use ratatui::{
    layout::Alignment,
    style::{Style, Styled},
};

use super::{
    Subject,
    month_rows::{self, YearRow},
};
use crate::tui::{
    widgets::{dial::Dial, sheet::Sheet, table::Table, tile::Mark},
    words::{
        pages::{self, which_year as say},
        phrases,
    },
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let crossing = subject.crossing;
    sheet.text(say::mixed(crossing));
    sheet.table(months(subject, sheet.width()));
    sheet.text(say::elsewhere(crossing));
    sheet.text(say::counts(crossing));
    sheet.table(cases(subject));
    sheet.paragraph(say::outcome(crossing), subject.theme.strong);
    subject.dial_after(crossing.jump)
}

/// The months of the year that skips its leap day, between those of the two kinds it resembles.
fn months(Subject { theme, crossing, .. }: Subject, width: u16) -> Table {
    let Crossing { pair, year, .. } = crossing;
    let of_kind = |name: &str, position: Position| {
        let is_right = pair.clock().value(position) == pair.count(year);
        YearRow {
            head: format!("{name}: {}", phrases::at(position)).set_style(theme.muted),
            pair,
            year: pair.kind_at(position).first_year(),
            mark: if is_right { Mark::Plain } else { Mark::Wrong },
        }
    };
    let rows = [
        of_kind(pages::NO_JUMP, crossing.with_no_jump()),
        YearRow { head: year.to_string().set_style(theme.strong), pair, year, mark: Mark::Plain },
        of_kind(&phrases::jump(Kind::JUMP), crossing.after_the_jump()),
    ];
    month_rows::table(&rows, Some(Month::March), theme, width)
}

fn cases(Subject { theme, crossing, .. }: Subject) -> Table {
    let is_detour = crossing.second_jump.is_some();
    let is_late = crossing.jump.year > crossing.year;
    let holds = [is_late, !is_late && !is_detour, is_detour];
    let mut table = Table::new(Alignment::Left);
    for ([condition, outcome], holds) in say::cases(crossing.year).into_iter().zip(holds) {
        let (pointer, style) = if holds { ('>', theme.accent) } else { (' ', Style::new()) };
        table.row(format!("{pointer} {condition}").set_style(style), [outcome.set_style(style)]);
    }
    table
}
