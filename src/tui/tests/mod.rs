//! The explorer without a terminal: events in, frames out, and time as an input.
//!
//! Under test the canvas panics on text that does not fit, so every frame drawn is a layout check.

mod answer;
mod answer_clock;
mod clock;
mod facts;
mod keys;
mod layers;
mod losses;
mod mouse;
mod oracle;
mod pages;
mod prompt;
#[path = "../../../tests/support/seeded.rs"]
pub mod seeded;
mod sizes;
mod skip;
mod snapshots;
#[path = "../../../tests/support/spellings.rs"]
mod spellings;
mod tour;
mod years;

use std::time::Duration;

use cal28::{
    english::Reading,
    gregorian::{Date, Year},
};
use crossterm::event::{Event, KeyCode, KeyEvent};
use ratatui::{
    buffer::{Buffer, Cell},
    layout::{Position, Rect},
    style::Modifier,
};

use super::{
    Options,
    action::Action,
    app::App,
    canvas::Targets,
    input::{self, Order},
    terminal::{Input, Limits},
    theme::{Background, Depth, Theme},
    views,
};

const SIZES: [(u16, u16); 4] = [(60, 18), (80, 24), (120, 36), (200, 55)];

#[derive(Clone)]
struct Explorer {
    app: App,
    size: (u16, u16),
    theme: Theme,
}

impl Explorer {
    fn open(query: &str) -> Self {
        let today: Date = spellings::TODAY.parse().unwrap();
        Self {
            app: App::new(
                Options::default().opening(Reading::new(query, today).unwrap()).unwrap(),
                today,
            ),
            size: (80, 24),
            theme: Theme::new(Background::Dark, Depth::TrueColor, false),
        }
    }

    fn sized(self, size: (u16, u16)) -> Self {
        Self { size, ..self }
    }

    /// Named keys and runs of characters, with spaces between them: `"3 n Left"`.
    fn press(mut self, keys: &str) -> Self {
        for key in keys.split_whitespace().flat_map(key_codes) {
            self.send(Event::Key(KeyEvent::from(key)));
        }
        self
    }

    fn send(&mut self, event: Event) -> Option<Order> {
        let targets = if event.is_mouse() { self.draw().1 } else { Targets::default() };
        let limits = Limits { can_suspend: false, is_ascii: self.theme.ascii };
        input::receive(&mut self.app, &targets, limits, Input::Event(event))
    }

    fn wait(&mut self, millis: u64) {
        self.app.update(Action::Tick(Duration::from_millis(millis)));
    }

    /// Lets time pass until the next move. False if nothing is playing.
    fn tick(&mut self) -> bool {
        self.app.next_move().map(|wait| self.app.update(Action::Tick(wait))).is_some()
    }

    fn play_out(mut self) -> Self {
        assert!((0..1000).any(|_| !self.tick()), "it never pauses");
        self.wait(10_000);
        self
    }

    fn draw(&self) -> (Buffer, Targets) {
        let mut buffer = Buffer::empty(Rect::new(0, 0, self.size.0, self.size.1));
        let targets = views::draw(&self.app, &mut buffer, &self.theme);
        (buffer, targets)
    }

    fn screen(&self) -> String {
        let (buffer, _) = self.draw();
        let row = |cells: &[Cell]| cells.iter().map(Cell::symbol).collect::<String>();
        let rows = buffer.content.chunks(self.size.0.max(1).into()).map(row);
        rows.map(|row| row.trim_end().to_owned() + "\n").collect()
    }

    /// The screen as one line, so that a sentence is found wherever it is wrapped.
    fn prose(&self) -> String {
        self.screen().split_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// The label that the hand points at: the reversed text next to the dial's rim.
    fn under_hand(&self) -> String {
        let (buffer, targets) = self.draw();
        let is_label = |it: &Position| matches!(targets.at(it.x, it.y), Some(Action::PointAt(_)));
        let cells = buffer.area.positions().filter(is_label).map(|it| &buffer[it]);
        let lit = cells.filter(|cell| cell.modifier.contains(Modifier::REVERSED));
        lit.map(Cell::symbol).collect::<String>().trim_matches([' ', '[', ']']).into()
    }

    #[track_caller]
    fn between(&self, before: &str, after: &str) -> String {
        let prose = self.prose();
        let text = prose.split_once(before).and_then(|(_, rest)| rest.split_once(after));
        text.unwrap_or_else(|| panic!("no {before:?} and {after:?} in\n{}", self.screen())).0.into()
    }

    #[track_caller]
    fn says(&self, text: &str) -> &Self {
        assert!(self.prose().contains(text), "no {text:?} in\n{}", self.screen());
        self
    }

    #[track_caller]
    fn shows(&self, text: &str) -> &Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
        self
    }
}

fn key_codes(word: &str) -> Vec<KeyCode> {
    vec![match word {
        "Left" => KeyCode::Left,
        "Right" => KeyCode::Right,
        "Up" => KeyCode::Up,
        "Down" => KeyCode::Down,
        "PgUp" => KeyCode::PageUp,
        "PgDn" => KeyCode::PageDown,
        "Home" => KeyCode::Home,
        "End" => KeyCode::End,
        "Tab" => KeyCode::Tab,
        "BackTab" => KeyCode::BackTab,
        "Enter" => KeyCode::Enter,
        "Esc" => KeyCode::Esc,
        "Backspace" => KeyCode::Backspace,
        "Space" => KeyCode::Char(' '),
        _ => return word.chars().map(KeyCode::Char).collect(),
    }]
}

fn numbers(text: &str) -> Vec<i32> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect()
}

fn year(number: u32) -> Year {
    Year::new(number).unwrap()
}
