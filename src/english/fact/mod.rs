//! A fact and a question about it: "born 9 March 1991, when is my next birthday".
//!
//! The fact is taken out and settled by itself, so that its weekday, year and tense cannot filter
//! the answer. Each word that points at it is then replaced by what it means. That leaves a
//! question of one clause for the grammar.

mod pointers;
mod told;

use told::{Told, Verb};

use super::evaluate::{Evaluator, Extent};
use super::grammar::tree::Question;
use super::grammar::{self};
use super::phrases::{Phrases, Term, Unit};
use super::refusal::Refusal;
use crate::gregorian::{Date, Day, Month, Recurrence, Year};

/// What a told date comes to. Its year, or its day and month, may be missing.
struct Fact {
    told: Told,
    date: Option<Date>,
    /// Whether it was typed as a day, a month and a year, and not by a name or a rule.
    is_plain: bool,
    year: Option<Year>,
    yearly: Option<(Month, Day)>,
}

/// The question of one clause that means the same, if the text tells a fact.
pub fn one_clause(phrases: &Phrases, today: Date) -> Result<Option<Phrases>, Refusal> {
    let terms = told::with_ages(&phrases.terms);
    let Some(told) = told::find(&terms, phrases.says_again) else {
        return if lacks_its_fact(&terms) { Err(Refusal::NoBirth) } else { Ok(None) };
    };
    let dates = grammar::all_of(&told.date).ok_or(Refusal::OneThing)?;
    let has_year = !dates.is_timeless();
    let problem = Evaluator::new(today, Vec::new()).question(&Question::Dates(dates))?;
    let query = problem.query;
    let yearly = query.rule.and_then(Recurrence::fixed);
    if let Some(why) = query.why_none(today).filter(|_| yearly.is_some()) {
        return Err(Refusal::NoDate(why));
    }
    let date =
        if let (Extent::One(date), true) = (problem.extent, has_year) { Some(date) } else { None };
    let fact = Fact {
        told,
        date,
        is_plain: query.date().is_some(),
        year: date.map(Date::year).or(query.year.filter(|_| has_year)),
        yearly: date.map(|it| (it.month(), it.day())).or(yearly),
    };
    let mut clause = Phrases { terms: Vec::new(), texts: Vec::new(), ..phrases.clone() };
    clause.terms = fact.put_in(&mut clause.notes, phrases.says_again, today)?;
    Ok(Some(clause))
}

/// Whether a word points at a birth that is not told. Beside a day, "birthday" only says what that
/// day is to someone.
fn lacks_its_fact(terms: &[Term]) -> bool {
    use Term::{
        Age, Birthday, Born, Day, Edge, Last, Month, Named, Number, Ordinal, SameDay, ThatYear,
    };
    let has = |is: fn(&Term) -> bool| terms.iter().any(is);
    let names_a_day =
        has(|it| matches!(it, Day(_) | Number(..) | Ordinal(..) | Named(_) | Edge(_)))
            || has(|it| matches!(it, Last(_))) && has(|it| matches!(it, Month(_)));
    has(|it| matches!(it, Age(_) | SameDay | ThatYear))
        || has(|it| matches!(it, Born | Birthday)) && !names_a_day
}

impl Fact {
    /// The years from the birth to the told date. "My birthday is tomorrow" does not give them.
    fn age(&self) -> Option<i32> {
        match self.told.verb {
            Verb::Turned(age) => Some(age),
            Verb::Born => Some(0),
            _ => self.told.date.iter().any(|it| matches!(it, Term::Year(_))).then_some(0),
        }
    }

    /// The date of birth, or of whatever else has its anniversaries counted.
    fn birth(&self) -> Option<Date> {
        Unit::Year.later(self.date?, -self.age()?)
    }
}
