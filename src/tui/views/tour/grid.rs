//! Rows of tiles that grow to fill the screen.

use ratatui::{
    layout::{Rect, Size},
    style::{Style, Styled},
    text::{Line, Span},
};

use crate::tui::{
    canvas::{Canvas, Cut, cells, centered},
    widgets::figure::{self, Scale},
};

#[derive(Default)]
pub struct Tile {
    pub text: String,
    /// A word under the text.
    pub remark: String,
    pub style: Style,
    /// Whether a question mark stands in its place. Its text still counts for the size of all.
    pub is_hidden: bool,
    /// Written in the gap before the tile.
    pub link: Option<Span<'static>>,
}

impl Tile {
    pub fn new(text: &(impl ToString + ?Sized), style: Style) -> Self {
        Self { text: text.to_string(), style, ..Self::default() }
    }
}

pub struct Grid {
    pub title: String,
    pub headings: Vec<Span<'static>>,
    /// Each row's head, and its tiles.
    pub rows: Vec<(String, Vec<Tile>)>,
    /// The columns between two tiles.
    pub gap: u16,
}

/// The rows of the title, with the empty one under it.
const TITLE: u16 = 2;
/// The greatest height of a tile at each scale of its text. A higher one would look empty.
const TALLEST: [u16; 3] = [3, 7, 9];

impl Grid {
    pub fn draw(self, canvas: &mut Canvas, area: Rect) {
        let (theme, headings) = (canvas.theme, self.headings);
        let head = cells(self.rows.iter().map(|(head, _)| head.len()).max().unwrap_or(0)) + 1;
        let (columns, rows) = (cells(headings.len()), cells(self.rows.len()));
        let pitch = (area.width - head + self.gap) / columns;
        // Odd sizes have a middle, where the text stands.
        let width =
            if pitch - self.gap > 5 { (pitch - self.gap - 1) | 1 } else { pitch - self.gap };
        let room =
            Size::new(pitch - 3, area.height.saturating_sub(6 * rows + 2).min(figure::SMALL));
        let heading_scale = Scale::of(headings.iter().map(|it| &*it.content), room, theme.ascii);
        let heading = if heading_scale == Scale::Text { 1 } else { figure::SMALL + 1 };
        let room = ((area.height + 1 - TITLE - heading) / rows).saturating_sub(1);
        let height = (room.min(width * 2 / 3 + 1).clamp(1, TALLEST[2]) - 1) | 1;
        let room = Size::new(width.saturating_sub(2), height.saturating_sub(2));
        let texts = self.rows.iter().flat_map(|(_, tiles)| tiles).map(|tile| &*tile.text);
        let scale = Scale::of(texts, room, theme.ascii);
        let height = height.min(TALLEST[scale as usize]);
        let tiles = rows * (height + 1) - 1;
        let mut area =
            centered(area, head + (columns - 1) * pitch + width, TITLE + heading + tiles);
        canvas.line(area.take_top(TITLE), Line::styled(self.title, theme.strong).centered());

        let mut band = area.take_top(heading);
        band.take_left(head);
        for Span { content, style } in headings {
            heading_scale.draw(canvas, band.take_left(pitch).take_left(width), &content, style);
        }
        for (name, tiles) in self.rows {
            let mut band = area.take_top(height + 1).take_top(height);
            let mut gap = centered(band.take_left(head), head, 1);
            canvas.line(gap, name.set_style(theme.strong));
            for mut tile in tiles {
                if let Some(link) = tile.link.take().filter(|_| !tile.is_hidden) {
                    canvas.line(gap, Line::from(link).centered());
                }
                draw_tile(canvas, band.take_left(width), &tile, scale);
                gap = centered(band.take_left(pitch - width), pitch - width, 1);
            }
        }
    }
}

fn draw_tile(canvas: &mut Canvas, mut area: Rect, tile: &Tile, scale: Scale) {
    if tile.is_hidden {
        return Scale::Text.draw(canvas, area, "?", canvas.theme.muted);
    }
    canvas.fill(area, ' ', tile.style);
    scale.draw(canvas, area, &tile.text, tile.style);
    if area.height > 1 && cells(tile.remark.len()) <= area.width {
        area.take_bottom(u16::from(area.height > 7));
        canvas.line(area.take_bottom(1), Line::styled(&tile.remark, tile.style).centered());
    }
}
