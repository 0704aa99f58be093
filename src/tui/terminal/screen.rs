//! Sending frames: only the cells that changed, in one synchronized write.
//!
//! This stands in for `ratatui::Terminal`, which flushes in mid-frame, asks for the cursor's
//! position to clear, and panics when dropped after the terminal has closed.

use std::io::{self, Write, stdout};

use crossterm::{
    queue,
    terminal::{self, BeginSynchronizedUpdate, Clear, ClearType, EndSynchronizedUpdate},
};
use ratatui::{
    backend::{Backend, CrosstermBackend},
    buffer::Buffer,
    layout::Rect,
};

use crate::tui::theme::Depth;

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

    pub fn draw(&mut self, depth: Depth, render: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        // The theme has settled `NO_COLOR`. Crossterm's own handling of it wipes bold and reverse.
        crossterm::style::force_color_output(true);
        let (width, height) = terminal::size()?;
        let mut next = Buffer::empty(Rect::new(0, 0, width, height).intersection(LARGEST));
        render(&mut next);

        let shown = self.shown.take().filter(|shown| shown.area == next.area);
        if shown.as_ref() != Some(&next) {
            let mut frame = Vec::new();
            queue!(frame, BeginSynchronizedUpdate)?;
            if shown.is_none() {
                queue!(frame, Clear(ClearType::All))?;
            }
            let shown = shown.unwrap_or_else(|| Buffer::empty(next.area));
            CrosstermBackend::new(&mut frame).draw(shown.diff_iter(&next))?;
            queue!(frame, EndSynchronizedUpdate)?;
            if depth == Depth::Ansi16 {
                frame = with_classic_colors(&String::from_utf8_lossy(&frame)).into_bytes();
            }
            stdout().write_all(&frame)?;
            stdout().flush()?;
        }
        self.shown = Some(next);
        Ok(())
    }
}

/// Crossterm writes even the 16 named colours as `38;5;n`, which a 16-colour terminal may not know.
fn with_classic_colors(frame: &str) -> String {
    let rewrite = |sequence: &str| {
        let end = sequence.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(0);
        let (parameters, rest) = sequence.split_at(end);
        let mut numbers: Vec<u8> =
            parameters.split(';').map(str::parse).collect::<Result<_, _>>().ok()?;
        while let Some(at) = numbers.windows(3).position(|n| matches!(n, [38 | 48, 5, 0..16])) {
            let (plane, color) = (numbers[at] - 8, numbers[at + 2]);
            numbers.splice(at..at + 3, [plane + color % 8 + color / 8 * 60]);
        }
        Some(numbers.iter().map(u8::to_string).collect::<Vec<_>>().join(";") + rest)
    };
    let sequences = frame
        .split("\x1b[")
        .map(|sequence| rewrite(sequence).unwrap_or_else(|| sequence.to_owned()));
    sequences.collect::<Vec<_>>().join("\x1b[")
}
