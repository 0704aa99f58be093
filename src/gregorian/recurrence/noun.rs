//! What a person calls a recurrence's dates, in the forms that a sentence needs.
//!
//! | form | of a class | of a yearly date | of a place |
//! |---|---|---|---|
//! | `any` | a Friday in May | 11 May | the 2nd Tuesday of a month |
//! | `counted` | Fridays in May | 11 Mays | dates that are the 2nd Tuesday of a month |

use super::say::{any_of, class, joined, moved, place, places};
use super::{Nth, Place, Places, Recurrence, Set, Shift};
use crate::gregorian::{Day, Month, Pair, Unit, Weekday};

/// A recurrence's dates by name. It says nothing of how many a year must have.
#[derive(Clone, Copy, PartialEq)]
pub struct Noun {
    pub shift: Option<Shift>,
    pub head: Head,
    pub months: Set<Month>,
    /// The weekdays that the dates must fall on, if the head does not say so.
    pub on: Option<Set<Weekday>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Head {
    Sort(Sort),
    /// "11 May".
    Yearly(Month, Day),
    /// "The 13th", "the last day".
    OfMonth(Places),
    /// "The 2nd Tuesday", in a month or in a year.
    Nth(Nth, Sort),
}

/// Days that have a plural, and so can be counted.
#[derive(Clone, Copy, PartialEq)]
pub enum Sort {
    /// "Working days", but for some days of the month.
    Class(Set<Weekday>, Set<Day>),
    Pair(Pair),
}

/// The most days that are named as left out. With more, those that remain are named.
const FEW_DAYS: u32 = 7;
/// The same for months.
const FEW_MONTHS: u32 = 3;

impl Recurrence {
    /// Its dates as something to count, as in "Fridays" or "13ths that are a Saturday or Sunday".
    ///
    /// ```
    /// use cal28::gregorian::{Day, Pair, Recurrence, Weekday};
    ///
    /// let unlucky = Recurrence::from(Pair::new(Day::new(13)?, Weekday::Friday));
    /// assert_eq!(unlucky.plural(), "Friday the 13ths");
    /// # Ok::<(), cal28::gregorian::RangeError>(())
    /// ```
    #[must_use]
    pub fn plural(self) -> String {
        self.noun().counted(Several, "")
    }

    pub(crate) fn noun(self) -> Noun {
        let Self { months, days, nth, weekdays, shift, .. } = self;
        let excepted = Set::ALL.without(days.from_start);
        let sort = |weekdays: Set<Weekday>| match (days.single(), weekdays.single()) {
            (Some(day), Some(weekday)) => Some(Sort::Pair(Pair::new(day, weekday))),
            _ => (excepted.len() <= FEW_DAYS).then_some(Sort::Class(weekdays, excepted)),
        };
        let head = match (nth, days.single().zip(months.single()), sort(weekdays)) {
            (Some(nth), ..) if let Some(sort) = sort(nth.among) => Head::Nth(nth, sort),
            (_, Some((day, month)), _) => Head::Yearly(month, day),
            (.., Some(sort)) => Head::Sort(sort),
            (.., None) => Head::OfMonth(days),
        };
        let on = Some(weekdays).filter(|&it| it != Set::ALL && !matches!(head, Head::Sort(_)));
        Noun { shift, head, months, on }
    }
}

/// The grammatical number.
#[derive(Clone, Copy, PartialEq)]
pub enum Number {
    One,
    Several,
}
use Number::{One, Several};

impl Number {
    pub const fn pick<'a>(self, one: &'a str, several: &'a str) -> &'a str {
        match self {
            One => one,
            Several => several,
        }
    }
}

impl Noun {
    /// What one of the dates is: "the last day of a month and a Friday".
    pub fn any(self) -> String {
        let date = match self.head {
            Head::Sort(sort) => format!("a {}", sort.name(One, self.months)),
            Head::Yearly(month, day) => format!("{day} {month}"),
            Head::OfMonth(_) | Head::Nth(..) => self.placed("a"),
        };
        let on = self.on.map(|on| format!(" and a {}", weekdays(on)));
        format!("{}{date}{}", self.way(), on.unwrap_or_default())
    }

