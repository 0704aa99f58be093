//! What the explorer has to say about the last action.

use cal28::gregorian::{Pair, Query, Year};

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    EndOfYears,
    CannotPlay,
    /// In years a second.
    Speed(u32),
    Unbound {
        key: String,
        in_tour: bool,
    },
    NoShell,
    TourOver,
    /// The year has another position, as the day or the weekday has changed.
    Moved,
    /// The selection has changed to this pair, to show its detour in this year.
    Detour(Pair, Year),
    /// On how a query was read, or on today's date.
    Note(String),
    /// The date shown is one of those that the query matches.
    OneOfMany(Query),
    /// The query has no date in these years, so a later one is shown.
    NoneUntilLater(Year, Year),
    NoSuchDate,
    StartOfRange,
}
