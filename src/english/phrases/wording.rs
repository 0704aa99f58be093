//! Finding a wording of the table at the start of some words.

use super::table::TABLE;
use super::term::Term;

/// The terms of the longest wording, and how many words it takes.
pub fn longest(words: &[String]) -> Option<(&'static [Term], usize)> {
    // Few rows hold the first word, and finding those is much quicker than trying each.
    let first = words.first()?;
    let stem = first.strip_suffix('s').unwrap_or(first);
    let found = TABLE
        .iter()
        .filter(|(wording, _)| wording.contains(stem))
        .filter_map(|&(wording, terms)| Some((terms, length(wording, words)?)));
    found.rev().max_by_key(|&(_, length)| length)
}

fn length(wording: &str, words: &[String]) -> Option<usize> {
    let mut used = 0;
    for slot in wording.split(' ') {
        let choices = slot.strip_suffix('?').unwrap_or(slot);
        // A hyphen may stand between the words, as in "second-to-last".
        let hyphen = usize::from(used > 0 && words.get(used).is_some_and(|word| word == "-"));
        if words.get(used + hyphen).is_some_and(|word| choices.split('|').any(|it| is(word, it))) {
            used += hyphen + 1;
        } else if choices == slot {
            return None;
        }
    }
    Some(used)
}

fn is(word: &str, known: &str) -> bool {
    word == known || known.len() >= 3 && word.strip_suffix('s') == Some(known)
}

pub fn is_known(word: &str) -> bool {
    words().any(|known| is(word, known))
}

/// Every word of the table. Those of chat come last, as the least likely to be meant.
pub fn words() -> impl Iterator<Item = &'static str> {
    let rows = |is_chat| TABLE.iter().filter(move |(_, terms)| terms.is_empty() == is_chat);
    rows(false).chain(rows(true)).flat_map(|(wording, _)| wording.split([' ', '|', '?']))
}
