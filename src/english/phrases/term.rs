//! What a phrase can stand for. Later stages see these terms, and no spelling.

use crate::english::query::End;
use crate::gregorian::recurrence::Set;
use crate::gregorian::{Day, Month, Unit, Weekday, Year};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Term {
    /// "Friday", "working day", "day".
    One(Class),
    /// "Fridays".
    Many(Class),
    Month(Month),
    /// Three digits or more. Before a unit or a plural, they may be an amount.
    Year(Year),
    /// "The 1990s".
    Decade(Year),
    /// A number that can only be a day of the month.
    Day(Day),
    /// A day of the month or an amount. The terms round it tell which.
    Number(u32, Form),
    Ordinal(u16, Form),
    /// So many days from today.
    Today(i8),
    Named(Name),
    /// It follows a named day that was typed in the plural: "Halloweens".
    Plural,
    Only,
    Unit(Unit),
    Units(Unit),
    Edge(Edge),

    Next(Article),
    Previous(Article),
    /// The previous one, or the final one.
    Last(Article),
    /// The previous one, or the time up to today.
    Past,
    First,
    This,
    Every,
    Times,

    From,
    Between,
    To,
    Since,
    After,
    Before,
    /// The start of "on or after" and "on or before".
    OnOr,
    Nearest,
    /// A date on a weekend gives way to the working day before (-1) or after (1).
    OffTheWeekend(i8),
    Ago,
    Later,
    /// Plus (1) or minus (-1).
    Sign(i8),
    /// "Add" (1) or "subtract" (-1), which stand before the length.
    Add(i8),
    /// From today on.
    Left,
    /// Up to today.
    SoFar,

    // Words that point at a fact. `fact` puts a date in their place.
    Birthday,
    Born,
    Turn,
    /// "40th birthday", "turn 40".
    Age(i32),
    /// The weekday of the birth.
    SameDay,
    ThatYear,
    /// "It", "that", or the place where the fact stood.
    Told,

    /// It bounds the number beside it, plus this much: "more than" is `AtLeast(1)`.
    AtLeast(isize),
    AtMost(isize),
    Extreme(Extreme),
    Always,
    /// "A single year".
    Single,
    /// The 400 years in which the calendar repeats.
    Cycle,

    SameCalendar,
    HowOld,

    Cue(Cue),
    Not,
    And,
    Or,

    // Links, which tell how their neighbours belong together.
    Of,
    In(Inside),
    On,
    A,
    That,
    What,
    Has,
    Is,
    My,
    Someone,
    Comma,
    Dash,

    // These never reach the grammar: the first becomes a note, and the others a refusal.
    Note(&'static str),
    NotRead(&'static str),
    /// "The longest gap", which a command of its own answers.
    Gap,
}

/// A sort of day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Any,
    Named(Weekday),
    Working,
    /// The word "weekday": Monday to Friday where it is counted, and otherwise what is asked for.
    Weekday,
    WeekendDay,
    /// Both of its days, or one weekend where they are counted.
    Weekend,
}

/// How a number is written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Digit,
    Digits,
    /// As in `10,000`.
    Grouped,
    Words,
}

/// A day with a name.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Name {
    Fixed(Month, Day),
    /// A leap year is found by its 29 February.
    LeapYear,
    Thanksgiving,
    BlackFriday,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Edge {
    Start,
    End,
}

/// Which end of the numbers of dates that a year can have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extreme {
    Most,
    Fewest,
    Both,
}

/// "Next year" is one of the calendar, but "the next year" need not be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Article {
    Bare,
    The,
}

/// "In 5 days" is one date, "within 5 days" a span, and "for 5 days" neither.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Inside {
    Plain,
    Within,
    During,
    /// As `During`, where "over" cannot mean "past" or "more than".
    Over,
}

