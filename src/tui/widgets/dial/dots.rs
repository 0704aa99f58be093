//! The rim, the arcs and the hand in Braille dots, on ratatui's canvas.

use cal28::gregorian::{Clock, Position};
use ratatui::{
    style::Color,
    symbols::Marker,
    widgets::canvas::{self, Context, Line, Points},
};

use super::{
    Arc, Role,
    ring::{Angle, Ring, whole},
};
use crate::tui::{canvas::Canvas, theme::Theme};

/// The distance between Braille dots, in columns.
const DOT: f64 = 0.5;

pub(super) fn draw(canvas: &mut Canvas, ring: &Ring, arcs: &[Arc], hand: Option<Angle>) {
    let (area, theme) = (ring.area(), canvas.theme);
    // The hub is the origin, and the bounds are the middles of the outermost dots.
    let [x, y] = [f64::from(area.width) / 2.0, area.height.into()].map(|half| half - DOT / 2.0);
    let dots =
        canvas::Canvas::default().marker(Marker::Braille).x_bounds([-x, x]).y_bounds([-y, y]);
    canvas.widget(area, dots.paint(|context| paint(context, theme, ring, arcs, hand)));
}

fn paint(context: &mut Context, theme: &Theme, ring: &Ring, arcs: &[Arc], hand: Option<Angle>) {
    let rim = ring.rim;
    // Strokes grow with the dial, and a large one is read from afar.
    let (weight, line) =
        if ring.is_large() { (rim.sqrt() / 2.6, DOT) } else { ((rim / 16.0).clamp(0.8, 1.0), 0.0) };
    band(context, (Angle(0.0), Angle(Clock::PLACES.into())), (rim - line, rim), theme.rim);
    for position in Position::all() {
        let width = if position.get() % (Clock::PLACES / 4) == 0 { DOT } else { line };
        spoke(context, Angle::of(position), (rim - weight, width), (rim, width), theme.rim);
    }
    for &Arc { from, steps: (first, last), role } in arcs {
        let (color, inner) = (role.color(theme), rim - (line + 0.7 * weight));
        let ends = (Angle::of(from).plus(first), Angle::of(from).plus(last));
        match role {
            Role::Usual | Role::Extra => {
                band(context, ends, (inner, rim + DOT / 3.0), color);
                // A notch ends each step that is complete.
                for steps in whole(first.floor()) + 1..=whole(last.floor()) {
                    let notch = Angle::of(from.wrapping_add(steps));
                    spoke(context, notch, (inner - weight.max(1.3), line), (rim, line), color);
                }
            }
            Role::Ahead => band(context, ends, (rim - line, rim), color),
            Role::Past => {
                let radius = inner - 2.2 * weight;
                band(context, ends, (radius - line, radius), color);
            }
        }
    }
    if let Some(angle) = hand {
        spoke(context, angle, (0.0, 1.3 * weight + line), (rim - DOT, line), theme.hand);
        disc(context, 1.15 * weight, theme.hand);
    }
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
