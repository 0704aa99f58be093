//! What the views draw on. It notes what a click does where it draws, so both share one layout.

mod space;
mod stack;
mod text;

use ratatui::{
    buffer::{Buffer, Cell},
    layout::{Alignment, Position, Rect, Size},
    style::{Style, Styled},
    text::Line,
    widgets::{Block, BorderType, Clear, Padding, Widget},
};

pub use space::{Cut, cells, centered, window};
pub use stack::{Need, Part};
pub use text::{first_fitting, flow, line_width, wrap};

use super::{action::Action, app::Strokes, theme::Theme};

pub const SMALLEST: Size = Size::new(60, 18);
/// A terminal may claim any size, but memory is needed for each cell.
pub const LARGEST: Rect = Rect::new(0, 0, 1000, 500);

/// What a click does, by place. What was drawn last lies on top.
#[derive(Default)]
pub struct Targets {
    clicks: Vec<(Rect, Action)>,
    /// How many screenfuls a page or the help takes, which tells what the wheel does.
    pub screenfuls: usize,
    /// Whether a list goes on out of sight.
    pub has_more: bool,
    /// Where typed text goes. Input methods and screen readers follow the terminal's cursor there.
    pub caret: Option<Position>,
}

impl Targets {
    pub fn at(&self, column: u16, row: u16) -> Option<Action> {
        let target = self.clicks.iter().rev().find(|(area, _)| area.contains((column, row).into()));
        target.map(|(_, action)| action.clone())
    }
}

pub struct Canvas<'a> {
    buffer: &'a mut Buffer,
    pub theme: &'a Theme,
    pub strokes: Strokes,
    /// Whether a dial has been drawn in this frame.
    pub has_dial: bool,
    pub targets: Targets,
}

impl<'a> Canvas<'a> {
    pub fn new(buffer: &'a mut Buffer, theme: &'a Theme, strokes: Strokes) -> Self {
        let strokes = if theme.ascii { Strokes::Characters } else { strokes };
        Self { buffer, theme, strokes, has_dial: false, targets: Targets::default() }
    }

    pub fn on_click(&mut self, area: Rect, action: Action) {
        self.targets.clicks.push((area, action));
    }

    /// Writes in the first row of `area`, over what is there.
    pub fn line<'l>(&mut self, area: Rect, line: impl Into<Line<'l>>) {
        let line = line.into();
        let width = line_width(&line);
        let spare = area.width.saturating_sub(width);
        let indent = match line.alignment {
            Some(Alignment::Right) => spare,
            Some(Alignment::Center) => spare / 2,
            Some(Alignment::Left) | None => 0,
        };
        let place = Rect::new(area.x + indent, area.y, area.width - spare, area.height.min(1))
            .intersection(self.buffer.area);
        #[cfg(test)]
        assert_eq!(place.area(), u32::from(width), "cut off: {line}");
        if !place.is_empty() {
            self.write(place, &line);
        }
    }

    /// Writes ASCII cell by cell, which spares nearly all text ratatui's search for graphemes.
    fn write(&mut self, place: Rect, line: &Line) {
        if !line.iter().all(|span| span.content.is_ascii()) {
            Clear.render(place, self.buffer);
            self.buffer.set_line(place.x, place.y, line, place.width);
            return;
        }
        let start = self.buffer.index_of(place.x, place.y);
        let mut cells = self.buffer.content[start..][..place.width.into()].iter_mut();
        for span in line {
            let mut blank = Cell::EMPTY;
            blank.set_style(line.style.patch(span.style));
            for (index, cell) in (0..span.content.len()).zip(&mut cells) {
                cell.clone_from(&blank);
                cell.set_symbol(&span.content[index..=index]);
            }
        }
    }

    pub fn lines<'l>(&mut self, mut area: Rect, lines: impl IntoIterator<Item = Line<'l>>) {
        for line in lines {
            self.line(area.take_top(1), line);
        }
    }

    /// Fills `area` with a style and sets the texts in its middle, one a row.
    pub fn tile(&mut self, area: Rect, style: Style, texts: &[impl AsRef<str>]) {
        self.fill(area, ' ', style);
        let mut rows = centered(area, area.width, cells(texts.len()));
        for text in texts.iter().map(AsRef::as_ref) {
            let place = centered(rows.take_top(1), cells(text.chars().count()), 1);
            #[cfg(test)]
            assert_eq!(place.area() as usize, text.chars().count(), "cut off: {text}");
            for (cell, character) in place.positions().zip(text.chars()) {
                self.buffer.cell_mut(cell).map(|cell| cell.set_char(character));
            }
        }
    }

    /// Fills `area` with one character.
    pub fn fill(&mut self, area: Rect, symbol: char, style: Style) {
        let mut filled = Cell::from(symbol);
        filled.set_style(style);
        let area = area.intersection(self.buffer.area);
        for row in area.rows().filter(|row| !row.is_empty()) {
            let start = self.buffer.index_of(row.x, row.y);
            self.buffer.content[start..][..row.width.into()].fill(filled.clone());
        }
    }

    /// A bar that rises so many eighths of a row from the bottom of `column`.
    pub fn bar(&mut self, mut column: Rect, mut eighths: u16, style: Style) {
        const BLOCKS: [char; 9] = [' ', '▁', '▂', '▃', '▄', '▅', '▆', '▇', '█'];
        while eighths > 0 {
            self.fill(column.take_bottom(1), BLOCKS[usize::from(eighths.min(8))], style);
            eighths = eighths.saturating_sub(8);
        }
    }

    pub fn widget(&mut self, area: Rect, widget: impl Widget) {
        widget.render(area.intersection(self.buffer.area), self.buffer);
    }

    /// Whether nothing has been drawn there yet.
    pub fn is_blank(&self, area: Rect) -> bool {
        area.positions().all(|place| self.buffer.cell(place).is_none_or(|it| *it == Cell::EMPTY))
    }

    pub fn rule(&mut self, area: Rect) {
        self.fill(area, '─', self.theme.rule);
    }

    /// Opens a titled box over what is there, and gives the room inside.
    pub fn popup(&mut self, area: Rect, title: &str) -> Rect {
        let title = format!(" {title} ").set_style(self.theme.accent);
        let frame = Block::bordered()
            .border_type(BorderType::Rounded)
            .border_style(self.theme.muted)
            .padding(Padding::horizontal(1))
            .title(title);
        let inside = frame.inner(area);
        Clear.render(area, self.buffer);
        frame.render(area, self.buffer);
        inside
    }
}
