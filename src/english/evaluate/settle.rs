//! From a plan to a query: what is unsaid is assumed, a span gets both ends, and a date must exist.

use super::{Scene, dates::Plan, limits::Limits};
use crate::{
    english::{
        grammar::tree::{Dates, Days, Time},
        note::Note,
        phrases::{Ask, Class, Name, Unit},
        query::{End, Pick, Query},
        refusal::Refusal,
    },
    gregorian::{
        Date, Recurrence, Year,
        recurrence::{Places, Set},
    },
};

/// How many dates a question in the past tense lists, if it asks for several.
const LISTED: u16 = 10;

impl Scene {
    pub(super) fn settle(&mut self, plan: Plan, dates: &Dates) -> Result<Query, Refusal> {
        let Plan { rule, limits, .. } = plan;
        // "What day is it".
        if dates.is_empty() && (self.asks(Ask::Weekday) || self.asks(Ask::Date)) {
            let today = Dates::from(Time::Today(0));
            return self.find(&today).map(|found| found.query);
        }
        let has_days = dates.has(&Days::Weekdays(Set::ALL, Some(Class::Any)));
        let wants_all_days = has_days && (dates.is_plural() || self.asks(Ask::Count));
        let names_no_day = Recurrence { months: Set::ALL, ..rule } == Recurrence::EVERY_DAY;
        if names_no_day && !wants_all_days && limits.pick.is_some() {
            return Err(Refusal::NothingToPick);
        }
        if dates.has(&Days::Each(Unit::Year))
            && rule.months == Set::ALL
            && rule.days.single().is_some()
            && rule.weekdays == Set::ALL
            && rule.nth.is_none()
        {
            return Err(Refusal::Together("a day of each year needs its month"));
        }
        let has_days = !names_no_day || wants_all_days || rule.months != Set::ALL;
        let limits = self.assumed(plan, dates, names_no_day && !dates.has(&Days::Every));
        let query = self.checked(Plan { limits, ..plan }, has_days)?;
        if query == Query::default() { Err(Refusal::Empty) } else { Ok(query) }
    }

    /// The limits, with what the tense and the question word imply.
    fn assumed(
        &mut self,
        Plan { rule, mut limits, .. }: Plan,
        dates: &Dates,
        is_month: bool,
    ) -> Limits {
        // "What date is tomorrow" does not ask for its weekday.
        let is_relative = |time: &Time| matches!(time, Time::Today(_) | Time::Period(..));
        let is_implied = dates.is_empty() || dates.times.iter().any(is_relative);
        limits.is_date_alone |= self.asks(Ask::Date) && !self.asks(Ask::Weekday) && is_implied;

        // Of a time that is still running, "when was the last" asks for the latest.
        let is_running = dates.times.iter().any(|it| matches!(it, Time::Period(0, _)))
            || limits.year == Some(self.today.year()) && limits.months.named.is_none();
        if let Some(pick) = &mut limits.pick
            && pick.end == End::Last
            && self.is_past()
            && is_running
        {
            pick.end = End::Previous;
        }
        if !limits.is_timeless() {
            return limits;
        }
        let is_whole_month = rule.days == Places::ALL && rule.nth.is_none();
        match rule.months.single() {
            Some(month) if is_whole_month && (is_month || self.asks(Ask::Count)) => {
                limits.year = Some(self.year_of(month));
            }
            _ if self.asks(Ask::Count) => {}
            _ if self.is_past() && rule != Recurrence::EVERY_DAY => {
                let by_year =
                    dates.which() == Some(Unit::Year) && !dates.has(&Days::Named(Name::LeapYear));
                let is_several = dates.is_plural() || by_year;
                limits.pick =
                    Some(Pick { end: End::Previous, count: if is_several { LISTED } else { 1 } });
            }
            _ => self.notes.extend(self.asks(Ask::Perfect).then_some(Note::FromTodayOn)),
        }
        limits
    }

    /// The query of just what the plan says. Unless it `has_days`, it only names years.
    pub(super) fn checked(&mut self, plan: Plan, has_days: bool) -> Result<Query, Refusal> {
        let Plan { rule, limits, .. } = plan;
        let query =
            Query { rule: has_days.then_some(rule), pick: limits.pick, ..self.years(limits)? };
        let query = self.with_real_date(query, limits.is_date_alone)?;
        Ok(self.with_pick_from_today(query, limits.picked_by))
    }

    /// A range with no end lasts a cycle. One with no start begins now, if it has not passed.
    fn years(&mut self, limits: Limits) -> Result<Query, Refusal> {
        let Limits { mut year, from, to, is_by_dates, pick, .. } = limits;
        let cycle = i32::from(Year::CYCLE) - 1;
        // As in "Fridays in 2027 after 1 June".
        let whole = year.take_if(|year| {
            is_by_dates && [from, to].into_iter().flatten().all(|it| it.year() == *year)
        });
        let (first, last) =
            match (from.or(whole.map(Date::start_of)), to.or(whole.map(Date::end_of))) {
                (Some(first), Some(last)) => (first, last),
                (Some(first), None) => (first, Date::end_of(first.year().saturating_add(cycle))),
                (None, Some(last)) => {
                    let now =
                        if is_by_dates { self.today } else { Date::start_of(self.today.year()) };
                    let looks_back = now > last || pick.is_some_and(|it| it.end == End::Previous);
                    let first = if looks_back {
                        Date::start_of(last.year().saturating_add(-cycle))
                    } else {
                        now
                    };
                    self.notes.extend(
                        (!is_by_dates).then(|| Note::WholeYears(first.year(), last.year())),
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
    fn with_real_date(&self, query: Query, is_alone: bool) -> Result<Query, Refusal> {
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
        // Year 0 is a leap year.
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
        let (first, last) = match picked_by {
            Some(Unit::Month) => (today.start_of_month(), today.end_of_month()),
            Some(_) => (Date::start_of(today.year()), Date::end_of(today.year())),
            None => return query,
        };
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
