//! The dial, drawn round the origin.

use cal28::gregorian::{Jump, Position, Year};
use svg::node::element::{Group, Line, Path, Text, path::Data};

use super::{
    Figure, Labels,
    pen::{
        DARK, INK, JUMP, MUTED, PAPER, SHADES, TURN, at, circle, group, place, polygon, rounded,
        text,
    },
    worksheet,
};

// The rings' distances from the centre. Each sort of text has its own, so that none meets another.
const LABELS: f32 = 188.0;
const RIM: f32 = 214.0;
const NUMBERS: f32 = 233.0;
const ARC: f32 = 262.0;
const YEARS: f32 = 287.0;

// The radii of the circles round a label and round the number of a step.
const DISC: f32 = 18.0;
const BEAD: f32 = 11.0;

/// How far from its centre the dial needs room.
pub fn reach(figure: Figure) -> f32 {
    let outermost = if figure.is_worksheet() { worksheet::YEARS } else { NUMBERS };
    DISC + if figure.jump().is_some() { YEARS } else { outermost }
}

pub fn draw(figure: Figure) -> Group {
    let labels = Position::all().map(|position| label(figure, position));
    let parts = [rim(figure), group("labels", labels)].into_iter();
    let parts = parts.chain(figure.is_worksheet().then(|| worksheet::draw(figure)));
    group("dial", parts.chain(figure.hand().map(hand)).chain(figure.jump().map(jump)))
}

fn rim(figure: Figure) -> Group {
    let tick = |position| {
        let [(x1, y1), (x2, y2)] = [RIM, RIM + 7.0].map(|radius| at(place(position), radius));
        let line = Line::new().set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
        let tick = Group::new().add(line.set("stroke", INK));
        if figure.labels == Labels::Positions || figure.is_worksheet() {
            return tick;
        }
        tick.add(text(position.to_string(), at(place(position), NUMBERS), 12.0).set("fill", MUTED))
    };
    let ring = circle((0.0, 0.0), RIM).set("fill", "none").set("stroke", INK);
    let rim = group("rim", Position::all().map(tick)).add(ring.set("stroke-width", 1.6));
    if figure.is_worksheet() { rim } else { rim.add(circle((0.0, 0.0), 2.5)) }
}

fn label(figure: Figure, position: Position) -> Group {
    let (count, kind) = (figure.pair.clock().value(position), figure.pair.kind_at(position));
    let (content, size, fill) = match figure.labels {
        Labels::Counts => (count.to_string(), 20.0, SHADES[usize::from(count)]),
        Labels::Positions => (position.to_string(), 16.0, PAPER),
        Labels::Kinds => {
            let fill = if kind.years_after_leap() == 0 { DARK } else { PAPER };
            (format!("{:.3}", kind.first_weekday()), 12.0, fill)
        }
        Labels::None if figure.is_worksheet() && position == Position::TOP => {
            (count.to_string(), 20.0, PAPER)
        }
        Labels::None => (String::new(), 20.0, PAPER),
    };
    let (stroke, width) = if figure.hand() == Some(position) { (INK, 2.6) } else { (MUTED, 0.7) };
    let centre = at(place(position), LABELS);
    Group::new()
        .add(
            circle(centre, DISC).set("fill", fill).set("stroke", stroke).set("stroke-width", width),
        )
        .add(text(content, centre, size).set("fill", if fill == DARK { PAPER } else { INK }))
}

fn hand(position: Position) -> Group {
    let corner = |turns: f32, radius| at(place(position) + turns * TURN, radius);
    let tip = corner(0.0, LABELS - DISC - 4.0);
    Group::new()
        .set("id", "hand")
        .add(polygon([tip, corner(0.25, 6.0), corner(0.5, 32.0), corner(0.75, 6.0)]))
        .add(circle((0.0, 0.0), 9.0))
        .add(circle((0.0, 0.0), 3.0).set("fill", PAPER))
}

fn jump(jump: Jump) -> Group {
    let start = place(jump.from);
    let landing = start + f32::from(jump.steps);
    let bead = |step: u8| {
        let centre = at(start + f32::from(step), ARC);
        let (fill, ink) = if step == jump.steps { (JUMP, PAPER) } else { (PAPER, JUMP) };
        Group::new()
            .add(circle(centre, BEAD).set("fill", fill).set("stroke", JUMP))
            .add(text(step.to_string(), centre, 12.0).set("fill", ink))
    };
    let (tip, barbs) = (landing - 0.19, landing - 0.45);
    Group::new()
        .set("id", "jump")
        .set("fill", JUMP)
        .add(arc(start, landing).set("fill", "none").set("stroke", JUMP).set("stroke-width", 2))
        .add(circle(at(start, ARC), 4.5))
        .add(polygon([at(tip, ARC), at(barbs, ARC - 6.0), at(barbs, ARC + 6.0)]))
        .add(group("steps", (1..=jump.steps).map(bead)))
        .add(year_beside(jump.from, jump.year.saturating_add(-1)))
        .add(year_beside(jump.to, jump.year))
}

fn arc(start: f32, end: f32) -> Path {
    let (is_large, is_clockwise) = (u8::from(end - start > TURN / 2.0), 1);
    let (x, y) = at(end, ARC);
    let way = (ARC, ARC, 0, is_large, is_clockwise, x, y);
    Path::new().set("d", Data::new().move_to(at(start, ARC)).elliptical_arc_to(way))
}

/// A year, written along the ring so that nine digits need no more room than four.
fn year_beside(position: Position, year: Year) -> Text {
    let (x, y) = at(place(position), YEARS);
    let upright = if y > 0.0 { 180.0 } else { 0.0 };
    let degrees = rounded(place(position) / TURN * 360.0 + upright);
    text(year.to_string(), (x, y), 15.0).set("transform", format!("rotate({degrees} {x} {y})"))
}
