//! A parsed question. It holds what was said, and nothing that depends on today.

mod parts;

use crate::english::phrases::{Class, Cue, Edge, Extreme, Form, Name};
use crate::english::query::End;
use crate::gregorian::recurrence::{Quota, Reach, Set};
use crate::gregorian::{Day, Month, Unit, Weekday, Year};

#[derive(Debug)]
pub enum Question {
    Dates(Dates),
    Whether(Whether),
    Distance(Interval),
    /// "Days left in 2026".
    Remainder(Unit, Dates),
    /// The interval begins with the birth.
    Age(Interval),
}

/// The four forms of question that get a yes or a no.
#[derive(Debug)]
#[expect(clippy::large_enum_variant, reason = "a text has just one")]
pub enum Whether {
    /// "Is Christmas 2027 a Saturday": one date, and the dates that it may be among. With no date,
    /// as in "is it Friday", today is meant.
    Date(Option<Dates>, Dates),
    /// "Was 1900 a leap year", "does 2037 have the calendar of 2026".
    Year(Dates),
    /// "Does May 2027 have five Sundays".
    Stretch(Dates),
    /// "Does every year have a Friday the 13th", "can a year have four".
    Years(Quantifier, Dates),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Quantifier {
    Every,
    Any,
}

/// The time between two dates, in a unit. An end that is left out is today.
#[derive(Debug)]
pub struct Interval {
    pub unit: Unit,
    pub from: Option<Dates>,
    pub to: Option<Dates>,
    pub is_past: bool,
}

/// Parts that describe the same dates. Their order means nothing.
#[derive(Clone, Debug, Default)]
#[expect(clippy::struct_excessive_bools, reason = "each is a word that is there or not")]
pub struct Dates {
    pub cues: Vec<Cue>,
    pub days: Vec<Days>,
    pub times: Vec<Time>,
    pub spans: Vec<Span>,
    pub picks: Vec<Choice>,
    pub moves: Vec<Move>,
    /// What is asked for in place of the dates: "which years", "months with".
    pub which: Vec<Unit>,
    /// "Of the month", "in a year".
    pub of: Vec<Unit>,
    /// "Every month".
    pub each: Vec<Unit>,
    /// "Leap years with at least two".
    pub quota: Quota,
    /// The period in which the words set a number of dates: a month for "five Sundays".
    pub number_in: Option<Unit>,
    /// "The most".
    pub extreme: Option<Extreme>,
    /// "In 400 years".
    pub is_of_cycle: bool,
    /// "Every Friday".
    pub is_every: bool,
    /// "Fridays".
    pub is_plural: bool,
    /// A month or year is said to have the dates: "that has a Friday the 13th".
    pub is_had: bool,
    /// "Only", with which a whole date no longer stands for its day and weekday in other months.
    pub is_only: bool,
}

/// Which days of a year.
#[derive(Clone, Debug, PartialEq)]
pub enum Days {
    /// The class is kept if just one is named, to tell "weekends" from "Saturdays and Sundays".
    Weekdays(Set<Weekday>, Option<Class>),
    Months(Set<Month>),
    OfMonth(Set<Day>),
    /// A day of the month, or after one the paper's number for a weekday, as in `13 5`.
    Number(u32, Form),
    /// "April 3rd Friday" and "four Sundays", whose number could also count the weekdays.
    NumberOn(Option<Month>, Day, Weekday),
    Named(Name),
    Nth(NthDay),
    Edge(Edge),
    /// All but some weekdays, months or days of the month.
    Except(Box<Self>),
    /// "Except the first". A negative place counts from the end.
    ExceptNth(i16),
    /// "The same calendar as", with its year if that follows at once.
    SameCalendar(Option<Time>),
}

/// "The third Friday of the month"; a month with five Sundays is one with a fifth.
#[derive(Clone, Debug, PartialEq)]
pub struct NthDay {
    /// A negative place counts from the end.
    pub places: Vec<i16>,
    pub class: Class,
    pub within: Within,
    /// Whether the month or year must have no more of them, as in "with four Sundays".
    pub is_exact: bool,
}

/// The period in which days are counted.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Within {
    Unsaid,
    /// "3rd Friday in 2026", which more often means each of its months.
    PerhapsYear,
    Week,
    Month,
    Quarter,
    EachYear,
    OneYear,
    /// One year, with no "of" before it: "the last Friday this year".
    BesideYear,
    /// A decade or a century.
    Longer,
}

/// A year, or a time that today settles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Time {
    Year(Year),
    /// "Is it Christmas in 2027" asks about that year, but "is it December 2027" about today.
    InYear(Year),
    /// So many years from the first on: "the 1990s".
    Years(Year, i32),
    /// So many days from today.
    Today(i8),
    /// The week, month or year of today, or the one so many later.
    Period(i32, Unit),
    /// "In the next month": that of the calendar, or one that runs from today.
    Near(i32, Unit),
    /// "The next 10 years", "the past month".
    Running(i32, Unit),
    /// "Within 5 days", whose last day counts too.
    Within(i32, Unit),
    /// "Next March" or "last March".
    Month(End, Month),
    /// "This Christmas", "this March", with the day that tells whether it is over for this year.
    This(Option<(Month, Day)>),
    /// "This Friday".
    ThisDay(Class),
}

/// Dates between two ends.
#[derive(Clone, Debug)]
pub enum Span {
    Between(Point, Point),
    /// Only "to" ties the ends, so a month before them may belong to the first: "May 2026 to 2030".
    Loose(Point, Point),
    Open(Side, Point),
    /// "After 1 June in 2027" keeps to that year.
    InItsYear(Side, Point),
    Left,
    SoFar,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Side {
    From,
    Since,
    After,
    Until,
    Before,
}

/// One end of a span: a year, a month or a day.
#[derive(Clone, Debug, Default)]
pub struct Point {
    pub year: Option<Time>,
    pub month: Option<Month>,
    pub day: Option<Day>,
    /// In place of those three: "today", "next Friday", "this month".
    pub relative: Option<Box<Dates>>,
    /// "The end of".
    pub edge: Option<Edge>,
}

/// "The next three".
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Choice {
    pub end: End,
    pub count: Count,
    /// "The next year with", which passes over the present one.
    pub by: Option<Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Count {
    Of(u32),
    /// "Next 14 July" has a day where "next 3 Friday 13" has a count. The flag is set if the
    /// number ends the text.
    OrDay(u32, bool),
}

#[derive(Clone, Debug)]
pub struct Move {
    pub step: Step,
    /// The dates that are moved. With none, the move starts today.
    pub anchor: Option<Dates>,
}

/// How far a move goes. A negative number goes backwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    /// "3 weeks".
    Length(i32, Unit),
    /// "The second Monday", "10 working days".
    To(i32, Class, Reach),
}
