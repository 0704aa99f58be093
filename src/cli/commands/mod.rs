//! One module a command: its arguments, and its answer in each format.

pub mod ask;
pub mod code;
pub mod completions;
pub mod counts;
pub mod dates;
pub mod decode;
pub mod figure;
pub mod gaps;
pub mod same;
pub mod table;
pub mod verify;
pub mod weekday;
