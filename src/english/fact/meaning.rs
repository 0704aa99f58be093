//! What each word that points at a fact means: the date itself, or its yearly return.

use super::pointers::{is_preposition, with_pointer};
use super::{Fact, Verb};
use crate::english::grammar;
use crate::english::grammar::tree::{Dates, Question, Side, Span};
use crate::english::phrases::Term::{
    self, Age, Birthday, Born, Comma, From, HowOld, Named, Next, On, One, SameCalendar, SameDay,
    ThatYear, Times, To, Today, Told,
};
use crate::english::phrases::{Class, Cue, Inside, Name, Phrases, whole_date};
use crate::english::{Note, Refusal, Result};
use crate::gregorian::{Date, Day, Month, Unit};

impl Fact {
    /// The question of the `typed` phrases, with a date in place of each pointing word.
    pub(super) fn put_in(&self, typed: &Phrases, today: Date) -> Result<Phrases> {
        let is_a_year = self.year.is_some() && self.yearly.is_none();
        let mut terms = with_pointer(self.statement.question.clone(), is_a_year)?;
        // "My birthday" may be 9 March 1991 or any 9 March. Reading it as the latter shows what
        // sort of question it is, and that decides.
        let trial = self.replaced(&terms, true, &mut Vec::new())?;
        let tree = grammar::question(&Phrases { terms: trial, ..typed.clone() });
        let dates = tree.as_ref().and_then(Question::parts).filter(|it| it.moves.is_empty());
        let dates = dates.as_ref();

        let is_birthday = terms.contains(&Birthday) || self.statement.verb == Verb::Birthday;
        let says_next_time = terms.windows(2).any(|it| matches!(it, [Next(_), Times]));
        let looks_ahead = dates.is_some_and(|it| !it.says_any(&[Cue::Past, Cue::Weekday]));
        let is_again =
            (typed.says(Cue::Again) || says_next_time) && looks_ahead && self.date.is_some();
        // With no weekday of its own, "when is it again" asks for that of the fact.
        if is_again && !is_birthday && !dates.is_some_and(Dates::names_weekdays) {
            terms.push(SameDay);
        }
        let returns = is_again || self.means_return(&terms, tree.as_ref(), dates);
        let mut notes = typed.notes.clone();
        let mut replaced = self.replaced(&terms, returns, &mut notes)?;

        let asks_age = terms.iter().any(|it| matches!(it, Age(_) | HowOld));
        // What comes "again" comes after the told date, even if that is still ahead.
        let first = self.birth.or(self.date.filter(|_| is_again && !self.is_past));
        let is_yes_or_no = matches!(tree, Some(Question::Whether(_)));
        match (first.filter(|_| !asks_age), dates) {
            (Some(birth), _) if returns => {
                let is_leap_day = (birth.month(), birth.day()) == (Month::February, Day(29));
                notes.extend(is_leap_day.then_some(Note::LeapDaysOnly));
                // "Has my birthday passed" is about this year's, and not about any so far.
                let is_of_one = |it: &Dates| {
                    is_yes_or_no
                        && !it.names_weekdays()
                        && !it.spans.is_empty()
                        && !it.says(Cue::Ever)
                };
                if let Some(dates) =
                    dates.filter(|it| (is_again || self.has_returns()) && !is_of_one(it))
                {
                    replaced.extend(lifetime(birth, dates, today));
                }
            }
            (Some(_), Some(dates)) if is_birthday && self.is_past && !dates.says(Cue::Past) => {
                notes.push(Note::DateItself);
            }
            _ => {}
        }
        // "Which years have the calendar of my birth year" begins with that year, and not today.
        let asks_all = |it: &&Dates| {
            it.is_plural && it.spans.is_empty() && it.picks.is_empty() && it.cues.is_empty()
        };
        if let (Some(year), Some(_)) = (self.year, dates.filter(asks_all))
            && terms.contains(&SameCalendar)
        {
            replaced.extend([Comma, Term::After, Term::Year(year)]);
        }
        let birth = self.birth.filter(|_| returns);
        Ok(Phrases { terms: replaced, texts: Vec::new(), notes, birth, ..typed.clone() })
    }

    /// "Our wedding is on 19 June 2029" tells of a day to come, and not of its anniversaries.
    fn has_returns(&self) -> bool {
        self.is_past || self.statement.verb == Verb::Born
    }

    /// Whether the question is about the yearly return of the date, and not the date itself.
    fn means_return(&self, terms: &[Term], tree: Option<&Question>, dates: Option<&Dates>) -> bool {
        let asks_birthday = terms.contains(&Birthday);
        let told_birthday = self.statement.verb == Verb::Birthday;
        match (tree, dates) {
            _ if self.date.is_none() => asks_birthday,
            _ if terms.contains(&SameDay) => true,
            (_, Some(dates)) if asks_birthday => !dates.says(Cue::Past) || is_choice(dates, true),
            _ if asks_birthday => true,
            (Some(Question::Distance(it)), _) => told_birthday && self.is_past && it.from.is_none(),
            (_, Some(dates)) if self.has_returns() && !terms.windows(2).any(counts_from_it) => {
                is_choice(dates, told_birthday && matches!(tree, Some(Question::Dates(_))))
                    || told_birthday && dates.says(Cue::Future)
            }
            _ => false,
        }
    }

