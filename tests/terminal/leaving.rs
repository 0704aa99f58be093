//! However the explorer ends or stops, the terminal is left as it was found.

#[path = "../../src/tui/terminal/modes.rs"]
mod modes;
#[path = "../../src/tui/terminal/unix/raw.rs"]
mod system;

use std::{
    env,
    os::fd::AsFd,
    thread,
    time::{Duration, Instant},
};

use rustix::{
    process::{Pid, Signal, kill_process},
    termios::tcgetattr,
};
use vt100::MouseProtocolMode;

use super::{CAL28, FOOTER, Terminal, cal28, explore, pty};

impl Terminal {
    /// Whether each is on: raw mode, the alternate screen, a hidden cursor, the mouse, paste, and
    /// the lack of wrapping.
    pub(super) fn modes(&mut self) -> [bool; 6] {
        let (_pty, fresh) = pty_process::blocking::open().unwrap();
        let termios = |pts: &dyn AsFd| format!("{:?}", tcgetattr(pts).unwrap());
        let is_raw = !self.is_revoked() && termios(&self.pts) != termios(&fresh);
        let written = self.written();
        let screen = self.screen();
        [
            is_raw,
            screen.alternate_screen(),
            screen.hide_cursor(),
            screen.mouse_protocol_mode() != MouseProtocolMode::None,
            screen.bracketed_paste(),
            written.rfind("\x1b[?7l") > written.rfind("\x1b[?7h"),
        ]
    }

    /// The input that the program left unread, which a shell would get with its next line.
    pub(super) fn left_for_the_shell(&mut self) -> String {
        if self.is_revoked() {
            return String::new();
        }
        let mut line = [0; 64];
        let length = rustix::io::read(&self.send("\n").pts, &mut line).unwrap();
        String::from_utf8_lossy(&line[..length - 1]).into()
    }

    /// macOS closes the program's end for everyone once the program has ended. Linux does not.
    fn is_revoked(&self) -> bool {
        !cfg!(target_os = "linux") && tcgetattr(&self.pts).is_err()
    }

    fn signal(&mut self, signal: Signal) -> &mut Self {
        kill_process(Pid::from_child(&self.child), signal).unwrap();
        self
    }
}

/// The script's `$0` is the binary.
pub fn shell(flags: &str, script: &str) -> Terminal {
    let mut command = pty::command("sh", flags);
    command.args([script, CAL28]);
    Terminal::start(command, (80, 24))
}

#[test]
fn after_q_and_ctrl_c() {
    for keys in ["q", "\x03", "/\x03", "t\x03", "3n\x03"] {
        let mut terminal = explore("");
        assert_eq!(terminal.modes(), [true; 6]);
        assert!(terminal.send(keys).exit().success());
        assert_eq!(terminal.modes(), [false; 6], "{keys:?}");
    }
}

#[test]
fn after_a_signal() {
    for signal in [Signal::TERM, Signal::INT, Signal::QUIT, Signal::HUP] {
        let mut terminal = explore("--play");
        assert_eq!(terminal.signal(signal).exit().code(), Some(128 + signal.as_raw()));
        assert_eq!(terminal.modes(), [false; 6], "{signal:?}");
    }
}

#[test]
fn after_a_bad_query() {
    let mut terminal = Terminal::start(cal28("fridy 13"), (80, 24));
    assert_eq!(terminal.exit().code(), Some(2));
    assert!(terminal.text().contains("\"friday\""));
    assert_eq!(terminal.modes(), [false; 6]);
}

#[test]
fn after_an_error_in_mid_flight() {
    // Input that is open for writing only fails at the first read.
    let mut terminal = shell("-c", "exec \"$0\" --theme dark 0>/dev/tty");
    terminal.until("the start", |this| this.written().contains("\x1b[?1049h"));
    assert_eq!(terminal.send("d").exit().code(), Some(2));
    assert!(terminal.text().contains("cal28: the terminal failed"));
    assert_eq!(terminal.modes(), [false; 6]);
}

#[test]
fn without_an_alternate_screen_the_prompt_gets_a_clear_one() {
    let mut terminal = explore("");
    terminal.send("q").exit();
    let mut emulator = vt100::Parser::default();
    emulator.process(
        terminal.written().replace("\x1b[?1049h", "").replace("\x1b[?1049l", "").as_bytes(),
    );
    assert_eq!(
        (emulator.screen().contents().trim(), emulator.screen().cursor_position()),
        ("", (0, 0))
    );
}

/// No input makes the binary panic, so this test reruns itself and panics in the binary's modes.
#[test]
fn after_a_panic_on_any_thread() {
    if env::var_os("PANIC").is_some() {
        color_eyre::install().unwrap();
        modes::restore_on_panic();
        let _modes = modes::Modes::enter(true).unwrap();
        _ = thread::spawn(|| panic!("on purpose")).join();
    }
    let arguments = "--exact leaving::after_a_panic_on_any_thread --nocapture";
    let mut command = pty::command(env::current_exe().unwrap(), arguments);
    command.env("PANIC", "1");
    let mut terminal = Terminal::start(command, (80, 24));
    assert_eq!(terminal.exit().code(), Some(101));
    assert!(terminal.written().contains("\x1b[?1049h") && terminal.text().contains("on purpose"));
    assert_eq!(terminal.modes(), [false; 6]);
}

#[test]
fn the_process_ends_when_the_terminal_closes_even_if_no_signal_reaches_it() {
    let unsignalled = || shell("-c", "trap '' HUP; \"$0\"; exit $?");
    // A failed read or write races with the hang-up, so each case is tried several times.
    let cases = (0..8).flat_map(|_| [(explore(""), "d"), (explore(""), "3 "), (unsignalled(), "")]);
    for (mut terminal, keys) in cases {
        terminal.shows(FOOTER).send(keys).pty = None;
        let started = Instant::now();
        while terminal.child.try_wait().unwrap().is_none() {
            assert!(started.elapsed() < pty::PATIENCE, "still running");
            thread::yield_now();
        }
        assert_eq!(terminal.child.wait().unwrap().code(), Some(129));
    }
}

#[test]
fn mouse_reports_on_a_slow_link_do_not_land_in_the_shell() {
    let mut terminal = explore("");
    terminal.answer = "";
    terminal.send("q").until("the mouse's release", |this| this.written().contains("\x1b[?1000l"));
    terminal.read_for(Duration::from_millis(200));
    assert!(terminal.send("\x1b[<65;9;9M").send(pty::IDENTITY).exit().success());
    assert_eq!(terminal.left_for_the_shell(), "");
    assert!(!terminal.written().contains("65;9;9"));
}

#[test]
fn a_wheel_that_never_stops_and_an_answer_that_never_comes_do_not_hold_up_the_end() {
    let mut terminal = explore("");
    terminal.answer = "";
    terminal
        .send("q")
        .until("the exit", |this| this.send("\x1b[<65;9;9M").child.try_wait().unwrap().is_some());
    assert!(terminal.exit().success());
}
