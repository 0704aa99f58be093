//! The rim, the arcs and the hand as line art in ASCII. Each position has one character of the rim,
//! which tells with no colour what the hand does there: `+` nothing, `o` to come, `O` passed.

mod hand;

use cal28::gregorian::{Clock, Position};
use ratatui::{layout::Offset, style::Style};

use super::{
    Arc, Role,
    arrow::Arrow,
    ring::{Angle, Ring, whole},
};
use crate::tui::canvas::{Canvas, cells};

/// A character, and its place from the hub.
type Glyph = (Offset, char);

/// The characters of a flat line, from the bottom of a cell to its top.
const LEVELS: [char; 4] = ['_', '.', '-', '\''];
/// Where one level gives way to the next, in columns above the middle of the cell.
const HEIGHTS: [f64; 3] = [-0.66, -0.2, 0.4];

/// A closed circle of characters.
pub(super) struct Circle<'a> {
    ring: &'a Ring,
    /// The columns from the hub to the side, and the rows to the top.
    reach: Offset,
    /// The characters clockwise from the top, with their angles. Those are evened out, so that the
    /// character nearest to a label has the whole number of that position.
    glyphs: Vec<(Glyph, f64)>,
}

impl<'a> Circle<'a> {
    /// The largest circle that keeps a blank column from the labels.
    pub fn rim(ring: &'a Ring) -> Self {
        // These margins are about the least for which the tests find that column at every size.
        let columns = ring.rim - if ring.is_large() { 1.1 } else { 0.8 };
        Self::new(ring, Offset::new(whole(columns), whole((ring.rim - 1.5) / 2.0)))
    }

    fn new(ring: &'a Ring, reach: Offset) -> Self {
        // A circle that only just reached its outermost row or column would have a point there.
        let (wide, high) = (f64::from(reach.x) + 0.3, f64::from(2 * reach.y) + 0.1);
        let across =
            |up: f64| if up < high { wide * (1.0 - (up / high).powi(2)).sqrt() } else { -1.0 };
        let sides = [(1, -1), (1, 1), (-1, 1), (-1, -1)].map(|(x, y)| Offset::new(x, y));
        let glyphs = sides.into_iter().flat_map(|side| trace(reach.y, across, side));
        let mut glyphs: Vec<_> = glyphs.map(|it| (it, Angle::towards(it.0).0)).collect();
        glyphs.sort_by(|one, other| one.1.total_cmp(&other.1));
        glyphs.dedup_by_key(|((place, _), _)| *place);

        let nearest = |position| {
            let aim = ring.aim(position).0;
            let index =
                glyphs.array_windows().take_while(|[one, next]| one.1 + next.1 < 2.0 * aim).count();
            // The character in line with the label, unless it would seem to be a neighbour's.
            let faults = |&index: &usize| {
                glyphs.get(index).map_or((true, true), |&((place, _), _)| {
                    (!ring.is_nearest(position, place), ring.is_astray(position, place.y))
                })
            };
            [index, index + 1, index.wrapping_sub(1)]
                .into_iter()
                .min_by_key(faults)
                .unwrap_or(index)
        };
        let ticks: Vec<_> = Position::all().map(nearest).chain([glyphs.len()]).collect();
        for (steps, &[tick, next]) in (0_u8..).zip(ticks.array_windows()) {
            for (index, (_, angle)) in (0_u16..).zip(glyphs.iter_mut().take(next).skip(tick)) {
                *angle = f64::from(steps) + f64::from(index) / f64::from(cells(next - tick));
            }
        }
        Self { ring, reach, glyphs }
    }

    /// The place of the last character that a hand at `angle` has reached.
    pub fn place(&self, angle: Angle) -> Offset {
        let steps = angle.0.rem_euclid(Clock::PLACES.into());
        let reached = self.glyphs.iter().rfind(|(_, angle)| *angle <= steps);
        reached.map_or(Offset::ZERO, |&((place, _), _)| place)
    }

    /// Draws the circle as the rim, with the arcs that lie on it and the hand that ends on it.
    pub fn draw(&self, canvas: &mut Canvas, arcs: &[Arc], hand: Option<Angle>) {
        let theme = canvas.theme;
        let (tip, bright) = (hand.map(|it| self.place(it)), Style::from(theme.hand).bold());
        // The blade comes before the rim, so that the hand takes one character of it and no more.
        if let Some(tip) = tip {
            self.write(canvas, hand::body(tip, self.ring.is_large()), bright);
        }
        self.write(canvas, self.glyphs.iter().map(|&it| ticked(it, '+')), theme.rim.into());
        for arc in arcs {
            let style = Style::from(arc.role.color(theme));
            match arc.role {
                Role::Ahead => self.write(canvas, self.along(arc), style),
                Role::Usual | Role::Extra => {
                    self.write(canvas, self.along(arc).map(heavier), style.bold());
                }
            }
        }
        self.write(canvas, tip.map(|it| (it, hand::TIP)), bright);
    }

