//! Whose date a text speaks of, and of which event.
//!
//! The terms treat all people and events alike. So it takes the words to find that "my son was born
//! in 2015, how old am I" asks about someone else.

use super::{Phrases, Term};

/// The words for `Someone` that name no other person.
const PRONOUNS: &str =
    "i im ill ive id he hes she they them someone we weve payday paid salary rent due meeting";

/// Each holds words that can name one and the same person.
const SYNONYMS: [&str; 8] = [
    "mum mom mother parent",
    "dad father parent",
    "grandma grandmother",
    "grandpa grandfather",
    "son kid baby",
    "daughter kid baby",
    "sister twin",
    "brother twin",
];

fn may_be_one(one: &str, other: &str) -> bool {
    let has_both =
        |words: &str| [one, other].iter().all(|&it| words.split(' ').any(|word| word == it));
    one == other || SYNONYMS.into_iter().any(has_both)
}

impl Phrases {
    /// Whether it tells of one person or event, and asks about another.
    pub fn mixes_topics(&self) -> bool {
        let words: Vec<_> = self.texts.iter().flat_map(|text| text.split(' ')).collect();
        let says = |any: &str| any.split(' ').any(|word| words.contains(&word));
        if says("married wedding") {
            let asks_age = self.terms.iter().any(|it| matches!(it, Term::HowOld | Term::Turn))
                && !says("anniversary")
                || says("birthday bday");
            let years = self.terms.iter().filter(|it| it.year().is_some()).count();
            return years < 2 && says("born birth dob")
                || asks_age && !says("born birth dob") && (years < 2 || !says("birthday bday"));
        }
        !self.people().array_windows().all(|&[one, other]| may_be_one(one, other))
    }

    /// The people whose birth, birthday or age is spoken of, with "" for oneself.
    fn people(&self) -> Vec<&str> {
        let is_other = |at: usize| {
            self.terms.get(at) == Some(&Term::Someone)
                && !self.texts[at].split(' ').any(|word| PRONOUNS.split(' ').any(|it| it == word))
        };
        let person = |at: usize| {
            let (text, before) = (self.texts[at].as_str(), &self.terms[..at]);
            let is_mine = match self.terms[at..] {
                // "My twin sister" and "my twin and I" are one mention each.
                _ if at > 0 && is_other(at - 1)
                    || before.ends_with(&[Term::Someone, Term::And]) =>
                {
                    false
                }
                // "A leap day baby" describes someone who is named already.
                _ if matches!(before, [.., Term::Named(_)]) && text == "baby" => false,
                _ if is_other(at) => return Some(text.trim_end_matches('s')),
                // A text that opens with "born" speaks of oneself.
                [Term::Born, ..] if at == 0 => true,
                [Term::My, ..] => text == "my" && !is_other(at + 1),
                [Term::Someone, Term::Born | Term::Turn, ..] | [Term::Turn | Term::Born, ..] => {
                    text.split(' ').any(|it| it == "i")
                }
                _ => text == "i" && matches!(before, [.., Term::HowOld, _]),
            };
            is_mine.then_some("")
        };
        (0..self.terms.len()).filter_map(person).collect()
    }
}
