use cal28::gregorian::{Clock, Kind, Position};
use ratatui::{
    layout::Alignment,
    style::{Style, Styled},
};

use super::Subject;
use crate::tui::{
    app::{Labels, tour::story},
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
    sheet.text(say::reason());
    sheet.paragraph(say::sum(), theme.jump);
    sheet.text(say::case(crossing));
    sheet.aside(say::skips(crossing));

    let trail = Trail::jump(crossing.with_no_jump(), Kind::JUMP, Kind::JUMP);
    subject.dial_along(trail, Labels::Kinds, phrases::jump(Kind::JUMP))
}

/// Every jump from the mixed year to a position with the next year's first weekday.
fn candidates(Subject { theme, crossing, .. }: Subject) -> Table {
    let (pair, weekday) = (crossing.pair, crossing.year.saturating_add(1).first_weekday());
    let landing = |steps: u8| crossing.with_no_jump().wrapping_add(steps.into());
    let fits = |&steps: &u8| pair.kind_at(landing(steps)).first_weekday() == weekday;
    let row = |text: &dyn Fn(u8, Position) -> String| {
        let cell = |steps: u8| {
            let style = if steps == Kind::JUMP { theme.jump } else { Style::new() };
            text(steps, landing(steps)).set_style(style)
        };
        (1..Clock::PLACES).filter(fits).map(cell).collect::<Vec<_>>()
    };
    let mut table = Table::new(Alignment::Center);
    table.row(say::JUMP.set_style(theme.muted), row(&|steps, _| steps.to_string()));
    table.row(say::LANDS_ON.set_style(theme.muted), row(&|_, position| phrases::at(position)));
    let distance = |_, position| story::steps_to_leap_year(pair.kind_at(position)).to_string();
    table.row(say::TO_LEAP_YEAR.set_style(theme.muted), row(&distance));
    table
}
