//! The prompt for a question.

use cal28::{
    english::{Query, QueryError, Reading},
    gregorian::is_blank,
};
use tui_input::{Input, InputRequest};

use super::{App, Overlay};

#[derive(Clone, Debug, Default)]
pub struct Prompt {
    pub input: Input,
    /// How the text would be read, or else the mended text.
    pub reading: Option<String>,
    /// Why the text would be refused.
    pub error: Option<QueryError>,
    /// Whether the text was refused, and has not been edited since.
    pub is_refused: bool,
}

impl Prompt {
    /// Text may grow past the limit, so that it is refused and not silently cut to something else.
    const CAPACITY: usize = 2 * Query::MAX_CHARS;

    /// The text with its spelling mended, or without the words that are not read.
    pub fn mended(&self) -> Option<&str> {
        self.error.as_ref()?.mended()
    }

    /// For each character, whether it is part of an unknown word. A word that is still being typed
    /// is not unknown yet.
    pub fn marks(&self) -> Vec<bool> {
        let unknown = self.error.as_ref().map_or(&[][..], QueryError::unknown_words);
        let characters: Vec<char> = self.input.value().chars().collect();
        let is_letter = |c: &char| c.is_alphabetic() || matches!(c, '\'' | '’');
        let mut marks = Vec::new();
        for word in characters.chunk_by(|a, b| is_letter(a) && is_letter(b)) {
            let letters = word.iter().filter(|c| c.is_alphabetic()).flat_map(|c| c.to_lowercase());
            let is_typed = self.is_refused || marks.len() + word.len() != self.input.cursor();
            marks.extend(vec![is_typed && unknown.contains(&letters.collect()); word.len()]);
        }
        marks
    }

    pub(super) fn edit(&mut self, request: InputRequest) {
        let is_full = self.input.value().chars().count() >= Self::CAPACITY;
        self.is_refused = false;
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
    /// Edits the prompt, which opens if need be, and reads its text anew.
    pub(super) fn edit_prompt(&mut self, edit: impl FnOnce(&mut Prompt)) {
        let mut prompt = match self.overlay.take() {
            Some(Overlay::Prompt(prompt)) => prompt,
            _ => Box::default(),
        };
        edit(&mut prompt);
        let read = |text: &str| Reading::new(text, self.today);
        let typed = read(prompt.input.value());
        prompt.error = typed.clone().err();
        let reading = typed.ok().or_else(|| read(prompt.mended()?).ok());
        prompt.reading = reading.map(|reading| {
            let query = reading.query;
            self.answer_to(reading).map_or_else(|| query.in_words(), |answer| answer.reading())
        });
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
            Err(_) => prompt.is_refused = true,
        }
    }

    pub fn mended(&self) -> Option<&str> {
        let Some(Overlay::Prompt(prompt)) = &self.overlay else { return None };
        prompt.mended()
    }

    pub(super) fn submit_mended(&mut self) {
        let Some(input) = self.mended().map(Input::from) else { return };
        self.edit_prompt(|prompt| prompt.input = input);
        self.submit_prompt();
    }
}
