//! Questions on how many dates a year has.

use super::{Evaluator, Goal, Limits, Plan, Problem};
use crate::english::grammar::tree::Dates;
use crate::english::phrases::{Cue, Extreme};
use crate::english::refusal::Unsayable;
use crate::english::{Refusal, Result};
use crate::gregorian::recurrence::Quota;
use crate::gregorian::{Recurrence, Unit};

impl Evaluator {
    /// The plan, kept to the years that have as many dates as were asked for.
    pub(super) fn with_quota(&mut self, plan: Plan, dates: &Dates) -> Result<Plan> {
        if dates.quota == Quota::ANY && dates.extreme.is_none() {
            return Ok(plan);
        }
        let limits = plan.limits.alone();
        let with = |quota| Plan { rule: Recurrence { quota, ..plan.rule }, limits, ..plan };
        let is_counted = dates.quota.is_bounded() || dates.extreme.is_some();
        let is_by_year = dates.mentions(Unit::Year) || !dates.picks.is_empty();
        let is_long = limits.from.or(limits.to).is_some() && !is_by_year;
        if is_counted && (limits.is_by_dates || is_long) {
            return Err(Refusal::Together(
                "dates are tallied year by year; for their number in a span, ask \"how many\"",
            ));
        }
        let Some(extreme) = dates.extreme else { return Ok(with(dates.quota)) };
        let years = self.checked(with(dates.quota), true)?.years_from(self.today);
        let exactly = |count| Ok(with(Quota { least: count, most: count, ..dates.quota }));
        match (extreme, with(dates.quota).rule.extremes(years)) {
            (Extreme::Both, Some(_)) => Ok(with(dates.quota)),
            (Extreme::Most, Some((_, most @ 2..))) => exactly(most),
            (Extreme::Fewest, Some((fewest, 2..))) => exactly(fewest),
            _ => Err(Refusal::Together("no year has this more than once; ask \"how many\"")),
        }
    }

    pub(super) fn every_year(&mut self, dates: &Dates) -> Result<Problem> {
        if self.calendar_year(dates).is_some() {
            return Err(Unsayable::Calendar.into());
        }
        self.cues.extend(dates.cues.iter().filter(|&&it| it != Cue::Perfect));
        let plan = self.plan(&Dates { of: vec![Unit::Year], ..dates.clone() })?;
        let Limits { pick, is_by_dates, year, .. } = plan.limits;
        let query = self.checked(plan, true)?;
        if pick.is_some() || is_by_dates || year.is_some() || query.cuts_a_year() {
            return Err(Refusal::Together("\"every year\" goes only with a span of whole years"));
        }
        Ok(Problem::new(Goal::EveryYear, query))
    }
}
