//! Drawing an [`App`]. Each view's `draw` gets the body, and stacks its parts in it.
//!
//! ```text
//! 1 Heat map  2 Strip  3 Clock  ...      Friday 13 · 2026    header
//! ───────────────────────────────────────────────────────
//!
//!        the view, perhaps with the prompt over it,           body
//!        or an explanation or the help in its place
//!
//! ←→ year  n/N jump  ? help  q quit                          footer, with any notice
//! ```

mod answer;
mod clock;
mod codes;
mod fold;
mod footer;
mod header;
mod heatmap;
mod help;
mod pages;
mod prompt;
mod strip;
mod tour;
mod years;

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect},
    text::Line,
    widgets::{Paragraph, Widget, Wrap},
};

use super::{
    action::Action,
    app::{App, Overlay},
    canvas::{Canvas, Cut, Need::Must, Part, SMALLEST, Targets, centered},
    tabs::View,
    theme::Theme,
    words::frame,
};

pub fn draw(app: &App, buffer: &mut Buffer, theme: &Theme) -> Targets {
    let screen = buffer.area;
    if screen.width < SMALLEST.width || screen.height < SMALLEST.height {
        too_small(buffer, app);
        return Targets::default();
    }
    let mut canvas = Canvas::new(buffer, theme, app.strokes);
    draw_screen(&mut canvas, screen.inner(Margin::new(1, 0)), app);
    let targets = canvas.targets;
    theme.fit_glyphs(buffer);
    targets
}

fn draw_screen(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let footer = area.take_bottom(footer::height(app, area.width));
    draw_body(canvas, area, app);
    if app.has_keys {
        footer::draw(canvas, footer, app);
    }
}

fn draw_body(canvas: &mut Canvas, area: Rect, app: &App) {
    match &app.overlay {
        None => draw_underneath(canvas, area, app),
        Some(Overlay::Tour(open)) => tour::draw(canvas, area, app, open),
        Some(Overlay::Page(open)) => {
            under_header(canvas, area, app, |canvas, body| {
                pages::draw(canvas, body, app, open.page);
            });
        }
        Some(Overlay::DialPage(_)) => {
            under_header(canvas, area, app, |canvas, body| {
                pages::own_dial::draw(canvas, body, app);
            });
        }
        Some(Overlay::PageList(page)) => {
            under_header(canvas, area, app, |canvas, body| {
                pages::list::draw(canvas, body, app, *page);
            });
        }
        Some(Overlay::Help(_)) => {
            under_header(canvas, area, app, |canvas, body| help::draw(canvas, body, app));
        }
        Some(Overlay::Prompt(prompt)) => {
            let mut covered = app.clone();
            covered.close_overlay();
            draw_body(canvas, area, &covered);
            canvas.on_click(area, Action::Close);
            prompt::draw(canvas, area.outer(Margin::new(1, 0)), prompt);
        }
    }
}

fn draw_underneath(canvas: &mut Canvas, area: Rect, app: &App) {
    match &app.answer {
        Some(open) => answer::draw(canvas, area, app, open),
        None => under_header(canvas, area, app, |canvas, body| draw_view(canvas, body, app)),
    }
}

fn under_header(canvas: &mut Canvas, area: Rect, app: &App, body: impl FnOnce(&mut Canvas, Rect)) {
    canvas.stack(area, [Part::rows(2, Must).shows(header::draw, app), Part::rest().draws(body)]);
}

fn draw_view(canvas: &mut Canvas, body: Rect, app: &App) {
    match app.view {
        View::Heatmap => heatmap::draw(canvas, body, app),
        View::Strip => strip::draw(canvas, body, app),
        View::Clock => clock::draw(canvas, body, app),
        View::Fold => fold::draw(canvas, body, app),
        View::Codes => codes::draw(canvas, body, app),
        View::Years => years::draw(canvas, body, app),
    }
}

fn too_small(buffer: &mut Buffer, app: &App) {
    let screen = buffer.area;
    let is_typing = matches!(app.overlay, Some(Overlay::Prompt(_)));
    let lines = frame::too_small(SMALLEST, screen.as_size(), is_typing).map(Line::from);
    let message = Paragraph::new(lines.to_vec()).centered().wrap(Wrap { trim: true });
    message.render(centered(screen, screen.width, 6), buffer);
}
