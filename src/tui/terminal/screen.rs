//! Sending frames: only the cells that changed, in one synchronized write.
//!
//! This stands in for `ratatui::Terminal`, which flushes in mid-frame, asks for the cursor's
//! position to clear, and panics when dropped after the terminal has closed.

use std::io::{self, Write, stdout};

use crossterm::{
    cursor::{Hide, MoveTo, Show},
    queue,
    style::Print,
    terminal::{self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate},
};
use ratatui::{
    buffer::{Buffer, Cell},
    layout::{Position, Rect},
};

use super::{encode, environment};
use crate::tui::canvas::LARGEST;

#[derive(Default)]
pub struct Screen {
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
    /// Where the terminal's cursor stands. `None` while it is hidden.
    caret: Option<Position>,
}

impl Screen {
    pub fn forget(&mut self) {
        self.shown = None;
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer) -> Option<Position>) -> io::Result<()> {
        let (width, height) = match terminal::size()? {
            (0, _) | (_, 0) => environment::assumed_size(),
            size => size,
        };
        let area = Rect::new(0, 0, width, height).intersection(LARGEST);
        // `Buffer::empty` clones each cell, which is slower than writing the constant.
        let mut next = Buffer { area, content: (0..area.area()).map(|_| Cell::EMPTY).collect() };
        let caret = render(&mut next);

        let shown = self.shown.take().filter(|shown| shown.area == next.area);
        let is_fresh = shown.is_none();
        let shown = shown.unwrap_or_else(|| Buffer::empty(next.area));
        let changes = encode::changes(&shown, &next);
        if is_fresh || !changes.is_empty() || caret != self.caret {
            let mut frame = Vec::new();
            queue!(frame, BeginSynchronizedUpdate)?;
            if is_fresh {
                queue!(frame, Clear(ClearType::All))?;
            }
            queue!(frame, Print(changes))?;
            match (caret, self.caret) {
                (Some(Position { x, y }), _) => queue!(frame, MoveTo(x, y), Show)?,
                (None, Some(_)) => queue!(frame, Hide)?,
                (None, None) => {}
            }
            queue!(frame, EndSynchronizedUpdate)?;
            stdout().write_all(&frame)?;
            stdout().flush()?;
        }
        (self.shown, self.caret) = (Some(next), caret);
        Ok(())
    }
}
