//! Reading the terminal's bytes, with a deadline for each unfinished sequence.
//!
//! Crossterm's reader cannot serve: it hides one of the terminal's answers, reports the other as
//! keys, and takes the first byte of a slow arrow key for Esc.

use std::{
    io,
    sync::mpsc::Sender,
    time::{Duration, Instant},
};

use rustix::{
    event::{PollFd, PollFlags, Timespec, poll},
    io::{Errno, retry_on_intr},
};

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

fn is_readable(patience: Option<Duration>) -> Result<bool, Errno> {
    let timeout = patience.and_then(|patience| Timespec::try_from(patience).ok());
    let stdin = io::stdin();
    let ready =
        retry_on_intr(|| poll(&mut [PollFd::new(&stdin, PollFlags::IN)], timeout.as_ref()))?;
    Ok(ready > 0)
}
