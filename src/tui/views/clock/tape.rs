//! The last years' readings of the clock over the calendar's counts, with an x where they part.

use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Cut},
};

pub const HEIGHT: u16 = 2;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    if area.is_empty() {
        return;
    }
    let theme = canvas.theme;
    canvas.lines(
        area.take_left(9),
        ["clock", "calendar"].map(|label| Line::styled(label, theme.muted)),
    );
    let (clock, underway) = (app.pair.clock(), app.walk().filter(|walk| !walk.has_landed()));
    for year in app.year.saturating_add(1 - i32::from(area.width / 2)).through(app.year) {
        let read = match underway {
            // Until the hand lands, this year shows what a plain tick would have read.
            Some(walk) if year == app.year => clock.value(walk.after(1)),
            _ => app.code().read(clock, year),
        };
        let count = app.pair.count(year);
        let style = if year == app.year { theme.cursor } else { theme.count_text(count) };
        let reading = if read == count {
            read.to_string().set_style(style)
        } else {
            format!("{read}x").set_style(theme.wrong_fill)
        };
        let column = area.take_left(2);
        canvas.lines(column, [reading, count.to_string().set_style(style)].map(Line::from));
        canvas.on_click(column, Action::GoTo(year));
    }
}
