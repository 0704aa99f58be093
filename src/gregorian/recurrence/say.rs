//! A recurrence in words that a query reads back.

use std::fmt;

use super::{Member, Nth, Place, Places, Quota, Reach, Recurrence, Set, Shift};
use crate::gregorian::calendar::ordinal;
use crate::gregorian::{Day, Pair, Weekday};

/// Prints as in "Friday the 13th", "Sunday 25 December" or "the last Monday of May", which a
/// [`Query`](crate::english::Query) reads back.
impl fmt::Display for Recurrence {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let only_weekday = self
            .weekdays
            .single()
            .filter(|_| (self.nth, self.shift, self.quota) == (None, None, Quota::ANY));
        f.pad(&match (only_weekday, self.days.single(), self.months.single()) {
            (Some(weekday), Some(day), Some(month)) => format!("{weekday} {day} {month}"),
            (Some(weekday), ..) if self.days == Places::ALL => {
                format!("every {weekday}{}", self.of_months(" of ", " of each month"))
            }
            _ => self.in_words(),
        })
    }
}

impl Recurrence {
    /// As in "25 December, when it is a Sunday".
    pub(crate) fn in_words(self) -> String {
        if self.quota != Quota::ANY {
            return with_quota(self.quota, &Self { quota: Quota::ANY, ..self }.in_words());
        }
        let shift = self.shift.map(moved).unwrap_or_default();
        let (in_months, of_months) =
            (self.of_months(" in ", ""), self.of_months(" of ", " of each month"));
        let excepted = Set::ALL.without(self.days.from_start);
        let subject =
            match (self.nth, self.days.single(), self.months.single(), self.weekdays.single()) {
                (Some(nth), ..) => self.counted(nth),
                (None, Some(day), Some(month), _) => format!("{day} {month}"),
                (None, Some(day), None, Some(weekday)) => {
                    return format!("{shift}{}{in_months}", Pair::new(day, weekday));
                }
                _ if self.days == Places::ALL => {
                    return format!("every {}{in_months}", class(self.weekdays));
                }
                _ if self.days.from_end == Set::NONE && excepted.len() < 8 => {
                    let excepted = places(excepted.into(), "or");
                    return format!(
                        "every {}{in_months}, except the {excepted}",
                        class(self.weekdays)
                    );
                }
                _ if self.days.from_end == Set::NONE => {
                    format!("the {}{of_months}", places(self.days, "or"))
                }
                _ => format!("the {} day{of_months}", places(self.days, "or")),
            };
        match self.weekdays {
            Set::ALL => format!("{shift}{subject}"),
            Set::WEEKEND => format!("{shift}{subject}, when it is a Saturday or Sunday"),
            weekdays => format!("{shift}{subject}, when it is a {}", class(weekdays)),
        }
    }

    fn counted(self, nth: Nth) -> String {
        let pair = self.days.single().zip(nth.among.single()).map(|(day, it)| Pair::new(day, it));
        let what = pair.map_or_else(|| class(nth.among), |pair| pair.to_string());
        let in_months = self.of_months(" in ", "");
        let exactly = |period, number: i16| {
            let plural = if number == 1 { "" } else { "s" };
            format!("{period} with exactly {number} {what}{plural}{in_months}")
        };
        match nth.place {
            Place::InYear(number) if nth.is_last => exactly("years", number),
            Place::InYear(number) => {
                format!("the {} {what} of each year{in_months}", place(number))
            }
            Place::InMonth(only) if nth.is_last => {
                exactly("months", only.single().map_or(0, Day::get).into())
            }
            Place::InMonth(several) => {
                let of_months = self.of_months(" of ", " of each month");
                format!("the {} {what}{of_months}", places(several, "and"))
            }
        }
    }

    /// The months after `word`, or else `all` and the few that are left out.
    fn of_months(self, word: &str, all: &str) -> String {
        match Set::ALL.without(self.months) {
            Set::NONE => all.into(),
            few if few.len() <= 3 => format!("{all}, except in {}", any_of(few)),
            _ => format!("{word}{}", any_of(self.months)),
        }
    }
}

impl Nth {
    /// As in "3rd" or "2nd last", if it is one of the five places of one weekday in a month.
    pub(crate) fn short_place(self) -> Option<String> {
        let Place::InMonth(only) = self.place else { return None };
        let is_small = (only.from_start | only.from_end).iter().all(|it| it.get() <= 5);
        let is_one = self.among.len() == 1 && only.len() == 1 && !self.is_last;
        (is_one && is_small).then(|| places(only, ""))
    }
}

fn with_quota(quota: Quota, dates: &str) -> String {
    let years = if quota.is_leap { "leap years" } else { "years" };
    let (bound, number) = match (quota.least, quota.most) {
        _ if !quota.is_bounded() => return format!("{dates}, in leap years"),
        (_, 0) => return format!("{years} without {dates}"),
        (least, most) if least == most => ("exactly", most),
        (0, most) => ("at most", most),
        (least, _) => ("at least", least),
    };
    format!("{years} with {dates}, {bound} {number} time{}", if number == 1 { "" } else { "s" })
}

pub(super) fn moved(Shift { among, days, reach }: Shift) -> String {
    let nth = if days.abs() == 1 { String::new() } else { ordinal(days.unsigned_abs()) + " " };
    let side = if days < 0 { "before" } else { "after" };
    match reach {
        Reach::Beyond => format!("the {nth}{} {side} ", class(among)),
        Reach::OnOrBeyond => format!("the {nth}{} on or {side} ", class(among)),
        Reach::Nearest => format!("the {} nearest to ", class(among)),
    }
}

/// As in "working day" or "Monday or Friday".
pub fn class(weekdays: Set<Weekday>) -> String {
    match weekdays {
        Set::ALL => "day".into(),
        Set::WORKING => "working day".into(),
        Set::WEEKEND => "weekend day".into(),
        _ => any_of(weekdays),
    }
}

pub(super) fn place(number: i16) -> String {
    match number {
        -1 => "last".into(),
        ..0 => format!("{} last", ordinal(number.unsigned_abs().into())),
        _ => ordinal(number.unsigned_abs().into()),
    }
}

pub(super) fn places(places: Places, link: &str) -> String {
    if let Some((first, last)) =
        places.from_start.iter().next().zip(places.from_start.iter().last())
        && places == Set::run(first, last).into()
        && places.len() > 5
        && link == "or"
    {
        return format!("{} to {}", first.ordinal(), last.ordinal());
    }
    let from_start = places.from_start.iter().map(|day| i16::from(day.get()));
    let from_end = places.from_end.iter().map(|day| -i16::from(day.get()));
    joined(from_start.chain(from_end).map(place).collect(), link)
}

/// As in "May, June or August".
pub(super) fn any_of<T: Member + fmt::Display>(set: Set<T>) -> String {
    joined(set.iter().map(|member| member.to_string()).collect(), "or")
}

pub(super) fn joined(mut names: Vec<String>, link: &str) -> String {
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} {link} {last}", names.join(", ")) }
}
