//! A program on a pseudo-terminal, with an emulator to read its screen. The tests, the benchmark
//! and the README's pictures all drive the real binary through this.

use std::{
    env,
    ffi::OsStr,
    io::{Read, Write},
    num::NonZeroU16,
    os::fd::{AsFd, OwnedFd},
    process::{Child, Command},
    time::{Duration, Instant},
};

use pty_process::{Size, blocking::Pty};
use rustix::event::{PollFd, PollFlags, poll};

/// How long to wait for output before failing. It only catches hangs, and is no speed limit.
pub const PATIENCE: Duration = Duration::from_secs(30);
pub const END_OF_FRAME: &[u8] = b"\x1b[?2026l";
pub const BACKGROUND_REQUEST: &str = "\x1b]11;?";
/// The device-attributes request. The program sends it last, as nearly every terminal replies.
const IDENTITY_QUESTION: &[u8] = b"\x1b[c";
pub const IDENTITY: &str = "\x1b[?62;22c";
const DARK_TERMINAL_REPLY: &str = "\x1b]11;rgb:1414/1414/1414\x07\x1b[?62;22c";

/// A command with the environment of a modern terminal, and nothing of the caller's but `PATH`.
pub fn command(program: impl AsRef<OsStr>, arguments: &str) -> Command {
    let mut command = Command::new(program);
    command.args(arguments.split_whitespace()).env_clear();
    command.envs(env::var_os("PATH").map(|path| ("PATH", path)));
    command.envs([("TERM", "xterm-256color"), ("COLORTERM", "truecolor"), ("LANG", "C.UTF-8")]);
    command
}

pub struct Terminal {
    pub child: Child,
    /// The terminal's side of the pseudo-terminal; `None` once it has closed.
    pub pty: Option<Pty>,
    /// The program's side of the pseudo-terminal.
    pub pts: OwnedFd,
    /// Every byte that the program has written.
    pub output: Vec<u8>,
    /// What the terminal says when asked for its background colour and identity.
    pub answer: &'static str,
    emulator: vt100::Parser,
    emulated: usize,
}

impl Terminal {
    pub fn start(command: Command, (columns, rows): (u16, u16)) -> Self {
        let (pty, pts) = pty_process::blocking::open().unwrap();
        pty.resize(Size::new(rows, columns)).unwrap();
        let kept = pts.as_fd().try_clone_to_owned().unwrap();
        let child = pty_process::blocking::Command::from(command).spawn(pts).unwrap();
        let emulator = vt100::Parser::new(at_least_one(rows), at_least_one(columns), 0);
        Self {
            child,
            pty: Some(pty),
            pts: kept,
            output: Vec::new(),
            answer: DARK_TERMINAL_REPLY,
            emulator,
            emulated: 0,
        }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.pty.as_ref().unwrap().write_all(keys.as_bytes()).unwrap();
        self
    }

    pub fn resize(&mut self, (columns, rows): (u16, u16)) {
        self.screen();
        self.emulator.set_size(at_least_one(rows), at_least_one(columns));
        self.pty.as_ref().unwrap().resize(Size::new(rows, columns)).unwrap();
    }

    /// Takes one chunk of output. False if none comes in time.
    pub fn read(&mut self, timeout: Duration) -> bool {
        let mut pty = self.pty.as_ref().unwrap();
        let timeout = timeout.try_into().unwrap();
        if poll(&mut [PollFd::new(pty, PollFlags::IN)], Some(&timeout)).unwrap() == 0 {
            return false;
        }
        let (mut chunk, question) = ([0; 4096], IDENTITY_QUESTION);
        let length = pty.read(&mut chunk).unwrap();
        let unseen = self.output.len().saturating_sub(question.len() - 1);
        self.output.extend(&chunk[..length]);
        if self.output[unseen..].windows(question.len()).any(|bytes| bytes == question) {
            self.send(self.answer);
        }
        // On macOS a read gives 0 bytes once the program has exited; treat that as no output.
        length > 0
    }

    pub fn read_for(&mut self, duration: Duration) {
        let deadline = Instant::now() + duration;
        while deadline.checked_duration_since(Instant::now()).is_some_and(|left| self.read(left)) {}
    }

    /// Reads up to the end of a new frame.
    pub fn frame(&mut self) -> &mut Self {
        let before = self.output.len();
        self.until("a frame", |this| this.output[before..].ends_with(END_OF_FRAME))
    }

    /// Reads until a whole frame shows the text.
    #[track_caller]
    pub fn shows(&mut self, text: &str) -> &mut Self {
        self.until(text, |this| this.output.ends_with(END_OF_FRAME) && this.text().contains(text))
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, mut is_done: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !is_done(self) {
            assert!(Instant::now() < deadline, "waited in vain for {what}:\n{}", self.text());
            self.read(Duration::from_millis(10));
        }
        self
    }

    /// The emulator catches up only when asked, which keeps it out of the benchmark's times.
    pub fn screen(&mut self) -> &vt100::Screen {
        self.emulator.process(&self.output[self.emulated..]);
        self.emulated = self.output.len();
        self.emulator.screen()
    }

    pub fn text(&mut self) -> String {
        let rows = self.screen().rows(0, u16::MAX).map(|row| row.trim_end().to_owned() + "\n");
        rows.collect()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

fn at_least_one(cells: u16) -> NonZeroU16 {
    NonZeroU16::new(cells).unwrap_or(NonZeroU16::MIN)
}
