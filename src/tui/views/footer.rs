//! The keys that matter now, under any notice.

use ratatui::{
    layout::{Margin, Rect},
    style::Styled,
    text::{Line, Span},
};

use crate::tui::{
    app::{App, Notice},
    canvas::{Canvas, cells, wrap},
    keymap::{BINDINGS, Mode},
    theme::Theme,
    words::{keys, notices},
};

/// The hints that always stay, as they lead to all the others or out.
const KEPT: [keys::KeyText; 7] = [
    keys::EXPLAIN,
    keys::HELP,
    keys::QUIT,
    keys::CLOSE,
    keys::LEAVE,
    keys::BACK_TO_TOUR,
    keys::RESUME_TOUR,
];

pub fn draw(canvas: &mut Canvas, row: Rect, app: &App) {
    let theme = canvas.theme;
    // Each hint has a space on either side, and the outermost spaces may lie in the margin.
    let whole_row = row.outer(Margin::new(1, 0));
    canvas.line(whole_row, hints(app, theme, whole_row.width));

    // A dial that has changed its strokes needs no notice, which would only cover it.
    let is_seen = canvas.has_dial && matches!(app.notices[..], [Notice::Strokes(_)]);
    // A notice covers the body's last rows, so that nothing shifts. An answer draws its own.
    if is_seen || Mode::of(app) == Some(Mode::Answer) {
        return;
    }
    let notice = wrap(notices::text(&app.notices), theme.accent_fill, row.width);
    let height = cells(notice.height()).min(row.y);
    let band = Rect { y: row.y - height, height, ..row };
    canvas.fill(band.outer(Margin::new(1, 0)), ' ', theme.accent_fill);
    canvas.lines(band, notice);
}

fn hints(app: &App, theme: &Theme, width: u16) -> Line<'static> {
    let bindings = BINDINGS.iter().filter(|binding| binding.scope.is_in_front(app));
    let texts = bindings.map(|binding| binding.text).filter(|text| !text.hint.is_empty());
    let is_playing = app.playback.is_playing();
    let texts = texts.map(|text| if text == keys::PLAY && is_playing { keys::PAUSE } else { text });
    // Where `t` leads back to the tour, its usual hint would say so a second time.
    let texts = texts.filter(|&text| text != keys::TOUR || !app.has_wandered_from_tour());
    let (kept, others): (Vec<_>, Vec<_>) = texts.partition(|text| KEPT.contains(text));

    let spans = |text: keys::KeyText| {
        [
            format!(" {}", text.keys(theme.ascii)).set_style(theme.accent),
            format!(" {} ", text.hint).set_style(theme.muted),
        ]
    };
    let width_of = |text| spans(text).iter().map(Span::width).sum::<usize>();
    let mut used: usize = kept.iter().copied().map(width_of).sum();
    let fitting = others.into_iter().take_while(|&text| {
        used += width_of(text);
        used <= width.into()
    });
    fitting.chain(kept).flat_map(spans).collect()
}
