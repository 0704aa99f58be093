//! Input on Unix: the terminal's bytes, and signals.

mod decoder;
mod paste;
mod raw;
mod reader;
mod sequences;
mod signals;

pub use raw::{disable_raw_mode, enable_raw_mode, is_in_foreground};
pub use reader::{CAN_ASK, read};
pub use signals::{Signals, end_if_closed, spawn};

use super::environment::Console;

pub const fn console() -> Console {
    Console::Pseudo
}

pub const fn enable_escape_codes() -> bool {
    true
}
