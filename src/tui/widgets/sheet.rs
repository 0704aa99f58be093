//! Paragraphs and figures from top to bottom. What a small screen cannot hold at once is never
//! dropped: it comes in screenfuls.

use std::mem;

use ratatui::{
    layout::{Alignment, Rect},
    style::Style,
    text::Line,
};

use super::table::Table;
use crate::tui::{
    action::Action,
    app::App,
    canvas::{Canvas, Need, Part, cells, centered, wrap},
    words::{frame, phrases::Paragraph},
};

/// The greatest width of the text. Longer lines are hard to read.
const WIDEST: u16 = 96;
/// From this height, asides are shown.
const TALL: u16 = 28;

pub struct Sheet<'a> {
    area: Rect,
    app: &'a App,
    blocks: Vec<Block<'a>>,
}

struct Block<'a> {
    height: u16,
    /// The block's height with an empty row between its rows, if it is a table.
    roomy: u16,
    is_figure: bool,
    /// How much the empty row above it is needed.
    gap: Option<Need>,
    /// The block's drawing, which gets its height once all blocks are known.
    part: Part<'a>,
}

impl<'a> Sheet<'a> {
    pub fn new(area: Rect, app: &'a App) -> Self {
        Self { area: centered(area, WIDEST, area.height), app, blocks: vec![] }
    }

    pub const fn width(&self) -> u16 {
        self.area.width
    }

    pub fn paragraph(&mut self, text: impl Into<Paragraph>, style: Style) {
        self.push_text(text.into(), style, Some(Need::High));
    }

    /// Text that stands right under a figure.
    pub fn caption(&mut self, text: impl Into<Paragraph>, style: Style) {
        self.push_text(text.into(), style, Some(Need::Spare));
    }

    fn push_text(&mut self, text: Paragraph, style: Style, gap: Option<Need>) {
        let text = wrap(text.for_reader(self.app.has_keys), style, self.width());
        let height = cells(text.height());
        let part = Part::default().draws(|canvas, area| canvas.lines(area, text));
        self.blocks.push(Block { height, roomy: height, is_figure: false, gap, part });
    }

    pub fn text(&mut self, text: impl Into<Paragraph>) {
        self.paragraph(text, Style::new());
    }

    /// Text for those who want more, which only a tall screen shows.
    pub fn aside(&mut self, text: String) {
        if self.area.height >= TALL {
            self.text(text);
        }
    }

    pub fn table(&mut self, table: Table) {
        let height = table.height();
        self.figure(height, 2 * height - 1, |canvas, area| {
            table.draw(canvas, area, Alignment::Center);
        });
    }

    /// A figure that can use any height between the two.
    pub fn chart(&mut self, least: u16, most: u16, draw: impl FnOnce(&mut Canvas, Rect) + 'a) {
        self.figure(least, least, draw);
        if let Some(block) = self.blocks.last_mut() {
            block.part = mem::take(&mut block.part).or_any(least..=most, Need::Spare);
        }
    }

    fn figure(&mut self, height: u16, roomy: u16, draw: impl FnOnce(&mut Canvas, Rect) + 'a) {
        let part = Part::default().draws(draw);
        self.blocks.push(Block { height, roomy, is_figure: true, gap: Some(Need::Medium), part });
    }

    pub fn draw(self, canvas: &mut Canvas) {
        if self.blocks.iter().map(Block::least).sum::<u16>() <= self.area.height + 1 {
            return draw_blocks(canvas, self.area, self.blocks);
        }
        let mut screenfuls = screenfuls(self.blocks, self.area.height - 1);
        canvas.targets.screenfuls = screenfuls.len();
        let shown = self.app.screenful() % screenfuls.len();
        let hint = frame::more(shown + 1, screenfuls.len(), self.app.has_keys);
        let hint = Line::styled(hint, canvas.theme.accent);
        let parts = [
            Part::rest().shows(draw_blocks, screenfuls.swap_remove(shown)),
            Part::rows(1, Need::Must).draws(|canvas, row| {
                canvas.line(row, hint.right_aligned());
                canvas.on_click(row, Action::More);
            }),
        ];
        canvas.stack(self.area, parts);
    }
}

impl Block<'_> {
    /// The rows that the block needs. A paragraph needs an empty row above it, but a figure may
    /// touch its text.
    fn least(&self) -> u16 {
        self.height + u16::from(self.gap == Some(Need::High))
    }
}

/// Breaks the blocks into screenfuls. A figure stays with the paragraph that leads up to it.
fn screenfuls(blocks: Vec<Block>, rows: u16) -> Vec<Vec<Block>> {
    let (mut full, mut current) = (Vec::new(), Vec::<Block>::new());
    for block in blocks {
        if current.iter().chain([&block]).map(Block::least).sum::<u16>() > rows + 1 {
            let lead = current.pop_if(|lead| block.is_figure && !lead.is_figure);
            full.push(mem::replace(&mut current, lead.into_iter().collect()));
        }
        current.push(block);
    }
    full.push(current);
    full
}

fn draw_blocks(canvas: &mut Canvas, area: Rect, mut blocks: Vec<Block>) {
    if let Some(first) = blocks.first_mut() {
        first.gap = None;
    }
    // Spacing out some figures and not others would look like a mistake.
    let is_roomy = blocks.iter().map(|block| block.roomy + 1).sum::<u16>() <= area.height;
    let mut parts = vec![Part::rest()];
    for Block { height, roomy, gap, part, .. } in blocks {
        parts.extend(gap.map(Part::gap));
        parts.push(part.or(if is_roomy { roomy } else { height }, Need::Must));
    }
    parts.push(Part::rest());
    canvas.stack(area, parts);
}
