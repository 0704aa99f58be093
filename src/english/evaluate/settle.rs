//! What a question leaves unsaid, and its tense and question word imply.

use super::{Evaluator, Limits, Plan};
use crate::english::grammar::tree::{Dates, Days, Side, Time};
use crate::english::phrases::{Class, Cue};
use crate::english::query::{End, Pick, Query};
use crate::english::{Note, Refusal, Result};
use crate::gregorian::recurrence::{Places, Set};
use crate::gregorian::{Date, Recurrence, Unit};

/// How many dates a question in the past tense lists, if it asks for several.
const LISTED: u16 = 10;

impl Evaluator {
    pub(super) fn settle(&mut self, plan: Plan, dates: &Dates) -> Result<Query> {
        let Plan { rule, limits, .. } = plan;
        // "What day is it" asks about today.
        if dates.is_empty() && (self.says(Cue::Weekday) || self.says(Cue::Date)) {
            return Ok(self.find(&Time::Today(0).into())?.query);
        }
        let has_days = dates.has(&Days::Weekdays(Set::ALL, Some(Class::Any)));
        let wants_all_days = has_days && (dates.is_several() || self.says(Cue::Count));
        let names_no_day = rule.is_whole_months();
        if names_no_day && !wants_all_days && limits.pick.is_some() {
            return Err(Refusal::NothingToPick);
        }
        if names_no_day && !has_days && limits.is_by_dates && !dates.each.is_empty() {
            return Err(Refusal::Together(
                "name the day that returns, as in \"15th of every month\"",
            ));
        }
        let is_monthly = rule.is_one_name() && rule.weekdays == Set::ALL;
        if is_monthly && dates.each.contains(&Unit::Year) {
            return Err(Refusal::Together("a day of each year needs its month"));
        }
        let mut limits = Limits { pick: self.pick_in_span(limits, dates), ..limits };
        // "What date is tomorrow" does not ask for its weekday.
        let is_relative =
            dates.times.iter().any(|it| matches!(it, Time::Today(_) | Time::Period(..)));
        limits.is_date_alone |= self.says(Cue::Date) && !self.says(Cue::Weekday) && is_relative;
        let is_of_all_years =
            dates.is_of_cycle || dates.extreme.is_some() && dates.wanted_unit().is_none();
        if limits.is_timeless() && !is_of_all_years {
            limits = limits.and(self.unsaid_time(rule, dates))?;
        }
        let has_days = !names_no_day || wants_all_days || rule.months != Set::ALL;
        let query = self.checked(Plan { limits, ..plan }, has_days)?;
        if query == Query::default() {
            return Err(Refusal::Empty);
        }
        let query = self.with_today_as_end(query, limits, dates)?;
        Ok(self.so_far(query))
    }

    /// A count "until" starts today, and one "since" ends today.
    fn with_today_as_end(&mut self, query: Query, limits: Limits, dates: &Dates) -> Result<Query> {
        let today = self.today;
        let is_counted = self.counts_from_today() && query.pick.is_none();
        let Some((first, last)) = query.range.filter(|_| is_counted) else { return Ok(query) };
        let looks_back = self.is_past() || self.says(Cue::Perfect) && !self.says(Cue::Future);
        let range = match (limits.has_no_start(), last < today) {
            (false, _) if dates.is_bounded(&[Side::Since]) && first <= today => {
                (first, last.min(today))
            }
            (true, false) if !looks_back => (today, last),
            (true, true) if self.is_whether || dates.is_bounded(&[Side::Before]) => {
                return Ok(query);
            }
            (true, _) => {
                return Err(Refusal::Together(
                    "a span with no start begins today; for an earlier time, write \"from 2000 to 2020\" or its like",
                ));
            }
            (false, _) => return Ok(query),
        };
        self.notes.retain(|note| !matches!(note, Note::WholeYears(..)));
        Ok(Query { range: Some(range), ..query })
    }

    /// A question that says "has been" ends today, if its span goes on to later dates.
    fn so_far(&self, query: Query) -> Query {
        let today = self.today;
        let is_over = self.says(Cue::Perfect) && !self.says(Cue::Future) && query.date().is_none();
        match query.span().filter(|_| is_over) {
            Some((first, _)) if first <= today && query.last(today) > Some(today) => {
                Query { year: None, range: Some((first, today)), ..query }
            }
            _ => query,
        }
    }

    /// "When was the last" this year is the latest so far. "The next after 2000" and "the previous
    /// before 2030" count from there, and not from today.
    fn pick_in_span(&self, limits: Limits, dates: &Dates) -> Option<Pick> {
        let (pick, today) = (limits.pick?, Some(self.today));
        let is_running = dates.times.iter().any(|it| matches!(it, Time::Period(0, _)))
            || limits.year == Some(self.today.year()) && limits.months.named.is_none();
        let side = if let [span] = &dates.spans[..] { span.side() } else { None };
        let end = match (pick.end, side) {
            (End::Last, _) if self.is_past() && is_running && limits.nth.is_none() => End::Previous,
            (End::Next, Some(Side::After | Side::From)) if limits.from < today => End::First,
            (End::Previous, Some(Side::Before)) if limits.to > today => End::Last,
            (end, _) => end,
        };
        Some(Pick { end, ..pick })
    }

    /// The time of a question that names none: a whole month is the coming one, and the past tense
    /// looks back.
    fn unsaid_time(&mut self, rule: Recurrence, dates: &Dates) -> Limits {
        let (today, is_count) = (self.today, self.says(Cue::Count));
        let is_whole_month = (rule.days, rule.nth) == (Places::ALL, None)
            && !rule.quota.is_bounded()
            && (is_count || rule.is_whole_months() && !dates.is_every);
        if let Some(month) = rule.months.single().filter(|_| is_whole_month) {
            return Limits::year(self.year_of(month));
        }
        let can_pick = !is_count && rule != Recurrence::EVERY_DAY;
        if can_pick && self.is_past() {
            let by_year = dates.wanted_unit() == Some(Unit::Year) && !dates.names_leap_years();
            let count = if dates.is_several() || by_year { LISTED } else { 1 };
            return Limits::pick(End::Previous, count);
        }
        // What is there today, or in this leap year, comes "again" only after that.
        let picked_by = dates.names_leap_years().then_some(Unit::Year);
        let is_here = |it: Date| it == today || picked_by.is_some() && it.year() == today.year();
        if can_pick
            && self.says(Cue::Again)
            && !self.is_whether
            && rule.dates_from(today).next().is_some_and(is_here)
        {
            return Limits { picked_by, ..Limits::pick(End::Next, 1) };
        }
        self.note_if(self.says(Cue::Perfect) && !is_count, Note::FromTodayOn);
        Limits::default()
    }
}
