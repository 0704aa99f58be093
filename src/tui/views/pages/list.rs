//! The pages' questions, to choose from.

use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::Line,
};

use crate::tui::{
    action::Action,
    app::App,
    canvas::{
        Canvas,
        Need::{High, Low, Must},
        Part, cells, centered,
    },
    tabs::Page,
    words::pages,
};

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, selected: Page) {
    let theme = canvas.theme;
    let texts = Page::ALL.map(|page| format!(" {}  {} ", page.number(), pages::question(page)));
    let width = cells(texts.iter().map(String::len).max().unwrap_or(0));
    let is_airy = area.height >= 2 * cells(texts.len()) + 5;
    let mut parts = vec![Part::rest()];
    for (page, text) in Page::ALL.into_iter().zip(texts) {
        let style = if page == selected { theme.cursor } else { Style::new() };
        let row = Part::rows(1, Must).draws(move |canvas, row| {
            canvas.fill(row, ' ', style);
            canvas.line(row, text.set_style(style));
            canvas.on_click(row, Action::OpenPage(page));
        });
        parts.extend([row, Part::gap(Low).only_if(is_airy)]);
    }
    let advice = Line::styled(pages::TOUR_FIRST, theme.muted);
    parts.extend([Part::gap(High), Part::line(advice, High).only_if(app.has_keys), Part::rest()]);
    canvas.stack(centered(area, width, area.height), parts);
}
