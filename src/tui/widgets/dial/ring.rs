//! Where the parts of a dial lie. Lengths are in columns, of which a row is two.

use std::f64::consts::TAU;

use cal28::gregorian::{Clock, Position};
use ratatui::layout::{Margin, Offset, Rect, Size};

use crate::tui::canvas::centered;

/// The number of steps from the top to the side.
const QUARTER: u8 = Clock::PLACES / 4;
/// The labels' tiles, the largest first.
const TILES: [Size; 3] = [Size::new(5, 4), Size::new(5, 3), Size::new(5, 1)];
const SMALLEST_TILE: Size = Size::new(3, 1);
/// A dial with so many rows from its hub to its top is meant to be read from afar.
const LARGE: u16 = 12;
/// Columns to add to the labels' radius, across and upwards. Rows are coarse, so a radius that is
/// less than a column off rounds the labels into other cells, which may be spaced far better. No
/// formula gives these five: with them, every size has a ring that the tests of the labels accept.
const NUDGES: [(f64, f64); 5] =
    [(0.0, 0.0), (0.45, 0.45), (-0.9, -0.55), (0.0, -0.55), (-0.4, -0.9)];

/// A direction from the hub, in steps clockwise from the top.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Angle(pub f64);

impl Angle {
    pub fn of(position: Position) -> Self {
        Self(position.get().into())
    }

    pub fn towards(Offset { x, y }: Offset) -> Self {
        let turns = libm::atan2(x.into(), (-2 * y).into()) / TAU;
        Self((if x < 0 { turns + 1.0 } else { turns }) * f64::from(Clock::PLACES))
    }

    pub fn plus(self, steps: f64) -> Self {
        Self(self.0 + steps)
    }

    /// The point at `radius` in this direction, rightwards and upwards from the hub.
    pub fn point(self, radius: f64) -> (f64, f64) {
        let (sin, cos) = libm::sincos(TAU * self.0 / f64::from(Clock::PLACES));
        (radius * sin, radius * cos)
    }

    /// The cell at `radius` in this direction, counted from the hub.
    pub fn offset(self, radius: f64) -> Offset {
        let (x, y) = self.point(radius);
        Offset::new(whole(x), -whole(y / 2.0))
    }
}

type Quarter = [Offset; QUARTER as usize + 1];

#[derive(Clone, Copy)]
pub struct Ring {
    pub hub: Rect,
    /// The rows from the hub to the middle of the top label.
    pub rows: u16,
    pub tile: Size,
    /// The radius of the largest circle that touches no label.
    pub rim: f64,
    /// The labels from the top to the right side. The others mirror them.
    quarter: Quarter,
}

impl Ring {
    /// The largest ring that fits, with the largest tiles that keep apart.
    pub fn within(area: Rect) -> Self {
        let rows_with = |tile: Size| {
            let across = area.width.saturating_sub(tile.width) / 4;
            across.min(area.height.saturating_sub(tile.height | 1) / 2)
        };
        let with = |tile: Size| {
            let (rows, hub) = (rows_with(tile), centered(area, 1, 1));
            let quarter = best_quarter(rows);
            // The rim keeps half a column from the nearest tile.
            let rim =
                quarter.map(|it| clearance(it, tile)).into_iter().fold(f64::MAX, f64::min) - 0.5;
            Self { hub, rows, tile, rim, quarter }
        };
        let mut large = TILES.into_iter().filter(|&tile| rows_with(tile) >= LARGE).map(with);
        large.find(Self::keeps_apart).unwrap_or_else(|| with(SMALLEST_TILE))
    }

    /// The cells that the ring covers, with its labels.
    pub fn area(&self) -> Rect {
        self.hub.outer(Margin::new(
            2 * self.rows + self.tile.width / 2,
            self.rows + self.tile.height / 2,
        ))
    }

    /// Whether no two tiles touch.
    pub fn keeps_apart(&self) -> bool {
        let place = |steps: u8| self.place(Position::TOP.wrapping_add(steps.into()));
        (0..2 * QUARTER).map(|steps| (place(steps), place(steps + 1))).all(|(one, next)| {
            // A tile of three rows has half of its first and its last row empty.
            let shared = one.outer(Margin::new(1, 0)).intersection(next);
            shared.is_empty() || self.tile.height == 3 && shared.as_size() == Size::new(1, 1)
        })
    }

    pub const fn is_large(&self) -> bool {
        self.rows >= LARGE
    }

