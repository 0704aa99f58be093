//! Questions whose answer is yes or no.

use super::{Evaluator, Goal, Plan, Problem};
use crate::english::grammar::tree::{Dates, Days, Point, Quantifier, Span, Time, Whether};
use crate::english::phrases::Cue;
use crate::english::{Refusal, Result};
use crate::gregorian::{Date, Recurrence, Unit};

impl Evaluator {
    pub(super) fn whether(&mut self, whether: &Whether) -> Result<Problem> {
        self.is_whether = true;
        if !matches!(whether, Whether::Years(Quantifier::Every, _)) {
            self.cues.extend(whether.parts().cues);
        }
        match whether {
            Whether::Date(None, among) => self.includes(self.today, among),
            Whether::Date(Some(date), among) => self.of_date(date, among),
            Whether::Year(dates) => self.any(dates),
            Whether::Stretch(dates) => self.of_stretch(dates),
            Whether::Years(Quantifier::Any, dates) => self.any_so_far(dates),
            Whether::Years(Quantifier::Every, dates) => self.every_year(dates),
        }
    }

    fn of_date(&mut self, date: &Dates, among: &Dates) -> Result<Problem> {
        // The leap day that stands for "the next leap year" cannot tell of that year's other days.
        if date.wanted_unit() == Some(Unit::Year) && among.names_a_day() {
            return Err(Refusal::NoYesOrNo);
        }
        let found = self.find(date)?;
        let one = found.one.ok_or_else(|| {
            found.query.why_none(self.today).map_or(Refusal::NoYesOrNo, Refusal::NoDate)
        })?;
        // In "is next Christmas a Sunday", a no points to the next Christmas on a Sunday.
        let whole = date.clone().and(among.clone());
        let is_of_weekday = among.is_timeless() && among.days.iter().all(Days::is_weekdays);
        let among =
            if is_of_weekday && !date.names_weekdays() { &without_time(&whole) } else { among };
        self.includes(one, among)
    }

    fn of_stretch(&mut self, dates: &Dates) -> Result<Problem> {
        if let Some(date) = self.only_candidate(dates) {
            return self.includes(date, &without_time(dates));
        }
        // A month with no year is the coming one.
        let is_of_days =
            dates.wanted_unit().is_none() && (dates.moves.is_empty() || dates.is_dayless());
        let month = dates.month().filter(|_| dates.is_timeless() && is_of_days);
        let year = month.map(|month| Time::InYear(self.year_of(month)).into());
        let problem = self.any_so_far(&dates.clone().and(year.unwrap_or_default()))?;
        if dates.number_in.is_some_and(|unit| !problem.query.is_one(unit)) {
            return Err(Refusal::Together(
                "a number of dates is checked only for one whole month or year; ask \"how many\"",
            ));
        }
        Ok(problem)
    }

    /// The one date whose weekday settles the question: 13 May for "Friday the 13th in May".
    fn only_candidate(&mut self, dates: &Dates) -> Option<Date> {
        let is_named = dates.names_weekdays() && !dates.says_any(&[Cue::There, Cue::Ever]);
        let notes = self.notes.len();
        let date = is_named.then(|| self.find(&dates.without_weekdays().0).ok()?.one).flatten();
        // If the words are not one date after all, the notes on reading them so do not hold.
        self.notes.truncate(date.map_or(notes, |_| usize::MAX));
        date
    }

    /// As [`any`](Self::any), but "did we have one this year" looks only at the year so far.
    fn any_so_far(&mut self, dates: &Dates) -> Result<Problem> {
        let is_ahead =
            |it: &Time| matches!(it, Time::Running(1.., _) | Time::Near(1.., _) | Time::Within(..));
        let is_over =
            self.is_past() && self.counts_from_today() && !dates.times.iter().any(is_ahead);
        self.cues.extend(is_over.then_some(Cue::Perfect));
        self.any(dates)
    }

    /// Whether `date` is one of the dates `among`.
    fn includes(&mut self, date: Date, among: &Dates) -> Result<Problem> {
        // "Is it a leap year" is about the whole year of the date.
        if let Some(unit) = among.wanted_unit().filter(|_| among.is_timeless()) {
            let today = std::mem::replace(&mut self.today, date);
            let problem = self.any(&among.clone().and(Time::Period(0, unit).into()));
            self.today = today;
            return Ok(Problem { year_of: Some(date), ..problem? });
        }
        let plan = self.in_tense(Cue::Future, |evaluator| evaluator.plan(among))?;
        match plan.limits.pick {
            _ if plan.rule != Recurrence::EVERY_DAY => {}
            Some(_) => return Err(Refusal::NothingToPick),
            None if !plan.limits.names_years() => return Err(Refusal::Empty),
            None => {}
        }
        let query = self.checked(Plan { limits: plan.limits.alone(), ..plan }, true)?;
        // A span with no start, such as "before Christmas", is searched from today on. An earlier
        // date would get a false no, as in "is yesterday before Christmas", so that is refused.
        if plan.limits.has_no_start() && query.range.is_some_and(|(first, _)| date < first) {
            return Err(Refusal::NoYesOrNo);
        }
        Ok(Problem::new(Goal::Includes(date), query))
    }

    /// Whether there is any such date.
    fn any(&mut self, dates: &Dates) -> Result<Problem> {
        // With "only", a date that does not exist gets a no, and not a refusal.
        let mut dates = Dates { is_only: true, ..dates.clone() };
        // "Will there be one this year" asks about the rest of it.
        let is_running = matches!(dates.times[..], [Time::Period(0, _)]);
        if self.says(Cue::There)
            && self.says(Cue::Future)
            && is_running
            && dates.number_in.is_none()
        {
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
    // In "does 2027 start on a Friday", it is the time that tells that a year starts.
    of.extend(dates.times.iter().filter_map(|time| match *time {
        Time::Year(_) | Time::InYear(_) => Some(Unit::Year),
        Time::Period(_, unit) => Some(unit),
        _ => None,
    }));
    Dates { days, which, of, is_had, ..Dates::default() }
}
