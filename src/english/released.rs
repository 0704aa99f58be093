//! All that exists only to keep what earlier releases printed and exported.
//!
//! `dates`, `weekday` and the bare query are older than [`Answer`], and scripts read their output.
//! Where their list or their one date is not the answer's, the rule is here and nowhere else.

use super::evaluate::{Evaluator, Goal, Problem};
use super::grammar::tree::{Dates, Quantifier, Question, Whether};
use super::phrases::{Cue, Phrases};
use super::query::{End, Pick, Query};
use super::refusal::Unsayable;
use super::{Answer, Note, Reading, Refusal, Value, grammar, lost};
use crate::gregorian::recurrence::{Places, Set};
use crate::gregorian::{Date, Day, Recurrence, Weekday, Year};

/// What a question wants to know of its dates. Of two things the later variant is given, so "how
/// many dates" is a `Count`.
///
/// An [`Answer`] tells more kinds apart.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Asks {
    /// Nothing in particular: it only names a day, a weekday or years, as "Friday 13 2100" does.
    #[default]
    Nothing,
    /// When they are.
    Dates,
    /// On which weekday they fall.
    Weekday,
    /// How many there are.
    Count,
}

impl Asks {
    /// What a query asks if it has no question word.
    pub(super) fn of(query: Query) -> Self {
        match query.date() {
            Some(_) => Self::Weekday,
            None if query.is_plain() => Self::Nothing,
            None => Self::Dates,
        }
    }
}

/// A list keeps the whole years of its span. So it is evaluated without [`Cue::FromToday`], which
/// only an answer gets.
fn for_list(phrases: &Phrases, question: &Question, today: Date) -> Option<Problem> {
    Evaluator::new(today, phrases).question(question).ok()
}

/// A yes or no is listed as the plain question that its parts make together, if they make one.
fn parts_as_list(phrases: &Phrases, parts: &Dates, today: Date) -> Option<Problem> {
    let mut evaluator = Evaluator::new(today, phrases);
    evaluator.is_whether = true;
    evaluator.question(&Question::Dates(parts.clone())).ok()
}

/// The list for a question whose answer is refused though its dates are clear: a yes or no, a count
/// for each year, or a number of days with a further condition.
pub fn list_alone(phrases: &Phrases, refusal: &Refusal, today: Date) -> Option<Reading> {
    let (terms, is_whether) = (&phrases.terms, grammar::asks_yes_or_no(&phrases.terms));
    let dates = match grammar::question(phrases) {
        Some(question) => {
            let loss = lost::check(terms, &question).err();
            let is_counted = question.dates()?.says(Cue::Count);
            let is_clear = match loss {
                Some(loss) => loss == Refusal::Each && is_counted,
                None => is_whether || *refusal == Unsayable::Number.into(),
            };
            question.parts().filter(|_| is_clear)?
        }
        None => grammar::all_of(terms).filter(|_| is_whether)?,
    };
    let problem = if is_whether {
        parts_as_list(phrases, &dates, today)
    } else {
        for_list(phrases, &Question::Dates(dates.clone()), today)
    }?;
    let (query, asks) = listed(&dates, &problem);
    let is_list = query.recurrence().is_some_and(|it| !it.quota.is_bounded());
    let mut notes = notes_on_list(&problem, query);
    // `counts` does give the count for each year.
    let is_unanswered = *refusal != Refusal::Each;
    notes.extend(is_unanswered.then(|| Note::OnlyDates.to_string()));
    is_list.then(|| Reading { query, notes, asks, problem: Problem::default() })
}

/// The reading of a problem, with the list that the commands print for its question.
pub fn reading(
    phrases: &Phrases,
    question: &Question,
    mut answered: Problem,
    today: Date,
) -> Reading {
    // "How many Fridays since 2015" ends today, but its list takes in all of this year.
    let may_be_cut = matches!(answered.goal, Goal::Count(_) | Goal::Any(_))
        && answered.query.cuts_a_year()
        || phrases.says(Cue::Until);
    let whole = may_be_cut
        .then(|| for_list(phrases, question, today))
        .flatten()
        .filter(|it| it.query != answered.query);
    let mut longer = None;
    if let Some(Problem { query, .. }) = whole {
        let is_same = query.of_all_dates().total() == answered.query.of_all_dates().total();
        answered.uncut = is_same.then(|| query.of_all_dates());
        longer = (!is_same).then_some(Note::LongerList);
    }
    let problem = whole.as_ref().unwrap_or(&answered);
    let list = match question {
        // "Years with no Friday the 31st" has no dates to list.
        _ if problem.query.rule.is_some_and(|it| it.quota.is_bounded()) => Some(<_>::default()),
        Question::Dates(dates) | Question::Whether(Whether::Years(Quantifier::Every, dates)) => {
            Some(listed(dates, problem))
        }
        Question::Whether(whether) => {
            let dates = whether.parts();
            parts_as_list(phrases, &dates, today).map(|it| listed(&dates, &it))
        }
        Question::Age(_) => Some((Query { rule: None, ..problem.query }, Asks::Count)),
        Question::Distance(_) | Question::Remainder(..) => Some((problem.query, Asks::Count)),
    };
    let day = if let Goal::Includes(date) = problem.goal { Some((date, date)) } else { None };
    let years = Query { range: day.or(problem.query.span()), ..Query::default() };
    let (query, asks) = list.unwrap_or((years, Asks::Nothing));
    let mut notes = notes_on_list(problem, query);
    notes.extend(longer.as_ref().map(Note::to_string));
    Reading { query, notes, asks, problem: answered }
}

