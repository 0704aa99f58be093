//! What the explorer has to say about the last action.

use cal28::gregorian::{Pair, Year};

use super::Strokes;
use crate::tui::action::Way;

#[derive(Clone, Debug)]
pub enum Notice {
    EndOfYears,
    CannotPlay,
    /// In years a second.
    Speed(u32),
    /// A key of this name means nothing in the view, the tour or the prompt.
    Unbound(String),
    UnboundInTour(String),
    UnboundInPrompt(String),
    /// Dials are now drawn in these, though this step or page may show none.
    Strokes(Strokes),
    OnlyAscii,
    NoShell,
    LongPaste,
    TourOver,
    BackToTour,
    /// The year has another position, as the day or the weekday has changed.
    Moved,
    /// The selection has changed to this pair, to show its detour in this year.
    Detour(Pair, Year),
    /// On how a query was read, or on today's date.
    Note(String),
    NoOtherWeekday,
    /// The answer's dates end on this side.
    NoMoreDates(Way),
    StartOfRange,
}
