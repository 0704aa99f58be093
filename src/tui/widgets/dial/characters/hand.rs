//! The hand in characters: a hub, a shaft and an arrowhead.

use cal28::gregorian::Clock;
use ratatui::layout::Offset;

use super::{Angle, Circle, Glyph, text, trace};
use crate::tui::canvas::cells;

/// Eight arrowheads side by side, for the directions clockwise from the top. The hand ends in the
/// middle of each.
const HEADS: [[&str; 8]; 3] = [
    [r"   ", r"__ ", r"   ", r"   ", r"\|/", r"   ", r"   ", r" __"],
    [r" ^ ", r" /|", r"=> ", r"_\|", r" v ", r"|/_", r" <=", r"|\ "],
    [r"/|\", r"   ", r"   ", r"   ", r"   ", r"   ", r"   ", r"   "],
];
/// The angles at which one arrowhead gives way to the next, halfway between two positions.
const HEAD_LIMITS: [f64; 8] = [1.5, 4.5, 9.5, 12.5, 15.5, 18.5, 23.5, 26.5];

/// The hub, and the longest arrow that leaves a gap between its head and the circle.
pub(super) fn glyphs(circle: &Circle, angle: Angle) -> Vec<Glyph> {
    let steps = angle.0.rem_euclid(Clock::PLACES.into());
    let heading = HEAD_LIMITS.iter().position(|&turn| steps < turn).unwrap_or(0);
    let head = |end| picture(end, HEADS.map(|row| row[heading]));
    // The trail of a large dial is two columns wide.
    let gap = 1 + i32::from(circle.ring.is_large());
    let is_inside = |(Offset { x, y }, _): Glyph| {
        let row = circle.glyphs.iter().map(|((place, _), _)| place).filter(|place| place.y == y);
        row.map(|place| place.x.abs()).min().is_some_and(|rim| rim > x.abs() + gap)
    };
    let ends = (0..2 * circle.reach.x).rev().map(|halves| angle.offset(f64::from(halves) / 2.0));
    let mut ends = ends.filter(|&end| head(end).all(is_inside));
    let longest = ends.next().unwrap_or(Offset::ZERO);
    // On a small dial the longest arrow may point halfway to a neighbour, and a shorter one not.
    let aims_well = |&end: &Offset| (Angle::towards(end).0 - steps).abs() < 0.45;
    let end = [longest].into_iter().chain(ends.take(4)).find(aims_well).unwrap_or(longest);
    let (mut hand, hub) = if circle.ring.is_large() {
        (blade(end), [" .-. ", "( @ )", " '-' "])
    } else {
        (shaft(end, heading), ["", "(@)", ""])
    };
    // The shaft stops short of the head, and leaves the hub hollow.
    hand.retain(|&(Offset { x, y }, _)| {
        // Opposite directions are alike: 0 is upright, 2 is level, and the rest slant.
        let is_before_head = match heading % 4 {
            0 => y.abs() + 1 < end.y.abs(),
            2 => x.abs() < end.x.abs(),
            _ => y != end.y,
        };
        is_before_head && (y != 0 || x.abs() > 1)
    });
    hand.into_iter().chain(head(end)).chain(picture(Offset::ZERO, hub)).collect()
}

/// A line from the hub to `end`, in heavier characters than the rim's, to stand out with no colour.
fn shaft(end: Offset, heading: usize) -> Vec<Glyph> {
    // A level line is given a slight slope, so that each height has its column.
    let slope = f64::from(end.x.abs()) / f64::from(2 * end.y.abs()).max(0.1);
    let side = Offset::new(end.x.signum(), if end.y > 0 { 1 } else { -1 });
    let heavier = |line| match (heading % 4, line) {
        (1, _) => '/',
        (3, _) => '\\',
        (_, '-') => '=',
        (_, '\'') => '"',
        _ => line,
    };
    trace(end.y.abs(), |up| up * slope, side).into_iter().map(|it| (it.0, heavier(it.1))).collect()
}

/// A solid shape that tapers from the hub to `end`, for a dial that is read from afar.
fn blade(end: Offset) -> Vec<Glyph> {
    let (right, down) = (f64::from(end.x), f64::from(2 * end.y));
    let length = (right * right + down * down).sqrt();
    let glyph = |place: Offset| {
        // Each third of the cell is tested, so that the edges get the characters that fit them.
        let covered = [-0.67, 0.0, 0.67].map(|third| {
            let (x, y) = (f64::from(place.x), f64::from(2 * place.y) + third);
            let (along, aside) = ((x * right + y * down) / length, (x * down - y * right) / length);
            (0.0..length).contains(&along) && aside.abs() < 0.3 + 1.4 * (1.0 - along / length)
        });
        let symbol = match covered {
            [false, false, false] => return None,
            [true, false, _] => '"',
            [false, false, true] => '.',
            [false, true, false] => '=',
            _ => '#',
        };
        Some((place, symbol))
    };
    let span = |end: i32| end.min(0) - 1..=end.max(0) + 1;
    span(end.y)
        .flat_map(|y| span(end.x).map(move |x| Offset::new(x, y)))
        .filter_map(glyph)
        .collect()
}

/// Three rows of text round a place.
fn picture(middle: Offset, rows: [&str; 3]) -> impl Iterator<Item = Glyph> {
    (middle.y - 1..).zip(rows).flat_map(move |(y, row)| {
        text(Offset::new(middle.x - i32::from(cells(row.len() / 2)), y), row.chars())
    })
}