    /// The words after a number, for the dates of some `time`: "13ths in 2027 that are a Monday".
    pub fn counted(self, number: Number, time: &str) -> String {
        let (s, is) = (number.pick("", "s"), number.pick("is", "are"));
        let on = self.on.map(|on| format!(" that {is} a {}", weekdays(on))).unwrap_or_default();
        match (self.shift, self.head) {
            (None, Head::Sort(sort)) => format!("{}{time}", sort.name(number, self.months)),
            (None, Head::Yearly(month, day)) if number == One => format!("{day} {month}{time}{on}"),
            (None, Head::OfMonth(days)) if let Some(day) = days.single() => {
                format!("{}{s}{}{time}{on}", day.ordinal(), in_months(self.months))
            }
            _ => format!("date{s}{time} that {is} {}", self.any()),
        }
    }

    /// The unit in which the head counts to its place, and that place: "the 2nd Tuesday".
    pub fn place(self) -> Option<(Unit, String)> {
        Some(match self.head {
            Head::Sort(_) | Head::Yearly(..) => return None,
            Head::OfMonth(days) => {
                let day = if days.from_end == Set::NONE { "" } else { " day" };
                (Unit::Month, format!("the {}{day}", places(days, "or")))
            }
            Head::Nth(nth, sort) => {
                let last = if nth.is_last { " and last" } else { "" };
                let (unit, nth, months) = match nth.place {
                    Place::InMonth(several) => (Unit::Month, places(several, "or"), Set::ALL),
                    Place::InYear(one) => (Unit::Year, place(one), self.months),
                };
                (unit, format!("the {nth}{last} {}", sort.name(One, months)))
            }
        })
    }

    /// The place and its period, after the `article` "a" or "each".
    fn placed(self, article: &str) -> String {
        match (self.place(), Set::ALL.without(self.months)) {
            (None, _) => String::new(),
            (Some((unit @ Unit::Year, place)), _) | (Some((unit, place)), Set::NONE) => {
                format!("{place} of {article} {}", unit.name())
            }
            (Some((_, place)), few) if few.len() <= FEW_MONTHS => {
                format!("{place} of {article} month other than {}", any_of(few))
            }
            (Some((_, place)), _) => format!("{place} of {}", any_of(self.months)),
        }
    }

    /// As in "the Monday before ", or nothing if the dates are not moved.
    pub fn way(self) -> String {
        self.shift.map(moved).unwrap_or_default()
    }
}

impl Sort {
    /// As in "Saturdays and Sundays in May".
    pub fn name(self, number: Number, months: Set<Month>) -> String {
        let (s, months) = (number.pick("", "s"), in_months(months));
        let (name, excepted) = match self {
            Self::Pair(pair) => (format!("{pair}{s}"), Set::NONE),
            Self::Class(named @ (Set::ALL | Set::WORKING | Set::WEEKEND), excepted) => {
                (format!("{}{s}", class(named)), excepted)
            }
            Self::Class(named, excepted) => {
                let each = named.iter().map(|weekday| format!("{weekday}{s}"));
                (joined(each.collect(), number.pick("or", "and")), excepted)
            }
        };
        match excepted {
            Set::NONE => format!("{name}{months}"),
            _ => format!("{name}{months} (not the {})", places(excepted.into(), "or")),
        }
    }
}

/// As in " in May or June" and " outside March".
pub fn in_months(months: Set<Month>) -> String {
    match Set::ALL.without(months) {
        Set::NONE => String::new(),
        few if few.len() <= FEW_MONTHS => {
            format!(" outside {}", joined(few.iter().map(|it| it.to_string()).collect(), "and"))
        }
        _ => format!(" in {}", any_of(months)),
    }
}

/// As in "Monday or Friday".
pub fn weekdays(weekdays: Set<Weekday>) -> String {
    if weekdays == Set::WEEKEND { "Saturday or Sunday".into() } else { class(weekdays) }
}
