//! Rows of cells in columns. Unlike ratatui's table, it knows its size and can be clicked.

use ratatui::{
    layout::{Alignment, Rect},
    text::{Line, Span},
};

use crate::tui::{
    action::Action,
    canvas::{Canvas, Cut, cells, line_width},
};

#[derive(Default)]
pub struct Cell {
    line: Line<'static>,
    click: Option<Action>,
}

impl Cell {
    pub fn new(line: impl Into<Line<'static>>) -> Self {
        Self { line: line.into(), click: None }
    }

    pub fn on_click(self, action: Action) -> Self {
        Self { click: Some(action), ..self }
    }
}

impl From<Span<'static>> for Cell {
    fn from(span: Span<'static>) -> Self {
        Self::new(span)
    }
}

pub struct Table {
    rows: Vec<Vec<Cell>>,
    /// The alignment of all columns but the first, which holds the rows' heads.
    alignment: Alignment,
    widest_gap: u16,
}

impl Table {
    pub const fn new(alignment: Alignment) -> Self {
        Self { rows: Vec::new(), alignment, widest_gap: 3 }
    }

    pub fn widest_gap(self, widest_gap: u16) -> Self {
        Self { widest_gap, ..self }
    }

    pub fn row(
        &mut self,
        head: impl Into<Cell>,
        others: impl IntoIterator<Item = impl Into<Cell>>,
    ) {
        self.rows
            .push([head.into()].into_iter().chain(others.into_iter().map(Into::into)).collect());
    }

    pub fn height(&self) -> u16 {
        cells(self.rows.len())
    }

    /// Whether it fits with a space between columns.
    pub fn fits(&self, width: u16) -> bool {
        self.widths().iter().map(|column| column + 1).sum::<u16>() <= width + 1
    }

    fn widths(&self) -> Vec<u16> {
        let columns = self.rows.iter().map(Vec::len).max().unwrap_or(0);
        let widest = |column: usize| {
            self.rows
                .iter()
                .filter_map(|row| row.get(column))
                .map(|cell| line_width(&cell.line))
                .max()
        };
        (0..columns).filter_map(widest).collect()
    }

    /// Puts an empty row between rows if `area` has room.
    pub fn draw(self, canvas: &mut Canvas, mut area: Rect, placing: Alignment) {
        let widths = self.widths();
        let gaps = cells(widths.len().saturating_sub(1)).max(1);
        let spare = area.width.saturating_sub(widths.iter().sum());
        let air = if spare >= gaps { gaps * (spare / gaps).min(self.widest_gap) } else { spare };
        if placing == Alignment::Center {
            area.take_left((spare - air) / 2);
        }
        let pitch = if area.height + 1 >= 2 * self.height() { 2 } else { 1 };
        for row in self.rows {
            let mut band = area.take_top(pitch);
            for (column, (cell, &width)) in (0..).zip(row.into_iter().zip(&widths)) {
                let place = band.take_left(width);
                // A table too wide for all its gaps keeps the first ones.
                band.take_left(air / gaps + u16::from(column < air % gaps));
                let alignment = if column == 0 { Alignment::Left } else { self.alignment };
                canvas.line(place, cell.line.alignment(alignment));
                if let Some(action) = cell.click {
                    canvas.on_click(place, action);
                }
            }
        }
    }
}
