//! A count on its colour, with its label. Every view marks a count in the same way.

use cal28::gregorian::{Pair, Position};
use ratatui::{
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{theme::Theme, words::phrases};

#[derive(Clone, Copy, PartialEq)]
pub enum Mark {
    Plain,
    /// Under the hand or the cursor.
    Current,
    /// Where a jump will land.
    Goal,
    /// The wrong kind of year, whose count happens to be right.
    Missed,
    /// A wrong count.
    Wrong,
}

impl Mark {
    pub fn current_if(is_current: bool) -> Self {
        if is_current { Self::Current } else { Self::Plain }
    }

    pub fn style(self, count: u8, theme: &Theme) -> Style {
        match self {
            Self::Plain | Self::Missed => theme.count_fill(count),
            Self::Current => theme.cursor,
            Self::Goal => theme.jump_fill,
            Self::Wrong => theme.wrong_fill,
        }
    }
}

pub fn count(count: u8, mark: Mark, theme: &Theme) -> Span<'static> {
    let text = match mark {
        Mark::Plain | Mark::Missed => format!(" {count} "),
        Mark::Current => format!("[{count}]"),
        Mark::Goal => format!("({count})"),
        Mark::Wrong => format!(" {count}✗"),
    };
    text.set_style(mark.style(count, theme))
}

/// A position of the pair's clock, with its count.
pub fn at(pair: Pair, position: Position, mark: Mark, theme: &Theme) -> Line<'static> {
    labelled(&phrases::at(position), pair.clock().value(position), mark, theme)
}

/// The label touches its count, so that it cannot be taken for a neighbour's.
pub fn labelled(label: &str, value: u8, mark: Mark, theme: &Theme) -> Line<'static> {
    let style = match mark {
        Mark::Current => theme.accent,
        Mark::Missed => theme.wrong,
        Mark::Plain | Mark::Goal | Mark::Wrong => theme.muted,
    };
    Line::from(vec![format!("{label:>3}").set_style(style), count(value, mark, theme)])
}
