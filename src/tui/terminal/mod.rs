//! The only part that touches the terminal.
//!
//! Where a file here stands in for a part of crossterm or ratatui, its head names the fault of that.

mod encode;
mod environment;
mod inbox;
mod modes;
mod screen;
#[cfg_attr(unix, path = "unix/mod.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod system;

use std::{
    io,
    process::ExitCode,
    sync::mpsc,
    time::{Duration, Instant},
};

use color_eyre::Result;
use crossterm::event::{Event, KeyEvent};
use ratatui::{buffer::Buffer, layout::Position};

use super::{
    app::Strokes,
    options::{ColorChoice, Options},
    theme::{Background, Theme},
};
pub use encode::styled_row;
pub use environment::{Environment, has_terminal};
use inbox::{Inbox, Question};
use modes::Modes;
use screen::Screen;
use system::Signals;
pub use system::end_if_closed;

/// The first frame waits this long for the background's colour. A later answer restyles the screen.
const PATIENCE: Duration = Duration::from_millis(20);

#[cfg_attr(windows, expect(dead_code, reason = "only Unix sends some of these"))]
pub enum Input {
    Event(Event),
    /// ESC and at once a key: Alt with that key, or two keys.
    Escaped(KeyEvent),
    /// A paste that was too long to keep.
    LongPaste,
    Background(Background),
    /// Where the cursor stood after [`Question::Width`].
    Column(u16),
    /// Nothing more will come in answer to the questions.
    NoMoreAnswers,
    Resize,
    Stop,
    Continue,
    /// A signal ends the program, or the terminal has closed.
    End(ExitCode),
    Failed(io::Error),
}

/// What the terminal allows.
#[derive(Clone, Copy)]
pub struct Limits {
    pub can_suspend: bool,
    pub is_ascii: bool,
}

pub struct Terminal {
    /// `None` while suspended. Dropping it restores the terminal.
    modes: Option<Modes>,
    mouse: bool,
    theme: Theme,
    /// What the terminal's font can be trusted to draw a dial in.
    pub strokes: Strokes,
    screen: Screen,
    signals: Signals,
    inbox: Inbox,
}

impl Terminal {
    /// Refuses where the explorer cannot run, and says what can.
    pub fn require() -> Result<()> {
        Environment::actual().require_terminal()
    }

    pub fn open(options: &Options, color: ColorChoice) -> io::Result<Self> {
        let environment = Environment::actual();
        let theme = environment.theme(options, color);
        let (depth, ascii) = (theme.depth, theme.ascii);
        let questions = [
            (Question::Colour, environment.should_ask(options.theme, depth)),
            (Question::Width, !ascii && !options.unicode),
        ];
        let questions = questions.into_iter().filter(|&(_, is_open)| is_open && system::CAN_ASK);
        let questions: Vec<_> = questions.map(|(question, _)| question).collect();
        Self::start(theme, environment.strokes(options.unicode), !options.no_mouse, &questions)
    }

    fn start(
        theme: Theme,
        strokes: Strokes,
        mouse: bool,
        questions: &[Question],
    ) -> io::Result<Self> {
        let (sender, inputs) = mpsc::channel();
        let (signals, mut inbox) = (Signals::forward(&sender)?, Inbox::new(inputs));
        modes::restore_on_panic();
        let modes = signals.await_terminal()?.then(|| Modes::enter(mouse)).transpose()?;
        let asks = modes.is_some() && !questions.is_empty();
        let answer_due = asks.then(|| inbox.ask(questions)).transpose()?;
        system::spawn(move || system::read(&sender, answer_due))?;
        // Box characters are seldom wide, so the answer about them alone is not waited for.
        if questions.contains(&Question::Colour) {
            inbox.await_answers(PATIENCE);
        }
        Ok(Self { modes, mouse, theme, strokes, screen: Screen::default(), signals, inbox })
    }

    /// Sleeps until there is input or the deadline has come, and gives all input that is waiting.
    pub fn wait(&mut self, deadline: Option<Instant>) -> Vec<Input> {
        self.inbox.wait(deadline)
    }

    /// `render` fills in the frame, and says where to show the cursor, if anywhere.
    pub fn draw(
        &mut self,
        render: impl FnOnce(&mut Buffer, &Theme) -> Option<Position>,
    ) -> io::Result<()> {
        if self.modes.is_none() {
            return Ok(());
        }
        if let Some(background) = self.inbox.background.take() {
            self.theme = self.theme.on(background);
        }
        if self.inbox.is_wide && !self.theme.ascii {
            self.theme.ascii = true;
            self.repaint();
        }
        self.screen.draw(|buffer| render(buffer, &self.theme))
    }

    pub fn limits(&self) -> Limits {
        Limits { can_suspend: self.signals.can_stop(), is_ascii: self.theme.ascii }
    }

    pub fn repaint(&mut self) {
        self.screen.forget();
    }

    /// Hands the terminal back and stops until the shell continues the program.
    pub fn suspend(&mut self) -> io::Result<()> {
        if self.signals.can_stop() && self.modes.is_some() {
            self.hand_back();
            self.signals.stop()?;
        }
        Ok(())
    }

    pub fn resume(&mut self) -> io::Result<()> {
        if self.signals.await_terminal()? {
            // After a stop that could not be caught, the shell has changed the modes unseen.
            self.modes = None;
            self.modes = Some(Modes::enter(self.mouse)?);
            self.repaint();
        }
        Ok(())
    }

    fn hand_back(&mut self) {
        if self.modes.is_some() && system::is_in_foreground() {
            self.inbox.await_silence(self.mouse);
        }
        self.modes = None;
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.hand_back();
    }
}
