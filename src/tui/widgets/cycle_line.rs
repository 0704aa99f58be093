//! A line that stands for the 400 years of a cycle.

use cal28::gregorian::{Code, Year};
use ratatui::layout::Rect;

use crate::tui::canvas::{Canvas, cells};

/// The cell of `line` in which a year falls.
pub fn place(line: Rect, year: Year) -> Rect {
    let column = u32::from(year.in_cycle()) * u32::from(line.width) / u32::from(Year::CYCLE);
    Rect { x: line.x + cells(column), width: 1, ..line }
}

pub fn mark_jumps(canvas: &mut Canvas, line: Rect, code: &Code) {
    for jump in code.jumps(Year::MIN) {
        canvas.fill(place(line, jump.year), '◆', canvas.theme.jump);
    }
}
