//! Input as it arrives, with the terminal's answers taken out.
//!
//! On leaving, late answers and mouse reports are waited for, or they would land in the shell.

use std::{
    io, mem,
    sync::mpsc::Receiver,
    time::{Duration, Instant},
};

use crossterm::{
    event::{DisableMouseCapture, Event},
    execute,
    style::Print,
};

use super::Input;
use crate::tui::theme::Background;

/// Asks what the terminal is. Nearly all answer, and in order, so that answer is the last to come.
const LAST_QUESTION: &str = "\x1b[c";
/// How long an answer may take. Until then, quitting waits for it, to keep it from the shell.
const ANSWER_TIMEOUT: Duration = Duration::from_secs(2);
/// Mouse reports are waited out for this long at most, besides what the link is known to take.
const LAST_REPORT: Duration = Duration::from_millis(500);
/// A wheel that has been still for this long has stopped.
const STILL: Duration = Duration::from_millis(150);
/// Endless input still gets a frame after this many events.
const BATCH: usize = 8192;

/// What the terminal can be asked.
#[derive(Clone, Copy, PartialEq)]
pub enum Question {
    /// Its background colour.
    Colour,
    /// How many cells a box character takes.
    Width,
}

impl Question {
    const fn sequence(self) -> &'static str {
        match self {
            // rxvt-unicode needs it to end in BEL.
            Self::Colour => "\x1b]11;?\x07",
            // Writes a box character, asks where the cursor then stands, and wipes the character.
            Self::Width => "\x1b[H─\x1b[6n\r\x1b[K",
        }
    }
}

pub struct Inbox {
    inputs: Receiver<Input>,
    /// Input that came while waiting for something else.
    early: Vec<Input>,
    /// All that has been asked. An answer to anything else is meant for another program.
    questions: Vec<Question>,
    /// When the last question was asked, while its answer has not come.
    asked: Option<Instant>,
    /// How long an answer takes, if the terminal has given one.
    round_trip: Option<Duration>,
    last_report: Option<Instant>,
    pub background: Option<Background>,
    /// Whether box characters take two cells.
    pub is_wide: bool,
}

impl Inbox {
    pub const fn new(inputs: Receiver<Input>) -> Self {
        Self {
            inputs,
            early: Vec::new(),
            questions: Vec::new(),
            asked: None,
            round_trip: None,
            last_report: None,
            background: None,
            is_wide: false,
        }
    }

    /// Sends the questions, and gives the time up to which their answers are expected.
    pub fn ask(&mut self, questions: &[Question]) -> io::Result<Instant> {
        let sequences = questions.iter().map(|it| it.sequence()).chain([LAST_QUESTION]);
        execute!(io::stdout(), Print(sequences.collect::<String>()))?;
        self.questions.extend(questions);
        Ok(*self.asked.insert(Instant::now()) + ANSWER_TIMEOUT)
    }

    /// Waits until the terminal has answered, or `patience` has passed since it was asked.
    pub fn await_answers(&mut self, patience: Duration) {
        self.collect(|this| this.asked.map(|asked| asked + patience));
    }

    /// Waits for the answers, and then for the mouse reports that the terminal has sent already.
    pub fn await_silence(&mut self, has_mouse: bool) {
        self.await_answers(ANSWER_TIMEOUT);
        self.asked = None;
        if has_mouse && execute!(io::stdout(), DisableMouseCapture).is_ok() {
            let patience =
                (LAST_REPORT + 2 * self.round_trip.unwrap_or_default()).min(ANSWER_TIMEOUT);
            let deadline = Instant::now() + patience;
            // The answer to a new question comes after the last mouse report.
            if self.round_trip.is_some() && self.ask(&[]).is_ok() {
                self.await_answers(patience);
            }
            self.collect(|this| this.last_report.map(|last| deadline.min(last + STILL)));
            self.early.retain(|input| !matches!(input, Input::Event(Event::Mouse(_))));
        }
    }

    /// Sets input aside for the next [`wait`](Self::wait), while `deadline` gives a time to come.
    fn collect(&mut self, deadline: impl Fn(&Self) -> Option<Instant>) {
        while let Some(left) =
            deadline(self).and_then(|it| it.checked_duration_since(Instant::now()))
            && let Ok(input) = self.inputs.recv_timeout(left)
        {
            self.sort(input);
        }
    }

    /// Sleeps until there is input or the deadline has come, and gives all input that is waiting.
    pub fn wait(&mut self, deadline: Option<Instant>) -> Vec<Input> {
        let first = match deadline {
            _ if !self.early.is_empty() => None,
            Some(deadline) => {
                self.inputs.recv_timeout(deadline.saturating_duration_since(Instant::now())).ok()
            }
            None => self.inputs.recv().ok(),
        };
        let waiting: Vec<_> = first.into_iter().chain(self.inputs.try_iter().take(BATCH)).collect();
        for input in waiting {
            self.sort(input);
        }
        mem::take(&mut self.early)
    }

    fn sort(&mut self, input: Input) {
        match input {
            Input::Background(background) if self.questions.contains(&Question::Colour) => {
                self.background = Some(background);
            }
            Input::Column(column) if self.questions.contains(&Question::Width) => {
                self.is_wide = column > 2;
            }
            Input::NoMoreAnswers => {
                self.round_trip =
                    self.asked.take().map(|asked| asked.elapsed()).or(self.round_trip);
            }
            Input::Event(Event::Mouse(_)) => {
                self.last_report = Some(Instant::now());
                self.early.push(input);
            }
            _ => self.early.push(input),
        }
    }
}
