//! Stage 4: the tree is evaluated from the inside out, to a query and what is asked of it.

mod births;
mod checked;
mod counted;
mod dates;
mod distance;
mod doubts;
mod limits;
mod moves;
mod recurrence;
mod settle;
mod spans;
mod times;
mod whether;
mod wish;

use super::{
    grammar::tree::{Dates, Question},
    note::Note,
    phrases::{Ask, Unit},
    query::{Asks, End, Query},
    refusal::Refusal,
};
use crate::gregorian::{Date, Recurrence, Year};

/// What a question means on one day.
pub struct Meaning {
    /// The dates that it names, which the commands list.
    pub query: Query,
    pub asks: Asks,
    /// The notes on that query.
    pub notes: Vec<Note>,
    pub asked: Asked,
}

/// What is to be answered.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Asked {
    pub wish: Wish,
    /// The dates that the wish is about. For a distance, its range.
    pub query: Query,
    pub extent: Extent,
    /// The year whose calendar the query's dates stand for.
    pub calendar: Option<Year>,
    pub notes: Vec<Note>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Wish {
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
    /// Whether this is one of the dates.
    Includes(Date),
    Distance(Unit),
    Age,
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

/// What holds for all the parts of a question.
#[derive(Clone)]
struct Scene {
    today: Date,
    asks: Vec<Ask>,
    /// Whether a weekday beside a date is asked about, and so may be wrong.
    is_whether: bool,
    notes: Vec<Note>,
}

pub fn question(question: &Question, today: Date, notes: Vec<Note>) -> Result<Meaning, Refusal> {
    let mut scene = Scene { today, asks: Vec::new(), is_whether: false, notes };
    match question {
        Question::Dates(dates) => scene.asking(dates).dates(dates),
        Question::Whether(dates) => scene.asking(dates).whether(dates),
        Question::WhetherDate { date, among } => scene.whether_date(date, among),
        Question::Distance { unit, from, to, is_past } => {
            scene.distance(*unit, from.as_ref(), to.as_ref(), *is_past)
        }
        Question::Remainder { unit, period } => scene.remainder(*unit, period),
        Question::Age { unit, birth, on, is_past } => {
            scene.age(*unit, birth, on.as_ref(), *is_past)
        }
    }
}

impl Scene {
    fn asking(&mut self, dates: &Dates) -> &mut Self {
        self.asks.extend(&dates.asks);
        self
    }

    fn asks(&self, ask: Ask) -> bool {
        self.asks.contains(&ask)
    }

    fn is_past(&self) -> bool {
        self.asks(Ask::Past) && !self.asks(Ask::Future)
    }

    /// Evaluates a part that has a tense of its own, and is no count.
    fn aside<T>(&mut self, tense: Ask, evaluate: impl FnOnce(&mut Self) -> T) -> T {
        let asks = std::mem::replace(&mut self.asks, vec![tense]);
        let found = evaluate(self);
        self.asks = asks;
        found
    }

    /// Each note once.
    fn notes(&self) -> Vec<Note> {
        let is_first = |&(index, note): &(usize, &Note)| !self.notes[..index].contains(note);
        self.notes.iter().enumerate().filter(is_first).map(|(_, note)| note.clone()).collect()
    }

    fn asked(&self, wish: Wish, query: Query, extent: Extent) -> Asked {
        Asked { notes: self.notes(), ..Asked::new(wish, query, extent) }
    }

    /// As `asked`, with what else the `dates` behind the query tell.
    fn asked_of(
        &self,
        dates: &Dates,
        wish: Wish,
        query: Query,
        extent: Extent,
    ) -> Result<Asked, Refusal> {
        let mut asked =
            Asked { calendar: self.calendar_year(dates)?, ..self.asked(wish, query, extent) };
        asked.notes.extend(doubts::of_answer(dates, &asked, self.today));
        Ok(asked)
    }
}

impl Asked {
    /// Here a weekday or a day by itself stands for all its dates, and so does a run of days.
    pub fn new(wish: Wish, query: Query, extent: Extent) -> Self {
        let rule = query.rule.or(query.cuts_a_year().then_some(Recurrence::EVERY_DAY));
        let wish = if wish == Wish::Nothing && rule != query.rule { Wish::Dates } else { wish };
        Self { wish, query: Query { rule, is_every: true, ..query }, extent, ..Self::default() }
    }
}
