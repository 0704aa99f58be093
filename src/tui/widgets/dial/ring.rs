//! Where the 28 tiles of a dial lie.

use std::f32::consts::TAU;

use cal28::gregorian::{Clock, Position};
use ratatui::layout::{Margin, Offset, Rect, Size};

use crate::tui::canvas::centered;

/// The positions from the top to the side.
const QUARTER: u8 = Clock::PLACES / 4;
/// Tiles of several rows, the largest first. A tile of one row is a chip.
const CARDS: [Size; 4] = [Size::new(9, 3), Size::new(7, 3), Size::new(6, 2), Size::new(5, 2)];
/// From one chip to the next, where a flat ring sets them side by side, at most.
const PITCH: u16 = 8;

#[derive(Clone, Copy)]
pub struct Shape {
    /// The width of the longest chip.
    pub chip: u16,
    /// The ring's columns for every two rows. Four make it round.
    pub columns: u16,
}

#[derive(Clone, Copy)]
pub struct Ring {
    pub hub: Rect,
    /// From the hub to the middle of the tiles, in columns and in rows.
    pub radius: Size,
    pub tile: Size,
}

impl Ring {
    /// The largest ring that fits, with the largest tiles that keep apart.
    pub fn within(area: Rect, shape: Shape) -> Self {
        let with = |tile: Size| {
            let [columns, rows] =
                [area.width.saturating_sub(tile.width), area.height.saturating_sub(tile.height)]
                    .map(|room| room / 2);
            let round = (2 * columns).div_ceil(shape.columns);
            let rows = rows.min(round.max(QUARTER.into()));
            let columns = columns.min(shape.columns * rows.max(QUARTER.into()) / 2 + 1);
            Self { hub: centered(area, 1, 1), radius: Size::new(columns, rows), tile }
        };
        let mut cards = CARDS.into_iter().map(with);
        cards.find(|ring| ring.keeps_apart()).unwrap_or_else(|| with(Size::new(shape.chip, 1)))
    }

    pub fn width(self) -> u16 {
        2 * self.radius.width + self.tile.width
    }

    pub fn has_cards(self) -> bool {
        self.tile.height > 1
    }

    fn keeps_apart(self) -> bool {
        let place = |steps: u8| self.place(Position::TOP.wrapping_add(steps.into()));
        (0..QUARTER)
            .all(|steps| !place(steps).outer(Margin::new(1, 0)).intersects(place(steps + 1)))
    }

    /// The middle of a position's tile, from the hub.
    pub fn point(self, position: Position) -> Offset {
        let from_top = position.since(Position::TOP).min(Position::TOP.since(position));
        let from_pole = from_top.min(2 * QUARTER - from_top);
        let (sin, cos) = libm::sincosf(TAU * f32::from(from_pole) / f32::from(Clock::PLACES));
        let [columns, rows] = [self.radius.width, self.radius.height].map(f32::from);
        let (x, y) = if self.has_cards() {
            (columns * sin, rows * cos)
        } else if self.radius.height >= QUARTER.into() {
            // Chips are too wide to stand side by side, so each gets a row of its own.
            let y = (rows * cos).round().min(rows - f32::from(from_pole));
            (columns * (1.0 - (y / rows).powi(2)).sqrt(), y)
        } else {
            // Short of rows, those next to a pole share its row after all.
            let y = f32::from(QUARTER - from_pole);
            if y < rows {
                (columns - (y * y / 8.0).floor(), y)
            } else {
                (f32::from(PITCH.min(self.tile.width + 1) * u16::from(from_pole)), rows)
            }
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
