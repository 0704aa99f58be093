//! Birthdays and anniversaries, whose date has a year that is not the one asked about.

use super::{
    Rest,
    draft::{Draft, amount_of, day_of, set},
};
use crate::gregorian::{
    Date, Year,
    query::{
        phrases::{
            Asks,
            Term::{
                self, Birthday, Born, Comma, Dash, Gap, In, Month, Ordinal, SameDay, SoFar, Turn,
                Was,
            },
            Unit,
        },
        refusal::Refusal,
    },
};

impl<'t> Draft<'t> {
    /// "18th birthday", "40 years old" and "turn 40".
    pub(super) fn age(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let (age, rest) = match terms {
            // As in "my July 4th birthday".
            [_, Birthday, ..]
                if matches!(self.before(terms), [.., Month(_)]) && !self.has_day() =>
            {
                return None;
            }
            [Ordinal(age), Birthday, rest @ ..] => ((*age).into(), rest),
            // As in "born 14 July 1987, when is my 40th".
            [Ordinal(age), rest @ ..]
                if self.has(Born)
                    && ["my", "his", "her", "our", "their"].contains(&self.text_before(terms))
                    && !matches!(rest, [Term::Of | Month(_), ..]) =>
            {
                ((*age).into(), rest)
            }
            [age @ Term::Number(_), Birthday, rest @ ..] => (amount_of(*age)?, rest),
            [Turn, age, rest @ ..] if !matches!(rest, [Month(_), ..]) => {
                (amount_of(*age).filter(|&it| it < 200)?, rest)
            }
            _ => return None,
        };
        self.set_age(age);
        Some(rest)
    }

    pub(super) fn set_age(&mut self, age: i32) {
        let clash = set(&mut self.age, age, "ages");
        self.refuse(clash);
    }

    pub(super) fn year_named(&mut self, year: Year, terms: &[Term]) {
        let mut before =
            self.before(terms).iter().rev().filter(|it| !matches!(it, Comma | Dash | Gap));
        let is_dated = match (before.next(), before.next()) {
            (Some(Born | Month(_)), _) | (Some(In), Some(Born)) => true,
            (term, _) => term.is_some_and(|&it| day_of(it).is_some()),
        };
        let clash =
            set(if is_dated { &mut self.dated } else { &mut self.when.year }, year, "years");
        self.refuse(clash);
    }

    /// Leaves only the year that is asked about.
    pub(super) fn settle_birth(&mut self) -> Result<(), Refusal> {
        let is_personal = self.has(Birthday) || self.has(Born) || self.has(SameDay);
        let (Some(month), Some(day)) = (self.months.single(), self.days.single()) else {
            if self.age.is_some() || self.has(SameDay) || is_personal && !self.has_day() {
                return Err(Refusal::NoBirth);
            }
            for term in [Birthday, Born] {
                if self.has(term) {
                    self.pass_over(self.text_of(term));
                }
            }
            self.keep_dated();
            return Ok(());
        };
        if self.has(Term::Today(0)) && self.age.is_some() && is_personal {
            return Err(Refusal::NoBirth);
        }
        if self.age.is_some() || self.has(SameDay) {
            let birth = Date::new(
                self.dated.take().or_else(|| self.when.year.take()).ok_or(Refusal::NoBirth)?,
                month,
                day,
            )?;
            // "I turn 30 on 4 April 2027" names the birthday, and not the birth.
            let first = self.terms().iter().find(|it| matches!(it, Born | Birthday | Turn));
            let is_assumed = !self.has(Born) && first.is_some();
            if birth >= self.today && (is_assumed || first == Some(&Turn)) {
                return Err(Refusal::NotBorn(birth));
            }
            if is_assumed {
                self.notes.push(format!("{birth} is read as the date that is counted from"));
            }
            if self.has(SameDay) {
                self.set_weekdays(birth.weekday().into());
            }
            match self.age.map(|age| birth.year().checked_add(age)) {
                Some(Some(year)) => self.set_year(year),
                Some(None) => self.set_date(None),
                None => self.count_from(birth),
            }
            self.is_only = true;
            return Ok(());
        }
        match self.dated.filter(|&year| is_personal && (year < self.today.year() || self.has(Born)))
        {
            Some(year) if self.asks_about_later_years() => {
                self.count_from(Date::new(year, month, day)?);
                if !self.has(Born) {
                    self.notes.push(format!(
                        "{year} is read as the year that the {} counts from",
                        self.text_of(Birthday)
                    ));
                }
                self.is_only = true;
            }
            Some(_) if self.has(Birthday) && !self.has(Was) => {
                self.notes
                    .push("this is read as the date itself; for the coming one, add: next".into());
                self.keep_dated();
            }
            _ => self.keep_dated(),
        }
        Ok(())
    }

    fn keep_dated(&mut self) {
        if let Some(other) = self.dated.and_then(|dated| self.when.year.replace(dated)) {
            self.set_year(other);
        }
    }

    fn asks_about_later_years(&self) -> bool {
        let is_choice = self.weekdays.named.is_some()
            && (self.has(Birthday) || !self.is_whether() && self.has(Term::That));
        !self.when.is_unsaid()
            || self.has(Term::Unit(Unit::Year))
            || is_choice
            || self.asks == Some(Asks::Count)
            || self.has(SoFar)
    }

    /// Birthdays are counted from the birth to today, unless other years are named.
    fn count_from(&mut self, birth: Date) {
        if self.when.is_unsaid()
            && (self.asks == Some(Asks::Count) || self.has(SoFar) || self.has(Was))
        {
            self.set_span(birth.checked_add(1), Some(self.today));
        }
    }
}
