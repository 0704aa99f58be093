//! What was worked out for an answer, as one of the forms that a person would say. A misreading
//! seldom fits any, and is then refused. `sentence.rs` puts each into words.

use super::Answer;
use super::condition::{Condition, Count};
use super::scope::{Scope, Time};
use crate::english::evaluate::Goal;
use crate::english::grammar::tree::Step;
use crate::english::phrases::Extreme;
use crate::english::query::End;
use crate::english::refusal::Unsayable;
use crate::gregorian::recurrence::{Head, Noun, Number, Set};
use crate::gregorian::{Date, Month, Recurrence, Unit, Weekday, Year};

pub enum Working {
    /// "Measured: the time from 1 to 9 May 2027, in days".
    Distance(Unit, Date, Date),
    /// "Found: the age on 9 May 2027 of someone born on 1 May 1990".
    Age { birth: Date, on: Date },
    /// "Found: the first Tuesday after 17 June 2026".
    Dates(Verb, Days),
    /// "Looked for: the years in which 11 May is a Monday, from 2020 to 2040".
    Periods(Verb, Periods, Condition, Scope),
    /// "Counted, to find the most in a year: the Fridays".
    Extremes(Extreme, Periods, Noun, Time),
    /// "Checked: whether every year has a month with five Mondays".
    EveryYear(Periods, Condition, Time),
    /// "Checked: whether May 2027 has five Sundays". The date is its first.
    Period(Unit, Date, Condition),
    /// "Checked: whether 2100 is a leap year", perhaps as the year of a date.
    Leap(Year, Option<Date>),
    /// "Checked: whether 25 December 2027 is a Saturday".
    IsOn(Days, Set<Weekday>),
    /// "Checked: whether 17 June 2026 is a Friday the 13th".
    IsAmong(Days, Days),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Verb {
    Found,
    FoundWeekday,
    /// The month or the year of a date.
    FoundPeriod(Unit),
    LookedFor,
    Counted,
}

/// One date or several, and how they were come by.
pub enum Days {
    /// "3 days after 1 January 2027": the last move first. There may be none.
    Moved(Vec<Step>, Date),
    /// "The 2nd Tuesday of February 2027". The date is one of that month or year.
    Placed(Noun, Date),
    /// "The Fridays from 17 to 30 June 2026". The flag keeps them to leap years.
    Within(Noun, Scope, bool),
}

/// The months or years that a condition chooses from.
#[derive(Clone, Copy)]
pub enum Periods {
    Months(Set<Month>),
    Years,
    LeapYears,
}

impl Answer {
    /// What was worked out, in plain English. It gives both ends of a span, and the start and the
    /// length of a move.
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
        // A text with no form is refused, but an answer can also be made from a bare `Query`.
        Working::of(self)
            .map_or_else(|_| format!("looked for: {}", self.reading()), |it| it.to_string())
    }

    fn periods(&self, verb: Verb, unit: Unit) -> Result<Working, Unsayable> {
        let (mut condition, scope) = (self.condition(unit)?, self.scope(unit));
        if (unit, condition) == (Unit::Year, Condition::None) && self.problem.query.cuts_a_year() {
            return Err(Unsayable::PartsOfYears);
        }
        let periods = match &mut condition {
            Condition::Leap => Periods::LeapYears,
            _ if unit == Unit::Year => self.years_asked(),
            // The months are named once, before the condition.
            Condition::Has(noun) | Condition::Falls(noun, ..) if noun.shift.is_none() => {
                Periods::Months(std::mem::replace(&mut noun.months, Set::ALL))
            }
            _ => Periods::Months(self.rule.months),
        };
        Ok(Working::Periods(verb, periods, condition, scope))
    }

    const fn years_asked(&self) -> Periods {
        if self.rule.quota.is_leap { Periods::LeapYears } else { Periods::Years }
    }

    /// Whether there is such a day, month or year.
    fn any(&self, unit: Unit) -> Result<Working, Unsayable> {
        if let Some(year) = self.leap_year_in_doubt() {
            return Ok(Working::Leap(year, self.problem.year_of));
        }
        // "Does May have five Sundays" asks about a month, though it does not say "month".
        let count = Count::of(self.rule.noun()).filter(|_| unit == Unit::Day);
        let unit = count.map_or(unit, |count| count.per);
        if unit == Unit::Day {
            return Ok(Working::Dates(Verb::LookedFor, self.days()?));
        }
        Ok(match self.periods(Verb::LookedFor, unit)? {
            Working::Periods(
                _,
                Periods::Years | Periods::Months(_),
                condition,
                Scope { time, pick: None },
            ) if let Some(first) =
                self.whole_period(time, unit).filter(|_| condition != Condition::None) =>
            {
                Working::Period(unit, first, condition)
            }
            several => several,
        })
    }

    /// Whether `one` is among the dates.
    fn is_among(&self, one: Date) -> Result<Working, Unsayable> {
        let (rule, any_weekday) = (self.rule, Recurrence { weekdays: Set::ALL, ..self.rule });
        if self.sets_a_number() {
            return Err(Unsayable::Number);
        }
        let is_of_weekday =
            rule != any_weekday && !rule.quota.is_leap && self.problem.query.is_endless();
        Ok(if is_of_weekday && any_weekday.dates_from(one).next() == Some(one) {
            Working::IsOn(self.origin(one), rule.weekdays)
        } else {
            Working::IsAmong(self.origin(one), self.within()?)
        })
    }

