//! The tabs, the selection and the year.

use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::{App, View},
    canvas::{Canvas, Cut, cells},
};

const NAME: &str = "cal28 ";

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let mut row = area.take_top(1);
    // Sized for the longest selection, so that the tabs stay put while it changes.
    let room = usize::from(row.width) - format!(" Wednesday 31 · {:4}", app.year).len();
    let selection = format!("{} {} · {}", app.pair.weekday, app.pair.day, app.year);
    canvas.line(row, Line::styled(selection, theme.strong).right_aligned());

    let tab = |number: u8, view: View, named| {
        if named { format!(" {number} {} ", view.title()) } else { format!(" {number} ") }
    };
    let width: usize = View::all().map(|view| tab(1, view, true).len()).sum();
    if NAME.len() + width <= room || width > room {
        canvas.line(row.take_left(cells(NAME.len())), NAME.set_style(theme.accent));
    }
    for (number, view) in (1..).zip(View::all()) {
        let label = tab(number, view, width <= room || view == app.view);
        let place = row.take_left(cells(label.len()));
        canvas.line(
            place,
            label.set_style(if view == app.view { theme.accent_fill } else { theme.muted }),
        );
        canvas.on_click(place, Action::Show(view));
    }

    canvas.rule(area);
    if app.year.is_proleptic() {
        let notice = " proleptic Gregorian: Julian dates of the time differ ";
        canvas.line(area, Line::styled(notice, theme.muted).right_aligned());
    }
}
