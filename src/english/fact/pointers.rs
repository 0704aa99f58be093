//! The words that point at a fact, and what each of them means.

use super::{Fact, Verb};
use crate::english::grammar::tree::{Dates, Question, Span};
use crate::english::grammar::{self, all_of};
use crate::english::note::Note;
use crate::english::phrases::Term::{
    self, After, Age, And, Before, Between, Birthday, Born, Comma, From, HowOld, In, Is, Many, My,
    Named, Nearest, Next, On, One, SameCalendar, SameDay, Since, Someone, That, ThatYear, Times,
    To, Today, Told, Turn, Units, What,
};
use crate::english::phrases::{Class, Cue, Inside, Name, Unit, whole_date};
use crate::english::refusal::Refusal;
use crate::gregorian::{Date, Day, Month};

impl Fact {
    /// The question, with a date in place of each pointing word.
    pub(super) fn put_in(
        &self,
        notes: &mut Vec<Note>,
        says_again: bool,
        today: Date,
    ) -> Result<Vec<Term>, Refusal> {
        let mut terms = self.with_pointer()?;
        // The question is first read as one about the yearly return, to see whether that suits it.
        let tree = grammar::question(&self.replaced(&terms, true, &mut Vec::new())?)
            .ok_or(Refusal::OneThing)?;
        let dates = match &tree {
            Question::Dates(dates) | Question::Whether(dates) if dates.moves.is_empty() => {
                Some(dates)
            }
            _ => None,
        };
        let is_birthday = terms.contains(&Birthday) || self.told.verb == Verb::Birthday;
        let is_again = (says_again || terms.windows(2).any(|it| matches!(it, [Next(_), Times])))
            && dates.is_some_and(|it| !it.says(Cue::Past) && !it.says(Cue::Weekday));
        if is_again
            && !is_birthday
            && dates.is_some_and(|it| !it.names_weekdays())
            && self.date.is_some()
        {
            terms.push(SameDay);
        }
        let has_begun = self.date < Some(today);
        let returns = match dates {
            _ if self.date.is_none() => terms.contains(&Birthday),
            _ if is_again || terms.contains(&SameDay) => true,
            Some(dates) if terms.contains(&Birthday) => {
                !dates.says(Cue::Past) || is_choice(dates, true)
            }
            Some(dates) => {
                (has_begun || self.told.verb == Verb::Born)
                    && !terms.windows(2).any(counts_from_it)
                    && (is_choice(dates, is_birthday && matches!(tree, Question::Dates(_)))
                        || is_birthday && dates.says(Cue::Future))
            }
            None => {
                terms.contains(&Birthday)
                    || is_birthday
                        && has_begun
                        && matches!(tree, Question::Distance { from: None, .. })
            }
        };
        let mut replaced = self.replaced(&terms, returns, notes)?;
        if let Some(birth) =
            self.birth().filter(|_| !terms.iter().any(|it| matches!(it, Age(_) | HowOld)))
        {
            let is_leap_day = (birth.month(), birth.day()) == (Month::February, Day(29));
            notes.extend((returns && is_leap_day).then_some(Note::LeapDaysOnly));
            notes.extend(
                (!returns
                    && is_birthday
                    && has_begun
                    && dates.is_some_and(|it| !it.says(Cue::Past)))
                .then_some(Note::DateItself),
            );
            let is_bounded = has_begun || is_again || self.told.verb == Verb::Born;
            replaced.extend(
                dates
                    .filter(|_| returns && is_bounded)
                    .map(|it| lifetime(birth, it, today))
                    .unwrap_or_default(),
            );
        }
        Ok(replaced)
    }

    /// The question with at least one pointing word, and without the words for whose date it is.
    fn with_pointer(&self) -> Result<Vec<Term>, Refusal> {
        let mut terms = self.told.question.clone();
        terms.retain(|it| !matches!(it, My | Someone));
        if terms.contains(&HowOld)
            && !terms.iter().any(|it| it.year().is_some() || matches!(it, Term::Month(_)))
        {
            // "How old will I turn" is about the coming birthday, and "how old will I be" is not.
            let turn =
                (0..terms.len()).find(|&at| terms[at] == Turn && terms.get(at + 1) != Some(&Is));
            if let Some(at) = turn {
                terms[at] = Birthday;
            }
        }
        let place = terms.iter().position(|&it| it == Told);
        let is_apart = |it: &Term| matches!(it, Comma | And | What);
        if let Some(at) = place {
            let start = terms[..at].iter().rposition(|it| !is_apart(it)).map_or(0, |it| it + 1);
            terms.splice(
                start..at,
                terms[..start].last().filter(|_| terms[start] == And).map(|_| And),
            );
        }
        let place = terms.iter().position(|&it| it == Told);
        let has_other =
            terms.iter().any(|it| matches!(it, Born | Birthday | Age(_) | ThatYear | HowOld));
        let is_counted_from = terms.windows(2).any(|it| it[1] == Told && counts_from_it(it));
        if is_counted_from {
            return Ok(terms);
        }
        terms.retain(|&it| it != Told);
        let is_pronoun = |it: &[Term]| {
            it[1] == Term::Cue(Cue::It)
                || it[1] == That && (matches!(it[0], Is | Term::Cue(_)) || is_preposition(it[0]))
        };
        match (terms.windows(2).position(is_pronoun), &terms[..]) {
            _ if has_other => {}
            (_, [.., last]) if is_preposition(*last) && !terms.contains(&Term::Later) => {
                terms.push(Told);
            }
            (Some(at), _) => {
                let is_that_day =
                    matches!(terms[at + 1..], [That, One(Class::Any) | Term::Cue(Cue::Date), ..]);
                terms.splice(at + 1..at + 2 + usize::from(is_that_day), [Told]);
            }
            _ if place.is_none() && all_of(&terms).is_some_and(|it| it.names_a_day()) => {
                return Err(Refusal::OneThing);
            }
            (_, [Term::Cue(Cue::Count), Many(Class::Any) | Units(_) | What, ..]) => {
                terms.extend([In(Inside::During), Told]);
            }
            _ => terms.insert(place.unwrap_or(0), Told),
        }
        Ok(terms)
    }