    /// The one date and how it was come by, or else all the dates.
    fn days(&self) -> Result<Days, Unsayable> {
        let (query, noun) = (self.problem.query, self.rule.noun());
        let (within, scope) = (self.within()?, self.scope(Unit::Day));
        let is_yearly = matches!(noun.head, Head::Yearly(..));
        let per =
            noun.place(Number::One).map(|(unit, _)| unit).or(is_yearly.then_some(Unit::Month));
        // A date that is moved may leave its month, and is then not named by it.
        let stays =
            noun.shift.is_none() || self.date().is_some_and(|it| noun.months == it.month().into());
        let per = per.filter(|_| stays && !self.rule.quota.is_leap);
        // How one date was picked tells more than its month does, unless it is the nth of that.
        let one = self.date().filter(|_| noun.on.is_none() && !is_yearly);
        let whole = per
            .and_then(|unit| self.whole_period(scope.time, unit))
            .filter(|_| scope.pick.is_none());
        let period = one.or(whole).filter(|_| per.is_some());
        Ok(match self.date() {
            Some(one) if self.problem.moves.iter().any(|it| it.to == one) => self.origin(one),
            Some(one) if query.pick.is_none() && self.rule.fixed().is_some() => {
                Days::Moved(vec![], one)
            }
            _ if let Some(date) = period => Days::Placed(noun, date),
            Some(_) if query.is_endless() => Days::Within(
                noun,
                Scope { pick: Some((End::First, 1)), ..scope },
                self.rule.quota.is_leap,
            ),
            _ => within,
        })
    }

    fn within(&self) -> Result<Days, Unsayable> {
        let (mut noun, scope) = (self.rule.noun(), self.scope(Unit::Day));
        if self.rule.quota.is_bounded() || self.sets_a_number() && Count::of(noun).is_none() {
            return Err(Unsayable::Number);
        }
        // A time within the one month that is named says that month already.
        if let (Head::Sort(_), Time::Between(first, last)) = (noun.head, scope.time)
            && noun.shift.is_none()
            && noun.months.contains(first.month())
            && last <= first.end_of_month()
        {
            noun.months = Set::ALL;
        }
        Ok(Days::Within(noun, scope, self.rule.quota.is_leap))
    }

    /// The date, or else the moves that led to it and their start.
    fn origin(&self, one: Date) -> Days {
        let (mut steps, mut reached) = (Vec::new(), one);
        for moved in self.problem.moves.iter().rev() {
            if moved.to == reached {
                steps.push(moved.step);
                reached = moved.from;
            }
        }
        Days::Moved(steps, reached)
    }

    /// Whether a date was given, and not found by its year, as in "what year do I turn 60".
    fn is_of_one_date(&self) -> bool {
        let query = self.problem.query;
        let is_given = query.is_one(Unit::Year) && query.pick.is_none() && !self.rule.is_leap_day();
        is_given && self.date().is_some() && self.rule.fixed().is_some()
    }

    /// The first day, if the `time` is one whole year, or one whole month that the dates can be in.
    fn whole_period(&self, time: Time, unit: Unit) -> Option<Date> {
        time.whole(unit)
            .filter(|first| unit == Unit::Year || self.rule.months.contains(first.month()))
    }
}

impl Working {
    pub fn of(answer: &Answer) -> Result<Self, Unsayable> {
        let time = || answer.scope(Unit::Year).time;
        Ok(match answer.problem.goal {
            Goal::Distance(unit, from, to) => Self::Distance(unit, from, to),
            Goal::Age(birth, on) => Self::Age { birth, on },
            // A count of "the next one" is always 1.
            Goal::Count(_) if answer.problem.query.wanted() == Some(1) => {
                return Err(Unsayable::CountOfOne);
            }
            Goal::Count(Unit::Day) => Self::Dates(Verb::Counted, answer.within()?),
            Goal::Count(unit) => answer.periods(Verb::Counted, unit)?,
            Goal::Periods(unit) if answer.is_of_one_date() => {
                Self::Dates(Verb::FoundPeriod(unit), answer.days()?)
            }
            Goal::Periods(unit) => answer.periods(Verb::LookedFor, unit)?,
            Goal::Any(unit) => answer.any(unit)?,
            Goal::Includes(one) => answer.is_among(one)?,
            Goal::Extreme(extreme) => Self::Extremes(
                extreme,
                answer.years_asked(),
                answer.rule.uncounted().noun(),
                time(),
            ),
            Goal::EveryYear => {
                Self::EveryYear(answer.years_asked(), answer.condition(Unit::Year)?, time())
            }
            Goal::Weekday => Self::Dates(Verb::FoundWeekday, answer.days()?),
            Goal::Nothing | Goal::Dates => match answer.days()? {
                all @ Days::Within(_, Scope { pick: None, .. }, _) => {
                    Self::Dates(Verb::LookedFor, all)
                }
                days => Self::Dates(answer.date().map_or(Verb::LookedFor, |_| Verb::Found), days),
            },
        })
    }
}
