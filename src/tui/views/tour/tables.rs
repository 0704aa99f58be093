//! The steps whose picture is a table.

use cal28::gregorian::{Date, Month, Year};
use ratatui::{layout::Rect, style::Styled, text::Span};

use super::grid::{Grid, Tile};
use crate::tui::{
    app::{
        FRIDAY_13, Move, Movement,
        tour::story::{self, FIRST, NOW},
    },
    canvas::{
        Canvas,
        Need::{High, Must},
        Part,
    },
    theme::Theme,
    words::{phrases, tour as say},
};

pub fn same_calendar(canvas: &mut Canvas, area: Rect, _: &Movement) {
    let theme = canvas.theme;
    let tile = |date: Date| match date.weekday() {
        weekday if weekday == FRIDAY_13.weekday => {
            Tile::new(&format!("{weekday:.3}").to_uppercase(), theme.cursor)
        }
        weekday => Tile::new(&format!("{weekday:.3}"), theme.plain_fill),
    };
    let grid = |year: Year| {
        let dates =
            Month::ALL.into_iter().filter_map(|month| Date::new(year, month, FRIDAY_13.day).ok());
        let months = Month::ALL.map(|month| format!("{month:.3}").set_style(theme.muted));
        let grid = Grid {
            title: say::start_and_length(year),
            headings: (String::new(), months.into()),
            rows: vec![(say::the_day(), dates.map(tile).collect())],
            gap: 1,
        };
        Part::rows(4, Must).or(6, High).stretch().draws(|canvas, area| grid.draw(canvas, area))
    };
    canvas.stack(area, [grid(NOW), Part::gap(Must), grid(story::twin())]);
}

pub fn one_day_later(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let years = || FIRST.through(Year::MAX).take(story::ROW.into());
    let last = FIRST.saturating_add(movement.made(Move::Write).into());
    let tile = |year: Year| {
        if year > last {
            return Tile::new("?", theme.muted);
        }
        let days = year.first_weekday().since(year.saturating_add(-1).first_weekday());
        let link = phrases::step(days).set_style(if days > 1 { theme.leap } else { theme.strong });
        let (remark, style) =
            if year.is_leap() { (say::LEAP, theme.leap_fill) } else { ("", theme.plain_fill) };
        let link = (year > FIRST).then_some(link);
        Tile { text: format!("{:.3}", year.first_weekday()), remark, style, link }
    };
    let rows = vec![(say::NEW_YEAR.into(), years().map(tile).collect())];
    Grid { headings: year_headings(years(), theme), rows, gap: 3, ..Grid::default() }
        .draw(canvas, area);
}

pub fn missing_day(canvas: &mut Canvas, area: Rect, _: &Movement) {
    centuries(canvas.theme).draw(canvas, area);
}

pub fn three_jumps(canvas: &mut Canvas, area: Rect, _: &Movement) {
    let theme = canvas.theme;
    let jump = |year| match FRIDAY_13.crossing(year) {
        Some(crossing) => Tile::new(&crossing.jump.steps, theme.jump_fill),
        None => Tile::new(say::NO_JUMP, theme.muted),
    };
    let mut grid = centuries(theme);
    grid.rows.push((say::JUMP.into(), story::century_years().map(jump).collect()));
    grid.draw(canvas, area);
}

fn centuries(theme: &Theme) -> Grid {
    let tile = |year: Year| {
        let style = if year.is_leap() { theme.leap_fill } else { theme.plain_fill };
        Tile::new(say::yes_or_no(year.is_leap()), style)
    };
    let rows = vec![(say::LEAP_DAY.into(), story::century_years().map(tile).collect())];
    Grid { headings: year_headings(story::century_years(), theme), rows, gap: 1, ..Grid::default() }
}

fn year_headings(years: impl Iterator<Item = Year>, theme: &Theme) -> (String, Vec<Span<'static>>) {
    (say::YEAR.into(), years.map(|year| year.to_string().set_style(theme.strong)).collect())
}
