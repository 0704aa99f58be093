//! The `cal28` program: the full-screen terminal explorer, or a command that prints its answer.

mod cli;
mod tui;

use std::{
    io::{self, Write},
    process::ExitCode,
};

use color_eyre::config::HookBuilder;

/// The exit status for bad input and failed output. Status 1 means that a check found differences.
const ERROR_STATUS: u8 = 2;

fn main() -> ExitCode {
    // Install only the panic hook: an error prints one message and needs no slow backtrace.
    let (panic_hook, _) = HookBuilder::default().into_hooks();
    panic_hook.install();
    cli::run().unwrap_or_else(|error| {
        // Not `eprintln!`, which panics once the terminal has closed.
        _ = writeln!(io::stderr(), "cal28: {error:#}");
        ExitCode::from(ERROR_STATUS)
    })
}
