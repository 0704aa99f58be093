//! The answer to a question: its headline, over the question's own clock or its months.

pub mod dial;
mod months;
mod panel;
mod waits;

use ratatui::{
    layout::Rect,
    text::{Line, Text},
};

use crate::tui::{
    app::{Answer, App, OwnClock, Picture},
    canvas::{
        Canvas,
        Need::{High, Low, Must},
        Part, cells, wrap,
    },
    widgets::dial::{LEAST_HEIGHT, beside_panel},
    words::answer as say,
};

/// The greatest width of the panel beside the dial.
const PANEL: u16 = 44;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer) {
    let theme = canvas.theme;
    let (headline, working) = (say::headline(app, answer), say::working(answer, app.year));
    let is_short = cells(working.len()) < area.width;
    let headline = wrap(headline, theme.strong, area.width);
    let (on_the_rule, under) = if is_short { (Some(working), None) } else { (None, Some(working)) };

    // Notes get rows of their own, so that they never cover the picture.
    let remarks = move |width| {
        let working = under.iter().map(|it| wrap(it, theme.muted, width));
        let notes =
            say::notes(app, answer).into_iter().map(|it| wrap(it, theme.accent.not_bold(), width));
        working.chain(notes).flatten().collect::<Text>()
    };
    let picture = match &answer.picture {
        Picture::Dial(clock) => Part::rows(LEAST_HEIGHT, High).draws(|canvas, area| {
            with_dial(canvas, area, app, (answer, clock), remarks);
        }),
        Picture::Months(list) => Part::rows(months::HEIGHT, High).draws(move |canvas, area| {
            let parts = [
                Part::text(remarks(area.width), Must),
                Part::rest().draws(|canvas, area| months::draw(canvas, area, app, answer, list)),
            ];
            canvas.stack(area, parts);
        }),
    };
    let parts = [
        Part::text(headline, Must),
        Part::rows(1, if is_short { Must } else { Low }).draws(|canvas, row| {
            canvas.rule(row);
            if let Some(working) = on_the_rule {
                canvas.line(row, Line::styled(working + " ", theme.muted));
            }
        }),
        picture.stretch(),
    ];
    canvas.stack(area, parts);
}

/// Draws the dial and its panel, or only the remarks if the panel cannot hold them.
fn with_dial(
    canvas: &mut Canvas,
    area: Rect,
    app: &App,
    (answer, clock): (&Answer, &OwnClock),
    remarks: impl Fn(u16) -> Text<'static>,
) {
    let [face, side] = beside_panel(area);
    let side = Rect { width: side.width.min(PANEL), ..side };
    let beside = remarks(side.width);
    if area.height < LEAST_HEIGHT || beside.height() > area.height.into() {
        let lines = remarks(area.width).into_iter().take(area.height.into());
        return canvas.lines(area, lines);
    }
    dial::draw(canvas, face, app, clock);
    panel::draw(canvas, side, app, (answer, clock), beside);
}
