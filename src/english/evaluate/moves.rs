//! Moves. The anchor is settled first, and then moved.

use super::dates::{Found, Plan, picks};
use super::times::later;
use super::{Evaluator, Limits, Moved};
use crate::english::grammar::tree::{Dates, Days, Move, Step, Time};
use crate::english::phrases::{Class, Cue};
use crate::english::{Note, Refusal, Result};
use crate::gregorian::recurrence::{Reach, Set, Shift};
use crate::gregorian::{Clock, Date, Recurrence, Unit};

const NO_SPAN: &str = "to count, name a span, as in \"in the next 8 years\" or \"in march 2027\"";

impl Evaluator {
    /// In "the day after Christmas in the 2030s, the last one", the pick chooses among the moved
    /// dates, and the other parts describe the anchor.
    pub(super) fn moved(&mut self, dates: &Dates, Move { step, anchor }: &Move) -> Result<Plan> {
        let mut beside = Dates { moves: Vec::new(), ..dates.clone() };
        let is_bare = anchor.is_none();
        let mut anchor = anchor.clone().unwrap_or_else(|| Time::Today(0).into());
        for part in [&mut beside, &mut anchor] {
            part.days.retain(|days| !step.leaves_out(days));
        }
        let is_today =
            anchor.is_dayless() && anchor.times == [Time::Today(0)] && anchor.moves.is_empty();
        let names_days = beside.names_a_day() || beside.names_weekdays();
        if let Step::Length(amount, unit @ (Unit::Month | Unit::Year)) = *step
            && is_today
            && (names_days || beside.names_months() || beside.is_plural)
        {
            let dates = beside.and(Dates { times: Vec::new(), ..anchor });
            // "How many days in 8 years" is no count of the 8th year from now.
            let is_counted = self.says(Cue::Count) || dates.number_in.is_some();
            let is_vague = is_bare || !names_days && !dates.mentions(unit);
            if is_counted && is_vague && amount > 0 && !dates.names_months() {
                return Err(Refusal::Together(NO_SPAN));
            }
            return self.in_later_period(dates, amount, unit);
        }
        if beside.names_weekdays() || is_today && names_days {
            return Err(Refusal::NotTogether);
        }
        let is_every = beside.is_every;
        let anchor = anchor.and(Dates { picks: Vec::new(), ..beside });
        let start = self.plan(&anchor)?;
        let found = self.found(start, &anchor)?;
        let plan = match (*step, found.one) {
            (_, Some(_))
                if anchor.days.iter().any(|it| matches!(it, Days::Except(_)))
                    && anchor.picks.is_empty() =>
            {
                return Err(Refusal::Together(
                    "a move leaves out no days, except as in \"20 working days from today\"",
                ));
            }
            (Step::To(way @ (-1 | 1), class, reach), Some(date))
                if is_every && !start.limits.is_timeless() && reach != Reach::Nearest =>
            {
                each_beyond(date, way, class, reach)?
            }
            _ => self.move_from(start, &found, *step)?,
        };
        if self.says(Cue::Count) && plan.rule.fixed().is_some() {
            return Err(Refusal::Together(NO_SPAN));
        }
        let moved = plan.moved.filter(|_| dates.picks.is_empty());
        Ok(Plan { limits: plan.limits.and(picks(dates)?)?, moved, ..plan })
    }

    /// "Friday the 13th in 2 years" is looked for in the whole year that is 2 years from today.
    fn in_later_period(&mut self, dates: Dates, amount: i32, unit: Unit) -> Result<Plan> {
        let is_one_weekday = dates.names_weekdays() && !dates.names_a_day() && !dates.is_several();
        if is_one_weekday && dates.picks.is_empty() {
            return Err(Refusal::Together(
                "a weekday in so many months or years is no one date; write \"friday nearest to\" \
                 or \"friday after\" before \"a month from today\" or its like",
            ));
        }
        // "How many in February in 28 years" may be about all of those years.
        if self.says(Cue::Count) && (amount == 1 || amount >= Clock::PLACES.into()) {
            return Err(Refusal::Together(NO_SPAN));
        }
        let date = later(self.today, amount, unit)?;
        let is_several = dates.is_several() || self.says(Cue::Count);
        self.notes.extend(match unit {
            Unit::Month => Some(Note::ComingMonth(date.month(), date.year())),
            _ => (is_several && amount > 0).then_some(Note::OneLaterYear(date.year())),
        });
        self.plan(&dates.and(Time::Period(amount, unit).into()))
    }

