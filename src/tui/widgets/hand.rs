//! A straight line in ASCII characters, from the centre of a dial.

use std::f32::consts::TAU;

use cal28::gregorian::{Clock, Position};

/// A cell is twice as tall as it is wide.
pub const ASPECT: f32 = 2.0;

/// The columns and rows from the centre to a point `radius` rows out, in the direction of `position`.
pub fn reach(position: Position, radius: f32) -> (f32, f32) {
    let (sin, cos) = (TAU * f32::from(position.get()) / f32::from(Clock::PLACES)).sin_cos();
    (ASPECT * radius * sin, -radius * cos)
}

#[expect(clippy::cast_possible_truncation, reason = "the values are distances on a screen")]
pub fn nearest(distance: f32) -> i16 {
    distance.round() as i16
}

/// The characters of a hand, each with its columns and rows from the centre.
pub fn strokes(position: Position, length: f32) -> Vec<(i16, i16, char)> {
    let (x, y) = reach(position, length);
    let slant = if x * y < 0.0 { '/' } else { '\\' };
    // A steep line takes a character a row. A flat one takes one a column, set high or low in its cell.
    let is_steep = x.abs() < 2.0 * y.abs();
    let count = nearest(if is_steep { y } else { x }).abs();
    let scale = if is_steep { y.abs() } else { x.abs() };
    let point = |step: i16| (x * f32::from(step) / scale, y * f32::from(step) / scale);
    let stroke = |step| {
        let (x, y) = point(step);
        let symbol = match y - y.round() {
            _ if is_steep && nearest(point(step - 1).0) == nearest(x) => '|',
            _ if is_steep => slant,
            ..-0.17 => '\'',
            ..0.17 => '-',
            ..0.36 => '.',
            _ => '_',
        };
        (nearest(x), nearest(y), symbol)
    };
    (1..=count).map(stroke).collect()
}
