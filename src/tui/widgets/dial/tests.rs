//! The dial as it is drawn, read back from the cells, at every position and at many sizes.

use std::f64::consts::TAU;

use ratatui::{
    buffer::{Buffer, Cell},
    layout::Position as Place,
    style::{Color, Modifier, Style},
    symbols::braille::BRAILLE,
};

use super::*;
use crate::tui::theme::{Background, Depth, Theme};

/// In columns from the screen's corner, of which a row is two.
type Point = (f64, f64);

struct Drawn {
    buffer: Buffer,
    theme: Theme,
}

/// Each label has a colour of its own, by which it is found again.
fn draw(rows: u16, ascii: bool, dial: Dial) -> Drawn {
    let theme = Theme::new(Background::Dark, Depth::TrueColor, ascii);
    let mut buffer = Buffer::empty(Rect::new(0, 0, 2 * rows + 5, rows));
    let label = |it: Position| Label::new("Sat", Style::new().bg(Color::Indexed(it.get())));
    let area = buffer.area;
    Dial { labels: Position::all().map(label).collect(), ..dial }
        .draw(&mut Canvas::new(&mut buffer, &theme, Strokes::Dots), area);
    Drawn { buffer, theme }
}

fn sizes() -> impl Iterator<Item = (u16, bool)> {
    (LEAST_HEIGHT..=70).flat_map(|rows| [(rows, false), (rows, true)])
}

fn middle(place: Place) -> Point {
    (f64::from(place.x) + 0.5, 2.0 * f64::from(place.y) + 1.0)
}

fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

impl Drawn {
    fn hub(&self) -> Point {
        let area = self.buffer.area;
        middle(Place::new(area.width / 2, (area.height - 1) / 2))
    }

    /// In steps clockwise from the top.
    fn angle(&self, (x, y): Point) -> f64 {
        ((x - self.hub().0).atan2(self.hub().1 - y) / TAU * 28.0).rem_euclid(28.0)
    }

    /// The middle of each label, all of which must be there to read.
    fn labels(&self) -> Vec<Point> {
        let label = |position: Position| {
            let cells = self.buffer.area.positions().filter(|&place| {
                let cell = &self.buffer[place];
                cell.bg == Color::Indexed(position.get()) && cell.symbol() != " "
            });
            let cells: Vec<_> = cells.collect();
            let text: String = cells.iter().map(|&place| self.buffer[place].symbol()).collect();
            assert!(text == "Sat" || text == "Sa" && self.buffer.area.height < 17, "{text:?}");
            middle(cells[1])
        };
        Position::all().map(label).collect()
    }

    /// Every Braille dot or other character in a colour.
    fn dots(&self, color: Color) -> Vec<Point> {
        let mut dots = Vec::new();
        for place in self.buffer.area.positions().filter(|&it| self.buffer[it].fg == color) {
            let (x, y) = middle(place);
            let symbol = self.buffer[place].symbol();
            let Some(bits) = BRAILLE.iter().position(|&it| symbol.starts_with(it)) else {
                dots.push((x, y));
                continue;
            };
            let set = (0..8_u8).filter(|bit| bits >> bit & 1 == 1);
            dots.extend(set.map(|bit| {
                (x - 0.25 + f64::from(bit % 2) / 2.0, y - 0.75 + f64::from(bit / 2) / 2.0)
            }));
        }
        dots
    }

    /// Where the hand in characters points, as far from the hub as `to`. It stops short of the rim.
    fn arrow_prolonged(&self, to: Point) -> Point {
        let is_tip = |&it: &Place| {
            self.buffer[it].fg == self.theme.hand && r"^v<>/\".contains(self.buffer[it].symbol())
        };
        let reach = |point| distance(point, self.hub());
        let tips = self.buffer.area.positions().filter(is_tip).map(middle);
        let tip = tips.max_by(|&a, &b| reach(a).total_cmp(&reach(b))).unwrap();
        let (hub, factor) = (self.hub(), reach(to) / reach(tip));
        (hub.0 + factor * (tip.0 - hub.0), hub.1 + factor * (tip.1 - hub.1))
    }

