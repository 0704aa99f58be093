//! Words and phrases that many sentences share.

use std::fmt::Display;

use cal28::gregorian::{Clock, Date, Day, Kind, Month, Pair, Position, Recurrence, Year};

/// The mark on a dial's rim where a leap day is due.
pub const LEAP_MARK: &str = "L";
pub const COUNT: &str = "count";
pub const POSITION: &str = "position";
pub const STARTS_ON: &str = "starts on";

pub fn at(position: Position) -> String {
    format!("#{position}")
}

pub fn step(number: u8) -> String {
    format!("+{number}")
}

pub fn jump(steps: u8) -> String {
    if steps == 0 { "stand still".into() } else { format!("jump {steps}") }
}

pub fn jump_in(steps: u8, year: Year) -> String {
    format!("{} in {}", jump(steps), short_year(year))
}

/// The year in four cells, for a narrow column. A longer one keeps only its last digits.
pub fn short_year(year: Year) -> String {
    if year.get() < 10_000 { year.to_string() } else { format!("…{:03}", year.get() % 1000) }
}

/// As in "'89".
pub fn in_century(year: Year) -> String {
    format!("'{:02}", year.get() % 100)
}

/// As in "14 July 1987".
pub fn date(date: Date) -> String {
    format!("{} {} {}", date.day(), date.month(), date.year())
}

/// As in "July 1987".
pub fn month(date: Date) -> String {
    format!("{} {}", date.month(), date.year())
}

/// As in "1 day" and "2 days".
pub fn counted(number: impl Into<u32>, unit: &str) -> String {
    let number = number.into();
    format!("{number} {unit}{}", if number == 1 { "" } else { "s" })
}

/// As [`counted`], but wrapping keeps the number with its unit.
pub fn amount(number: impl Into<u32>, unit: &str) -> String {
    counted(number, unit).replacen(' ', "\u{a0}", 1)
}

/// As in "February, March and November".
pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    let items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.split_last() {
        Some((last, others @ [_, ..])) => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// A paragraph, which may end with a sentence on a key. Print has no keys, and drops that.
pub struct Paragraph {
    text: String,
    on_a_key: Option<String>,
}

impl Paragraph {
    pub fn with_key(text: impl Into<String>, on_a_key: impl Into<String>) -> Self {
        Self { text: text.into(), on_a_key: Some(on_a_key.into()) }
    }

    pub fn for_reader(self, has_keys: bool) -> String {
        match self.on_a_key.filter(|_| has_keys) {
            Some(on_a_key) => format!("{} {on_a_key}", self.text),
            None => self.text,
        }
    }
}

impl<T: Into<String>> From<T> for Paragraph {
    fn from(text: T) -> Self {
        Self { text: text.into(), on_a_key: None }
    }
}

pub fn capitalized(text: &str) -> String {
    text.chars().take(1).flat_map(char::to_uppercase).chain(text.chars().skip(1)).collect()
}

pub const fn yes_or_no(yes: bool) -> &'static str {
    if yes { "yes" } else { "no" }
}

/// As in "17 forward is 11 back".
pub fn either_way(steps: u8) -> String {
    format!("{steps} forward is {} back", Clock::PLACES - steps)
}

/// The two facts that settle a year's calendar.
pub fn start_and_length(year: Year) -> String {
    format!("{year} starts on a {} and has {} days", year.first_weekday(), days_in(year))
}

pub fn days_in(year: Year) -> u32 {
    365 + u32::from(year.is_leap())
}

/// As in "20,871".
pub fn weeks_in_cycle() -> String {
    let days: u32 = Year::MIN.cycle_years().map(days_in).sum();
    format!("{},{:03}", days / 7 / 1000, days / 7 % 1000)
}

pub fn spelled(count: u8) -> String {
    let words = ["none", "one", "two", "three"];
    words.get(usize::from(count)).map_or_else(|| count.to_string(), |&word| word.to_owned())
}

/// The least and the greatest count that a year can have, as in "one to three" or "at most two".
pub fn range(pair: Pair) -> String {
    let counts = pair.clock().values();
    let [least, most] = [counts.iter().min(), counts.iter().max()].map(|it| *it.unwrap_or(&0));
    let from = if least == 0 { "at most".into() } else { spelled(least) + " to" };
    format!("{from} {}", spelled(most))
}

/// As in "2026 has three Friday the 13ths".
pub fn has(pair: Pair, year: Year) -> String {
    match pair.count(year) {
        0 => format!("{year} has no {pair}"),
        1 => format!("{year} has one {pair}"),
        count => format!("{year} has {} {pair}s", spelled(count)),
    }
}

/// Wordings of [`has`] as a sentence: with the months, with their short names, and without them.
pub fn has_in_months(pair: Pair, year: Year) -> [String; 3] {
    let months: Vec<_> = pair.dates(year).map(Date::month).collect();
    let (has, colon) = (has(pair, year), if months.is_empty() { "" } else { ": " });
    let short = list(months.iter().map(|month| format!("{month:.3}")));
    [format!("{has}{colon}{}.", list(months)), format!("{has}{colon}{short}."), format!("{has}.")]
}

/// The pair's next date: from today if `year` is this year, and else from the start of `year`.
pub fn next_date(pair: Pair, year: Year, today: Date) -> String {
    let is_now = year == today.year();
    let start = if is_now { today } else { Date::first_of(year, Month::January) };
    match Recurrence::from(pair).dates_from(start).next() {
        Some(next) if next == today => format!("Today is {pair}."),
        Some(next) if is_now => format!("The next {pair} is on {}.", date(next)),
        Some(next) => format!("From {} on, the first is on {}.", short_year(year), date(next)),
        None => format!("The years end before the next {pair}."),
    }
}

/// As in "starts on a Thursday, 2 years after a leap day is due". It says "due", as that leap day
/// may have been skipped.
pub fn kind(kind: Kind) -> String {
    let start = kind.first_weekday();
    match kind.years_after_leap() {
        0 => format!("starts on a {start}, with a leap day due"),
        years => format!("starts on a {start}, {} after a leap day is due", amount(years, "year")),
    }
}

/// Why a hand that stands on another kind than the year's still shows the year's count.
pub fn why_right(pair: Pair, year: Year) -> &'static str {
    let like = pair.kind_at(pair.code().position(year)).first_year();
    if like.has_same_calendar(year) { "has the same calendar" } else { "is right by luck" }
}

/// The head of a row of kinds.
pub fn kind_row(years_after_leap: u8, is_narrow: bool) -> String {
    match years_after_leap {
        0 if is_narrow => "leap due".into(),
        0 => "leap day due".into(),
        years if is_narrow => format!("{years} later"),
        1 => "1 year later".into(),
        years => format!("{years} years later"),
    }
}

/// The head of the row of years that skip their leap day.
pub const fn mixed_row(is_narrow: bool) -> &'static str {
    if is_narrow { "skipped" } else { "due, skipped" }
}

pub fn weekday_in_each_month(day: Day) -> String {
    format!("The weekday of the {} in each month", day.ordinal())
}

/// The days that share a clock.
pub fn days_of(clock: Clock) -> String {
    match clock {
        Clock::S1 => "the 1st to 28th".into(),
        _ => format!("the {}", clock.day().ordinal()),
    }
}
