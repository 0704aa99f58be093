//! The explanations. Each page's file fills a sheet, and sets the dial that a wide screen adds.

mod any_jump;
mod bars;
mod four_clocks;
pub mod list;
mod month_rows;
mod other_weekday;
pub mod own_dial;
mod which_weekday;
mod which_year;
mod why_17;
mod why_28;

use cal28::gregorian::{Crossing, Jump, Position};
use ratatui::{
    layout::{Constraint, Layout, Rect},
    text::Line,
};

use crate::tui::{
    app::{App, Labels},
    canvas::Canvas,
    tabs::Page,
    theme::Theme,
    widgets::{
        dial::{self, Dial, Trail},
        pair_dial,
        sheet::Sheet,
    },
    words::{clock, pages, phrases},
};

/// The width that the pages are written for. A dial never takes from it.
const TEXT: u16 = 78;
/// The least width of a dial beside a page.
const DIAL: u16 = 38;
const GAP: u16 = 2;

/// What a page is computed for.
#[derive(Clone, Copy)]
struct Subject<'a> {
    app: &'a App,
    theme: &'a Theme,
    crossing: Crossing,
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, page: Page) {
    let Some(crossing) = app.nearest_crossing() else { return };
    let (face, text) = beside_dial(area);
    let (mut sheet, subject) =
        (Sheet::new(text, app), Subject { app, theme: canvas.theme, crossing });
    let dial = match page {
        Page::Why28 => why_28::fill(&mut sheet, subject),
        Page::FourClocks => four_clocks::fill(&mut sheet, subject),
        Page::Why17 => why_17::fill(&mut sheet, subject),
        Page::WhichYear => which_year::fill(&mut sheet, subject),
        Page::AnyJump => any_jump::fill(&mut sheet, subject),
        Page::OtherWeekday => other_weekday::fill(&mut sheet, subject),
        Page::WhichWeekday => which_weekday::fill(&mut sheet, subject),
    };
    sheet.draw(canvas);
    if let Some(face) = face {
        dial.draw(canvas, face);
    }
}

/// The room for a dial, if the screen is wide enough, and that for the text.
fn beside_dial(area: Rect) -> (Option<Rect>, Rect) {
    // The dial may reach into the screen's margin.
    let room = Rect { x: area.x - 1, width: area.width + 1, ..area };
    if room.width < DIAL + GAP + TEXT || room.height < dial::LEAST_HEIGHT {
        return (None, area);
    }
    let width = dial::width(Rect { width: room.width - GAP - TEXT, ..room });
    let columns = [Constraint::Length(width), Constraint::Fill(1)];
    let [face, text] = room.layout(&Layout::horizontal(columns).spacing(GAP));
    (Some(face), text)
}

impl Subject<'_> {
    fn hand(self) -> Position {
        self.app.pair.code().position(self.app.settled_year())
    }

    /// Says so if the page is worked out for another year than the selected one.
    fn name_stand_in(self, sheet: &mut Sheet) {
        if self.app.settled_year() != self.app.year {
            sheet.caption(pages::stand_in(self.app.settled_year()), self.theme.muted);
        }
    }

    /// The dial with its hand at rest in [`App::settled_year`].
    fn dial(self, labels: Labels) -> Dial {
        let lines = vec![
            Line::styled(self.app.settled_year().to_string(), self.theme.strong),
            clock::hand_on(self.hand()).into(),
        ];
        Dial { lines, ..pair_dial::new(self.app.pair, self.hand(), labels, self.theme) }
    }

    fn dial_after(self, jump: Jump) -> Dial {
        let mut dial = pair_dial::new(self.app.pair, jump.to, Labels::Counts, self.theme);
        dial.lines.push(Line::styled(phrases::jump_in(jump.steps, jump.year), self.theme.jump));
        pair_dial::show_jump(&mut dial, self.app.pair, jump, jump.steps, self.theme);
        dial
    }

    fn dial_along(self, trail: Trail, labels: Labels, caption: String) -> Dial {
        let hand = trail.from.wrapping_add(trail.walked.into());
        let mut dial = pair_dial::new(self.app.pair, hand, labels, self.theme);
        dial.lines.push(Line::styled(caption, self.theme.jump));
        pair_dial::show_trail(&mut dial, trail, self.theme);
        Dial { lag: self.app.sweep.lag(), ..dial }
    }
}
