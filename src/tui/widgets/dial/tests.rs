//! The dial as it is drawn, read back from the cells, at every position and at many sizes.

use std::f64::consts::TAU;

use ratatui::{
    buffer::{Buffer, Cell},
    layout::Position as Place,
    style::{Color, Style},
    symbols::braille::BRAILLE,
};

use super::*;
use crate::tui::{
    theme::{Background, Depth, Theme},
    widgets::pair_dial,
};

/// In columns from the screen's corner, of which a row is two.
type Point = (f64, f64);

struct Drawn {
    buffer: Buffer,
    theme: Theme,
}

/// Each label has a colour of its own, by which it is found again. There is no room beside the ring.
fn draw(rows: u16, ascii: bool, dial: Dial) -> Drawn {
    let theme = Theme::new(Background::Dark, Depth::TrueColor, ascii);
    let area = Rect::new(0, 0, width(Rect::new(0, 0, 2 * rows + 5, rows)), rows);
    let mut buffer = Buffer::empty(area);
    let label = |it: Position| Label::new("Sat", Style::new().bg(Color::Indexed(it.get())));
    Dial { labels: Position::all().map(label).collect(), ..dial }
        .draw(&mut Canvas::new(&mut buffer, &theme, Strokes::Dots), area);
    Drawn { buffer, theme }
}

/// A frame of a jump, with the words that the Clock view gives it.
fn jumping(trail: Trail, lag: f64) -> Dial {
    let theme = Theme::new(Background::Dark, Depth::TrueColor, false);
    let mut dial = Dial {
        hand: Some(trail.from.wrapping_add(trail.walked.into())),
        lag,
        is_numbered: true,
        figure: Some("23".into()),
        lines: vec!["step 23 of 23".into()],
        ..Dial::default()
    };
    pair_dial::show_trail(&mut dial, trail, &theme);
    dial.notes.push(Note::new(trail.from.wrapping_add(1), "wrong", theme.wrong));
    dial.lines.push("hand on #27".into());
    dial
}

fn everywhere<T: Copy>(sizes: impl Iterator<Item = T>) -> impl Iterator<Item = (T, Position)> {
    sizes.flat_map(|size| Position::all().map(move |position| (size, position)))
}

/// A ring has an odd number of rows, so an even height has the ring of the one below it.
fn heights() -> impl Iterator<Item = u16> {
    (LEAST_HEIGHT..=69).step_by(2)
}

fn sizes() -> impl Iterator<Item = (u16, bool)> {
    heights().flat_map(|rows| [(rows, false), (rows, true)])
}

fn middle(place: Place) -> Point {
    (f64::from(place.x) + 0.5, 2.0 * f64::from(place.y) + 1.0)
}

fn distance(a: Point, b: Point) -> f64 {
    (a.0 - b.0).hypot(a.1 - b.1)
}

