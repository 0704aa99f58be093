//! How to read the view, and every key that works in it.

use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    app::App,
    canvas::{Budget, Canvas, Cut, cells, centered, flow},
    keymap::{BINDINGS, Scope},
};

const WIDEST: u16 = 80;
/// The popup's border and padding.
const FRAME: (u16, u16) = (4, 2);

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let theme = canvas.theme;
    let works = |scope: Scope| scope.covers(app.view) || scope == Scope::Control;
    let keys: Vec<_> = BINDINGS
        .iter()
        .filter(|binding| works(binding.scope) && !binding.help.is_empty())
        .map(|binding| (binding.label, binding.help))
        .chain([("mouse", "click, scroll")])
        .map(|(label, help)| {
            Line::from(vec![format!("{label:9}").set_style(theme.accent), help.into()])
        })
        .collect();
    let (left, right) = keys.split_at(keys.len().div_ceil(2));

    let width = area.width.min(WIDEST);
    let description = flow([app.view.description()], width - FRAME.0);
    let height = cells(description.len() + left.len()) + FRAME.1;
    let gap = Budget::beyond(height, area).spend(1);
    let mut inside =
        canvas.popup(centered(area, width, height + gap), &format!("{} help", app.view.title()));
    canvas.lines(inside.take_top(cells(description.len()) + gap), description);
    canvas.lines(inside.take_left(inside.width / 2), left.to_vec());
    canvas.lines(inside, right.to_vec());
}
