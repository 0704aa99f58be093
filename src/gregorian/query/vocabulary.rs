//! The words that a query may hold.

use super::Refusal;
use crate::gregorian::{Day, Month, Weekday};

#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Day(Day),
    Weekday(Weekday),
    Month(Month),
    Today,
    Filler,
}

const FILLERS: [&str; 6] = ["the", "in", "of", "on", "day", "year"];

/// Cardinal and ordinal; the other days are compounds of these.
const NUMBERS: [(u8, &str, &str); 21] = [
    (1, "one", "first"),
    (2, "two", "second"),
    (3, "three", "third"),
    (4, "four", "fourth"),
    (5, "five", "fifth"),
    (6, "six", "sixth"),
    (7, "seven", "seventh"),
    (8, "eight", "eighth"),
    (9, "nine", "ninth"),
    (10, "ten", "tenth"),
    (11, "eleven", "eleventh"),
    (12, "twelve", "twelfth"),
    (13, "thirteen", "thirteenth"),
    (14, "fourteen", "fourteenth"),
    (15, "fifteen", "fifteenth"),
    (16, "sixteen", "sixteenth"),
    (17, "seventeen", "seventeenth"),
    (18, "eighteen", "eighteenth"),
    (19, "nineteen", "nineteenth"),
    (20, "twenty", "twentieth"),
    (30, "thirty", "thirtieth"),
];

/// Takes whole words, their plurals, any unambiguous start of a weekday, and three letters or more
/// of a month.
pub(super) fn look_up(word: &str) -> Result<Meaning, Refusal> {
    let singular = word.strip_suffix('s').filter(|stem| stem.len() >= 3).unwrap_or(word);
    let matches = |(known, meaning): &(String, Meaning)| match meaning {
        Meaning::Weekday(_) => known.starts_with(singular),
        Meaning::Month(_) => word.len() >= 3 && known.starts_with(word),
        _ => known == singular,
    };
    match words().filter(matches).collect::<Vec<_>>()[..] {
        [(_, Meaning::Weekday(one)), (_, Meaning::Weekday(other))] => {
            Err(Refusal::AmbiguousWeekday(word.to_owned(), one, other))
        }
        [(_, meaning), ..] => Ok(meaning),
        [] => Err(Refusal::UnknownWord(word.to_owned(), nearest(word))),
    }
}

/// The value of two words such as "twenty first".
pub(super) fn compound_number(tens: &str, units: &str) -> Option<u8> {
    let &(tens, ..) = NUMBERS.iter().find(|&&(n, cardinal, _)| n >= 20 && cardinal == tens)?;
    let &(units, ..) =
        NUMBERS[..9].iter().find(|&&(_, one, first)| [one, first].contains(&units))?;
    Some(tens + units)
}

fn words() -> impl Iterator<Item = (String, Meaning)> {
    let weekdays = Weekday::ALL.map(|weekday| (weekday.name(), Meaning::Weekday(weekday)));
    let months = Month::ALL.map(|month| (month.name(), Meaning::Month(month)));
    let days = NUMBERS.into_iter().flat_map(|(number, cardinal, ordinal)| {
        [cardinal, ordinal].map(|word| (word, Meaning::Day(Day(number))))
    });
    weekdays
        .into_iter()
        .chain(months)
        .chain([("today", Meaning::Today)])
        .chain(days)
        .chain(FILLERS.map(|word| (word, Meaning::Filler)))
        .map(|(word, meaning)| (word.to_lowercase(), meaning))
}

fn nearest(word: &str) -> String {
    let likeness = |known: &str| strsim::jaro_winkler(word, known);
    let known = words().map(|(known, _)| known);
    known.min_by(|a, b| likeness(b).total_cmp(&likeness(a))).unwrap_or_default()
}