fn is_nearest(labels: &[Point], position: Position, point: Point) -> bool {
    let own = distance(labels[usize::from(position.get())], point);
    labels.iter().filter(|&&label| distance(label, point) <= own).count() == 1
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

    fn reach(&self, point: Point) -> f64 {
        distance(point, self.hub())
    }

    fn symbol(&self, (x, y): Point) -> &str {
        let [x, y] = [x - 0.5, (y - 1.0) / 2.0].map(|it| u16::try_from(ring::whole(it)).unwrap());
        self.buffer[(x, y)].symbol()
    }

    /// The cells that hold one of some characters, clockwise from the top.
    fn find(&self, symbols: &str) -> Vec<Point> {
        let holds = |&it: &Place| symbols.contains(self.buffer[it].symbol());
        let mut found: Vec<_> = self.buffer.area.positions().filter(holds).map(middle).collect();
        found.sort_by(|&one, &other| self.angle(one).total_cmp(&self.angle(other)));
        found
    }

    /// The middle of a word.
    fn word(&self, word: &str) -> Option<Point> {
        let length = u16::try_from(word.len()).unwrap();
        let spells = |&Place { x, y }: &Place| {
            let cells = (x..).map(|x| self.buffer.cell((x, y)).map_or("", Cell::symbol));
            word.chars().zip(cells).all(|(letter, cell)| cell.starts_with(letter))
        };
        let (x, y) = middle(self.buffer.area.positions().find(spells)?);
        Some((x + f64::from(length - 1) / 2.0, y))
    }

    /// Whether a note is no better in line with a neighbour's label than with a position's own.
    fn leads_to(&self, note: Point, position: Position) -> bool {
        let ring = Ring::within(self.buffer.area);
        let label = |steps| {
            let place = ring.hub.offset(ring.offset(position.wrapping_add(steps)));
            middle(place.as_position())
        };
        let (own, hub) = (label(0), self.hub());
        let rows_off = |label: Point| (label.1 - note.1).abs();
        let aside = |label: Point| {
            if self.reach(note) > ring.rim {
                // A note outside may stand in any row of a tile.
                (rows_off(label) - f64::from(ring.tile.height)).max(0.0)
            } else if 3.0 * (own.0 - hub.0).abs() > 2.0 * (own.1 - hub.1).abs() {
                rows_off(label)
            } else {
                ((self.angle(label) - self.angle(note) + 14.0).rem_euclid(28.0) - 14.0).abs()
            }
        };
        aside(own) <= aside(label(-1)).min(aside(label(1)))
    }

    /// The one character in which a hand of characters ends.
    fn pin(&self) -> Point {
        let mut ends = self.find("@");
        ends.retain(|&it| it != self.hub());
        assert_eq!(ends.len(), 1);
        ends[0]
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
    for ((rows, ascii), hand) in everywhere(sizes()) {
        let drawn = draw(rows, ascii, Dial { hand: Some(hand), ..Dial::default() });
        let tip = if ascii { drawn.pin() } else { drawn.tip() };
        assert!(is_nearest(&drawn.labels(), hand, tip), "#{hand} at {rows} rows, ASCII: {ascii}");
    }
}

#[test]
fn in_characters_the_hand_runs_unbroken_to_its_tick_and_ends_there() {
    for (rows, hand) in everywhere(heights()) {
        let case = format!("#{hand} at {rows} rows");
        let ticks = draw(rows, true, Dial::default()).find("+");
        assert_eq!(ticks.len(), 28, "{case}");
        assert!(ticks.array_windows().all(|&[one, next]| distance(one, next) > 1.0), "{case}");

        let drawn = draw(rows, true, Dial { hand: Some(hand), ..Dial::default() });
        assert!(drawn.buffer.content.iter().all(|it| it.symbol().is_ascii()), "{case}");
        assert_eq!(drawn.pin(), ticks[usize::from(hand.get())], "{case}");
        assert_eq!(drawn.find("+").len(), 27, "{case}");
        let (cells, pin) = (drawn.dots(drawn.theme.hand), drawn.pin());
        for &cell in cells.iter().filter(|&&it| it != pin) {
            assert!(drawn.reach(cell) < drawn.reach(pin), "beyond the tip: {case}");
        }
        for &cell in cells.iter().filter(|&&it| it != drawn.hub()) {
            let leads_in =
                |&it: &Point| distance(it, cell) < 3.0 && drawn.reach(it) < drawn.reach(cell);
            assert!(cells.iter().any(leads_in), "a gap: {case}");
        }
    }
}

#[test]
fn a_leap_mark_is_read_with_its_own_label() {
    for ((rows, ascii), leap) in everywhere(sizes()) {
        let drawn = draw(rows, ascii, Dial { leap_years: vec![leap], ..Dial::default() });
        let (labels, mark) = (drawn.labels(), drawn.find("L")[0]);
        let is_beside = |it: &Point| (it.1 - mark.1).abs() < 1.0 && (it.0 - mark.0).abs() < 5.0;
        let is_own = match labels.iter().position(is_beside) {
            Some(beside) if (19..25).contains(&rows) => beside == usize::from(leap.get()),
            _ => is_beside(&labels[usize::from(leap.get())]) || is_nearest(&labels, leap, mark),
        };
        assert!(is_own, "#{leap} at {rows} rows, ASCII: {ascii}");
    }
}

#[test]
fn in_characters_a_leap_mark_takes_the_whole_of_a_bead_or_none_of_it() {
    for (rows, from) in everywhere(heights()) {
        let trail = || Dial { trail: Some(Trail::jump(from, 17, 17)), ..Dial::default() };
        let beads = draw(rows, true, trail()).find("O");
        let leap_years = Position::all().step_by(4).collect();
        let drawn = draw(rows, true, Dial { leap_years, ..trail() });
        assert_eq!((beads.len(), drawn.find("L").len()), (17, 7));
        let marks = drawn.find("OL");
        assert!(beads.iter().all(|it| marks.contains(it)), "#{from} at {rows} rows");
    }
}

#[test]
fn every_frame_of_a_jump_names_its_start() {
    // A screen of 80x24 has 21 rows for the Clock view's dial.
    let sizes = sizes().filter(|(rows, _)| (21..=33).contains(rows));
    for ((rows, ascii), from) in everywhere(sizes) {
        for walked in 1..=23 {
            // In its first steps the hand sweeps over the note's place.
            let lags: &[f64] = if walked < 4 { &[0.0, 0.25, 0.5, 0.75, 1.0] } else { &[0.0] };
            for &lag in lags {
                let past = Some(Trail::jump(from, 23, 23));
                let dial = Dial { past, ..jumping(Trail::jump(from, walked, 23), lag) };
                let case = format!("{walked} less {lag} from #{from}, {rows} rows, ASCII: {ascii}");
                assert!(draw(rows, ascii, dial).word("start").is_some(), "{case}");
            }
        }
    }
}

#[test]
fn each_note_of_a_jump_is_in_line_with_its_own_label() {
    for ((rows, ascii), from) in everywhere(sizes()) {
        for (walked, steps) in [(7, 7), (11, 11), (17, 17), (23, 23), (8, 17)] {
            // Page 4 has no figure in the middle, and two lines.
            let mut dial = Dial { figure: None, ..jumping(Trail::jump(from, walked, steps), 0.0) };
            dial.lines.pop();
            let drawn = draw(rows, ascii, dial);
            for (word, later) in [("start", 0), ("wrong", 1), ("goal", steps)] {
                let case = format!("{word}, {steps} from #{from}, {rows} rows, ASCII: {ascii}");
                let position = from.wrapping_add(later.into());
                // On 17 rows, the row of a label near a diagonal has no room inside or outside.
                let is_cramped =
                    rows < 17 || rows == 17 && [4, 10].contains(&(position.get() % 14));
                match drawn.word(word) {
                    Some(note) => assert!(drawn.leads_to(note, position), "{case}"),
                    None => assert!(is_cramped || later == walked, "missing: {case}"),
                }
            }
        }
    }
}

#[test]
fn no_word_is_written_over_the_hand_wherever_it_sweeps() {
    for (rows, ascii) in sizes().filter(|(rows, _)| *rows < 50) {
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
fn in_characters_the_rim_is_closed_no_label_touches_it_and_each_step_has_a_bead() {
    for (rows, from) in everywhere(heights()) {
        let bare = draw(rows, true, Dial::default());
        let (rim, labels) = (bare.find(r"+|/\_.-'"), bare.find("Sat"));
        for (&one, &next) in rim.iter().zip(rim.iter().cycle().skip(1)) {
            assert!(distance(one, next) < 3.0, "a gap at {one:?} at {rows} rows");
            assert!(labels.iter().all(|&it| distance(it, one) > 1.5), "{one:?} at {rows} rows");
        }
        for (walked, lag) in [(1, 0.0), (8, 0.3), (8, 0.7), (17, 0.0)] {
            let (hand, trail) = (from.wrapping_add(walked.into()), Trail::jump(from, walked, 17));
            let dial = Dial { hand: Some(hand), lag, trail: Some(trail), ..Dial::default() };
            let (drawn, case) =
                (draw(rows, true, dial), format!("#{hand} less {lag}, {rows} rows"));
            assert!(rim.contains(&drawn.pin()), "{case}");

            // From the start on, the ticks alone tell the steps taken from those to come.
            let mut ticks = bare.find("+");
            ticks.rotate_left(from.wrapping_add(1).get().into());
            let over = usize::from(walked) - usize::from(lag > 0.0);
            let expected = "O".repeat(over) + &"o".repeat(17 - over) + &"+".repeat(11);
            for (tick, symbol) in ticks.into_iter().zip(expected.chars()) {
                let shows = drawn.symbol(tick).starts_with([symbol, '@']);
                assert!(shows, "no {symbol} at {tick:?}: {case}");
            }
        }
    }
}

#[test]
fn the_inner_arc_ends_in_a_head_that_points_its_way() {
    for ((rows, ascii), from) in everywhere(sizes().filter(|(rows, _)| *rows >= 19)) {
        for (is_past_backwards, end, sense) in [(false, 11, 1.0), (true, 0, -1.0)] {
            let past = Some(Trail::jump(from, 11, 11));
            let drawn = draw(rows, ascii, Dial { past, is_past_backwards, ..Dial::default() });
            let case = format!("#{from}, {rows} rows, ASCII: {ascii}, back: {is_past_backwards}");
            let end = f64::from(from.wrapping_add(end).get());
            let short = |point| (sense * (end - drawn.angle(point)) + 1.0).rem_euclid(28.0) - 1.0;
            drawn.labels();
            if ascii {
                let [head] = drawn.find("^>v<")[..] else { panic!("{case}") };
                assert!(short(head).abs() < 1.0, "{case}");
                let (right, down) = (head.0 - drawn.hub().0, head.1 - drawn.hub().1);
                let ways = [("^", -right), (">", -down), ("v", right), ("<", down)];
                let (_, onwards) = ways.into_iter().find(|it| it.0 == drawn.symbol(head)).unwrap();
                assert!(sense * onwards > 0.5 * drawn.reach(head), "{case}");
            } else {
                let dots = drawn.dots(drawn.theme.arc);
                let breadth = |steps: std::ops::Range<f64>| {
                    let near = dots.iter().filter(|&&it| steps.contains(&short(it)));
                    let radii = near.map(|&it| drawn.reach(it));
                    radii.clone().fold(0.0, f64::max) - radii.fold(f64::MAX, f64::min)
                };
                assert!(breadth(-1.0..2.0) > breadth(3.0..12.0) + 1.0, "{case}");
            }
        }
    }
}
