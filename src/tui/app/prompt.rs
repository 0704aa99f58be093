//! The prompt for a question.

use cal28::gregorian::{Query, QueryError, Reading, is_blank};
use tui_input::{Input, InputRequest};

use super::{App, Overlay};

#[derive(Clone, Debug, Default)]
pub struct Prompt {
    pub input: Input,
    /// How the text would be read, while it can be.
    pub reading: Option<Query>,
    /// Why the text was refused, until it is edited.
    pub error: Option<QueryError>,
}

impl Prompt {
    /// Text may grow past the limit, so that it is refused and not silently cut to something else.
    const CAPACITY: usize = 2 * Query::MAX_CHARS;

    pub(super) fn edit(&mut self, request: InputRequest) {
        let is_full = self.input.value().chars().count() >= Self::CAPACITY;
        self.error = None;
        self.input.handle(match request {
            InputRequest::InsertChar(_) | InputRequest::Yank if is_full => return,
            InputRequest::InsertChar(c) if is_blank(c) => InputRequest::InsertChar(' '),
            InputRequest::InsertChar(c) if c.is_control() => {
                InputRequest::InsertChar(char::REPLACEMENT_CHARACTER)
            }
            other => other,
        });
    }

    pub(super) fn paste(&mut self, text: &str) {
        let mut characters: Vec<char> = text.chars().collect();
        characters.dedup_by(|a, b| is_blank(*a) && is_blank(*b));
        for character in characters.into_iter().take(Self::CAPACITY) {
            self.edit(InputRequest::InsertChar(character));
        }
    }
}

impl App {
    /// Opens the prompt if need be.
    pub(super) fn edit_prompt(&mut self, edit: impl FnOnce(&mut Prompt)) {
        let mut prompt = match self.overlay.take() {
            Some(Overlay::Prompt(prompt)) => prompt,
            _ => Box::default(),
        };
        edit(&mut prompt);
        prompt.reading = Query::parse(prompt.input.value(), self.today).ok();
        self.overlay = Some(Overlay::Prompt(prompt));
    }

    pub(super) fn submit_prompt(&mut self) {
        let Some(Overlay::Prompt(prompt)) = &mut self.overlay else { return };
        match Reading::new(prompt.input.value(), self.today) {
            Ok(reading) => {
                self.overlay = None;
                self.follow(reading);
            }
            Err(_) if prompt.input.value().trim().is_empty() => self.overlay = None,
            Err(error) => prompt.error = Some(error),
        }
    }
}
