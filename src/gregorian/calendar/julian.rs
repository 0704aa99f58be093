//! The weekday that records of the time give an old date.

use super::{Date, Day, Month, Weekday, Year};

/// The day on which Britain and its colonies took up the Gregorian calendar.
const BRITISH_CHANGE: (u32, Month, u8) = (1752, Month::September, 14);

/// The weekday of a Julian date, if there is such a date before the British change.
///
/// The Julian calendar skips no leap day, so its years go through the 28 kinds for ever. Its year 0
/// has the calendar of the Gregorian year 4.
pub fn weekday(year: Year, month: Month, day: Day) -> Option<Weekday> {
    let same_calendar = Year::new((year.get() + 4) % 28).ok()?;
    let date = Date::new(same_calendar, month, day).ok()?;
    ((year.get(), month, day.get()) < BRITISH_CHANGE).then(|| date.weekday())
}
