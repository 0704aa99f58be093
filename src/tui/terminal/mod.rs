//! The only part that touches the terminal.

mod background;
mod classic_colors;
mod environment;
mod modes;
mod screen;
#[cfg_attr(not(unix), path = "no_signals.rs")]
mod signals;
mod split_escape;

use std::{
    io,
    process::ExitCode,
    sync::mpsc::{self, Receiver, Sender},
    thread,
    time::{Duration, Instant},
};

use color_eyre::{Result, eyre::WrapErr};
use crossterm::event::Event;
use ratatui::buffer::Buffer;

use super::{
    ColorChoice, Options,
    theme::{Background, Theme},
};
use background::ReplyFilter;
use environment::Environment;
use modes::Modes;
use screen::Screen;
use signals::Signals;

/// The first frame waits this long for the background colour. A later answer restyles the screen.
const PATIENCE: Duration = Duration::from_millis(40);
/// Endless input still gets a frame after this many events.
const BATCH: usize = 8192;

#[cfg_attr(not(unix), expect(dead_code, reason = "only signals send some of these"))]
pub enum Input {
    Event(Event),
    Background(Background),
    /// Crossterm reports this too, but only once its reading thread is up and not blocked.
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
    /// Input that came while waiting for the background colour.
    early: Vec<Input>,
}

impl Terminal {
    pub fn open(options: &Options, color: ColorChoice) -> Result<Self> {
        let environment = Environment::read();
        environment.require_terminal()?;
        let depth = environment.depth(color);
        // That settles `NO_COLOR`. Crossterm's own handling of it wipes bold and reverse.
        crossterm::style::force_color_output(true);
        let known = environment.background(options.theme, depth);
        let ascii = options.ascii || environment::lacks_utf8();
        let theme = Theme::new(known.unwrap_or(Background::Dark), depth, ascii);
        Self::start(theme, !options.no_mouse, known.is_none())
            .wrap_err("cannot set up the terminal")
    }

    fn start(theme: Theme, mouse: bool, ask_background: bool) -> io::Result<Self> {
        let (sender, inputs) = mpsc::channel();
        let signals = Signals::forward(&sender)?;
        modes::restore_on_panic();
        let modes = Some(Modes::enter(mouse)?);
        let filter = if ask_background { ReplyFilter::ask()? } else { ReplyFilter::default() };
        // Reading can block on an unfinished escape, or spin on a closed terminal. On a thread of
        // its own, neither holds up the animation or the exit.
        thread::Builder::new().spawn(move || read_events(filter, &sender))?;
        let mut terminal = Self {
            modes,
            mouse,
            theme,
            screen: Screen::default(),
            signals,
            inputs,
            early: Vec::new(),
        };
        if ask_background {
            terminal.await_background();
        }
        Ok(terminal)
    }

    fn await_background(&mut self) {
        let deadline = Instant::now() + PATIENCE;
        while let Some(left) = deadline.checked_duration_since(Instant::now()) {
            match self.inputs.recv_timeout(left) {
                Ok(Input::Background(background)) => return self.set_background(background),
                Ok(other) => self.early.push(other),
                Err(_) => return,
            }
        }
    }

    /// Sleeps until there is input or the deadline has come, and gives all input that is waiting.
    pub fn wait(&mut self, deadline: Option<Instant>) -> Vec<Input> {
        let mut inputs = std::mem::take(&mut self.early);
        if inputs.is_empty() {
            inputs.extend(match deadline {
                Some(deadline) => self
                    .inputs
                    .recv_timeout(deadline.saturating_duration_since(Instant::now()))
                    .ok(),
                None => self.inputs.recv().ok(),
            });
        }
        inputs.extend(self.inputs.try_iter().take(BATCH));
        inputs
    }

    pub fn draw(&mut self, render: impl FnOnce(&mut Buffer, &Theme)) -> io::Result<()> {
        if self.modes.is_none() {
            return Ok(());
        }
        self.screen.draw(self.theme.depth, |buffer| render(buffer, &self.theme))
    }

    pub fn repaint(&mut self) {
        self.screen.forget();
    }

    pub fn set_background(&mut self, background: Background) {
        self.theme = Theme::new(background, self.theme.depth, self.theme.ascii);
    }

    pub fn can_suspend(&self) -> bool {
        self.signals.can_stop()
    }

    /// Hands the terminal back and stops until the shell continues the program.
    pub fn suspend(&mut self) -> io::Result<()> {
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

fn read_events(mut filter: ReplyFilter, sender: &Sender<Input>) {
    let error = loop {
        match split_escape::read() {
            Ok(events) => {
                let inputs = events.into_iter().flat_map(|event| filter.pass(event));
                inputs.for_each(|input| _ = sender.send(input));
            }
            Err(error) => break error,
        }
    };
    _ = sender.send(Input::Failed(error));
}