    fn tip(&self) -> Point {
        let mut dots = self.dots(self.theme.hand);
        dots.sort_by(|&a, &b| distance(b, self.hub()).total_cmp(&distance(a, self.hub())));
        // The cell of the tip may hold a little of the rim too.
        let reach = distance(dots[0], self.hub());
        dots.retain(|&dot| distance(dot, self.hub()) > reach - 0.9);
        let count = f64::from(u8::try_from(dots.len()).unwrap());
        dots.iter().fold((0.0, 0.0), |sum, dot| (sum.0 + dot.0 / count, sum.1 + dot.1 / count))
    }
}

#[test]
fn the_labels_are_whole_in_order_and_evenly_spaced() {
    for (rows, ascii) in sizes() {
        let drawn = draw(rows, ascii, Dial::default());
        let labels = drawn.labels();
        for (steps, &label) in (0_u8..).zip(&labels) {
            let off = (drawn.angle(label) - f64::from(steps)).abs();
            assert!(
                off < if rows < 17 { 0.35 } else { 0.3 },
                "#{steps} is {off:.2} steps off at {rows} rows"
            );
        }
        let gaps = (0..28).map(|index| distance(labels[index], labels[(index + 1) % 28]));
        let ratio = gaps.clone().fold(0.0, f64::max) / gaps.fold(f64::MAX, f64::min);
        assert!(ratio < if rows < 17 { 2.1 } else { 1.5 }, "{ratio:.2} at {rows} rows");
    }
}

#[test]
fn the_tip_is_nearest_to_its_own_label() {
    for ((rows, ascii), hand) in sizes().flat_map(|it| Position::all().map(move |at| (it, at))) {
        for leap_years in [vec![], vec![hand]] {
            let drawn = draw(rows, ascii, Dial { hand: Some(hand), leap_years, ..Dial::default() });
            let mark = drawn.dots(drawn.theme.leap.fg.unwrap()).pop();
            let labels = drawn.labels();
            let own = labels[usize::from(hand.get())];
            let tip = mark
                .unwrap_or_else(|| if ascii { drawn.arrow_prolonged(own) } else { drawn.tip() });
            let own = distance(own, tip);
            let nearer = labels.iter().filter(|&&label| distance(label, tip) <= own).count();
            assert_eq!(nearer, 1, "#{hand} at {rows} rows, ASCII: {ascii}");
        }
    }
}

#[test]
fn no_word_is_written_over_the_hand_wherever_it_sweeps() {
    for (rows, ascii) in sizes().filter(|(rows, _)| rows % 2 == 1 && *rows < 50) {
        for (hand, lag) in Position::all().flat_map(|it| [(it, 0.0), (it, 0.3), (it, 0.7)]) {
            let bare = || Dial { hand: Some(hand), lag, ..Dial::default() };
            let full = Dial {
                is_numbered: true,
                notes: Position::all().map(|it| Note::new(it, "start", Style::new())).collect(),
                figure: Some("23".into()),
                lines: vec!["step 23 of 23".into(), "from #16 to #15".into(), "hand on #27".into()],
                ..bare()
            };
            let [bare, full] = [bare(), full].map(|dial| draw(rows, ascii, dial));
            full.labels();
            assert_eq!(full.dots(full.theme.hand), bare.dots(bare.theme.hand), "#{hand}, {rows}");
        }
    }
}

