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

use super::phrases::{Cue, Term};
pub use dates::all_of;
pub use spans::date;
use tree::Question;
pub use unread::refusal;

type Parsed<'t, T> = Option<(T, &'t [Term])>;

/// `question = age | subject | distance | whether | dates`
pub fn question(terms: &[Term]) -> Option<Question> {
    questions::age(terms)
        .or_else(|| subject::question(terms))
        .or_else(|| questions::distance(terms))
        .or_else(|| questions::whether(terms))
        .or_else(|| all_of(terms).map(Question::Dates))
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
