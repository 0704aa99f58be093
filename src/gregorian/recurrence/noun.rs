//! What a person calls a recurrence's dates, in the forms that a sentence needs.
//!
//! | form | of a class | of a yearly date | of a place |
//! |---|---|---|---|
//! | `all` | the Fridays in May | each 11 May | the 2nd Tuesday of each month |
//! | `any` | a Friday in May | 11 May | the 2nd Tuesday of a month |
//! | `counted` | Friday in May | 11 May | date that is the 2nd Tuesday of a month |

use super::say::{
    FEW_DAYS, FEW_MONTHS, FEW_PLACES, by_name, class, day_after, moved, place, places,
};
use super::words::{Link, Words};
use super::{Nth, Place, Places, Recurrence, Set, Shift};
use crate::gregorian::{Date, Day, Month, Pair, Unit, Weekday};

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

/// The most weekdays that are named as left out. With more, those that remain are named.
const FEW_WEEKDAYS: u32 = 2;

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
    pub const fn of(count: usize) -> Self {
        if count == 1 { One } else { Several }
    }

    /// One date is of this name or that, but several are of this name and that.
    const fn link(self) -> Link {
        if matches!(self, One) { Link::Or } else { Link::And }
    }

    pub const fn pick<'a>(self, one: &'a str, several: &'a str) -> &'a str {
        match self {
            One => one,
            Several => several,
        }
    }
}

impl Noun {
    /// All the dates of some `time`: "the Fridays in May from 2020 to 2030".
    pub fn all(self, time: &str) -> String {
        match (self.shift, self.head) {
            (None, Head::Sort(sort @ Sort::Class(..))) => {
                format!("the {}{time}", sort.name(Several, self.months))
            }
            _ => self.each(time),
        }
    }

    /// As [`all`](Self::all), but one at a time: "each 11 May that is a Monday, from 2020 to 2030".
    pub fn each(self, time: &str) -> String {
        let dates = match self.head {
            Head::Sort(sort) => format!("each {}{time}", sort.name(One, self.months)),
            Head::Yearly(month, day) => format!("each {day} {month}{}", self.that_is(One, time)),
            _ => format!("{}{time}{}", self.placed("each", Several), self.if_it_is()),
        };
        self.way() + &dates
    }

    /// What one of the dates is: "the last day of a month and a Friday".
    pub fn any(self) -> String {
        let date = match self.head {
            Head::Sort(sort) => format!("a {}", sort.name(One, self.months)),
            Head::Yearly(month, day) => format!("{day} {month}"),
            Head::OfMonth(_) | Head::Nth(..) => self.placed("a", One),
        };
        let on = self.on.map(|on| format!(" and a {}", weekdays(on)));
        format!("{}{date}{}", self.way(), on.unwrap_or_default())
    }

    /// The words after a number, for the dates of some `time`: "13ths that are a Monday".
    pub fn counted(self, number: Number, time: &str) -> String {
        let (s, rest) = (number.pick("", "s"), self.that_is(number, time));
        match (self.shift, self.head) {
            (None, Head::Sort(sort)) => format!("{}{time}", sort.name(number, self.months)),
            (None, Head::Yearly(month, day)) if number == One => format!("{day} {month}{rest}"),
            (None, Head::OfMonth(days)) if let Some(day) = days.single() => {
                format!("{}{s}{}{rest}", day.ordinal(), in_months(self.months, number))
            }
            _ if let Some(on) = self.on.map(weekdays) => {
                let date = Self { on: None, ..self }.any();
                format!("time{s} that {date} is a {on}{}", after_comma(time))
            }
            _ => {
                let is = number.pick("is", "are");
                format!("date{s} that {is} {}{}", self.any(), after_comma(time))
            }
        }
    }

    /// The dates of the month or year of `date`, such as "the 2nd Tuesday of May 2027".
    pub fn of_period(self, date: Date) -> String {
        let (month, year) = (date.month(), date.year());
        let dates = match (self.head, self.place(Several)) {
            (Head::Yearly(month, day), _) => format!("{day} {month} {year:04}"),
            (_, Some((Unit::Year, place))) => format!("{place} of {year:04}"),
            (_, Some((_, place))) => format!("{place} of {month} {year:04}"),
            (_, None) => format!("{} in {month} {year:04}", self.all("")),
        };
        format!("{}{dates}{}", self.way(), self.if_it_is())
    }

