//! The rim, the arcs and the hand in Braille dots, on ratatui's canvas.

use std::collections::BTreeMap;

use cal28::gregorian::{Clock, Position};
use ratatui::{
    layout::Offset,
    style::Color,
    symbols::{Marker, braille::BRAILLE},
    widgets::canvas::{self, Context, Line, Points},
};

use super::{
    Arc, Role,
    arrow::Arrow,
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

/// Draws the inner arc round what is there already.
pub(super) fn draw_arrow(canvas: &mut Canvas, ring: &Ring, arrow: Arrow) {
    let (weight, line) = strokes(ring);
    let (radius, barb) = (ring.rim - 1.8 - 2.3 * weight, 0.7 + 0.8 * weight);
    let step = Angle(1.0).point(radius).0;
    let length = (1.5 * barb / step).min(arrow.steps);
    let point = |steps: f64, aside: f64| arrow.after(steps).point(radius + aside);
    // A filled head would be a mere blob on a small dial, so it is two barbs.
    let head = |tip: f64| {
        let (x, y) = point(tip, 0.0);
        [-barb, barb].map(|aside| point(tip - length, aside)).into_iter().flat_map(move |end| {
            spread(0.0, 1.0, barb).map(move |it| (x + it * (end.0 - x), y + it * (end.1 - y)))
        })
    };
    // Words on the dial may cover the arrowhead. The arrow may then end up to two steps sooner, at the
    // place where the fewest of its head's dots are covered.
    let hidden = |&tip: &f64| head(tip).filter(|&it| !canvas.is_blank(ring.cell(it))).count();
    let tips = spread(arrow.steps, length.max(arrow.steps - 2.0), 2.0);
    let tip = tips.min_by_key(hidden).unwrap_or(arrow.steps);
    // Points closer together than the dots would thicken the shaft at each bend.
    let shaft = spread(0.0, tip, tip * step / 1.5).map(|steps| point(steps, 0.0));
    let course = shaft.chain(head(tip));
    let nib = [(0.0, 0.0), (line, 0.0), (0.0, line)];
    let points = course.flat_map(|(x, y)| nib.map(|(right, up)| (x + right, y + up)));
    plot(canvas, ring, points, canvas.theme.arc);
}

/// Sets dots in blank cells only. ratatui's canvas would wipe the colours of the labels.
fn plot(canvas: &mut Canvas, ring: &Ring, points: impl Iterator<Item = (f64, f64)>, color: Color) {
    let mut patterns = BTreeMap::<_, usize>::new();
    for (x, y) in points {
        // A cell has two columns of four dots, and its middle lies between them.
        let (column, row) = (whole(x / DOT + 0.5), whole(1.5 - y / DOT));
        let cell = (column.div_euclid(2), row.div_euclid(4));
        *patterns.entry(cell).or_default() |= 1 << (2 * row.rem_euclid(4) + column.rem_euclid(2));
    }
    for ((x, y), pattern) in patterns {
        let cell = ring.hub.offset(Offset::new(x, y));
        if canvas.is_blank(cell) {
            canvas.fill(cell, BRAILLE[pattern], color.into());
        }
    }
}

/// The widths of a heavy stroke and of a line. They grow with the dial: a large one is read from afar.
fn strokes(ring: &Ring) -> (f64, f64) {
    let rim = ring.rim;
    if ring.is_large() { (rim.sqrt() / 2.6, DOT) } else { ((rim / 16.0).clamp(0.8, 1.0), 0.0) }
}

fn paint(context: &mut Context, theme: &Theme, ring: &Ring, arcs: &[Arc], hand: Option<Angle>) {
    let (rim, (weight, line)) = (ring.rim, strokes(ring));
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
