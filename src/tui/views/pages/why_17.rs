use cal28::gregorian::{Clock, Kind, Position};
use ratatui::{
    layout::Alignment,
    style::{Style, Styled},
};

use super::Subject;
use crate::tui::{
    widgets::{
        dial::{Dial, Labels, Trail},
        sheet::Sheet,
        table::{Cell, Table},
    },
    words::{pages::why_17 as say, phrases},
};

pub(super) fn fill(sheet: &mut Sheet, subject: Subject) -> Dial {
    let Subject { theme, crossing, .. } = subject;
    // Of the year after the skip, which is the first to be of one kind again.
    let expected = crossing.with_no_jump().wrapping_add(1);
    let actual = crossing.after_the_jump().wrapping_add(1);
    sheet.text(say::skips(crossing));
    sheet.text(say::problem(crossing));
    sheet.table(candidates(subject, expected));
    sheet.text(say::reason());
    sheet.paragraph(say::sum(), theme.jump);
    sheet.text(say::case(crossing));

    let caption = [
        say::A_DAY_EARLIER.set_style(theme.jump),
        phrases::from_to(expected, actual).set_style(theme.muted),
    ];
    let trail = Some(Trail { from: expected, to: actual, wrong: None });
    Dial { hand: actual, trail, caption, ..subject.dial(Labels::Positions) }
}

/// Every position that comes as long after a leap year as the expected one.
fn candidates(Subject { theme, crossing, .. }: Subject, expected: Position) -> Table {
    let steps = || (0..Clock::PLACES).step_by(Kind::RHYTHM.into());
    let row = |text: &dyn Fn(u8, Position) -> String| {
        let cell = |steps: u8| {
            let style = match steps {
                0 => theme.wrong,
                Kind::A_DAY_EARLIER => theme.jump,
                _ => Style::new(),
            };
            text(steps, expected.wrapping_add(steps.into())).set_style(style)
        };
        steps().map(cell).collect::<Vec<_>>()
    };
    let start = |position| format!("{:.3}", crossing.pair.kind_at(position).first_weekday());
    let remark = |steps| match steps {
        0 => say::EXPECTED.into(),
        Kind::A_DAY_EARLIER => say::like(crossing.year.saturating_add(1)),
        _ => String::new(),
    };
    let mut table = Table::new(Alignment::Center);
    table.row(say::STEPS.set_style(theme.muted), row(&|steps, _| phrases::step(steps)));
    table.row(phrases::POSITION.set_style(theme.muted), row(&|_, position| phrases::at(position)));
    table.row(phrases::STARTS_ON.set_style(theme.muted), row(&|_, position| start(position)));
    table.row(Cell::default(), row(&|steps, _| remark(steps)));
    table
}
