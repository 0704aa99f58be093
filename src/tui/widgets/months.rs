//! The year's months with the selection's dates lit, in as much detail as there is room for.

use cal28::gregorian::{Date, Month};
use ratatui::{layout::Rect, style::Style, text::Line};

pub use super::calendar::HEIGHT;
use super::calendar::{Calendar, WIDTH};
use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, Need, Part, cells, centered},
    theme::Theme,
    words::{phrases, strip},
};

/// The height of [`summary`].
const SUMMARY: u16 = 3;
/// The width of three months, which is the most that have the selection in one year.
pub const THREE_WIDE: u16 = 3 * WIDTH + 4;
const SUMMARY_WIDTH: u16 = 12 * 4;

/// The height of each form that fits in `width`: the summary, the months that have the selection,
/// both of these, and all twelve months.
pub fn heights(width: u16) -> impl Iterator<Item = u16> {
    let partial =
        [(SUMMARY_WIDTH, SUMMARY), (THREE_WIDE, HEIGHT), (THREE_WIDE, HEIGHT + 1 + SUMMARY)];
    let partial = partial.into_iter().filter(move |&(least, _)| least <= width);
    partial.chain(grid(width)).map(|(_, rows)| rows)
}

pub fn part(app: &App, width: u16, need: Need) -> Part<'_> {
    Part::default().or_any(heights(width), need).shows(draw, app)
}

/// The months to a row, and the height, of the widest way to show all twelve.
fn grid(width: u16) -> Option<(u16, u16)> {
    let shapes = [6, 4, 3].map(|across| (across, 12 / across * (HEIGHT + 1) - 1));
    shapes.into_iter().find(|&(across, _)| across * (WIDTH + 2) <= width)
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let Some(height) = heights(area.width).filter(|&rows| rows <= area.height).max() else {
        return;
    };
    let mut area = centered(area, area.width, height);
    if let Some((across, _)) = grid(area.width).filter(|&(_, rows)| rows == height) {
        for months in Month::ALL.chunks(across.into()) {
            side_by_side(canvas, area.take_top(HEIGHT + 1), app, months);
        }
        return;
    }
    let hits: Vec<Month> = app.pair.dates(app.year).map(Date::month).collect();
    if area.height >= HEIGHT && !hits.is_empty() {
        side_by_side(canvas, area.take_top(HEIGHT + 1), app, &hits);
    } else if area.height >= HEIGHT {
        let none = strip::no_month(app.pair, app.year);
        area = centered(area, area.width, 2 + SUMMARY);
        canvas.line(area.take_top(2), Line::from(none).centered());
    }
    if area.height >= SUMMARY {
        summary(canvas, area, app);
    }
}

fn side_by_side(canvas: &mut Canvas, area: Rect, app: &App, months: &[Month]) {
    let count = cells(months.len());
    let pitch = ((area.width + 2) / count).min(WIDTH + 10);
    let mut area = centered(area, pitch * (count - 1) + WIDTH, area.height);
    for &month in months {
        calendar(canvas, area.take_left(pitch).take_left(WIDTH), app, month);
    }
}

fn calendar(canvas: &mut Canvas, area: Rect, app: &App, month: Month) {
    let hits = app.pair.dates(app.year).filter(|date| date.month() == month);
    let lit = hits.map(|date| (date, lit(app, canvas.theme))).collect();
    let first = Date::first_of(app.year, month);
    Calendar { title: month.name(), first, week_start: app.week_start, lit }.draw(canvas, area);
}

/// The weekday of the selected day in each month.
fn summary(canvas: &mut Canvas, area: Rect, app: &App) {
    let theme = canvas.theme;
    let pitch = (area.width / 12).min(6);
    let mut area = centered(area, 12 * pitch, area.height);
    let heading = phrases::weekday_in_each_month(app.pair.day);
    canvas.line(area.take_top(1), Line::styled(heading, theme.muted).centered());
    for month in Month::ALL {
        let date = Date::new(app.year, month, app.pair.day);
        let weekday = date.ok().map(Date::weekday);
        let styles = if weekday == Some(app.pair.weekday) {
            [theme.strong, lit(app, theme)]
        } else {
            [theme.muted; 2]
        };
        let texts = [month.name(), weekday.map_or(" - ", |weekday| weekday.name())];
        let lines = texts
            .into_iter()
            .zip(styles)
            .map(|(text, style)| Line::styled(&text[..3], style).centered());
        let place = area.take_left(pitch);
        canvas.lines(place, lines);
        if let Ok(date) = date {
            canvas.on_click(place, Action::ShowDate(date));
        }
    }
}

fn lit(app: &App, theme: &Theme) -> Style {
    theme.count_lit(app.pair.count(app.year))
}