/// Those of the problem's notes that hold for the list of `query`.
fn notes_on_list(problem: &Problem, query: Query) -> Vec<String> {
    let is_of_list = |note: &&Note| match note {
        Note::ComingMonth(..) => query.span().is_some(),
        Note::BothEnds(..) | Note::WholeCycle | Note::Exactly | Note::NotThis(_) => false,
        _ => true,
    };
    problem.notes.iter().filter(is_of_list).map(Note::to_string).collect()
}

/// The list that is printed for some dates, and what is asked of it.
fn listed(dates: &Dates, problem: &Problem) -> (Query, Asks) {
    let mut query = problem.query;
    let is_year_assumed = query.year.is_some() && dates.is_timeless() && dates.moves.is_empty();
    if let Some(year) = problem.calendar {
        // "The same calendar as 2026" is found by the end of February, which nobody wants listed.
        query = Query { year: Some(year), ..Query::default() };
    } else if is_year_assumed
        && !dates.says(Cue::Count)
        && (dates.names_weekdays() || dates.is_every)
    {
        // "Sundays in January" are answered for one January, but listed for all.
        let latest = Pick { end: End::Previous, count: if dates.is_several() { 10 } else { 1 } };
        let is_past = dates.says(Cue::Past) && !dates.says(Cue::Future);
        query = Query { year: None, pick: is_past.then_some(latest), ..query };
    }
    let said = [
        (dates.says(Cue::Count), Asks::Count),
        (dates.says(Cue::Weekday), Asks::Weekday),
        (dates.says(Cue::Date) || dates.is_a_list(), Asks::Dates),
    ];
    let said = said.into_iter().find(|it| it.0 && query.rule.is_some()).map(|it| it.1);
    // "Friday" only selects a weekday, but "how many Friday" is about all of them.
    query.is_every = said.is_some() && query.recurrence().is_none();
    let said = said.filter(|&it| it != Asks::Dates || query.pair().is_none());
    (query, said.unwrap_or(Asks::of(query)))
}

#[doc(hidden)]
impl Reading {
    /// The date whose weekday the bare query prints. Otherwise it prints a list, even where the
    /// answer is about the first date of that.
    #[must_use]
    pub fn date_of_bare_query(&self, value: Value, today: Date) -> Option<Date> {
        let query = self.query;
        let is_asked = matches!(value, Value::Weekday(_)) && self.asks == Asks::Weekday;
        let is_one = || {
            query.wanted().is_some() || query.total().map_or(query.month().is_some(), |it| it == 1)
        };
        query.date().or_else(|| (is_asked && is_one()).then(|| query.answer(today).next())?)
    }

    /// The date that `cal28 weekday` takes. Of a yearly date that is moved it is the next, and the
    /// first date of a list stands for it if the list has just that or keeps to one month.
    #[must_use]
    pub fn date_of_weekday_command(&self, today: Date) -> Option<Date> {
        let (query, one) = (self.query, self.answer(today).as_ref().and_then(Answer::date));
        let is_one_month = || {
            query.month().is_some()
                && query.years().is_none_or(|(first, last)| first == last)
                && query.total().is_none_or(|total| total < 28)
        };
        let is_few =
            || query.wanted().map_or(is_one_month() || query.total() == Some(1), |it| it == 1);
        let first = || query.answer(today).next().filter(|_| is_few());
        query.date().or(one.filter(|_| query.day().is_some())).or_else(first).or(one)
    }
}

impl Query {
    /// The one date to go to, for a query that is more than a day, a weekday and a year.
    ///
    /// That is the date itself, the one picked, or else the first that matches in the query's years
    /// or after them. With no years, the search starts `today`; for a day and month alone, it
    /// starts in `this_year`.
    #[must_use]
    #[deprecated = "use `Reading::in_year` and `Answer::dates`"]
    pub fn lead(self, today: Date, this_year: Year) -> Option<Date> {
        if let Some(mut picked) = self.picked(today) {
            return self.date().or_else(|| picked.next());
        }
        let rule = self
            .rule
            .filter(|&it| !it.is_one_name() && self.pair().is_none_or(|_| self.date().is_some()))?;
        let start = match self.span() {
            _ if self.date().is_some() => return self.date(),
            Some(_) if let Some(first) = self.answer(today).next() => return Some(first),
            Some((first, _)) => first,
            None if rule.fixed().is_some() && rule.weekdays == Set::ALL => {
                Date::start_of(this_year)
            }
            None => today,
        };
        rule.dates_from(start).next()
    }

    /// The nearest query that has a [`recurrence`](Self::recurrence). Friday and the 13th fill the
    /// gaps.
    #[must_use]
    #[deprecated = "it may ask something else than was typed"]
    pub fn completed(self) -> Self {
        let mut rule = self.rule.unwrap_or(Recurrence::EVERY_DAY);
        if rule.nth.is_none() && rule.shift.is_none() {
            if rule.days == Places::ALL && self.pick.is_none() {
                rule.days = Set::from(Day(13)).into();
            }
            if rule.weekdays == Set::ALL {
                rule.weekdays = Weekday::Friday.into();
            }
        }
        let completed = Self {
            rule: Some(rule),
            year: self.year.filter(|_| self.range.is_none()),
            is_every: false,
            ..self
        };
        completed.date().map_or(completed, |date| Self { pick: self.pick, ..date.into() })
    }
}
