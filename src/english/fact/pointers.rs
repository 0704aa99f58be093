//! Finding the word by which a question points at its fact.

use std::ops::Range;

use crate::english::grammar::all_of;
use crate::english::phrases::Term::{
    self, After, Age, And, Before, Between, Birthday, Born, Comma, From, HowOld, In, Is, Many, My,
    Nearest, One, Since, Someone, That, ThatYear, To, Told, Turn, Units, What,
};
use crate::english::phrases::{Class, Cue, Inside, WAS};
use crate::english::{Refusal, Result};

/// The question with at least one pointing word, and without the words for whose date it is.
///
/// If the fact `is_a_year`, a question of the past may have a day of its own: "born in 1992, what
/// day was Christmas".
pub fn with_pointer(mut terms: Vec<Term>, is_a_year: bool) -> Result<Vec<Term>> {
    let is_elsewhere = |it: &Term| {
        it.is_pick() && it.day().is_none()
            || matches!(it, Someone | Term::Cue(Cue::Perfect | Cue::Ever))
    };
    let is_of_that_year = is_a_year && terms.contains(&WAS) && !terms.iter().any(is_elsewhere);
    terms.retain(|it| !matches!(it, My | Someone));
    // "How old will I turn" is about the coming birthday, and "how old will I be" is not.
    let is_dated = terms.iter().any(|it| matches!(it, Term::Year(_) | Term::Month(_)));
    let turn = (0..terms.len()).find(|&at| terms[at] == Turn && terms.get(at + 1) != Some(&Is));
    if let Some(at) = turn.filter(|_| terms.contains(&HowOld) && !is_dated) {
        terms[at] = Birthday;
    }
    let place = terms.iter().position(|&it| it == Told).map(|at| cut_out(&mut terms, at));
    let points = |it: &Term| matches!(it, Born | Birthday | Age(_) | ThatYear | HowOld);
    let is_unfinished = terms.last().is_some_and(|&it| is_preposition(it));
    if let Some(at @ 1..) = place
        && is_preposition(terms[at - 1])
    {
        // "Days since 9 March 1991" needs the date where it stood.
        terms.insert(at, Told);
    } else if terms.iter().any(points) {
        return Ok(terms);
    } else if is_unfinished && !terms.contains(&Term::Later) {
        // "How many days since" leaves the date unsaid.
        terms.push(Told);
    } else if let Some(words) = pronoun(&terms) {
        terms.splice(words, [Told]);
    } else if place.is_none()
        && all_of(&terms)
            .is_some_and(|it| it.names_a_day() && !(is_of_that_year && it.is_timeless()))
    {
        // "Born 9 March 1991, when is Christmas" would lose its fact.
        return Err(Refusal::OneThing);
    } else if let [Term::Cue(Cue::Count), Many(Class::Any) | Units(_) | What, ..] = terms[..] {
        // "How many days" is read as "how many days for" the date.
        terms.extend([In(Inside::During), Told]);
    } else {
        // As in "was it a Monday", a verb that asks for a yes or a no must stay in front.
        let has_verb = matches!(terms[..], [Is | Term::Has | WAS | Term::Cue(Cue::Future), ..]);
        terms.insert(place.unwrap_or(has_verb.into()), Told);
    }
    Ok(terms)
}

/// The place of the first "it", "that" or "that day" that stands for a date.
fn pronoun(terms: &[Term]) -> Option<Range<usize>> {
    (1..terms.len()).find_map(|at| match terms[at - 1..] {
        [_, Term::Cue(Cue::It), ..] => Some(at..at + 1),
        [word, ..] if !matches!(word, Is | Term::Cue(_)) && !is_preposition(word) => None,
        [_, That, One(Class::Any) | Term::Cue(Cue::Date), ..] => Some(at..at + 2),
        _ => (terms[at] == That).then_some(at..at + 1),
    })
}

/// Removes the term `at` and the words that lead over to it, and gives the place of the gap. The
/// "and" of "between today and" stays.
fn cut_out(terms: &mut Vec<Term>, at: usize) -> usize {
    let start = terms[..at].iter().rposition(|it| !matches!(it, Comma | And | What));
    let start = start.map_or(0, |it| it + 1 + usize::from(terms[it + 1] == And));
    terms.drain(start..=at);
    start
}

pub const fn is_preposition(term: Term) -> bool {
    matches!(term, Since | From | To | Between | And | After | Before | Nearest)
}
