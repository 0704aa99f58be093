//! The hand in characters: a hub, a solid blade, and one character on the rim.

use ratatui::layout::Offset;

use super::{Glyph, whole};
use crate::tui::canvas::cells;

/// The hand's end. It is round, because no arrowhead in ASCII points in all 28 directions.
pub const TIP: char = '@';
/// The blade's width at its tip, in columns.
const POINT: f64 = 0.9;

/// The hub, and the blade that leads to `tip`. A large dial has broader ones, to be read from afar.
pub(super) fn body(tip: Offset, is_large: bool) -> impl Iterator<Item = Glyph> {
    let (root, hub) =
        if is_large { (2.9, [" .-. ", "( @ )", " '-' "]) } else { (1.3, ["", "(@)", ""]) };
    let width = |part: f64| root + part * (POINT - root);
    let is_steep = 4 * tip.x.abs() <= 7 * tip.y.abs();
    let mut blade = if is_steep { steep(tip, width) } else { shallow(tip, width) };
    // The blade leaves the hub hollow.
    blade.retain(|&(Offset { x, y }, _)| y != 0 || x.abs() > 1);
    blade.into_iter().chain(picture(hub))
}

/// A run of whole characters in each row. Shading its edges would make it swell and shrink.
fn steep(tip: Offset, width: impl Fn(f64) -> f64) -> Vec<Glyph> {
    // Each run must be long enough to touch the next.
    let least = (f64::from(tip.x) / f64::from(tip.y)).abs().ceil();
    let run = |row: i32| {
        let part = f64::from(row) / f64::from(tip.y.abs());
        // Only an odd run can stand in the middle of an upright hand.
        let count = whole(width(part).max(least)) | i32::from(tip.x == 0);
        let left = whole(part * f64::from(tip.x) - f64::from(count - 1) / 2.0);
        (left..left + count).map(move |x| (Offset::new(x, row * tip.y.signum()), '#'))
    };
    (1..tip.y.abs()).flat_map(run).collect()
}

/// The cells that the blade crosses, each with the character that fits the thirds that it covers.
fn shallow(tip: Offset, width: impl Fn(f64) -> f64) -> Vec<Glyph> {
    let (right, down) = (f64::from(tip.x), f64::from(2 * tip.y));
    let length = (right * right + down * down).sqrt();
    let glyph = |place: Offset| {
        let covered = [-0.67, 0.0, 0.67].map(|third| {
            let (x, y) = (f64::from(place.x), f64::from(2 * place.y) + third);
            let (along, aside) = ((x * right + y * down) / length, (x * down - y * right) / length);
            aside.abs() < width(along / length) / 2.0
        });
        let symbol = match covered {
            [false, false, false] => return None,
            [true, false, _] => '"',
            [false, false, true] => '.',
            _ => '#',
        };
        Some((place, symbol))
    };
    let span = |end: i32| end.min(0)..=end.max(0);
    let places = span(tip.y).flat_map(|y| span(tip.x).map(move |x| Offset::new(x, y)));
    places.filter_map(glyph).collect()
}

/// Three rows of text round the hub. A space leaves what is there.
fn picture(rows: [&str; 3]) -> impl Iterator<Item = Glyph> {
    let glyphs = (-1..).zip(rows).flat_map(|(y, row)| {
        let places = (-i32::from(cells(row.len() / 2))..).map(move |x| Offset::new(x, y));
        places.zip(row.chars())
    });
    glyphs.filter(|&(_, symbol)| symbol != ' ')
}
