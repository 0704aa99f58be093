//! A bar for each year round the cursor, under a map of the cycle and over the cursor's year.

use cal28::gregorian::Year;
use ratatui::{layout::Rect, style::Styled};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{
        Canvas,
        Need::{High, Low, Medium, Must},
        Part, first_fitting, stack,
    },
    widgets::{cycle_line, months, year_panel},
    words::{phrases, strip},
};

/// As wide as "position".
const GUTTER: u16 = 8;
/// A wide strip widens its bars once it shows a whole turn of the clock.
const YEARS_WANTED: u16 = 29;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    // The tour shows the strip before it has spoken of the clock.
    let knows_clock = app.tour.is_none();
    let small_panels =
        year_panel::heights(area.width).filter(|&rows| rows <= year_panel::HEAD + months::HEIGHT);
    let [map, jumps, bars, counts, positions, years, panel] = stack(
        area,
        [
            Part::rows(1, Must).only_if(knows_clock),
            Part::rows(1, Must),
            Part::rows(3, Must).or(area.height / 4, Medium).stretch(),
            Part::rows(1, Must),
            Part::rows(1, Must).only_if(knows_clock),
            Part::rows(1, Must),
            Part::rows(year_panel::HEAD, Must)
                .or_any(small_panels, High)
                .or_any(year_panel::heights(area.width), Low),
        ],
    );
    let theme = canvas.theme;
    let pitch = (area.width / YEARS_WANTED).clamp(4, 6);
    let (first, last) = shown_years(app.year, (area.width - GUTTER) / pitch);
    cycle_line::draw_map(canvas, map, app, (first, last));
    for (row, head) in
        [(counts, phrases::COUNT), (positions, phrases::POSITION), (years, strip::YEAR)]
    {
        canvas.line(row, head.set_style(theme.muted));
    }

    for (x, year) in (area.x + GUTTER..).step_by(pitch.into()).zip(first.through(last)) {
        // The first column of each year is the gap before its bar.
        let column = |row: Rect| Rect { x: x + 1, width: pitch - 1, ..row };
        let rest_of = |row: Rect| Rect { x: x + 1, width: area.right() - x - 1, ..row };
        let count = app.pair.count(year);
        let style = |style| if year == app.year { theme.cursor } else { style };
        draw_bar(canvas, column(bars), count);
        canvas.tile(column(counts), style(theme.count_text(count).bold()), &[count.to_string()]);
        if knows_clock {
            let position = phrases::at(app.pair.code().position(year));
            canvas.tile(column(positions), style(theme.muted), &[position]);
        }
        if let Some(jump) = app.pair.code().jump_in(year) {
            canvas.fill(Rect { x, width: 1, ..jumps.union(positions) }, '┊', theme.jump);
            let label = first_fitting(rest_of(jumps).width, [phrases::jump(jump.steps)]);
            canvas.line(rest_of(jumps), label.style(theme.jump));
        }
        let is_clear_of_cursor = year.since(app.year).abs() > 2;
        if year == app.year || year.get().is_multiple_of(5) && is_clear_of_cursor {
            let style = if year == app.year { theme.strong } else { theme.muted };
            let label = first_fitting(rest_of(years).width, [year.to_string()]);
            canvas.line(rest_of(years), label.style(style));
        }
        canvas.on_click(Rect { x, width: pitch, ..jumps.union(years) }, Action::GoTo(year));
    }
    year_panel::draw(canvas, panel, app);
}

/// So many years, with the cursor in the middle unless the years end.
fn shown_years(cursor: Year, length: u16) -> (Year, Year) {
    let length = i32::from(length);
    let last = cursor.saturating_add(-length / 2).saturating_add(length - 1);
    (last.saturating_add(1 - length), last)
}

/// A count of three fills the column.
fn draw_bar(canvas: &mut Canvas, column: Rect, count: u8) {
    let eighths = column.height * 8 * u16::from(count) / 3;
    canvas.bar(column, eighths, canvas.theme.count_bar(count));
}
