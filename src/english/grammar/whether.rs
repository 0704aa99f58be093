//! The four forms of question that get a yes or a no. What opens with a verb and fits none is refused.

use super::dates::{all_of, dates};
use super::spans::date;
use super::times::{today, way};
use super::tree::{Choice, Count, Dates, Days, Move, Quantifier, Side, Step, Time, Whether};
use super::{skip_verbs, skip_while, subject};
use crate::english::phrases::Term::{
    self, A, Comma, Has, In, Is, Last, Many, Named, Next, On, One, Ordinal, Previous, That, This,
    Year,
};
use crate::english::phrases::{Article, Class, Cue, Inside, WAS};
use crate::english::query::End;
use crate::gregorian::Unit;

/// Whether the terms open with a verb, and have no question word.
pub fn is_asked(terms: &[Term]) -> bool {
    matches!(
        skip_while(terms, |it| it == Comma),
        [Is | Has | WAS | Term::Cue(Cue::Future | Cue::Perfect), ..]
    ) && !terms.iter().any(|it| it.asks())
}

/// `whether = verb (one date dates | dates one date | dates)`
pub fn whether(terms: &[Term]) -> Option<Whether> {
    let terms = skip_while(terms, |it| it == Comma);
    if let Some(whether) = subject::whether(terms) {
        return Some(whether);
    }
    // In "is Christmas over this year", "over" means past.
    let is_over = terms.windows(2).any(|it| it == [In(Inside::Over), This]);
    let mut whole = all_of(terms)
        .filter(|it| !is_over || it.is_had || it.says(Cue::There))
        .filter(|it| it.each.is_empty() && !it.says_any(&[Cue::Weekday, Cue::When]))?;
    let can_split = !whole.says_any(&[Cue::There, Cue::Ever]) && whole.moves.is_empty();
    if let Some(split) = (1..terms.len()).filter(|_| can_split).find_map(|at| split(terms, at)) {
        return Some(split);
    }
    // In "has it fallen on a Sunday" and "has this month ended", nothing is had: "has" only sets the tense.
    let is_participle =
        |after: &[Term]| !matches!(after, [A | One(_) | Many(_) | Ordinal(..) | Named(_), ..]);
    let has_participle = terms.split(|&it| it == On).skip(1).any(is_participle)
        || matches!(terms.last(), Some(Term::Edge(_)));
    if terms.starts_with(&[Has]) && has_participle {
        whole.cues.push(Cue::Perfect);
    }
    // "Does the next month have one" is about that month, and not about the next that has one.
    if let [Choice { end, count: Count::Of(1), by: Some(unit) }] = whole.picks[..]
        && !whole.says(Cue::There)
        && !terms.contains(&That)
    {
        whole.times.push(Time::Period(
            terms.iter().copied().find_map(way).filter(|_| end != End::First)?,
            unit,
        ));
        whole.picks.clear();
    }
    let is_had = whole.says(Cue::There) || terms[1..].contains(&Has);
    of_one_date(&whole).or_else(|| (is_had || tells_something(&whole)).then(|| of_a_time(whole))?)
}

/// `statement = year verb ("a leap year" | same calendar)`, as in "so 2000 was a leap year?"
pub fn statement(terms: &[Term]) -> Option<Whether> {
    let [year @ Year(_), verb, rest @ ..] = skip_while(terms, |it| it == Comma) else {
        return None;
    };
    let asked = [&[*verb, *year], rest].concat();
    let is_whole = |it: &Dates| {
        it.which.is_empty() && (it.names_leap_years() || rest.iter().any(|it| it.year().is_some()))
    };
    is_asked(&asked)
        .then(|| whether(&asked))?
        .filter(|it| matches!(it, Whether::Year(dates) if is_whole(dates)))
}

/// The question, if the terms before or after `at` are one date: "is today Friday the 13th".
fn split(terms: &[Term], at: usize) -> Option<Whether> {
    let (before, after) = terms.split_at(at);
    let (one, other) = (all_of(before)?, all_of(after)?);
    let is_first = is_one_date(skip_verbs(before), after);
    let is_last = at > 1 && one.names_a_day() && is_one_date(after, &[]);
    let (date, among) = if is_first { (one, other) } else { (other, one) };
    ((is_first || is_last) && !among.is_empty()).then_some(Whether::Date(Some(date), among))
}

/// Whether the terms are one date whatever follows them, which is the `rest`.
fn is_one_date(terms: &[Term], rest: &[Term]) -> bool {
    let is_whole = |it: &Dates| it.days.len() == 2 && matches!(it.times[..], [Time::Year(_)]);
    match terms {
        _ if matches!(today(terms), Some((_, []))) => true,
        [This, One(_)] | [Next(Article::Bare) | Last(Article::Bare), One(Class::Named(_))] => true,
        [Next(_) | Previous(_) | Last(_), _, ..] => {
            let picked = dates(terms).0;
            !picked.picks.is_empty() && matches!(rest, [A | On | In(_) | Is | Year(_), ..])
        }
        // A whole date is split off only if another day follows. A weekday alone belongs to it.
        _ => matches!(date(terms), Some((it, [])) if is_whole(&it)) && dates(rest).0.names_a_day(),
    }
}

