//! Input on systems other than Unix, where the explorer cannot suspend or ask questions.

use std::{io, sync::mpsc::Sender, thread, time::Instant};

pub use crossterm::terminal::{disable_raw_mode, enable_raw_mode};

use super::Input;

pub const CAN_ASK: bool = false;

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
