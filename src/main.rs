//! The `cal28` program: the explorer, or one of the commands for scripts.

mod cli;
mod tui;

use std::{
    io::{self, Write},
    process::ExitCode,
};

/// The exit status for bad input and failed output. Status 1 means that a check found differences.
const TROUBLE: u8 = 2;

fn main() -> ExitCode {
    color_eyre::install().and_then(|()| cli::run()).unwrap_or_else(|error| {
        // Not `eprintln!`, which panics once the terminal has closed.
        _ = writeln!(io::stderr(), "cal28: {error:#}");
        ExitCode::from(TROUBLE)
    })
}
