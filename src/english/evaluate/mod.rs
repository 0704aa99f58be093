//! Stage 4: the tree is evaluated from the inside out, to a query and what is asked of it.
//!
//! Each part of some dates comes to `Limits`, and together they make a `Plan`. What is unsaid is
//! then settled, and the plan is checked, which gives the query.

mod checked;
mod counted;
mod dates;
mod distance;
mod doubts;
mod goal;
mod implied;
mod limits;
mod moves;
mod settle;
mod spans;
mod subject;
mod times;
mod whether;

use super::grammar::tree::{Dates, Question, Step};
use super::phrases::{Cue, Extreme, Phrases};
use super::query::{End, Query};
use super::{Note, Result};
use crate::gregorian::{Date, Unit, Year};
use dates::Plan;
use limits::Limits;

/// A question with all its words settled, ready to be answered.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Problem {
    pub goal: Goal,
    /// The dates that the goal is about.
    pub query: Query,
    pub extent: Extent,
    /// The year whose calendar the query's dates stand for.
    pub calendar: Option<Year>,
    /// The date whose year is asked about, as in "is Christmas in a leap year".
    pub year_of: Option<Date>,
    pub notes: Vec<Note>,
    /// The moves of one date that were made on the way, the innermost first.
    pub moves: Vec<Moved>,
    /// The same dates with a span of whole years, as [`Answer::reading`](super::Answer::reading) names them.
    pub uncut: Option<Query>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moved {
    pub from: Date,
    pub step: Step,
    pub to: Date,
}

/// What is wanted of a query's dates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Goal {
    /// The text only names a day, a weekday or years.
    #[default]
    Nothing,
    Dates,
    Weekday,
    /// The years or months that have a date.
    Periods(Unit),
    /// How many dates there are, or else how many years or months have one.
    Count(Unit),
    /// Whether there is a date, or else a year or a month that has one.
    Any(Unit),
    /// Whether every year has a date, or as many as its rule's quota sets.
    EveryYear,
    /// How many dates a year has at most, at least, or both.
    Extreme(Extreme),
    /// Whether this is one of the dates.
    Includes(Date),
    /// The time from the earlier date to the later.
    Distance(Unit, Date, Date),
    /// The whole years from a birth to a later date.
    Age(Date, Date),
}

/// Which of the query's dates are meant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Extent {
    #[default]
    All,
    One(Date),
    /// A day and a month whose year is free, and their next date.
    Yearless(Date),
    /// The span has just one end, and the dates are listed from there.
    From(End),
}

/// What holds for all the parts of a question, and the notes that they have raised.
pub struct Evaluator {
    today: Date,
    cues: Vec<Cue>,
    /// Whether a weekday beside a date is asked about, and so may be wrong.
    pub is_whether: bool,
    notes: Vec<Note>,
    moves: Vec<Moved>,
}

impl Evaluator {
    pub fn new(today: Date, phrases: &Phrases) -> Self {
        let (cues, notes) = (phrases.asides.clone(), phrases.notes.clone());
        Self { today, cues, is_whether: false, notes, moves: Vec::new() }
    }

    pub fn with(mut self, cue: Cue) -> Self {
        self.cues.push(cue);
        self
    }

    pub fn question(mut self, question: &Question) -> Result<Problem> {
        let problem = match question {
            Question::Dates(dates) => self.dates(dates),
            Question::Whether(whether) => self.whether(whether),
            Question::Distance(interval) => self.distance(interval),
            Question::Remainder(unit, period) => self.remainder(*unit, period),
            Question::Age(interval) => self.age(interval),
        }?;
        let is_first = |&(index, note): &(usize, &Note)| !self.notes[..index].contains(note);
        let notes = self.notes.iter().enumerate().filter(is_first).map(|(_, note)| note.clone());
        Ok(Problem { notes: notes.collect(), moves: self.moves, ..problem })
    }

    fn says(&self, cue: Cue) -> bool {
        self.cues.contains(&cue)
    }

    fn note_if(&mut self, applies: bool, note: Note) {
        self.notes.extend(applies.then_some(note));
    }

    fn is_past(&self) -> bool {
        self.says(Cue::Past) && !self.says(Cue::Future)
    }

    /// Whether a span begins or ends with today, as a person who counts would have it.
    fn counts_from_today(&self) -> bool {
        self.says(Cue::FromToday) && (self.is_whether || self.says(Cue::Count))
    }

    /// Evaluates a part in a tense of its own, with none of the question's other words.
    fn in_tense<T>(&mut self, tense: Cue, evaluate: impl FnOnce(&mut Self) -> T) -> T {
        let kept = self.says(Cue::FromToday).then_some(Cue::FromToday);
        let cues = std::mem::replace(&mut self.cues, kept.into_iter().chain([tense]).collect());
        let found = evaluate(self);
        self.cues = cues;
        found
    }

    /// Adds what the `dates` behind a problem tell of it: its calendar, and any doubt.
    fn completed(&mut self, dates: &Dates, problem: Problem) -> Problem {
        let problem = Problem { calendar: self.calendar_year(dates), ..problem };
        self.notes.extend(doubts::of_answer(dates, &problem, self.today));
        problem
    }
}

impl Problem {
    pub fn new(goal: Goal, query: Query) -> Self {
        Self { goal, query, ..Self::default() }
    }
}
