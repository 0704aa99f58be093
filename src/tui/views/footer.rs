//! The keys that matter now, a notice in their place, or the tour's caption.

use ratatui::{
    layout::Rect,
    style::Styled,
    text::{Line, Span},
};

use crate::tui::{
    app::{App, tour},
    canvas::{Canvas, Cut, cells, flow},
    keymap::{BINDINGS, Mode, Scope},
    theme::Theme,
};

/// Help and quit, the last hints, always stay.
const KEPT: usize = 2;

/// Takes the rows it needs off the bottom of `body`.
pub fn draw(canvas: &mut Canvas, body: &mut Rect, app: &App) {
    let theme = canvas.theme;
    if let Some((index, step)) = app.tour.and_then(|index| Some((index, tour::STEPS.get(index)?))) {
        let caption = flow([step.caption().set_style(theme.strong)], body.width);
        canvas.lines(body.take_bottom(cells(caption.len())), caption);
        let rule = body.take_bottom(1);
        canvas.fill(rule, '━', theme.accent);
        let title = format!(" {}/{} {} ", index + 1, tour::STEPS.len(), step.title);
        canvas.line(rule, title.set_style(theme.accent_fill));
        canvas.line(rule, hints(app, theme, rule.width).right_aligned());
    } else if let Some(notice) = &app.notice {
        canvas.line(body.take_bottom(1), Line::styled(notice, theme.accent));
    } else {
        let row = body.take_bottom(1);
        // Each hint brings the space before it, which the first leaves in the margin.
        canvas.line(
            Rect { x: row.x - 1, width: row.width + 2, ..row },
            hints(app, theme, row.width + 2),
        );
    }
}

fn hints(app: &App, theme: &Theme, width: u16) -> Line<'static> {
    let mode = Mode::of(app);
    let in_scope =
        |scope: Scope| mode.map_or(scope.covers(app.view), |mode| scope == Scope::Only(mode));
    let bindings =
        BINDINGS.iter().filter(|binding| in_scope(binding.scope) && !binding.hint.is_empty());
    let mut hints: Vec<[Span; 2]> = bindings
        .map(|binding| {
            let hint = if binding.hint == "play" && app.playback.is_playing() {
                "pause"
            } else {
                binding.hint
            };
            [
                format!(" {}", binding.label).set_style(theme.accent),
                format!(" {hint} ").set_style(theme.muted),
            ]
        })
        .collect();
    while hints.len() > KEPT
        && hints.iter().flatten().map(Span::width).sum::<usize>() > width.into()
    {
        hints.remove(hints.len() - KEPT - 1);
    }
    hints.into_iter().flatten().collect()
}
