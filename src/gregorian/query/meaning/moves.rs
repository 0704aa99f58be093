//! Moves from a date: "the Monday before", "10 working days after", "in 3 weeks", "5 years ago".

use super::{
    Rest,
    draft::{Draft, amount_of, beyond_the_years, skip_gaps, skip_times},
    picks::later,
    spans::Point,
};
use crate::gregorian::{
    Date, Recurrence,
    query::{
        phrases::{
            Class,
            Term::{
                self, After, Ago, Before, From, Last, Later, Many, Next, OnOr, One, Ordinal, Today,
            },
            Unit,
        },
        refusal::Refusal,
    },
    recurrence::{Nth, Place, Reach, Set, Shift},
};

impl<'t> Draft<'t> {
    /// A move by days, weeks or weekdays.
    pub(super) fn shift(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let (days, class, is_amount, rest) = match terms {
            // "2027 Fridays" and "months with five Fridays" move nothing.
            [amount, Many(Class::Named(_) | Class::Weekend), ..]
                if matches!(amount, Term::Year(_)) || self.has(Term::With) =>
            {
                return None;
            }
            [amount, Term::Unit(Unit::Week), rest @ ..] => {
                (7 * amount_of(*amount)?, Class::Any, true, rest)
            }
            [amount, Many(class), rest @ ..]
            | [amount @ Term::Number(1), One(class), rest @ ..] => {
                (amount_of(*amount)?, *class, true, rest)
            }
            [Ordinal(nth @ 1..), One(class), rest @ ..] => ((*nth).into(), *class, false, rest),
            [Next, One(class), rest @ ..] if matches!(rest, [After, ..]) => {
                (1, *class, false, rest)
            }
            [Last, One(class), rest @ ..] if matches!(rest, [Before, ..]) => {
                (1, *class, false, rest)
            }
            [One(class), rest @ ..] => (1, *class, false, rest),
            _ => return None,
        };
        let (reach, word) = match skip_gaps(rest) {
            [OnOr, word @ ..] => (Reach::OnOrBeyond, word),
            word @ [Term::Nearest, ..] => (Reach::Nearest, word),
            word => (Reach::Beyond, word),
        };
        let (way, from_today, rest) = match word {
            // Before a year or a month, or beside a day that is named already, they bound a span.
            [After | Before, anchor @ ..]
                if Point::read(anchor, self.today).is_some_and(|(it, _)| it.is_period())
                    || self.has_day() && !is_amount =>
            {
                return None;
            }
            [Term::Nearest, rest @ ..] if days == 1 && matches!(class, Class::Named(_)) => {
                (1, false, rest)
            }
            [After, rest @ ..] => (1, false, rest),
            [Before, rest @ ..] => (-1, false, rest),
            [From | Later, rest @ ..] if is_amount => (1, false, rest),
            [From, rest @ ..]
                if matches!((terms, rest), ([Ordinal(2..), ..], [Today(_)]))
                    && !self.has(Term::Every) =>
            {
                (1, false, rest)
            }
            [Ago, rest @ ..] if is_amount => (-1, true, rest),
            _ if is_amount && self.text_before(terms) == "in" => (1, true, skip_times(rest)),
            _ => return None,
        };
        let shift = Shift { among: self.countable(class), days: way * days, reach };
        self.set_shift(shift, self.text(if from_today { terms } else { word }));
        if from_today {
            self.set_date(Some(self.today));
        }
        Some(rest)
    }

    /// A move by months or years.
    pub(super) fn years_later(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let [amount, Term::Unit(unit @ (Unit::Month | Unit::Year)), rest @ ..] = terms else {
            return None;
        };
        let amount = amount_of(*amount)?;
        let (way, rest) = match rest {
            [Ago, Today(0), rest @ ..] | [Ago, rest @ ..] => (-1, rest),
            [From | After, Today(0), rest @ ..] => (1, rest),
            [word @ (From | After | Later | Before), rest @ ..] if *unit == Unit::Year => {
                self.set_age(if *word == Before { -amount } else { amount });
                return Some(rest);
            }
            _ if self.text_before(terms) == "in" => (1, skip_times(rest)),
            _ => return None,
        };
        self.same_day = later(self.today, way * amount, *unit);
        match self.same_day {
            Some(date) if *unit == Unit::Month => {
                self.set_months(date.month().into());
                self.set_year(date.year());
            }
            Some(date) => self.set_year(date.year()),
            None => self.set_date(None),
        }
        Some(rest)
    }

    /// A move from today, or by a number of days, or a far one, leads from one date to one date.
    pub(super) fn shifted(&mut self, rule: Recurrence) -> Result<Recurrence, Refusal> {
        let Some((shift, text)) = self.shift else { return Ok(rule) };
        let start = self.when.year.zip(rule.months.single()).zip(rule.days.single());
        if let Some(((year, month), day)) = start {
            let start = Date::new(year, month, day)?;
            if !rule.weekdays.contains(start.weekday())
                || start == self.today && rule.weekdays != Set::ALL
            {
                return Err(Refusal::Two(
                    "days",
                    "a weekday".into(),
                    "one that is counted to".into(),
                ));
            }
            if start == self.today || shift.among == Set::ALL || !shift.is_near() {
                let date = shift.apply(start).ok_or_else(beyond_the_years)?;
                (self.when.year, self.is_only) = (Some(date.year()), true);
                return Ok(Recurrence::yearly(date));
            }
            return Ok(Recurrence { shift: Some(shift), weekdays: Set::ALL, ..rule });
        }
        let places = match rule.nth {
            Some(Nth { place: Place::InMonth(places), .. }) => places.len(),
            Some(_) => 1,
            None => rule.days.len(),
        };
        let is_pair = rule.nth.is_none()
            && rule.weekdays.len() == 1
            && rule.days.single().is_some()
            && rule.months.len() > 1;
        // A further weekday could be that of either date.
        if places != 1 || rule.weekdays != Set::ALL && !is_pair || !shift.is_near() {
            return Err(Refusal::OutOfPlace(
                text.into(),
                "one date to count from, as in \"monday before 25 may\"",
            ));
        }
        Ok(Recurrence { shift: Some(shift), ..rule })
    }

    pub(super) fn set_shift(&mut self, shift: Shift, text: &'t str) {
        if let Some((_, first)) = self.shift.replace((shift, text)) {
            self.refuse(Refusal::Two("moves", first.into(), text.into()));
        }
    }
}
