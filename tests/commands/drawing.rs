//! A figure read back as a viewer sees it: every position comes from the coordinates drawn.

use std::f64::consts::TAU;

use roxmltree::{Document, Node};

use super::calendar::PLACES;

pub struct Drawing {
    pub title: String,
    pub description: String,
    pub caption: String,
    /// What the circles hold, clockwise from the top.
    pub labels: Vec<String>,
    /// The positions whose label is written in white.
    pub dark: Vec<usize>,
    /// The numbers outside the rim, clockwise from the top.
    pub numbers: Vec<String>,
    pub hand: Option<usize>,
    pub jump: Option<Arc>,
}

/// What a worksheet gives a pupil to work from.
pub struct Worksheet {
    /// Clockwise from the top: each year, and whether it is marked as a leap year.
    pub years: Vec<(i16, bool)>,
    pub first_weekday: String,
    /// The texts of the table, each with its place.
    table: Vec<([f64; 2], String)>,
}

impl Worksheet {
    pub fn read(svg: &str) -> Self {
        let document = Document::parse(svg).unwrap();
        let part = |id| document.descendants().find(|node| node.attribute("id") == Some(id));
        let card = |card| {
            let year = first(card, "text");
            (words(year).parse().unwrap(), year.attribute("fill") == Some("#ffffff"))
        };
        let years = part("years").unwrap();
        let at = |text| (["x", "y"].map(|name| numbers(text, name)[0]), words(text));
        Self {
            years: years.children().filter(Node::is_element).map(card).collect(),
            first_weekday: words(all(years, "text").nth(1).unwrap()),
            table: all(part("calendars").unwrap(), "text").map(at).collect(),
        }
    }

    /// The text under the head of a column, in the row with that head.
    pub fn look_up(&self, column: &str, row: &str) -> &str {
        let place = |head| self.table.iter().find(|(_, words)| words == head).unwrap().0;
        let ([x, _], [_, y]) = (place(column), place(row));
        let is_there = |(at, _): &&([f64; 2], _)| (at[0] - x).hypot(at[1] - y) < 3.0;
        &self.table.iter().find(is_there).unwrap().1
    }
}

#[derive(Debug, PartialEq)]
pub struct Arc {
    pub from: usize,
    pub to: usize,
    pub is_over_half_a_turn: bool,
    pub is_clockwise: bool,
    /// The numbers of the steps, and then the two years, each with its position.
    pub texts: Vec<(usize, String)>,
}

impl Drawing {
    pub fn read(svg: &str) -> Self {
        let document = Document::parse(svg).unwrap();
        let root = document.root_element();
        assert!(root.has_tag_name(("http://www.w3.org/2000/svg", "svg")));
        let part = |id| root.descendants().find(|node| node.attribute("id") == Some(id));
        let written_in = |id| all(part(id).unwrap(), "text");
        let is_white = |text: &Node| text.attribute("fill") == Some("#ffffff");
        Self {
            title: words(first(root, "title")),
            description: words(first(root, "desc")),
            caption: written_in("caption").map(words).collect::<Vec<_>>().join(" "),
            labels: clockwise(written_in("labels")),
            dark: written_in("labels").filter(is_white).map(|text| placed(text).0).collect(),
            numbers: clockwise(written_in("rim")),
            hand: part("hand").map(tip),
            jump: part("jump").map(arc),
        }
    }
}

/// The position of the hand's corner that is furthest from the centre.
fn tip(hand: Node) -> usize {
    let corners = numbers(first(hand, "polygon"), "points");
    let length = |[x, y]: [f64; 2]| x.hypot(y);
    let corners = corners.as_chunks().0.iter().copied();
    position(corners.max_by(|&one, &other| length(one).total_cmp(&length(other))).unwrap())
}

fn arc(jump: Node) -> Arc {
    let path = numbers(first(jump, "path"), "d");
    let [x, y, radius, _, _, large, sweep, end_x, end_y] = path[..] else { panic!("{path:?}") };
    assert!((x.hypot(y) - radius).abs() < 0.1, "the arc is not centred on the dial");
    Arc {
        from: position([x, y]),
        to: position([end_x, end_y]),
        is_over_half_a_turn: large > 0.0,
        is_clockwise: sweep > 0.0,
        texts: all(jump, "text").map(placed).collect(),
    }
}

fn clockwise<'a>(texts: impl Iterator<Item = Node<'a, 'a>>) -> Vec<String> {
    let mut ring = vec![String::new(); PLACES];
    for (position, words) in texts.map(placed) {
        ring[position] += &words;
    }
    ring
}

fn placed(text: Node) -> (usize, String) {
    (position(["x", "y"].map(|name| numbers(text, name)[0])), words(text))
}

/// The position that a point lies at. A text's baseline may be a little off it.
fn position([x, y]: [f64; 2]) -> usize {
    let is_near = |step: u8| {
        let (sine, cosine) = (f64::from(step) / 28.0 * TAU).sin_cos();
        (x * sine - y * cosine) / x.hypot(y) > 0.999
    };
    (0..28).position(is_near).expect("the point lies between two positions")
}

fn all<'a>(within: Node<'a, 'a>, tag: &str) -> impl Iterator<Item = Node<'a, 'a>> {
    within.descendants().filter(move |node| node.has_tag_name(tag))
}

fn first<'a>(within: Node<'a, 'a>, tag: &str) -> Node<'a, 'a> {
    all(within, tag).next().unwrap()
}

fn words(node: Node) -> String {
    node.text().unwrap_or_default().trim().to_owned()
}

fn numbers(node: Node, attribute: &str) -> Vec<f64> {
    let parts = node.attribute(attribute).unwrap().split([' ', ',', 'M', 'A']);
    parts.filter(|part| !part.is_empty()).map(|part| part.parse().unwrap()).collect()
}
