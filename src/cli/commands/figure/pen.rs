//! The figure's colours, and the shapes that it is made of.

use svg::node::element::{Circle, Polygon, Text};

pub const PAPER: &str = "#ffffff";
pub const INK: &str = "#1c2330";
pub const MUTED: &str = "#5a6270";
pub const JUMP: &str = "#a81f55";
pub const DARK: &str = "#24528f";
/// The fills of the counts 0 to 3. They grow darker, so that they differ in grey too.
pub const SHADES: [&str; 4] = [PAPER, "#e6eef8", "#a9c5e8", DARK];

/// How far a digit's middle is above its baseline, as a share of the font's size.
const HALF_A_DIGIT: f32 = 0.35;

pub type Point = (f32, f32);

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
