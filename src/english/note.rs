//! What the reader of an answer should be told: how the text was read, and how to ask otherwise.

use super::query::End;
use crate::gregorian::calendar::ordinal;
use crate::gregorian::{Date, Day, Month, Pair, Unit, Weekday, Year};

// A note is no error. It derives `Error` so that each variant stands beside its message.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Note {
    /// A note that the table of phrases attaches to a wording, such as "Thanksgiving".
    #[error("{0}")]
    Wording(&'static str),
    #[error("{0} is read as a year; for the date, write: {1}")]
    DigitsAsYear(String, Date),
    #[error("{0} and {1} are read as a day and a month; for a year, write four digits")]
    DayAndMonth(String, String),
    #[error("this is read as {}, {}, in {}; for the date, write: {}", .0, .0.notation(), .1, .2)]
    NumbersAsPair(Pair, Year, String),

    #[error("{}", number_as_day(*.0, *.1, *.2))]
    NumberAsDay(Option<Month>, Day, Weekday),
    #[error("this is read as {} the {}, as no month has so many", .1, .0.ordinal())]
    NoMonthHasSoMany(Day, Weekday),
    #[error(
        "for the {} {} of the whole year, write \"of\" before the year",
        ordinal(.0.unsigned_abs().into()), .1
    )]
    NthOfEachMonth(i16, Weekday),
    /// The first or last, of which sort of day, and the year that may have been meant.
    #[error("this is read as the {} {} of each month; for {}", .0.word(), .1, other_end(*.0, .1, *.2))]
    EndOfEachMonth(End, &'static str, Option<Year>),
    #[error("this is read as one such day in each month")]
    InEachMonth,
    #[error("this is read as one such day in each month; fortnights and their like are not read")]
    NoIntervals,
    #[error("both months and years are asked for; the first of the two is answered")]
    OneUnit,
    #[error("the number is read as exactly so many")]
    Exactly,
    #[error("a weekend is counted by its Saturday; for both days, write: weekend day")]
    WeekendBySaturday,
    #[error("those are the years whose 29 February is a {0}")]
    LeapYearsBy(Weekday),

    #[error("{}s is read as ten years; for a hundred, write: {}-{}", .0, .0, .0.saturating_add(99))]
    TenYears(Year),
    #[error("this is read as {0} only, in each of those years; for every month, leave out {0}")]
    OneMonthOfEachYear(Month),
    #[error("this is read as the whole years {0}-{1}; for others, write both ends")]
    WholeYears(Year, Year),
    #[error("this is read as up to {0}; for another end, name the day")]
    UpTo(Date),
    #[error("this is read as {0} {1}; for another, name the year")]
    ComingMonth(Month, Year),
    #[error("this is read as from {0} to {1}; for other ends, write both dates")]
    FromTo(Date, Date),
    #[error("both ends of the span count; the first date counted is {0}, and the last {1}")]
    BothEnds(Date, Date),
    #[error(
        "the list takes in whole months and years, and so is longer than what cal28 ask counts"
    )]
    LongerList,
    #[error("the question itself is not answered; these are only the dates that it names")]
    OnlyDates,
    #[error("no year is named, so {} years are counted; for one, name it", Year::CYCLE)]
    WholeCycle,
    #[error("this is read as the calendar of {0}; for another, name its year")]
    ThisCalendar(Year),
    #[error("this is read as a time in {0}; for all until then, write \"the next\"")]
    OneLaterYear(Year),
    #[error("this is read as the next such date; for an earlier one, write \"of this {}\"", .0.name())]
    NotThis(Unit),
    #[error("the dates are listed from today on; for earlier ones, add: previous")]
    FromTodayOn,
    #[error("a week, month or year is read as its first day, here {0}")]
    FirstDay(Date),

    #[error("this is counted from {0}; for another date, write it in full")]
    CountedFrom(Date),
    #[error("{} {} has no such day, so this is its last", .0.month(), .0.year())]
    MonthEndsEarlier(Date),
    #[error("the date that is counted from is settled first; another such date is {0}")]
    ListedInstead(Date),

    #[error("{0} is read as the date that is counted from")]
    AssumedBirth(Date),
    #[error("this is read as the date itself; for the coming one, add: next")]
    DateItself,
    #[error("the birthday is left out of the reading, as it needs a day and a month")]
    NoBirthday,
    #[error(
        "in a year with no 29 February, an age counts from 28 February here; some laws count it \
         from 1 March"
    )]
    LeapBirthday,
    #[error("only 29 February is taken as the birthday, and not 28 February or 1 March")]
    LeapDaysOnly,
    #[error("this is the age at the end of {0}")]
    AgeInYear(Year),
}

fn other_end(end: End, what: &str, year: Option<Year>) -> String {
    let month = if end == End::First { Month::January } else { Month::December };
    let end = end.word();
    match year {
        Some(year) => format!("that of the year, write: {end} {what} of {month} {year:04}"),
        None => format!("the one before today, write: previous {what}"),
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
