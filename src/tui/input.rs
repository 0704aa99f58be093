//! The one way by which input reaches the state. The event loop and the tests both take it.

use std::{io, process::ExitCode};

use crossterm::event::Event;

use super::{
    action::Action,
    app::{App, Notice},
    canvas::Targets,
    keymap,
    terminal::{Input, Limits},
};

/// What only the terminal can do.
pub enum Order {
    Suspend,
    Resume,
    Repaint,
    End(io::Result<ExitCode>),
}

/// Updates the state, or else says what the terminal must do.
pub fn receive(app: &mut App, targets: &Targets, limits: Limits, input: Input) -> Option<Order> {
    match input {
        Input::Event(event) => act_on(app, targets, limits, event),
        Input::Escaped(key) => keymap::unescape(app, key)
            .into_iter()
            .find_map(|event| act_on(app, targets, limits, event)),
        Input::LongPaste => {
            app.update(Action::LongPaste);
            None
        }
        Input::Background(_) | Input::Column(_) | Input::NoMoreAnswers => None,
        Input::Stop => Some(Order::Suspend),
        Input::Continue => Some(Order::Resume),
        Input::Resize => Some(Order::Repaint),
        Input::End(status) => Some(Order::End(Ok(status))),
        Input::Failed(error) => Some(Order::End(Err(error))),
    }
}

fn act_on(app: &mut App, targets: &Targets, limits: Limits, event: Event) -> Option<Order> {
    // A view scrolls by every event of the wheel, but a notch turns just one page or date.
    let goes_by_notches = app.overlay.is_some() || app.answer.is_some();
    if keymap::wheel(&event).is_some_and(|way| !app.wheel.begins_notch(way) && goes_by_notches) {
        return None;
    }
    match keymap::action(app, targets, event)? {
        Action::Quit => return Some(Order::End(Ok(ExitCode::SUCCESS))),
        Action::Suspend if limits.can_suspend => return Some(Order::Suspend),
        Action::Repaint => return Some(Order::Repaint),
        Action::SwitchStrokes if limits.is_ascii => app.notices = vec![Notice::OnlyAscii],
        action => app.update(action),
    }
    None
}
