//! Table 1 as a heat map, over the details of the selected cell.

mod cell;
mod details;

use cal28::gregorian::{Day, Pair, Year};
use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Budget, Canvas, Cut, cells, centered, first_fitting, window},
    widgets::more_marks,
};

/// As wide as " 7 14 21 28 ".
const LABEL: u16 = 12;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    // The weekdays, the table's rows and the legend.
    let rows = cells(Day::representatives().count());
    let mut budget = Budget::beyond(rows + 2, area);
    let mut details = budget.spend(2);
    let title = budget.spend(1);
    details += budget.spend(3);
    let [above, below, last] = [1; 3].map(|gap| budget.spend(gap));
    let taller = budget.spend(rows);
    details += budget.spend(details::CHART);
    let table = rows + taller + budget.spend(rows) + budget.spend(rows);

    draw_title(canvas, area.take_top(title + above), app);
    // All 31 days take any row that is left.
    let table = if app.toggles.all_days { area.height - details - below - 2 } else { table };
    draw_table(canvas, area.take_top(table + 1), app);
    area.take_top(below);
    let legend = area.take_top(1);
    canvas.line(legend, cell::legend(app, canvas.theme, legend.width).centered());
    if area.height > details {
        area.take_bottom(last);
    }
    details::draw(canvas, area, app);
}

fn draw_title(canvas: &mut Canvas, area: Rect, app: &App) {
    let (table, wordings) = if app.toggles.table_2 {
        (
            "Table 2",
            [
                "The weekday D on which the 1st has the same counts, year for year".into(),
                "The weekday D with the same counts on the 1st".into(),
            ],
        )
    } else {
        (
            "Table 1",
            [
                format!(
                    "How often each day of the month falls on each weekday in {} years",
                    Year::CYCLE
                ),
                format!("How often a day falls on a weekday in {} years", Year::CYCLE),
            ],
        )
    };
    canvas.line(area, first_fitting(area.width - 9, wordings).style(canvas.theme.strong));
    canvas.line(area, Line::styled(table, canvas.theme.muted).right_aligned());
}

fn draw_table(canvas: &mut Canvas, area: Rect, app: &App) {
    let theme = canvas.theme;
    let margin = if area.width < 70 { 2 } else { 8 };
    let width = (area.width - LABEL - margin) / 7;
    let days = app.heatmap_rows();
    let height = ((area.height - 1) / cells(days.len())).max(1);
    let selected = days.iter().position(|&day| day == app.heatmap_row()).unwrap_or(0);
    let shown = window(days.len(), selected, (area.height - 1) / height);
    let mut area = centered(area, LABEL + 7 * width + margin, 1 + height * cells(shown.len()));

    let mut head = area.take_top(1);
    canvas.line(head.take_left(LABEL), Line::styled("day ", theme.muted).right_aligned());
    for weekday in app.week_start.week() {
        let name = if width > 10 { weekday.to_string() } else { format!("{weekday:.3}") };
        let style = if weekday == app.pair.weekday { theme.accent } else { theme.muted };
        canvas.line(head.take_left(width), Line::styled(name, style).centered());
    }
    let beside = |text: String, room: Rect| {
        first_fitting(room.width, [text]).style(theme.muted).right_aligned()
    };
    canvas.line(head, beside("total".into(), head));
    more_marks(canvas, area, &shown, days.len());

    for &day in &days[shown] {
        let mut row = area.take_top(height);
        let middle = |area: Rect| centered(area, area.width, 1);
        draw_days(canvas, middle(row.take_left(LABEL)), app, day);
        for weekday in app.week_start.week() {
            let (place, pair) = (row.take_left(width), Pair::new(app.heatmap_day(day), weekday));
            cell::draw(canvas, place, app, pair);
            canvas.on_click(place, Action::Select(pair));
        }
        canvas.line(middle(row), beside(cell::row_total(day).to_string(), row));
    }
}

/// The days of the month that share a row.
fn draw_days(canvas: &mut Canvas, mut area: Rect, app: &App, row: Day) {
    let days: Vec<Day> = if app.toggles.all_days { vec![row] } else { row.row().collect() };
    for day in days.into_iter().rev() {
        let place = area.take_right(3);
        let style =
            if day == app.pair.day { canvas.theme.accent.underlined() } else { canvas.theme.muted };
        canvas.line(
            Rect { width: 2, ..place },
            Line::from(day.to_string().set_style(style)).right_aligned(),
        );
        canvas.on_click(place, Action::Select(Pair { day, ..app.pair }));
    }
}
