//! The questions whose answer is no date: an age or a distance.

use super::dates::all_of;
use super::spans::date;
use super::times::is_amount;
use super::tree::{Dates, Interval, Move, Question, Time};
use super::{moves, skip, skip_verbs};
use crate::english::phrases::Term::{
    self, After, Ago, And, Before, Between, Dash, From, Has, HowOld, In, Is, Left, Many, Since,
    SoFar, To, Units, What,
};
use crate::english::phrases::{Class, Cue, Inside, WAS};
use crate::gregorian::Unit;

/// `age = "how old" point [point]`, with the birth as the first of them
pub fn age(terms: &[Term]) -> Option<Question> {
    terms.contains(&HowOld).then_some(())?;
    let (mut unit, mut dates, mut rest) = (Unit::Year, Vec::<Dates>::new(), terms);
    while !rest.is_empty() {
        let moved = moves::from_today(rest).map(|(it, after)| (it.into(), after));
        rest = match rest {
            _ if let Some((date, after)) = moved.or_else(|| date(rest)) => {
                dates.push(date);
                after
            }
            [In(_), named @ (Many(Class::Any) | Units(_)), after @ ..] => {
                unit = named.unit()?;
                after
            }
            [term, after @ ..] if term.is_verb() || matches!(term, HowOld | And) => after,
            _ => return None,
        };
    }
    let mut dates = dates.into_iter();
    let (from, to, is_past) = (Some(dates.next()?), dates.next(), terms.contains(&WAS));
    dates.next().is_none().then_some(Question::Age(Interval { unit, from, to, is_past }))
}

/// `distance = ["how many"] units (("until" | "since" | "ago" | "left") dates | two ends)`
pub fn distance(terms: &[Term]) -> Option<Question> {
    let opening @ Opening { unit, is_count, is_left, rest, .. } = Opening::read(terms)?;
    let (from, to) = match skip_verbs(rest) {
        linked if let Some(ends) = both_ends(linked) => ends,
        [Between, ..] => return None,
        [To | Before, date @ ..] => (None, Some(end(date)?)),
        [From, date @ ..] if is_count => (None, Some(end(date)?)),
        [Since | Ago, date @ ..] => (Some(end(date)?), None),
        [After, date @ ..] if is_count && !is_left => (Some(end(date)?), None),
        _ if let Some(ends) = opening.unlinked_ends() => ends,
        _ => return opening.remainder(),
    };
    Some(Question::Distance(Interval { unit, from, to, is_past: opening.is_past() }))
}

/// The earlier and the later end. One that is left out is today.
type Ends = (Option<Dates>, Option<Dates>);

/// The words that open a distance: "how many days are left".
#[derive(Clone, Copy)]
struct Opening<'a> {
    is_count: bool,
    unit: Unit,
    is_left: bool,
    /// All that follows the unit, verbs included.
    after_unit: &'a [Term],
    /// What follows the opening.
    rest: &'a [Term],
}

impl<'a> Opening<'a> {
    fn read(terms: &'a [Term]) -> Option<Self> {
        let (is_count, terms) = match skip(SoFar, skip_verbs(terms)) {
            [Term::Cue(Cue::Count), rest @ ..] => (true, skip(What, rest)),
            // "Which years before 2060" asks for a list of them.
            [Units(Unit::Year), ..] if matches!(terms, [Term::That | What, Units(_), ..]) => {
                return None;
            }
            terms => (false, terms),
        };
        let (unit, after_unit) = match terms {
            [unit @ (Many(Class::Any) | Units(_)), rest @ ..] => (unit.unit()?, rest),
            [Term::Times, Between, ..] if !is_count => (Unit::Day, &terms[1..]),
            _ => return None,
        };
        let (is_left, rest) = match skip_verbs(after_unit) {
            [Left, rest @ ..] => (true, rest),
            [SoFar, rest @ ..] | rest => (false, rest),
        };
        Some(Self { is_count, unit, is_left, after_unit, rest })
    }

    fn says(self, term: Term) -> bool {
        self.after_unit.contains(&term)
    }

