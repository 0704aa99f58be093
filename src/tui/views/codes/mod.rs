//! Table 3, computed, with each misprint under the right code, over the selection's expansion.

mod entry;
mod expansion;

use cal28::gregorian::{Clock, Pair};
use ratatui::{layout::Rect, text::Line};

use crate::tui::{
    app::App,
    canvas::{Budget, Canvas, Cut, cells, first_fitting, window},
    widgets::more_marks,
};
use entry::Entry;

/// Two columns of codes fit from this width.
const TWO_COLUMNS: u16 = 78;
/// Labels have the paper's notation too from this width.
const LONG_LABELS: u16 = 110;
/// All codes fit in one column from this height, each with a line for its cycle.
const ONE_TALL_COLUMN: u16 = 46;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let has_long_labels = area.width >= LONG_LABELS;
    let clocks_a_column =
        if area.width < TWO_COLUMNS || area.height >= ONE_TALL_COLUMN { 4 } else { 2 };
    let columns = |spaced: bool| -> Vec<Vec<Option<Entry>>> {
        let of_clock = |clock: &Clock| {
            Pair::of_day(clock.day()).into_iter().flat_map(Entry::all_of).map(Some).collect()
        };
        let gap: &[Option<Entry>] = if spaced { &[None] } else { &[] };
        let column =
            |clocks: &[Clock]| clocks.iter().map(of_clock).collect::<Vec<Vec<_>>>().join(gap);
        Clock::ALL.chunks(clocks_a_column).map(column).collect()
    };
    let tallest =
        |columns: &[Vec<Option<Entry>>]| cells(columns.iter().map(Vec::len).max().unwrap_or(0));

    let (tight, spaced) = (columns(false), columns(true));
    let mut budget = Budget::beyond(1 + tallest(&tight) + expansion::SPELLED_OUT, area);
    let columns = if budget.spend(tallest(&spaced) - tallest(&tight)) > 0 { spaced } else { tight };
    let [above, below] = [1; 2].map(|gap| budget.spend(gap));

    let mut title = area.take_top(1 + above);
    let legend =
        if has_long_labels { "! as printed in the paper" } else { "!n as printed: n years wrong" };
    canvas.line(
        title.take_right(cells(legend.len()) + 1),
        Line::styled(legend, theme.wrong).right_aligned(),
    );
    let wordings = [
        "Table 3: the hand moves (steps), then ticks through so many years",
        "Table 3: (steps) to move, then years to tick",
        "Table 3: (steps) years",
    ];
    canvas.line(title, first_fitting(title.width, wordings).style(theme.strong));

    let room = area.height.saturating_sub(expansion::least_height(app, area.width));
    let mut table = area.take_top(tallest(&columns).min(room) + below);
    table.take_bottom(below);
    expansion::draw(canvas, area, app);

    let is_selected =
        |entry: &Option<Entry>| entry.as_ref().is_some_and(|entry| entry.pair == app.pair.basic());
    let cursor =
        columns.iter().find_map(|column| column.iter().rposition(is_selected)).unwrap_or(0);
    let shown = window(tallest(&columns).into(), cursor, table.height);
    more_marks(canvas, table, &shown, tallest(&columns).into());
    let widths: Vec<u16> = columns
        .iter()
        .map(|column| {
            column.iter().flatten().map(|entry| entry.width(has_long_labels)).max().unwrap_or(0)
        })
        .collect();
    let spare = table.width.saturating_sub(widths.iter().sum()).div_ceil(cells(widths.len()));
    for (column, width) in columns.iter().zip(widths) {
        let mut area = table.take_left(width + spare);
        for entry in column.iter().take(shown.end).skip(shown.start) {
            let row = area.take_top(1);
            if let Some(entry) = entry {
                entry.draw(canvas, row, width, has_long_labels, app);
            }
        }
    }
}
