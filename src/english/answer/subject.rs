//! Answers on how many dates a year has, in words.

use super::Answer;
use super::words::there_are;
use crate::english::phrases::Extreme;
use crate::english::query::Query;
use crate::gregorian::recurrence::{Nth, Place, Set};
use crate::gregorian::{Recurrence, Year};

impl Answer {
    /// The first year that has too few or too many dates, and how many it has.
    pub(super) fn exception(&self) -> Option<(Year, usize)> {
        let lacks = |&(year, _): &(Year, usize)| self.rule.dates(year).next().is_none();
        self.rule.tally(self.problem.query.years_from(self.today)).find(lacks)
    }

    /// The fewest and the most dates that a year has.
    pub(super) fn extremes(&self) -> Option<(usize, usize)> {
        self.rule.extremes(self.problem.query.years_from(self.today))
    }

    pub(super) const fn year_noun(&self) -> &'static str {
        if self.rule.quota.is_leap { "leap year" } else { "year" }
    }

    pub(super) fn extreme_in_words(&self, extreme: Extreme) -> String {
        let ((fewest, most), year) = (self.extremes().unwrap_or_default(), self.year_noun());
        match extreme {
            _ if fewest == most => format!("every {year} has {most}"),
            Extreme::Most => format!("the most is {most}"),
            Extreme::Fewest => format!("the fewest is {fewest}"),
            Extreme::Both => format!("every {year} has {fewest} to {most}"),
        }
    }

    pub(super) fn every_year_in_words(&self) -> String {
        let Some((year, count)) = self.exception() else {
            return self.extreme_in_words(Extreme::Both);
        };
        let yearly = Some(self.rule.widened()).filter(|it| it.fixed().is_some());
        // A year with no 53rd Friday still has 52 Fridays.
        let is_one_period =
            |nth: &Nth| matches!(nth.place, Place::InYear(_)) || self.rule.months.len() == 1;
        let nth = self.rule.nth.filter(|it| is_one_period(it) && self.rule.weekdays == Set::ALL);
        let among =
            nth.map(|nth| Recurrence { nth: None, weekdays: nth.among, ..self.rule.uncounted() });
        let count = among.filter(|_| count == 0).map_or(count, |it| it.dates(year).count());
        match yearly.and_then(|it| it.dates(year).next()) {
            Some(date) if count == 0 => format!("in {year} it is a {}", date.weekday()),
            _ if count == 0 && self.rule.is_leap_day() => format!("{year} is not a leap year"),
            _ if count == 0 => format!("{year} has none"),
            _ => format!("{year} has {count}"),
        }
    }

    /// If one month or year was asked to have so many dates: how many it has.
    pub(super) fn number_instead(&self) -> Option<String> {
        let (query, Recurrence { months, nth, quota, .. }) = (self.problem.query, self.rule);
        let (first, last) =
            query.span().filter(|_| query.pick.is_none() && self.calendar().is_none())?;
        let is_one_period = match nth.filter(|it| it.is_last).map(|it| it.place) {
            Some(Place::InMonth(_)) => months.len() == 1 || first.month() == last.month(),
            place => (place.is_some() || quota.is_bounded()) && !query.cuts_a_year(),
        };
        if !is_one_period || first.year() != last.year() || !quota.takes(first.year()) {
            return None;
        }
        let total = Query { rule: Some(self.rule.uncounted()), ..query }.total()?;
        (total > 0 && (quota.is_bounded() || self.rule.ever_comes()))
            .then(|| format!("there {}", there_are(total)))
    }

    /// If no year has as many or as few dates as were asked for: the number that comes nearest.
    pub(super) fn nearest_number(&self) -> Option<String> {
        let quota = Some(self.rule.quota).filter(|it| it.is_bounded())?;
        match self.extremes()? {
            (_, most) if most < quota.least => Some(format!("the most is {most}")),
            (fewest, _) => (fewest > quota.most).then(|| format!("the fewest is {fewest}")),
        }
    }
}
