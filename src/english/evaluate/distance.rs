//! The time between two dates, and ages.

use super::times::later;
use super::{Evaluator, Goal, Problem};
use crate::english::grammar::tree::{Dates, Days, Interval, Span};
use crate::english::phrases::Cue;
use crate::english::query::Query;
use crate::english::{Note, Refusal, Result};
use crate::gregorian::{Date, Day, Recurrence, Unit};

/// One end of a distance.
#[derive(Clone, Copy)]
enum Endpoint {
    Certain(Date),
    /// It has no year, and so lies as near as it can to the other end.
    Nearest(Recurrence),
}

impl Evaluator {
    pub(super) fn distance(&mut self, interval: &Interval) -> Result<Problem> {
        let Interval { unit, ref from, ref to, is_past } = *interval;
        let has_both = from.is_some() && to.is_some();
        let today = Ok(Endpoint::Certain(self.today));
        let first = from.as_ref().map_or(today.clone(), |it| self.end(it, true))?;
        let last = to.as_ref().map_or(today, |it| self.end(it, is_past))?;
        let to = match (first, last) {
            (Endpoint::Certain(from), _) => last.near(from, false)?,
            // In "from 3 March to the 10th", the second date follows the first.
            (Endpoint::Nearest(from), Endpoint::Nearest(to))
                if from.fixed().is_some() && to.months.len() > 1 =>
            {
                last.near(first.near(self.today, is_past)?, false)?
            }
            _ => last.near(self.today, is_past)?,
        };
        let from = first.near(to, true)?;
        let is_assumed =
            has_both && !matches!((first, last), (Endpoint::Certain(_), Endpoint::Certain(_)));
        let (earlier, later) = (from.min(to), from.max(to));
        self.note_if(is_assumed || !has_both && from >= to, Note::FromTo(earlier, later));
        Ok(Problem::new(Goal::Distance(unit, earlier, later), every_day(earlier, later)))
    }

    /// The time from today to the end of a period, or all of the period if it has not begun.
    pub(super) fn remainder(&mut self, unit: Unit, period: &Dates) -> Result<Problem> {
        let plan = self.plan(&period.clone().and(Span::Left.into()))?;
        let query = self.checked(plan, true)?;
        let over = || Refusal::Together("that time is over, so nothing is left of it");
        let (first, last) =
            query.answer(self.today).next().zip(query.last(self.today)).ok_or_else(over)?;
        let eve = first.checked_add(-1).map_or(self.today, |eve| eve.max(self.today));
        Ok(Problem::new(Goal::Distance(unit, eve, last), query))
    }

    pub(super) fn age(&mut self, interval: &Interval) -> Result<Problem> {
        let Interval { unit, ref from, ref to, is_past } = *interval;
        let birth = from.as_ref().ok_or(Refusal::NoAge)?;
        let (Endpoint::Certain(birth), true) = (self.end(birth, true)?, birth.names_a_day()) else {
            return Err(Refusal::NoAge);
        };
        let on = match to {
            None if birth > self.today => return Err(Refusal::NotBorn(birth)),
            None => self.today,
            Some(on)
                if on.is_dayless()
                    && let [time] = on.times[..]
                    && let Some(year) = self.year(time) =>
            {
                self.notes.push(Note::AgeInYear(year));
                Date::end_of(year)
            }
            Some(on) => {
                let date = self.nearest(on, is_past)?;
                self.note_if(on.month().is_some() && !on.names_a_day(), Note::FirstDay(date));
                date
            }
        };
        if on < birth {
            return Err(Refusal::BeforeBirth(on, birth));
        }
        let birthday = later(birth, on.year().since(birth.year()), Unit::Year)?;
        self.note_if(on == birthday && on.day() != birth.day(), Note::LeapBirthday);
        let goal =
            if unit == Unit::Year { Goal::Age(birth, on) } else { Goal::Distance(unit, birth, on) };
        Ok(Problem::new(goal, every_day(birth, on)))
    }

    /// The one date that is meant. With no year, it is the next or the latest, today included.
    pub(super) fn nearest(&mut self, dates: &Dates, looks_back: bool) -> Result<Date> {
        self.end(dates, looks_back)?.near(self.today, looks_back)
    }

    /// In "how many days will it be since Christmas", the end looks back though the verb does not.
    fn end(&mut self, dates: &Dates, looks_back: bool) -> Result<Endpoint> {
        self.in_tense(if looks_back { Cue::Past } else { Cue::Future }, |it| it.endpoint(dates))
    }

    /// A month, a year or another period stands for its first day.
    fn endpoint(&mut self, dates: &Dates) -> Result<Endpoint> {
        let plan = self.plan(dates)?;
        let is_period = plan.rule.is_whole_months();
        if plan.limits.is_timeless() && !is_period {
            return self.checked(plan, true).map(|_| Endpoint::Nearest(plan.rule));
        }
        if plan.limits.is_timeless() && dates.names_months() {
            return self.endpoint(&dates.clone().and(Days::OfMonth(Day::FIRST.into()).into()));
        }
        let found = self.found(plan, dates)?;
        let all_days = Query { rule: Some(plan.rule), ..found.query };
        let start = is_period.then(|| all_days.answer(self.today).next()).flatten();
        self.notes.extend(start.map(Note::FirstDay));
        start.or(found.one).map(Endpoint::Certain).ok_or_else(|| self.not_one(&found))
    }
}

fn every_day(from: Date, to: Date) -> Query {
    Query { range: Some((from, to)), ..Recurrence::EVERY_DAY.into() }
}

impl Endpoint {
    fn near(self, date: Date, looks_back: bool) -> Result<Date> {
        let found = match self {
            Self::Certain(date) => Some(date),
            Self::Nearest(rule) if looks_back => rule.dates_back_from(date).next(),
            Self::Nearest(rule) => rule.dates_from(date).next(),
        };
        found.ok_or_else(|| Refusal::NoDate("no year in reach has it".into()))
    }
}
