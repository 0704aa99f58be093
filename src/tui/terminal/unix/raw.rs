//! Raw mode, under job control.
//!
//! Crossterm reads the modes to restore each time that it enables raw mode. After `bg` those are
//! the modes of the shell's line editor.

use std::{io, sync::OnceLock};

use rustix::{
    process,
    termios::{self, OptionalActions, Termios},
};

static ORIGINAL_MODES: OnceLock<Termios> = OnceLock::new();

pub fn enable_raw_mode() -> io::Result<()> {
    let now = termios::tcgetattr(io::stdin())?;
    let mut raw = ORIGINAL_MODES.get_or_init(|| now).clone();
    raw.make_raw();
    Ok(termios::tcsetattr(io::stdin(), OptionalActions::Now, &raw)?)
}

/// In the background the modes are the shell's, and setting them would stop the program.
pub fn disable_raw_mode() -> io::Result<()> {
    match ORIGINAL_MODES.get().filter(|_| is_in_foreground()) {
        Some(found) => Ok(termios::tcsetattr(io::stdin(), OptionalActions::Now, found)?),
        None => Ok(()),
    }
}

/// Also true if this is not the controlling terminal, as job control then does not apply.
pub fn is_in_foreground() -> bool {
    termios::tcgetpgrp(io::stdin()).map_or(true, |group| group == process::getpgrp())
}
