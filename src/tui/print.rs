//! The explorer's screens as lines of text.

use cal28::{english::Reading, gregorian::Date};
use color_eyre::{Result, eyre::ensure};
use ratatui::{
    buffer::{Buffer, Cell},
    layout::{Rect, Size},
    style::{Color, Modifier},
};

use super::{
    ColorChoice, Options,
    action::Action,
    app::{App, Step, Strokes},
    terminal::{Environment, styled_row},
    theme::Theme,
    views,
    words::notices,
};

pub struct Printed {
    pub lines: Vec<String>,
    /// Remarks on how the query was read, which on a terminal would cover the last rows.
    pub note: Option<String>,
}

/// The screen that the explorer would open on. Of a long page that is each screenful, and of the
/// tour each step as it ends.
pub fn print(
    options: &Options,
    color: ColorChoice,
    reading: Reading,
    today: Date,
) -> Result<Printed> {
    let has_query = reading != Reading::default();
    ensure!(
        !(options.tour && (has_query || options.view.is_some())),
        "the printed tour takes no query and no --view"
    );
    let (mut app, size) = (App::new(options.opening(reading)?, today), options.printed_size()?);
    // Braille falls apart in most editors.
    app.strokes = if options.unicode { Strokes::Dots } else { Strokes::Characters };
    let is_plain_text = color != ColorChoice::Always;
    let mut theme = Environment::actual()
        .theme(options, if is_plain_text { ColorChoice::Never } else { color });
    theme.is_plain_text = is_plain_text;
    let note = Some(notices::text(&app.notices)).filter(|it| !it.is_empty());

    let mut screens = Vec::new();
    if options.tour {
        for step in Step::ALL {
            app.finish_step(step);
            screens.push(draw(&app, size, &theme).0);
        }
    } else {
        let (first, screenfuls) = draw(&app, size, &theme);
        screens.push(first);
        for _ in 1..screenfuls {
            app.update(Action::More);
            screens.push(draw(&app, size, &theme).0);
        }
    }
    Ok(Printed { lines: screens.join(&String::new()), note })
}

/// The lines of one screen with no blank ones at its end, and how many screenfuls its text takes.
fn draw(app: &App, size: Size, theme: &Theme) -> (Vec<String>, usize) {
    let mut buffer = Buffer::empty(Rect::from(size));
    let screenfuls = views::draw(app, &mut buffer, theme).screenfuls;
    let line = |row: &[Cell]| {
        let is_seen = |cell: &Cell| cell.symbol() != " " || !theme.is_plain_text && has_fill(cell);
        let row = &row[..row.iter().rposition(is_seen).map_or(0, |last| last + 1)];
        if theme.is_plain_text { row.iter().map(Cell::symbol).collect() } else { styled_row(row) }
    };
    let mut lines: Vec<_> = buffer.content.chunks(size.width.into()).map(line).collect();
    while lines.pop_if(|line| line.is_empty()).is_some() {}
    (lines, screenfuls)
}

fn has_fill(cell: &Cell) -> bool {
    cell.bg != Color::Reset || cell.modifier.contains(Modifier::REVERSED)
}
