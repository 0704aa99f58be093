use cal28::gregorian::{Date, Kind, Month, Position, Year};
use ratatui::{
    layout::Alignment,
    style::{Style, Styled},
    text::Span,
};

use super::Subject;
use crate::tui::{
    widgets::{
        dial::Dial,
        sheet::Sheet,
        table::Table,
        tile::{self, Mark},
    },
    words::{
        pages::{self, which_year as say},
        phrases,
    },
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let crossing = subject.crossing;
    sheet.text(say::mixed(crossing));
    let full = months(subject, 3);
    sheet.table(if full.fits(sheet.width()) { full } else { months(subject, 2) }.widest_gap(1));
    sheet.text(say::counts(crossing));
    sheet.table(cases(subject));
    sheet.paragraph(say::outcome(crossing), subject.theme.strong);
    subject.dial_after(crossing.jump)
}

/// The day's weekday in each month, in so many letters: in the mixed year and in its two kinds.
fn months(Subject { theme, crossing, .. }: Subject, letters: usize) -> Table {
    let pair = crossing.pair;
    let with_bar = |mut cells: Vec<Span<'static>>, count: Span<'static>| {
        cells.insert(Month::March as usize, "│".set_style(theme.muted));
        cells.into_iter().chain([count])
    };
    let weekdays = |year: Year| {
        let count = pair.count(year);
        let cell = |month| match Date::new(year, month, pair.day).map(Date::weekday) {
            Ok(weekday) if weekday == pair.weekday => {
                format!("{weekday:.letters$}").to_uppercase().set_style(theme.count_lit(count))
            }
            Ok(weekday) => format!("{weekday:.letters$}").into(),
            Err(_) => "-".set_style(theme.muted),
        };
        let is_right = count == pair.count(crossing.year);
        let mark = if is_right { Mark::Plain } else { Mark::Wrong };
        with_bar(Month::ALL.map(cell).into(), tile::count(count, mark, theme))
    };
    let of_kind = |position: Position| weekdays(pair.kind_at(position).first_year());
    let head = |name: String, position: Position| format!("{name}: {}", phrases::at(position));
    let (before, after) = (crossing.with_no_jump(), crossing.after_the_jump());

    let mut table = Table::new(Alignment::Center);
    let names = Month::ALL.map(|month| format!("{month:.letters$}").set_style(theme.muted));
    table.row(
        say::day_of(pair.day).set_style(theme.muted),
        with_bar(names.into(), phrases::COUNT.set_style(theme.muted)),
    );
    table.row(head(pages::NO_JUMP.into(), before).set_style(theme.muted), of_kind(before));
    table.row(crossing.year.to_string().set_style(theme.strong), weekdays(crossing.year));
    table.row(head(phrases::jump(Kind::JUMP), after).set_style(theme.muted), of_kind(after));
    table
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
