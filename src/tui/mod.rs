//! The explorer. Data flows one way:
//!
//! `terminal` → `input` → `keymap` → `Action` → `App::update` → `views` draw `&App` with `words`

mod action;
mod app;
mod canvas;
mod input;
mod keymap;
mod options;
mod print;
mod signpost;
mod tabs;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod views;
mod widgets;
mod words;

use std::{process::ExitCode, time::Instant};

use cal28::{
    english::{QueryError, Reading},
    gregorian::Date,
};
use color_eyre::{Result, eyre::WrapErr};

use action::Action;
use app::{App, Notice};
use canvas::Targets;
use input::Order;
pub use options::{ColorChoice, Options};
pub use print::print;
use signpost::Signpost;
use terminal::Terminal;
pub use terminal::has_terminal;

/// Runs the explorer until the user quits or a signal ends it.
pub fn run(
    options: &Options,
    color: ColorChoice,
    reading: Reading,
    today: Date,
    note_on_today: Option<String>,
) -> Result<ExitCode> {
    let mut app = App::new(options.opening(reading)?, today);
    app.notices.extend(note_on_today.map(Notice::Note));
    Terminal::require()?;
    let outcome = Terminal::open(options, color).and_then(|mut terminal| {
        app.strokes = terminal.strokes;
        event_loop(&mut terminal, app)
    });
    outcome.or_else(terminal::end_if_closed).wrap_err("the terminal failed")
}

fn event_loop(terminal: &mut Terminal, mut app: App) -> std::io::Result<ExitCode> {
    let mut targets = Targets::default();
    loop {
        let frame_started = Instant::now();
        terminal.draw(|buffer, theme| {
            targets = views::draw(&app, buffer, theme);
            targets.caret
        })?;

        // All waiting input is handled before the next frame, so a held key builds no backlog.
        let inputs = terminal.wait(app.next_tick().map(|wait| frame_started + wait));
        app.update(Action::Tick(frame_started.elapsed()));
        for input in inputs {
            match input::receive(&mut app, &targets, terminal.limits(), input) {
                Some(Order::Suspend) => terminal.suspend()?,
                Some(Order::Resume) => terminal.resume()?,
                Some(Order::Repaint) => terminal.repaint(),
                Some(Order::End(outcome)) => return outcome,
                None => {}
            }
        }
    }
}

/// For a `text` about the clock that was refused with `error`: the command that shows its answer.
pub fn advice(text: &str, error: &QueryError, today: Date) -> Option<String> {
    Signpost::find(text, error, today).map(words::prompt::advice)
}
