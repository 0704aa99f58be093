//! The answer to a question.

use std::cmp::Ordering;

use cal28::gregorian::{Asks, Clock, Date, Position, Query, Year};

use super::phrases::{capitalized, date, list, short_year};
use crate::tui::app::{Answer, Label, OwnClock};

pub const NEXT_ON: &str = "Next on each weekday, from today";
/// More waits than these are not spelled out.
const WAITS: usize = 5;

pub fn title(answer: &Answer, year: Year) -> String {
    let query = if answer.is_shown_in(year) { answer.query } else { Query::from(answer.rule) };
    capitalized(&query.in_words())
}

/// It answers what was asked, until another date is shown.
pub fn headline(answer: &Answer, year: Year, today: Date) -> Vec<String> {
    let Answer { query, asks, total, .. } = *answer;
    match (answer.date_in(year), &answer.dates[..], total) {
        (Some(shown), ..) if !answer.is_shown_in(year) => vec![sentence(shown, today)],
        (None, ..) if !answer.is_shown_in(year) => vec![format!("{year} has no such date.")],
        (_, [], _) => vec![capitalized(answer.why_none.as_deref().unwrap_or_default()) + "."],
        (_, &[only], Some(_)) if asks == Asks::Count => {
            vec![format!("There is one: {}.", date(only))]
        }
        (_, [_, _, ..], Some(total)) => several(answer, total),
        (_, &[next, ..], None) if asks == Asks::Count => {
            let times = query.within(year.cycle_start(), year.cycle_end()).total().unwrap_or(0);
            let comes = format!("It comes {times} times in {} years.", Year::CYCLE);
            vec![format!("{comes} {}", neighbours(answer, next, today)[0]), comes]
        }
        (_, &[first, ..], _) => {
            let is_from_today = query.years().is_none()
                && (query.wanted().is_some() || query.answer(today).next() == Some(first));
            let is_yearly = query.wanted().is_none()
                && query.month().is_some()
                && answer.clock.comes_every_year();
            if !is_from_today || query.weekday().is_none() && (asks == Asks::Weekday || is_yearly) {
                return vec![sentence(first, today)];
            }
            let [this, other] = neighbours(answer, first, today);
            vec![format!("{this} {other}"), this]
        }
    }
}

fn sentence(shown: Date, today: Date) -> String {
    let verb = match shown.cmp(&today) {
        Ordering::Less => "was",
        Ordering::Equal => "is today,",
        Ordering::Greater => "will be",
    };
    format!("{} {verb} a {}.", date(shown), shown.weekday())
}

/// The date that is nearest to today, and then the nearest on the other side.
fn neighbours(answer: &Answer, nearest: Date, today: Date) -> [String; 2] {
    let full = |it: Date| match answer.rule.weekday() {
        Some(_) => date(it),
        None => format!("{} {}", it.weekday(), date(it)),
    };
    let short = |it: Date| {
        if answer.clock.is_told_by_years() { format!("in {}", it.year()) } else { date(it) }
    };
    let before = answer.rule.dates_back_from(today).find(|&it| it < today);
    let last = before.map(|it| format!("The last was {}.", short(it))).unwrap_or_default();
    let after = answer.rule.dates_from(today).find(|&it| it > today);
    let next = after.map(|it| format!("The next is {}.", short(it))).unwrap_or_default();
    match nearest.cmp(&today) {
        Ordering::Less => [format!("The last was {}.", full(nearest)), next],
        Ordering::Equal => ["It is today.".into(), next],
        Ordering::Greater => [format!("The next is {}.", full(nearest)), last],
    }
}

fn several(answer: &Answer, total: u64) -> Vec<String> {
    let dates = || answer.dates.iter().copied();
    let is_whole = answer.dates.len() as u64 == total;
    let lead = if answer.query.wanted().is_some() {
        "They are".into()
    } else {
        format!("There are {total}:")
    };
    let mut wordings = Vec::new();
    if total <= 8 {
        wordings.push(format!("{lead} {}.", list(dates().map(date))));
        let years = format!("{lead} in {}.", list(dates().map(Date::year)));
        wordings.extend(answer.clock.is_told_by_years().then_some(years));
    }
    if let Some((first, last)) = dates().min().zip(dates().max()) {
        let end = if is_whole { format!("to {}", date(last)) } else { "on".into() };
        wordings.push(format!("There are {total}, from {} {end}.", date(first)));
    }
    wordings
}

/// How to read the dial, unless an old date needs the room.
pub fn key(answer: &Answer, year: Year) -> Vec<String> {
    if let Some(weekday) = answer.date_in(year).and_then(Date::julian_weekday) {
        let julian = format!("As a Julian date, it was a {weekday}.");
        return vec![format!("That is the Gregorian date. {julian}"), julian];
    }
    let wide = answer.clock.shown;
    let what = match (answer.clock.label(Position::TOP), wide.weekday()) {
        (Label::Weekday(_), _) => "the date's weekday".into(),
        (Label::Day(_), _) => "the day of the month".into(),
        (Label::Count(_), _) if wide == answer.rule => "the number of such dates".into(),
        (Label::Count(_), Some(weekday)) => format!("the number of {weekday}s"),
        (Label::Count(_), None) => "the number of days counted".into(),
    };
    vec![
        format!("Each year the hand takes one step, and points at {what}."),
        format!("Each year the hand points at {what}."),
    ]
}

/// A lit weekday is in capitals, for a screen with no colour.
pub fn label(label: Label, is_lit: bool) -> String {
    match label {
        Label::Weekday(Some(weekday)) if is_lit => format!("{weekday:.3}").to_uppercase(),
        Label::Weekday(Some(weekday)) => format!("{weekday:.3}"),
        Label::Weekday(None) => "-".into(),
        Label::Day(day) => day.to_string(),
        Label::Count(count) => count.to_string(),
    }
}

pub fn listed(date: Date) -> String {
    format!(
        "{:.3} {:2} {:.3} {:4}",
        date.weekday(),
        date.day(),
        date.month(),
        short_year(date.year())
    )
}

pub fn none_in(year: Year) -> String {
    format!("None in {year}")
}

pub fn waits(clock: &OwnClock, year: Year) -> String {
    let (waits, turn) = (clock.waits(clock.hand(year)), Clock::PLACES);
    match waits.len() {
        0 => String::new(),
        _ if clock.comes_every_year() => format!("The clock repeats every {turn} years."),
        1 => format!("It comes in 1 of the {turn} years."),
        years @ ..=WAITS => {
            format!("It comes in {years} of the {turn} years, so you wait {} years.", list(waits))
        }
        years => format!("It comes in {years} of the {turn} years."),
    }
}

/// On the skipped leap day that has just passed, or else on the next.
pub fn skip(clock: &OwnClock, year: Year) -> String {
    let mut years = year.saturating_add(-i32::from(Clock::PLACES) / 2).through(Year::MAX);
    let Some(skip) =
        years.find(|it| it.skips_leap_day()).filter(|_| clock.wait_at(Position::TOP).is_some())
    else {
        return String::new();
    };
    match clock.upset_by(skip) {
        Some((from, to)) => {
            format!("{skip} skips its leap day, which upsets that: {from}, then {to}.")
        }
        None => format!("{skip} skips its leap day, so the hand jumps."),
    }
}