/// A word about the question as a whole, and not about its dates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cue {
    Weekday,
    Date,
    When,
    Count,
    /// "Was", "did".
    Past,
    /// "Has been", which may look back or not.
    Perfect,
    /// "Will".
    Future,
    /// "Is there": any date will do.
    There,
    /// "Ever", "can": any year will do.
    Ever,
    /// "It", which is today in "is it Christmas".
    It,
    /// "Inclusive": both ends of a span count.
    Inclusive,
    /// "And" between months or years, which may ask that each of them has a date.
    Both,
    Again,
    /// "All", which bears only on a yes or a no.
    All,
    /// "Until", which unlike "through" stops where the month or the year after it begins.
    Until,
    /// "Through", which takes in the last day, and so makes a count of what would be a distance.
    Through,
    /// "Five weekends", which may be meant with their Fridays or without.
    FiveWeekends,
    /// No word: a count and a yes or no begin or end today where their span leaves that open.
    FromToday,
}

impl Cue {
    /// Whether it may stand anywhere, even inside another phrase, and so is kept out of the terms.
    pub const fn is_aside(self) -> bool {
        matches!(self, Self::Again | Self::All | Self::Until | Self::Through | Self::FiveWeekends)
    }
}

pub const WAS: Term = Term::Cue(Cue::Past);

impl Term {
    /// Whether it only ties its neighbours together, or says whose date it is.
    pub const fn is_link(self) -> bool {
        use Term::{
            A, Birthday, Born, Comma, Dash, Has, In, Is, My, Of, On, Someone, That, Turn, What,
        };
        matches!(self, Of | In(_) | On | A | That | What | Has | Is | Comma | Dash)
            || matches!(self, My | Someone | Born | Birthday | Turn)
    }

    /// Whether it is a link, a tense, "there" or "it".
    pub const fn is_verb(self) -> bool {
        use Cue::{Future, It, Past, Perfect, There};
        self.is_link() || matches!(self, Self::Cue(Past | Perfect | Future | There | It))
    }

    /// Which of some dates it picks, if it is "next", "last" or their like.
    pub const fn end(self) -> Option<End> {
        match self {
            Self::Next(_) => Some(End::Next),
            Self::Previous(_) | Self::Past => Some(End::Previous),
            Self::Last(_) => Some(End::Last),
            Self::First | Self::Ordinal(1, _) => Some(End::First),
            _ => None,
        }
    }

    /// Whether it is a question word, such as "when" or "how many".
    pub const fn asks(self) -> bool {
        matches!(self, Self::Cue(Cue::Weekday | Cue::Date | Cue::When | Cue::Count) | Self::HowOld)
    }

    pub const fn is_pick(self) -> bool {
        self.end().is_some()
    }

    pub const fn year(self) -> Option<Year> {
        if let Self::Year(year) = self { Some(year) } else { None }
    }

    /// The day of the month that it can stand for.
    pub fn day(self) -> Option<Day> {
        let number = match self {
            Self::Day(day) => return Some(day),
            Self::Number(number, _) => number,
            Self::Ordinal(number, _) => number.into(),
            _ => return None,
        };
        Day::new(number.try_into().ok()?).ok()
    }

    /// The amount that it can stand for.
    pub fn amount(self) -> Option<i32> {
        match self {
            Self::A => Some(1),
            Self::Number(number, _) => number.try_into().ok(),
            Self::Year(year) => year.get().try_into().ok(),
            _ => None,
        }
    }

    /// The unit of time that it can stand for.
    pub const fn unit(self) -> Option<Unit> {
        match self {
            Self::One(Class::Any) | Self::Many(Class::Any) => Some(Unit::Day),
            Self::Unit(unit) | Self::Units(unit) => Some(unit),
            _ => None,
        }
    }
}

impl Class {
    pub fn weekdays(self) -> Set<Weekday> {
        match self {
            Self::Any => Set::ALL,
            Self::Named(weekday) => weekday.into(),
            Self::Working | Self::Weekday => Set::WORKING,
            Self::WeekendDay | Self::Weekend => Set::WEEKEND,
        }
    }

    /// Where weekends are counted, each needs one day to stand for it.
    pub fn counted(self) -> Set<Weekday> {
        if self == Self::Weekend { Weekday::Saturday.into() } else { self.weekdays() }
    }
}
