//! A note on a dial, and the search for a place where it belongs to its own label.

use cal28::gregorian::{Clock, Position};
use ratatui::{
    layout::{Alignment, Offset, Rect},
    style::Style,
    text::Text,
};

use super::{
    ring::{Ring, distance, whole},
    writing::{is_clear, keep_clear},
};
use crate::tui::canvas::{Canvas, cells};

/// How much worse it is to be a column out of line with the label than a column further from it.
const ASIDE: f64 = 4.0;

/// A few words beside a position.
pub struct Note {
    pub position: Position,
    /// The first wording that finds room is shown. Each may have several lines.
    pub wordings: Vec<String>,
    pub style: Style,
}

impl Note {
    pub fn new(position: Position, text: impl Into<String>, style: Style) -> Self {
        Self { position, wordings: vec![text.into()], style }
    }

    /// Writes the note outside the ring if `area` has room there, or else inside. Where the hand
    /// takes that place too, it goes above or below the label.
    pub(super) fn draw(self, canvas: &mut Canvas, ring: &Ring, area: Rect) {
        for wording in self.wordings {
            let text = Text::styled(wording, self.style);
            let size = Rect::new(0, 0, cells(text.width()), cells(text.height()));
            let is_free = |&it: &Rect| area.union(it) == area && is_clear(canvas, it);
            let searches = [outside, inside, polewards].into_iter();
            if let Some(place) = searches.flat_map(|it| it(ring, self.position, size)).find(is_free)
            {
                let label = ring.place(self.position);
                let alignment = match place.x {
                    _ if place.right() <= label.x => Alignment::Right,
                    x if x >= label.right() => Alignment::Left,
                    _ => Alignment::Center,
                };
                keep_clear(canvas, place);
                let lines = text.into_iter().map(|it| it.style(self.style).alignment(alignment));
                return canvas.lines(place, lines);
            }
        }
    }
}

/// Places beside the label, away from the hub. At the top and the bottom that is above or below it.
fn outside(ring: &Ring, position: Position, size: Rect) -> Vec<Rect> {
    let (label, Offset { x, y }) = (ring.place(position), ring.offset(position));
    let [width, height] = [size.width, size.height].map(i32::from);
    let [left, top, right, bottom] =
        [label.x, label.y, label.right(), label.bottom()].map(i32::from);
    let middle = top + i32::from(label.height / 2);
    let column = match x.signum() {
        0 => i32::from(ring.hub.x) - width / 2,
        -1 => left - width - 1,
        _ => right + 1,
    };
    // Further lines go towards the pole, where the ring curves away.
    let rows = match (x == 0, y < 0) {
        (true, true) => [top - height; 2],
        (true, false) => [bottom; 2],
        (false, true) => [middle, top].map(|row| row + 1 - height),
        (false, false) => [middle, bottom - 1],
    };
    let at = |row: i32| Some(Rect { x: column.try_into().ok()?, y: row.try_into().ok()?, ..size });
    rows.into_iter().filter_map(at).collect()
}

/// Places inside the rim, the best first. The eye goes from a note to a label at the side along
/// its row, and to one at the top or the bottom along its column.
fn inside(ring: &Ring, position: Position, size: Rect) -> Vec<Rect> {
    let (label, tick) = (ring.offset(position), ring.aim(position).offset(ring.rim - 1.0));
    let [width, height] = [size.width, size.height].map(i32::from);
    let length = |x: i32, y: i32| distance((0.0, 0.0), (x.into(), (2 * y).into()));
    let cost = |Offset { x: left, y: top }| {
        let (right, bottom) = (left + width - 1, top + height - 1);
        if length(right.max(-left), bottom.max(-top)) >= ring.rim - 1.0 {
            return None;
        }
        let row = label.y.clamp(top, bottom);
        let aside = if is_polar(position) {
            f64::from((i32::midpoint(left, right) - tick.x).abs())
        } else if ring.is_astray(position, row) || left * right <= 0 {
            // It would belong to a neighbour, or across the middle of the dial to no position.
            return None;
        } else {
            f64::from(2 * (row - label.y).abs()) / f64::from(ring.tile.height)
        };
        let away = length(tick.x.clamp(left, right) - tick.x, tick.y.clamp(top, bottom) - tick.y);
        Some(whole(10.0 * (away + ASIDE * aside)))
    };
    let corners = (tick.y - height - 2..=tick.y + 3)
        .flat_map(|y| (tick.x - width - 6..=tick.x + 7).map(move |x| Offset::new(x, y)));
    let mut corners: Vec<_> = corners.filter_map(|it| Some((cost(it)?, it))).collect();
    corners.sort_by_key(|&(cost, _)| cost);
    corners.into_iter().map(|(_, corner)| ring.hub.offset(corner).resize(size.as_size())).collect()
}

/// Whether a position is within two steps of the top or the bottom.
fn is_polar(position: Position) -> bool {
    position.wrapping_add(2).get() % (Clock::PLACES / 2) <= 4
}

/// Places that touch the label from above or below, on the side where the ring curves away.
fn polewards(ring: &Ring, position: Position, size: Rect) -> Vec<Rect> {
    let (label, Offset { x, y }) = (ring.place(position), ring.offset(position));
    let rows = if y < 0 { -i32::from(size.height) } else { label.height.into() };
    let spare = i32::from(label.width) - i32::from(size.width);
    let at = |outwards| Offset::new(if x < 0 { spare - outwards } else { outwards }, rows);
    let places = (0..label.width.into()).map(|it| label.offset(at(it)).resize(size.as_size()));
    let row = |place: &Rect| i32::from(place.y) - i32::from(ring.hub.y);
    places.filter(|it| !ring.is_astray(position, row(it))).collect()
}
