//! The Years view.

use cal28::gregorian::{Crossing, Date, Kind, Pair, Recurrence, Year};

use super::phrases::{at, next_date, spelled};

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
    let days = if year.is_leap() { 366 } else { 365 };
    format!("{year} starts on a {} and has {days} days.", year.first_weekday())
}

/// In the year that skips its leap day, and the next.
pub fn slip(crossing: Crossing, year: Year) -> [String; 2] {
    if year == crossing.year {
        let expected = at(crossing.with_no_jump());
        return [
            format!("{year} should be a leap year, {expected}, but it skips its leap day."),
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

pub fn outlook(pair: Pair, today: Date) -> [String; 2] {
    let next = next_date(pair, today);
    let gaps = Recurrence::from(pair).gaps(today);
    let apart = gaps.first().zip(gaps.last()).map(|(shortest, longest)| {
        format!("{next} They are {} to {} days apart.", shortest.days, longest.days)
    });
    [apart.unwrap_or_else(|| next.clone()), next]
}
