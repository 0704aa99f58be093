//! Reading the terminal's bytes, with a deadline for each unfinished sequence.
//!
//! Crossterm's reader cannot serve: it hides one of the terminal's answers, reports the other as
//! keys, and takes the first byte of a slow arrow key for Esc.

use std::{
    io,
    os::fd::{AsFd, AsRawFd},
    sync::mpsc::Sender,
    time::{Duration, Instant},
};

use nix::sys::{
    select::{FdSet, select},
    time::{TimeVal, TimeValLike},
};
use rustix::io::{Errno, retry_on_intr};

use super::{decoder::Decoder, signals};
use crate::tui::terminal::Input;

pub const CAN_ASK: bool = true;

/// Sends input until the terminal closes or fails. An answer is expected up to `answer_due`.
pub fn read(sender: &Sender<Input>, answer_due: Option<Instant>) {
    let end = match forward(sender, Decoder::new(answer_due)) {
        // A closing terminal sends SIGHUP only to its session's leader, which may not pass it on.
        Ok(()) | Err(Errno::IO) => signals::hang_up(),
        Err(error) => Input::Failed(error.into()),
    };
    for input in [Input::NoMoreAnswers, end] {
        _ = sender.send(input);
    }
}

fn forward(sender: &Sender<Input>, mut decoder: Decoder) -> Result<(), Errno> {
    let mut chunk = [0; 4096];
    loop {
        if is_readable(decoder.patience())? {
            match retry_on_intr(|| rustix::io::read(io::stdin(), &mut chunk))? {
                0 => return Ok(()),
                length => decoder.feed(&chunk[..length]),
            }
        } else {
            decoder.give_up(Instant::now());
        }
        for input in decoder.take() {
            _ = sender.send(input);
        }
    }
}

/// Waits with `select`, because on macOS `poll` does not work on `/dev/tty`.
fn is_readable(patience: Option<Duration>) -> Result<bool, Errno> {
    let stdin = io::stdin();
    let micros = patience.and_then(|it| it.as_micros().try_into().ok());
    retry_on_intr(|| {
        let mut readable = FdSet::new();
        readable.insert(stdin.as_fd());
        let ready = select(
            stdin.as_raw_fd() + 1,
            &mut readable,
            None,
            None,
            micros.map(TimeVal::microseconds).as_mut(),
        );
        ready.map(|count| count > 0).map_err(|error| Errno::from_raw_os_error(error as i32))
    })
}
