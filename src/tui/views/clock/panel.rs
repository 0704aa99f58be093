//! The text beside the dial. Its parts keep their places while the clock plays.

use ratatui::{
    layout::Rect,
    style::{Style, Styled},
    text::{Line, Span},
};

use super::{pieces, tape};
use crate::tui::{
    app::App,
    canvas::{Budget, Canvas, Cut, cells, first_fitting, flow},
    narration::narrate,
    theme::Theme,
    widgets::{code, cycle_line, months},
};

/// The narration gets room for this many characters before the pieces get any.
const NARRATION: u16 = 190;

pub fn draw(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    draw_status(canvas, area.take_top(1), app);
    let code = flow(tokens(app, theme), area.width);
    canvas.lines(area.take_top(cells(code.len())), code);

    let narration = NARRATION.div_ceil(area.width).max(4);
    let mut budget = Budget::beyond(narration, area);
    let tape = budget.spend(tape::HEIGHT);
    let above = budget.spend(1);
    let pieces = pieces::height(app, area.width).map_or(0, |rows| budget.spend(rows + 1));
    let below = budget.spend(1);
    // The narration can use three more rows, for its last sentence and the keys.
    budget.spend(budget.left().min(3));
    let map = budget.spend(2);
    let months = months::height(area.width, budget.left().saturating_sub(2));
    let months = if months > 0 { budget.spend(months + 2) } else { 0 };
    let description = flow([app.view.description().set_style(theme.muted)], area.width);
    let described = budget.spend(cells(description.len()) + 1);
    let air = budget.left() / 5;

    area.take_top(above + air);
    if pieces > 0 {
        pieces::draw(canvas, area.take_top(pieces + air), app);
    }
    if map > 0 {
        let row = area.take_top(map + air).take_top(1);
        cycle_line::draw_map(canvas, row, app, (app.year, app.year));
    }
    if described > 0 {
        canvas.lines(area.take_bottom(described), description);
    }
    months::draw(canvas, area.take_bottom(months + 2 * air), app);
    tape::draw(canvas, area.take_bottom(tape), app);
    area.take_bottom(below);
    draw_narration(canvas, area, app);
}

fn draw_status(canvas: &mut Canvas, mut row: Rect, app: &App) {
    let (pair, theme) = (app.pair, canvas.theme);
    let pace = match app.playback.years_per_second() {
        _ if !app.playback.is_playing() => "paused".into(),
        1 => "1 year/s".into(),
        years => format!("{years} years/s"),
    };
    canvas.line(
        row.take_right(cells(pace.len()) + 1),
        Line::styled(pace, theme.muted).right_aligned(),
    );
    let name = if app.printed.is_some() {
        let style = if app.code() == pair.code() { theme.accent_fill } else { theme.wrong_fill };
        first_fitting(row.width, [" THE CODE AS PRINTED ", " AS PRINTED "]).style(style)
    } else {
        let (notation, clock) = (pair.notation(), pair.clock());
        let wordings = [
            format!("{pair}, {notation}, on clock {clock}"),
            format!("{notation} on clock {clock}"),
            format!("{notation}, {clock}"),
        ];
        first_fitting(row.width, wordings).style(theme.muted)
    };
    canvas.line(row, name);
}

/// The steps are lit during their jump, and the length while the hand ticks through it.
fn tokens(app: &App, theme: &Theme) -> Vec<Span<'static>> {
    code::tokens(app.code(), app.year, |piece| match piece.contains(app.year) {
        true if app.walk().is_some() => [theme.jump_fill, Style::new()],
        true => [theme.muted, theme.accent_fill],
        false if piece.first < app.year => [theme.muted; 2],
        false => [Style::new(); 2],
    })
}

/// Whole sentences, as many as fit.
fn draw_narration(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let sentences = narrate(app);
    let Some((headline, sentences)) = sentences.split_first() else { return };
    let style = if app.misreads() { theme.wrong } else { theme.strong };
    let headline = flow([headline.as_str().set_style(style)], area.width);
    canvas.lines(area.take_top(cells(headline.len())), headline);

    let mut paragraphs =
        (0..=sentences.len()).rev().map(|count| flow([sentences[..count].join(" ")], area.width));
    let paragraph = paragraphs.find(|lines| lines.len() <= area.height.into()).unwrap_or_default();
    canvas.lines(area.take_top(cells(paragraph.len())), paragraph);

    let keys =
        flow(["Space plays; n\u{a0}shows\u{a0}a\u{a0}jump.".set_style(theme.accent)], area.width);
    if !app.playback.is_playing()
        && app.tour.is_none()
        && app.walk().is_none()
        && keys.len() <= area.height.into()
    {
        area.take_top(u16::from(keys.len() < area.height.into()));
        canvas.lines(area, keys);
    }
}
