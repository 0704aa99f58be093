//! A fact and a question about it: "born 9 March 1991, when is my next birthday".
//!
//! The fact is taken out and settled by itself, so that its weekday, year and tense cannot filter
//! the answer. Each word that points at it is then replaced by what it means. That leaves a
//! question of one clause for the grammar.

mod meaning;
mod pointers;
mod told;

use super::evaluate::{Evaluator, Extent, Problem};
use super::grammar;
use super::grammar::tree::Question;
use super::phrases::{Cue, Phrases, Term};
use super::{Refusal, Result};
use crate::gregorian::{Date, Day, Month, Recurrence, Unit, Year};
pub use told::stand_round_a_name;
use told::{Statement, Verb};

/// What the date of a statement comes to. Its year, or its day and month, may be missing.
struct Fact {
    statement: Statement,
    date: Option<Date>,
    /// Whether the date was typed as a day, a month and a year, and not by a name or a rule.
    is_plain: bool,
    /// Whether the date is before today.
    is_past: bool,
    year: Option<Year>,
    yearly: Option<(Month, Day)>,
    /// The date of birth, or of whatever else has its anniversaries counted.
    birth: Option<Date>,
}

/// The question of one clause that means the same, if the text tells a fact.
pub fn one_clause(phrases: &Phrases, today: Date) -> Result<Option<Phrases>> {
    let terms = told::with_ages(&phrases.terms);
    match told::find(&terms, phrases.says(Cue::Again)) {
        Some(_) if phrases.mixes_topics() => Err(Refusal::OtherFact),
        Some(statement) => settle(statement, today)?.put_in(phrases, today).map(Some),
        None if terms.contains(&Term::SameDay) => Err(Refusal::Together(
            "the weekdays of several dates are not compared; ask for them, as in \"what day is the 1st in 2028\"",
        )),
        None if terms.contains(&Term::ThatYear) => {
            Err(Refusal::Together("no year is told; name it"))
        }
        None if lacks_its_fact(&terms) => Err(Refusal::NoBirth),
        None => Ok(None),
    }
}

fn settle(statement: Statement, today: Date) -> Result<Fact> {
    let dates = grammar::all_of(&statement.date).ok_or(Refusal::OneThing)?;
    let has_year = !dates.is_timeless();
    let Problem { query, extent, .. } =
        Evaluator::new(today, &Phrases::default()).question(&Question::Dates(dates))?;
    let yearly = query.rule.and_then(Recurrence::fixed);
    if let Some(why) = query.why_none(today).filter(|_| yearly.is_some()) {
        return Err(Refusal::NoDate(why));
    }
    let date = if let (Extent::One(date), true) = (extent, has_year) { Some(date) } else { None };
    Ok(Fact {
        date,
        is_plain: query.date().is_some(),
        is_past: date < Some(today),
        year: date.map(Date::year).or(query.year.filter(|_| has_year)),
        yearly: date.map(|it| (it.month(), it.day())).or(yearly),
        birth: date.zip(statement.age()).and_then(|(date, age)| Unit::Year.later(date, -age)),
        statement,
    })
}

/// Whether a word points at a birth that is not told. Beside a day, "birthday" only says what that
/// day is to someone.
fn lacks_its_fact(terms: &[Term]) -> bool {
    use Term::{Age, Birthday, Born, Day, Edge, Last, Named, Number, Ordinal};
    let has = |is: fn(&Term) -> bool| terms.iter().any(is);
    let names_a_day =
        has(|it| matches!(it, Day(_) | Number(..) | Ordinal(..) | Named(_) | Edge(_)))
            || has(|it| matches!(it, Last(_))) && has(|it| matches!(it, Term::Month(_)));
    has(|it| matches!(it, Age(_))) || has(|it| matches!(it, Born | Birthday)) && !names_a_day
}
