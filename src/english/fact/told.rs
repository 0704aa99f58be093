//! Telling the fact from the question.

use crate::english::grammar::{all_of, point};
use crate::english::phrases::Term::{
    self, A, Age, And, Birthday, Born, Comma, Dash, Has, HowOld, In, Is, Last, Many, Month, My,
    Next, Number, Of, On, One, Or, Ordinal, Past, Previous, SameDay, Someone, That, To, Today,
    Turn, Units, What, Year,
};
use crate::english::phrases::{Class, Cue, Inside};

pub struct Told {
    pub verb: Verb,
    /// The terms of the date, with any weekday.
    pub date: Vec<Term>,
    /// The other terms. [`Term::Told`] stands where the fact did, unless that was a clause before
    /// them.
    pub question: Vec<Term>,
}

/// What is said of the date. Of two dates, that with the earlier verb in this list is the fact.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verb {
    /// Also "married".
    Born,
    Turned(i32),
    Birthday,
    Nothing,
}

/// The terms, with "40th birthday", "my 40th" and "turn 40" each as one [`Age`].
pub fn with_ages(terms: &[Term]) -> Vec<Term> {
    let asks_when = terms
        .iter()
        .any(|it| matches!(it, What | Term::Cue(Cue::When | Cue::Weekday | Cue::Count)));
    let (mut found, mut rest) = (Vec::new(), terms);
    while let [first, after_first @ ..] = rest {
        let is_other_number = matches!(
            found.last(),
            Some(
                Month(_)
                    | One(Class::Named(_))
                    | Next(_)
                    | Last(_)
                    | Previous(_)
                    | Past
                    | Ordinal(1, _)
            )
        );
        let (age, after) = match rest {
            [age @ Ordinal(..), Birthday, after @ ..]
                if !matches!(found.last(), Some(Month(_) | One(Class::Named(_)))) =>
            {
                (age, after)
            }
            [age @ Number(..), Birthday, after @ ..] if !is_other_number => (age, after),
            [My, age @ Ordinal(years, _), after @ ..]
                if *years > 31 && !matches!(after, [Birthday | One(_), ..])
                    || matches!(skip_verbs(after), [] | [Born, ..]) =>
            {
                (age, after)
            }
            [Turn, Is, age @ (Number(..) | Year(_)), after @ ..] if asks_when => (age, after),
            [Someone, age @ Number(..), after @ ..] if asks_when && terms.contains(&Born) => {
                (age, after)
            }
            [Turn, age @ (Number(..) | Year(_)), after @ ..] => (age, after),
            _ => (&Comma, rest),
        };
        let age = if let Ordinal(age, _) = age { Some((*age).into()) } else { age.amount() };
        (found, rest) = match age
            .filter(|&it| it < 1000 && !matches!(after, [Month(_) | Many(_) | Units(_), ..]))
        {
            Some(age) => {
                ([found, vec![Age(age)]].concat(), after.strip_prefix(&[Birthday]).unwrap_or(after))
            }
            None => ([found, vec![*first]].concat(), after_first),
        };
    }
    found
}

/// `question = [fact] ask | ask fact`
pub fn find(terms: &[Term], says_again: bool) -> Option<Told> {
    let is_personal = |it: &Term| matches!(it, Born | Birthday | Age(_) | SameDay);
    let within = || {
        let told = (0..terms.len()).filter_map(|at| date_at(terms, at));
        told.min_by_key(|it| (it.verb, it.date.iter().find_map(|it| it.year())))
    };
    let is_pointed_at = says_again || terms.iter().any(is_personal);
    (1..terms.len())
        .find_map(|at| clause(&terms[..at], &terms[at..]))
        .or_else(|| is_pointed_at.then(within)?)
}

