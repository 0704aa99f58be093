//! Parts that more than one view draws.

pub mod bars;
pub mod calendar;
pub mod cycle_line;
pub mod dial;
pub mod figure;
pub mod kinds;
pub mod months;
pub mod pair_dial;
pub mod sheet;
pub mod table;
pub mod tile;
pub mod year_list;
pub mod year_panel;

use std::ops::Range;

use ratatui::{layout::Rect, style::Styled};

use super::canvas::{Canvas, Cut};

/// Arrows in the margin left of a list, where it goes on out of sight.
pub fn more_marks(canvas: &mut Canvas, list: Rect, shown: &Range<usize>, length: usize) {
    canvas.targets.has_more |= shown.len() < length;
    let mut margin = Rect { x: list.x - 1, width: 1, ..list };
    if shown.start > 0 {
        canvas.line(margin, "↑".set_style(canvas.theme.accent));
    }
    if shown.end < length {
        canvas.line(margin.take_bottom(1), "↓".set_style(canvas.theme.accent));
    }
}
