//! Unix signals and job control.

use std::{
    io::{self, IsTerminal},
    process::ExitCode,
    sync::{
        Arc,
        atomic::{AtomicBool, Ordering},
        mpsc::Sender,
    },
    thread,
};

use nix::sys::signal::{self, SigSet, SigmaskHow};
use rustix::{
    io::{Errno, retry_on_intr},
    process::{self, Signal},
    termios,
};
use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};

use super::is_in_foreground;
use crate::tui::terminal::Input;

const ENDING: [i32; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

pub struct Signals {
    /// While set, the terminal is not the program's, and an ending signal may kill outright.
    stopped: Arc<AtomicBool>,
    is_ending: Arc<AtomicBool>,
    has_shell: bool,
}

impl Signals {
    /// Turns signals into input.
    pub fn forward(sender: &Sender<Input>) -> io::Result<Self> {
        let [stopped, is_ending] = [false; 2].map(|it| Arc::new(AtomicBool::new(it)));
        for signal in ENDING {
            signal_hook::flag::register_conditional_default(signal, Arc::clone(&stopped))?;
            signal_hook::flag::register(signal, Arc::clone(&is_ending))?;
        }
        let mut signals = signal_hook::iterator::Signals::new(
            ENDING.into_iter().chain([SIGTSTP, SIGCONT, SIGWINCH]),
        )?;
        let sender = sender.clone();
        spawn(move || {
            _ = signals.forever().try_for_each(|signal| sender.send(input(signal)));
        })?;
        // A shell with job control gives each job a process group apart from its own.
        let has_shell = process::getsid(None).is_ok_and(|leader| leader != process::getpgrp());
        Ok(Self { stopped, is_ending, has_shell })
    }

    /// Without a shell to continue it, a stopped program would hang for good.
    pub fn can_stop(&self) -> bool {
        self.has_shell
    }

    /// Stops the whole job, as the terminal does for Ctrl-Z, so that it works under a script too.
    pub fn stop(&self) -> io::Result<()> {
        self.stopped.store(true, Ordering::SeqCst);
        Ok(process::kill_current_process_group(Signal::STOP)?)
    }

    /// Stays stopped until the job is in the foreground. False if a signal ends the program first.
    pub fn await_terminal(&self) -> io::Result<bool> {
        self.stopped.store(true, Ordering::SeqCst);
        while !is_in_foreground() && !self.is_ending.load(Ordering::SeqCst) {
            // In the background this stops the job as a shell expects, unless SIGTTOU is ignored.
            retry_on_intr(|| termios::tcdrain(io::stdin()))?;
            if !is_in_foreground() {
                process::kill_process(process::getpid(), Signal::STOP)?;
            }
        }
        self.stopped.store(false, Ordering::SeqCst);
        Ok(is_in_foreground())
    }
}

/// Starts a thread that blocks the ending signals. If it took one in the background, the main
/// thread could stop the job again before the handler had ended the program.
pub fn spawn(work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    let ending: SigSet =
        ENDING.into_iter().map(signal::Signal::try_from).collect::<Result<_, _>>()?;
    // The thread inherits the mask, and so has it from its first moment.
    let before = ending.thread_swap_mask(SigmaskHow::SIG_BLOCK)?;
    let spawned = thread::Builder::new().spawn(work);
    before.thread_set_mask()?;
    spawned.map(drop)
}

pub fn hang_up() -> Input {
    input(SIGHUP)
}

/// The status of a hang-up, if the `error` came from a terminal that has closed. A frame can fail
/// before the signal or the reader tells of that.
pub fn end_if_closed(error: io::Error) -> io::Result<ExitCode> {
    let is_closed = Errno::from_io_error(&error) == Some(Errno::IO) || !io::stdin().is_terminal();
    if is_closed { Ok(status(SIGHUP)) } else { Err(error) }
}

fn status(signal: i32) -> ExitCode {
    u8::try_from(128 + signal).map_or(ExitCode::FAILURE, ExitCode::from)
}

fn input(signal: i32) -> Input {
    match signal {
        SIGTSTP => Input::Stop,
        SIGCONT => Input::Continue,
        SIGWINCH => Input::Resize,
        _ => Input::End(status(signal)),
    }
}
