//! What a month or a year must have or be, in the forms that a person would say.

use super::Answer;
use crate::english::query::number_in_words;
use crate::english::refusal::Unsayable;
use crate::gregorian::recurrence::{
    Head, Noun, Nth, Number, Place, Quota, Set, Sort, weekdays_in_words, which_months,
};
use crate::gregorian::{Day, Month, Unit, Weekday, Year};

#[derive(Clone, Copy, PartialEq)]
pub enum Condition {
    /// Any month or year will do.
    None,
    Leap,
    Calendar(Year),
    /// "With a Friday the 13th".
    Has(Noun),
    /// "With at least two Friday the 13ths".
    Amount(Quota, Noun),
    /// "With five Mondays".
    Count(Count),
    /// "With a month with five Mondays", in a year.
    MonthWith(Count, Set<Month>),
    /// "In which 11 May is a Monday". The noun is of the month or year itself if the flag is set.
    Falls(Noun, bool, Set<Weekday>),
}

/// So many days of one sort in a month or a year.
#[derive(Clone, Copy, PartialEq)]
pub struct Count {
    pub per: Unit,
    number: usize,
    is_exact: bool,
    sort: Sort,
    months: Set<Month>,
}

/// The most days of one name that a month has, and that a year has.
const MOST: [usize; 2] = [5, 53];

impl Count {
    /// The count that the dates stand for, as the 5th Monday does for five Mondays.
    pub fn of(noun: Noun) -> Option<Self> {
        let Head::Nth(Nth { among, place, is_last }, sort) = noun.head else { return None };
        let (per, number, most, months) = match place {
            Place::InMonth(places) => {
                (Unit::Month, places.single().map(Day::get)?.into(), MOST[0], Set::ALL)
            }
            Place::InYear(place) => (Unit::Year, place.try_into().ok()?, MOST[1], noun.months),
        };
        let is_most = number == most && among.len() == 1;
        let is_plain = noun.shift.is_none() && noun.on.is_none();
        (is_plain && (is_last || is_most)).then_some(Self {
            per,
            number,
            is_exact: is_last,
            sort,
            months,
        })
    }

    fn in_words(self) -> String {
        let exactly = if self.is_exact { "exactly " } else { "" };
        let name = self.sort.name(Number::of(self.number), self.months);
        format!("{exactly}{} {name}", number_in_words(self.number))
    }
}

impl Answer {
    /// Whether the dates stand for a number that their month or year must have, and for no day.
    pub(super) fn sets_a_number(&self) -> bool {
        self.rule.quota.is_bounded() || self.rule.nth.is_some_and(|it| it.is_last)
    }

    /// What makes a month or a year one of those that are asked for.
    pub(super) fn condition(&self, unit: Unit) -> Result<Condition, Unsayable> {
        let (rule, noun) = (self.rule, self.rule.noun());
        let is_year = unit == Unit::Year;
        Ok(match (Count::of(noun), noun.on) {
            _ if let Some(year) = self.calendar() => {
                is_year.then_some(Condition::Calendar(year)).ok_or(Unsayable::Calendar)?
            }
            _ if rule.quota.is_bounded() && is_year => Condition::Amount(rule.quota, noun),
            (Some(count), _) if count.per == unit => Condition::Count(count),
            (Some(count), _) if is_year => Condition::MonthWith(count, noun.months),
            _ if self.sets_a_number() => return Err(Unsayable::Number),
            _ if rule.is_leap_day() && is_year => Condition::Leap,
            _ if rule.is_whole_months() && (!is_year || rule.months == Set::ALL) => Condition::None,
            (_, Some(weekdays)) if noun.shift.is_none() => {
                let is_own = noun.place(Number::One).is_some_and(|(per, _)| per == unit);
                Condition::Falls(Noun { on: None, ..noun }, is_own, weekdays)
            }
            _ => Condition::Has(noun),
        })
    }
}

impl Condition {
    /// The words that follow "the years".
    pub fn clause(self, number: Number) -> String {
        match self {
            Self::None | Self::Leap => String::new(),
            Self::MonthWith(count, months) if let Some(month) = months.single() => {
                format!(" in which {month} has {}", count.in_words())
            }
            Self::Falls(..) => format!(" in which {}", self.object()),
            Self::MonthWith(..) => {
                format!(" that {} {}", number.pick("has", "have"), self.object())
            }
            _ => format!(" with {}", self.object()),
        }
    }

    /// The claim that `subject`, such as "every year" or "May 2027", meets the condition.
    pub fn claim(self, subject: &str) -> String {
        match self {
            Self::None | Self::Leap => format!("{subject} is {}", self.object()),
            Self::Falls(..) => format!("{} in {subject}", self.object()),
            Self::MonthWith(count, months) if let Some(month) = months.single() => {
                format!("{month} has {} in {subject}", count.in_words())
            }
            _ => format!("{subject} has {}", self.object()),
        }
    }

    fn object(self) -> String {
        match self {
            Self::None => "a year".into(),
            Self::Leap => "a leap year".into(),
            Self::Calendar(year) => format!("the calendar of {year}"),
            Self::Has(noun) => noun.any(),
            Self::Amount(Quota { least, most, .. }, noun) => {
                let (bound, number) = match (least, most) {
                    (_, 0) => ("", 0),
                    _ if least == most => ("exactly ", most),
                    (0, _) => ("at most ", most),
                    _ => ("at least ", least),
                };
                let dates = noun.counted(Number::of(number.max(1)), "");
                format!("{bound}{} {dates}", number_in_words(number))
            }
            Self::Count(count) => count.in_words(),
            Self::MonthWith(count, months) => {
                format!("a month{} with {}", which_months(months), count.in_words())
            }
            Self::Falls(noun, is_own, weekdays) => {
                let own = noun.place(Number::One).filter(|_| is_own).map(|(_, place)| place);
                format!(
                    "{} is a {}",
                    own.unwrap_or_else(|| noun.any()),
                    weekdays_in_words(weekdays)
                )
            }
        }
    }
}
