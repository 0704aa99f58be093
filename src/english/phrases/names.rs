//! The names of weekdays, months and numbers.

use std::slice;

use super::term::{Class, Form, Term};
use super::wording;
use crate::english::{Refusal, Result};
use crate::gregorian::{Month, Weekday};

/// The names of 1 to 20, and then of the tens. Other numbers are compounds of these.
const CARDINALS: &str = "one two three four five six seven eight nine ten eleven twelve thirteen \
    fourteen fifteen sixteen seventeen eighteen nineteen twenty thirty forty fifty sixty seventy \
    eighty ninety";
const ORDINALS: &str = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh \
    twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth \
    thirtieth fortieth fiftieth sixtieth seventieth eightieth ninetieth";

/// Each number that has a name of one word, with its cardinal and its ordinal.
fn numbers() -> impl Iterator<Item = (u8, [&'static str; 2])> {
    let names = CARDINALS.split(' ').zip(ORDINALS.split(' ')).map(Into::into);
    (1..20).chain((20..100).step_by(10)).zip(names)
}

/// A number in one word or in several, as "twenty-first", and how many words that is.
pub fn number(words: &[String]) -> Option<(Term, usize)> {
    let named = |word: &String| {
        let word = word.strip_suffix('s').unwrap_or(word);
        let found = numbers().find(|(_, names)| names.contains(&word));
        found.map(|(number, [_, ordinal])| (number, ordinal == word))
    };
    let (mut found, mut used) = (named(words.first()?)?, 1);
    let units = 1 + usize::from(words.get(1).is_some_and(|word| word == "-"));
    if let ((tens @ 20.., false), Some((ones @ ..10, is_ordinal))) =
        (found, words.get(units).and_then(named))
    {
        (found, used) = ((tens + ones, is_ordinal), units + 1);
    }
    let (number, is_ordinal) = found;
    Some(match (is_ordinal, words.get(used).map(String::as_str)) {
        (true, _) => (Term::Ordinal(number.into(), Form::Words), used),
        (false, Some("hundred")) => {
            let and = words.get(used + 1).filter(|word| *word == "and");
            let (more, length) = match and.and_then(|_| self::number(&words[used + 2..])) {
                Some((Term::Number(more, _), length)) if more < 100 => (more, length + 1),
                _ => (0, 0),
            };
            (Term::Number(100 * u32::from(number) + more, Form::Words), used + 1 + length)
        }
        (false, _) => (Term::Number(number.into(), Form::Words), used),
    })
}

/// Any start of a weekday that fits only one, or three letters or more of a month.
pub fn weekday_or_month(word: &str) -> Result<Term> {
    let singular = word.strip_suffix('s').filter(|stem| stem.len() >= 3).unwrap_or(word);
    let singular = singular.replace("arie", "ary");
    let begins = |name: &str| name.to_lowercase().starts_with(&singular);
    let weekdays: Vec<_> = Weekday::ALL.into_iter().filter(|it| begins(it.name())).collect();
    let month = Month::ALL.into_iter().find(|it| word.len() >= 3 && begins(it.name()));
    match (&weekdays[..], month) {
        (&[one, other], _) => Err(Refusal::AmbiguousWeekday(word.to_owned(), one, other)),
        (&[weekday], _) if word.ends_with("days") => Ok(Term::Many(Class::Named(weekday))),
        (&[weekday], _) => Ok(Term::One(Class::Named(weekday))),
        (_, Some(month)) => Ok(Term::Month(month)),
        (_, None) => Err(Refusal::Unknown(vec![word.to_owned()], None)),
    }
}

/// A known word that is one slip of the finger away, or two for a long word that bears on the dates.
pub fn nearest_word(word: &str) -> Option<String> {
    let slips = if word.chars().count() < 7 { 1 } else { 2 };
    let names = Weekday::ALL.map(Weekday::name).into_iter().chain(Month::ALL.map(Month::name));
    let names = names.filter(|_| word.len() > 3);
    let numbers = numbers().flat_map(|(_, names)| names);
    // A short word with another letter is another word: "dam" is no slip for "day".
    let is_likely = |known: &&str| {
        known.len() > 5 || word.len() > 2 && word.chars().all(|letter| known.contains(letter))
    };
    let others = wording::words().chain(numbers).filter(is_likely);
    let distance = |known: &String| strsim::osa_distance(word, known);
    let known = names.chain(others).map(str::to_lowercase);
    let alike = known.filter(|it| it.chars().next() == word.chars().next());
    // Of two as near, the likelier has the same letters, or is a name, or is no longer than the word.
    let has_same_letters =
        |known: &str| known.len() == word.len() && word.chars().all(|it| known.contains(it));
    let is_name = |known: &str| weekday_or_month(known).is_ok();
    let nearest = alike.min_by_key(|it| {
        (distance(it), !has_same_letters(it), !is_name(it), it.len() > word.len())
    });
    // "Percent" is two slips from "parent", which would be read, and then make no difference.
    let bears = |known: &String| {
        wording::longest(slice::from_ref(known))
            .is_none_or(|(terms, _)| terms.iter().any(|&it| it != Term::Someone))
    };
    nearest.filter(|known| (1..=if bears(known) { slips } else { 1 }).contains(&distance(known)))
}
