//! The words that a query may hold.

use super::{Pick, Refusal};
use crate::gregorian::{Day, Month, Weekday};

#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Day(Day),
    Weekday(Weekday),
    Month(Month),
    Pick(Pick),
    DaysFromToday(i8),
    /// A word that means something only in this company.
    OnlyWith(&'static str),
    Filler,
}

const OTHERS: [(&str, Meaning); 16] = [
    ("day", Meaning::OnlyWith("\"what\" or \"which\"")),
    ("weekday", Meaning::OnlyWith("\"what\" or \"which\"")),
    ("year", Meaning::OnlyWith("\"what\", \"which\" or a year")),
    ("every", Meaning::OnlyWith("\"month\"")),
    ("birthday", Meaning::OnlyWith("nothing yet; name its day and month")),
    ("we", Meaning::OnlyWith("nothing yet; for Wednesday, write wed")),
    ("today", Meaning::DaysFromToday(0)),
    ("tomorrow", Meaning::DaysFromToday(1)),
    ("yesterday", Meaning::DaysFromToday(-1)),
    ("next", Meaning::Pick(Pick::Next)),
    ("previous", Meaning::Pick(Pick::Previous)),
    ("prev", Meaning::Pick(Pick::Previous)),
    ("last", Meaning::Pick(Pick::Last)),
    ("and", Meaning::OnlyWith("\"between\" and two years; ask one thing at a time")),
    ("this", Meaning::OnlyWith("\"year\" or \"month\"")),
    ("at", Meaning::OnlyWith("a time such as 17:35")),
];

/// Between the two years of a range.
pub(super) const LINKS: [&str; 4] = ["to", "until", "till", "through"];
const RANGE_WORDS: [&str; 5] = ["from", "between", "since", "after", "before"];

/// The rest of a question's words, none of which could change its answer.
const FILLERS: [&str; 34] = [
    "the", "in", "of", "on", "a", "an", "each", "all", "when", "what", "which", "how", "many",
    "often", "is", "are", "was", "were", "will", "be", "do", "does", "did", "fall", "has", "have",
    "had", "with", "there", "it", "my", "i", "born", "time",
];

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
/// of a month. A refusal comes with the best guess.
pub(super) fn look_up(word: &str) -> Result<Meaning, (Refusal, Meaning)> {
    match meanings(word)[..] {
        [Meaning::Weekday(_), other @ Meaning::OnlyWith(_)] => Ok(other),
        [guess @ Meaning::Weekday(one), Meaning::Weekday(other)] => {
            Err((Refusal::AmbiguousWeekday(word.to_owned(), one, other), guess))
        }
        [meaning, ..] => Ok(meaning),
        [] => Err(match near(word) {
            Some((known, guess)) => (Refusal::Misspelled(word.to_owned(), known), guess),
            None => (Refusal::UnknownWord(word.to_owned()), Meaning::Filler),
        }),
    }
}

pub(super) fn is_known(word: &str) -> bool {
    !meanings(word).is_empty()
}

pub(super) fn weekday(word: &str) -> Option<Weekday> {
    if let [Meaning::Weekday(weekday)] = meanings(word)[..] { Some(weekday) } else { None }
}

pub(super) fn cardinal(word: &str) -> Option<Day> {
    NUMBERS.iter().find(|&&(_, cardinal, _)| cardinal == word).map(|&(number, ..)| Day(number))
}

pub(super) fn ordinal(word: &str) -> Option<Day> {
    NUMBERS.iter().find(|&&(.., ordinal)| ordinal == word).map(|&(number, ..)| Day(number))
}

fn meanings(word: &str) -> Vec<Meaning> {
    let singular = word.strip_suffix('s').filter(|stem| stem.len() >= 3).unwrap_or(word);
    let begins = |name: &str, start: &str| {
        name.get(..start.len()).is_some_and(|name| name.eq_ignore_ascii_case(start))
    };
    let matches = |&(known, meaning): &(&str, Meaning)| match meaning {
        Meaning::Weekday(_) => begins(known, singular),
        Meaning::Month(_) => word.len() >= 3 && begins(known, word),
        _ => known == singular || known == word,
    };
    words().filter(matches).map(|(_, meaning)| meaning).collect()
}

/// The value of two words such as "twenty first".
pub(super) fn compound_number(tens: &str, units: &str) -> Option<u8> {
    let &(tens, ..) = NUMBERS.iter().find(|&&(n, cardinal, _)| n >= 20 && cardinal == tens)?;
    let &(units, ..) =
        NUMBERS[..9].iter().find(|&&(_, one, first)| [one, first].contains(&units))?;
    Some(tens + units)
}

fn words() -> impl Iterator<Item = (&'static str, Meaning)> {
    let weekdays = Weekday::ALL.map(|weekday| (weekday.name(), Meaning::Weekday(weekday)));
    let months = Month::ALL.map(|month| (month.name(), Meaning::Month(month)));
    let days = NUMBERS.into_iter().flat_map(|(number, cardinal, ordinal)| {
        [cardinal, ordinal].map(|word| (word, Meaning::Day(Day(number))))
    });
    weekdays
        .into_iter()
        .chain(months)
        .chain(OTHERS)
        .chain(
            LINKS
                .into_iter()
                .chain(RANGE_WORDS)
                .map(|word| (word, Meaning::OnlyWith("whole years, as in \"from 2020 to 2030\""))),
        )
        .chain(days)
        .chain(FILLERS.map(|word| (word, Meaning::Filler)))
}

/// A known word that is one slip of the finger away, or two for a long word.
fn near(word: &str) -> Option<(String, Meaning)> {
    let slips = match word.chars().count() {
        ..4 => 0,
        4..7 => 1,
        _ => 2,
    };
    let known = words().filter(|(_, meaning)| !matches!(meaning, Meaning::Filler));
    let known = known.map(|(known, meaning)| (known.to_lowercase(), meaning));
    let distance = |(known, _): &(String, Meaning)| strsim::osa_distance(word, known);
    known.min_by_key(distance).filter(|nearest| distance(nearest) <= slips)
}
