//! The explorer's screens as lines of text.

use cal28::{english::Reading, gregorian::Date};
use color_eyre::{Result, eyre::ensure};
use ratatui::{
    buffer::{Buffer, Cell},
    layout::{Rect, Size},
    style::{Color, Modifier},
};

use super::{
    action::Action,
    app::{App, Step, Strokes},
    canvas::Targets,
    options::{ColorChoice, Options},
    terminal::{Environment, styled_row},
    theme::Theme,
    views,
    words::{frame, notices},
};

pub struct Printed {
    pub lines: Vec<String>,
    /// Remarks on how the query was read, which on a terminal would stand in the last row.
    pub remarks: Option<String>,
    /// Notes on what the lines lack.
    pub notes: Vec<String>,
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
    let (environment, wants_colour) = (Environment::actual(), color == ColorChoice::Always);
    let is_plain_text = !(wants_colour && environment.enable_escape_codes());
    let mut theme =
        environment.theme(options, if is_plain_text { ColorChoice::Never } else { color });
    theme.is_plain_text = is_plain_text;
    let mut notes =
        Vec::from_iter((wants_colour && is_plain_text).then(|| frame::NO_COLOUR.into()));
    let remarks = Some(notices::text(&app.notices)).filter(|it| !it.is_empty());

    let mut screens = Vec::new();
    if options.tour {
        for step in Step::ALL {
            app.finish_step(step);
            screens.push(draw(&app, size, &theme).0);
        }
    } else {
        let (first, Targets { screenfuls, has_more, .. }) = draw(&app, size, &theme);
        screens.push(first);
        notes.extend(has_more.then(|| frame::has_more(size)));
        for _ in 1..screenfuls {
            app.update(Action::More);
            screens.push(draw(&app, size, &theme).0);
        }
    }
    Ok(Printed { lines: screens.join(&String::new()), remarks, notes })
}

/// The lines of one screen with no blank ones at its end, and what the drawing noted of it.
fn draw(app: &App, size: Size, theme: &Theme) -> (Vec<String>, Targets) {
    let mut buffer = Buffer::empty(Rect::from(size));
    let targets = views::draw(app, &mut buffer, theme);
    let line = |row: &[Cell]| {
        let is_seen = |cell: &Cell| cell.symbol() != " " || !theme.is_plain_text && has_fill(cell);
        let row = &row[..row.iter().rposition(is_seen).map_or(0, |last| last + 1)];
        if theme.is_plain_text { row.iter().map(Cell::symbol).collect() } else { styled_row(row) }
    };
    let mut lines: Vec<_> = buffer.content.chunks(size.width.into()).map(line).collect();
    while lines.pop_if(|line| line.is_empty()).is_some() {}
    (lines, targets)
}

fn has_fill(cell: &Cell) -> bool {
    cell.bg != Color::Reset || cell.modifier.contains(Modifier::REVERSED)
}
