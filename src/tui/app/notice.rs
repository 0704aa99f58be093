//! What the explorer has to say about the last action.

use cal28::gregorian::{Pair, Year};

use super::Strokes;
use crate::tui::{action::Way, tabs::Page};

#[derive(Clone, Debug)]
pub enum Notice {
    EndOfYears,
    CannotPlay,
    /// The new speed, in years a second.
    Speed(u32),
    /// The name of a key that does nothing in the view, in the tour or in the prompt.
    Unbound(String),
    UnboundInTour(String),
    UnboundInPrompt(String),
    /// The new strokes, for a step or page that has no dial to show them.
    Strokes(Strokes),
    OnlyAscii,
    NoShell,
    LongPaste,
    TourOver,
    /// The year has another position, as the day or the weekday has changed.
    Moved,
    /// The page that `e` opens next. It has no sentence.
    ExplainedOn(Page),
    /// The selection has changed to this pair, to show its detour in this year.
    Detour(Pair, Year),
    /// A remark on how a query was read, or on today's date.
    Note(String),
    NoOtherWeekday,
    /// The answer has no more dates in this direction.
    NoMoreDates(Way),
    StartOfRange,
}
