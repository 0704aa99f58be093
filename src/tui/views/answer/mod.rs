//! The answer to a question: a headline, the question's own clock, and its dates.

mod dial;
mod lists;

use cal28::gregorian::Date;
use ratatui::{
    layout::{Constraint, Layout, Rect},
    style::Style,
    text::{Line, Text},
};

use crate::tui::{
    app::{Answer, App},
    canvas::{
        Canvas,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, centered, first_fitting, wrap,
    },
    widgets::calendar::{self, Calendar},
    words::answer as say,
};

/// The least and the greatest width of the panel.
const PANEL: [u16; 2] = [23, 60];
/// On a lower screen the panel needs the row above the dial.
const AIRY: u16 = 24;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer) {
    let (theme, year) = (canvas.theme, app.year.to_string());
    let title =
        wrap(say::title(answer, app.year), theme.accent, area.width - cells(year.len()) - 2);
    let key = first_fitting(area.width, say::key(answer, app.year));
    let parts = [
        Part::rows(cells(title.height()), Must).draws(|canvas, rows| {
            canvas.line(rows, Line::styled(year, theme.strong).right_aligned());
            canvas.lines(rows, title);
        }),
        Part::rule(Medium),
        Part::text(headline(app, answer, theme.strong, area.width), Must),
        Part::line(key.style(theme.muted), High),
        Part::gap(Low).only_if(area.height >= AIRY),
        Part::rows(dial::LEAST_HEIGHT, High).or(dial::HEIGHT, Medium).stretch().draws(
            |canvas, body| {
                let panel = (body.width * 7 / 15)
                    .min(body.width.saturating_sub(dial::LEAST_WIDTH + 3))
                    .clamp(PANEL[0], PANEL[1]);
                let columns =
                    [Constraint::Fill(1), Constraint::Length(1), Constraint::Length(panel)];
                let [face, rule, panel] = body.layout(&Layout::horizontal(columns).spacing(1));
                dial::draw(canvas, face, app, &answer.clock);
                canvas.fill(rule, '│', theme.rule);
                draw_panel(canvas, panel, app, answer);
            },
        ),
    ];
    canvas.stack(area, parts);
}

/// The fullest wording that takes one line, or else the shortest.
fn headline(app: &App, answer: &Answer, style: Style, width: u16) -> Text<'static> {
    let mut texts: Vec<_> = say::headline(answer, app.year, app.today)
        .into_iter()
        .map(|it| wrap(it, style, width))
        .collect();
    let fitting = texts.iter().position(|text| text.height() == 1);
    texts.truncate(fitting.map_or(usize::MAX, |index| index + 1));
    texts.pop().unwrap_or_default()
}

fn draw_panel(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer) {
    let (theme, date) = (canvas.theme, answer.date_in(app.year));
    // A list that was asked for comes before the month of one of its dates.
    let month_need = if lists::shows_answer(answer, app.year) { Low } else { High };
    let parts = [
        Part::rest(),
        Part::rows(calendar::HEIGHT, month_need)
            .draws(|canvas, area| draw_month(canvas, area, app, answer, date)),
        Part::gap(Spare),
        lists::dates(app, answer),
        Part::gap(Medium),
        Part::text(wrap(say::waits(&answer.clock, app.year), Style::new(), area.width), Medium),
        Part::text(
            wrap(say::skip(&answer.clock, app.year), theme.jump.not_bold(), area.width),
            Medium,
        ),
        Part::gap(Low),
        lists::weekdays(app, answer, area.width),
        Part::rest(),
    ];
    canvas.stack(area, parts);
}

fn draw_month(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer, date: Option<Date>) {
    let theme = canvas.theme;
    let Some(date) = date else {
        let none = Line::styled(say::none_in(app.year), theme.muted).centered();
        return canvas.line(centered(area, area.width, 1), none);
    };
    let first = Date::first_of(date.year(), date.month());
    let others = answer
        .rule
        .dates_from(first)
        .take_while(|it| (it.year(), it.month()) == (date.year(), date.month()));
    let lit =
        [(date, theme.cursor)].into_iter().chain(others.map(|it| (it, theme.lit_fill))).collect();
    let title = format!("{} {}", date.month(), date.year());
    Calendar { title: &title, first, week_start: app.week_start, lit }
        .draw(canvas, centered(area, calendar::WIDTH, area.height));
}
