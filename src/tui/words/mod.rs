//! Everything that the explorer says. Nothing here lays out a screen or changes the state.
//!
//! One word stands for one thing:
//!
//! | word | means |
//! |---|---|
//! | count, a bare digit | how many months of a year have the day on the weekday |
//! | position, as `#12` | one of the 28 on a clock |
//! | step, as `+1` | the hand's move to the next position |
//! | jump | several steps in one year |
//! | detour | two jumps in place of one |
//! | kind of year | its first weekday, and how long after a leap day is due it comes |
//! | calendar | its first weekday, and whether it is a leap year |
//!
//! An array for `first_fitting` holds wordings of one thing, the fullest first.
//! A no-break space (`\u{a0}`) keeps words on one line.

pub mod answer;
pub mod clock;
pub mod codes;
pub mod fold;
pub mod frame;
pub mod heatmap;
pub mod help;
pub mod keys;
pub mod notices;
pub mod pages;
pub mod phrases;
pub mod prompt;
pub mod strip;
pub mod tour;
pub mod years;
