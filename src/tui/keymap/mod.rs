//! From keys, clicks and pastes to actions.

mod bindings;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use tui_input::backend::crossterm::to_input_request;

pub use bindings::{BINDINGS, Scope};

use super::{
    action::{Action, Way},
    app::{App, Overlay},
    canvas::Targets,
    tabs::{Page, View},
};

/// What takes the keys before the view does.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Tour,
    Prompt,
    Help,
    Pages,
    PageList,
    Answer,
}

impl Mode {
    pub fn of(app: &App) -> Option<Self> {
        let overlay = app.overlay.as_ref().map(|overlay| match overlay {
            Overlay::Tour(_) => Self::Tour,
            Overlay::Help => Self::Help,
            Overlay::Page(_) => Self::Pages,
            Overlay::PageList(_) => Self::PageList,
            Overlay::Prompt(_) => Self::Prompt,
        });
        overlay.or(app.answer.as_ref().map(|_| Self::Answer))
    }
}

impl Scope {
    fn covers(self, view: View) -> bool {
        match self {
            Self::Everywhere | Self::AllViews => true,
            Self::Views(views) => views.contains(&view),
            Self::Control | Self::Only(_) | Self::While(..) => false,
        }
    }

    /// Whether the scope is that of the view or the answer, under any help or page.
    pub fn is_underneath(self, app: &App) -> bool {
        match self {
            Self::Only(Mode::Answer) => app.answer.is_some(),
            Self::While(Mode::Answer, holds) => app.answer.is_some() && holds(app),
            Self::Everywhere => true,
            _ => app.answer.is_none() && self.covers(app.view),
        }
    }

    /// Whether the scope is that of what has the keys now: the mode, or else the view.
    pub fn is_in_front(self, app: &App) -> bool {
        match (self, Mode::of(app)) {
            (Self::While(own, holds), Some(mode)) => own == mode && holds(app),
            (Self::Only(own), Some(mode)) => own == mode,
            (Self::Everywhere, Some(Mode::Answer)) => true,
            (_, Some(_)) => false,
            (_, None) => self.covers(app.view),
        }
    }
}

/// In the prompt, ESC with a key close behind is Alt, and leaves the text alone. No other key needs
/// Alt, so elsewhere they are two keys.
pub fn unescape(app: &App, key: KeyEvent) -> Vec<Event> {
    if Mode::of(app) == Some(Mode::Prompt) {
        vec![Event::Key(KeyEvent { modifiers: key.modifiers | KeyModifiers::ALT, ..key })]
    } else {
        vec![Event::Key(KeyCode::Esc.into()), Event::Key(key)]
    }
}

pub fn action(app: &App, targets: &Targets, event: Event) -> Option<Action> {
    match event {
        Event::Key(key) if !key.is_release() => key_action(app, key),
        Event::Mouse(mouse) => mouse_action(app, targets, mouse),
        Event::Paste(text) => Some(Action::Paste(text)),
        Event::Resize(..) => Some(Action::Repaint),
        _ => None,
    }
}

fn key_action(app: &App, key: KeyEvent) -> Option<Action> {
    // Windows reports a character typed with AltGr as Ctrl+Alt.
    let control =
        key.modifiers.contains(KeyModifiers::CONTROL) && !key.modifiers.contains(KeyModifiers::ALT);
    let look_up = |in_scope: &dyn Fn(Scope) -> bool| {
        let mut keys = BINDINGS
            .iter()
            .filter(|binding| in_scope(binding.scope))
            .flat_map(|binding| binding.keys);
        keys.find(|(code, _)| *code == key.code).map(|(_, action)| action.clone())
    };
    let mode = Mode::of(app);
    let is_first = |scope: Scope| {
        if control { matches!(scope, Scope::Control) } else { scope.is_in_front(app) }
    };
    look_up(&is_first).or_else(|| {
        let in_view = look_up(&|scope| !control && scope.is_underneath(app));
        let action = match mode {
            Some(Mode::Prompt) => to_input_request(&Event::Key(key)).map(Action::Edit),
            Some(Mode::Tour) => None,
            Some(Mode::Help | Mode::Pages | Mode::PageList | Mode::Answer) | None => in_view,
        };
        action.or_else(|| Some(unbound(key, control)))
    })
}

fn unbound(key: KeyEvent, control: bool) -> Action {
    let name = match key.code {
        KeyCode::Char(character) if character.is_control() => character.escape_debug().to_string(),
        code => code.to_string(),
    };
    let alt = if key.modifiers.contains(KeyModifiers::ALT) { "alt-" } else { "" };
    Action::Unbound(format!("{}{name}", if control { "ctrl-" } else { alt }))
}

fn mouse_action(app: &App, targets: &Targets, mouse: MouseEvent) -> Option<Action> {
    match mouse.kind {
        MouseEventKind::Down(MouseButton::Left) => targets.at(mouse.column, mouse.row),
        MouseEventKind::ScrollUp | MouseEventKind::ScrollLeft => {
            wheel_action(app, targets, Way::Back)
        }
        MouseEventKind::ScrollDown | MouseEventKind::ScrollRight => {
            wheel_action(app, targets, Way::Forward)
        }
        _ => None,
    }
}

/// The wheel goes through the screenfuls of the help or a page, and then on to the next page.
/// Unlike the keys it stops at the ends, as one turn of it is many steps.
fn wheel_action(app: &App, targets: &Targets, way: Way) -> Option<Action> {
    let screenfuls = targets.screenfuls.max(1);
    let screenful =
        way.among(0..screenfuls, &(app.screenful % screenfuls), 1).map(Action::Screenful);
    match app.overlay {
        None => Some(Action::Scroll(way)),
        Some(Overlay::Help) => screenful,
        Some(Overlay::PageList(page)) => way.among(Page::ALL, &page, 1).map(Action::ListPages),
        Some(Overlay::Page(page)) => {
            screenful.or(way.among(Page::ALL, &page, 1).map(Action::OpenPage))
        }
        Some(Overlay::Tour(_) | Overlay::Prompt(_)) => None,
    }
}
