use cal28::gregorian::Kind;
use ratatui::{
    layout::Alignment,
    style::{Style, Styled},
};

use super::Subject;
use crate::tui::{
    app::{Labels, tour::story::Landing},
    widgets::{
        dial::{Dial, Trail},
        sheet::Sheet,
        table::Table,
    },
    words::{pages::why_17 as say, phrases},
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { theme, crossing, .. } = subject;
    sheet.text(say::problem(crossing));
    sheet.text(say::need(crossing));
    sheet.table(candidates(subject));
    sheet.paragraph(say::reason(crossing), theme.strong);
    sheet.paragraph(say::sum(), theme.jump);
    sheet.text(say::case(crossing));
    sheet.aside(say::skips(crossing));

    let trail = Trail::jump(crossing.with_no_jump(), Kind::JUMP, Kind::JUMP);
    subject.dial_along(trail, Labels::Kinds, phrases::jump(Kind::JUMP))
}

/// Every jump from the mixed year to a position with the next year's first weekday.
fn candidates(Subject { theme, crossing, .. }: Subject) -> Table {
    let landings = Landing::from_skip(crossing.pair, crossing.year, crossing.with_no_jump());
    let row = |text: fn(&Landing) -> String| {
        landings.iter().map(move |landing| {
            let style = if landing.steps == Kind::JUMP { theme.jump } else { Style::new() };
            text(landing).set_style(style)
        })
    };
    let mut table = Table::new(Alignment::Center);
    table.row(say::JUMP.set_style(theme.muted), row(|it| it.steps.to_string()));
    table.row(say::LANDS_ON.set_style(theme.muted), row(|it| phrases::at(it.position)));
    table.row(say::TO_LEAP_YEAR.set_style(theme.muted), row(|it| it.to_leap_year.to_string()));
    table
}