#[test]
fn the_arc_and_the_hand_go_together_through_the_angles_between_two_ticks() {
    let from = Position::TOP.wrapping_add(2);
    for (walked, lag) in (3..=23).flat_map(|walked| [(walked, 0.0), (walked, 0.5)]) {
        let (hand, trail) = (from.wrapping_add(walked.into()), Trail::jump(from, walked, walked));
        let dial = Dial { hand: Some(hand), lag, trail: Some(trail), ..Dial::default() };
        let drawn = draw(33, false, dial);
        let reached = f64::from(hand.get()) - lag;
        assert!((drawn.angle(drawn.tip()) - reached).abs() < 0.2, "{walked}");

        // Only the steps already walked have a thick arc, which reaches inwards from the rim.
        let dots = drawn.dots(drawn.theme.arc);
        let rim = dots.iter().map(|&dot| distance(dot, drawn.hub())).fold(0.0, f64::max);
        let deep = dots.into_iter().filter(|&dot| distance(dot, drawn.hub()) < rim - 1.5);
        let angles: Vec<_> = deep.map(|dot| drawn.angle(dot)).collect();
        let [first, last] = [f64::min, f64::max].map(|end| angles.iter().copied().reduce(end));
        assert!((first.unwrap() - 3.0).abs() < 0.4, "the usual step has another colour");
        assert!((last.unwrap() - reached).abs() < 0.7, "{last:?} for {reached}");
    }
}

#[test]
fn in_characters_the_rim_is_closed_nothing_touches_it_and_each_step_has_a_bead() {
    for (rows, from) in (LEAST_HEIGHT..=70).flat_map(|it| Position::all().map(move |at| (it, at))) {
        for (walked, lag) in [(1, 0.0), (8, 0.3), (8, 0.7), (17, 0.0)] {
            let (hand, trail) = (from.wrapping_add(walked.into()), Trail::jump(from, walked, 17));
            let dial = Dial { hand: Some(hand), lag, trail: Some(trail), ..Dial::default() };
            let drawn = draw(rows, true, dial);
            let (theme, case) = (&drawn.theme, format!("#{hand} less {lag} at {rows} rows"));
            let is_bold = |it: &Cell| it.modifier.contains(Modifier::BOLD);
            let cells = drawn.buffer.area.positions().map(|it| (middle(it), &drawn.buffer[it]));
            let (hand_and_labels, mut rim): (Vec<_>, Vec<_>) = cells
                .filter(|(_, it)| **it != Cell::EMPTY)
                .partition(|(_, it)| it.fg == theme.hand || it.bg != Color::Reset);

            rim.sort_by(|one, other| drawn.angle(one.0).total_cmp(&drawn.angle(other.0)));
            for (one, next) in rim.iter().zip(rim.iter().cycle().skip(1)) {
                assert!(distance(one.0, next.0) < 3.0, "a gap at {:?}: {case}", one.0);
                let touches = |it: &(Point, _)| distance(it.0, one.0) < 1.5;
                assert!(!hand_and_labels.iter().any(touches), "{case}");
            }
            let reach = |point| distance(point, drawn.hub());
            assert!(reach(drawn.tip()) > 0.55 * reach(rim[0].0), "a short hand: {case}");
            let count = |beads: &str| rim.iter().filter(|it| beads.contains(it.1.symbol())).count();
            let over = usize::from(walked) - usize::from(lag > 0.0);
            assert_eq!((count("O("), count("o")), (over, 17 - over), "{case}");
            let runs = rim.chunk_by(|one, next| is_bold(one.1) == is_bold(next.1)).count();
            assert!(runs <= 3 || rows > 25, "the trail is broken: {case}");
        }
    }
}

#[test]
fn in_characters_each_step_of_an_inner_arc_has_a_bead() {
    for (rows, from) in (19..=70).flat_map(|it| Position::all().map(move |at| (it, at))) {
        let dial = Dial { past: Some(Trail::jump(from, 11, 11)), ..Dial::default() };
        let beads =
            draw(rows, true, dial).buffer.content.into_iter().filter(|it| it.symbol() == "o");
        assert_eq!(beads.count(), 11, "from #{from} at {rows} rows");
    }
}
