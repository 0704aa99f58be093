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

pub use dates::all_of;
pub use spans::point;
use tree::Question;
pub use unread::refusal;

use super::phrases::{Cue, Term};

type Parsed<'t, T> = Option<(T, &'t [Term])>;

/// `question = age | subject | distance | whether | dates`
pub fn question(terms: &[Term]) -> Option<Question> {
    questions::age(terms)
        .or_else(|| subject::question(terms))
        .or_else(|| questions::distance(terms))
        .or_else(|| questions::whether(terms))
        .or_else(|| all_of(terms).map(Question::Dates))
}

/// The terms from the first on that is no link.
fn skip_links(terms: &[Term]) -> &[Term] {
    let is_link = |term: &&Term| term.is_link() || **term == Term::Cue(Cue::It);
    &terms[terms.iter().take_while(is_link).count()..]
}

/// The terms after `term`, if they begin with it, and otherwise all.
fn skip(term: Term, terms: &[Term]) -> &[Term] {
    terms.strip_prefix(&[term]).unwrap_or(terms)
}
