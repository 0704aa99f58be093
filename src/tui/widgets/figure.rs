//! Numbers that can be read from the back of a room.

use ratatui::{
    layout::{Rect, Size},
    style::Style,
    text::Line,
};

use crate::tui::canvas::{Canvas, cells, centered};

const GLYPHS: &str = "0123456789+=";
const FONT: [&str; 5] = [
    "###  #  ### ### # # ### ### ### ### ###         ",
    "# # ##    #   # # # #   #     # # # # #  #  ### ",
    "# #  #  ### ### ### ### ###   # ### ### ###     ",
    "# #  #  #     #   #   # # #   # # #   #  #  ### ",
    "### ### ### ###   # ### ###   # ### ###         ",
];
/// The dots of a glyph, with the space after it.
const PITCH: usize = 4;

/// The rows that a figure takes at its two sizes.
pub const SMALL: u16 = 3;
pub const LARGE: u16 = 5;

fn glyphs(text: &str) -> Vec<usize> {
    text.chars().map(|c| GLYPHS.find(c)).collect::<Option<_>>().unwrap_or_default()
}

/// Whether `text` can be written larger than ordinary text in `width`.
pub fn fits(text: &str, width: u16) -> bool {
    (1..=usize::from(width) + 1).contains(&(PITCH * glyphs(text).len()))
}

/// In the middle of `area`, as large as fits. Anything but a sum of digits is ordinary text.
pub fn draw(canvas: &mut Canvas, area: Rect, text: &str, style: Style) {
    let glyphs = glyphs(text);
    let dots = Size::new(cells(PITCH * glyphs.len()).saturating_sub(1), LARGE);
    let fits = |&scale: &u16| {
        scale * dots.width <= area.width && (scale * dots.height).div_ceil(2) <= area.height
    };
    // The small size needs half blocks.
    let scales =
        [2, 1].into_iter().filter(|&scale| dots.width > 0 && (scale == 2 || !canvas.theme.ascii));
    let Some(scale) = scales.into_iter().find(fits) else {
        return canvas.line(centered(area, area.width, 1), Line::styled(text, style).centered());
    };
    let place = centered(area, scale * dots.width, (scale * dots.height).div_ceil(2));
    let is_inked = |x: u16, half_row: u16| {
        let (x, y) = (usize::from(x / scale), usize::from(half_row / scale));
        FONT.get(y).is_some_and(|row| row.as_bytes()[PITCH * glyphs[x / PITCH] + x % PITCH] == b'#')
    };
    for cell in place.positions() {
        let (x, y) = (cell.x - place.x, cell.y - place.y);
        let symbol = match (is_inked(x, 2 * y), is_inked(x, 2 * y + 1)) {
            (true, true) => '█',
            (true, false) => '▀',
            (false, true) => '▄',
            (false, false) => continue,
        };
        canvas.fill(Rect::new(cell.x, cell.y, 1, 1), symbol, style);
    }
}