    /// The middle of a position's label, from the hub.
    pub fn offset(&self, position: Position) -> Offset {
        let from_top = position.since(Position::TOP).min(Position::TOP.since(position));
        let Offset { x, y } = self.quarter[usize::from(from_top.min(2 * QUARTER - from_top))];
        let (is_left, is_upper) = (position.get() > 2 * QUARTER, from_top < QUARTER);
        Offset::new(if is_left { -x } else { x }, if is_upper { -y } else { y })
    }

    pub fn place(&self, position: Position) -> Rect {
        let Offset { x, y } = self.offset(position);
        let [left, up] = [self.tile.width, self.tile.height].map(|size| i32::from(size) / 2);
        self.hub.offset(Offset::new(x - left, y - up)).resize(self.tile)
    }

    /// The direction of a position's label. What is drawn in characters aims there, because the
    /// position's true angle could round into the row of its neighbour.
    pub fn aim(&self, position: Position) -> Angle {
        Angle::towards(self.offset(position))
    }

    /// Whether a cell, counted from the hub, is nearer to a position's label than to its neighbours.
    pub fn is_nearest(&self, position: Position, cell: Offset) -> bool {
        let [before, own, after] = [-1, 0, 1].map(|steps| {
            let label = self.offset(position.wrapping_add(steps));
            (label.x - cell.x).pow(2) + (2 * (label.y - cell.y)).pow(2)
        });
        own < before.min(after)
    }

    /// Whether a note in this `row`, counted from the hub, would seem to belong to another label than
    /// the position's. So it would in the row of either neighbour, and in any row beyond those.
    pub fn is_astray(&self, position: Position, row: i32) -> bool {
        let [before, own, after] = [-1, 0, 1].map(|it| self.offset(position.wrapping_add(it)).y);
        row != own && (row <= before.min(after) || row >= before.max(after))
    }

    /// The cell in which a point lies.
    pub fn cell(&self, (x, y): (f64, f64)) -> Rect {
        self.hub.offset(Offset::new(whole(x), -whole(y / 2.0)))
    }
}

/// The labels' cells under the best of the [`NUDGES`]. Above all, each tick must be nearest to its
/// own label. After that, the most even spacing wins.
fn best_quarter(rows: u16) -> Quarter {
    let radius = 2.0 * f64::from(rows);
    let directions = [0, 1, 2, 3, 4, 5, 6, QUARTER].map(|steps| Angle(steps.into()).point(1.0));
    let quarters = NUDGES.map(|(wider, higher)| {
        directions.map(|(sin, cos)| {
            Offset::new(whole(sin * (radius + wider)), whole(cos * (radius + higher) / 2.0))
        })
    });
    let faults = |quarter: &Quarter| {
        let labels = quarter.map(|cell| (f64::from(cell.x), f64::from(2 * cell.y)));
        // A tick lies about 3 columns inside its label. A near tie with a neighbour misleads too.
        let misleads = |own: usize, other: usize| {
            let tick = (directions[own].0 * (radius - 3.0), directions[own].1 * (radius - 3.0));
            distance(tick, labels[other]) < distance(tick, labels[own]) + 0.4
        };
        let misleading =
            (1..labels.len()).filter(|&it| misleads(it, it - 1) || misleads(it - 1, it));
        // The gaps are in tenths of a column, as whole numbers can be ordered.
        let gaps = labels.array_windows().map(|&[one, next]| whole(10.0 * distance(one, next)));
        (misleading.count(), gaps.clone().max().unwrap_or(0) - gaps.min().unwrap_or(0))
    };
    quarters.into_iter().min_by_key(faults).unwrap_or(quarters[0])
}

/// The distance from the hub to the nearest corner or edge of a tile.
fn clearance(Offset { x, y }: Offset, tile: Size) -> f64 {
    let x = f64::from(x) - f64::from(tile.width) / 2.0;
    let y = f64::from(2 * y) - f64::from(tile.height | 1);
    distance((0.0, 0.0), (x.max(0.0), y.max(0.0)))
}

pub fn distance(one: (f64, f64), other: (f64, f64)) -> f64 {
    ((one.0 - other.0).powi(2) + (one.1 - other.1).powi(2)).sqrt()
}

/// The nearest whole number. On x86, `round` is a call that takes a twentieth of a frame.
#[expect(clippy::cast_possible_truncation, reason = "the values are distances on a screen")]
pub fn whole(distance: f64) -> i32 {
    (distance + 0.5_f64.copysign(distance)) as i32
}