    /// The terms with each pointing word replaced: with `returns`, by the day and month alone.
    fn replaced(&self, terms: &[Term], returns: bool, notes: &mut Vec<Note>) -> Result<Vec<Term>> {
        let year = || self.year.map(|it| vec![Term::Year(it)]).ok_or(Refusal::NoBirth);
        let birth = || self.birth.map(whole_date).ok_or(Refusal::NoAge);
        let weekday = || self.birth.or(self.date).map(Date::weekday).ok_or(Refusal::NoBirth);
        // Beside one of these words, "born" points at the fact only in "since I was born".
        let has_other = terms.iter().any(|it| matches!(it, Birthday | Age(_) | HowOld));
        let mut replaced =
            if terms.contains(&HowOld) { [birth()?, vec![Comma]].concat() } else { Vec::new() };
        for (at, &term) in terms.iter().enumerate() {
            let is_an_end = at > 0 && counts_from_it(&terms[at - 1..=at]);
            let yearly = self.yearly.filter(|_| returns && !(is_an_end && has_other));
            replaced.extend(match (term, yearly, self.date) {
                (Age(age), ..) => self.birthday(age, notes).ok_or(Refusal::NoAge)?,
                (SameDay, ..) => vec![On, One(Class::Named(weekday()?))],
                (ThatYear, ..) => year()?,
                (Born, ..) if has_other && !is_an_end => continue,
                (Born | Told, ..) if terms.contains(&SameCalendar) => year()?,
                // A birthday alone does not tell when the birth was.
                (Born, _, None) if self.year.is_none() && self.statement.verb == Verb::Birthday => {
                    return Err(Refusal::NoAge);
                }
                // Without the plural, "how many birthdays until" a date would begin a span.
                (Birthday, Some((month, day)), _)
                    if terms[..at].ends_with(&[Term::Cue(Cue::Count)]) =>
                {
                    vec![Named(Name::Fixed(month, day)), Term::Plural]
                }
                (Born | Told | Birthday, Some((month, day)), _) => {
                    vec![Named(Name::Fixed(month, day))]
                }
                (Birthday, _, None) if self.year.is_some() => continue,
                (Born, ..) if matches!(self.statement.verb, Verb::Turned(_)) => birth()?,
                (Born | Told | Birthday, _, Some(date))
                    if self.is_plain
                        || is_an_end
                        || terms[..at].ends_with(&[Term::In(Inside::During)]) =>
                {
                    whole_date(date)
                }
                (Born | Told | Birthday, ..) => self.as_told(),
                _ => vec![term],
            });
        }
        Ok(replaced)
    }

    /// The fact's own terms. Its number is marked as a day, lest it pass for a year beside another.
    fn as_told(&self) -> Vec<Term> {
        let day = |term: Term| {
            term.day().filter(|&day| {
                self.yearly.is_some_and(|it| it.1 == day) && matches!(term, Term::Number(..))
            })
        };
        self.statement.date.iter().map(|&term| day(term).map_or(term, Term::Day)).collect()
    }

    /// The date on which someone turns `age`.
    fn birthday(&self, age: i32, notes: &mut Vec<Note>) -> Option<Vec<Term>> {
        let (birth, date) = (self.birth?, Unit::Year.later(self.birth?, age)?);
        notes.extend((!self.statement.verb.dates_the_birth()).then_some(Note::AssumedBirth(birth)));
        notes.extend((date.day() != birth.day()).then_some(Note::LeapBirthday));
        Some(vec![Named(Name::Fixed(date.month(), date.day())), Term::Year(date.year())])
    }
}

/// Whether two terms are "since then" or their like, which can only mean the date itself.
fn counts_from_it(terms: &[Term]) -> bool {
    matches!(terms, [word, Born | Told] if is_preposition(*word))
}

/// Whether a question chooses among the years, which the one told date cannot answer.
fn is_choice(dates: &Dates, is_birthday: bool) -> bool {
    let asks_which =
        dates.mentions(Unit::Year) || dates.says_any(&[Cue::When, Cue::Ever, Cue::Perfect]);
    let is_many = !dates.is_timeless() || dates.is_several() || dates.says(Cue::Count);
    let has_weekday = dates.names_weekdays() || dates.is_counted();
    is_many || has_weekday && (is_birthday || asks_which)
}

/// The span of the returns, unless years are named: they begin after the birth, and past ones end
/// today.
fn lifetime(birth: Date, dates: &Dates, today: Date) -> Vec<Term> {
    let is_open = dates.times.is_empty() && dates.spans.iter().all(|it| matches!(it, Span::SoFar));
    let looks_back =
        !dates.spans.is_empty() || dates.says_any(&[Cue::Count, Cue::Past, Cue::Perfect]);
    let first = birth.checked_add(1).map(whole_date).unwrap_or_default();
    let is_until = matches!(dates.spans[..], [Span::Open(Side::Until | Side::Before, _)])
        && dates.times.is_empty();
    let end: &[Term] = match (is_open, birth < today) {
        _ if is_until && dates.says_any(&[Cue::Past, Cue::Perfect]) => &[],
        (true, true) if looks_back && dates.picks.is_empty() => &[To, Today(0)],
        (true, false) if !looks_back => &[],
        _ => return Vec::new(),
    };
    [&[Comma, From], &first[..], end].concat()
}