    /// With `returns`, a word for the date itself stands for its yearly return.
    fn replaced(
        &self,
        terms: &[Term],
        returns: bool,
        notes: &mut Vec<Note>,
    ) -> Result<Vec<Term>, Refusal> {
        let year = || self.year.map(|it| vec![Term::Year(it)]).ok_or(Refusal::NoBirth);
        let birth = || self.birth().map(whole_date).ok_or(Refusal::NoAge);
        let is_named = terms.iter().any(|it| matches!(it, Birthday | Age(_) | HowOld));
        let mut replaced =
            if terms.contains(&HowOld) { [birth()?, vec![Comma]].concat() } else { Vec::new() };
        for (at, &term) in terms.iter().enumerate() {
            let is_an_end = at > 0 && counts_from_it(&terms[at - 1..=at]);
            replaced.extend(match (term, self.date) {
                (Age(age), _) => self.birthday(age, notes).ok_or(Refusal::NoAge)?,
                (SameDay, _) => {
                    vec![On, One(Class::Named(self.birth().ok_or(Refusal::NoBirth)?.weekday()))]
                }
                (ThatYear, _) => year()?,
                (Born, _) if is_named && !is_an_end => continue,
                (Born | Told, _) if terms.contains(&SameCalendar) => year()?,
                (Born | Told | Birthday, _)
                    if returns
                        && (term == Birthday || !is_an_end || !is_named)
                        && let Some((month, day)) = self.yearly =>
                {
                    vec![Named(Name::Fixed(month, day))]
                }
                (Birthday, None) if self.year.is_some() => Vec::new(),
                (Born, _) if matches!(self.told.verb, Verb::Turned(_)) => birth()?,
                (Born | Told | Birthday, Some(date)) if self.is_plain || is_an_end => {
                    whole_date(date)
                }
                (Born | Told | Birthday, _) => self.told.date.clone(),
                _ => vec![term],
            });
        }
        Ok(replaced)
    }

    /// The date on which someone turns `age`.
    fn birthday(&self, age: i32, notes: &mut Vec<Note>) -> Option<Vec<Term>> {
        let birth = self.birth()?;
        let date = Unit::Year.later(birth, age)?;
        notes.extend((self.told.verb >= Verb::Birthday).then_some(Note::AssumedBirth(birth)));
        notes.extend((date.day() != birth.day()).then_some(Note::LeapBirthday));
        Some(vec![Named(Name::Fixed(date.month(), date.day())), Term::Year(date.year())])
    }
}

const fn is_preposition(term: Term) -> bool {
    matches!(term, Since | From | To | Between | And | After | Before | Nearest)
}

/// Whether two terms are "since then" or their like, which can only mean the date itself.
fn counts_from_it(terms: &[Term]) -> bool {
    matches!(terms, [word, Born | Told] if is_preposition(*word))
}

/// Whether a question chooses among the years, which the one told date cannot answer.
fn is_choice(dates: &Dates, is_birthday: bool) -> bool {
    let asks_which = is_birthday
        || dates.mentions(Unit::Year)
        || [Cue::When, Cue::Ever, Cue::Perfect].iter().any(|&it| dates.says(it));
    !dates.is_timeless()
        || dates.is_several()
        || dates.says(Cue::Count)
        || dates.names_weekdays() && asks_which
}

/// Unless years are named, the returns begin after the birth, and past ones end today.
fn lifetime(birth: Date, dates: &Dates, today: Date) -> Vec<Term> {
    let is_open = dates.times.is_empty() && dates.spans.iter().all(|it| matches!(it, Span::SoFar));
    let looks_back = !dates.spans.is_empty()
        || [Cue::Count, Cue::Past, Cue::Perfect].iter().any(|&it| dates.says(it));
    let from =
        [vec![Comma, From], birth.checked_add(1).map(whole_date).unwrap_or_default()].concat();
    match (is_open, birth < today) {
        (true, true) if looks_back && dates.picks.is_empty() => [from, vec![To, Today(0)]].concat(),
        (true, false) if !looks_back => from,
        _ => Vec::new(),
    }
}
