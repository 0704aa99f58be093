//! The keys that matter now, a notice in their place, or the tour's title and caption.

use ratatui::{
    layout::{Margin, Rect},
    style::{Style, Styled},
    text::{Line, Span, Text},
};

use crate::tui::{
    app::{App, Step},
    canvas::{Canvas, Cut, cells, wrap},
    keymap::BINDINGS,
    theme::Theme,
    view::View,
    words::{keys, notices, tour},
};

/// The hints that always stay, as they lead to all the others or out.
const KEPT: [keys::KeyText; 4] = [keys::EXPLAIN, keys::HELP, keys::QUIT, keys::CLOSE];

pub fn height(app: &App, width: u16) -> u16 {
    1 + app.tour.map_or(0, |step| cells(caption(app, step, Style::new(), width).height()))
}

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let row = area.take_top(1);
    if let Some(step) = app.tour {
        canvas.lines(area, caption(app, step, theme.strong, area.width));
    }
    if !app.notices.is_empty() {
        // A long notice lies over the body, which so keeps its layout.
        let text = wrap(notices::text(&app.notices), theme.accent, row.width);
        let rows = cells(text.height()).min(row.bottom());
        let place = Rect { y: row.bottom() - rows, height: rows, ..row };
        canvas.tile(place, Style::new(), &[]);
        canvas.lines(place, text);
    } else if let Some(step) = app.tour {
        canvas.fill(row, '━', theme.accent);
        canvas.line(row, format!(" {} ", tour::title(step)).set_style(theme.accent_fill));
        canvas.line(row, hints(app, theme, row.width).right_aligned());
    } else {
        // Each hint brings a space on either side, which the outer ones leave in the margin.
        let row = row.outer(Margin::new(1, 0));
        canvas.line(row, hints(app, theme, row.width));
    }
}

/// The dial needs the whole height, so the clock shows the caption beside it.
fn caption(app: &App, step: Step, style: Style, width: u16) -> Text<'static> {
    let is_beside_dial = app.view == View::Clock && app.overlay.is_none();
    if is_beside_dial { Text::default() } else { wrap(tour::caption(step), style, width) }
}

fn hints(app: &App, theme: &Theme, width: u16) -> Line<'static> {
    let bindings = BINDINGS.iter().filter(|binding| binding.scope.is_in_front(app));
    let texts = bindings.map(|binding| binding.text).filter(|text| !text.hint.is_empty());
    let is_playing = app.playback.is_playing();
    let texts = texts.map(|text| if text == keys::PLAY && is_playing { keys::PAUSE } else { text });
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
