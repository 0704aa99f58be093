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
            title: phrases::start_and_length(year),
            headings: months.into(),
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
        let days = story::days_added(year.saturating_add(-1));
        let link = phrases::step(days).set_style(if days > 1 { theme.leap } else { theme.strong });
        let (remark, style) =
            if year.is_leap() { (say::LEAP, theme.leap_fill) } else { ("", theme.plain_fill) };
        let link = (year > FIRST).then_some(link);
        let text = format!("{:.3}", year.first_weekday());
        Tile { text, remark: remark.into(), style, link, is_hidden: year > last }
    };
    let headings = year_headings(years(), theme);
    let rows = vec![(String::new(), years().map(tile).collect())];
    Grid { title: say::FIRST_WEEKDAYS.into(), headings, rows, gap: 3 }.draw(canvas, area);
}

pub fn missing_day(canvas: &mut Canvas, area: Rect, _: &Movement) {
    let theme = canvas.theme;
    let tile = |year: Year| {
        let style = if year.is_leap() { theme.leap_fill } else { theme.plain_fill };
        Tile::new(phrases::yes_or_no(year.is_leap()), style)
    };
    let rows = vec![(String::new(), story::century_years().map(tile).collect())];
    let headings = year_headings(story::century_years(), theme);
    Grid { title: say::HAS_LEAP_DAY.into(), headings, rows, gap: 1 }.draw(canvas, area);
}

fn year_headings(years: impl Iterator<Item = Year>, theme: &Theme) -> Vec<Span<'static>> {
    years.map(|year| year.to_string().set_style(theme.strong)).collect()
}
