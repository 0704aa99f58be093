//! The paper's Table 3, computed, a clock at a time, over the selection's code in words.

mod entry;
mod reading;

use cal28::gregorian::{Clock, Pair};
use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, first_fitting, window, wrap,
    },
    widgets::{more_marks, tile::Mark},
    words::codes,
};
use entry::Entry;

/// The room for the longest expansion of a code, in characters.
const EXPANSION: u16 = 230;
/// From this height, empty rows stand round the tabs.
const AIRY: u16 = 25;

/// A row of the list.
#[derive(Clone, Copy)]
enum ListRow {
    Heading(Clock),
    Entry(&'static Entry),
    Empty,
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let (pair, theme) = (app.pair, canvas.theme);
    let entries = |clock| Entry::of_clock(clock).map(ListRow::Entry);
    let one_clock: Vec<ListRow> = entries(pair.clock()).collect();
    let headed =
        |clock| [ListRow::Heading(clock)].into_iter().chain(entries(clock)).collect::<Vec<_>>();
    let all_clocks = Clock::ALL.map(headed).join(&ListRow::Empty);
    let (one, all) = (cells(one_clock.len()), cells(all_clocks.len()));
    let expansion = wrap(codes::expansion(pair, app.year), theme.muted, area.width);
    // Every code of a clock gets the rows of the longest, so that the list holds still.
    let reading = Pair::of_day(pair.day).map(reading::height).into_iter().max().unwrap_or(0);
    let is_airy = area.height >= AIRY;
    let list = Part::rows(5, Must).or_any(5..=one, High).or_any(2 * one..=all, Spare);
    let parts = [
        Part::line(first_fitting(area.width, codes::TITLE).style(theme.strong), Medium),
        Part::line(first_fitting(area.width, codes::jumps()), Medium),
        Part::gap(Low).only_if(is_airy),
        Part::rows(1, Must).shows(draw_tabs, app),
        Part::gap(Low).only_if(is_airy),
        list.draws(|canvas, area| {
            draw_list(canvas, area, app, if area.height > one { &all_clocks } else { &one_clock });
        }),
        Part::gap(Low),
        Part::rows(reading, Must).shows(reading::draw, app),
        Part::gap(Low),
        Part::rows(EXPANSION.div_ceil(area.width), Medium)
            .draws(|canvas, rows| canvas.lines(rows, expansion)),
    ];
    canvas.stack(area, parts);
}

fn draw_tabs(canvas: &mut Canvas, mut row: Rect, app: &App) {
    let theme = canvas.theme;
    if row.width >= entry::WITH_CYCLE_LINE {
        canvas.line(row, Line::styled(codes::CYCLE_LINE, theme.muted).right_aligned());
    }
    for clock in Clock::ALL {
        let label = codes::tab(clock, Entry::of_clock(clock).any(Entry::is_misprint));
        let label =
            Mark::current_if(clock == app.pair.clock() && theme.is_colourless()).around(label);
        let place = row.take_left(cells(label.len()) + 1);
        let style = if clock == app.pair.clock() { theme.accent_fill } else { theme.muted };
        canvas.line(place, label.set_style(style));
        let basic = Pair::new(clock.day(), app.pair.basic().weekday);
        canvas.on_click(place, Action::Select(app.listed_as(basic)));
    }
    canvas.line(row, first_fitting(row.width, [codes::MISPRINTS]).style(theme.muted));
}

fn draw_list(canvas: &mut Canvas, area: Rect, app: &App, rows: &[ListRow]) {
    let is_selected =
        |row: &ListRow| matches!(row, ListRow::Entry(it) if it.pair == app.pair.basic());
    let shown = window(rows.len(), rows.iter().rposition(is_selected).unwrap_or(0), area.height);
    more_marks(canvas, area, &shown, rows.len());
    for (place, &row) in area.rows().zip(&rows[shown]) {
        match row {
            ListRow::Heading(clock) => {
                canvas.line(place, codes::group(clock).set_style(canvas.theme.strong));
            }
            ListRow::Entry(entry) => entry.draw(canvas, place, app),
            ListRow::Empty => {}
        }
    }
}
