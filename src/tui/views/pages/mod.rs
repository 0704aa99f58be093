//! The six explanations. Each file fills a sheet, and sets the dial that a wide screen adds.

mod any_jump;
mod bars;
mod four_clocks;
mod which_weekday;
mod which_year;
mod why_17;
mod why_28;

use cal28::gregorian::{Crossing, Jump, Pair, Position};
use ratatui::{
    layout::{Alignment, Constraint, Layout, Rect},
    style::{Style, Styled},
};

use crate::tui::{
    app::App,
    canvas::Canvas,
    theme::Theme,
    view::Page,
    widgets::{
        dial::{self, Dial, Labels, Trail},
        kinds,
        sheet::Sheet,
        table::Table,
    },
    words::{clock, pages, phrases},
};

/// The width that the pages are written for, and the least that a dial beside them needs.
const TEXT: u16 = 78;
const DIAL: u16 = 36;
const GAP: u16 = 3;

/// A row's head, and its text for a pair.
type Row<'a> = (&'a str, &'a dyn Fn(Pair) -> String);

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

    /// A column for the selected day on each weekday.
    fn by_weekday(self, rows: &[Row]) -> Table {
        let Self { app, theme, .. } = self;
        let mut table = Table::new(Alignment::Right);
        table
            .row(pages::day_is_a(app.pair.day).set_style(theme.muted), kinds::weekdays(app, theme));
        for &(head, text) in rows {
            let pairs = app.week_start.week().map(|weekday| Pair { weekday, ..app.pair });
            let style = |pair| if pair == app.pair { theme.cursor } else { Style::new() };
            table.row(
                head.to_owned().set_style(theme.muted),
                pairs.map(|pair| text(pair).set_style(style(pair))),
            );
        }
        table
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
