//! The months that hold an answer's dates, with just those lit: as many as fit, round the cursor.

use cal28::gregorian::Date;
use ratatui::layout::Rect;

pub use crate::tui::widgets::calendar::HEIGHT;
use crate::tui::{
    app::{Answer, App, List},
    canvas::{
        Canvas, Cut,
        Need::{Low, Must},
        Part, cells, centered, window,
    },
    widgets::{
        calendar::{Calendar, WIDTH},
        figure, more_marks,
    },
    words::{answer as say, phrases},
};

/// The columns between two months, at least and at most.
const GAP: [u16; 2] = [3, 6];
/// The most months in a row. More would be hard to follow.
const ACROSS: u16 = 6;

/// Draws the months, and above them the answer's value in large figures if there is room.
pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer, list: &List) {
    let across = ((area.width + GAP[0]) / (WIDTH + GAP[0])).min(cells(list.months.len()));
    let rows: Vec<_> = list.months.chunks(across.clamp(1, ACROSS).into()).collect();
    let all = cells(rows.len()).saturating_mul(HEIGHT + 1).min(area.height);
    let value = say::figure(answer.value).map(|value| {
        Part::rows(figure::LARGE + 2, Low).draws(move |canvas, area| {
            figure::draw(canvas, area, &value, canvas.theme.strong);
        })
    });
    let grid = Part::rows(all, Must).draws(|canvas, area| {
        draw_grid(canvas, area, app, (list, answer.date_in(app.year)), &rows);
    });
    let parts =
        [Part::rest(), value.unwrap_or_default(), grid.only_if(all >= HEIGHT), Part::rest()];
    canvas.stack(area, parts);
}

fn draw_grid(
    canvas: &mut Canvas,
    area: Rect,
    app: &App,
    (list, cursor): (&List, Option<Date>),
    rows: &[&[Date]],
) {
    let (theme, across) = (canvas.theme, cells(rows.first().map_or(1, |row| row.len())));
    let own = rows.partition_point(|row| Some(row[0]) <= cursor).saturating_sub(1);
    let shown = window(rows.len(), own, area.height / HEIGHT);

    let pitch = WIDTH + ((area.width - across * WIDTH) / across).clamp(GAP[0], GAP[1]);
    let height = HEIGHT + u16::from(cells(shown.len()) * (HEIGHT + 1) <= area.height + 1);
    let mut grid = centered(area, pitch * (across - 1) + WIDTH, height * cells(shown.len()));
    more_marks(canvas, Rect { x: grid.x.max(2) - 1, ..grid }, &shown, rows.len());
    let style = |date: Date| match list.dates.binary_search(&date) {
        Ok(_) if Some(date) == cursor && list.dates.len() > 1 => {
            Some(theme.stressed(theme.lit_fill).underlined())
        }
        Ok(_) => Some(theme.lit_fill),
        Err(_) => {
            list.ends.filter(|&(from, to)| from < date && date < to).map(|_| theme.plain_fill)
        }
    };
    for months in &rows[shown] {
        let mut band = grid.take_top(height);
        for &first in *months {
            let dates = Date::all_of(first.year(), first.month());
            let styled = dates.filter_map(|date| Some((date, style(date)?))).collect();
            Calendar {
                title: &phrases::month(first),
                first,
                week_start: app.week_start,
                lit: styled,
            }
            .draw(canvas, band.take_left(pitch).take_left(WIDTH));
        }
    }
}
