//! Input on Unix: the terminal's bytes, and signals.

mod decoder;
mod reader;
mod sequences;
mod signals;

pub use reader::{CAN_ASK, read};
pub use signals::Signals;
