//! The Years view.

use cal28::gregorian::{Crossing, Kind, Pair, Year};

use super::phrases::{at, next_date, short_year, spelled, start_and_length, why_right};
use crate::tui::app::App;

pub const SAME_CALENDAR: &str = "Same calendar";

pub fn title(pair: Pair) -> [String; 2] {
    let kinds = Kind::all().count();
    [
        format!("The {kinds} kinds of year, each with its #position and its {pair}s"),
        format!("The {kinds} kinds of year, each with its #position and count"),
    ]
}

pub fn same_count(count: u8) -> String {
    format!("Also {}", spelled(count))
}

pub fn calendar(year: Year) -> String {
    start_and_length(year) + "."
}

/// Why the year that skips its leap day, or the next, is not of the kind whose turn it is.
pub fn recent_skip(crossing: Crossing, year: Year) -> [String; 2] {
    if year == crossing.year {
        let expected = at(crossing.with_no_jump());
        return [
            format!("{year} is due a leap day, like {expected}, but it skips it."),
            format!("{year} skips its leap day, so it is not {expected}."),
        ];
    }
    let [expected, actual] = [crossing.with_no_jump(), crossing.after_the_jump()]
        .map(|position| at(position.wrapping_add(1)));
    let (start, steps) = (year.first_weekday(), Kind::A_DAY_EARLIER);
    [
        format!(
            "{year} starts a day early, on a {start}: it is {actual}, {steps} steps past \
             {expected}."
        ),
        format!("{year} starts a day early: it is {actual}, not {expected}."),
    ]
}

/// Where the hand stands, in the few years in which it is not on the year's own kind.
pub fn stray_hand(pair: Pair, year: Year) -> Option<[String; 2]> {
    let hand = pair.code().position(year);
    let jump = pair
        .code()
        .jump_after(year)
        .filter(|_| Kind::of(year).is_some_and(|kind| kind != pair.kind_at(hand)))?;
    let (hand, why, jumps) = (at(hand), why_right(pair, year), short_year(jump.year));
    Some([
        format!("The hand is on {hand}, which {why}. It jumps in {jumps}."),
        format!("The hand is on {hand}, which {why}."),
    ])
}

pub fn outlook(app: &App) -> [String; 2] {
    let next = next_date(app.pair, app.year, app.today);
    let (shortest, longest) = app.days_apart();
    [format!("{next} They are {shortest} to {longest} days apart."), next]
}
