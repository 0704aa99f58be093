//! Every key that works in the view, how to read it, and which paper is meant.

use ratatui::{
    layout::{Alignment, Rect},
    style::Styled,
};

use crate::tui::{
    action::Action,
    app::App,
    canvas::Canvas,
    keymap::{BINDINGS, Scope},
    tabs::View,
    theme::Theme,
    widgets::{
        sheet::Sheet,
        table::{Cell, Table},
    },
    words::help,
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let theme = canvas.theme;
    let mut sheet = Sheet::new(area, app);
    sheet.table(keys(app, theme));
    sheet.text(match (&app.answer, app.view) {
        (Some(_), _) if app.own_clock().is_some() => [help::OWN_CLOCK, help::STROKES].join(" "),
        (Some(_), _) => help::MONTHS.into(),
        (None, View::Clock) => [help::description(View::Clock), help::STROKES].join(" "),
        (None, view) => help::description(view).into(),
    });
    sheet.paragraph(help::PAPER, theme.muted);
    canvas.on_click(area, Action::Close);
    sheet.draw(canvas);
}

/// The keys that work under the help, in two columns.
fn keys(app: &App, theme: &Theme) -> Table {
    let works = |scope: Scope| scope.is_underneath(app) || matches!(scope, Scope::Control);
    let keys: Vec<_> = BINDINGS
        .iter()
        .filter(|binding| works(binding.scope) && !binding.text.help.is_empty())
        .map(|binding| (binding.text.keys(theme.ascii), binding.text.help))
        .chain([(help::MOUSE.0.into(), help::MOUSE.1)])
        .collect();
    let (left, right) = keys.split_at(keys.len().div_ceil(2));
    let mut table = Table::new(Alignment::Left);
    for (index, (keys, help)) in left.iter().cloned().enumerate() {
        let (other_keys, other_help) = right.get(index).cloned().unwrap_or_default();
        let others = [help.into(), other_keys.set_style(theme.accent), other_help.into()];
        table.row(keys.set_style(theme.accent), others.map(Cell::from));
    }
    table
}
