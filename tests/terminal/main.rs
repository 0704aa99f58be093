//! The explorer's real binary on a pseudo-terminal.
#![cfg(unix)]

mod colors;
mod exploring;
mod input;
mod jobs;
mod leaving;
#[path = "../support/pty.rs"]
mod pty;

use std::{
    process::{Command, ExitStatus},
    time::Duration,
};

use pty::Terminal;

const CAL28: &str = env!("CARGO_BIN_EXE_cal28");
/// The end of the footer, and so of a first frame.
const FOOTER: &str = "q quit";

fn cal28(arguments: &str) -> Command {
    pty::command(CAL28, &format!("--today 2026-12-21 {arguments}"))
}

fn explore(arguments: &str) -> Terminal {
    explore_with(arguments, &[])
}

fn explore_with(arguments: &str, environment: &[(&str, &str)]) -> Terminal {
    let mut command = cal28(arguments);
    command.envs(environment.iter().copied());
    let mut terminal = Terminal::start(command, (80, 24));
    terminal.frame();
    terminal
}

impl Terminal {
    /// Waits for the program to end, and takes the rest of its output.
    fn exit(&mut self) -> ExitStatus {
        self.until("the exit", |this| this.child.try_wait().unwrap().is_some());
        while self.read(Duration::from_millis(20)) {}
        self.child.wait().unwrap()
    }

    fn written(&self) -> String {
        String::from_utf8_lossy(&self.output).into_owned()
    }

    /// The screen after each frame so far. A slow test machine cannot miss one.
    fn frames(&self) -> Vec<String> {
        let mut emulator = vt100::Parser::default();
        let output = self.written();
        let frames = output.split_inclusive(str::from_utf8(pty::END_OF_FRAME).unwrap());
        let screens = frames.map(|frame| {
            emulator.process(frame.as_bytes());
            emulator.screen().contents()
        });
        screens.collect()
    }
}
