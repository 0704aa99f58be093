//! The step that sets the last years of three centuries under each other.

use cal28::gregorian::Year;
use ratatui::{
    layout::{Margin, Rect},
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{
    app::{
        Move, Movement,
        tour::story::{self, AFTER, BACK, SKIP},
    },
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Must},
        Part, centered,
    },
    words::{phrases, tour as say},
};

/// A column for each year from 2089 to 2101.
const COLUMNS: u16 = BACK as u16 + 2;
/// The width of a year and a space, which stand at each end of a row.
const HEAD: u16 = 5;

pub fn draw(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let pitch = ((area.width - HEAD) / COLUMNS).min(9);
    let years = |skip: Year| story::original(skip).through(skip.saturating_add(1));
    let style = |year: Year| if year.is_leap() { theme.leap } else { Style::new() };
    let remark = |year: Year| match year {
        SKIP => say::NO_LEAP.set_style(theme.strong),
        _ => (if year.is_leap() { say::LEAP } else { "" }).set_style(theme.leap),
    };
    let sum: u8 = story::original(SKIP).through(SKIP).map(story::days_added).sum();
    let added = |year: Year| match year {
        AFTER => format!("= {sum}").set_style(theme.strong),
        _ => phrases::step(story::days_added(year)).set_style(style(year)),
    };
    let end = |year: Year| phrases::in_century(year).set_style(theme.muted);
    let mut parts = vec![
        Part::rest(),
        Part::line(Line::styled(say::FIRST_WEEKDAYS, theme.strong).centered(), Low),
        Part::gap(Low),
        row(pitch, [say::YEAR.set_style(theme.muted), "".into()], years(SKIP).map(end).collect()),
    ];
    for (index, skip) in (0..).zip(SKIP.cycle_skips()) {
        let ends = [story::original(skip), skip.saturating_add(1)];
        let weekday = |year: Year| match format!("{:.3}", year.first_weekday()) {
            name if ends.contains(&year) => name.to_uppercase().set_style(theme.cursor),
            name => name.set_style(if year.is_leap() { theme.leap_fill } else { Style::new() }),
        };
        let heads = ends.map(|year| year.to_string().set_style(theme.strong));
        let century = row(pitch, heads, years(skip).map(weekday).collect());
        let is_written = index <= movement.made(Move::Write);
        parts.extend([Part::gap(Low), if is_written { century } else { Part::gap(Must) }]);
    }
    let days = [say::DAYS.set_style(theme.muted), "".into()];
    let in_the_end = |part| if movement.is_over() { part } else { Part::gap(Must) };
    parts.extend([
        in_the_end(Part::rows(1, Must).shows(draw_arrow, pitch)),
        Part::gap(High),
        Part::gap(Low),
        in_the_end(row(pitch, days, years(SKIP).map(added).collect())),
        in_the_end(row(pitch, Default::default(), years(SKIP).map(remark).collect())),
        Part::gap(Low),
        in_the_end(Part::line(Line::from(say::whole_weeks(sum)).centered(), Must)),
        Part::rest(),
    ]);
    canvas.stack(centered(area, 2 * HEAD + COLUMNS * pitch, area.height), parts);
}

/// A cell for each year, between two heads. A narrow screen leaves out the second head.
fn row<'a>(pitch: u16, [left, right]: [Span<'a>; 2], cells: Vec<Span<'a>>) -> Part<'a> {
    Part::rows(1, Must).draws(move |canvas, mut row| {
        canvas.line(row.take_left(HEAD), left);
        for cell in cells {
            // A long word reaches into the empty cells beside it.
            canvas.line(row.take_left(pitch).outer(Margin::new(2, 0)), Line::from(cell).centered());
        }
        if row.width >= HEAD {
            canvas.line(row, Line::from(right).right_aligned());
        }
    })
}

/// From the column of the missing day back to the first.
fn draw_arrow(canvas: &mut Canvas, mut row: Rect, pitch: u16) {
    row.take_left(HEAD + (pitch - 1) / 2);
    let shaft = usize::from(u16::from(BACK) * pitch - 1);
    canvas.line(row, format!("↑{:─^shaft$}╯", say::way_back()).set_style(canvas.theme.jump));
}
