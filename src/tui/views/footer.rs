//! The keys that matter now. A notice takes its room from them, so that it covers nothing.

use ratatui::{
    layout::{Margin, Rect},
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{
    app::{App, Notice},
    canvas::{Canvas, Cut, cells, wrap},
    keymap::BINDINGS,
    theme::Theme,
    words::{keys, notices},
};

/// The hints that are dropped last, as they lead to all the others or out.
const KEPT: [keys::KeyText; 7] = [
    keys::EXPLAIN,
    keys::HELP,
    keys::QUIT,
    keys::CLOSE,
    keys::LEAVE,
    keys::BACK_TO_TOUR,
    keys::RESUME_TOUR,
];

/// One row, unless a notice needs more.
pub fn height(app: &App, width: u16) -> u16 {
    let notice = app.has_keys.then(|| wrap(notices::text(&app.notices), Style::new(), width));
    cells(notice.map_or(0, |it| it.height())).max(1)
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let theme = canvas.theme;
    // Each hint has a space on either side, and the outermost spaces may lie in the margin.
    let mut rest = area.outer(Margin::new(1, 0));
    // A dial that has changed its strokes speaks for itself.
    let is_seen = canvas.has_dial && matches!(app.notices[..], [Notice::Strokes(_)]);
    let notice = wrap(notices::text(&app.notices), theme.accent_fill, area.width);
    if notice.height() > 0 && !is_seen {
        canvas.fill(rest.take_left(cells(notice.width()) + 2), ' ', theme.accent_fill);
        canvas.lines(area, notice);
    }
    canvas.line(rest, hints(app, theme, rest.width));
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
    let mut used = 0;
    let mut fits = |&text: &keys::KeyText| {
        used += width_of(text);
        used <= width.into()
    };
    let kept: Vec<_> = kept.into_iter().take_while(&mut fits).collect();
    others.into_iter().take_while(fits).chain(kept).flat_map(spans).collect()
}
