//! Numbers and short words that can be read from the back of a room.

use std::sync::LazyLock;

use ratatui::{
    layout::{Rect, Size},
    style::Style,
    text::Line,
};

use crate::tui::canvas::{Canvas, cells, centered};

/// The font's characters: enough for numbers, the weekdays' short names, "yes" and "no".
const GLYPHS: &str = "0123456789ADEFHIMNORSTUWY";
#[rustfmt::skip]
const FONT: [&str; 5] = [
    "###| # |###|###|# #|###| ##|###|###|###|###|## |###|###|# #|###|#   #|#  #|###|## |###|###|# #|#   #|# #",
    "# #|## |  #|  #|# #|#  |#  |  #|# #|# #|# #|# #|#  |#  |# #| # |## ##|## #|# #|# #|#  | # |# #|#   #|# #",
    "# #| # |###|###|###|## |###| # |###|###|###|# #|## |## |###| # |# # #|# ##|# #|## |###| # |# #|# # #| # ",
    "# #| # |#  |  #|  #|  #|# #| # |# #|  #|# #|# #|#  |#  |# #| # |#   #|#  #|# #|# #|  #| # |# #|## ##| # ",
    "###|###|###|###|  #|## |###| # |###|###|# #|## |###|#  |# #|###|#   #|#  #|###|# #|###| # |###|#   #| # ",
];

/// A text in the font, row by row.
type Dots = [String; FONT.len()];

/// The rows that a figure takes at its two sizes.
pub const SMALL: u16 = 3;
pub const LARGE: u16 = 5;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scale {
    Text,
    Small,
    Large,
}

impl Scale {
    /// The largest scale at which all the texts fit. A text that the font lacks does not count.
    pub fn of<'a>(texts: impl IntoIterator<Item = &'a str>, room: Size, ascii: bool) -> Self {
        let longest = texts.into_iter().map(|text| dots(text)[0].len()).max().unwrap_or(0);
        let fits = |scale: Self| {
            let size = scale.size(longest);
            longest > 0 && size.width <= room.width && size.height <= room.height
        };
        if fits(Self::Large) {
            Self::Large
        } else if fits(Self::Small) && !ascii {
            // The small scale needs half blocks, which ASCII lacks.
            Self::Small
        } else {
            Self::Text
        }
    }

    fn size(self, dots: usize) -> Size {
        Size::new(self as u16 * cells(dots), (self as u16 * LARGE).div_ceil(2))
    }

    /// Draws the text in the middle of `area`.
    pub fn draw(self, canvas: &mut Canvas, area: Rect, text: &str, style: Style) {
        let dots = if self == Self::Text { Dots::default() } else { dots(text) };
        if dots[0].is_empty() {
            return canvas
                .line(centered(area, area.width, 1), Line::styled(text, style).centered());
        }
        let size = self.size(dots[0].len());
        let place = centered(area, size.width, size.height);
        let is_inked = |x: u16, half_row: u16| {
            let [x, y] = [x, half_row].map(|it| usize::from(it / self as u16));
            dots.get(y).is_some_and(|row| row.as_bytes()[x] == b'#')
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
}

/// Draws the text in the middle of `area`, as large as fits.
pub fn draw(canvas: &mut Canvas, area: Rect, text: &str, style: Style) {
    Scale::of([text], area.as_size(), canvas.theme.ascii).draw(canvas, area, text, style);
}

/// The text in the font. Its rows are empty if the font lacks one of its characters.
fn dots(text: &str) -> Dots {
    static ROWS: LazyLock<[Vec<&str>; FONT.len()]> =
        LazyLock::new(|| FONT.map(|row| row.split('|').collect()));
    let places = text.chars().map(|c| GLYPHS.find(c.to_ascii_uppercase()));
    let places: Vec<usize> = places.collect::<Option<_>>().unwrap_or_default();
    ROWS.each_ref().map(|row| {
        let glyphs = places.iter().filter_map(|&place| row.get(place).copied());
        glyphs.collect::<Vec<_>>().join(" ")
    })
}
