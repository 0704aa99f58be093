//! The time between two dates, and ages.

use super::{Evaluator, Goal, Problem};
use crate::english::grammar::tree::{Dates, Days, Span, Time};
use crate::english::note::Note;
use crate::english::phrases::{Cue, Unit};
use crate::english::query::Query;
use crate::english::refusal::Refusal;
use crate::gregorian::{Date, Day, Month, Recurrence};

/// One end of a distance.
#[derive(Clone, Copy)]
enum Endpoint {
    Certain(Date),
    /// It has no year, and so lies as near as it can to the other end.
    Nearest(Recurrence),
}

impl Evaluator {
    pub(super) fn distance(
        &mut self,
        unit: Unit,
        from: Option<&Dates>,
        to: Option<&Dates>,
        is_past: bool,
    ) -> Result<Problem, Refusal> {
        let has_both = from.is_some() && to.is_some();
        let today = Ok(Endpoint::Certain(self.today));
        let first = from.map_or(today.clone(), |it| self.end(it, true))?;
        let last = to.map_or(today, |it| self.end(it, is_past))?;
        let to = match first {
            Endpoint::Certain(from) => last.near(from, false)?,
            // In "from 3 March to the 10th", the month leads.
            Endpoint::Nearest(rule)
                if rule.fixed().is_some()
                    && matches!(last, Endpoint::Nearest(it) if it.months.len() > 1) =>
            {
                last.near(first.near(self.today, is_past)?, false)?
            }
            Endpoint::Nearest(_) => last.near(self.today, is_past)?,
        };
        let from = first.near(to, true)?;
        let is_assumed =
            has_both && !matches!((first, last), (Endpoint::Certain(_), Endpoint::Certain(_)));
        let (earlier, later) = (from.min(to), from.max(to));
        self.notes.extend(
            (is_assumed || !has_both && from >= to).then_some(Note::FromTo(earlier, later)),
        );
        Ok(Problem::new(Goal::Distance(unit, earlier, later), every_day(earlier, later)))
    }

    /// All of a period that has not begun is left.
    pub(super) fn remainder(&mut self, unit: Unit, period: &Dates) -> Result<Problem, Refusal> {
        let plan = self.plan(&period.clone().and(Span::Left.into()))?;
        let query = self.checked(plan, true)?;
        let over = || Refusal::Together("that time is over, so nothing is left of it");
        let (first, last) =
            query.answer(self.today).next().zip(query.last(self.today)).ok_or_else(over)?;
        let eve = first.checked_add(-1).map_or(self.today, |eve| eve.max(self.today));
        Ok(Problem::new(Goal::Distance(unit, eve, last), query))
    }

    pub(super) fn age(
        &mut self,
        unit: Unit,
        birth: &Dates,
        on: Option<&Dates>,
        is_past: bool,
    ) -> Result<Problem, Refusal> {
        let (Endpoint::Certain(birth), true) = (self.end(birth, true)?, birth.names_a_day()) else {
            return Err(Refusal::NoAge);
        };
        let on = match on {
            None if birth > self.today => return Err(Refusal::NotBorn(birth)),
            None => self.today,
            Some(on)
                if on.is_dayless()
                    && matches!(on.times[..], [Time::Year(_) | Time::Period(_, Unit::Year)]) =>
            {
                let year = self.plan(on)?.limits.year.ok_or(Refusal::Empty)?;
                self.notes.push(Note::AgeInYear(year));
                Date::end_of(year)
            }
            Some(on) => {
                let date = self.nearest(on, is_past)?;
                self.notes.extend(
                    (on.month().is_some() && !on.names_a_day()).then_some(Note::FirstDay(date)),
                );
                date
            }
        };
        if on < birth {
            return Err(Refusal::BeforeBirth(on, birth));
        }
        let is_leap_day = (birth.month(), birth.day()) == (Month::February, Day(29));
        let is_eve = !on.year().is_leap() && (on.month(), on.day()) == (Month::February, Day(28));
        self.notes.extend((is_leap_day && is_eve).then_some(Note::LeapBirthday));
        let goal =
            if unit == Unit::Year { Goal::Age(birth, on) } else { Goal::Distance(unit, birth, on) };
        Ok(Problem::new(goal, every_day(birth, on)))
    }

    /// The one date that is meant. With no year, it is the next or the latest, today included.
    pub(super) fn nearest(&mut self, dates: &Dates, looks_back: bool) -> Result<Date, Refusal> {
        self.end(dates, looks_back)?.near(self.today, looks_back)
    }

    /// A month, a year or another period stands for its first day.
    fn end(&mut self, dates: &Dates, looks_back: bool) -> Result<Endpoint, Refusal> {
        self.in_tense(if looks_back { Cue::Past } else { Cue::Future }, |evaluator| {
            let plan = evaluator.plan(dates)?;
            let is_period =
                Recurrence { months: plan.rule.months, ..Recurrence::EVERY_DAY } == plan.rule;
            let is_month = dates.names_months();
            if is_period && plan.limits.is_timeless() && is_month {
                return evaluator
                    .end(&dates.clone().and(Days::OfMonth(Day::FIRST.into()).into()), looks_back);
            }
            if plan.limits.is_timeless() && !is_period {
                return evaluator.checked(plan, true).map(|_| Endpoint::Nearest(plan.rule));
            }
            let found = evaluator.found(plan, dates)?;
            let start =
                || Query { rule: Some(plan.rule), ..found.query }.answer(evaluator.today).next();
            let start = is_period.then(start).flatten();
            evaluator.notes.extend(start.map(Note::FirstDay));
            start.or(found.one).map(Endpoint::Certain).ok_or_else(|| evaluator.not_one(&found))
        })
    }
}

fn every_day(from: Date, to: Date) -> Query {
    Query { range: Some((from, to)), ..Recurrence::EVERY_DAY.into() }
}

impl Endpoint {
    fn near(self, date: Date, looks_back: bool) -> Result<Date, Refusal> {
        let found = match self {
            Self::Certain(date) => Some(date),
            Self::Nearest(rule) if looks_back => rule.dates_back_from(date).next(),
            Self::Nearest(rule) => rule.dates_from(date).next(),
        };
        found.ok_or_else(|| Refusal::NoDate("no year in reach has it".into()))
    }
}
