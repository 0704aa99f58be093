//! What a question about dates wants to know of them.

use super::{Asked, Extent, Meaning, Scene, Wish};
use crate::{
    english::{
        grammar::tree::{Birth, Dates, Days, Time},
        note::Note,
        phrases::{Ask, Unit},
        query::{Asks, End, Query},
        refusal::Refusal,
    },
    gregorian::{Recurrence, recurrence::Places},
};

impl Scene {
    pub(super) fn dates(&mut self, dates: &Dates) -> Result<Meaning, Refusal> {
        let listed = self.clone().listed(dates)?;
        Ok(Meaning { asked: self.wish(dates, listed.asks)?, ..listed })
    }

    /// The dates as the commands list them. Nothing is asked of them yet.
    pub(super) fn listed(mut self, dates: &Dates) -> Result<Meaning, Refusal> {
        let query = match self.calendar_year(dates)? {
            // The recurrence behind a calendar is a means to find its years, and no list to print.
            Some(year) => Query { year: Some(year), ..Query::default() },
            None => self.find(dates)?.query,
        };
        let by_month = [Days::Had, Days::Which(Unit::Month), Days::Of(Unit::Month)];
        let is_several = dates.is_plural() || by_month.iter().any(|it| dates.has(it));
        let said = [
            (self.asks(Ask::Count), Asks::Count),
            (self.asks(Ask::Weekday), Asks::Weekday),
            (self.asks(Ask::Date) || is_several, Asks::Dates),
        ];
        let said = said.into_iter().find(|it| it.0 && query.rule.is_some()).map(|it| it.1);
        // A weekday or a day by itself stands for all its dates once something is asked of it.
        let query = Query { is_every: said.is_some() && query.recurrence().is_none(), ..query };
        let asks = said.filter(|&it| it != Asks::Dates || query.pair().is_none());
        let asks = asks.unwrap_or_else(|| query.asks());
        Ok(Meaning { query, asks, notes: self.notes(), asked: Asked::default() })
    }

    fn wish(&mut self, dates: &Dates, asks: Asks) -> Result<Asked, Refusal> {
        // Beside a date of birth, "my birthday" is the coming one.
        if dates.births.contains(&Birth::Born)
            && dates.births.contains(&Birth::Birthday)
            && !self.is_past()
        {
            self.asks.push(Ask::Future);
        }
        let mut plan = self.plan(dates)?;
        let Recurrence { months, days, nth, .. } = plan.rule;
        let by_year = dates.which().is_some() || dates.has(&Days::Each(Unit::Year));
        // "Sundays in January" are those of one January.
        if let Some(month) = months.single()
            && (days, nth) == (Places::ALL, None)
            && plan.limits.is_timeless()
            && !by_year
        {
            let year = Time::InYear(self.year_of(month));
            plan = self.plan(&dates.clone().and(year.into()))?;
        }
        let found = self.found(plan, dates)?;
        let query = found.query;
        let is_date = self.asks(Ask::Date) || self.asks(Ask::When);
        let wish = match dates.which() {
            unit if self.asks(Ask::Count) => Wish::Count(unit.unwrap_or(Unit::Day)),
            _ if self.asks(Ask::Weekday) && query.weekday().is_none() => Wish::Weekday,
            Some(unit) => Wish::Periods(unit),
            None if query.date().is_some() && (self.asks(Ask::Weekday) || !is_date) => {
                Wish::Weekday
            }
            None if asks == Asks::Nothing => Wish::Nothing,
            None => Wish::Dates,
        };
        let open = match (plan.limits.from, plan.limits.to, query.span()) {
            _ if plan.limits.year.is_some() || query.pick.is_some() => None,
            (Some(_), None, _) => Some(End::First),
            (None, Some(last), Some((first, _))) if last.year().since(first.year()) == 399 => {
                Some(End::Last)
            }
            _ => None,
        };
        let is_free = query.is_endless() && plan.rule.fixed().is_some() && !self.asks(Ask::Future);
        let extent = match (wish, found.one, open) {
            (Wish::Count(_), ..) => {
                self.notes.extend(open.and(query.span()).map(|(from, to)| Note::FromTo(from, to)));
                Extent::All
            }
            (_, Some(date), _) if is_free => Extent::Yearless(date),
            (_, Some(date), _) => Extent::One(date),
            (_, None, open) => open.map_or(Extent::All, Extent::From),
        };
        let calendar = self.calendar_year(dates)?;
        // The one year that is found may be the calendar's own.
        let extent = if calendar.is_some() && found.one.is_some() { Extent::All } else { extent };
        self.asked_of(dates, wish, query, extent)
    }
}
