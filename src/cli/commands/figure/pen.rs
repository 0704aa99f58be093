//! The figure's colours, and the shapes that it is made of.

use std::f32::consts::TAU;

use cal28::gregorian::{Clock, Position};
use svg::node::element::{Circle, Group, Polygon, Rectangle, Text};

pub const PAPER: &str = "#ffffff";
pub const INK: &str = "#1c2330";
pub const MUTED: &str = "#5a6270";
pub const JUMP: &str = "#a81f55";
pub const DARK: &str = "#24528f";
/// The fills of the counts 0 to 3. They grow darker, so that they differ in grey too.
pub const SHADES: [&str; 4] = [PAPER, "#e6eef8", "#a9c5e8", DARK];

/// How far a digit's middle is above its baseline, as a share of the font's size.
const HALF_A_DIGIT: f32 = 0.35;

/// The steps round the dial.
pub const TURN: f32 = Clock::PLACES as f32;

pub type Point = (f32, f32);

/// A place on the dial is so many steps clockwise from the top.
pub fn place(position: Position) -> f32 {
    position.get().into()
}

pub fn at(place: f32, radius: f32) -> Point {
    let (sine, cosine) = libm::sincosf(place / TURN * TAU);
    (rounded(radius * sine), rounded(-radius * cosine))
}

pub fn group(id: &str, parts: impl Iterator<Item = Group>) -> Group {
    parts.fold(Group::new().set("id", id), Group::add)
}

/// A rectangle centred on a point.
pub fn rectangle((x, y): Point, (width, height): Point) -> Rectangle {
    let (left, top) = (rounded(x - width / 2.0), rounded(y - height / 2.0));
    Rectangle::new().set("x", left).set("y", top).set("width", width).set("height", height)
}

/// Text centred on a point. It is lowered here, as not all viewers know `dominant-baseline`.
pub fn text(content: impl Into<String>, (x, y): Point, size: f32) -> Text {
    Text::new(content).set("x", x).set("y", rounded(y + size * HALF_A_DIGIT)).set("font-size", size)
}

pub fn circle((x, y): Point, radius: f32) -> Circle {
    Circle::new().set("cx", x).set("cy", y).set("r", radius)
}

pub fn polygon(corners: impl Into<Vec<Point>>) -> Polygon {
    Polygon::new().set("points", corners.into())
}

/// Two decimals are finer than any printer, and keep the file readable.
pub fn rounded(length: f32) -> f32 {
    libm::roundf(length * 100.0) / 100.0
}
