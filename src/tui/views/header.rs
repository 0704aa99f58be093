//! The tabs of the views or of the explanations, the selection and the year.

use ratatui::{layout::Rect, style::Styled, text::Line};

use crate::tui::{
    action::Action,
    app::{App, Overlay},
    canvas::{Canvas, Cut, cells},
    tabs::{Page, View},
    words::{frame, help, pages},
};

struct Tab {
    title: String,
    is_open: bool,
    action: Action,
}

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let mut row = area.take_top(1);
    let selection = frame::selection(app.pair, app.year);
    // An answer has a date of its own, which the selection would contradict.
    if app.answer.is_none() || app.page().is_some() {
        canvas.line(row, Line::styled(selection, theme.strong).right_aligned());
    }
    // Sized for the longest selection, so that the tabs stay put while it changes.
    row.take_right(cells(format!("Wednesday 31 - {:4}", app.year).len()));
    if app.has_keys {
        draw_tabs(canvas, row, tabs(app));
    } else if let Some(open) = tabs(app).into_iter().find(|tab| tab.is_open) {
        canvas.line(row, open.title.set_style(theme.accent));
    }

    canvas.rule(area);
    let remark = match app.overlay {
        Some(Overlay::Page(ref open)) => Some(pages::number(open.page)),
        Some(Overlay::DialPage(_)) => Some(pages::own_dial::TITLE.into()),
        Some(Overlay::PageList(_)) => Some(pages::LIST.into()),
        Some(Overlay::Help(_)) => Some(help::title(app)),
        _ => app.year.is_proleptic().then(|| frame::BEFORE_1583.into()),
    };
    if let Some(remark) = remark {
        canvas.line(area, Line::styled(format!(" {remark} "), theme.muted).right_aligned());
    }
}

fn tabs(app: &App) -> Vec<Tab> {
    if let Some(open) = app.page() {
        let tab = |page| Tab {
            title: pages::title(page),
            is_open: page == open,
            action: Action::OpenPage(page),
        };
        return Page::ALL.map(tab).into();
    }
    let is_listing = matches!(app.overlay, Some(Overlay::PageList(_)));
    let tab = |view| Tab {
        title: frame::title(view).into(),
        is_open: view == app.view && app.answer.is_none() && !is_listing,
        action: Action::Show(view),
    };
    View::all().map(tab).collect()
}

/// Draws the tabs. A narrow screen drops the program's name, then the titles of the closed tabs,
/// and last their numbers.
fn draw_tabs(canvas: &mut Canvas, mut row: Rect, tabs: Vec<Tab>) {
    let theme = canvas.theme;
    let name = format!("{} ", frame::NAME);
    let titled = cells(tabs.iter().map(|tab| format!(" 1 {} ", tab.title).len()).sum::<usize>());
    let has_titles = titled <= row.width;
    let longest = cells(tabs.iter().map(|tab| tab.title.len() + 1).max().unwrap_or(0));
    let has_numbers = cells(" 1 ".len() * tabs.len()) + longest <= row.width;
    if titled + cells(name.len()) <= row.width {
        canvas.line(row.take_left(cells(name.len())), name.set_style(theme.accent));
    }
    for (number, Tab { title, is_open, action }) in (1..).zip(tabs) {
        let label = match (is_open || has_titles, has_numbers) {
            (true, _) => format!(" {number} {title} "),
            (false, true) => format!(" {number} "),
            (false, false) => continue,
        };
        let place = row.take_left(cells(label.len()));
        canvas.line(place, label.set_style(if is_open { theme.accent_fill } else { theme.muted }));
        canvas.on_click(place, action);
    }
}
