//! The text beside the dial. Its parts keep their places while the clock plays.

use cal28::gregorian::{Jump, Kind};
use ratatui::{layout::Rect, style::Style};

use super::{tape, way};
use crate::tui::{
    app::{App, Labels},
    canvas::{
        Canvas, Cut,
        Need::{High, Low, Medium, Must, Spare},
        Part, cells, first_fitting, wrap,
    },
    widgets::cycle_line,
    words::clock,
};

/// The least and the greatest room for the narration, in characters.
const NARRATION: [u16; 2] = [140, 180];
/// The room for the sentence on the kind of year, in characters.
const KIND: u16 = 150;
/// Below this height, the panel says only what happens now, and what the hand does in 400 years.
const ROOMY: u16 = 28;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App) {
    let (theme, width) = (canvas.theme, area.width);
    let [least, most] = NARRATION.map(|characters| characters.div_ceil(width) + 1);
    let (is_roomy, as_printed) = (area.height >= ROOMY, app.printed.is_some());
    let shows_kind = !as_printed && (is_roomy || app.labels == Labels::Kinds);
    let banner = if app.code() == app.pair.code() { theme.accent_fill } else { theme.wrong_fill };
    let parts = [
        Part::gap(Low).stretch().only_if(is_roomy),
        Part::line(first_fitting(width, clock::AS_PRINTED).style(banner), Must).only_if(as_printed),
        Part::gap(Spare).only_if(!as_printed),
        Part::rows(least, Must).or_any(least..=most.max(6), Medium).shows(draw_narration, app),
        Part::gap(Low).only_if(shows_kind),
        Part::text(wrap(clock::kind(app), Style::new(), width), High)
            .or(KIND.div_ceil(width), Medium)
            .only_if(shows_kind),
        Part::gap(Low).only_if(is_roomy),
        Part::rows(tape::HEIGHT, High).shows(tape::draw, app).only_if(as_printed || is_roomy),
        Part::gap(Low),
        way::part(app),
        Part::text(wrap(clock::WHEN_IT_JUMPS, theme.muted, width), Medium).only_if(!as_printed),
        Part::gap(Spare).stretch(),
        Part::rows(2, High).shows(draw_outlook, app).only_if(!as_printed),
        cycle_line::map(app, (app.year, app.year), Spare)
            .only_if(is_roomy && width >= cycle_line::WIDTH),
        Part::gap(Spare).stretch(),
    ];
    canvas.stack(area, parts);
}

fn draw_outlook(canvas: &mut Canvas, area: Rect, app: &App) {
    let style = if app.playback.is_playing() { canvas.theme.muted } else { canvas.theme.accent };
    let lines =
        clock::outlook(app).map(|wordings| first_fitting(area.width, wordings).style(style));
    canvas.lines(area, lines);
}

/// The headline, as many whole sentences as fit, and then where a jump of 17 leads.
fn draw_narration(canvas: &mut Canvas, mut area: Rect, app: &App) {
    let theme = canvas.theme;
    let sentences = clock::narrate(app);
    let Some((headline, sentences)) = sentences.split_first() else { return };
    let style = if app.misreads() { theme.wrong } else { theme.strong };
    let headline = wrap(headline, style, area.width);
    canvas.lines(area.take_top(cells(headline.height())), headline);

    let paragraph = |count: usize| wrap(sentences[..count].join(" "), Style::new(), area.width);
    let mut paragraphs = (0..=sentences.len()).rev().map(paragraph);
    let paragraph = paragraphs.find(|text| text.height() <= area.height.into()).unwrap_or_default();
    let is_usual = |jump: &Jump| jump.steps == Kind::JUMP && app.code() == app.pair.code();
    let way_back = app.walk().map(|walk| walk.jump).filter(is_usual).map(clock::way_back);
    let way_back = wrap(way_back.unwrap_or_default(), theme.jump, area.width);
    let parts = [Part::text(paragraph, Must), Part::gap(Low), Part::text(way_back, High)];
    canvas.stack(area, parts);
}
