//! A parsed question. It holds what was said, and nothing that depends on today.

use crate::{
    english::{
        phrases::{Ask, Class, Edge, Form, Name, Unit},
        query::End,
    },
    gregorian::{
        Day, Month, Weekday, Year,
        recurrence::{Reach, Set},
    },
};

#[derive(Debug)]
pub enum Question {
    Dates(Dates),
    /// "Is there a Friday the 13th in May", "is Christmas on a Sunday".
    Whether(Dates),
    /// "Is today Friday the 13th".
    WhetherDate {
        date: Dates,
        among: Dates,
    },
    /// An end that is left out is today.
    Distance {
        unit: Unit,
        from: Option<Dates>,
        to: Option<Dates>,
        is_past: bool,
    },
    /// "Days left in 2026".
    Remainder {
        unit: Unit,
        period: Dates,
    },
    /// With no second date, the age today.
    Age {
        unit: Unit,
        birth: Dates,
        on: Option<Dates>,
        is_past: bool,
    },
}

/// Parts that describe the same dates. Their order means nothing.
#[derive(Clone, Debug, Default)]
pub struct Dates {
    pub asks: Vec<Ask>,
    pub days: Vec<Days>,
    pub times: Vec<Time>,
    pub spans: Vec<Span>,
    pub picks: Vec<Pick>,
    pub births: Vec<Birth>,
    pub moves: Vec<Move>,
}

/// Which days of a year.
#[derive(Clone, Debug, PartialEq)]
pub enum Days {
    /// With the class, if just one is named.
    Weekdays(Set<Weekday>, Option<Class>),
    Months(Set<Month>),
    OfMonth(Set<Day>),
    /// A day of the month, or after one the paper's number for a weekday, as in `13 5`.
    Number(u32, Form),
    /// "April 3rd Friday" and "four Sundays", whose number could also count the weekdays.
    NumberOn(Option<Month>, Day, Weekday),
    Named(Name),
    Nth(Nth),
    Edge(Edge),
    ExceptWeekdays(Set<Weekday>),
    ExceptMonths(Set<Month>),
    ExceptOfMonth(Set<Day>),
    /// "Except the first"; from the end if negative.
    ExceptNth(i16),
    /// Of the year that is named after it, or else elsewhere.
    SameCalendar(Option<YearName>),
    /// "Which years", "months with".
    Which(Unit),
    /// "Of the month".
    Of(Unit),
    /// "Every month".
    Each(Unit),
    Every,
    Plural,
    /// "That has".
    Had,
    Only,
}

/// "The third Friday of the month"; a month with five Sundays is one with a fifth.
#[derive(Clone, Debug, PartialEq)]
pub struct Nth {
    /// From the end if negative.
    pub places: Vec<i16>,
    pub class: Class,
    pub within: Within,
    /// Whether there must be just so many.
    pub is_exact: bool,
}

/// In what the days are counted.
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
    /// A year by itself, which may be that of a birth.
    Year(Year),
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
    /// "This Christmas", "this March".
    This(Option<(Month, Day)>),
    /// "This Friday".
    ThisDay(Class),
}

