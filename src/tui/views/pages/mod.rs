//! The explanations. Each page's file fills a sheet, and sets the dial that a wide screen adds.

mod any_jump;
mod bars;
mod four_clocks;
mod month_rows;
mod other_weekday;
mod which_weekday;
mod which_year;
mod why_17;
mod why_28;

use cal28::gregorian::{Crossing, Jump, Position};
use ratatui::{
    layout::{Constraint, Layout, Rect},
    style::Styled,
};

use crate::tui::{
    app::App,
    canvas::Canvas,
    theme::Theme,
    view::Page,
    widgets::{
        dial::{self, Dial, Labels, Trail},
        sheet::Sheet,
    },
    words::{clock, pages, phrases},
};

/// The width that the pages are written for, and the least that a dial beside them needs.
const TEXT: u16 = 78;
const DIAL: u16 = 36;
const GAP: u16 = 3;

/// What a page is computed for.
#[derive(Clone, Copy)]
struct Subject<'a> {
    app: &'a App,
    theme: &'a Theme,
    crossing: Crossing,
}

pub fn draw(canvas: &mut Canvas, area: Rect, app: &App, page: Page) {
    let Some(crossing) = app.nearest_crossing() else { return };
    let has_dial = area.width >= DIAL + GAP + TEXT && area.height >= dial::LEAST_HEIGHT;
    let [face, text] = if has_dial {
        let width = dial::width(Rect { width: area.width - GAP - TEXT, ..area });
        let columns = [Constraint::Length(width), Constraint::Fill(1)];
        area.layout(&Layout::horizontal(columns).spacing(GAP))
    } else {
        [Rect::ZERO, area]
    };

    let (mut sheet, subject) = (Sheet::new(text), Subject { app, theme: canvas.theme, crossing });
    let dial = match page {
        Page::Why28 => why_28::fill(&mut sheet, subject),
        Page::FourClocks => four_clocks::fill(&mut sheet, subject),
        Page::Why17 => why_17::fill(&mut sheet, subject),
        Page::WhichYear => which_year::fill(&mut sheet, subject),
        Page::AnyJump => any_jump::fill(&mut sheet, subject),
        Page::OtherWeekday => other_weekday::fill(&mut sheet, subject),
        Page::WhichWeekday => which_weekday::fill(&mut sheet, subject),
    };
    sheet.draw(canvas, app);
    if has_dial {
        dial.draw(canvas, face);
    }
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

    /// The dial in the settled year.
    fn dial(self, labels: Labels) -> Dial {
        let caption = [
            self.app.settled_year().to_string().set_style(self.theme.strong),
            clock::hand_on(self.hand()).set_style(self.theme.muted),
        ];
        Dial { pair: self.app.pair, hand: self.hand(), labels, trail: None, caption, figure: None }
    }

    fn dial_after(self, jump: Jump) -> Dial {
        let caption = [
            phrases::jump_in(jump.steps, jump.year).set_style(self.theme.jump),
            phrases::from_to(jump.from, jump.to).set_style(self.theme.muted),
        ];
        let trail = Some(Trail::of(jump, self.app.pair));
        Dial { hand: jump.to, trail, caption, ..self.dial(Labels::Positions) }
    }
}
