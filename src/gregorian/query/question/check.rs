//! From a meaning to a query: its span gets both ends, and a date must exist.

use super::{Query, is_one_name};
use crate::gregorian::{
    Date, Day, Recurrence, Year,
    query::{
        meaning::{End, Meaning, Pick, When, whole_years},
        phrases::{Asks, Unit},
        refusal::Refusal,
    },
    recurrence::Set,
};

/// The query, what it asks, and the notes.
pub fn check(mut meaning: Meaning, today: Date) -> Result<(Query, Asks, Vec<String>), Refusal> {
    let range = range(&mut meaning, today)?;
    let Meaning { rule, when: When { year, pick, .. }, asks, .. } = meaning;
    let mut query = Query { rule, year, range, pick, is_every: false };
    query.check_date(&meaning)?;
    query.settle_pick(meaning.when.picked_by, today);
    query.is_every = asks != Asks::Nothing && query.recurrence().is_none() && rule.is_some();
    if query == Query::default() {
        return Err(Refusal::Empty);
    }
    let asks = match asks {
        Asks::Nothing => query.asks(),
        Asks::Dates if query.pair().is_some() => query.asks(),
        _ => asks,
    };
    Ok((query, asks, meaning.notes))
}

/// A range with no end lasts a cycle. One with no start begins now, if it has not passed.
fn range(
    Meaning { when, notes, .. }: &mut Meaning,
    today: Date,
) -> Result<Option<(Date, Date)>, Refusal> {
    let cycle = i32::from(Year::CYCLE) - 1;
    let has_whole_years = !when.is_by_dates;
    // As in "Fridays in 2027 after 1 June".
    let year = when.year.take_if(|year| {
        !has_whole_years && [when.from, when.to].into_iter().flatten().all(|it| it.year() == *year)
    });
    let (first, last) =
        match (when.from.or(year.map(Date::start_of)), when.to.or(year.map(Date::end_of))) {
            (Some(first), Some(last)) => (first, last),
            (Some(first), None) => (first, Date::end_of(first.year().saturating_add(cycle))),
            (None, Some(last)) => {
                let start = if has_whole_years { Date::start_of(today.year()) } else { today };
                let looks_back =
                    start > last || when.pick.is_some_and(|it| it.end == End::Previous);
                let first = if looks_back {
                    Date::start_of(last.year().saturating_add(-cycle))
                } else {
                    start
                };
                notes.extend(has_whole_years.then(|| whole_years(first.year(), last.year())));
                (first, last)
            }
            (None, None) => return Ok(None),
        };
    let name =
        |date: Date| if has_whole_years { date.year().to_string() } else { date.to_string() };
    if first > last {
        Err(Refusal::Backwards(name(first), name(last)))
    } else {
        Ok(Some((first, last)))
    }
}

impl Query {
    /// What a query asks that has no question word.
    pub(in crate::gregorian::query) fn asks(self) -> Asks {
        let is_plain =
            self.rule.is_none_or(|it| is_one_name(it) && !self.is_every || self.pair().is_some());
        match self.date() {
            Some(_) => Asks::Weekday,
            None if is_plain && self.pick.is_none() && !self.cuts_a_year() => Asks::Nothing,
            None => Asks::Dates,
        }
    }

    /// A day must be in its month, and a whole date must fall on any weekday named.
    fn check_date(&mut self, meaning: &Meaning) -> Result<(), Refusal> {
        let Some(rule) = self.rule else { return Ok(()) };
        let Some((month, day)) = rule.months.single().zip(rule.days.single()) else {
            return Ok(());
        };
        let date =
            self.year.filter(|_| rule.fixed().is_some()).map(|year| Date::new(year, month, day));
        let is_whole =
            |date: &Date| rule.weekdays == Set::ALL || rule.weekdays == date.weekday().into();
        match (date, rule.weekdays.single()) {
            (Some(Ok(date)), _) if !meaning.is_only && is_whole(&date) => {
                self.rule = Some(Recurrence { weekdays: date.weekday().into(), ..rule });
                return Ok(());
            }
            (Some(Ok(date)), Some(named)) if !meaning.is_only && !meaning.is_whether => {
                return Err(Refusal::WrongWeekday(date, named));
            }
            (Some(Err(error)), _) if !meaning.is_only => return Err(error.into()),
            (Some(_), _) => {
                let year = self.year.take().unwrap_or(Year::MIN);
                if let Some((first, _)) =
                    self.range.replace((Date::start_of(year), Date::end_of(year)))
                {
                    return Err(Refusal::Two("years", year.to_string(), first.year().to_string()));
                }
            }
            (None, _) => {}
        }
        // Year 0 is a leap year.
        Date::new(Year::MIN, month, day).map(|_| ()).map_err(|_| Refusal::Never(day, month))
    }

    /// With no years to be the first or last of, those words count from today. "The next year with"
    /// and its like pass over the present year.
    fn settle_pick(&mut self, picked_by: Option<Unit>, today: Date) {
        let Some(Pick { end, count }) = self.pick.filter(|_| self.span().is_none()) else { return };
        let is_ahead = matches!(end, End::Next | End::First);
        self.pick = Some(Pick { end: if is_ahead { End::Next } else { End::Previous }, count });

        let (first, last) = match picked_by {
            Some(Unit::Month) => {
                (today.month_after(0), Date::at_most(today.year(), today.month(), Day::LAST))
            }
            Some(_) => (Date::start_of(today.year()), Date::end_of(today.year())),
            None => return,
        };
        if self.answer(today).next().is_some_and(|date| (first..=last).contains(&date)) {
            let far = |way: i32| today.year().saturating_add(way * i32::from(Year::CYCLE));
            self.range = if is_ahead {
                last.checked_add(1).map(|from| (from, Date::end_of(far(1))))
            } else {
                first.checked_add(-1).map(|to| (Date::start_of(far(-1)), to))
            };
        }
    }
}
