//! The steps whose picture is a table.

use cal28::gregorian::{Date, Month, Year};
use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::{Line, Span},
};

use super::grid::{Grid, Tile};
use crate::tui::{
    app::{
        FRIDAY_13, Move, Movement,
        tour::story::{self, FIRST, NOW},
    },
    canvas::{
        Canvas,
        Need::{High, Low, Must},
        Part,
    },
    theme::Theme,
    words::{phrases, tour as say},
};

pub fn same_calendar(canvas: &mut Canvas, area: Rect, _: &Movement) {
    let theme = canvas.theme;
    let tile = |date: Date| match date.weekday() {
        weekday if weekday == FRIDAY_13.weekday => {
            Tile::new(&format!("{weekday:.3}").to_uppercase(), theme.accent_fill)
        }
        weekday => Tile::new(&format!("{weekday:.3}"), theme.plain_fill),
    };
    let row = |year: Year| {
        let dates =
            Month::ALL.into_iter().filter_map(|month| Date::new(year, month, FRIDAY_13.day).ok());
        (year.to_string(), dates.map(tile).collect())
    };
    let months = Month::ALL.map(|month| format!("{month:.3}").set_style(theme.strong));
    let grid = Grid {
        title: phrases::weekday_in_each_month(FRIDAY_13.day),
        headings: (String::new(), months.into()),
        rows: [NOW, story::twin()].map(row).into(),
        gap: 1,
    };
    grid.draw(canvas, area);
}

pub fn one_day_later(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let theme = canvas.theme;
    let years = || FIRST.through(Year::MAX).take(story::ROW.into());
    let last = FIRST.saturating_add(movement.made(Move::Year).into());
    let tile = |year: Year| {
        if year > last {
            return Tile::new("?", theme.muted);
        }
        let days = year.first_weekday().since(year.saturating_add(-1).first_weekday());
        let link = phrases::step(days).set_style(if days > 1 { theme.jump } else { theme.strong });
        let (remark, style) =
            if year.is_leap() { (say::LEAP, theme.leap_fill) } else { ("", theme.plain_fill) };
        let link = (year > FIRST).then_some(link);
        Tile { text: format!("{:.3}", year.first_weekday()), remark, style, link }
    };
    let rows = vec![(say::NEW_YEAR.into(), years().map(tile).collect())];
    Grid { headings: year_headings(years(), theme), rows, gap: 4, ..Grid::default() }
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

/// Each step fills a day of three weeks, or two days if it leaves a leap year.
pub fn why_16(canvas: &mut Canvas, area: Rect, movement: &Movement) {
    let (theme, made) = (canvas.theme, movement.made(Move::Step));
    let fill = |days: u8| if days > 1 { theme.leap_fill } else { theme.accent_fill };
    let moved = || (1..).zip(story::days_moved());
    let step = |(step, days): (u8, u8)| {
        Tile::new(&phrases::step(days), if step <= made { fill(days) } else { theme.plain_fill })
    };
    let number = |(step, _): (u8, u8)| {
        step.to_string().set_style(if step == made { theme.accent } else { theme.muted })
    };
    let steps = Grid {
        headings: (say::STEP.into(), moved().map(number).collect()),
        rows: vec![(say::DAYS.into(), moved().map(step).collect())],
        gap: 1,
        ..Grid::default()
    };

    let filled: Vec<Style> = story::days_moved()
        .take(made.into())
        .flat_map(|days| vec![fill(days); days.into()])
        .collect();
    let day = |day: u8| match filled.get(usize::from(day)) {
        Some(&style) => Tile::new(&(day + 1), style),
        None => Tile::new("", theme.plain_fill),
    };
    let weekdays = story::expected()
        .wrapping_add(1)
        .week()
        .map(|it| format!("{it:.3}").set_style(theme.strong));
    let weeks = Grid {
        headings: (String::new(), weekdays.collect()),
        rows: (0..3)
            .map(|week| (say::week(week + 1), (7 * week..7 * week + 7).map(day).collect()))
            .collect(),
        gap: 1,
        ..Grid::default()
    };

    let so_far = say::days_so_far(made, story::days_moved().take(made.into()).sum());
    let parts = [
        Part::rows(2, Must)
            .or(if area.height > 24 { 4 } else { 2 }, High)
            .draws(|canvas, area| steps.draw(canvas, area)),
        Part::gap(High),
        Part::rows(6, Must).or(12, High).stretch().draws(|canvas, area| weeks.draw(canvas, area)),
        Part::gap(Low),
        Part::line(Line::styled(so_far, theme.strong).centered(), Must),
    ];
    canvas.stack(area, parts);
}
