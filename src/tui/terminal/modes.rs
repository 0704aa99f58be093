//! Switching the terminal's modes on, and off again however the program ends.

use std::{
    env,
    io::{self, stdout},
    panic, process,
    sync::atomic::{AtomicBool, Ordering},
};

use crossterm::{
    cursor::{Hide, MoveTo, Show},
    event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture},
    execute,
    style::{Print, ResetColor},
    terminal::{
        Clear, ClearType, DisableLineWrap, EnableLineWrap, EnterAlternateScreen,
        LeaveAlternateScreen,
    },
};

use super::system::{disable_raw_mode, enable_raw_mode};

/// Capturing the mouse also reports each movement, which would wake a paused program.
const CLICKS_ONLY: &str = "\x1b[?1003l\x1b[?1002l\x1b[?1000h";

/// By default xterm sends Alt with a letter as another letter. The first sequence saves and changes
/// that setting, and the second restores it. Some other terminals misread them.
const ALT_AS_ESCAPE: [&str; 2] = ["\x1b[?1036s\x1b[?1036h", "\x1b[?1036r"];

static ENTERED: AtomicBool = AtomicBool::new(false);

/// The explorer's modes are on for as long as this lives.
pub struct Modes(());

impl Modes {
    pub fn enter(mouse: bool) -> io::Result<Self> {
        enable_raw_mode()?;
        ENTERED.store(true, Ordering::SeqCst);
        let modes = Self(());
        // Without wrapping, a character of the wrong width spoils its row and not the screen.
        execute!(stdout(), EnterAlternateScreen, DisableLineWrap, Hide)?;
        if is_xterm() {
            execute!(stdout(), Print(ALT_AS_ESCAPE[0]))?;
        }
        if mouse {
            execute!(stdout(), EnableMouseCapture)?;
        }
        // On Windows crossterm reports no pastes. It also releases the mouse there by a system
        // call, which would leave `CLICKS_ONLY` in force.
        if cfg!(unix) {
            execute!(stdout(), EnableBracketedPaste, Print(if mouse { CLICKS_ONLY } else { "" }))?;
        }
        Ok(modes)
    }
}

impl Drop for Modes {
    fn drop(&mut self) {
        restore();
    }
}

/// Makes a panic on any thread restore the terminal, print its report and end the program.
pub fn restore_on_panic() {
    let report = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        restore();
        report(panic);
        process::exit(101);
    }));
}

/// Errors are ignored: they mean that the terminal is gone, and there is nobody left to tell.
fn restore() {
    if ENTERED.swap(false, Ordering::SeqCst) {
        // One failure must not stop the rest. On Windows, releasing a mouse that is free fails.
        _ = execute!(stdout(), DisableMouseCapture);
        _ = execute!(stdout(), DisableBracketedPaste);
        if is_xterm() {
            _ = execute!(stdout(), Print(ALT_AS_ESCAPE[1]));
        }
        // Without an alternate screen, as in GNU screen, the last frame would stay.
        _ = execute!(stdout(), ResetColor, Clear(ClearType::All), MoveTo(0, 0));
        _ = execute!(stdout(), EnableLineWrap, LeaveAlternateScreen, Show);
        _ = disable_raw_mode();
    }
}

/// Many terminals call themselves xterm in `TERM`, and those started from one inherit its version.
fn is_xterm() -> bool {
    env::var_os("XTERM_VERSION").is_some()
        && env::var("TERM").is_ok_and(|term| term.starts_with("xterm"))
}
