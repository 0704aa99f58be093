//! The notes on parts that have a second likely reading.

use super::{Asked, Wish};
use crate::{
    english::{
        grammar::tree::{Count, Dates, Days, Nth, Span, Step, Time, Within},
        note::Note,
        phrases::{Class, Unit},
        query::Query,
    },
    gregorian::{
        Date, Recurrence, Weekday,
        recurrence::{self, Place, Set},
    },
};

/// For `dates` that came to `query`.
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
    // "Next 3 Friday".
    let of_picks = dates.picks.iter().filter_map(|pick| match pick.count {
        Count::OrDay(..5, _) if !dates.names_a_day() && query.month().is_none() => {
            Some(Note::NumberAsDay(None, query.day()?, query.weekday()?))
        }
        _ => None,
    });
    let others = of_loose_span(dates, query).into_iter().chain(of_weekends(dates, query));
    let asks_both = dates.has(&Days::Which(Unit::Month)) && dates.has(&Days::Which(Unit::Year));
    of_days
        .chain(of_times)
        .chain(of_picks)
        .chain(others)
        .chain(asks_both.then_some(Note::OneUnit))
        .collect()
}

/// What only an answer needs said, as a list of its dates would show it.
pub fn of_answer(dates: &Dates, asked: &Asked, today: Date) -> Option<Note> {
    let query = asked.query;
    let first = query.answer(today).next();
    let nth =
        dates.days.iter().find_map(|it| if let Days::Nth(nth) = it { Some(nth) } else { None });
    match asked.wish {
        Wish::Count(_) => query
            .span()
            .filter(|&(from, to)| {
                let has_end = first == Some(from) || query.last(today) == Some(to);
                has_end && query.cuts_a_year() && !dates.spans.is_empty()
            })
            .map(|(from, to)| Note::BothEnds(from, to)),
        Wish::Any(_) => nth.filter(|it| it.is_exact).map(|_| Note::Exactly),
        // "The first day of the year" may be that of this year.
        _ => [Unit::Year, Unit::Month]
            .into_iter()
            .find(|&it| dates.has(&Days::Of(it)))
            .filter(|&unit| {
                let is_later = |it: Date| {
                    it.year() > today.year() || unit == Unit::Month && it.month() > today.month()
                };
                query.is_endless()
                    && query.month().is_none_or(|_| unit == Unit::Year)
                    && !dates.is_plural()
                    && first.is_some_and(is_later)
            })
            .map(Note::NotThis),
    }
}

fn of_nth(nth: &Nth, dates: &Dates, query: Query) -> Option<Note> {
    let place = nth.place().filter(|_| !nth.is_exact)?;
    let by_month = [Days::Of(Unit::Month), Days::Each(Unit::Month), Days::Which(Unit::Month)];
    let is_monthly = by_month.iter().any(|it| dates.has(it));
    match (nth.within, nth.class, nth.as_day()) {
        (Within::PerhapsYear, Class::Named(weekday), _) => {
            Some(Note::NthOfEachMonth(place, weekday))
        }
        (Within::Month, Class::Named(weekday), Some(day)) => {
            Some(Note::NoMonthHasSoMany(day, weekday))
        }
        (.., Some(_)) => None,
        _ if is_monthly || !counts_in_each_month(query.rule?) => None,
        (Within::Unsaid, ..) if dates.has(&Days::Every) => (place > 1).then_some(Note::NoIntervals),
        (Within::Unsaid, ..) if query.pick.is_none() => of_end(nth, query),
        _ => None,
    }
}

fn counts_in_each_month(rule: Recurrence) -> bool {
    rule.months == Set::ALL
        && !matches!(rule.nth, Some(recurrence::Nth { place: Place::InYear(_), .. }))
}

/// "Last Friday" may be the one just gone, and "first Monday 2026" that of January.
fn of_end(nth: &Nth, query: Query) -> Option<Note> {
    let is_first = nth.end()? > 0;
    let what = match nth.class {
        Class::Named(weekday) => weekday.name(),
        Class::Any => "day",
        Class::Working | Class::Weekday => "working day",
        Class::WeekendDay => "weekend day",
        Class::Weekend => "weekend",
    };

    let year = query.years().map(|(first, last)| if is_first { first } else { last });
    (year.is_some() || !is_first)
        .then(|| Note::EndOfEachMonth(if is_first { "first" } else { "last" }, what.into(), year))
}

/// "Friday 13 March 2026 to 2030" may also be a span that begins in March.
fn of_loose_span(dates: &Dates, query: Query) -> Option<Note> {
    let is_loose = |span: &Span| matches!(span, Span::Between { first, is_loose: true, .. } if first.month.is_none());
    let is_named = dates.days.iter().any(|it| matches!(it, Days::Months(_)));
    let month = query.month().filter(|_| is_named && dates.names_weekdays())?;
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
