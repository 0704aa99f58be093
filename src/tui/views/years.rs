//! The 28 kinds of year, over the years that are like the cursor's.

use cal28::gregorian::{Kind, Year};
use ratatui::{
    layout::{Alignment, Rect},
    style::Styled,
};

use crate::tui::{
    action::Action,
    app::{App, nearest_of_kind},
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, first_fitting,
    },
    theme::Theme,
    widgets::{kinds, months, table::Table, tile::Mark, year_list},
    words::{phrases, years},
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let (pair, year, theme) = (app.pair, app.year, canvas.theme);
    let table = table(app, theme, area.width);
    let count = pair.count(year);
    let start = match app.recent_skip() {
        Some(crossing) => {
            first_fitting(area.width, years::recent_skip(crossing, year)).style(theme.jump)
        }
        None => years::calendar(year).into(),
    };
    let has = first_fitting(area.width, phrases::has_in_months(pair, year));
    let parts = [
        Part::line(first_fitting(area.width, years::title(pair)).style(theme.strong), Must),
        Part::gap(Medium),
        Part::rows(table.height(), Must)
            .or(2 * table.height() - 1, Spare)
            .draws(|canvas, area| table.draw(canvas, area, Alignment::Center)),
        Part::gap(Spare),
        Part::rule(High),
        Part::line(start, High),
        Part::line(has.style(theme.strong), High),
        match years::stray_hand(pair, year) {
            Some(wordings) => {
                Part::line(first_fitting(area.width, wordings).style(theme.jump), High)
            }
            None => Part::gap(Medium),
        },
        list(years::SAME_CALENDAR.into(), year, |it| it.has_same_calendar(year)),
        Part::gap(Medium),
        list(years::same_count(count), year, |it| pair.count(it) == count),
        Part::gap(Medium),
        Part::line(first_fitting(area.width, years::outlook(app)), High),
        Part::gap(Spare).stretch(),
        months::part(app, area.width, Spare).stretch(),
    ];
    canvas.stack(area, parts);
}

fn table(app: &App, theme: &Theme, width: u16) -> Table {
    let pair = app.pair;
    // Where the cursor would be if no leap day had been skipped.
    let missed =
        app.recent_skip().map(|it| it.with_no_jump().wrapping_add(app.year.since(it.year)));
    let mut table = kinds::table(app, theme, width, |kind| {
        let mark = if Some(pair.position_of(kind)) == missed {
            Mark::Missed
        } else {
            Mark::current_if(Kind::of(app.year) == Some(kind))
        };
        let tile = kinds::tile(app, theme, width, kind, mark);
        tile.on_click(Action::GoTo(nearest_of_kind(app.year, kind)))
    });
    kinds::add_mixed_years(&mut table, app, theme, width);
    table.widest_gap(width / 20)
}

fn list<'a>(head: String, cursor: Year, is_listed: impl Fn(Year) -> bool + 'a) -> Part<'a> {
    Part::rows(1, Must).or(2, Low).draws(move |canvas, mut area| {
        let heads = area.take_left(cells(years::SAME_CALENDAR.len()) + 1);
        canvas.line(heads, head.set_style(canvas.theme.muted));
        year_list::draw(canvas, area, cursor, is_listed);
    })
}
