//! The `cal28` program: the explorer, or one of the commands for scripts.

mod cli;
mod tui;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use color_eyre::config::HookBuilder;

/// The exit status for bad input and failed output. Status 1 means that a check found differences.
const TROUBLE: u8 = 2;

fn main() -> ExitCode {
    // Only panics get a report. An error is one message, and needs no slow backtrace.
    let (panic_hook, _) = HookBuilder::default().into_hooks();
    panic_hook.install();
    cli::run().unwrap_or_else(|error| {
        // Not `eprintln!`, which panics once the terminal has closed.
        _ = writeln!(io::stderr(), "cal28: {error:#}");
        ExitCode::from(TROUBLE)
    })
}
