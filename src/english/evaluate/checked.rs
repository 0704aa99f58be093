//! From a plan to its query: a span gets both ends, and a date must exist.

use super::{Evaluator, Limits, Plan};
use crate::english::query::{End, Pick, Query};
use crate::english::{Note, Refusal, Result};
use crate::gregorian::recurrence::Set;
use crate::gregorian::{Date, Recurrence, Unit, Year};

impl Evaluator {
    /// The query of just what the plan says. Without `has_days`, the query names only years.
    pub(super) fn checked(&mut self, plan: Plan, has_days: bool) -> Result<Query> {
        let Plan { rule, limits, .. } = plan;
        let query =
            Query { rule: has_days.then_some(rule), pick: limits.pick, ..self.years(limits)? };
        let query = self.with_real_date(query, limits.is_date_alone)?;
        Ok(self.with_pick_from_today(query, limits.picked_by))
    }

    /// "Until 2030" begins now. "Before 1990" has passed, and has no start, nor has a look back.
    fn implied_start(&self, Limits { to, is_by_dates, pick, .. }: Limits) -> Option<Date> {
        let now = if is_by_dates { self.today } else { Date::start_of(self.today.year()) };
        (Some(now) <= to && pick.is_none_or(|it| it.end != End::Previous)).then_some(now)
    }

    /// Where a span has only one end, given or implied: the end that its dates are listed from.
    pub(super) fn open_end(&self, limits: Limits) -> Option<End> {
        match (limits.from, limits.to) {
            _ if limits.year.is_some() || limits.pick.is_some() => None,
            (Some(_), None) => Some(End::First),
            (None, Some(_)) if self.implied_start(limits).is_none() => Some(End::Last),
            _ => None,
        }
    }

    /// A query of the years or the span alone. A span that is open at one end covers a cycle.
    fn years(&mut self, limits: Limits) -> Result<Query> {
        let Limits { mut year, from, to, is_by_dates, .. } = limits;
        let cycle = i32::from(Year::CYCLE) - 1;
        // In "Fridays in 2027 after 1 June", the year gives the span its other end.
        let whole = year.take_if(|year| {
            is_by_dates && [from, to].into_iter().flatten().all(|it| it.year() == *year)
        });
        let (from, to) = (from.or(whole.map(Date::start_of)), to.or(whole.map(Date::end_of)));
        let (first, last) = match (from, to) {
            (Some(first), Some(last)) => (first, last),
            (Some(first), None) => (first, Date::end_of(first.year().saturating_add(cycle))),
            (None, Some(last)) => {
                let far = Date::start_of(last.year().saturating_add(-cycle));
                let first = self.implied_start(limits).unwrap_or(far);
                let is_listed = limits.pick.is_none_or(|it| it.end != End::Last);
                self.note_if(
                    !is_by_dates && is_listed,
                    Note::WholeYears(first.year(), last.year()),
                );
                (first, last)
            }
            (None, None) => return Ok(Query { year, ..Query::default() }),
        };
        let name =
            |date: Date| if is_by_dates { date.to_string() } else { date.year().to_string() };
        if first > last {
            return Err(Refusal::Backwards(name(first), name(last)));
        }
        Ok(Query { year, range: Some((first, last)), ..Query::default() })
    }

    /// A day must be in its month, and a whole date must fall on any weekday named.
    fn with_real_date(&self, query: Query, is_alone: bool) -> Result<Query> {
        let Some(rule) = query.rule else { return Ok(query) };
        let Some((month, day)) = rule.months.single().zip(rule.days.single()) else {
            return Ok(query);
        };
        let year = query.year.filter(|_| rule.fixed().is_some());
        if let Some(year) = year.filter(|_| !is_alone) {
            let date = Date::new(year, month, day)?;
            match rule.weekdays.single() {
                _ if [Set::ALL, date.weekday().into()].contains(&rule.weekdays) => {
                    let rule = Some(Recurrence { weekdays: date.weekday().into(), ..rule });
                    return Ok(Query { rule, ..query });
                }
                Some(named) if !self.is_whether => return Err(Refusal::WrongWeekday(date, named)),
                _ => {}
            }
        }
        // Year 0 is a leap year, so it has every day that any year has.
        Date::new(Year::MIN, month, day).map_err(|_| Refusal::Never(day, month))?;
        match (year, query.range) {
            (Some(year), Some((first, _))) => {
                Err(Refusal::Two("years", year.to_string(), first.year().to_string()))
            }
            (Some(year), None) => Ok(Query { pick: query.pick, ..query.within(year, year) }),
            (None, _) => Ok(query),
        }
    }

    /// With no years to be the first or last of, those words count from today. "The next year with"
    /// and its like pass over the present year.
    fn with_pick_from_today(&self, query: Query, picked_by: Option<Unit>) -> Query {
        let (Some(Pick { end, count }), None) = (query.pick, query.span()) else { return query };
        let (today, is_ahead) = (self.today, matches!(end, End::Next | End::First));
        let end = if is_ahead { End::Next } else { End::Previous };
        let query = Query { pick: Some(Pick { end, count }), ..query };
        let Some((first, last)) = picked_by.and_then(|unit| unit.ends(today)) else { return query };
        if !query.answer(today).next().is_some_and(|date| (first..=last).contains(&date)) {
            return query;
        }
        let far = |way: i32| today.year().saturating_add(way * i32::from(Year::CYCLE));
        let range = if is_ahead {
            last.checked_add(1).map(|from| (from, Date::end_of(far(1))))
        } else {
            first.checked_add(-1).map(|to| (Date::start_of(far(-1)), to))
        };
        Query { range, ..query }
    }
}
