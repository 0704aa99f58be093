//! The notes on parts that have a second likely reading.

use super::{Goal, Problem};
use crate::english::Note;
use crate::english::grammar::tree::{Count, Dates, Days, NthDay, Span, Step, Time, Within};
use crate::english::phrases::Class;
use crate::english::query::{End, Query};
use crate::gregorian::recurrence::{Place, Set};
use crate::gregorian::{Date, Recurrence, Unit, Weekday};

/// The notes on `dates` that came to `query`.
pub fn of(dates: &Dates, query: Query) -> Vec<Note> {
    let of_days = dates.days.iter().filter_map(|days| match *days {
        Days::NumberOn(month, day, weekday) => Some(Note::NumberAsDay(month, day, weekday)),
        Days::Nth(ref nth) => of_nth(nth, dates, query),
        _ => None,
    });
    let of_times = dates.times.iter().filter_map(|time| match *time {
        Time::Years(first, 10) if first == first.century_start() => Some(Note::TenYears(first)),
        _ => None,
    });
    // "Next 3 Friday" is read as Friday the 3rd.
    let of_picks = dates.picks.iter().filter_map(|pick| match pick.count {
        Count::OrDay(..5, _) if !dates.names_a_day() && query.month().is_none() => {
            Some(Note::NumberAsDay(None, query.day()?, query.weekday()?))
        }
        _ => None,
    });
    let mut notes: Vec<_> = of_days.chain(of_times).chain(of_picks).collect();
    notes.extend(of_loose_span(dates, query).into_iter().chain(of_weekends(dates, query)));
    let asks_both = dates.which.contains(&Unit::Month) && dates.which.contains(&Unit::Year);
    notes.extend(asks_both.then_some(Note::OneUnit));
    notes
}

/// The note that only an answer needs. A list of its dates would show the reading by itself.
pub fn of_answer(dates: &Dates, problem: &Problem, today: Date) -> Option<Note> {
    let query = problem.query.of_all_dates();
    let is_exact = |days: &Days| matches!(days, Days::Nth(nth) if nth.is_exact);
    match problem.goal {
        _ if dates.has(&Days::SameCalendar(None)) && dates.times.is_empty() => {
            problem.calendar.map(Note::ThisCalendar)
        }
        // "How many Fridays" may be meant of one year, and not of the whole cycle.
        Goal::Count(Unit::Day | Unit::Month) if query.is_endless() && !dates.is_of_cycle => {
            query.rule?.counts().all(|count| count > 0).then_some(Note::WholeCycle)
        }
        Goal::Count(_) => {
            let (from, to) =
                query.span().filter(|_| query.cuts_a_year() && !dates.spans.is_empty())?;
            let (first, last) = (query.first(today)?, query.last(today)?);
            (first == from || last == to).then_some(Note::BothEnds(first, last))
        }
        Goal::Any(_) => dates.days.iter().any(is_exact).then_some(Note::Exactly),
        _ if dates.quota.is_leap || dates.extreme.is_some() => None,
        // "The first day of the year" may be that of this year.
        _ if query.is_endless() && !dates.is_several() => {
            let first = query.first(today)?;
            if dates.of.contains(&Unit::Year) {
                return (first.year() > today.year()).then_some(Note::NotThis(Unit::Year));
            }
            let is_monthly = dates.of.contains(&Unit::Month) && query.month().is_none();
            (is_monthly && first > today.end_of_month()).then_some(Note::NotThis(Unit::Month))
        }
        _ => None,
    }
}

fn of_nth(nth: &NthDay, dates: &Dates, query: Query) -> Option<Note> {
    let place = nth.place().filter(|_| !nth.is_exact)?;
    let is_monthly = |rule: Recurrence| {
        rule.months == Set::ALL && rule.nth.is_none_or(|it| matches!(it.place, Place::InMonth(_)))
    };
    match (nth.within, nth.class, nth.as_day()) {
        (Within::PerhapsYear, Class::Named(weekday), _) => {
            Some(Note::NthOfEachMonth(place, weekday))
        }
        (Within::Month, Class::Named(weekday), Some(day)) => {
            Some(Note::NoMonthHasSoMany(day, weekday))
        }
        (.., Some(_)) => None,
        _ if dates.mentions(Unit::Month) || !is_monthly(query.rule?) => None,
        (Within::Unsaid, ..) if dates.is_every => (place > 1).then_some(Note::NoIntervals),
        (Within::Unsaid, ..) if query.pick.is_none() => of_end(nth, query),
        _ => None,
    }
}

/// "Last Friday" may be the one just gone, and "first Monday 2026" that of January.
fn of_end(nth: &NthDay, query: Query) -> Option<Note> {
    let is_first = nth.end()? > 0;
    if query.cuts_a_year() {
        return Some(Note::InEachMonth);
    }
    let what = match nth.class {
        Class::Named(weekday) => weekday.name(),
        Class::Any => "day",
        Class::Working | Class::Weekday => "working day",
        Class::WeekendDay => "weekend day",
        Class::Weekend => "weekend",
    };
    let year = query.years().map(|(first, last)| if is_first { first } else { last });
    let end = if is_first { End::First } else { End::Last };
    (year.is_some() || !is_first).then_some(Note::EndOfEachMonth(end, what, year))
}

/// "Friday 13 March 2026 to 2030" may also be a span that begins in March.
fn of_loose_span(dates: &Dates, query: Query) -> Option<Note> {
    let is_loose = |span: &Span| matches!(span, Span::Loose(first, _) if first.month.is_none());
    let month = query.month().filter(|_| dates.names_months() && dates.names_weekdays())?;
    dates.spans.iter().any(is_loose).then_some(Note::OneMonthOfEachYear(month))
}

fn of_weekends(dates: &Dates, query: Query) -> Option<Note> {
    let in_days = dates.days.iter().any(|days| match days {
        Days::Nth(nth) => nth.class == Class::Weekend && nth.as_day().is_none(),
        Days::Weekdays(_, Some(Class::Weekend)) => query.weekday() == Some(Weekday::Saturday),
        _ => false,
    });
    let in_moves = dates.moves.iter().any(|it| matches!(it.step, Step::To(_, Class::Weekend, _)));
    let is_this = dates.times.contains(&Time::ThisDay(Class::Weekend));
    (in_days || in_moves || is_this).then_some(Note::WeekendBySaturday)
}
