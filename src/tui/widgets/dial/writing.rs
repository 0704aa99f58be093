//! The words on a dial: in its middle, and along its rim.

use cal28::gregorian::Position;
use ratatui::{
    layout::{Margin, Offset, Rect, Size},
    style::Styled,
    text::{Line, Span},
};

use super::ring::{Angle, Ring, whole};
use crate::tui::{
    canvas::{Canvas, Cut, cells, centered, line_width},
    widgets::figure,
    words::phrases,
};

/// Writes the mark of a leap day on a position's tick. A small dial is so crowded that a mark is
/// read with the label in its row, so there it stands beside its own, if the row has room.
pub fn leap_mark(canvas: &mut Canvas, ring: &Ring, position: Position, tick: Offset) {
    let label = ring.offset(position);
    let inwards = -label.x.signum() * i32::from(ring.tile.width / 2 + 2);
    let beside = ring.hub.offset(Offset::new(label.x + inwards, label.y));
    let touches = |steps| {
        ring.place(position.wrapping_add(steps)).outer(Margin::new(1, 0)).intersects(beside)
    };
    let has_room = label.x != 0 && !touches(-1) && !touches(1);
    let moves = !ring.is_large() && tick.y != label.y && has_room;
    let place = if moves { beside } else { ring.hub.offset(tick) };
    canvas.line(place, phrases::LEAP_MARK.set_style(canvas.theme.leap));
}

/// Writes a position's number inside the rim, unless the hand or the words in the middle are near.
pub fn number(canvas: &mut Canvas, ring: &Ring, position: Position, middle: Rect) {
    let number = phrases::at(position).set_style(canvas.theme.muted);
    let size = Size::new(cells(number.width()), 1);
    let ((sin, cos), half) = (Angle::of(position).point(1.0), f64::from(size.width - 1) / 2.0);
    let mut places = [1.0, 2.0, 3.0].into_iter().map(|depth| {
        let radius = ring.rim * 0.9 - depth;
        ring.cell((radius * sin - half * (1.0 + sin), radius * cos)).resize(size)
    });
    let is_free =
        |&it: &Rect| is_clear(canvas, it) && !it.intersects(middle.outer(Margin::new(0, 1)));
    if let Some(place) = places.find(is_free) {
        canvas.line(place, number);
    }
}

/// Takes the blank cells of a place and on either side of it, so that nothing later crowds it.
pub fn keep_clear(canvas: &mut Canvas, place: Rect) {
    for cell in place.outer(Margin::new(1, 0)).rows().flat_map(Rect::columns) {
        if canvas.is_blank(cell) {
            canvas.fill(cell, ' ', canvas.theme.muted);
        }
    }
}

/// Whether the place and a column on either side of it are blank.
pub fn is_clear(canvas: &Canvas, place: Rect) -> bool {
    canvas.is_blank(place.outer(Margin::new(1, 0)))
}

/// Writes the figure and the lines in the half of the dial that the hand is not in, or on the hub
/// if there is no hand. Gives the room that they claim.
pub fn middle(
    canvas: &mut Canvas,
    ring: &Ring,
    hand: Option<Angle>,
    figure: Option<Span>,
    lines: Vec<Line>,
) -> Rect {
    let text = cells(lines.len());
    // The hub of a large dial takes more than its cell.
    let gap =
        if text + 5 > ring.rows { 0 } else { 1 + u16::from(ring.is_large()) * (ring.rows / 18) };
    let half = cells(whole(ring.rim * 0.36));
    let room = if hand.is_some() { half.saturating_sub(gap) } else { half + 2 };
    let large = [figure::LARGE, figure::SMALL].into_iter().find(|&rows| {
        figure.is_some() && text + rows < room && (rows == figure::LARGE || !canvas.theme.ascii)
    });
    let height = text + large.map_or(0, |rows| rows + u16::from(rows == figure::LARGE));
    let top = match hand {
        None => ring.hub.y.saturating_sub(height / 2),
        // A level hand counts as up, whichever way its sine is rounded.
        Some(angle) if angle.point(1.0).1 > -0.01 => ring.hub.y + 1 + gap,
        Some(_) => ring.hub.y.saturating_sub(height + gap),
    };
    let mut area = Rect { y: top, height, ..ring.area() };
    let widest = lines.iter().map(line_width).max().unwrap_or(0);
    let claimed = centered(area, widest + 6, height);
    if let Some((rows, Span { content, style })) = large.zip(figure) {
        figure::draw(canvas, area.take_top(height - text).take_top(rows), &content, style);
    }
    for line in lines {
        let place = centered(area.take_top(1), line_width(&line), 1);
        keep_clear(canvas, place);
        canvas.line(place, line);
    }
    claimed
}
