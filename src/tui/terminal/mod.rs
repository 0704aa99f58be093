//! The only part that touches the terminal.

mod encode;
mod environment;
mod modes;
mod screen;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(not(unix), path = "portable.rs")]
mod system;

use std::{
    io,
    process::ExitCode,
    sync::mpsc::{self, Receiver},
    thread,
    time::{Duration, Instant},
};

use color_eyre::{Result, eyre::WrapErr};
use crossterm::{
    event::{Event, KeyEvent},
    execute,
    style::Print,
};
use ratatui::buffer::Buffer;

use super::{
    ColorChoice, Options,
    theme::{Background, Theme},
};
use environment::Environment;
use modes::Modes;
use screen::Screen;
use system::Signals;

/// What is your background colour, and what are you? Nearly every terminal answers the second, and
/// in order, which tells when no colour will come. rxvt-unicode needs the first to end in BEL.
const QUESTIONS: &str = "\x1b]11;?\x07\x1b[c";
/// The first frame waits this long for the answers. A later colour restyles the screen.
const PATIENCE: Duration = Duration::from_millis(20);
/// For this long, the terminal is not handed back while an answer could still land in the shell.
const LAST_ANSWER: Duration = Duration::from_secs(2);
/// Endless input still gets a frame after this many events.
const BATCH: usize = 8192;

#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix sends some of these"))]
pub enum Input {
    Event(Event),
    /// ESC and at once a key: Alt with that key, or two keys.
    Escaped(KeyEvent),
    Background(Background),
    /// Where the cursor stood after the [`WIDTH_QUESTION`].
    Column(u16),
    /// Nothing more will come in answer to the [`QUESTIONS`].
    NoMoreAnswers,
    Resize,
    Stop,
    Continue,
    /// A signal ends the program, or the terminal has closed.
    End(ExitCode),
    Failed(io::Error),
}

pub struct Terminal {
    /// `None` while suspended. Dropping it restores the terminal.
    modes: Option<Modes>,
    mouse: bool,
    theme: Theme,
    screen: Screen,
    signals: Signals,
    inputs: Receiver<Input>,
    /// Input that came while waiting for an answer.
    early: Vec<Input>,
    /// While an answer may still come.
    answer_due: Option<Instant>,
}

impl Terminal {
    pub fn open(options: &Options, color: ColorChoice) -> Result<Self> {
        let environment = Environment::read();
        environment.require_terminal()?;
        let depth = environment.depth(color);
        let background = environment.background(options.theme);
        let ascii = options.ascii || environment::lacks_utf8();
        let asks = system::CAN_ASK && environment.should_ask(options.theme, depth);
        Self::start(Theme::new(background, depth, ascii), !options.no_mouse, asks)
            .wrap_err("cannot set up the terminal")
    }

    fn start(theme: Theme, mouse: bool, asks: bool) -> io::Result<Self> {
        let (sender, inputs) = mpsc::channel();
        let signals = Signals::forward(&sender)?;
        modes::restore_on_panic();
        let modes = Some(Modes::enter(mouse)?);
        if asks {
            execute!(io::stdout(), Print(QUESTIONS))?;
        }
        let answer_due = asks.then(|| Instant::now() + LAST_ANSWER);
        thread::Builder::new().spawn(move || system::read(&sender, answer_due))?;
        let (screen, early) = (Screen::default(), Vec::new());
        let mut terminal = Self { modes, mouse, theme, screen, signals, inputs, early, answer_due };
        terminal.await_answers(PATIENCE);
        Ok(terminal)
    }

    fn await_answers(&mut self, patience: Duration) {
        let deadline = Instant::now() + patience;
        while let Some(due) = self.answer_due
            && let Some(input) = self.receive(Some(due.min(deadline)))
        {
            let other = self.absorb_answer(input);
            self.early.extend(other);
        }
    }

    /// Sleeps until there is input or the deadline has come, and gives all input that is waiting.
    pub fn wait(&mut self, deadline: Option<Instant>) -> Vec<Input> {
        let mut inputs = std::mem::take(&mut self.early);
        if inputs.is_empty() {
            inputs.extend(self.receive(deadline));
        }
        inputs.extend(self.inputs.try_iter().take(BATCH));
        inputs.into_iter().filter_map(|input| self.absorb_answer(input)).collect()
    }

    fn receive(&self, deadline: Option<Instant>) -> Option<Input> {
        match deadline.map(|deadline| deadline.saturating_duration_since(Instant::now())) {
            Some(timeout) => self.inputs.recv_timeout(timeout).ok(),
            None => self.inputs.recv().ok(),
        }
    }

    /// Gives back any input that is no answer.
    fn absorb_answer(&mut self, input: Input) -> Option<Input> {
        match input {
            Input::Background(background) => {
                self.theme = Theme::new(background, self.theme.depth, self.theme.ascii);
            }
            Input::NoMoreAnswers => self.answer_due = None,
            other => return Some(other),
        }
        None
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer, &Theme)) -> io::Result<()> {
        if self.modes.is_none() {
            return Ok(());
        }
        self.screen.draw(|buffer| render(buffer, &self.theme))
    }

    pub fn repaint(&mut self) {
        self.screen.forget();
    }

    pub fn can_suspend(&self) -> bool {
        self.signals.can_stop()
    }

    /// Hands the terminal back and stops until the shell continues the program.
    pub fn suspend(&mut self) -> io::Result<()> {
        self.await_answers(LAST_ANSWER);
        if self.can_suspend() && self.modes.take().is_some() {
            self.signals.stop()?;
        }
        Ok(())
    }

    pub fn resume(&mut self) -> io::Result<()> {
        // After a stop that could not be caught, the shell has changed the modes unseen.
        self.modes = None;
        self.modes = Some(Modes::enter(self.mouse)?);
        self.signals.catch_again();
        self.repaint();
        Ok(())
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.await_answers(LAST_ANSWER);
    }
}
