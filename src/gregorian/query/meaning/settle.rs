//! From the draft to one recurrence, once all the terms have been read.

use super::{Meaning, draft::Draft};
use crate::gregorian::{
    Date, Day, Recurrence, Weekday,
    query::{
        phrases::{
            Asks, Class,
            Term::{self, Every, Is, Left, Many, Not, One, SoFar, Was, With},
            Unit,
        },
        refusal::Refusal,
    },
    recurrence::{Places, Set},
};

impl Draft<'_> {
    pub(super) fn settle(mut self) -> Result<Meaning, Refusal> {
        self.refusal.take().map_or(Ok(()), Err)?;
        self.place_numbers()?;
        // "When is today next a Tuesday" is about today's day and month.
        if self.when.pick.is_some()
            && self.has(Term::Today(0))
            && self.shift.is_none()
            && self.has_day()
            && !self.when.has_span()
        {
            self.when.year = None;
        }
        self.settle_birth()?;
        if let Some(date) = self
            .same_day
            .filter(|_| !self.has_day() && self.weekdays.named.is_none() && self.edge.is_none())
        {
            self.set_date(Some(date));
            self.is_only = true;
        }
        self.count_to_edge()?;
        let rule = self.recurrence()?;
        let rule = self.shifted(rule)?;
        self.cut_at_today();
        self.settle_unsaid_time(rule);
        self.refusal.take().map_or(Ok(()), Err)?;

        let is_plural = self
            .terms()
            .iter()
            .any(|it| matches!(it, Every | Many(_) | With | Term::Unit(Unit::Month)));
        let asks = self.asks.unwrap_or(if is_plural { Asks::Dates } else { Asks::Nothing });
        let wants_all_days = self.terms().windows(2).any(|it| {
            matches!(it, [Every | Term::Asks(Asks::Count), One(Class::Any) | Many(Class::Any)])
        });
        let names_no_day =
            Recurrence { months: Set::ALL, ..rule } == Recurrence::EVERY_DAY && !wants_all_days;
        if names_no_day && rule.months != Set::ALL {
            return Err(Refusal::PartialDate);
        }
        if names_no_day && self.when.pick.is_some() {
            return Err(Refusal::NothingToPick);
        }
        let is_whether = self.is_whether();
        if is_whether
            && self.when.year.is_none()
            && rule.weekdays != Set::ALL
            && rule.days.single().is_some()
        {
            self.notes.push(
                "this lists the dates on which it is so; for a yes or no, name the year".into(),
            );
        }
        let Self { when, is_only, notes, .. } = self;
        let (rule, asks) = if names_no_day { (None, Asks::Nothing) } else { (Some(rule), asks) };
        Ok(Meaning { rule, when, is_only, is_whether, asks, notes })
    }

    pub(super) fn is_whether(&self) -> bool {
        let first = self.text(self.terms());
        matches!(self.terms(), [Is | Was, ..]) && !first.starts_with("when")
            || first.starts_with("was ")
    }

    /// A bare short number is the day; a single digit after that is the weekday, as in `13 5`.
    fn place_numbers(&mut self) -> Result<(), Refusal> {
        for (number, text) in std::mem::take(&mut self.numbers) {
            let outside = |range| Refusal::Range(number.to_string(), range);
            // A name may be followed by its date, as in "leap day, 29 February".
            if self.days.named.is_none() || self.has(Term::Only) && number <= 31 {
                self.set_day(Day::new(number).map_err(outside)?);
            } else if (text.len() == 1 || number < 7 && text.len() > 2)
                && self.weekdays.named.is_none()
                && self.months.named.is_none()
            {
                self.set_weekdays(Weekday::new(number).map_err(outside)?.into());
            } else if self.when.year.or(self.dated).is_none() {
                return Err(Refusal::ShortYear(number));
            } else {
                return Err(Refusal::Spare(text.into()));
            }
        }
        Ok(())
    }

    fn recurrence(&mut self) -> Result<Recurrence, Refusal> {
        let is_counted = self.when.pick.is_some() || self.asks == Some(Asks::Count);
        let names_weekends = self.has(One(Class::Weekend)) || self.has(Many(Class::Weekend));
        if is_counted
            && names_weekends
            && !self.has_day()
            && self.weekdays.named == Some(Set::WEEKEND)
        {
            self.weekdays.named = Some(self.countable(Class::Weekend));
        }
        let (places, nth) = match self.counted.take() {
            Some(counted) => self.settle_counted(counted)?,
            None => (None, None),
        };
        let (months, days, weekdays) =
            (self.months.allowed(), self.days.allowed(), self.weekdays.allowed());
        if months == Set::NONE || days == Set::NONE || weekdays == Set::NONE {
            return Err(Refusal::NothingLeft(self.text_of(Not).into()));
        }
        if self.days.excepted != Set::NONE && (places.is_some() || nth.is_some()) {
            return Err(Refusal::OutOfPlace(
                self.text_of(Not).into(),
                "weekdays or months, where days are counted",
            ));
        }
        // A condition that every counted day meets is none.
        let weekdays = if nth.is_some_and(|it| it.among.without(weekdays) == Set::NONE) {
            Set::ALL
        } else {
            weekdays
        };
        Ok(Recurrence { months, days: places.unwrap_or(days.into()), nth, weekdays, shift: None })
    }

    /// What is meant where no years are named and no date is picked.
    fn settle_unsaid_time(&mut self, rule: Recurrence) {
        // "Today's date" does not ask for its weekday.
        self.is_only |= self.asks == Some(Asks::Dates)
            && self.terms().iter().any(|it| matches!(it, Term::Today(_)));
        if !self.when.is_unsaid() {
            return;
        }
        if self.asks != Some(Asks::Count) {
            if self.has(Was) && rule != Recurrence::EVERY_DAY {
                let is_plural = self.has(Term::Unit(Unit::Year))
                    || self.text_of(Term::Only).ends_with("ses")
                    || self.terms().iter().any(|it| matches!(it, Many(_)));
                self.set_pick(Term::Previous, if is_plural { 10 } else { 1 }, "");
            } else if self.has(Term::Been) {
                self.notes.push(
                    "the dates are listed from today on; for earlier ones, add: previous".into(),
                );
            }
        } else if let Some(month) =
            rule.months.single().filter(|_| rule.days == Places::ALL && rule.nth.is_none())
        {
            let year = self.today.year().saturating_add(if self.has(Was) {
                -i32::from(month > self.today.month())
            } else {
                i32::from(month < self.today.month())
            });
            self.notes.push(format!("this is read as {month} {year}; for another, name the year"));
            self.when.year = Some(year);
        }
    }

    /// "Left" and "so far" are of this year, unless other years are named.
    fn cut_at_today(&mut self) {
        let is_this_year = self.when.year == Some(self.today.year())
            && self.months.allowed().contains(self.today.month());
        let so_far = self.has(SoFar) || self.has(Term::Been) && is_this_year;
        if self.has(Left) || so_far {
            let year = self.when.year.take().unwrap_or(self.today.year());
            let (from, to) = (
                self.when.from.unwrap_or(Date::start_of(year)),
                self.when.to.unwrap_or(Date::end_of(year)),
            );
            self.when.from = Some(if self.has(Left) { from.max(self.today) } else { from });
            self.when.to = Some(if so_far { to.min(self.today) } else { to });
        }
    }
}
