//! Input on Windows, where the explorer cannot suspend or query the terminal.

use std::{
    io,
    sync::{OnceLock, mpsc::Sender},
    thread,
    time::Instant,
};

use crossterm_winapi::{ConsoleMode, Handle};

use super::Input;

pub const CAN_ASK: bool = false;

/// The console's flags for handling Ctrl-C, editing lines and echoing keys.
const COOKED: u32 = 0b0111;
/// The console's flag for reporting a new size, which crossterm sets only along with the mouse.
const WINDOW_INPUT: u32 = 0b1000;

/// The console's flags as they were at the start.
static ORIGINAL_MODES: OnceLock<u32> = OnceLock::new();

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
