//! Sending frames: only the cells that changed, in one synchronized write.
//!
//! This stands in for `ratatui::Terminal`, which flushes in mid-frame, asks for the cursor's
//! position to clear, and panics when dropped after the terminal has closed.

use std::io::{self, Write, stdout};

use crossterm::{
    queue,
    style::Print,
    terminal::{self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate},
};
use ratatui::{buffer::Buffer, layout::Rect};

use super::{encode, environment};

/// A terminal may claim any size, but memory is needed for each cell.
const LARGEST: Rect = Rect::new(0, 0, 1000, 500);

#[derive(Default)]
pub struct Screen {
    /// What the terminal shows, if that is known.
    shown: Option<Buffer>,
}

impl Screen {
    pub fn forget(&mut self) {
        self.shown = None;
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let (width, height) = match terminal::size()? {
            (0, _) | (_, 0) => environment::assumed_size(),
            size => size,
        };
        let mut next = Buffer::empty(Rect::new(0, 0, width, height).intersection(LARGEST));
        render(&mut next);

        let shown = self.shown.take().filter(|shown| shown.area == next.area);
        let is_fresh = shown.is_none();
        let shown = shown.unwrap_or_else(|| Buffer::empty(next.area));
        let changes = encode::changes(&shown, &next);
        if is_fresh || !changes.is_empty() {
            let mut frame = Vec::new();
            queue!(frame, BeginSynchronizedUpdate)?;
            if is_fresh {
                queue!(frame, Clear(ClearType::All))?;
            }
            queue!(frame, Print(changes), EndSynchronizedUpdate)?;
            stdout().write_all(&frame)?;
            stdout().flush()?;
        }
        self.shown = Some(next);
        Ok(())
    }
}
