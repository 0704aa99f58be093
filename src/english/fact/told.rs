//! Telling the fact from the question.

use crate::english::grammar::{all_of, date, skip_while, taken};
use crate::english::phrases::Term::{
    self, A, Age, And, Birthday, Born, Comma, Dash, Has, HowOld, In, Is, Last, Many, Month, My,
    Next, Number, Of, On, One, Or, Ordinal, SameDay, Someone, That, To, Today, Told, Turn, Units,
    What, Year,
};
use crate::english::phrases::{Class, Cue, Inside, WAS};

/// A text, parted into the date that it tells and the question that it asks.
pub struct Statement {
    pub verb: Verb,
    /// The terms of the date, with any weekday.
    pub date: Vec<Term>,
    /// The other terms. [`Told`] marks where the date stood, unless its clause came first.
    pub question: Vec<Term>,
}

/// What is said of the date. Of two dates, that with the earlier verb in this list is the fact.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verb {
    /// "Born" or "married".
    Born,
    Turned(i32),
    Birthday,
    Nothing,
}

impl Statement {
    /// The age on the told date. "My birthday is tomorrow" does not give it.
    pub fn age(&self) -> Option<i32> {
        match self.verb {
            Verb::Turned(age) => Some(age),
            verb => (verb == Verb::Born || has_year(&self.date)).then_some(0),
        }
    }
}

impl Verb {
    /// "Turned 30 on" a date tells of that date, but "the 30th birthday of" it asks for another.
    fn opening(terms: &[Term]) -> Self {
        match *terms {
            [Born, ..] => Self::Born,
            [Birthday, ..] => Self::Birthday,
            [Age(age), word, ..] if says_when(word) => Self::Turned(age),
            _ => Self::Nothing,
        }
    }

    /// Whether it says when the birth was, which is otherwise only assumed.
    pub const fn dates_the_birth(self) -> bool {
        matches!(self, Self::Born | Self::Turned(_))
    }
}

/// The terms, with "40th birthday", "my 40th" and "turn 40" each as one [`Age`].
pub fn with_ages(terms: &[Term]) -> Vec<Term> {
    let (mut found, mut rest) = (Vec::new(), terms);
    while let [first, after @ ..] = rest {
        let (term, after) = age(rest, found.last(), terms).unwrap_or((*first, after));
        found.push(term);
        rest = after;
    }
    found
}

/// The age that `terms` begin with. The `previous` term and `all` the text tell it from a day.
fn age<'t>(terms: &'t [Term], previous: Option<&Term>, all: &[Term]) -> Option<(Term, &'t [Term])> {
    let is_day = matches!(previous, Some(Month(_) | One(Class::Named(_))));
    let is_count = previous.is_some_and(|it| it.is_pick());
    let asks_when =
        all.iter().any(|it| matches!(it, What | Term::Cue(Cue::When | Cue::Weekday | Cue::Count)));
    let ends_clause = |rest| matches!(skip_verbs(rest), [] | [Born, ..]);
    let (age, rest) = match terms {
        [Ordinal(age, _), Birthday, rest @ ..] if !is_day => ((*age).into(), rest),
        [age @ Number(..), Birthday, rest @ ..] if !is_day && !is_count => (age.amount()?, rest),
        [My, Ordinal(age, _), rest @ ..] if ends_clause(rest) => ((*age).into(), rest),
        [My, Ordinal(age @ 32.., _), rest @ ..] if !matches!(rest, [One(_), ..]) => {
            ((*age).into(), rest)
        }
        [Turn, age @ (Number(..) | Year(_)), rest @ ..] => (age.amount()?, rest),
        // "When will I be 40" and "when am I 40".
        [Turn, Is, age @ (Number(..) | Year(_)), rest @ ..] if asks_when => (age.amount()?, rest),
        [Someone, age @ Number(..), rest @ ..] if asks_when && all.contains(&Born) => {
            (age.amount()?, rest)
        }
        _ => return None,
    };
    let is_age = age < 1000 && !matches!(rest, [Month(_) | Many(_) | Units(_), ..]);
    is_age.then_some((Age(age), rest.strip_prefix(&[Birthday]).unwrap_or(rest)))
}

/// `question = [fact] ask | ask fact`
///
/// A date inside the question is a fact only if a word such as "birthday" or "again" points at it.
pub fn find(terms: &[Term], says_again: bool) -> Option<Statement> {
    let is_pointed_at =
        says_again || terms.iter().any(|it| matches!(it, Born | Birthday | Age(_) | SameDay));
    (1..terms.len()).find_map(|at| clause(&terms[..at], &terms[at..], says_again)).or_else(|| {
        let dates = (0..terms.len()).filter(|_| is_pointed_at).filter_map(|at| date_at(terms, at));
        dates.min_by_key(|fact| (fact.verb, fact.date.iter().find_map(|term| term.year())))
    })
}

/// Whether the words between these terms can only be the name of a date: "my exam on 3 May", "the
/// deadline is 3 May". In "what is my weight on 3 May" they are what is asked for.
pub fn stand_round_a_name(before: &[Term], after: &[Term]) -> bool {
    let is_named = match (before, after) {
        ([.., My], [On | Is | WAS | Comma, ..]) => !before.contains(&What),
        ([], [Is | WAS, ..]) => true,
        _ => false,
    };
    is_named && date(skip_verbs(after)).is_some_and(|(it, _)| it.names_a_day())
}

