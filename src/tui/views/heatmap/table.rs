//! The heat map's rows of days and columns of weekdays.

use cal28::gregorian::{Clock, Day, Pair};
use ratatui::{layout::Rect, style::Styled, text::Line};

use super::cell;
use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, cells, centered, first_fitting, window},
    widgets::more_marks,
    words::heatmap,
};

/// As wide as " 7 14 21 28 ".
const LABEL: u16 = 12;
/// As wide as " own clock".
const MARGIN: u16 = 10;
/// The margin is left out below this width.
const ROOMY: u16 = LABEL + 7 * 7 + MARGIN;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let theme = canvas.theme;
    let margin = if area.width < ROOMY { 0 } else { MARGIN };
    let width = (area.width - LABEL - margin) / 7;
    let days = app.heatmap_rows();
    let height = ((area.height - 1) / cells(days.len())).max(1);
    let selected = days.iter().position(|&day| day == app.heatmap_row()).unwrap_or(0);
    let shown = window(days.len(), selected, (area.height - 1) / height);
    let mut area = centered(area, LABEL + 7 * width + margin, 1 + height * cells(shown.len()));
    let in_margin = |canvas: &mut Canvas, room: Rect, text: String| {
        canvas.line(room, first_fitting(room.width, [text]).style(theme.muted).right_aligned());
    };

    let mut head = area.take_top(1);
    in_margin(canvas, head.take_left(LABEL), format!("{} ", heatmap::DAY));
    for weekday in app.week_start.week() {
        let name = if width > 10 { weekday.to_string() } else { format!("{weekday:.3}") };
        let style = if weekday == app.pair.weekday { theme.accent } else { theme.muted };
        canvas.line(head.take_left(width), Line::styled(name, style).centered());
    }
    if !app.toggles.table_2 {
        in_margin(canvas, head, heatmap::TOTAL.into());
    }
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
        if !app.toggles.table_2 {
            in_margin(canvas, middle(row), cell::row_total(day).to_string());
        } else if (Pair { day, ..app.pair }).clock() != Clock::S1 {
            in_margin(canvas, middle(row), heatmap::OWN_CLOCK.into());
        }
    }
}

/// The days of the month that share a row.
fn draw_days(canvas: &mut Canvas, mut area: Rect, app: &App, row: Day) {
    let theme = canvas.theme;
    let days: Vec<Day> = if app.toggles.all_days { vec![row] } else { row.row().collect() };
    for day in days.into_iter().rev() {
        let place = area.take_right(3);
        let style = if day == app.pair.day { theme.accent.underlined() } else { theme.muted };
        let label = Line::from(day.to_string().set_style(style));
        canvas.line(Rect { width: 2, ..place }, label.right_aligned());
        canvas.on_click(place, Action::Select(Pair { day, ..app.pair }));
    }
}
