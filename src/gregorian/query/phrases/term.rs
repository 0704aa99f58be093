//! What a phrase can stand for.

use crate::gregorian::{Day, Month, Weekday, Year, recurrence::Set};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Term {
    /// "Friday", "working day", "day".
    One(Class),
    /// "Fridays".
    Many(Class),
    Month(Month),
    Year(Year),
    /// "The 1990s".
    Decade(Year),
    /// A number that can only be a day of the month.
    Day(Day),
    /// One or two digits, or their name. The terms round it tell what it counts.
    Number(u8),
    Ordinal(u16),
    /// So many days from today.
    Today(i8),
    /// The day and month stand for themselves, and not for their weekday in every month.
    Only,
    Unit(Unit),
    Start,
    End,

    Next,
    Previous,
    First,
    /// The previous one, or the final one.
    Last,
    This,
    Every,
    Times,

    From,
    Between,
    To,
    Since,
    After,
    Before,
    /// Before "after" or "before".
    OnOr,
    Nearest,
    /// A date on a weekend gives way to the working day before (-1) or after (1).
    OffTheWeekend(i8),
    Ago,
    Later,
    /// From today on.
    Left,
    /// Up to today.
    SoFar,

    Birthday,
    Born,
    /// "Turn 40".
    Turn,
    /// The weekday of the date that is named.
    SameDay,

    Asks(Asks),
    Not,
    And,
    Or,

    // These add nothing by themselves, but tell how their neighbours belong together.
    Of,
    In,
    That,
    With,
    Is,
    Was,
    /// "Has been", which may look back or not.
    Been,
    Comma,
    Dash,
    Gap,

    // These two end in this stage.
    Note(&'static str),
    NotRead(&'static str),
}

/// A sort of day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Class {
    Any,
    Named(Weekday),
    Working,
    /// The word "weekday": Monday to Friday, or else what is asked for.
    Weekday,
    WeekendDay,
    /// Both of its days, or one weekend where they are counted.
    Weekend,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Unit {
    Week,
    Month,
    Quarter,
    Year,
    Decade,
    Century,
}

/// What a question wants to know of its dates. If it asks two things, the greater counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Asks {
    /// Nothing in particular: it only names a day, a weekday or years, as "Friday 13 2100" does.
    #[default]
    Nothing,
    /// When they are.
    Dates,
    /// On which weekday they fall.
    Weekday,
    /// How many there are.
    Count,
}

impl Term {
    pub const fn adds_nothing(self) -> bool {
        matches!(
            self,
            Self::Of
                | Self::In
                | Self::That
                | Self::With
                | Self::Is
                | Self::Was
                | Self::Been
                | Self::Comma
                | Self::Dash
                | Self::Gap
        )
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
}
