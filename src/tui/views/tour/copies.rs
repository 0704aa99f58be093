//! The step that compares two years at each missing day, and finds them on the same place.

use cal28::gregorian::Year;
use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use crate::tui::{
    app::{
        Move, Movement,
        tour::story::{self, SKIP},
    },
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Must},
        Part, centered,
    },
    words::tour as say,
};

/// The widths of the columns: the missing day's year, one year, an equals sign, the other year.
const COLUMNS: [u16; 4] = [13, 21, 3, 21];

pub fn draw(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let place = |year: Year| {
        let weekday = format!("{:.3}", year.first_weekday()).set_style(theme.cursor);
        Line::from(vec![format!("{year}: ").into(), weekday, say::before_a_leap_year(year).into()])
    };
    let [skip, before, after] = say::compared_years().map(|it| Line::styled(it, theme.muted));
    let mut parts = vec![Part::rest(), row([skip, before, Line::default(), after])];
    for (index, skip) in (0..).zip(SKIP.cycle_skips()) {
        let cells = [
            Line::styled(skip.to_string(), theme.jump),
            place(story::original(skip)),
            Line::styled("=", theme.strong),
            place(skip.saturating_add(1)),
        ];
        let is_written = index <= movement.made(Move::Write);
        parts.extend([Part::gap(High), if is_written { row(cells) } else { Part::gap(Must) }]);
    }
    let reason = |line| Line::from(if movement.is_over() { Span::from(line) } else { "".into() });
    parts.extend([Part::gap(Must), Part::gap(Low)]);
    parts.extend(say::whole_weeks().map(|line| Part::line(reason(line).centered(), Must)));
    parts.push(Part::rest());
    canvas.stack(centered(area, COLUMNS.iter().sum(), area.height), parts);
}

fn row(cells: [Line; 4]) -> Part {
    Part::rows(1, Must).draws(move |canvas, mut row| {
        for (cell, width) in cells.into_iter().zip(COLUMNS) {
            canvas.line(row.take_left(width), cell.centered());
        }
    })
}
