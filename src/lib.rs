//! The mathematics of Wolfdieter Lang's *Four Sequences of Length 28 and the Gregorian Calendar*
//! (arXiv:2311.13646), with no I/O.
//!
//! How often does a day of the month fall on a weekday in each year? These yearly counts can be
//! read off one of four "clocks": rings of 28 counts, on which a hand moves one step a year. The
//! hand jumps near each year such as 2100 that skips its leap day; a "code" lists those jumps.
//!
//! ```
//! use cal28::gregorian::{Day, Pair, Weekday, Year};
//!
//! let pair = Pair::new(Day::new(13)?, Weekday::Friday);
//! let year = Year::new(2026)?;
//!
//! // The count for 2026, first counted in the calendar and then read off the clock.
//! assert_eq!(pair.count(year), 3);
//! assert_eq!(pair.clock().value(pair.code().position(year)), 3);
//! assert_eq!(pair.code().to_string(), "(0)101(17)99(17)101(17)99");
//! # Ok::<(), cal28::gregorian::RangeError>(())
//! ```
//!
//! [`gregorian`] holds that mathematics, and [`english`] answers typed questions with it.

pub mod english;
pub mod gregorian;
