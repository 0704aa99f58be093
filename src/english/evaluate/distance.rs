//! The time between two dates, and ages.

use super::{Extent, Meaning, Scene, Wish};
use crate::{
    english::{
        grammar::tree::{Dates, Days, Span, Time},
        note::Note,
        phrases::{Ask, Unit},
        query::{Asks, Query},
        refusal::Refusal,
    },
    gregorian::{Date, Day, Month, Recurrence},
};

/// One end of a distance.
#[derive(Clone, Copy)]
enum End {
    Certain(Date),
    /// It has no year, and so lies as near as it can to the other end.
    Nearest(Recurrence),
}

impl Scene {
    pub(super) fn distance(
        &mut self,
        unit: Unit,
        from: Option<&Dates>,
        to: Option<&Dates>,
        is_past: bool,
    ) -> Result<Meaning, Refusal> {
        let has_both = from.is_some() && to.is_some();
        let today = Ok(End::Certain(self.today));
        let first = from.map_or(today.clone(), |it| self.end(it, true))?;
        let last = to.map_or(today, |it| self.end(it, is_past))?;
        let to = match first {
            End::Certain(from) => last.near(from, false)?,
            // In "from 3 March to the 10th", the month leads.
            End::Nearest(rule)
                if rule.fixed().is_some()
                    && matches!(last, End::Nearest(it) if it.months.len() > 1) =>
            {
                last.near(first.near(self.today, is_past)?, false)?
            }
            End::Nearest(_) => last.near(self.today, is_past)?,
        };
        let from = first.near(to, true)?;
        let is_assumed = has_both && !matches!((first, last), (End::Certain(_), End::Certain(_)));
        let (earlier, later) = (from.min(to), from.max(to));
        self.notes.extend(
            (is_assumed || !has_both && from >= to).then_some(Note::FromTo(earlier, later)),
        );
        Ok(self.across(Wish::Distance(unit), earlier, later))
    }

    /// All of a period that has not begun is left.
    pub(super) fn remainder(&mut self, unit: Unit, period: &Dates) -> Result<Meaning, Refusal> {
        let plan = self.plan(&period.clone().and(Span::Left.into()))?;
        let query = self.checked(plan, true)?;
        let over = || Refusal::Together("that time is over, so nothing is left of it");
        let (first, last) =
            query.answer(self.today).next().zip(query.last(self.today)).ok_or_else(over)?;
        let eve = first.checked_add(-1).map_or(self.today, |eve| eve.max(self.today));
        Ok(Meaning { query, ..self.across(Wish::Distance(unit), eve, last) })
    }

    pub(super) fn age(
        &mut self,
        unit: Unit,
        birth: &Dates,
        on: Option<&Dates>,
        is_past: bool,
    ) -> Result<Meaning, Refusal> {
        let (End::Certain(birth), true) = (self.end(birth, true)?, birth.names_a_day()) else {
            return Err(Refusal::Together("an age needs the day, month and year of birth"));
        };
        let on = match on {
            None if birth > self.today => return Err(Refusal::NotBorn(birth)),
            None => self.today,
            Some(on)
                if on.days.is_empty()
                    && matches!(on.times[..], [Time::Year(_) | Time::Period(_, Unit::Year)]) =>
            {
                let year = self.clone().nearest(on, is_past)?.year();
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
        let wish = if unit == Unit::Year { Wish::Age } else { Wish::Distance(unit) };
        let age = self.across(wish, birth, on);
        // The days of a life are no list to print.
        Ok(Meaning { query: Query { rule: None, ..age.query }, ..age })
    }

    fn across(&self, wish: Wish, from: Date, to: Date) -> Meaning {
        let (rule, range) = (Some(Recurrence::EVERY_DAY), Some((from, to)));
        let query = Query { rule, range, ..Query::default() };
        let asked = self.asked(wish, query, Extent::All);
        Meaning { query, asks: Asks::Count, notes: self.notes(), asked }
    }

    /// The one date that is meant. With no year, it is the next or the latest, today included.
    pub(super) fn nearest(&mut self, dates: &Dates, looks_back: bool) -> Result<Date, Refusal> {
        self.end(dates, looks_back)?.near(self.today, looks_back)
    }

    /// A month, a year or another period stands for its first day.
    fn end(&mut self, dates: &Dates, looks_back: bool) -> Result<End, Refusal> {
        self.aside(if looks_back { Ask::Past } else { Ask::Future }, |scene| {
            let plan = scene.plan(dates)?;
            let is_period =
                Recurrence { months: plan.rule.months, ..Recurrence::EVERY_DAY } == plan.rule;
            let is_month = dates.names_months();
            if is_period && plan.limits.is_timeless() && is_month {
                return scene
                    .end(&dates.clone().and(Days::OfMonth(Day::FIRST.into()).into()), looks_back);
            }
            if plan.limits.is_timeless() && !is_period {
                return scene.checked(plan, true).map(|_| End::Nearest(plan.rule));
            }
            let found = scene.found(plan, dates)?;
            let start =
                || Query { rule: Some(plan.rule), ..found.query }.answer(scene.today).next();
            let start = is_period.then(start).flatten();
            scene.notes.extend(start.map(Note::FirstDay));
            start.or(found.one).map(End::Certain).ok_or_else(|| scene.not_one(&found))
        })
    }
}

impl End {
    fn near(self, date: Date, looks_back: bool) -> Result<Date, Refusal> {
        let found = match self {
            Self::Certain(date) => Some(date),
            Self::Nearest(rule) if looks_back => rule.dates_back_from(date).next(),
            Self::Nearest(rule) => rule.dates_from(date).next(),
        };
        found.ok_or_else(|| Refusal::NoDate("no year in reach has it".into()))
    }
}
