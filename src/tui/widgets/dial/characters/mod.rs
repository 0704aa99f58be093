//! The rim, the arcs and the hand as line art in ASCII. Only the arcs mark their steps, which keeps
//! the rim calm and tells the two apart with no colour.

mod hand;

use cal28::gregorian::{Clock, Position};
use ratatui::{layout::Offset, style::Style};

use super::{
    Arc, Role,
    ring::{Angle, Ring, whole},
    writing::is_clear,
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
            // The character in line with the label, unless that is nearer to a neighbour's.
            let index =
                glyphs.array_windows().take_while(|[one, next]| one.1 + next.1 < 2.0 * aim).count();
            let is_own =
                |&it: &usize| glyphs.get(it).is_some_and(|it| ring.is_nearest(position, it.0.0));
            [index, index + 1, index.wrapping_sub(1)].into_iter().find(is_own).unwrap_or(index)
        };
        let ticks: Vec<_> = Position::all().map(nearest).chain([glyphs.len()]).collect();
        for (steps, &[tick, next]) in (0_u8..).zip(ticks.array_windows()) {
            for (index, (_, angle)) in (0_u16..).zip(glyphs.iter_mut().take(next).skip(tick)) {
                *angle = f64::from(steps) + f64::from(index) / f64::from(cells(next - tick));
            }
        }
        Self { ring, reach, glyphs }
    }

    /// The place of the character that stands for a position.
    pub fn tick(&self, position: Position) -> Offset {
        let own = self.glyphs.iter().find(|(_, angle)| *angle >= Angle::of(position).0);
        own.map_or(Offset::ZERO, |&((place, _), _)| place)
    }

    /// Draws the circle as the rim, with the hand and the arcs that lie on the rim.
    pub fn draw(&self, canvas: &mut Canvas, arcs: &[Arc], hand: Option<Angle>) {
        let theme = canvas.theme;
        self.write(canvas, self.glyphs.iter().map(|&(glyph, _)| glyph), theme.rim.into());
        if let Some(angle) = hand {
            self.write(canvas, hand::glyphs(self, angle), Style::from(theme.hand).bold());
        }
        for arc in arcs {
            let style = Style::from(arc.role.color(theme));
            match arc.role {
                Role::Usual | Role::Extra => self.write(canvas, self.thick(arc), style.bold()),
                Role::Ahead => self.write(canvas, self.thin(arc), style),
                Role::Past => {}
            }
        }
    }

    /// Draws the inner arc round what is there already, a blank row from the rim if there is room.
    pub fn draw_past(&self, canvas: &mut Canvas, arc: &Arc) {
        let (Offset { x, y }, inset) = (self.reach, if self.reach.y > 6 { 2 } else { 1 });
        let mut glyphs = Self::new(self.ring, Offset::new(x - 2 * inset, y - inset)).thin(arc);
        glyphs.retain(|&(place, _)| is_clear(canvas, self.ring.hub.offset(place)));
        self.write(canvas, glyphs, canvas.theme.arc.into());
    }

    fn write(&self, canvas: &mut Canvas, glyphs: impl IntoIterator<Item = Glyph>, style: Style) {
        for (place, symbol) in glyphs {
            canvas.fill(self.ring.hub.offset(place), symbol, style);
        }
    }

    /// An arc's part of the circle, with a bead at the end of each step.
    fn thin(&self, arc: &Arc) -> Vec<Glyph> {
        let along = self.glyphs.iter().filter(|(_, angle)| {
            let steps = (angle - Angle::of(arc.from).0).rem_euclid(Clock::PLACES.into());
            arc.steps.0 < steps && steps <= arc.steps.1
        });
        along
            .map(|&((it, line), angle)| (it, if angle.fract() == 0.0 { 'o' } else { line }))
            .collect()
    }

    /// The arc as [`thin`](Self::thin) gives it, in heavier characters. A large dial doubles them.
    fn thick(&self, arc: &Arc) -> Vec<Glyph> {
        let mut glyphs = self.thin(arc);
        // Beads come last, so that nothing covers them.
        glyphs.sort_by_key(|&(_, symbol)| symbol == 'o');
        let heavier = glyphs.into_iter().flat_map(|(Offset { x, y }, symbol)| {
            let (x, symbols) = match (symbol, self.ring.is_large()) {
                ('o', true) => (x - i32::from(x > 0), ['(', ')']),
                ('|' | '/' | '\\', true) => (x - i32::from(x > 0), [symbol; 2]),
                ('o', false) => (x, ['O', ' ']),
                _ => (x, [if LEVELS.contains(&symbol) { '=' } else { symbol }, ' ']),
            };
            text(Offset::new(x, y), symbols)
        });
        heavier.collect()
    }
}

/// Characters from a place rightwards. A space leaves what is there.
fn text(start: Offset, symbols: impl IntoIterator<Item = char>) -> impl Iterator<Item = Glyph> {
    let places = (start.x..).map(move |x| Offset::new(x, start.y));
    places.zip(symbols).filter(|&(_, symbol)| symbol != ' ')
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
