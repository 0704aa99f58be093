//! The explorer. Data flows one way:
//!
//! `terminal` input → `keymap` → `Action` → `App::update` → `views` draw `&App` with `words`

mod action;
mod app;
mod canvas;
mod keymap;
mod options;
mod tabs;
mod terminal;
#[cfg(test)]
mod tests;
mod theme;
mod views;
mod widgets;
mod words;

use std::{process::ExitCode, time::Instant};

use cal28::{english::Reading, gregorian::Date};
use color_eyre::{Result, eyre::WrapErr};

use action::Action;
use app::{App, Notice};
use canvas::Targets;
pub use options::{ColorChoice, Options};
pub use terminal::has_terminal;
use terminal::{Input, Terminal};

/// Runs the explorer until the user quits or a signal ends it.
pub fn run(
    options: &Options,
    color: ColorChoice,
    reading: Reading,
    today: Date,
    note_on_today: Option<String>,
) -> Result<ExitCode> {
    let mut terminal = Terminal::open(options, color)?;
    let mut app = App::new(options.opening(reading), today);
    app.strokes = terminal.strokes;
    app.notices.extend(note_on_today.map(Notice::Note));
    event_loop(&mut terminal, app).wrap_err("the terminal failed")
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
            let mut events = Vec::new();
            match input {
                Input::Event(event) => events.push(event),
                Input::Escaped(key) => events = keymap::unescape(&app, key),
                Input::LongPaste => app.update(Action::LongPaste),
                Input::Background(_) | Input::Column(_) | Input::NoMoreAnswers => {}
                Input::Stop => terminal.suspend()?,
                Input::Continue => terminal.resume()?,
                Input::Resize => terminal.repaint(),
                Input::End(status) => return Ok(status),
                Input::Failed(error) => return Err(error),
            }
            for event in events {
                match keymap::action(&app, &targets, event) {
                    Some(Action::Quit) => return Ok(ExitCode::SUCCESS),
                    Some(Action::Suspend) if terminal.can_suspend() => terminal.suspend()?,
                    Some(Action::SwitchStrokes) if terminal.is_ascii() => {
                        app.notices = vec![Notice::OnlyAscii];
                    }
                    Some(Action::Repaint) => terminal.repaint(),
                    Some(action) => app.update(action),
                    None => {}
                }
            }
        }
    }
}
