//! The rim, the arcs and the hand, on ratatui's canvas: in Braille dots, or else in characters.

use cal28::gregorian::{Clock, Position};
use ratatui::{
    layout::Rect,
    style::Color,
    symbols::Marker,
    widgets::canvas::{self, Context, Line, Points},
};

use super::ring::{Angle, Ring, whole};
use crate::tui::{canvas::Canvas, theme::Theme};

/// The distance between Braille dots.
const DOT: f64 = 0.5;

/// Steps along the rim.
#[derive(Clone, Copy)]
pub struct Arc {
    pub from: Position,
    /// Where it starts and ends, in steps after `from`.
    pub steps: (f64, f64),
    pub role: Role,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The step that every year takes.
    Usual,
    Extra,
    /// Steps of a jump that are still to come.
    Ahead,
    /// The first jump of a detour, which is over.
    Past,
}

pub struct Strokes<'a> {
    pub ring: &'a Ring,
    pub theme: &'a Theme,
    pub arcs: &'a [Arc],
    pub hand: Option<Angle>,
}

impl Strokes<'_> {
    pub fn draw(&self, canvas: &mut Canvas) {
        let rim = self.ring.rim;
        let area = self.ring.area();
        if canvas.strokes == crate::tui::app::Strokes::Dots {
            paint(canvas, area, Marker::Braille, |context| self.in_dots(context, rim));
        } else {
            paint(canvas, area, Marker::Custom('.'), |context| self.in_characters(context, rim));
            if self.hand.is_some() {
                canvas.fill(self.ring.hub, 'O', self.theme.hand.into());
            }
        }
    }

    fn in_dots(&self, context: &mut Context, rim: f64) {
        let Theme { rim: grey, hand, .. } = *self.theme;
        // Strokes grow with the dial, and a large one is read from afar.
        let weight =
            if self.ring.is_large() { rim.sqrt() / 2.6 } else { (rim / 16.0).clamp(0.8, 1.0) };
        let line = if self.ring.is_large() { DOT } else { 0.0 };
        band(context, (Angle(0.0), Angle(Clock::PLACES.into())), (rim - line, rim), grey);
        for position in Position::all() {
            let is_quarter = position.get() % (Clock::PLACES / 4) == 0;
            let width = if is_quarter { DOT } else { line };
            spoke(context, Angle::of(position), (rim - weight, width), (rim, width), grey);
        }
        for arc in self.arcs {
            let (color, depth) = (self.color(arc.role), line + 0.7 * weight);
            let ends =
                (Angle::of(arc.from).plus(arc.steps.0), Angle::of(arc.from).plus(arc.steps.1));
            match arc.role {
                Role::Usual | Role::Extra => {
                    band(context, ends, (rim - depth, rim + DOT / 3.0), color);
                    for notch in arc.notches().map(Angle::of) {
                        spoke(
                            context,
                            notch,
                            (rim - depth - weight.max(1.3), line),
                            (rim, line),
                            color,
                        );
                    }
                }
                Role::Ahead => band(context, ends, (rim - line, rim), color),
                Role::Past => {
                    let radius = rim - depth - 2.2 * weight;
                    band(context, ends, (radius - line, radius), color);
                }
            }
        }
        if let Some(angle) = self.hand {
            spoke(context, angle, (0.0, 1.3 * weight + line), (rim - DOT, line), hand);
            disc(context, 1.15 * weight, hand);
        }
    }

    /// A character is too coarse for a curve, so each position gets one.
    fn in_characters(&self, context: &mut Context, rim: f64) {
        let mut dot = |symbol, positions: &mut dyn Iterator<Item = Position>, radius, color| {
            let coords: Vec<_> = positions.map(|it| self.ring.aim(it).point(radius)).collect();
            context.marker(Marker::Custom(symbol));
            context.draw(&Points { coords: &coords, color });
        };
        dot('.', &mut Position::all(), rim, self.theme.rim);
        for arc in self.arcs {
            let (symbol, radius) = match arc.role {
                Role::Usual => ('+', rim),
                Role::Extra => ('o', rim),
                Role::Ahead => (':', rim),
                Role::Past => (',', rim - 2.0),
            };
            dot(symbol, &mut arc.notches(), radius, self.color(arc.role));
        }
        if let Some(angle) = self.hand {
            let base = if self.ring.is_large() { 1.5 } else { 0.0 };
            context.marker(Marker::Custom('#'));
            spoke(context, angle, (0.0, base), (rim, 0.0), self.theme.hand);
        }
    }

    fn color(&self, role: Role) -> Color {
        match role {
            Role::Usual => Color::Reset,
            Role::Extra | Role::Ahead | Role::Past => self.theme.arc,
        }
    }
}

