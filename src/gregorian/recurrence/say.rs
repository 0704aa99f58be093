//! A recurrence in words that a query reads back.

use std::fmt;

use super::words::Piece::{Comma, EachYear};
use super::words::{Link, Words, words};
use super::{Nth, Place, Places, Quota, Reach, Recurrence, Set, Shift};
use crate::gregorian::calendar::ordinal;
use crate::gregorian::{Day, Pair, Weekday};

/// The most days that are named as left out. With more, those that remain are named.
pub(super) const FEW_DAYS: u32 = 7;
/// The same for months.
pub(super) const FEW_MONTHS: u32 = 3;
/// More places than these are said as a run, where they make one.
pub(super) const FEW_PLACES: u32 = 5;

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
            _ => self.in_words().to_string(),
        })
    }
}

impl Recurrence {
    /// As in "25 December, when it is a Sunday".
    pub(crate) fn in_words(self) -> Words {
        if self.quota != Quota::ANY {
            return with_quota(self.quota, Self { quota: Quota::ANY, ..self }.in_words());
        }
        let shift = self.shift.map(moved).unwrap_or_default();
        let (in_months, of_months) =
            (self.of_months(" in ", ""), self.of_months(" of ", " of each month"));
        let excepted = Set::ALL.without(self.days.from_start);
        let subject =
            match (self.nth, self.days.single(), self.months.single(), self.weekdays.single()) {
                (Some(nth), ..) => self.counted(nth),
                (None, Some(day), Some(month), _) => words![format!("{day} "), month],
                (None, Some(day), None, Some(weekday)) => {
                    return words![shift, Pair::new(day, weekday).to_string(), in_months];
                }
                _ if self.days == Places::ALL => {
                    return words!["every ", class(self.weekdays), in_months];
                }
                _ if self.days.from_end == Set::NONE && excepted.len() <= FEW_DAYS => {
                    let excepted = places(excepted.into(), Link::Or);
                    let every = words!["every ", class(self.weekdays), in_months];
                    return words![every, Comma, " except the ", excepted];
                }
                _ => words!["the ", places(self.days, Link::Or), day_after(self.days), of_months],
            };
        match self.weekdays {
            Set::ALL => words![shift, subject],
            weekdays => words![shift, subject, Comma, " when it is a ", by_name(weekdays)],
        }
    }

    fn counted(self, nth: Nth) -> Words {
        let pair = self.days.single().zip(nth.among.single()).map(|(day, it)| Pair::new(day, it));
        let what = pair.map_or_else(|| class(nth.among), |pair| pair.to_string().into());
        let in_months = self.of_months(" in ", "");
        let exactly = |period, number: i16| {
            let plural = if number == 1 { "" } else { "s" };
            words![
                format!("{period} with exactly {number} "),
                what.clone(),
                plural,
                in_months.clone()
            ]
        };
        match nth.place {
            Place::InYear(number) if nth.is_last => exactly("years", number),
            Place::InYear(number) => {
                words![format!("the {} ", place(number)), what, " of ", EachYear, in_months]
            }
            Place::InMonth(only) if nth.is_last => {
                exactly("months", only.single().map_or(0, Day::get).into())
            }
            Place::InMonth(several) => {
                let of_months = self.of_months(" of ", " of each month");
                words!["the ", places(several, Link::And), " ", what, of_months]
            }
        }
    }

    /// The months after `word`, or else `all` and the few that are left out.
    fn of_months(self, word: &str, all: &str) -> Words {
        match Set::ALL.without(self.months) {
            Set::NONE => all.into(),
            few if few.len() <= FEW_MONTHS => {
                words![all, Comma, " except in ", Words::list(few.iter(), Link::Or)]
            }
            _ => words![word, Words::list(self.months.iter(), Link::Or)],
        }
    }
}

impl Nth {
    /// As in "3rd" or "2nd last", if it is one of the five places of one weekday in a month.
    pub(crate) fn short_place(self) -> Option<String> {
        let Place::InMonth(only) = self.place else { return None };
        let is_small = (only.from_start | only.from_end).iter().all(|it| it.get() <= 5);
        let is_one = self.among.len() == 1 && only.len() == 1 && !self.is_last;
        (is_one && is_small).then(|| places(only, Link::And).to_string())
    }
}

fn with_quota(quota: Quota, dates: Words) -> Words {
    let years = if quota.is_leap { "leap years" } else { "years" };
    let (bound, number) = match (quota.least, quota.most) {
        _ if !quota.is_bounded() => return words![dates, Comma, " in leap years"],
        (_, 0) => return words![years, " without ", dates],
        (least, most) if least == most => ("exactly", most),
        (0, most) => ("at most", most),
        (least, _) => ("at least", least),
    };
    let times = format!(" {bound} {number} time{}", if number == 1 { "" } else { "s" });
    words![years, " with ", dates, Comma, times]
}

pub(super) fn moved(Shift { among, days, reach }: Shift) -> Words {
    let nth = if days.abs() == 1 { String::new() } else { ordinal(days.unsigned_abs()) + " " };
    let side = if days < 0 { "before " } else { "after " };
    match reach {
        Reach::Beyond => words!["the ", nth, class(among), " ", side],
        Reach::OnOrBeyond => words!["the ", nth, class(among), " on or ", side],
        Reach::Nearest => words!["the ", class(among), " nearest to "],
    }
}

/// As in "weekend day" or "Monday or Friday".
pub fn class(weekdays: Set<Weekday>) -> Words {
    match weekdays {
        Set::ALL => "day".into(),
        Set::WORKING => "working day".into(),
        Set::WEEKEND => "weekend day".into(),
        _ => Words::list(weekdays.iter().map(Weekday::name), Link::Or),
    }
}

/// As [`class`], but the days of the weekend have their names.
pub(super) fn by_name(weekdays: Set<Weekday>) -> Words {
    if weekdays == Set::WEEKEND { "Saturday or Sunday".into() } else { class(weekdays) }
}

/// "The 13th" needs no noun, but "the last" does.
pub(super) fn day_after(days: Places) -> &'static str {
    if days.from_end == Set::NONE { "" } else { " day" }
}

pub(super) fn place(number: i16) -> String {
    match number {
        -1 => "last".into(),
        ..0 => format!("{} last", ordinal(number.unsigned_abs().into())),
        _ => ordinal(number.unsigned_abs().into()),
    }
}

/// As in "1st and 3rd". A choice of more than five in a row is a run, as in "1st to 12th".
pub(super) fn places(places: Places, link: Link) -> Words {
    if let Some((first, last)) =
        places.from_start.iter().next().zip(places.from_start.iter().last())
        && places == Set::run(first, last).into()
        && places.len() > FEW_PLACES
        && link == Link::Or
    {
        return format!("{} to {}", first.ordinal(), last.ordinal()).into();
    }
    let from_start = places.from_start.iter().map(|day| i16::from(day.get()));
    let from_end = places.from_end.iter().map(|day| -i16::from(day.get()));
    Words::list(from_start.chain(from_end).map(place), link)
}
