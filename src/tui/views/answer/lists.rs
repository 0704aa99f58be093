//! The dates round the one that is shown, and the next year for each weekday. All can be clicked.

use cal28::gregorian::{Date, Month, Position, Year};
use ratatui::{
    layout::{Alignment, Rect},
    style::{Style, Styled},
    text::Line,
};

use crate::tui::{
    action::Action,
    app::{Answer, App, Label},
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Spare},
        Part, cells, centered, window,
    },
    widgets::{
        kinds, more_marks,
        table::{Cell, Table},
    },
    words::{answer as say, phrases},
};

/// As wide as seven years with spaces between them.
const WEEK_OF_YEARS: u16 = 7 * 5 - 1;

/// Whether several dates were asked for, and one of them is shown.
pub fn shows_answer(answer: &Answer, year: Year) -> bool {
    answer.dates.len() > 1 && answer.is_shown_in(year)
}

pub fn dates<'a>(app: &'a App, answer: &'a Answer) -> Part<'a> {
    if answer.clock.is_told_by_years() && !shows_answer(answer, app.year) {
        Part::rows(2, High).draws(|canvas, area| draw_years(canvas, area, app, answer))
    } else {
        let asked = if shows_answer(answer, app.year) { cells(answer.dates.len()) } else { 0 };
        Part::rows(3, High)
            .or_any(3..=asked.div_ceil(2).min(12), High)
            .or_any(3..=if asked > 0 { asked.min(32) } else { 7 }, Spare)
            .draws(|canvas, area| draw_dates(canvas, area, app, answer))
    }
}

/// So many of the question's dates, with the year that is shown in their middle.
fn around(app: &App, answer: &Answer, count: u16) -> Vec<Date> {
    let middle = answer.date_in(app.year).unwrap_or(Date::first_of(app.year, Month::January));
    let earlier = answer.rule.dates_back_from(middle).filter(|&date| date < middle);
    let mut dates: Vec<_> = earlier.take(usize::from(count.saturating_sub(1) / 2)).collect();
    dates.reverse();
    dates.extend(answer.rule.dates_from(middle).take(usize::from(count) - dates.len()));
    dates
}

/// With the wait between each two.
fn draw_years(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer) {
    let (theme, pitch) = (canvas.theme, 6);
    let dates = around(app, answer, area.width / pitch);
    let mut area = centered(area, pitch * cells(dates.len()), area.height);
    let mut waits = area.take_bottom(1);
    waits.take_left(pitch / 2);
    for pair in dates.windows(2) {
        let wait = pair[1].year().since(pair[0].year()).to_string();
        canvas.line(waits.take_left(pitch), Line::styled(wait, theme.muted).centered());
    }
    for date in dates {
        entry(
            canvas,
            area.take_left(pitch),
            date,
            &phrases::short_year(date.year()),
            date.year() == app.year,
        );
    }
}

fn draw_dates(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer) {
    let shown = answer.date_in(app.year);
    let pitch = cells(say::listed(app.today).len()) + 2;
    let columns = (area.width / pitch).max(1);
    let dates = if shows_answer(answer, app.year) {
        let cursor = answer.dates.iter().position(|&date| Some(date) == shown).unwrap_or(0);
        let part = window(answer.dates.len(), cursor, columns * area.height);
        more_marks(canvas, area, &part, answer.dates.len());
        answer.dates[part].to_vec()
    } else {
        around(app, answer, columns * area.height)
    };
    let columns = columns.min(cells(dates.len()).div_ceil(area.height)).max(1);
    let mut area = centered(area, pitch * columns, area.height);
    for column in dates.chunks(dates.len().div_ceil(columns.into()).max(1)) {
        for (place, &date) in area.take_left(pitch).rows().zip(column) {
            entry(canvas, place, date, &say::listed(date), Some(date) == shown);
        }
    }
}

fn entry(canvas: &mut Canvas, place: Rect, date: Date, text: &str, is_shown: bool) {
    if is_shown {
        canvas.tile(place, canvas.theme.cursor, &[format!("[{text}]")]);
    } else {
        canvas.tile(place, Style::new(), &[text]);
    }
    canvas.on_click(place, Action::ChooseDate(date));
}

/// For a date that can fall on any weekday.
pub fn weekdays<'a>(app: &'a App, answer: &'a Answer, width: u16) -> Part<'a> {
    let next = |weekday| {
        let rule = answer.rule.on(weekday);
        rule.dates_from(app.today).next().filter(|_| rule.weekday() == Some(weekday))
    };
    let varies = matches!(answer.clock.label(Position::TOP), Label::Weekday(_));
    let part = Part::rows(3, Low).draws(move |canvas, mut area| {
        let theme = canvas.theme;
        canvas.line(area.take_top(1), Line::styled(say::NEXT_ON, theme.muted).centered());
        let years = app.week_start.week().map(|weekday| match next(weekday) {
            Some(date) => {
                Cell::new(phrases::short_year(date.year())).on_click(Action::AskOn(weekday))
            }
            None => "-".set_style(theme.muted).into(),
        });
        let mut table = Table::new(Alignment::Center).widest_gap(2);
        table.row(Cell::default(), kinds::weekdays(app, theme));
        table.row(Cell::default(), years);
        table.draw(canvas, area, Alignment::Center);
    });
    part.only_if(
        varies && width > WEEK_OF_YEARS && app.week_start.week().any(|it| next(it).is_some()),
    )
}