impl Arc {
    /// The end of each step that it has completed.
    fn notches(&self) -> impl Iterator<Item = Position> {
        let (first, last) = (whole(self.steps.0.floor()) + 1, whole(self.steps.1.floor()));
        (first..=last).map(|steps| self.from.wrapping_add(steps))
    }
}

/// With the hub at the origin. The bounds are the middles of the outermost dots.
fn paint(canvas: &mut Canvas, area: Rect, marker: Marker, strokes: impl Fn(&mut Context)) {
    let inset = if marker == Marker::Braille { (DOT / 2.0, DOT / 2.0) } else { (0.5, 1.0) };
    let (x, y) = (f64::from(area.width) / 2.0 - inset.0, f64::from(area.height) - inset.1);
    let widget = canvas::Canvas::default().marker(marker).x_bounds([-x, x]).y_bounds([-y, y]);
    canvas.widget(area, widget.paint(strokes));
}

/// The ring between two radii, from one angle to another.
fn band(context: &mut Context, ends: (Angle, Angle), radii: (f64, f64), color: Color) {
    // Short straight lines leave a cleaner curve than single dots would.
    let length = (ends.1.0 - ends.0.0) * Angle(1.0).point(radii.1).0;
    let corners = spread(ends.0.0, ends.1.0, length / 4.0).map(|angle| Angle(angle).point(1.0));
    let corners: Vec<_> = corners.collect();
    for radius in spread(radii.0, radii.1, 2.0 * (radii.1 - radii.0)) {
        for &[from, to] in corners.array_windows() {
            let [(x1, y1), (x2, y2)] = [from, to].map(|(x, y)| (x * radius, y * radius));
            context.draw(&Line { x1, y1, x2, y2, color });
        }
    }
}

fn disc(context: &mut Context, radius: f64, color: Color) {
    for y in spread(-0.95 * radius, 0.95 * radius, 2.0 * radius) {
        let x = (radius * radius - y * y).sqrt();
        context.draw(&Line { x1: -x, y1: y, x2: x, y2: y, color });
    }
}

/// A straight stroke away from the hub. Each end is a radius and a width.
fn spoke(context: &mut Context, angle: Angle, inner: (f64, f64), outer: (f64, f64), color: Color) {
    let (sin, cos) = angle.point(1.0);
    let [(x1, y1), (x2, y2)] = [inner.0, outer.0].map(|radius| (radius * sin, radius * cos));
    if inner.1.max(outer.1) < DOT {
        return context.draw(&Line { x1, y1, x2, y2, color });
    }
    // Slanting lines side by side would leave holes between them.
    let across = |part: f64| {
        let (x, y, width) =
            (x1 + part * (x2 - x1), y1 + part * (y2 - y1), inner.1 + part * (outer.1 - inner.1));
        spread(-width / 2.0, width / 2.0, width).map(move |side| (x + side * cos, y - side * sin))
    };
    let coords: Vec<_> = spread(0.0, 1.0, outer.0 - inner.0).flat_map(across).collect();
    context.draw(&Points { coords: &coords, color });
}

/// From `first` to `last`, so close together that no dot is missed over `length`.
fn spread(first: f64, last: f64, length: f64) -> impl Iterator<Item = f64> {
    let gaps = whole((length / DOT * 1.5).ceil());
    (0..=gaps).map(move |index| first + (last - first) * f64::from(index) / f64::from(gaps.max(1)))
}
