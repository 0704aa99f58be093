//! Drawing an [`App`]. Each view is a file with one `draw`, which gets the body.
//!
//! ```text
//! cal28  1 Heat map  2 Strip  ...        Friday 13 · 2026    header
//! ───────────────────────────────────────────────────────
//!
//!        the view, with the help or the prompt over it,       body
//!        or "why 17" in its place
//!
//! ←→ year  n/N jump  ? help  q quit                          footer, or the tour's caption
//! ```

mod clock;
mod codes;
mod fold;
mod footer;
mod header;
mod heatmap;
mod help;
mod prompt;
mod strip;
mod why;

use ratatui::{
    buffer::Buffer,
    layout::{Margin, Rect, Size},
    text::Line,
    widgets::{Paragraph, Widget, Wrap},
};

use super::{
    action::{Action, Way},
    app::{App, Overlay, View},
    canvas::{Canvas, Cut, Targets, centered},
    theme::{self, Theme},
};

pub const SMALLEST: Size = Size::new(60, 18);

pub fn draw(app: &App, buffer: &mut Buffer, theme: &Theme) -> Targets {
    let screen = buffer.area;
    if screen.width < SMALLEST.width || screen.height < SMALLEST.height {
        too_small(buffer);
        return Targets::default();
    }
    let mut canvas = Canvas::new(buffer, theme);
    page(&mut canvas, screen, app);
    let targets = canvas.targets;
    if theme.ascii {
        theme::to_ascii(buffer);
    }
    targets
}

fn page(canvas: &mut Canvas, screen: Rect, app: &App) {
    let mut body = screen.inner(Margin::new(1, 0));
    let header = body.take_top(2);
    header::draw(canvas, header, app);
    footer::draw(canvas, &mut body, app);
    match (&app.overlay, app.view) {
        (Some(Overlay::Why), _) => why::draw(canvas, body, app),
        (_, View::Heatmap) => heatmap::draw(canvas, body, app),
        (_, View::Strip) => strip::draw(canvas, body, app),
        (_, View::Clock) => clock::draw(canvas, body, app),
        (_, View::Fold) => fold::draw(canvas, body, app),
        (_, View::Codes) => codes::draw(canvas, body, app),
    }
    let below_tabs = Rect::new(0, body.y - 1, screen.width, body.height + 1);
    match &app.overlay {
        Some(Overlay::Help) => help::draw(canvas, below_tabs, app),
        Some(Overlay::Prompt(prompt)) => prompt::draw(canvas, below_tabs, prompt),
        Some(Overlay::Why) | None => {}
    }
    if app.tour.is_some() {
        canvas.on_click(screen, Action::Tour(Way::Forward));
    } else if app.overlay.is_some() {
        canvas.on_click(below_tabs, Action::Close);
    }
}

fn too_small(buffer: &mut Buffer) {
    let screen = buffer.area;
    let lines = [
        format!("cal28 needs {SMALLEST}."),
        format!("This is {}.", screen.as_size()),
        "q quits.".into(),
    ];
    let message =
        Paragraph::new(lines.map(Line::from).to_vec()).centered().wrap(Wrap { trim: true });
    message.render(centered(screen, screen.width, 6), buffer);
}
