//! Asking the terminal for its background colour.
//!
//! The answer comes in among the keys. Reading it ahead of crossterm, as the usual crates do, would
//! swallow keys typed meanwhile and let a late answer act as keys. So it is picked out of the
//! events.

use std::io::{self, stdout};

use crossterm::{
    event::{Event, KeyCode, KeyModifiers},
    execute,
    style::Print,
};

use super::Input;
use crate::tui::theme::Background;

const QUESTION: &str = "\x1b]11;?\x1b\\";
const ANSWER: &str = "]11;";
const LONGEST_ANSWER: usize = 40;

#[derive(Default)]
pub struct ReplyFilter {
    is_waiting: bool,
    /// Keys that look like the answer so far, and their text.
    held: Vec<Event>,
    text: String,
}

impl ReplyFilter {
    pub fn ask() -> io::Result<Self> {
        execute!(stdout(), Print(QUESTION))?;
        Ok(Self { is_waiting: true, ..Self::default() })
    }

    pub fn pass(&mut self, event: Event) -> Vec<Input> {
        let Some(key) = event.as_key_event().filter(|_| self.is_waiting) else {
            return vec![Input::Event(event)];
        };
        let colour = self.text.strip_prefix(ANSWER);
        let is_control = key.modifiers.contains(KeyModifiers::CONTROL);
        // The answer ends in `ESC \`, or in BEL, which reads as Ctrl-G.
        let ends = key.code == KeyCode::Char(if is_control { 'g' } else { '\\' });
        if let Some(colour) = colour.filter(|_| ends) {
            self.is_waiting = false;
            return background(colour).map(Input::Background).into_iter().collect();
        }
        let belongs = match key.code {
            KeyCode::Esc => colour.is_some(),
            KeyCode::Char(character) if !is_control => {
                self.text.push(character);
                ANSWER.starts_with(&self.text) || self.text.starts_with(ANSWER)
            }
            _ => false,
        };
        self.held.push(event);
        if belongs && self.held.len() <= LONGEST_ANSWER {
            return Vec::new();
        }
        self.text.clear();
        self.held.drain(..).map(Input::Event).collect()
    }
}

fn background(colour: &str) -> Option<Background> {
    let lightness = xterm_color::Color::parse(colour.as_bytes()).ok()?.perceived_lightness();
    Some(if lightness > 0.5 { Background::Light } else { Background::Dark })
}