/// The question, if it is about one date that no place in the sentence marks.
fn of_one_date(dates: &Dates) -> Option<Whether> {
    // "Is Christmas in 2 days" asks about the date that the move gives.
    if let [moved @ Move { step: Step::Length(_, Unit::Day | Unit::Week), anchor: None }] =
        &dates.moves[..]
    {
        let among = Dates { moves: Vec::new(), ..dates.clone() };
        return Some(Whether::Date(Some(moved.clone().into()), among));
    }
    if dates.says_any(&[Cue::There, Cue::Ever]) {
        return None;
    }
    let is_now = dates.is_timeless() && (dates.moves.is_empty() || dates.is_dayless());
    let is_present =
        is_now || dates.wanted_unit().is_none() && matches!(dates.times[..], [Time::Year(_)]);
    let is_yearly_on_weekday = dates.is_yearly() && dates.names_weekdays();
    // "It" is today in "is it December 2027", but not in "is it a Sunday on 14 July".
    if dates.says(Cue::It) && is_present && !is_yearly_on_weekday {
        return Some(Whether::Date(None, dates.clone()));
    }
    let is_one = if is_yearly_on_weekday {
        let is_each_year =
            dates.names_a_day() && !dates.names_leap_day() && !dates.names_a_sort_of_year();
        // "Does May have five Saturdays and Sundays" looks for a Sunday on either of two days.
        let is_sought = dates.is_had && dates.names_several_days();
        is_each_year
            && !is_sought
            && dates.spans.is_empty()
            && (dates.times.is_empty() || is_one_year(dates))
    } else {
        dates.names_weekdays() && dates.is_timeless() && !dates.names_months() && !dates.is_had
    };
    let (date, weekdays) = dates.without_weekdays();
    (is_one && !dates.is_several() && !dates.says(Cue::Perfect) && !date.is_empty())
        .then_some(Whether::Date(Some(date), weekdays))
}

/// Whether some time could lack the dates. "Is Christmas 2027" and "has she turned 18" name a date,
/// and then say nothing of it that is read.
fn tells_something(dates: &Dates) -> bool {
    if dates.names_weekdays()
        || dates.names_leap_day()
        || dates.names_a_sort_of_year()
        || dates.number_in.is_some()
    {
        return true;
    }
    let is_so_far = dates.says_any(&[Cue::Past, Cue::Perfect])
        && matches!(dates.times[..], [Time::Period(0, _)]);
    // "Is Christmas this year" and "is it in 2027" do say something of it.
    let is_asked_for =
        matches!(dates.times[..], [Time::InYear(_) | Time::Period(..)]) && dates.is_yearly();
    let is_whole_year = dates.times.is_empty() && dates.spans.is_empty() && dates.moves.is_empty()
        || is_one_year(dates) && !is_so_far && !is_asked_for && dates.spans.is_empty();
    // "Is Halloween in October" names its date twice, and the two may differ.
    let is_named_once = !dates.names_by_name() || dates.days.len() == 1;
    let is_compared = dates.is_yearly() && dates.is_bounded(&[Side::After, Side::Before]);
    // "Is this month finished" and "does this month end" are the same terms, with other answers.
    let has_edge = dates.days.iter().any(|it| matches!(it, Days::Edge(_)));
    let is_tenseless =
        has_edge && dates.days.len() == 1 && dates.spans.is_empty() && dates.cues.is_empty();
    let says_nothing = is_tenseless || is_compared || is_whole_year && is_named_once;
    dates.names_a_day() && !says_nothing
}

/// The question whether a year, another stretch of time or any year at all has the dates.
pub fn of_a_time(dates: Dates) -> Option<Whether> {
    let is_moved = dates.moves.iter().any(|it| it.anchor.is_none());
    let has_stretch =
        !dates.times.is_empty() || !dates.spans.is_empty() || dates.names_months() || is_moved;
    let is_sought = dates.is_had || dates.says_any(&[Cue::There, Cue::Ever, Cue::Perfect]);
    // "Is the next one this year" must not pass for "does this year have one".
    if !dates.picks.is_empty() && !dates.says(Cue::There) {
        return None;
    }
    let is_leap_year_sought = dates.says(Cue::There) || dates.is_had && dates.names_leap_years();
    let is_of_years =
        dates.names_a_sort_of_year() && !dates.names_weekdays() && !is_leap_year_sought;
    if is_of_years
        && dates.spans.is_empty()
        && dates.times.iter().all(is_a_year)
        && (has_stretch || !dates.names_leap_years())
    {
        return Some(Whether::Year(dates));
    }
    // "A month with five Sundays" may be any, but "five Sundays" alone are those of the stretch.
    let is_any = match dates.number_in {
        Some(unit) => {
            dates.mentions(unit) && (unit == Unit::Year || dates.month().is_none())
                || dates.wanted_unit() == Some(Unit::Year)
        }
        None => !has_stretch,
    };
    if is_any || dates.says(Cue::Ever) {
        return is_sought.then_some(Whether::Years(Quantifier::Any, dates));
    }
    has_stretch.then_some(Whether::Stretch(dates))
}

fn is_one_year(dates: &Dates) -> bool {
    matches!(&dates.times[..], [time] if is_a_year(time))
}

const fn is_a_year(time: &Time) -> bool {
    matches!(time, Time::Year(_) | Time::InYear(_) | Time::Period(_, Unit::Year) | Time::This(_))
}
