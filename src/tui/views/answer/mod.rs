//! The answer to a question: its headline, over the question's own clock or its months.

mod dial;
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
    words::{answer as say, notices},
};

/// The greatest width of the panel beside the dial.
const PANEL: u16 = 44;

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, answer: &Answer) {
    let theme = canvas.theme;
    let (headline, reading) = (say::headline(app, answer), say::reading(answer, app.year));
    let reading = if headline.contains(&reading) { String::new() } else { reading };
    let is_beside = reading.is_empty() || cells(headline.len() + reading.len()) + 3 <= area.width;
    let headline = wrap(headline, theme.strong, area.width);
    let (beside, under) = if is_beside { (reading, None) } else { (String::new(), Some(reading)) };

    // Notes and notices get rows of their own, so that they never cover the picture.
    let remarks = move |width| {
        let reading = under.iter().map(|it| wrap(it, theme.muted, width));
        let notes =
            say::notes(app, answer).into_iter().map(|it| wrap(it, theme.accent.not_bold(), width));
        let notices = app.overlay.is_none().then(|| notices::text(&app.notices));
        let notices = notices.map(|it| wrap(it, theme.accent_fill, width));
        reading.chain(notes).chain(notices).flatten().collect::<Text>()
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
        Part::rows(cells(headline.height()), Must).draws(|canvas, rows| {
            canvas.line(rows, Line::styled(beside, theme.muted).right_aligned());
            canvas.lines(rows, headline);
        }),
        Part::rule(Low),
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
    dial::draw(canvas, face, app, answer, clock);
    panel::draw(canvas, side, app, (answer, clock), beside);
}
