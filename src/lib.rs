//! The mathematics of Wolfdieter Lang's *Four Sequences of Length 28 and the Gregorian Calendar*
//! (arXiv:2311.13646), with no I/O.
//!
//! How often does a day of the month fall on a weekday in each year? Every such sequence is read
//! off one of four clocks of 28 positions, whose hand jumps near each skipped leap day.
//!
//! ```
//! use cal28::gregorian::{Day, Pair, Weekday, Year};
//!
//! let pair = Pair::new(Day::new(13)?, Weekday::Friday);
//! let year = Year::new(2026)?;
//!
//! // From the calendar, and from the clock.
//! assert_eq!(pair.count(year), 3);
//! assert_eq!(pair.clock().value(pair.code().position(year)), 3);
//! assert_eq!(pair.code().to_string(), "(0)101(17)99(17)101(17)99");
//! # Ok::<(), cal28::gregorian::RangeError>(())
//! ```
//!
//! [`gregorian`] holds that mathematics, and [`english`] answers typed questions with it.

pub mod english;
pub mod gregorian;
