//! The text beside the dial. Its parts keep their places while the clock plays.

use ratatui::{
    layout::Rect,
    style::Style,
    text::{Line, Text},
};

use super::{tape, way};
use crate::tui::{
    app::App,
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, first_fitting, flow, wrap,
    },
    theme::Theme,
    widgets::{code, cycle_line, months},
    words::clock,
};

/// The characters that the narration needs at least and at most, and the sentence on the kind.
const NARRATION: [u16; 2] = [150, 270];
const KIND: u16 = 150;
/// A lower panel says only what happens now, and when the next jump comes.
const ROOMY: u16 = 28;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let (theme, width) = (canvas.theme, area.width);
    let rows_for = |characters: u16| characters.div_ceil(width) + 1;
    let [least, most] = NARRATION.map(rows_for);
    let (is_roomy, as_printed) = (area.height >= ROOMY, app.printed.is_some());
    let kind = wrap(clock::kind(app), Style::new(), width);
    let parts = [
        Part::rows(1, Must).shows(draw_status, app),
        Part::gap(Low),
        Part::rows(least, Must).or_any(least..most, Medium).shows(draw_narration, app),
        Part::text(kind, High)
            .or(KIND.div_ceil(width), Medium)
            .only_if(!as_printed && (is_roomy || app.toggles.kinds)),
        Part::text(code(app, theme, width), High).only_if(as_printed),
        Part::gap(Low).only_if(as_printed || is_roomy),
        Part::rows(tape::HEIGHT, High).shows(tape::draw, app).only_if(as_printed || is_roomy),
        Part::gap(Low).only_if(is_roomy),
        way::part(app).only_if(is_roomy && width >= way::WIDTH),
        Part::gap(Spare).stretch(),
        months::part(app, width, Spare).only_if(is_roomy),
        Part::gap(Spare).stretch().only_if(is_roomy),
        Part::text(wrap(clock::next_jump(app), theme.accent, width), High).only_if(!as_printed),
        cycle_line::map(app, (app.year, app.year), Low).only_if(width >= cycle_line::WIDTH),
        Part::gap(Spare),
    ];
    canvas.stack(area, parts);
}

fn draw_status(canvas: &mut Canvas, mut row: Rect, app: &App) {
    let theme = canvas.theme;
    let pace = Line::styled(clock::pace(app), theme.muted).right_aligned();
    canvas.line(row.take_right(cells(pace.width()) + 2), pace);
    let name = if app.printed.is_some() {
        let style =
            if app.code() == app.pair.code() { theme.accent_fill } else { theme.wrong_fill };
        first_fitting(row.width, clock::AS_PRINTED).style(style)
    } else {
        first_fitting(row.width, clock::name(app.pair)).style(theme.muted)
    };
    canvas.line(row, name);
}

/// The steps are lit during their jump, and the years while the hand goes through them.
fn code(app: &App, theme: &Theme, width: u16) -> Text<'static> {
    let tokens = code::tokens(app.code(), app.year, |piece| match piece.contains(app.year) {
        true if app.walk().is_some() => [theme.jump_fill, theme.muted],
        true => [theme.muted, theme.accent_fill],
        false => [theme.muted; 2],
    });
    wrap(clock::PAPERS_CODE, theme.muted, width) + flow(tokens, width)
}

/// The headline, and as many whole sentences as fit.
fn draw_narration(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let sentences = clock::narrate(app);
    let Some((headline, sentences)) = sentences.split_first() else { return };
    let style = if app.misreads() { theme.wrong } else { theme.strong };
    let headline = wrap(headline, style, area.width);
    canvas.lines(area.take_top(cells(headline.height())), headline);

    let paragraph = |count: usize| wrap(sentences[..count].join(" "), Style::new(), area.width);
    let mut paragraphs = (0..=sentences.len()).rev().map(paragraph);
    canvas.lines(
        area,
        paragraphs.find(|text| text.height() <= area.height.into()).unwrap_or_default(),
    );
}
