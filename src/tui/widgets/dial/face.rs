//! Where the tiles of a dial lie.

use std::f32::consts::TAU;

use cal28::gregorian::{Clock, Position};
use ratatui::layout::{Offset, Rect, Size};

use crate::tui::canvas::centered;

/// A cell is twice as tall as it is wide.
const ASPECT: u16 = 2;
/// The positions from the top to the side.
const QUARTER: u8 = Clock::PLACES / 4;
/// A label beside its count, as in `#12 3 `.
const CHIP: Size = Size::new(6, 1);
/// Tiles of several rows, each with the least radius at which they keep apart.
const CARDS: [(Size, u16); 2] = [(Size::new(7, 3), 22), (Size::new(5, 2), 15)];

#[derive(Clone, Copy)]
pub struct Face {
    pub hub: Rect,
    /// From the hub to the middle of the tiles, in columns and in rows.
    pub radius: Size,
    pub tile: Size,
}

impl Face {
    pub fn within(area: Rect) -> Self {
        let with = |tile: Size| {
            let columns = area.width.saturating_sub(tile.width) / 2;
            let rows = (area.height.saturating_sub(tile.height) / 2).min(columns.div_ceil(ASPECT));
            let rows = rows.max(QUARTER.into());
            let radius = Size::new(columns.min(ASPECT * rows), rows);
            Self { hub: centered(area, 1, 1), radius, tile }
        };
        let card = CARDS.into_iter().find(|&(tile, least)| with(tile).radius.height >= least);
        with(card.map_or(CHIP, |(tile, _)| tile))
    }

    pub fn width(self) -> u16 {
        2 * self.radius.width + self.tile.width
    }

    pub fn has_cards(self) -> bool {
        self.tile.height > 1
    }

    /// Makes a chip's label longer, and keeps the dial as wide as it is.
    pub fn with_longer_labels(self) -> Self {
        if self.has_cards() {
            return self;
        }
        let radius = Size { width: self.radius.width - 1, ..self.radius };
        Self { radius, tile: Size { width: CHIP.width + 2, ..CHIP }, ..self }
    }

    /// The middle of a position's tile.
    pub fn point(self, position: Position) -> Offset {
        let from_top = position.since(Position::TOP).min(Position::TOP.since(position));
        let from_pole = from_top.min(2 * QUARTER - from_top);
        let (sin, cos) = libm::sincosf(TAU * f32::from(from_pole) / f32::from(Clock::PLACES));
        let [columns, rows] = [self.radius.width, self.radius.height].map(f32::from);
        let (x, y) = if self.has_cards() {
            (columns * sin, rows * cos)
        } else {
            // Chips are too wide to stand side by side, so each gets a row of its own.
            let y = (rows * cos).round().min(rows - f32::from(from_pole));
            (columns * (1.0 - (y / rows).powi(2)).sqrt(), y)
        };
        let is_left = position.get() > 2 * QUARTER;
        let is_upper = from_top < QUARTER;
        Offset::new(nearest(if is_left { -x } else { x }), nearest(if is_upper { -y } else { y }))
    }

    pub fn place(self, position: Position) -> Rect {
        let point = self.point(position);
        let [left, up] = [self.tile.width, self.tile.height].map(|size| i32::from(size - 1) / 2);
        self.hub.offset(Offset::new(point.x - left, point.y - up)).resize(self.tile)
    }
}

#[expect(clippy::cast_possible_truncation, reason = "the values are distances on a screen")]
fn nearest(distance: f32) -> i32 {
    distance.round() as i32
}
