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
        Part, cells, first_fitting, stack, window, wrap,
    },
    widgets::more_marks,
    words::codes,
};
use entry::Entry;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let (pair, theme) = (app.pair, canvas.theme);
    let rows_of = |clock| cells(Entry::of_clock(clock).count());
    let one_clock = rows_of(pair.clock());
    let all_clocks = Clock::ALL.map(|clock| rows_of(clock) + 2).iter().sum::<u16>() - 1;
    let reading_rows = reading::height(pair);
    let reading_need = if app.tour.is_some() { Medium } else { Must };
    let expansion = wrap(codes::expansion(pair, app.year), theme.muted, area.width);
    let [title, _, tabs, _, list, _, reading, _, expansion_rows] = stack(
        area,
        [
            Part::rows(1, High),
            Part::gap(Spare),
            Part::rows(1, Must),
            Part::gap(Medium),
            Part::rows(5, Must)
                .or_any(5..=one_clock, High)
                .or_any([2 * one_clock - 1, all_clocks], Spare),
            Part::gap(Medium),
            Part::rows(reading_rows, reading_need).or(2 * reading_rows - 2, Spare),
            Part::gap(Spare),
            Part::text(&expansion, Low).only_if(app.tour.is_none()),
        ],
    );
    canvas.line(title, first_fitting(area.width, codes::TITLE).style(theme.strong));
    draw_tabs(canvas, tabs, app);
    if area.width >= entry::WITH_CYCLE_LINE {
        canvas.line(tabs, Line::styled(codes::CYCLE_LINE, theme.muted).right_aligned());
    }
    if list.height == all_clocks {
        draw_all_clocks(canvas, list, app);
    } else {
        draw_clock(canvas, list, app, pair.clock());
    }
    reading::draw(canvas, reading, app);
    canvas.text(expansion_rows, expansion);
}

fn draw_tabs(canvas: &mut Canvas, mut row: Rect, app: &App) {
    let theme = canvas.theme;
    let misprints = |clock| cells(Entry::of_clock(clock).filter(|it| it.is_misprint()).count());
    let wordings = Clock::ALL.map(|clock| codes::tab(clock, misprints(clock)));
    let has_room =
        wordings.iter().map(|[full, _]| full.len() + 3).sum::<usize>() <= row.width.into();
    for (clock, [full, short]) in Clock::ALL.into_iter().zip(wordings) {
        let label = format!(" {} ", if has_room { full } else { short });
        let place = row.take_left(cells(label.len()) + 1);
        let style = if clock == app.pair.clock() { theme.accent_fill } else { theme.muted };
        canvas.line(place, label.set_style(style));
        let basic = Pair::new(clock.day(), app.pair.basic().weekday);
        canvas.on_click(place, Action::Select(app.listed_as(basic)));
    }
}

fn draw_all_clocks(canvas: &mut Canvas, mut area: Rect, app: &App) {
    for clock in Clock::ALL {
        canvas.line(area.take_top(1), codes::group(clock).set_style(canvas.theme.strong));
        draw_clock(canvas, area.take_top(cells(Entry::of_clock(clock).count())), app, clock);
        area.take_top(1);
    }
}

fn draw_clock(canvas: &mut Canvas, area: Rect, app: &App, clock: Clock) {
    let entries: Vec<_> = Entry::of_clock(clock).collect();
    let cursor = entries.iter().rposition(|entry| entry.pair == app.pair.basic());
    let shown = window(entries.len(), cursor.unwrap_or(0), area.height);
    more_marks(canvas, area, &shown, entries.len());
    let pitch = if usize::from(area.height) > entries.len() { 2 } else { 1 };
    for (row, entry) in area.rows().step_by(pitch).zip(&entries[shown]) {
        entry.draw(canvas, row, app);
    }
}