/// A fact that is all the terms before its `question`.
fn clause(fact: &[Term], question: &[Term]) -> Option<Told> {
    opens_a_question(question).then_some(())?;
    let verb = match fact.iter().position(|it| matches!(it, Age(_))) {
        Some(at) if !fact.contains(&Born) => {
            Some(verb(&fact[at..])).filter(|&it| it != Verb::Nothing)?
        }
        Some(_) => return None,
        None => fact.iter().map(|it| verb(&[*it])).min()?,
    };
    let is_of_date = |it: &&Term| {
        matches!(it, Of | In(_) | Dash) || !it.is_verb() && !matches!(it, Age(_) | And)
    };
    let date: Vec<_> =
        fact.iter().filter(is_of_date).skip_while(|it| it.is_link()).copied().collect();
    let dates = all_of(&date)?;
    let is_one = dates.times.len() + dates.picks.len() <= 1
        && dates.spans.is_empty()
        && dates.cues.is_empty()
        && !dates.is_several()
        && dates.which.is_empty();
    let is_dated = !dates.is_timeless() || !dates.moves.is_empty();
    let asks_distance =
        matches!(question, [Term::Cue(Cue::Count), Many(Class::Any) | Units(_), ..]);
    let is_fact = match verb {
        Verb::Nothing => {
            dates.names_a_day() && (asks_distance || date.iter().any(|it| it.year().is_some()))
        }
        _ => {
            dates.names_a_day()
                || is_dated && (verb != Verb::Birthday || date.iter().all(|it| it.year().is_none()))
        }
    };
    (is_one && is_fact).then(|| Told { verb, date, question: question.to_vec() })
}

fn opens_a_question(terms: &[Term]) -> bool {
    use Cue::{Count, Future, It, Perfect, There, Weekday, When};
    match terms {
        [That, Term::Cue(When), ..] | [Term::Cue(When | Count | Weekday) | HowOld | What, ..] => {
            true
        }
        [Is | Has | Term::Cue(Cue::Past | Future | Perfect), subject, ..] => {
            matches!(subject, My | Someone | That | Born | Turn | Today(_) | Term::Cue(It | There))
        }
        _ => false,
    }
}

/// A fact inside the question or after it, whose date begins `at` that term.
fn date_at(terms: &[Term], at: usize) -> Option<Told> {
    let (before, from) = terms.split_at(at);
    let lead =
        before.iter().rposition(|it| !it.is_verb() || matches!(it, Born | Birthday)).unwrap_or(0);
    let verb = verb(&terms[lead..]);
    // In "my birthday on a Saturday, 14 July 1987" the weekday is asked about.
    let is_told =
        verb <= Verb::Turned(i32::MAX) && !before[..lead].ends_with(&[Term::Cue(Cue::Past)]);
    let day = match from {
        [One(Class::Named(_)), day @ ..] if is_told || !before.ends_with(&[A]) => skip_verbs(day),
        _ => from,
    };
    let (date, mut after) = point(day)?;
    let date = date.into_dates();
    let is_whole =
        date.names_a_day() && day[..day.len() - after.len()].iter().any(|it| it.year().is_some());
    let is_year_or_more = verb <= Verb::Turned(i32::MAX) && !date.is_timeless();
    if !is_whole && !is_year_or_more || matches!(after, [To | Dash | And | Or, Year(_), ..]) {
        return None;
    }
    let is_stated =
        is_told || after.first() == Some(&Term::Cue(Cue::Past)) && before.contains(&Comma);
    if is_stated
        && matches!(skip_verbs(after), [One(Class::Named(_))])
        && !matches!(after, [Comma, On, ..])
    {
        after = &[];
    }
    let date = from[..from.len() - after.len()]
        .iter()
        .filter(|it| matches!(it, Of | In(_) | Dash) || !it.is_verb());
    let before = if verb == Verb::Nothing { before } else { &before[..lead] };
    Some(Told {
        verb,
        date: date.copied().collect(),
        question: [before, &[Term::Told], after].concat(),
    })
}

/// "Turned 30 on" a date tells of that date, but "the 30th birthday of" it asks for another.
fn verb(terms: &[Term]) -> Verb {
    match terms {
        [Born, ..] => Verb::Born,
        [Birthday, ..] => Verb::Birthday,
        [
            Age(age),
            On | Is | In(Inside::Plain) | Term::Cue(_) | Today(_) | Last(_) | Next(_),
            ..,
        ] => Verb::Turned(*age),
        _ => Verb::Nothing,
    }
}

fn skip_verbs(terms: &[Term]) -> &[Term] {
    &terms[terms.iter().take_while(|it| it.is_verb() && **it != Born).count()..]
}
