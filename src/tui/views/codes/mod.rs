//! Table 3, computed, with each misprint under the right code, over the selection's expansion.

mod entry;
mod expansion;

use cal28::gregorian::Clock;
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
const ONE_TALL_COLUMN: u16 = 41;

/// `None` is an empty row between two clocks.
type Column = Vec<Option<&'static Entry>>;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let has_long_labels = area.width >= LONG_LABELS;
    let count = if area.width < TWO_COLUMNS || area.height >= ONE_TALL_COLUMN { 1 } else { 2 };
    let (tight, spaced) = (columns(count, &[]), columns(count, &[None]));
    let mut budget = Budget::beyond(1 + tallest(&tight) + expansion::SPELLED_OUT, area);
    let columns = if budget.spend(tallest(&spaced) - tallest(&tight)) > 0 { spaced } else { tight };
    let [above, below] = [1; 2].map(|gap| budget.spend(gap));

    draw_title(canvas, area.take_top(1 + above), has_long_labels);
    let room = area.height.saturating_sub(expansion::least_height(app, area.width));
    draw_table(canvas, area.take_top(tallest(&columns).min(room)), app, &columns, has_long_labels);
    area.take_top(below);
    expansion::draw(canvas, area, app);
}

fn columns(count: usize, gap: &[Option<&'static Entry>]) -> Vec<Column> {
    let clocks = Clock::ALL.map(|clock| Entry::of_clock(clock).map(Some).collect::<Column>());
    clocks.chunks(clocks.len() / count).map(|clocks| clocks.join(gap)).collect()
}

fn tallest(columns: &[Column]) -> u16 {
    cells(columns.iter().map(Vec::len).max().unwrap_or(0))
}

fn draw_title(canvas: &mut Canvas, mut area: Rect, has_long_labels: bool) {
    let theme = canvas.theme;
    let legend =
        if has_long_labels { "! as printed in the paper" } else { "!n as printed: n years wrong" };
    canvas.line(
        area.take_right(cells(legend.len()) + 1),
        Line::styled(legend, theme.wrong).right_aligned(),
    );
    let wordings = [
        "Table 3: the hand moves (steps), then ticks through so many years",
        "Table 3: (steps) to move, then years to tick",
        "Table 3: (steps) years",
    ];
    canvas.line(area, first_fitting(area.width, wordings).style(theme.strong));
}

fn draw_table(
    canvas: &mut Canvas,
    mut area: Rect,
    app: &App,
    columns: &[Column],
    has_long_labels: bool,
) {
    let is_selected = |entry: Option<&Entry>| entry.is_some_and(|it| it.pair == app.pair.basic());
    let cursor = columns.iter().find_map(|column| column.iter().copied().rposition(is_selected));
    let shown = window(tallest(columns).into(), cursor.unwrap_or(0), area.height);
    more_marks(canvas, area, &shown, tallest(columns).into());

    let widest =
        |column: &Column| column.iter().flatten().map(|entry| entry.width(has_long_labels)).max();
    let widths: Vec<u16> = columns.iter().filter_map(widest).collect();
    let spare = area.width.saturating_sub(widths.iter().sum()).div_ceil(cells(widths.len()));
    for (column, width) in columns.iter().zip(widths) {
        let rows = area.take_left(width + spare).rows();
        for (row, entry) in rows.zip(column.iter().skip(shown.start)) {
            if let Some(entry) = entry {
                entry.draw(canvas, row, width, has_long_labels, app);
            }
        }
    }
}
