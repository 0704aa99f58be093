//! Weekdays in the Julian calendar, which is the one that old records use.

use super::{Date, Day, Month, Weekday, Year};

/// The day on which Britain and its colonies took up the Gregorian calendar.
const BRITISH_CHANGE: (u32, Month, u8) = (1752, Month::September, 14);

/// The weekday of a Julian date, if there is such a date before the British change.
///
/// The Julian calendar skips no leap day, so it repeats every 28 years. Its year 0 has the calendar
/// of the Gregorian year 4, so a Gregorian year from 0 to 27 can stand in for any Julian year.
pub fn weekday(year: Year, month: Month, day: Day) -> Option<Weekday> {
    let same_calendar = Year::new((year.get() + 4) % 28).ok()?;
    let date = Date::new(same_calendar, month, day).ok()?;
    ((year.get(), month, day.get()) < BRITISH_CHANGE).then(|| date.weekday())
}
