//! What a pupil needs to fill in a blank dial: the years round its rim, and the 14 calendars in its middle.

use cal28::gregorian::{Kind, Position, Weekday};
use svg::node::element::Group;

use super::{
    Figure,
    pen::{DARK, INK, MUTED, PAPER, Point, at, group, place, rectangle, rounded, text},
    words,
};

/// The distance from the centre to the middle of a year's card.
pub const YEARS: f32 = 251.0;
/// The size of half a card, which also fits a weekday in a pupil's writing.
const BOX: Point = (40.0, 18.0);
/// The size of a cell of the table.
const CELL: Point = (33.0, 26.0);
/// The width of the heads of the table's rows.
const HEADS: f32 = 72.0;

pub fn draw(figure: Figure) -> Group {
    let years = group("years", Position::all().map(|position| year(figure, position)));
    group("worksheet", [years, table(figure)].into_iter())
}

/// A card with a year, and under it room for its first weekday. Two are written, to show the rule.
fn year(figure: Figure, position: Position) -> Group {
    let (year, (x, y)) = (figure.year_at(position), at(place(position), YEARS));
    let [above, below] = [-0.5, 0.5].map(|rows| (x, rounded(y + rows * BOX.1)));
    let (fill, ink) = if year.is_leap() { (DARK, PAPER) } else { (PAPER, INK) };
    let size = if year.get() < 10_000 { 13.0 } else { 6.5 };
    let card = Group::new()
        .add(rectangle(above, BOX).set("fill", fill).set("stroke", MUTED))
        .add(rectangle(below, BOX).set("fill", PAPER).set("stroke", MUTED))
        .add(text(year.to_string(), above, size).set("fill", ink));
    if position.get() < 2 {
        card.add(text(format!("{:.3}", year.first_weekday()), below, 13.0))
    } else {
        card
    }
}

/// The count of each calendar: a column for each first weekday, and a row for each length of year.
fn table(figure: Figure) -> Group {
    let left = -f32::midpoint(HEADS, 7.0 * CELL.0);
    let middle = |column: Weekday| left + HEADS + (f32::from(column.get()) + 0.5) * CELL.0;
    let [head, leap, other] = [0.0, 1.0, 2.0].map(|row| (row - 1.0) * CELL.1);
    let row_head = |words, y| text(words, (left + HEADS / 2.0, y), 12.0);

    let [starts_on, leap_year, other_year] = words::TABLE_HEADS;
    let mut table = Group::new()
        .set("id", "calendars")
        .add(row_head(starts_on, head))
        .add(rectangle((left + HEADS / 2.0, leap), (HEADS - 6.0, BOX.1)).set("fill", DARK))
        .add(row_head(leap_year, leap).set("fill", PAPER))
        .add(row_head(other_year, other));
    for weekday in Weekday::ALL {
        table = table.add(text(format!("{weekday:.3}"), (middle(weekday), head), 12.0));
    }
    // A leap year and the year after it have all the calendars between them.
    for year in Kind::all().filter(|kind| kind.years_after_leap() <= 1).map(Kind::first_year) {
        let centre = (middle(year.first_weekday()), if year.is_leap() { leap } else { other });
        table = table
            .add(rectangle(centre, CELL).set("fill", "none").set("stroke", MUTED))
            .add(text(figure.pair.count(year).to_string(), centre, 16.0));
    }
    table
}
