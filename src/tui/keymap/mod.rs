//! From keys, clicks and pastes to actions.

mod bindings;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use tui_input::{InputRequest, backend::crossterm::to_input_request};

pub use bindings::{BINDINGS, Scope};

use super::{
    action::{Action, Way},
    app::{App, Effect, OpenPage, Overlay, Step, Tour},
    canvas::Targets,
    tabs::Page,
};

/// What takes the keys before the view does.
#[derive(Clone, Copy, PartialEq)]
pub enum Mode {
    Tour,
    Prompt,
    Help,
    Pages,
    DialPage,
    PageList,
    Answer,
}

impl Mode {
    pub fn of(app: &App) -> Option<Self> {
        let overlay = app.overlay.as_ref().map(|overlay| match overlay {
            Overlay::Tour(_) => Self::Tour,
            Overlay::Help(_) => Self::Help,
            Overlay::DialPage(_) => Self::DialPage,
            Overlay::Page(_) => Self::Pages,
            Overlay::PageList(_) => Self::PageList,
            Overlay::Prompt(_) => Self::Prompt,
        });
        overlay.or(app.answer.as_ref().map(|_| Self::Answer))
    }
}

impl Scope {
    fn covers_the_view(self, app: &App) -> bool {
        match self {
            Self::Everywhere | Self::AllViews => true,
            Self::AllViewsWhile(holds) => holds(app),
            Self::Views(views) => views.contains(&app.view),
            Self::Control | Self::Only(_) | Self::While(..) | Self::Ending => false,
        }
    }

    /// Whether the scope is that of the view or the answer, under any help or page.
    pub fn is_underneath(self, app: &App) -> bool {
        match self {
            Self::Only(Mode::Answer) => app.answer.is_some(),
            Self::While(Mode::Answer, holds) => app.answer.is_some() && holds(app),
            Self::Everywhere => true,
            _ => app.answer.is_none() && self.covers_the_view(app),
        }
    }

    /// Whether the scope is that of what has the keys now: the mode, or else the view.
    pub fn is_in_front(self, app: &App) -> bool {
        match (self, Mode::of(app)) {
            (Self::While(own, holds), Some(mode)) => own == mode && holds(app),
            (Self::Only(own), Some(mode)) => own == mode,
            (Self::Ending, _) => bindings::is_at_end(app),
            (Self::Everywhere, Some(Mode::Answer)) => true,
            (_, Some(_)) => false,
            (_, None) => self.covers_the_view(app),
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
        _ if let Some(way) = wheel(&event) => wheel_action(app, targets, way),
        Event::Key(key) if !key.is_release() => Some(key_action(app, key)),
        Event::Mouse(MouseEvent {
            kind: MouseEventKind::Down(MouseButton::Left),
            column,
            row,
            ..
        }) => targets.at(column, row),
        Event::Paste(text) => Some(Action::Paste(text)),
        Event::Resize(..) => Some(Action::Repaint),
        _ => None,
    }
}

fn key_action(app: &App, key: KeyEvent) -> Action {
    // Windows reports a character typed with AltGr as Ctrl+Alt.
    let control =
        key.modifiers.contains(KeyModifiers::CONTROL) && !key.modifiers.contains(KeyModifiers::ALT);
    // Under Caps Lock, a capital that has no meaning of its own stands for its small letter.
    let small = match key.code {
        KeyCode::Char(letter) => KeyCode::Char(letter.to_ascii_lowercase()),
        code => code,
    };
    let look_up = |in_scope: &dyn Fn(Scope) -> bool| {
        let keys = || BINDINGS.iter().filter(|it| in_scope(it.scope)).flat_map(|it| it.keys);
        let bound = [key.code, small].into_iter().find_map(|code| keys().find(|it| it.0 == code));
        bound.map(|(_, action)| action.clone())
    };
    let is_first = |scope: Scope| {
        if control { matches!(scope, Scope::Control) } else { scope.is_in_front(app) }
    };
    let underneath = || look_up(&|scope| !control && scope.is_underneath(app));
    let action = look_up(&is_first).or_else(|| match &app.overlay {
        Some(Overlay::Prompt(_)) => edit(key, small).map(Action::Edit),
        Some(Overlay::Tour(_)) => None,
        // An explanation lists no keys of the view, so none may close it to work out of sight.
        Some(open @ (Overlay::Page(_) | Overlay::DialPage(_) | Overlay::PageList(_))) => {
            underneath().filter(|action| open.effect_of(action) != Effect::Closed)
        }
        Some(Overlay::Help(_)) | None => underneath(),
    });
    action.unwrap_or_else(|| unbound(key, control))
}

/// What a key does in the prompt. `small` is its code, with a letter in lower case.
fn edit(key: KeyEvent, small: KeyCode) -> Option<InputRequest> {
    use KeyCode::{Backspace, Char, Left, Right};
    // Nothing is selected here, so Shift bears only on which character is typed.
    let modifiers = key.modifiers - KeyModifiers::SHIFT;
    let as_pressed = |code| to_input_request(&Event::Key(KeyEvent::new(code, modifiers)));
    // tui-input lacks these, or has them under a Meta key that no terminal sends.
    match (modifiers, small) {
        (KeyModifiers::ALT, Char('b') | Left) => Some(InputRequest::GoToPrevWord),
        (KeyModifiers::ALT, Char('f') | Right) => Some(InputRequest::GoToNextWord),
        (KeyModifiers::ALT, Char('d')) => Some(InputRequest::DeleteNextWord),
        (KeyModifiers::CONTROL, Backspace) => Some(InputRequest::DeletePrevWord),
        (KeyModifiers::CONTROL, _) => as_pressed(small),
        _ => as_pressed(key.code),
    }
}

fn unbound(key: KeyEvent, control: bool) -> Action {
    let name = match key.code {
        KeyCode::Char(character) if character.is_control() => character.escape_debug().to_string(),
        code => code.to_string(),
    };
    let alt = if key.modifiers.contains(KeyModifiers::ALT) { "alt-" } else { "" };
    Action::Unbound(format!("{}{name}", if control { "ctrl-" } else { alt }))
}

/// The way in which an event turns the wheel, if it does.
pub fn wheel(event: &Event) -> Option<Way> {
    match event.as_mouse_event()?.kind {
        MouseEventKind::ScrollUp | MouseEventKind::ScrollLeft => Some(Way::Back),
        MouseEventKind::ScrollDown | MouseEventKind::ScrollRight => Some(Way::Forward),
        _ => None,
    }
}

/// The wheel goes through the tour's steps, or the screenfuls of the help or a page and then the next
/// page. Unlike the keys it stops at the ends, as one turn of it is many steps.
fn wheel_action(app: &App, targets: &Targets, way: Way) -> Option<Action> {
    let screenfuls = targets.screenfuls.max(1);
    let screenful =
        way.among(0..screenfuls, &(app.screenful() % screenfuls), 1).map(Action::Screenful);
    match app.overlay {
        None => Some(Action::Scroll(way)),
        Some(Overlay::Help(_) | Overlay::DialPage(_)) => screenful,
        Some(Overlay::PageList(page)) => way.among(Page::ALL, &page, 1).map(Action::ListPages),
        Some(Overlay::Page(OpenPage { page, .. })) => {
            screenful.or(way.among(Page::ALL, &page, 1).map(Action::OpenPage))
        }
        Some(Overlay::Tour(Tour { step, .. })) => {
            way.among(Step::ALL, &step, 1).map(|next| Action::TourStep(next.number()))
        }
        Some(Overlay::Prompt(_)) => None,
    }
}
