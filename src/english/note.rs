//! What the reader of an answer should be told: how the text was read, and how to ask otherwise.

use std::fmt;

use super::unit::Unit;
use crate::gregorian::{Date, Day, Month, Pair, Weekday, Year, calendar::ordinal};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Note {
    /// It stands with its wording in the table.
    Wording(&'static str),
    DigitsAsYear(String, Date),
    DayAndMonth(String, String),
    /// With the dates that the numbers could also be.
    NumbersAsPair(Pair, Year, String),

    /// A number beside a weekday is a day of the month, and does not count the weekdays.
    NumberAsDay(Option<Month>, Day, Weekday),
    NoMonthHasSoMany(Day, Weekday),
    NthOfEachMonth(i16, Weekday),
    /// With the other question, if there is a likely one.
    EndOfEachMonth(&'static str, String, Option<Year>),
    NoIntervals,
    OneUnit,
    InEachMonth,

    Exactly,
    NotThis(Unit),
    BothEnds(Date, Date),

    WeekendBySaturday,
    TenYears(Year),
    OneMonthOfEachYear(Month),
    LeapYearsBy(Weekday),

    WholeYears(Year, Year),
    UpTo(Date),
    ComingMonth(Month, Year),
    FromTo(Date, Date),
    OneLaterYear(Year),
    FromTodayOn,
    CountedFrom(Date),
    FirstDay(Date),
    MonthEndsEarlier(Date),
    ListedInstead(Date),

    AssumedBirth(Date),
    DateItself,
    NoBirthday,

    LeapBirthday,
    LeapDaysOnly,

    AgeInYear(Year),
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&match *self {
            Self::Wording(note) => note.into(),
            Self::DigitsAsYear(ref digits, date) => {
                format!("{digits} is read as a year; for the date, write: {date}")
            }
            Self::DayAndMonth(ref one, ref other) => format!(
                "{one} and {other} are read as a day and a month; for a year, write four digits"
            ),
            Self::NumbersAsPair(pair, year, ref dates) => format!(
                "this is read as {pair}, {}, in {year}; for the date, write: {dates}",
                pair.notation()
            ),
            Self::FirstDay(date) => format!("that time is read as its first day, {date}"),
            Self::NumberAsDay(month, day, weekday) => number_as_day(month, day, weekday),
            Self::NoMonthHasSoMany(day, weekday) => {
                format!("this is read as {weekday} the {}, as no month has so many", day.ordinal())
            }
            Self::NthOfEachMonth(place, weekday) => format!(
                "for the {} {weekday} of the whole year, write \"of\" before the year",
                ordinal(place.unsigned_abs().into())
            ),
            Self::EndOfEachMonth(end, ref what, year) => {
                let month = if end == "first" { Month::January } else { Month::December };
                let other = match year {
                    Some(year) => {
                        format!("that of the year, write: {end} {what} of {month} {year:04}")
                    }
                    None => format!("the one before today, write: previous {what}"),
                };
                format!("this is read as the {end} {what} of each month; for {other}")
            }
            Self::NoIntervals => "this is read as one such day in each month; fortnights and \
                                  other intervals are not read"
                .into(),
            Self::WeekendBySaturday => {
                "a weekend is counted by its Saturday; for both days, write: weekend day".into()
            }
            Self::TenYears(first) => format!(
                "{first}s is read as ten years; for a hundred, write: {first}-{}",
                first.saturating_add(99)
            ),
            Self::OneMonthOfEachYear(month) => format!(
                "this is read as {month} only, in each of those years; for every month, leave out \
                 {month}"
            ),
            Self::LeapYearsBy(weekday) => {
                format!("those are the years whose 29 February is a {weekday}")
            }
            Self::WholeYears(first, last) => format!(
                "this is read as the whole years {first}-{last}; for others, write both ends"
            ),
            Self::UpTo(last) => {
                format!("this is read as up to {last}; for another end, name the day")
            }
            Self::ComingMonth(month, year) => {
                format!("this is read as {month} {year}; for another, name the year")
            }
            Self::FromTo(first, last) => {
                format!("this is read as from {first} to {last}; for other ends, write both dates")
            }
            Self::OneLaterYear(year) => {
                format!("this is read as a time in {year}; for all until then, write \"the next\"")
            }
            Self::FromTodayOn => {
                "the dates are listed from today on; for earlier ones, add: previous".into()
            }
            Self::CountedFrom(date) => {
                format!("this is counted from {date}; for another date, name its year")
            }
            Self::MonthEndsEarlier(date) => {
                format!("{} {} has no such day, so this is its last", date.month(), date.year())
            }
            Self::ListedInstead(date) => {
                format!(
                    "the date that is counted from is settled first; another such date is {date}"
                )
            }
            Self::AssumedBirth(date) => format!("{date} is read as the date that is counted from"),
            Self::DateItself => {
                "this is read as the date itself; for the coming one, add: next".into()
            }
            Self::LeapBirthday => "in a year with no 29 February, an age counts from 28 February \
                                   here; some laws count it from 1 March"
                .into(),
            Self::NoBirthday => {
                "the birthday is left out of the reading, as it needs a day and a month".into()
            }
            Self::OneUnit => {
                "both months and years are asked for; the first of the two is answered".into()
            }
            Self::LeapDaysOnly => "only 29 February is taken as the birthday; in other years it is kept on 28 February or 1 March".into(),
Self::Exactly => "the number is read as exactly so many".into(),
Self::NotThis(unit) => format!("this is read as the next such date; for an earlier one, write: of this {}", unit.name()),
Self::BothEnds(from, to) => format!("the count runs from {from} to {to}, both included"),
Self::InEachMonth => "this is read as one such day in each month".into(),
Self::AgeInYear(year) => format!("this is the age at the end of {year}"),
        })
    }
}

fn number_as_day(month: Option<Month>, day: Day, weekday: Weekday) -> String {
    let nth = day.ordinal();
    match month {
        Some(month) => format!(
            "this is read as {day} {month}; for the {nth} {weekday} of the month, write: {nth} \
             {weekday} of {month}"
        ),
        None if day.get() < 5 => format!(
            "this is read as {weekday} the {nth}; for the {nth} {weekday} of a month, write: {nth} \
             {weekday}"
        ),
        None => format!("this is read as {weekday} the {nth}"),
    }
}
