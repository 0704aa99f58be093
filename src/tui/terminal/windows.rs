//! Input on Windows, where the explorer cannot suspend or query the terminal.

use std::{
    io,
    process::ExitCode,
    sync::{OnceLock, mpsc::Sender},
    thread,
    time::Instant,
};

use crossterm_winapi::{ConsoleMode, Handle, ScreenBuffer};

use super::{Input, environment::Console};

pub const CAN_ASK: bool = false;

/// The console's flags for handling Ctrl-C, editing lines and echoing keys.
const COOKED: u32 = 0b0111;
/// The console's flag for reporting a new size, which crossterm sets only along with the mouse.
const WINDOW_INPUT: u32 = 0b1000;

/// The console's flags as they were at the start.
static ORIGINAL_MODES: OnceLock<u32> = OnceLock::new();

pub fn console() -> Console {
    if Handle::input_handle().and_then(|input| ConsoleMode::from(input).mode()).is_err() {
        return Console::Missing;
    }
    let Ok(info) = ScreenBuffer::current().and_then(|screen| screen.info()) else {
        return Console::Old;
    };
    // The window's height is given as its last row less its first.
    if info.buffer_size().height > info.terminal_size().height + 1 {
        Console::Old
    } else {
        Console::Pseudo
    }
}

/// The old console shows escape codes as text until a program turns on its handling of them.
pub fn enable_escape_codes() -> bool {
    crossterm::ansi_support::supports_ansi()
}

/// Windows itself ends a program whose console closes.
pub fn end_if_closed(error: io::Error) -> io::Result<ExitCode> {
    Err(error)
}

pub fn enable_raw_mode() -> io::Result<()> {
    let console = ConsoleMode::from(Handle::current_in_handle()?);
    let now = console.mode()?;
    console.set_mode(ORIGINAL_MODES.get_or_init(|| now) & !COOKED | WINDOW_INPUT)
}

pub fn disable_raw_mode() -> io::Result<()> {
    let console = ConsoleMode::from(Handle::current_in_handle()?);
    ORIGINAL_MODES.get().map_or(Ok(()), |&found| console.set_mode(found))
}

pub fn read(sender: &Sender<Input>, _answer_due: Option<Instant>) {
    let error = loop {
        match crossterm::event::read() {
            Ok(event) => _ = sender.send(Input::Event(event)),
            Err(error) => break error,
        }
    };
    _ = sender.send(Input::Failed(error));
}

pub fn spawn(work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    thread::Builder::new().spawn(work).map(drop)
}

pub fn is_in_foreground() -> bool {
    true
}

pub struct Signals;

impl Signals {
    pub fn forward(_: &Sender<Input>) -> io::Result<Self> {
        Ok(Self)
    }

    pub fn can_stop(&self) -> bool {
        false
    }

    pub fn stop(&self) -> io::Result<()> {
        Err(io::ErrorKind::Unsupported.into())
    }

    pub fn await_terminal(&self) -> io::Result<bool> {
        Ok(true)
    }
}
