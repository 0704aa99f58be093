//! What a question about dates wants to know of them.

use super::{Evaluator, Extent, Goal, Problem};
use crate::english::grammar::tree::Dates;
use crate::english::phrases::Cue;
use crate::english::query::Query;
use crate::english::{Note, Result};
use crate::gregorian::Unit;
use crate::gregorian::recurrence::Places;

impl Evaluator {
    pub(super) fn dates(&mut self, dates: &Dates) -> Result<Problem> {
        self.cues.extend(&dates.cues);
        let mut plan = self.plan(dates)?;
        let is_by_year = dates.wanted_unit().is_some() || dates.each.contains(&Unit::Year);
        let is_of_all_years = is_by_year || dates.extreme.is_some() || dates.is_of_cycle;
        // "Sundays in January" are those of one January.
        if let Some(month) = plan.rule.months.single()
            && (plan.rule.days, plan.rule.nth) == (Places::ALL, None)
            && plan.limits.is_timeless()
            && !is_of_all_years
        {
            plan.limits.year = Some(self.year_of(month));
        }
        let found = self.found(plan, dates)?;
        let (query, goal) = (found.query, self.goal(dates, found.query));
        let open_end = self.open_end(plan.limits);
        let is_free = query.is_endless() && plan.rule.fixed().is_some() && !self.says(Cue::Future);
        let extent = match (goal, found.one) {
            (Goal::Count(_), _) => {
                let span = open_end.and(query.span());
                self.notes.extend(span.map(|(from, to)| Note::FromTo(from, to)));
                Extent::All
            }
            (Goal::Extreme(_), _) => Extent::All,
            // "The same calendar as 2026 in the 2020s" finds only 2026 itself, and stays a list.
            (_, Some(_)) if self.calendar_year(dates).is_some() => Extent::All,
            (_, Some(date)) if is_free => Extent::Yearless(date),
            (_, Some(date)) => Extent::One(date),
            (_, None) => open_end.map_or(Extent::All, Extent::From),
        };
        Ok(self.completed(dates, Problem { extent, ..Problem::new(goal, query) }))
    }

    fn goal(&self, dates: &Dates, query: Query) -> Goal {
        let (asks_weekday, asks_date) = (self.says(Cue::Weekday), self.says(Cue::Date));
        let asks_when = asks_date || self.says(Cue::When);
        let wants_dates =
            asks_weekday || (asks_date || dates.is_a_list()) && query.pair().is_none();
        match dates.wanted_unit() {
            None if let Some(extreme) = dates.extreme => Goal::Extreme(extreme),
            unit if self.says(Cue::Count) => Goal::Count(unit.unwrap_or(Unit::Day)),
            _ if asks_weekday && query.weekday().is_none() => Goal::Weekday,
            Some(unit) => Goal::Periods(unit),
            None if query.date().is_some() && (asks_weekday || !asks_when) => Goal::Weekday,
            None if query.is_plain() && !wants_dates => Goal::Nothing,
            None => Goal::Dates,
        }
    }
}
