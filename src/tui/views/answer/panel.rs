//! What stands beside an answer's dial: the date's month, and why the years differ as they do.

use cal28::gregorian::{Date, Month};
use ratatui::{
    layout::{Alignment, Rect},
    style::{Style, Styled},
    text::{Line, Text},
};

use super::waits;
use crate::tui::{
    action::Action,
    app::{Answer, App, OwnClock},
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, centered, wrap,
    },
    widgets::{
        calendar::{self, Calendar},
        kinds,
        table::{Cell, Table},
        tile::Mark,
    },
    words::{answer as say, phrases},
};

/// As wide as seven years with spaces between them.
const WEEK_OF_YEARS: u16 = 7 * 5 - 1;
/// From this height, the panel also names the next year for each weekday.
const TALL: u16 = 28;

pub fn draw(
    canvas: &mut Canvas,
    area: Rect,
    app: &App,
    (answer, clock): (&Answer, &OwnClock),
    remarks: Text<'static>,
) {
    let (date, width) = (answer.date_in(app.year), area.width);
    let has_remarks = remarks.height() > 0;
    let mut parts = vec![
        Part::text(remarks, Must),
        Part::gap(Low).only_if(has_remarks),
        Part::rest(),
        month(app, clock, date),
        Part::gap(Low),
    ];
    match clock.weekday(app.year) {
        Some(weekday) => {
            parts.extend(waits::parts(app, (answer, clock), weekday, canvas.theme, width));
            let has_room = area.height >= TALL && width > WEEK_OF_YEARS;
            parts.extend([
                Part::gap(Spare).only_if(has_room),
                weekdays(app, clock).only_if(has_room),
            ]);
        }
        None => parts.extend([
            Part::text(wrap(say::legend(clock), Style::new(), width), High),
            Part::gap(Medium),
            Part::rows(3, High).or_any(3..=9, Spare).draws(|canvas, area| {
                draw_dates(canvas, area, app, clock, date);
            }),
        ]),
    }
    parts.push(Part::rest());
    canvas.stack(area, parts);
}

fn month<'a>(app: &'a App, clock: &'a OwnClock, date: Option<Date>) -> Part<'a> {
    let Some(date) = date else { return Part::default() };
    let first = date.start_of_month();
    Part::rows(calendar::height(first, app.week_start), Medium).draws(move |canvas, area| {
        let theme = canvas.theme;
        let others = clock.rule.dates(app.year).filter(|it| it.month() == date.month());
        let lit = [(date, theme.cursor)].into_iter().chain(others.map(|it| (it, theme.lit_fill)));
        let title = phrases::month(first);
        Calendar { title: &title, first, week_start: app.week_start, lit: lit.collect() }
            .draw(canvas, centered(area, calendar::WIDTH, area.height));
    })
}

/// The dates round the one that is shown.
fn draw_dates(canvas: &mut Canvas, area: Rect, app: &App, clock: &OwnClock, shown: Option<Date>) {
    let rows = usize::from(area.height);
    let middle = shown.unwrap_or(Date::first_of(app.year, Month::January));
    let earlier = clock.rule.dates_back_from(middle).filter(|&date| date < middle);
    let mut dates: Vec<_> = earlier.take((rows - 1) / 2).collect();
    dates.reverse();
    dates.extend(clock.rule.dates_from(middle).take(rows - dates.len()));
    for (row, date) in area.rows().zip(dates) {
        let mark = Mark::current_if(Some(date) == shown);
        let text = mark.around(say::listed(date));
        let place = centered(row, cells(text.chars().count()), 1);
        canvas.line(place, text.set_style(mark.fill(canvas.theme).unwrap_or_default()));
        canvas.on_click(place, Action::ChooseDate(date));
    }
}

/// The next year for each weekday.
fn weekdays<'a>(app: &'a App, clock: &'a OwnClock) -> Part<'a> {
    Part::rows(3, Spare).draws(move |canvas, mut area| {
        let theme = canvas.theme;
        canvas.line(area.take_top(1), Line::styled(say::NEXT_ON, theme.muted));
        let years = app.week_start.week().map(|weekday| match clock.next_on(weekday, app.today) {
            Some(year) => Cell::new(phrases::short_year(year)).on_click(Action::AskOn(weekday)),
            None => "-".set_style(theme.muted).into(),
        });
        let mut table = Table::new(Alignment::Left).widest_gap(2);
        for row in
            [kinds::weekdays(app, theme).map(Cell::from).collect::<Vec<_>>(), years.collect()]
        {
            let mut row = row.into_iter();
            table.row(row.next().unwrap_or_default(), row);
        }
        table.draw(canvas, area, Alignment::Left);
    })
}
