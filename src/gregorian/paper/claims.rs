//! Each value that the paper prints, computed from the calendar and formatted as in the paper.

use crate::gregorian::{Clock, Date, Day, Month, Pair, Weekday, Year};

/// Section, item and computed value.
pub(super) type Claim = (&'static str, String, String);

/// The paper's four worked examples: a pair, and the equation numbers of its code and expansion.
const EXAMPLES: [(Pair, &str, &str); 4] = [
    (Pair::new(Day(1), Weekday::Tuesday), "(2.5)", "(2.6)"),
    (Pair::new(Day(29), Weekday::Monday), "(2.7)", "(2.8)"),
    (Pair::new(Day(30), Weekday::Thursday), "(2.9)", "(2.10)"),
    (Pair::new(Day(31), Weekday::Sunday), "(2.11)", "(2.12)"),
];

pub(super) fn all() -> Vec<Claim> {
    let mut claims = Vec::new();
    claims.extend(formula());
    claims.extend(stated_counts());
    for day in Day::representatives() {
        claims.push(("Table 1", format!("row {day}"), list(Pair::of_day(day).map(Pair::total))));
        claims.push(("Table 1", format!("days of row {day}"), list(day.row())));
    }
    for day in Day::all().take(7) {
        let reduced =
            Pair::of_day(day).into_iter().filter_map(weekday_of_matching_1st).map(Weekday::get);
        claims.push(("Table 2", format!("row {day}"), list(reduced)));
    }
    claims.extend(Clock::ALL.map(|clock| ("Clocks", clock.to_string(), list(clock.values()))));
    claims.extend(Pair::basics().map(|pair| ("Table 3", pair.notation(), pair.code().to_string())));
    for (pair, code, expansion) in EXAMPLES {
        let laps = pair.code().pieces(Year::MIN).flat_map(|piece| piece.expansion(pair.clock()));
        claims.push(("Examples", format!("code {code}"), pair.code().to_string()));
        claims.push(("Examples", format!("expansion {expansion}"), list(laps)));
    }
    let read_right = |pair: &Pair| pair.code().wrong_years(*pair, Year::MIN).next().is_none();
    let pairs = Pair::all().filter(read_right).count();
    claims.push(("Main claim", "pairs read off the four clocks".into(), pairs.to_string()));
    claims
}

/// Equation (1.1) is right if it has one known date right and moves on by one weekday each day.
fn formula() -> [Claim; 3] {
    let first_day =
        Year::new(1582).ok().and_then(|year| Date::new(year, Month::October, Day(15)).ok());
    let weekdays = || cycle_dates().map(Date::weekday);
    let next_days = weekdays().skip(1).chain(weekdays());
    let in_step = weekdays().zip(next_days).filter(|(day, next)| next.since(*day) == 1).count();
    let firsts = Month::ALL.map(|month| Date::first_of(Year::MIN, month).weekday().get());
    [
        ("1582-10-15", list(first_day.map(Date::weekday))),
        ("days that follow the weekday before", in_step.to_string()),
        ("firsts of the months of year 0", list(firsts)),
    ]
    .map(|(item, value)| ("Formula", item.to_owned(), value))
}

fn stated_counts() -> [Claim; 10] {
    let days = cycle_dates().count();
    let leap_years = Year::MIN.cycle_years().filter(|year| year.is_leap()).count();
    let occurrences = |day| cycle_dates().filter(|date| date.day() == Day(day)).count().to_string();
    let by_weekday = |day| list(Pair::of_day(Day(day)).map(Pair::total));
    [
        ("days", days.to_string()),
        ("weeks", (days / 7).to_string()),
        ("leap years", leap_years.to_string()),
        ("common years", (Year::MIN.cycle_years().count() - leap_years).to_string()),
        ("28ths", occurrences(28)),
        ("29ths", occurrences(29)),
        ("30ths", occurrences(30)),
        ("31sts", occurrences(31)),
        ("1sts by weekday", by_weekday(1)),
        ("13ths by weekday", by_weekday(13)),
    ]
    .map(|(item, value)| ("Stated counts", item.to_owned(), value))
}

/// Finds Table 2's entry by comparing counts, not by the rule that the table illustrates.
fn weekday_of_matching_1st(pair: Pair) -> Option<Weekday> {
    let same =
        |first: &Pair| Year::MIN.cycle_years().all(|year| first.count(year) == pair.count(year));
    Pair::of_day(Day::FIRST).into_iter().find(same).map(|first| first.weekday)
}

fn cycle_dates() -> impl Iterator<Item = Date> {
    let months = Year::MIN.cycle_years().flat_map(|year| Month::ALL.map(|month| (year, month)));
    months.flat_map(|(year, month)| Date::all_of(year, month))
}

fn list(values: impl IntoIterator<Item = impl ToString>) -> String {
    values.into_iter().map(|value| value.to_string()).collect::<Vec<_>>().join(",")
}