    fn is_past(self) -> bool {
        self.says(Term::Cue(Cue::Perfect)) || self.says(WAS)
    }

    /// The ends where no word such as "until" follows: "how many days is Christmas from 1 May",
    /// "days left for Halloween".
    fn unlinked_ends(self) -> Option<Ends> {
        let may_name_both = self.is_count && matches!(self.after_unit, [Is, ..]) && !self.says(To);
        if may_name_both && let Some((to, from)) = two_ends(self.rest, &[From]) {
            return Some((from, to));
        }
        (self.is_to_a_date() || self.asks_how_far())
            .then(|| if self.is_past() { (end(self.rest), None) } else { (None, end(self.rest)) })
    }

    /// "How many days for Christmas" is a distance, but "how many years have 29 February" a count.
    fn is_to_a_date(self) -> bool {
        let is_date = matches!(date(skip_verbs(self.rest)), Some((it, [])) if it.names_a_day());
        let is_measured = self.unit == Unit::Day
            || self.says(Term::Cue(Cue::Perfect))
            || self.says(In(Inside::During));
        is_date && (self.is_left || self.is_count && is_measured)
    }

    /// "How many weeks is Christmas", "how many days is 6 months from now".
    fn asks_how_far(self) -> bool {
        let opens_so = self.is_count && !self.is_left && matches!(self.after_unit, [Is | WAS, ..]);
        let is_from_today = |it: &Move| {
            it.anchor.as_ref().is_none_or(|it| it.is_dayless() && it.times == [Time::Today(0)])
        };
        let is_length = |it: &Dates| {
            it.is_dayless()
                && moves::length(self.rest).is_some()
                && it.moves.iter().any(is_from_today)
                && !matches!(self.after_unit, [_, In(_), ..])
        };
        opens_so && end(self.rest).is_some_and(|it| it.names_a_day() || is_length(&it))
    }

    /// "Days left in 2026".
    fn remainder(self) -> Option<Question> {
        let is_period = |it: &Dates| !it.names_a_day() && !it.names_weekdays();
        let period = all_of(self.rest).filter(|it| self.is_left && is_period(it))?;
        Some(Question::Remainder(self.unit, period))
    }
}

/// "Between A and B", "from A to B", "after A is B", "before B is A", "until B from A".
fn both_ends(terms: &[Term]) -> Option<Ends> {
    let (first, rest) = terms.split_first()?;
    let in_order = |links| two_ends(rest, links);
    let reversed = |links| two_ends(rest, links).map(|(to, from)| (from, to));
    match first {
        Between => in_order(&[And, To, Dash]),
        From => in_order(&[To, Dash]).or_else(|| in_order(&[Is, WAS])),
        Since => in_order(&[To, Dash]),
        After => in_order(&[Is, WAS]),
        Before => reversed(&[Is, WAS]).or_else(|| reversed(&[From])),
        To => reversed(&[From]),
        _ => None,
    }
}

/// The dates before and after the first of the `links` that has dates on both sides.
fn two_ends(terms: &[Term], links: &[Term]) -> Option<Ends> {
    let mut places = (0..terms.len()).filter(|&at| links.contains(&terms[at]));
    places.find_map(|at| Some((Some(end(&terms[..at])?), Some(end(&terms[at + 1..])?))))
}

/// One end of a distance. It has no clause, as "2100 that have a Friday the 13th" does.
fn end(terms: &[Term]) -> Option<Dates> {
    let goes_on = matches!(terms, [Term::Year(_), rest @ ..] if !skip_verbs(rest).is_empty());
    let goes_on = goes_on && !is_amount(terms);
    let has_clause =
        terms.iter().any(|it| matches!(it, Term::That | Has | Term::Not | Term::SameCalendar));
    let is_one =
        |it: &Dates| !it.is_empty() && !it.is_plural && !it.says_any(&[Cue::Inclusive, Cue::Count]);
    all_of(terms).filter(|it| is_one(it) && !goes_on && !has_clause)
}
