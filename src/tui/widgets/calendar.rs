//! One month, with some of its dates lit. A click on any date asks about it.

use cal28::gregorian::{Date, Weekday};
use ratatui::{
    layout::Rect,
    style::{Modifier, Style, Styled},
    text::Line,
};

use crate::tui::{
    action::Action,
    canvas::{Canvas, Cut},
};

pub const WIDTH: u16 = 20;
pub const HEIGHT: u16 = 8;

/// The rows that one month takes: [`HEIGHT`] at most.
pub fn height(first: Date, week_start: Weekday) -> u16 {
    let days = first.weekday().since(week_start) + first.month().length(first.year());
    2 + u16::from(days.div_ceil(7))
}

pub struct Calendar<'a> {
    pub title: &'a str,
    pub first: Date,
    pub week_start: Weekday,
    /// The dates to light, each with its style. A month with none is muted.
    pub lit: Vec<(Date, Style)>,
}

impl Calendar<'_> {
    pub fn draw(self, canvas: &mut Canvas, mut area: Rect) {
        let theme = canvas.theme;
        let (title, plain) = if self.lit.is_empty() {
            (theme.muted, theme.muted)
        } else {
            (theme.strong, Style::new())
        };
        canvas.line(area.take_top(1), Line::styled(self.title, title).centered());
        let place = |column: u8, row: u8| {
            Rect::new(area.x + 3 * u16::from(column), area.y + u16::from(row), 2, 1)
        };
        for (column, weekday) in (0..).zip(self.week_start.week()) {
            let is_lit = self.lit.iter().any(|(date, _)| date.weekday() == weekday);
            canvas.line(
                place(column, 0),
                weekday.name()[..2].set_style(if is_lit { theme.accent } else { theme.muted }),
            );
        }
        let indent = self.first.weekday().since(self.week_start);
        for (index, date) in (indent..).zip(Date::all_of(self.first.year(), self.first.month())) {
            let place = place(index % 7, 1 + index / 7);
            let style =
                self.lit.iter().find(|&&(it, _)| it == date).map_or(plain, |&(_, style)| style);
            canvas.line(place, format!("{:2}", date.day()).set_style(style));
            // Plain text has no light, so a star stands in for it. Days between two ends have none.
            if theme.is_plain_text && style.add_modifier.contains(Modifier::REVERSED) {
                canvas.fill(Rect { x: place.right(), width: 1, ..place }, '*', style);
            }
            canvas.on_click(place, Action::ShowDate(date));
        }
    }
}
