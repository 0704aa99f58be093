//! A card over the top of the view: one date's weekday, and the years in which it has each.

use cal28::gregorian::Date;
use ratatui::{
    layout::{Alignment, Rect},
    style::{Style, Styled},
};

use crate::tui::{
    action::Action,
    app::{App, dates::on_weekday},
    canvas::{Canvas, Cut, Need::Must, Part, cells, centered, wrap},
    widgets::{
        kinds,
        table::{Cell, Table},
        year_list,
    },
    words::{date as say, phrases},
};

const WIDEST: u16 = 100;
/// The rows of the parts that never wrap.
const LISTS: u16 = 5;
/// The card's border and padding.
const FRAME: (u16, u16) = (4, 2);

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, date: Date) {
    let theme = canvas.theme;
    let mut area = centered(area, WIDEST, area.height);
    let width = area.width - FRAME.0;
    let julian = say::julian(date).map(|text| wrap(text, theme.strong, width)).unwrap_or_default();
    let each_weekday = wrap(say::each_weekday(date), Style::new(), width);
    let text_rows = cells(julian.height() + each_weekday.height());
    let card = area.take_top(text_rows + LISTS + FRAME.1);
    canvas.on_click(card, Action::ShowDate(date));
    let inside = canvas.popup(card, &say::sentence(date, app.today));
    let same = |year| on_weekday(date, year, date.weekday()).map(Action::ShowDate);
    let parts = [
        Part::text(julian, Must),
        Part::line(say::same_weekday(date), Must),
        Part::rows(1, Must).draws(|canvas, row| year_list::draw(canvas, row, date.year(), same)),
        Part::gap(Must),
        Part::text(each_weekday, Must),
        Part::rows(2, Must).draws(|canvas, area| draw_next(canvas, area, app, date)),
    ];
    canvas.stack(inside, parts);
}

fn draw_next(canvas: &mut Canvas, area: Rect, app: &App, date: Date) {
    let theme = canvas.theme;
    let next_years = app.week_start.week().map(|weekday| match app.next_on(date, weekday) {
        Some(next) => Cell::new(phrases::short_year(next.year())).on_click(Action::ShowDate(next)),
        None => "-".set_style(theme.muted).into(),
    });
    let mut next = Table::new(Alignment::Center).widest_gap(2);
    next.row(Cell::default(), kinds::weekdays(app, theme));
    next.row(Cell::default(), next_years);
    next.draw(canvas, area, Alignment::Left);
}
