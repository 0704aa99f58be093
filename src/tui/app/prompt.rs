//! The prompt for a question.

use std::mem;

use cal28::{
    english::{Query, QueryError, Reading},
    gregorian::is_blank,
};
use tui_input::{Input, InputRequest};

use super::{App, Overlay};
use crate::tui::{
    signpost::Signpost,
    tabs::{Screen, View},
};

#[derive(Clone, Debug, Default)]
pub struct Prompt {
    pub input: Input,
    /// What would be worked out for the text.
    pub working: Option<String>,
    /// What is offered for a text that would be refused. Tab takes a question or a screen.
    pub offer: Option<Offer>,
    /// Why the text would be refused.
    pub error: Option<QueryError>,
    /// Whether the text was refused, and has not been edited since.
    pub is_refused: bool,
}

#[derive(Clone, Debug)]
pub enum Offer {
    /// Another text, and what would be worked out for it.
    Question(String, String),
    Signpost(Signpost),
}

impl Prompt {
    /// Text may grow past the limit, so that it is refused and not silently cut to something else.
    const CAPACITY: usize = 2 * Query::MAX_CHARS;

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
            InputRequest::GoToNextWord => InputRequest::SetCursor(self.end_of_word()),
            InputRequest::DeleteNextWord => return self.delete_word(),
            InputRequest::InsertChar(c) if is_blank(c) => InputRequest::InsertChar(' '),
            InputRequest::InsertChar(c) if c.is_control() => {
                InputRequest::InsertChar(char::REPLACEMENT_CHARACTER)
            }
            other => other,
        });
    }

    /// Where the word at or after the cursor ends. A shell goes there, but tui-input to the next start.
    fn end_of_word(&self) -> usize {
        let characters = (0..).zip(self.input.value().chars()).skip(self.input.cursor());
        let mut word = characters.skip_while(|(_, it)| !it.is_alphanumeric());
        let end = word.find(|(_, it)| !it.is_alphanumeric());
        end.map_or_else(|| self.input.value().chars().count(), |(index, _)| index)
    }

    /// Takes off what follows the word, and deletes to the end, so that Ctrl-Y brings the word back.
    fn delete_word(&mut self) {
        let (cursor, end) = (self.input.cursor(), self.end_of_word());
        let characters = || self.input.value().chars();
        let (head, tail): (String, String) =
            (characters().take(end).collect(), characters().skip(end).collect());
        let mut input = mem::take(&mut self.input).with_value(head).with_cursor(cursor);
        input.handle(InputRequest::DeleteTillEnd);
        let value = input.value().to_owned() + &tail;
        self.input = input.with_value(value).with_cursor(cursor);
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
        let text = prompt.input.value();
        let read = self.working(text);
        prompt.offer = read.as_ref().err().and_then(|error| self.offer_for(text, error));
        (prompt.working, prompt.error) = (read.clone().ok(), read.err());
        self.overlay = Some(Overlay::Prompt(prompt));
    }

    pub(super) fn submit_prompt(&mut self) {
        let Some(Overlay::Prompt(prompt)) = &mut self.overlay else { return };
        match Reading::new(prompt.input.value(), self.today) {
            Ok(reading) => {
                self.leave_prompt();
                self.follow_typed(reading);
            }
            Err(_) if prompt.input.value().trim().is_empty() => self.close_overlay(),
            Err(_) => prompt.is_refused = true,
        }
    }

    /// What would be worked out for a text, or else what it would select.
    fn working(&self, text: &str) -> Result<String, QueryError> {
        let reading = Reading::new(text, self.today)?;
        let query = reading.query;
        Ok(self
            .answer_to(reading)
            .map_or_else(|| format!("selected: {}", query.in_words()), |it| it.working()))
    }

    fn offer_for(&self, text: &str, error: &QueryError) -> Option<Offer> {
        if let Some(signpost) = Signpost::find(text, error, self.today) {
            return Some(Offer::Signpost(signpost));
        }
        let question = error.mended()?.to_owned();
        let working = self.working(&question).ok()?;
        Some(Offer::Question(question, working))
    }

    pub fn offer(&self) -> Option<&Offer> {
        let Some(Overlay::Prompt(prompt)) = &self.overlay else { return None };
        prompt.offer.as_ref()
    }

    pub(super) fn take_offer(&mut self) {
        match self.offer().cloned() {
            Some(Offer::Question(text, _)) => {
                self.edit_prompt(|prompt| prompt.input = Input::new(text));
                self.submit_prompt();
            }
            Some(Offer::Signpost(Signpost::Screen(screen, selection))) => {
                self.leave_prompt();
                self.close_answer();
                self.select(selection.pair(self.pair));
                self.go_to(selection.year.unwrap_or(self.year));
                match screen {
                    Screen::View(view) => self.show(view),
                    Screen::Explanation(explanation) => self.open_explanation(explanation),
                }
            }
            Some(Offer::Signpost(Signpost::NoChances)) | None => {}
        }
    }

    /// Makes way for what was asked.
    fn leave_prompt(&mut self) {
        self.close_overlay();
        self.clear_overlays();
    }

    /// The heat map adds up all years, so a year that is typed there is shown in Years.
    fn follow_typed(&mut self, reading: Reading) {
        let query = reading.query;
        self.follow(reading);
        let is_year_alone =
            query.year().is_some() && query.day().is_none() && query.weekday().is_none();
        if is_year_alone && self.answer.is_none() && self.view == View::Heatmap {
            self.view = View::Years;
        }
    }
}
