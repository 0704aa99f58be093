//! The proleptic Gregorian calendar, in types that hold valid values only.

mod date;
mod day;
mod formula;
pub(crate) mod julian;
mod month;
mod weekday;
mod year;

pub use date::{Date, DateError};
pub use day::Day;
pub(crate) use day::ordinal;
pub use formula::Formula;
pub use month::Month;
pub use weekday::Weekday;
pub use year::Year;

/// A number outside the range of its calendar unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum RangeError {
    /// Not a [`Year`].
    #[error("years run from 0 to 999999999")]
    Year,
    /// Not a [`Month`].
    #[error("months run from 1 to 12")]
    Month,
    /// Not a [`Day`].
    #[error("days of the month run from 1 to 31")]
    Day,
    /// Not a [`Weekday`].
    #[error("weekdays run from 0 to 6, Sunday to Saturday")]
    Weekday,
}
