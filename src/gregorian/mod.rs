//! The calendar, its counts, the four clocks and their codes.
//!
//! Start at [`Pair`]: a day of the month on a weekday, `(d, D)` in Lang's paper. [`Kind`] explains
//! why a pair's yearly counts can be read off a [`Clock`], and a [`Recurrence`] finds dates.

pub(crate) mod calendar;
mod clock;
mod code;
mod crossing;
mod kind;
mod pair;
mod paper;
pub(crate) mod recurrence;
mod unit;

pub use calendar::{Date, DateError, Day, Formula, Month, RangeError, Weekday, Year};
pub use clock::{Clock, Position};
pub use code::{Code, CodeError, Jump, Piece};
pub use crossing::{Crossing, Trial};
pub use kind::Kind;
pub use pair::Pair;
pub use paper::{Check, Paper, Verdict};
pub use recurrence::{Gap, Recurrence};
pub(crate) use unit::Unit;

#[doc(no_inline)]
pub use crate::english::{Asks, Query, QueryError, Reading};

/// Whether text is read as if this character were a space. Pasted text brings along byte-order
/// marks and zero-width characters, which Unicode does not count as white space.
#[must_use]
pub fn is_blank(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}')
}
