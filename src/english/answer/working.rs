//! What was worked out for an answer, in a sentence by which a person can catch a misreading.

use super::Answer;
use super::words::amount;
use crate::english::evaluate::{Extent, Goal};
use crate::english::grammar::tree::Step;
use crate::english::query::{End, Pick, date_in_words as date};
use crate::gregorian::recurrence::{Places, Quota, Reach, Set, class_in_words};
use crate::gregorian::{Date, Recurrence, Unit, Year};

impl Answer {
    /// What was worked out, in plain English. It gives both ends of a span as dates, and the start
    /// and the length of a move.
    ///
    /// ```
    /// use cal28::english::Reading;
    ///
    /// let today = "2026-12-24".parse()?;
    /// let answer = Reading::new("how many fridays until march", today)?.answer(today).unwrap();
    /// assert_eq!(answer.working(), "counted: the Fridays from 24 December 2026 to 28 February 2027");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn working(&self) -> String {
        let (time, year) = (self.searched(), self.year_noun());
        let sought = |unit| self.timed(&self.sought(unit));
        match self.problem.goal {
            Goal::Distance(unit, from, to) => {
                format!(
                    "measured: the time from {} to {}, in {}s",
                    date(from),
                    date(to),
                    unit.name()
                )
            }
            Goal::Age(from, to) => {
                format!("found: the age on {} of someone born on {}", date(to), date(from))
            }
            Goal::Count(unit) => format!("counted: {}", sought(unit)),
            Goal::Extreme(_) => format!(
                "counted, one {year} at a time: {}",
                self.timed(&self.rule.uncounted().as_object())
            ),
            Goal::EveryYear => {
                format!("checked: whether every {year}{time} {}", self.yearly_claim())
            }
            Goal::Includes(one) => {
                format!("checked: whether {} is {}", self.origin(one), self.claim(one))
            }
            Goal::Any(_) if let Some(year) = self.leap_year_in_doubt() => {
                let of_date = self.problem.year_of.map(|it| format!(", the year of {},", date(it)));
                format!("checked: whether {year}{} is a leap year", of_date.unwrap_or_default())
            }
            Goal::Any(unit) | Goal::Periods(unit) => format!("looked for: {}", sought(unit)),
            Goal::Weekday => format!("found: the weekday of {}", self.found()),
            Goal::Nothing | Goal::Dates if self.date().is_some() => {
                format!("found: {}", self.found())
            }
            Goal::Nothing | Goal::Dates => format!("looked for: {}", self.found()),
        }
    }

    /// The dates, or else the months or years that have one.
    fn sought(&self, unit: Unit) -> String {
        let dates = self.rule.as_object();
        let is_numbered = |unit: Unit| dates.contains(&format!("{}s with", unit.name()));
        match unit {
            _ if let Some(year) = self.calendar() => {
                format!("the years with the calendar of {year}")
            }
            Unit::Year if self.rule.is_leap_day() => "the leap years".into(),
            Unit::Day => dates,
            _ if is_numbered(unit) => dates,
            _ => {
                let one = dates.strip_prefix("each ").map(|it| format!("a {it}"));
                let dates = one.unwrap_or(dates).replace(&format!(" of each {}", unit.name()), "");
                format!("the {}s that have {dates}", unit.name())
            }
        }
    }

    /// The one date and how it was come by, or else all the dates.
    fn found(&self) -> String {
        let query = self.problem.query;
        let all = self.timed(&self.rule.as_object());
        match self.date() {
            Some(one) if self.problem.moves.iter().any(|it| it.to == one) => self.origin(one),
            Some(one) if query.pick.is_none() && self.rule.fixed().is_some() => date(one),
            Some(_) if query.is_endless() => format!("{all}: the first"),
            _ => all,
        }
    }

    /// The date, or else the moves that led to it and their start: "3 days after 1 January 2027".
    fn origin(&self, one: Date) -> String {
        let (mut words, mut reached) = (Vec::new(), one);
        for moved in self.problem.moves.iter().rev() {
            if moved.to == reached {
                words.push(step_in_words(moved.step));
                reached = moved.from;
            }
        }
        words.push(date(reached));
        words.join(" ")
    }

    /// What a date must be for a yes.
    fn claim(&self, one: Date) -> String {
        let (query, any_weekday) =
            (self.problem.query, Recurrence { weekdays: Set::ALL, ..self.rule });
        let is_of_weekday =
            self.rule != any_weekday && self.rule.quota == Quota::ANY && query.is_endless();
        if is_of_weekday && any_weekday.dates_from(one).next() == Some(one) {
            return format!("a {}", class_in_words(self.rule.weekdays));
        }
        let dates = self.rule.as_object();
        let dates = if query.is_endless() { dates } else { self.timed(&dates) };
        let is_one_of = self.rule.days == Places::ALL && self.rule.nth.is_none_or(|it| it.is_last);
        if is_one_of { format!("among {dates}") } else { dates.trim_start_matches("each ").into() }
    }

    /// What every year must have or be for a yes.
    fn yearly_claim(&self) -> String {
        let years = self.sought(Unit::Year);
        let links =
            [("years that have ", "has"), ("years with ", "has"), ("years without ", "lacks")];
        let claim = links
            .into_iter()
            .find_map(|(link, verb)| Some(format!("{verb} {}", years.split_once(link)?.1)));
        claim.unwrap_or_else(|| "is a leap year".into())
    }

    /// The span that was searched.
    fn searched(&self) -> String {
        let (query, today) = (self.problem.query, date(self.today));
        // A span with one end is searched for a cycle, and that other end would only distract.
        let is_open =
            query.years().is_some_and(|(first, last)| last.since(first) + 1 == Year::CYCLE.into());
        let listed_from = match self.problem.extent {
            Extent::From(end) => Some(end),
            _ => self.picked_end().filter(|_| is_open),
        };
        match (self.narrowest_span(), listed_from, self.problem.goal) {
            (Some((first, _)), Some(End::First | End::Next), _) => {
                format!(" from {} on", date(first))
            }
            (Some((_, last)), Some(_), _) => format!(" up to {}", date(last)),
            (Some((first, last)), ..) => format!(" from {} to {}", date(first), date(last)),
            _ if query.pick.is_some() => String::new(),
            (None, _, Goal::Count(_) | Goal::Extreme(_) | Goal::EveryYear) => {
                format!(" in the {} years after which the calendar repeats", Year::CYCLE)
            }
            (None, ..) if !self.rule.ever_comes() => " in any year".into(),
            (None, ..) => format!(" from {today} on"),
        }
    }

    /// The words for some `dates`, followed by their span and by which of them are picked.
    fn timed(&self, dates: &str) -> String {
        let (span, today) = (self.searched(), date(self.today));
        let comma = if dates.contains(',') && !span.is_empty() { "," } else { "" };
        let all = format!("{dates}{comma}{span}");
        let Some(Pick { end, count }) = self.problem.query.pick else { return all };
        let (which, side) = match end {
            End::Next => ("first", format!(" after {today}")),
            End::Previous => ("last", format!(" before {today}")),
            End::First | End::Last => (end.word(), String::new()),
        };
        match (all.strip_prefix("each "), count) {
            (Some(one), 1) => format!("the {which} {one}{side}"),
            (None, 1) => format!("{all}: the {which} one{side}"),
            _ => format!("{all}: the {which} {count}{side}"),
        }
    }

    /// The span, or just its month if the question names one month of one year.
    fn narrowest_span(&self) -> Option<(Date, Date)> {
        let query = self.problem.query;
        let is_of_days = query.is_one(Unit::Year)
            && self.rule.shift.is_none()
            && !self.rule.is_leap_day()
            && self.calendar().is_none();
        let month = query.month().zip(query.years()).filter(|_| is_of_days && !query.cuts_a_year());
        month
            .and_then(|(month, (year, _))| Unit::Month.ends(Date::first_of(year, month)))
            .or(query.span())
    }
}

/// As in "3 weeks after" and "the Monday before".
fn step_in_words(step: Step) -> String {
    let (Step::Length(count, _) | Step::To(count, ..)) = step;
    let (side, count) = (if count < 0 { "before" } else { "after" }, count.unsigned_abs().into());
    match step {
        Step::Length(_, Unit::Century) => format!("{} {side}", amount(100 * count, "year")),
        Step::Length(_, unit) => format!("{} {side}", amount(count, unit.name())),
        Step::To(_, class, reach) => {
            let name = class_in_words(class.counted());
            let days = if count == 1 { format!("the {name}") } else { amount(count, &name) };
            match reach {
                Reach::Beyond => format!("{days} {side}"),
                Reach::OnOrBeyond => format!("{days} on or {side}"),
                Reach::Nearest => format!("{days} nearest to"),
            }
        }
    }
}