    /// The unit in which the head counts to its place, and that place: "the 2nd Tuesday". The
    /// `number` tells whether one of several places is meant, or all.
    pub fn place(self, number: Number) -> Option<(Unit, String)> {
        let names = |several: Places| {
            let is_each = number == Several && self.on.is_none() && several.len() <= FEW_PLACES;
            places(several, if is_each { Link::And } else { Link::Or }).to_string()
        };
        Some(match self.head {
            Head::Sort(_) | Head::Yearly(..) => return None,
            Head::OfMonth(days) => (Unit::Month, format!("the {}{}", names(days), day_after(days))),
            Head::Nth(nth, sort) => {
                let last = if nth.is_last { " and last" } else { "" };
                let (unit, nth, months) = match nth.place {
                    Place::InMonth(several) => (Unit::Month, names(several), Set::ALL),
                    Place::InYear(one) => (Unit::Year, place(one), self.months),
                };
                (unit, format!("the {nth}{last} {}", sort.name(One, months)))
            }
        })
    }

    /// The place and its period, after the `article` "a" or "each".
    fn placed(self, article: &str, number: Number) -> String {
        match (self.place(number), Set::ALL.without(self.months)) {
            (None, _) => String::new(),
            (Some((unit @ Unit::Year, place)), _) | (Some((unit, place)), Set::NONE) => {
                format!("{place} of {article} {}", unit.name())
            }
            (Some((_, place)), few) if few.len() <= FEW_MONTHS => {
                format!("{place} of {article} month other than {}", months(few, One))
            }
            (Some((_, place)), _) => format!("{place} of {}", months(self.months, number)),
        }
    }

    /// As in "the Monday before ", or nothing if the dates are not moved.
    fn way(self) -> String {
        self.shift.map(moved).unwrap_or_default().to_string()
    }

    /// Any weekdays as in " that is a Monday", and then the `time`.
    fn that_is(self, number: Number, time: &str) -> String {
        let is = number.pick("is", "are");
        let clause = |on| format!(" that {is} a {}{}", weekdays(on), after_comma(time));
        self.on.map_or_else(|| time.into(), clause)
    }

    fn if_it_is(self) -> String {
        self.on.map(|on| format!(", if it is a {}", weekdays(on))).unwrap_or_default()
    }
}

/// A comma keeps the words for a time, if there are any, apart from a clause before them.
pub fn after_comma(time: &str) -> String {
    if time.is_empty() { String::new() } else { format!(",{time}") }
}

impl Sort {
    /// As in "Saturdays and Sundays in May".
    pub fn name(self, number: Number, months: Set<Month>) -> String {
        let (s, months) = (number.pick("", "s"), in_months(months, number));
        let (name, excepted) = match self {
            Self::Pair(pair) => (format!("{pair}{s}"), Set::NONE),
            Self::Class(named @ (Set::ALL | Set::WORKING | Set::WEEKEND), excepted) => {
                (format!("{}{s}", class(named)), excepted)
            }
            Self::Class(named, excepted) => {
                let others = Set::ALL.without(named);
                let (start, listed) = if others.len() <= FEW_WEEKDAYS {
                    (format!("day{s} other than "), others)
                } else {
                    (String::new(), named)
                };
                let each = listed.iter().map(|weekday| format!("{weekday}{s}"));
                (format!("{start}{}", Words::list(each, number.link())), excepted)
            }
        };
        match excepted {
            Set::NONE => format!("{name}{months}"),
            _ => format!("{name}{months} (not the {})", places(excepted.into(), Link::Or)),
        }
    }
}

/// As in "May or June" for one date, and "May and June" for several.
fn months(months: Set<Month>, number: Number) -> Words {
    Words::list(months.iter(), number.link())
}

/// As in " in May" and " outside March".
fn in_months(named: Set<Month>, number: Number) -> String {
    match Set::ALL.without(named) {
        Set::NONE => String::new(),
        few if few.len() <= FEW_MONTHS => format!(" outside {}", months(few, Several)),
        _ => format!(" in {}", months(named, number)),
    }
}

/// The words after "month": " (not March)" or " (May or June only)".
pub fn which_months(named: Set<Month>) -> String {
    match Set::ALL.without(named) {
        Set::NONE => String::new(),
        few if few.len() <= FEW_MONTHS => format!(" (not {})", months(few, One)),
        _ => format!(" ({} only)", months(named, One)),
    }
}

/// The words after "falls on a". They avoid "working day", as Christmas can fall on one.
pub fn weekdays(weekdays: Set<Weekday>) -> Words {
    if weekdays == Set::WORKING { "day from Monday to Friday".into() } else { by_name(weekdays) }
}
