//! Running the stages, and telling of a second way to read the text.

use super::answer::Working;
use super::evaluate::{Evaluator, Extent, Goal, Problem};
use super::grammar;
use super::grammar::tree::Question;
use super::phrases::{self, Cue, EightDigits, Phrases, Term};
use super::refusal::unambiguous;
use super::words::{self, Words};
use super::{Answer, Asks, Note, Query, QueryError, Refusal, Result, fact, laws, lost, released};
use crate::gregorian::{Date, Year};

/// A question that has been read: the dates that it names, and what it asks of them.
///
/// ```
/// use cal28::english::Reading;
///
/// let reading = Reading::new("friday 13 20161016", "2026-12-21".parse()?)?;
/// assert_eq!(reading.notes, ["20161016 is read as a year; for the date, write: 2016-10-16"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The dates that the text names. For a distance, they are all the days that it spans.
    pub query: Query,
    /// For each other likely reading: one line on how the text was read, and how to ask the other.
    pub notes: Vec<String>,
    /// What the text wants to know of the query's dates.
    pub asks: Asks,
    pub(super) problem: Problem,
}

impl Query {
    /// Reads a query, in which words such as "today" and "next year" count from the date `today`.
    /// [`Reading::new`] also tells of any second way to read the text.
    ///
    /// # Errors
    /// If the text is empty, too long, unknown, out of range, ambiguous or contradictory, or if it
    /// asks for a number of dates in a year, which only an [`Answer`] can hold.
    pub fn parse(text: &str, today: Date) -> Result<Self, QueryError> {
        let query = Some(Reading::new(text, today).or_else(QueryError::into_list)?.query)
            .filter(|&it| it != Self::default());
        query.ok_or_else(|| QueryError::new(Refusal::NoList, text, |_| None))
    }
}

impl Reading {
    /// Reads a question. Bare numbers that are a day, a weekday and a year stay that, as in `13 5
    /// 2100`. Eight digits such as `20261225` are a year in the query, and a date in the answer.
    ///
    /// # Errors
    /// As [`Query::parse`].
    pub fn new(text: &str, today: Date) -> Result<Self, QueryError> {
        advised(text, today, |words| match (read(words, today), as_date(words, today)) {
            (Ok(mut reading), Some(as_date)) => {
                let other = other_reading(reading.query, as_date);
                reading.notes.extend(other.as_ref().map(Note::to_string));
                reading.problem.notes.extend(other);
                Ok(reading)
            }
            (Err(_), Some(as_date)) => as_date,
            (reading, None) => reading,
        })
    }

    /// Reads a question where a date is expected, so that `20260213` and `2024 7 1` are dates.
    ///
    /// # Errors
    /// As [`Query::parse`].
    pub fn as_date(text: &str, today: Date) -> Result<Self, QueryError> {
        advised(text, today, |words| as_date(words, today).unwrap_or_else(|| read(words, today)))
    }

    /// The answer on the day `today`, which is the day that the text was read on. There is none if
    /// the text names only years.
    #[must_use]
    pub fn answer(&self, today: Date) -> Option<Answer> {
        Answer::new(self.problem.clone(), today)
    }

    /// The same reading, but a day and a month with no year and no tense are answered for `year`,
    /// or for the first year after it that has them. Otherwise they mean their next date.
    #[must_use]
    pub fn in_year(mut self, year: Year) -> Self {
        if let Extent::Yearless(date) = &mut self.problem.extent {
            *date = self.problem.query.answer(Date::start_of(year)).next().unwrap_or(*date);
        }
        self
    }
}

impl From<Query> for Reading {
    fn from(query: Query) -> Self {
        let (goal, extent) = match query.date() {
            Some(date) => (Goal::Weekday, Extent::One(date)),
            None if query.is_plain() => (Goal::Nothing, Extent::All),
            None => (Goal::Dates, Extent::All),
        };
        let problem = Problem { extent, ..Problem::new(goal, query) };
        Self { query, notes: Vec::new(), asks: Asks::of(query), problem }
    }
}