    /// Draws the inner arc round what is there already, a blank row from the rim if there is room.
    pub fn draw_arrow(&self, canvas: &mut Canvas, arrow: Arrow) {
        let (Offset { x, y }, inset) = (self.reach, if self.reach.y > 6 { 2 } else { 1 });
        let mut course = Self::new(self.ring, Offset::new(x - 2 * inset, y - inset)).glyphs;
        course.retain(|&(_, angle)| (0.0..=arrow.steps).contains(&arrow.steps_to(Angle(angle))));
        course.sort_by_key(|&(_, angle)| whole(100.0 * arrow.steps_to(Angle(angle))));
        let is_free = |&((place, _), _): &(Glyph, _)| canvas.is_blank(self.ring.hub.offset(place));
        // The head stands as far on as it finds room with a piece of its shaft.
        let last = course.windows(2).rposition(|end| end.iter().all(is_free));
        course.truncate(last.map_or(0, |it| it + 2));
        course.retain(is_free);
        let head = course.pop().map(|((place, _), at)| (place, pointer(arrow.heading(Angle(at)))));
        let glyphs = course.into_iter().map(|(glyph, _)| glyph).chain(head);
        self.write(canvas, glyphs, Style::from(canvas.theme.arc).bold());
    }

    fn write(&self, canvas: &mut Canvas, glyphs: impl IntoIterator<Item = Glyph>, style: Style) {
        for (place, symbol) in glyphs {
            canvas.fill(self.ring.hub.offset(place), symbol, style);
        }
    }

    /// An arc's part of the circle, with a bead at the end of each step.
    fn along(&self, arc: &Arc) -> impl Iterator<Item = Glyph> {
        let along = self.glyphs.iter().filter(|(_, angle)| {
            let steps = (angle - Angle::of(arc.from).0).rem_euclid(Clock::PLACES.into());
            arc.steps.0 < steps && steps <= arc.steps.1
        });
        along.map(|&it| ticked(it, 'o'))
    }
}

/// A character of a circle, or `tick` if it stands for a position.
fn ticked(((place, line), angle): (Glyph, f64), tick: char) -> Glyph {
    (place, if angle.fract() == 0.0 { tick } else { line })
}

fn heavier((place, symbol): Glyph) -> Glyph {
    (place, if LEVELS.contains(&symbol) { '=' } else { symbol.to_ascii_uppercase() })
}

/// The arrowhead that points most nearly in a direction.
fn pointer(direction: Angle) -> char {
    match direction.point(1.0) {
        (right, up) if up > right.abs() => '^',
        (right, up) if -up > right.abs() => 'v',
        (0.0.., _) => '>',
        _ => '<',
    }
}

/// The characters of a line that lies `across(up)` columns from the hub at each height `up`.
/// The signs of `side` say in which quarter of the dial.
fn trace(rows: i32, across: impl Fn(f64) -> f64, side: Offset) -> Vec<Glyph> {
    let mut glyphs = Vec::new();
    for row in 0..=rows {
        let at = |above: f64| across(f64::from(2 * row) - f64::from(side.y) * above);
        let place = |column: i32| Offset::new(side.x * column, side.y * row);
        let (top, bottom) = (at(1.0), at(-1.0));
        let (width, rises) = ((top - bottom).abs(), top > bottom);
        let (first, last) = (whole(top.min(bottom).ceil()).max(0), whole(top.max(bottom).floor()));
        // A steep line takes one character in a row, and a flat one a run of levels.
        if width < 1.3 || first == last {
            let slash = if rises == (side.x > 0) { '/' } else { '\\' };
            glyphs.push((place(whole(at(0.0))), if width < 0.75 { '|' } else { slash }));
            continue;
        }
        for column in first..=last {
            // The true levels of a short run would look accidental, so it gets a fixed shape.
            let level = match (last - first, if rises { column - first } else { last - column }) {
                (1 | 2, 0) => 1,
                (1, _) | (2, 2) => 3,
                (2, _) => 2,
                _ => HEIGHTS.iter().filter(|&&it| (f64::from(column) > at(it)) == rises).count(),
            };
            glyphs.push((place(column), LEVELS[level]));
        }
    }
    glyphs
}
