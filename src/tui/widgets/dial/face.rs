//! Where the parts of a dial lie.

use std::f32::consts::TAU;

use cal28::gregorian::{Clock, Position};
use ratatui::layout::{Offset, Rect, Size};

use crate::tui::canvas::centered;

/// A cell is twice as tall as it is wide.
const ASPECT: f32 = 2.0;
/// On a circle this many rows wider than the dial, rounding to cells leaves no corners.
const BULGE: f32 = 0.22;

#[derive(Clone, Copy)]
pub struct Face {
    pub hub: Rect,
    /// In rows, to the middle of the values.
    pub radius: u16,
    /// The size of a value.
    pub tile: Size,
}

/// How much a dial has room for.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// A trail of stars.
    Low,
    /// A numbered trail, which takes the place of the position numbers.
    Medium,
    /// All 28 position numbers, and inside them the trail.
    High,
}

impl Face {
    pub fn within(area: Rect) -> Self {
        // A dial with rows to spare keeps one free above and below.
        let height = if area.height > 20 { area.height - 2 } else { area.height };
        let fit = |tile: Size| ((height - tile.height) / 2).min((area.width - tile.width) / 4);
        let tile = match fit(Size::new(3, 1)) {
            ..9 => Size::new(1, 1),
            9..15 => Size::new(3, 1),
            15..22 => Size::new(5, 1),
            _ => Size::new(7, 3),
        };
        let radius = fit(Size { width: tile.width.max(3), ..tile });
        Self { hub: centered(area, 1, 1), radius, tile }
    }

    pub fn width(self) -> u16 {
        4 * self.radius + self.tile.width.max(3)
    }

    pub fn detail(self) -> Detail {
        match self.radius {
            ..9 => Detail::Low,
            9..14 => Detail::Medium,
            _ => Detail::High,
        }
    }

    /// The middle of a position's value.
    pub fn value(self, position: Position) -> Offset {
        on_circle(position, f32::from(self.radius) + BULGE)
    }

    /// The middle of a position's number, just inside its value.
    pub fn number(self, position: Position) -> Offset {
        if self.detail() == Detail::High {
            return on_circle(position, self.inner_radius());
        }
        // A small circle is too coarse. This lies under a top value, and beside a side one.
        let (sin, cos) = angle(position).sin_cos();
        let columns = f32::from(self.tile.width / 2 + 4);
        let value = self.value(position);
        Offset::new(value.x - nearest(columns * sin * sin.abs()), value.y + nearest(cos))
    }

    pub fn trail(self, position: Position) -> Offset {
        if self.detail() == Detail::High {
            on_circle(position, self.inner_radius() - 2.2)
        } else {
            self.number(position)
        }
    }

    /// Clear of the values' corners.
    fn inner_radius(self) -> f32 {
        let half = (f32::from(self.tile.width) / ASPECT).hypot(self.tile.height.into()) / 2.0;
        f32::from(self.radius) - half - 1.15
    }

    /// An area of this size round a point.
    pub fn around(self, point: Offset, size: Size) -> Rect {
        // Text of even width has no middle cell, and leans outward.
        let left = if point.x > 0 { (size.width - 1) / 2 } else { size.width / 2 };
        let corner = Offset::new(point.x - i32::from(left), point.y - i32::from(size.height / 2));
        self.hub.offset(corner).resize(size)
    }
}

fn angle(position: Position) -> f32 {
    TAU * f32::from(position.get()) / f32::from(Clock::PLACES)
}

fn on_circle(position: Position, radius: f32) -> Offset {
    let (sin, cos) = angle(position).sin_cos();
    Offset::new(nearest(ASPECT * radius * sin), nearest(-radius * cos))
}

#[expect(clippy::cast_possible_truncation, reason = "the values are distances on a screen")]
fn nearest(distance: f32) -> i32 {
    distance.round() as i32
}