/// Reads the text, and adds advice to a refusal.
fn advised(
    text: &str,
    today: Date,
    read: impl Fn(&Words) -> Result<Reading>,
) -> Result<Reading, QueryError> {
    let read = |text: &str| read(&words::read(text)?);
    read(text).map_err(|refusal| {
        let list = list_alone(text, &refusal, today);
        QueryError::new(refusal, text, |text| Some(read(text).ok()?.query)).with_list(list)
    })
}

/// The dates that a refused text names, if only its answer is in doubt.
fn list_alone(text: &str, refusal: &Refusal, today: Date) -> Option<Reading> {
    let phrases = phrases::read(&words::read(text).ok()?, EightDigits::Date).ok()?;
    let clause = fact::one_clause(&phrases, today).ok()?;
    released::list_alone(&clause.unwrap_or(phrases), refusal, today)
}

/// Eight digits that may be a date are a year in the query, and that date in the answer.
fn read(words: &Words, today: Date) -> Result<Reading> {
    let with = |digits| understand(phrases::read(words, digits)?, words, today);
    let reading = with(EightDigits::Year);
    match (words.has_compact_date().then(|| with(EightDigits::Date)), reading) {
        (Some(Ok(Reading { problem, .. })), Ok(reading)) => Ok(Reading { problem, ..reading }),
        (Some(Ok(reading)), _) => Ok(reading),
        (_, reading) => reading,
    }
}

/// The reading as a date, if the text is bare numbers.
fn as_date(words: &Words, today: Date) -> Option<Result<Reading>> {
    phrases::read_as_date(words).map(|phrases| understand(phrases?, words, today))
}

/// Runs the stages after the phrases.
fn understand(phrases: Phrases, words: &Words, today: Date) -> Result<Reading> {
    use Refusal::{Empty, Range, ShortYear, Spare, Two};
    let clause = fact::one_clause(&phrases, today)?;
    let has_fact = clause.is_some();
    let phrases = clause.unwrap_or(phrases);
    // A fact puts "9 March" in place of "my birthday", so a refusal that named a term could name
    // one that was never typed.
    let unread = || match has_fact {
        true if grammar::asks_yes_or_no(&phrases.terms) => Refusal::NoYesOrNo,
        true => Refusal::OneThing,
        false => grammar::refusal(&phrases),
    };
    let question = grammar::question(&phrases).ok_or_else(unread)?;
    lost::check(&phrases.terms, &question)?;
    let problem = Evaluator::new(today, &phrases).with(Cue::FromToday).question(&question);
    // These refusals name terms too.
    let is_blamed = matches!(problem, Err(Two(..) | Spare(_) | Range(..) | ShortYear(_) | Empty));
    let mut problem = if has_fact && is_blamed { Err(Refusal::OneThing) } else { problem }?;
    let is_yearly = problem.query.rule.is_some_and(|it| it.months.len() == 1 && it.days.len() == 1);
    let is_personal = phrases.terms.iter().any(|it| matches!(it, Term::Born | Term::Birthday));
    if is_personal && !is_yearly && matches!(question, Question::Dates(_)) {
        problem.notes.push(Note::NoBirthday);
    }
    if let Some(answer) = Answer::new(problem.clone(), today) {
        Working::of(&answer)?;
        laws::check(&phrases, &question, &answer, today)?;
    }
    let reading = released::reading(&phrases, &question, problem, today);
    let names_a_date = reading.query.month().is_some() && reading.query.day().is_some();
    let is_distance = matches!(reading.problem.goal, Goal::Distance(..) | Goal::Age(..));
    if words.zone.is_some() && !names_a_date && !is_distance {
        return Err(Refusal::TimeAlone);
    }
    Ok(reading)
}

/// The note for three bare numbers that were read as a day, a weekday and a year.
fn other_reading(query: Query, as_date: Result<Reading>) -> Option<Note> {
    let (pair, year) = (query.pair()?, query.year()?);
    let dates = match as_date {
        Ok(other) => other.query.date()?.to_string(),
        Err(Refusal::AmbiguousDate(one, other, _)) => unambiguous(one, other, Some(year)),
        Err(_) => return None,
    };
    Some(Note::NumbersAsPair(pair, year, dates))
}
