//! Cutting and placing areas.

use std::ops::Range;

use ratatui::layout::Rect;

/// Cuts a band off an area, or as much of one as is left.
pub trait Cut {
    fn take_top(&mut self, rows: u16) -> Rect;
    fn take_bottom(&mut self, rows: u16) -> Rect;
    fn take_left(&mut self, columns: u16) -> Rect;
    fn take_right(&mut self, columns: u16) -> Rect;
}

impl Cut for Rect {
    fn take_top(&mut self, rows: u16) -> Rect {
        let band = Self { height: rows.min(self.height), ..*self };
        (self.y, self.height) = (band.bottom(), self.height - band.height);
        band
    }

    fn take_bottom(&mut self, rows: u16) -> Rect {
        let rest = self.take_top(self.height.saturating_sub(rows));
        std::mem::replace(self, rest)
    }

    fn take_left(&mut self, columns: u16) -> Rect {
        let band = Self { width: columns.min(self.width), ..*self };
        (self.x, self.width) = (band.right(), self.width - band.width);
        band
    }

    fn take_right(&mut self, columns: u16) -> Rect {
        let rest = self.take_left(self.width.saturating_sub(columns));
        std::mem::replace(self, rest)
    }
}

pub fn centered(area: Rect, width: u16, height: u16) -> Rect {
    let (width, height) = (width.min(area.width), height.min(area.height));
    Rect::new(area.x + (area.width - width) / 2, area.y + (area.height - height) / 2, width, height)
}

/// The part of a list that fits in `room`, with the cursor as near the middle as the ends allow.
pub fn window(length: usize, cursor: usize, room: u16) -> Range<usize> {
    let shown = length.min(room.into());
    let first = cursor.saturating_sub(shown / 2).min(length - shown);
    first..first + shown
}

/// A length as a number of terminal cells.
pub fn cells(length: impl TryInto<u16>) -> u16 {
    length.try_into().unwrap_or(u16::MAX)
}