/// A fact that is all the terms before its `question`.
fn clause(fact: &[Term], question: &[Term], says_again: bool) -> Option<Statement> {
    opens_a_question(question).then_some(())?;
    let verb = match fact.iter().position(|it| matches!(it, Age(_))) {
        Some(_) if fact.contains(&Born) => return None,
        Some(at) => Some(Verb::opening(&fact[at..])).filter(|it| it.dates_the_birth())?,
        None => fact.chunks(1).map(Verb::opening).min()?,
    };
    // "Married since" tells the date of the wedding.
    let date = without_verbs(fact).filter(|it| !matches!(it, Age(_) | And));
    let mut date: Vec<_> = date
        .skip_while(|&it| {
            it.is_link()
                || it == Term::Since && fact.windows(2).any(|two| two == [Born, Term::Since])
        })
        .collect();
    // The "in" of "Halloween is in how many days" leads over to the question.
    date.pop_if(|it| matches!(it, In(_)));
    let dates = all_of(&date)?;
    let asks_nothing = dates.cues.is_empty() && dates.which.is_empty();
    let is_one = dates.times.len() + dates.picks.len() <= 1 && dates.spans.is_empty();
    let is_dated = !dates.is_timeless() || !dates.moves.is_empty();
    let asks_distance =
        matches!(question, [Term::Cue(Cue::Count), Many(Class::Any) | Units(_), ..]);
    // "Halloween was on a Saturday this year, when is the next time".
    let is_told = !dates.times.is_empty()
        && (says_again || question.windows(2).any(|it| matches!(it, [Next(_), Term::Times])));
    let is_fact = match verb {
        Verb::Born | Verb::Turned(_) => dates.names_a_day() || is_dated,
        // In "my birthday in 2030", the year belongs to the question.
        Verb::Birthday => dates.names_a_day() || is_dated && !has_year(&date),
        Verb::Nothing => dates.names_a_day() && (asks_distance || has_year(&date) || is_told),
    };
    (is_fact && is_one && asks_nothing && !dates.is_several()).then(|| Statement {
        verb,
        date,
        question: question.to_vec(),
    })
}

fn opens_a_question(terms: &[Term]) -> bool {
    use Cue::{Count, Future, It, Perfect, There, Weekday, When};
    match terms {
        [Is | Has | WAS | Term::Cue(Future | Perfect), subject, ..] => {
            matches!(subject, My | Someone | That | Born | Turn | Today(_) | Term::Cue(It | There))
        }
        [That, word, ..] => *word == Term::Cue(When),
        _ => matches!(terms, [Term::Cue(When | Count | Weekday) | HowOld | What, ..]),
    }
}

/// A fact inside the question or after it, whose date begins `at` that term.
fn date_at(terms: &[Term], at: usize) -> Option<Statement> {
    let (before, from) = terms.split_at(at);
    let lead =
        before.iter().rposition(|it| !it.is_verb() || matches!(it, Born | Birthday)).unwrap_or(0);
    let verb = Verb::opening(&terms[lead..]);
    // A weekday is told in "born on a Saturday", but asked about in "was I born on a Saturday" and
    // in "my birthday on a Saturday".
    let is_told = verb.dates_the_birth() && !before[..lead].ends_with(&[WAS]);
    let day = match from {
        [One(Class::Named(_)), day @ ..] if is_told || !before.ends_with(&[A]) => skip_verbs(day),
        _ => from,
    };
    let (date, after) = date(day)?;
    let is_whole = date.names_a_day() && has_year(taken(day, after));
    let is_fact = is_whole || verb.dates_the_birth() && !date.is_timeless();
    if !is_fact || matches!(after, [To | Dash | And | Or, Year(_), ..]) {
        return None;
    }
    // The weekday may also close the fact: "born 9 March 1991, a Saturday".
    let is_stated = is_told || after.starts_with(&[WAS]) && before.contains(&Comma);
    let is_weekday = matches!(skip_verbs(after), [One(Class::Named(_))]);
    let after =
        if is_stated && is_weekday && !after.starts_with(&[Comma, On]) { &[] } else { after };
    let before = if verb == Verb::Nothing { before } else { &before[..lead] };
    let date = without_verbs(taken(from, after)).collect();
    Some(Statement { verb, date, question: [before, &[Told], after].concat() })
}

/// The terms without their verbs, but with the links that hold a date together.
fn without_verbs(terms: &[Term]) -> impl Iterator<Item = Term> {
    terms.iter().copied().filter(|it| matches!(it, Of | In(_) | Dash) || !it.is_verb())
}

/// "Born" is not skipped, as it begins a fact.
fn skip_verbs(terms: &[Term]) -> &[Term] {
    skip_while(terms, |it| it.is_verb() && it != Born)
}

const fn says_when(word: Term) -> bool {
    matches!(word, On | Is | In(Inside::Plain) | Term::Cue(_) | Today(_) | Last(_) | Next(_))
}

fn has_year(terms: &[Term]) -> bool {
    terms.iter().any(|it| matches!(it, Year(_)))
}
