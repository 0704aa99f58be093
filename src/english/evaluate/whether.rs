//! Questions whose answer is yes or no.

use super::{Evaluator, Goal, Plan, Problem};
use crate::english::grammar::tree::{Dates, Days, Move, Point, Side, Span, Step, Time};
use crate::english::phrases::Cue;
use crate::english::{Refusal, Result};
use crate::gregorian::{Date, Recurrence, Unit};

impl Evaluator {
    pub(super) fn whether(&mut self, dates: &Dates) -> Result<Problem> {
        // "Is Christmas in 2 days" asks about the one date that the move gives.
        if let [moved @ Move { step: Step::Length(_, Unit::Day | Unit::Week), anchor: None }] =
            &dates.moves[..]
        {
            let among = Dates { moves: Vec::new(), ..dates.clone() };
            return self.whether_date(&moved.clone().into(), &among);
        }
        self.cues.extend(&dates.cues);
        self.is_whether = true;
        let is_any = self.says(Cue::There) || self.says(Cue::Ever);
        let is_now = dates.is_timeless()
            && !self.says(Cue::Ever)
            && (dates.moves.is_empty() || dates.is_dayless());
        let is_yearly = dates.is_yearly();
        let is_compared =
            dates.spans.iter().any(|it| matches!(it.side(), Some(Side::After | Side::Before)));
        if is_compared && is_yearly && !is_any && !dates.is_had && !dates.names_weekdays() {
            return Err(Refusal::Together(
                "two dates are not compared; ask for the days between them",
            ));
        }
        // "It" is today in "is it December 2027", but not in "is it a Sunday on 14 July".
        let is_of_days = dates.wanted_unit().is_none();
        let is_present = is_now || is_of_days && matches!(dates.times[..], [Time::Year(_)]);
        let is_today =
            self.says(Cue::It) && is_present && !is_any && !(is_yearly && dates.names_weekdays());
        if is_today {
            self.includes(self.today, dates)
        } else if let Some(date) = (!is_any).then(|| self.date_in_question(dates)).flatten() {
            self.includes(date, &without_time(dates))
        } else if let Some(month) = dates.month().filter(|_| is_now && is_of_days) {
            let year = Time::InYear(self.year_of(month));
            self.any(&dates.clone().and(year.into()))
        } else {
            self.any(dates)
        }
    }

    pub(super) fn whether_date(&mut self, date: &Dates, among: &Dates) -> Result<Problem> {
        self.cues.extend(date.cues.iter().chain(&among.cues));
        self.is_whether = true;
        // The leap day that stands for "the next leap year" cannot tell of that year's other days.
        if date.wanted_unit() == Some(Unit::Year) && among.names_a_day() {
            return Err(Refusal::NotTogether);
        }
        let found = self.find(date)?;
        let one = found.one.ok_or_else(|| self.not_one(&found))?;
        // In "is next Christmas a Sunday", a no points to the next Christmas on a Sunday.
        let whole = date.clone().and(among.clone());
        let is_of_weekday = among.is_timeless() && among.days.iter().all(Days::is_weekdays);
        let among =
            if is_of_weekday && !date.names_weekdays() { &without_time(&whole) } else { among };
        self.includes(one, among)
    }

    /// The one date whose weekday is asked about, as in "is Christmas a Sunday".
    fn date_in_question(&mut self, dates: &Dates) -> Option<Date> {
        let mut subject = dates.clone();
        subject.days.retain(|days| !days.is_weekdays());
        let notes = self.notes.len();
        let date = dates.names_weekdays().then(|| self.find(&subject).ok()?.one).flatten();
        // The notes of a trial that fails are dropped.
        self.notes.truncate(date.map_or(notes, |_| usize::MAX));
        date
    }

    /// Whether `date` is one of the dates `among`.
    fn includes(&mut self, date: Date, among: &Dates) -> Result<Problem> {
        // "Is it a leap year" is about the whole year of the date.
        if let Some(unit) = among.wanted_unit().filter(|_| among.is_timeless()) {
            let today = std::mem::replace(&mut self.today, date);
            let problem = self.any(&among.clone().and(Time::Period(0, unit).into()));
            self.today = today;
            return problem;
        }
        let plan = self.in_tense(Cue::Future, |evaluator| evaluator.plan(among))?;
        match plan.limits.pick {
            _ if plan.rule != Recurrence::EVERY_DAY => {}
            Some(_) => return Err(Refusal::NothingToPick),
            None if !plan.limits.names_years() => return Err(Refusal::Empty),
            None => {}
        }
        let query = self.checked(Plan { limits: plan.limits.alone(), ..plan }, true)?;
        Ok(Problem::new(Goal::Includes(date), query))
    }

    /// Whether there is any such date.
    fn any(&mut self, dates: &Dates) -> Result<Problem> {
        // "Does the next year have one" must not pass for "is there a next year with one".
        let picks_a_period = dates.picks.iter().any(|it| it.by.is_some());
        // "Am I 10,000 days old" must not pass for "is there such a day".
        let is_from_date = dates.moves.iter().flat_map(|it| &it.anchor).any(|it| !it.is_timeless());
        let is_only_moved = is_from_date && dates.is_dayless() && dates.is_timeless();
        if (picks_a_period || is_only_moved) && !dates.says(Cue::There) {
            return Err(Refusal::NotTogether);
        }
        // With "only", a date that does not exist gets a no, and not a refusal.
        let mut dates = Dates { is_only: true, ..dates.clone() };
        // "Will there be one this year" asks about the rest of it.
        let is_running = matches!(dates.times[..], [Time::Period(0, _)]);
        if self.says(Cue::There) && self.says(Cue::Future) && is_running {
            dates.spans.push(Span::Left);
        }
        // "This month" becomes a span, so that a no can name the next date in any month.
        if let [Time::Period(_, Unit::Month)] = dates.times[..]
            && matches!(dates.spans[..], [] | [Span::Left])
        {
            let relative = Some(Box::new(dates.times.remove(0).into()));
            let month = Point { relative, ..Point::default() };
            dates.spans.push(Span::Between(month.clone(), month));
            dates.of.push(Unit::Month);
        }
        // "Has it ever been" looks back.
        self.cues.extend(self.says(Cue::Perfect).then_some(Cue::Past));
        let query = self.find(&dates)?.query;
        let goal = Goal::Any(dates.wanted_unit().unwrap_or(Unit::Day));
        Ok(self.completed(&dates, Problem::new(goal, query)))
    }
}

/// The same days in every year. Where only a time names the day, as "tomorrow" does, just the
/// weekday is left.
fn without_time(dates: &Dates) -> Dates {
    let Dates { mut days, mut of, which, is_had, .. } = dates.clone();
    if !dates.names_a_day() || !dates.moves.is_empty() {
        days.retain(Days::is_weekdays);
        return Dates { days, ..Dates::default() };
    }
    // The times still tell what it is that starts or ends.
    of.extend(dates.times.iter().filter_map(|time| match *time {
        Time::Year(_) | Time::InYear(_) => Some(Unit::Year),
        Time::Period(_, unit) => Some(unit),
        _ => None,
    }));
    Dates { days, which, of, is_had, ..Dates::default() }
}
