//! The counts that the hand has shown, over the calendar's, with a mark where they part.

use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut, first_fitting},
    words::clock,
};

pub const HEIGHT: u16 = 3;
/// As wide as "calendar".
const HEADS: u16 = 8;
/// A count, the mark of a wrong one, and a space that keeps the mark from the count before.
const COLUMN: u16 = 3;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let heading = first_fitting(area.width, clock::tape(app.year));
    canvas.line(area.take_top(1), heading.style(theme.muted));
    canvas.lines(area.take_left(HEADS), clock::TAPE.map(|head| Line::styled(head, theme.muted)));
    let (clock, underway) = (app.pair.clock(), app.walk().filter(|walk| !walk.has_landed()));
    for year in app.year.saturating_add(1 - i32::from(area.width / COLUMN)).through(app.year) {
        let read = match underway {
            // Until the hand lands, this year shows what it would have with no jump.
            Some(walk) if year == app.year => clock.value(walk.after(1)),
            _ => app.code().read(clock, year),
        };
        let count = app.pair.count(year);
        let style = if year == app.year { theme.cursor } else { theme.count_text(count) };
        let reading = if read == count {
            format!(" {read}").set_style(style)
        } else {
            format!("!{read}").set_style(theme.wrong_fill)
        };
        let column = area.take_left(COLUMN);
        let rows = [reading, format!(" {count}").set_style(style)];
        canvas.lines(column, rows.map(|it| Line::from(it).right_aligned()));
        canvas.on_click(column, Action::GoTo(year));
    }
}
