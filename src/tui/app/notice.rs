//! What the explorer has to say about the last action.

use cal28::gregorian::{Pair, Year};

use super::Overlay;

#[derive(Clone, Debug)]
pub enum Notice {
    EndOfYears,
    CannotPlay,
    /// In years a second.
    Speed(u32),
    Unbound {
        key: String,
        over: Option<Overlay>,
    },
    NoShell,
    TourOver,
    /// The year has another position, as the day or the weekday has changed.
    Moved,
    /// The selection has changed to this pair, to show its detour in this year.
    Detour(Pair, Year),
    /// On how a query was read, or on today's date.
    Note(String),
    NoOtherWeekday,
    NoSuchDate,
    StartOfRange,
}
