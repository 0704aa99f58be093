//! A count on its colour. Every view marks a count in the same way.

use std::fmt::Display;

use ratatui::{
    style::{Style, Styled},
    text::Span,
};

use crate::tui::theme::Theme;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Mark {
    #[default]
    Plain,
    /// Under the hand or the cursor.
    Current,
    /// Where a jump set out.
    Start,
    /// Where a jump will land.
    Goal,
    /// The kind that a year would be, had a leap day not been skipped.
    Missed,
    /// A wrong count.
    Wrong,
}

impl Mark {
    pub fn current_if(is_current: bool) -> Self {
        if is_current { Self::Current } else { Self::Plain }
    }

    /// The style that takes the place of the tile's own.
    pub const fn fill(self, theme: &Theme) -> Option<Style> {
        match self {
            Self::Plain | Self::Missed => None,
            Self::Current => Some(theme.cursor),
            Self::Start => Some(theme.plain_fill),
            Self::Goal => Some(theme.jump_fill),
            Self::Wrong => Some(theme.wrong_fill),
        }
    }

    /// The text between two signs, which tell the marks apart with no colour.
    pub fn around(self, text: impl Display) -> String {
        match self {
            Self::Plain | Self::Start | Self::Missed => format!(" {text} "),
            Self::Current => format!("[{text}]"),
            Self::Goal => format!("({text})"),
            // A cross beside a number would be read as "times", and ≠ as "not".
            Self::Wrong => format!("!{text}!"),
        }
    }
}

pub fn count(count: u8, mark: Mark, theme: &Theme) -> Span<'static> {
    mark.around(count).set_style(mark.fill(theme).unwrap_or(theme.count_fill(count)))
}
