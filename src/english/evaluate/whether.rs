//! Questions whose answer is yes or no.

use super::{Asked, Extent, Meaning, Scene, Wish, dates::Plan};
use crate::{
    english::{
        grammar::tree::{Dates, Days, Move, Point, Side, Span, Step, Time},
        phrases::{Ask, Unit},
        query::{Asks, Query},
        refusal::Refusal,
    },
    gregorian::{Date, Recurrence},
};

impl Scene {
    pub(super) fn whether(&mut self, dates: &Dates) -> Result<Meaning, Refusal> {
        // "Is Christmas in 2 days".
        if let [moved @ Move { step: Step::Length(_, Unit::Day | Unit::Week), anchor: None }] =
            &dates.moves[..]
        {
            let among = Dates { moves: Vec::new(), ..dates.clone() };
            return self.whether_date(&moved.clone().into(), &among);
        }
        self.is_whether = true;
        let start = self.clone();
        let month = dates.month();
        let is_any = self.asks(Ask::There) || self.asks(Ask::Ever);
        let is_now = dates.is_timeless() && dates.moves.is_empty() && !self.asks(Ask::Ever);
        let is_yearly = month.is_some() || dates.days.iter().any(|it| matches!(it, Days::Named(_)));
        let is_compared =
            |it: &Span| matches!(it, Span::Open { side: Side::After | Side::Before, .. });
        if is_yearly
            && !is_any
            && !dates.has(&Days::Had)
            && !dates.names_weekdays()
            && dates.spans.iter().any(is_compared)
        {
            return Err(Refusal::Together(
                "two dates are not compared; ask for the days between them",
            ));
        }
        // "It" is today in "is it December 2027", but not in "is it a Sunday on 14 July".
        let is_present =
            is_now || matches!(dates.times[..], [Time::Year(_)]) && dates.which().is_none();
        let is_today =
            self.asks(Ask::It) && is_present && !is_any && !(is_yearly && dates.names_weekdays());

        let asked = if is_today {
            self.includes(self.today, dates)?
        } else if let Some(date) = (!is_any).then(|| self.subject(dates)).flatten() {
            self.includes(date, &without_time(dates))?
        } else if let Some(month) = month.filter(|_| is_now && dates.which().is_none()) {
            let year = Time::InYear(self.year_of(month));
            self.any(&dates.clone().and(year.into()))?
        } else {
            self.any(dates)?
        };
        Ok(start.with_list(dates, asked))
    }

    pub(super) fn whether_date(&mut self, date: &Dates, among: &Dates) -> Result<Meaning, Refusal> {
        self.asking(date).asking(among).is_whether = true;
        let start = self.clone();
        let found = self.find(date)?;
        let one = found.one.ok_or_else(|| self.not_one(&found))?;
        // In "is next Christmas a Sunday", a no points to the next Christmas on a Sunday.
        let whole = date.clone().and(among.clone());
        let is_of_weekday = among.is_timeless() && among.days.iter().all(Days::is_weekdays);
        let among =
            if is_of_weekday && !date.names_weekdays() { &without_time(&whole) } else { among };
        let asked = self.includes(one, among)?;
        Ok(start.with_list(&whole, asked))
    }

    /// The one date whose weekday is in question, if there is such.
    fn subject(&mut self, dates: &Dates) -> Option<Date> {
        let mut subject = dates.clone();
        subject.days.retain(|days| !days.is_weekdays());
        let mut trial = self.clone();
        let date = trial.find(&subject).ok()?.one.filter(|_| dates.names_weekdays())?;
        *self = trial;
        Some(date)
    }

    fn includes(&mut self, date: Date, among: &Dates) -> Result<Asked, Refusal> {
        // "Is it a leap year" is about the whole year of the date.
        if let Some(unit) = among.which().filter(|_| among.is_timeless()) {
            let mut then = Self { today: date, ..self.clone() };
            return then.any(&among.clone().and(Time::Period(0, unit).into()));
        }
        let plan = self.aside(Ask::Future, |scene| scene.plan(among))?;
        match plan.limits.pick {
            _ if plan.rule != Recurrence::EVERY_DAY => {}
            Some(_) => return Err(Refusal::NothingToPick),
            None if !plan.limits.names_years() => return Err(Refusal::Empty),
            None => {}
        }
        let query = self.checked(Plan { limits: plan.limits.alone(), ..plan }, true)?;
        Ok(self.asked(Wish::Includes(date), query, Extent::All))
    }

    fn any(&mut self, dates: &Dates) -> Result<Asked, Refusal> {
        // A date that does not exist is a no, and no fault.
        let mut dates = dates.clone().and(Days::Only.into());
        // "Will there be one this year" asks about the rest of it.
        if self.asks(Ask::There)
            && self.asks(Ask::Future)
            && matches!(dates.times[..], [Time::Period(0, _)])
        {
            dates.spans.push(Span::Left);
        }
        // After "this month", a no points to the next date in any month.
        if let [Time::Period(_, Unit::Month)] = dates.times[..]
            && matches!(dates.spans[..], [] | [Span::Left])
        {
            let found = Some(Box::new(dates.times.remove(0).into()));
            let month = Point { found, ..Point::default() };
            dates.spans.push(Span::Between { first: month.clone(), last: month, is_loose: false });
            dates.days.push(Days::Of(Unit::Month));
        }
        // "Has it ever been" looks back.
        self.asks.extend(self.asks(Ask::Perfect).then_some(Ask::Past));
        let query = self.find(&dates)?.query;
        let wish = Wish::Any(dates.which().unwrap_or(Unit::Day));
        self.asked_of(&dates, wish, query, Extent::All)
    }

    /// The commands list the dates that the parts name together, if they can be taken together.
    fn with_list(self, dates: &Dates, asked: Asked) -> Meaning {
        let day = if let Wish::Includes(date) = asked.wish { Some((date, date)) } else { None };
        let years = Query { range: day.or(asked.query.span()), ..Query::default() };
        let unlisted = Meaning { query: years, asks: Asks::Nothing, notes: Vec::new(), asked };
        match self.listed(dates) {
            Ok(listed) => Meaning { asked: unlisted.asked, ..listed },
            Err(_) => unlisted,
        }
    }
}

/// The same days in every year. Of a day that only its time names, the weekday is left.
fn without_time(dates: &Dates) -> Dates {
    let mut days = dates.days.clone();
    days.retain(|it| it.is_weekdays() || dates.names_a_day() && dates.moves.is_empty());
    // They still tell what it is that starts or ends.
    days.extend(dates.times.iter().filter_map(|time| match *time {
        Time::Year(_) | Time::InYear(_) => Some(Days::Of(Unit::Year)),
        Time::Period(_, unit) => Some(Days::Of(unit)),
        _ => None,
    }));
    Dates { days, ..Dates::default() }
}