/// Dates between two ends.
#[derive(Clone, Debug)]
pub enum Span {
    /// It is loose if only "to" ties its ends, which may then be less than was meant.
    Between {
        first: Point,
        last: Point,
        is_loose: bool,
    },
    /// "After 1 June in 2027" keeps to that year.
    Open {
        side: Side,
        point: Point,
        keeps_to_year: bool,
    },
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
    pub year: Option<YearName>,
    pub month: Option<Month>,
    pub day: Option<Day>,
    /// In place of those three: "today", "next Friday", "this month".
    pub found: Option<Box<Dates>>,
    /// "The end of".
    pub edge: Option<Edge>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum YearName {
    Number(Year),
    /// So many years from this one.
    FromNow(i32),
}

/// "The next three".
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pick {
    pub end: End,
    pub count: Count,
    /// "The next year with", which passes over the present one.
    pub by: Option<Unit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Count {
    Of(u32),
    /// "Next 14 July" has a day where "next 3 Friday 13" has a count. With whether it ends the text.
    OrDay(u32, bool),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Birth {
    Born,
    Birthday,
    /// "18th birthday".
    Age(i32),
    /// "Turn 40".
    Turns(i32),
    SameWeekday,
}

#[derive(Clone, Debug)]
pub struct Move {
    pub step: Step,
    /// Today, if there is none.
    pub anchor: Option<Dates>,
}

/// Backwards if its number is negative.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    /// "3 weeks".
    Length(i32, Unit),
    /// "The second Monday", "10 working days".
    To(i32, Class, Reach),
}

impl Dates {
    pub fn asks(&self, ask: Ask) -> bool {
        self.asks.contains(&ask)
    }

    pub fn has(&self, days: &Days) -> bool {
        self.days.contains(days)
    }

    /// Whether it says more of a day than its weekday and month.
    pub fn names_a_day(&self) -> bool {
        use Days::{Edge, Named, Nth, Number, NumberOn, OfMonth};
        let is_day = |it| {
            matches!(it, &(OfMonth(_) | Number(..) | NumberOn(..) | Named(_) | Nth(_) | Edge(_)))
        };
        self.days.iter().any(is_day)
    }

    /// The month, if just one is named.
    pub fn month(&self) -> Option<Month> {
        self.days.iter().find_map(|it| if let Days::Months(set) = it { set.single() } else { None })
    }

    pub fn names_weekdays(&self) -> bool {
        self.days.iter().any(Days::is_weekdays)
    }

    /// Whether its words ask for more than one date.
    pub fn is_plural(&self) -> bool {
        let is_plural = |it| matches!(it, &(Days::Every | Days::Each(_) | Days::Plural));
        self.days.iter().any(is_plural)
    }

    /// The years or months that are asked for in place of their dates.
    pub fn which(&self) -> Option<Unit> {
        let named = self.days.iter().find_map(|it| match it {
            Days::Which(unit) => Some(*unit),
            Days::Named(Name::LeapYear) | Days::SameCalendar(_) => Some(Unit::Year),
            _ => None,
        });
        let in_anchor = || self.moves.iter().find_map(|it| it.anchor.as_ref()?.asked_unit());
        named.or(self.picks.iter().find_map(|pick| pick.by)).or_else(in_anchor)
    }

    fn asked_unit(&self) -> Option<Unit> {
        self.days.iter().find_map(|it| if let Days::Which(unit) = it { Some(*unit) } else { None })
    }

    /// Whether it holds no more than words about the question.
    pub fn is_empty(&self) -> bool {
        self.days.is_empty()
            && self.births.is_empty()
            && self.moves.is_empty()
            && self.is_timeless()
    }

    /// Whether it names no years, and picks no dates.
    pub fn is_timeless(&self) -> bool {
        self.times.is_empty() && self.spans.is_empty() && self.picks.is_empty()
    }

    /// With the parts of `other` too.
    pub fn and(mut self, other: Self) -> Self {
        self.asks.extend(other.asks);
        self.days.extend(other.days);
        self.times.extend(other.times);
        self.spans.extend(other.spans);
        self.picks.extend(other.picks);
        self.births.extend(other.births);
        self.moves.extend(other.moves);
        self
    }
}

impl Days {
    pub const fn is_weekdays(&self) -> bool {
        !matches!(self, Self::Weekdays(_, Some(Class::Any)))
            && matches!(self, Self::Weekdays(..) | Self::ExceptWeekdays(_))
    }
}

impl Nth {
    /// The place, if there is just one.
    pub fn place(&self) -> Option<i16> {
        if let [place] = self.places[..] { Some(place) } else { None }
    }

    /// 1 for "the first", and -1 for "the last".
    pub fn end(&self) -> Option<i16> {
        self.place().filter(|place| place.abs() == 1 && !self.is_exact)
    }
}

/// Lets a rule give one part as `Dates`.
macro_rules! part {
    ($($sort:ty => $field:ident),*) => {$(
        impl From<$sort> for Dates {
            fn from(part: $sort) -> Self {
                Self { $field: vec![part], ..Self::default() }
            }
        }
    )*};
}

part!(Ask => asks, Days => days, Time => times, Span => spans, Pick => picks, Birth => births, Move => moves);
