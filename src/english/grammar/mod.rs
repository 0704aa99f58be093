//! Stage 3: terms become a tree, by the grammar in `docs/questions.md`.
//!
//! Each rule is a function of its name. It takes the terms, and gives what it read and the terms
//! after that, or `None` if they do not begin as it says. A term that no rule reads is refused.

mod counted;
mod dates;
mod days;
mod moves;
mod picks;
mod questions;
mod spans;
mod subject;
mod times;
pub mod tree;
mod unread;
mod whether;

use super::phrases::{Cue, Phrases, Term};
pub use dates::all_of;
pub use spans::date;
use tree::{Dates, Question};
pub use unread::refusal;
pub use whether::is_asked as asks_yes_or_no;

type Parsed<'t, T> = Option<(T, &'t [Term])>;

/// `question = whether | age | subject | distance | statement | dates`
pub fn question(phrases: &Phrases) -> Option<Question> {
    let terms = &phrases.terms;
    if whether::is_asked(terms) {
        return whether::whether(terms).map(Question::Whether);
    }
    questions::age(terms)
        .or_else(|| subject::dates(terms).map(Question::Dates))
        .or_else(|| questions::distance(terms).filter(|_| !phrases.says(Cue::Through)))
        .or_else(|| whether::statement(terms).map(Question::Whether))
        .or_else(|| all_of(terms).map(Question::Dates))
}

/// The months or years that `terms` list, with a cue if "and" ties them.
fn listed(mut dates: Dates, terms: &[Term]) -> Dates {
    dates.cues.extend(terms.contains(&Term::And).then_some(Cue::Both));
    dates
}

fn skip_verbs(terms: &[Term]) -> &[Term] {
    skip_while(terms, Term::is_verb)
}

/// The terms after any links and "it" that they begin with.
fn skip_links(terms: &[Term]) -> &[Term] {
    skip_while(terms, |it| it.is_link() || it == Term::Cue(Cue::It))
}

pub fn skip_while(terms: &[Term], is_skipped: impl Fn(Term) -> bool) -> &[Term] {
    &terms[terms.iter().take_while(|&&it| is_skipped(it)).count()..]
}

/// The terms that a rule has read, if it left the `rest`.
pub fn taken<'t>(terms: &'t [Term], rest: &[Term]) -> &'t [Term] {
    &terms[..terms.len() - rest.len()]
}

/// The terms after `term`, if they begin with it, and otherwise all.
fn skip(term: Term, terms: &[Term]) -> &[Term] {
    terms.strip_prefix(&[term]).unwrap_or(terms)
}