    /// "The Friday after Thanksgiving" becomes a recurrence, so that other years have it too. "90
    /// days after today" stays one date.
    fn move_from(&mut self, start: Plan, found: &Found, step: Step) -> Result<Plan> {
        let whole = start.limits.year.zip(start.rule.fixed());
        let whole = whole.map(|(year, (month, day))| Date::new(year, month, day)).transpose()?;
        let is_one_off = matches!(step, Step::Length(..)) || found.one == Some(self.today);
        let rule = match whole {
            Some(_) if is_one_off => None,
            Some(date) => Some(Recurrence::yearly(date)),
            None => Some(start.rule),
        };
        let rule = rule.and_then(|rule| rule.shifted(step.shift()?));
        let recurring = rule.map(|rule| Plan { rule, moved: None, ..start });
        let moved = found.one.map(|date| self.step(date, step)).transpose()?;
        self.moves.extend(found.one.zip(moved).map(|(from, to)| Moved { from, step, to }));
        match (recurring, moved) {
            (Some(plan), _) if start.limits.pick.is_none() => Ok(Plan { moved, ..plan }),
            (Some(plan), _) if self.picks_the_same(plan, found)? => Ok(plan),
            (_, Some(moved)) => {
                let is_assumed = start.limits.is_timeless();
                self.notes.extend(found.one.filter(|_| is_assumed).map(Note::CountedFrom));
                let limits = Limits::date(moved).alone();
                Ok(Plan { rule: Recurrence::yearly(moved), limits, moved: None })
            }
            (_, None) => Err(self.not_one(found)),
        }
    }

    /// Whether picking and then moving gives the same date as moving and then picking. It may not,
    /// if the move crosses today.
    fn picks_the_same(&mut self, plan: Plan, anchor: &Found) -> Result<bool> {
        let moved = anchor.query.first(self.today).and_then(|date| plan.rule.shift?.apply(date));
        Ok(self.checked(plan, true)?.first(self.today) == moved)
    }

    fn step(&mut self, date: Date, step: Step) -> Result<Date> {
        let Step::Length(amount, unit) = step else {
            return step.shift().and_then(|it| it.apply(date)).ok_or(Refusal::BeyondTheYears);
        };
        let moved = later(date, amount, unit)?;
        let is_cut = unit.months().is_some() && moved.day() != date.day();
        self.note_if(is_cut, Note::MonthEndsEarlier(moved));
        Ok(moved)
    }

    /// Why there is no one date to count from.
    pub(super) fn not_one(&self, Found { query, .. }: &Found) -> Refusal {
        let why_none = query.why_none(self.today);
        why_none.map_or_else(|| Refusal::Several(query.in_words()), Refusal::NoDate)
    }
}

impl Step {
    /// Whether `days` excepts only what the step passes over anyway, as in "10 working days from
    /// today excluding weekends".
    fn leaves_out(self, days: &Days) -> bool {
        let (Self::To(_, class, _), Days::Except(excepted)) = (self, days) else { return false };
        matches!(**excepted, Days::Weekdays(it, _) if it.without(class.weekdays()) == it)
    }

    /// The same move as a number of days, if it is one.
    fn shift(self) -> Option<Shift> {
        let (days, among, reach) = match self {
            Self::To(count, class, reach) => (count, class.counted(), reach),
            Self::Length(days, Unit::Day) => (days, Set::ALL, Reach::Beyond),
            Self::Length(weeks, Unit::Week) => (weeks.checked_mul(7)?, Set::ALL, Reach::Beyond),
            Self::Length(..) => return None,
        };
        (days != 0).then_some(Shift { among, days, reach })
    }
}

/// "Every Friday after 1 June 2027" is a span.
fn each_beyond(date: Date, way: i32, class: Class, reach: Reach) -> Result<Plan> {
    let end = Some(later(date, way * reach as i32, Unit::Day)?);
    let span = if way > 0 { Limits::span(end, None) } else { Limits::span(None, end) };
    let rule = Recurrence { weekdays: class.weekdays(), ..Recurrence::EVERY_DAY };
    Ok(Plan { rule, limits: Limits { is_by_dates: true, ..span }, moved: None })
}
