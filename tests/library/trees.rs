//! Generators of random date expressions. Each can be worded in English, and worked out with jiff.

use jiff::{
    Span, ToSpan,
    civil::{Date, Weekday, date},
};
use proptest::{prelude::*, sample::select};

/// Days that keep coming back.
#[derive(Clone, Copy, Debug)]
pub enum Days {
    Weekday(Weekday),
    Pair(Weekday, i8),
    Yearly(i8, i8),
    Nth(i8, Weekday, i8),
    LastWorkingDay,
}

#[derive(Clone, Copy, Debug)]
pub enum Unit {
    Day,
    Week,
    Month,
    Year,
}

/// An expression for one date. A negative amount or direction means earlier in time.
#[derive(Clone, Debug)]
pub enum OneDate {
    Written(Date),
    Today,
    Yearless(i8, i8),
    Pick(i8, Days),
    By(i32, Unit, Box<OneDate>),
    /// The nth given weekday, or nth working day if `None`, after or before the inner date.
    To(i32, Option<Weekday>, Box<OneDate>),
}

#[derive(Clone, Copy, Debug)]
pub enum Period {
    Years(i16, i16),
    Dates(Date, Date),
    FromToday(i32, Unit),
    NextMonth,
    RestOfYear,
}

/// A random date to use as today. Half lie in 2097 to 2103, around the leap day that 2100 skips.
pub fn today() -> impl Strategy<Value = Date> {
    (select(vec![2024, 2097]), 0..2200_i32).prop_map(|(year, days)| date(year, 1, 1) + days.days())
}

fn weekday() -> impl Strategy<Value = Weekday> {
    (0..7_i8).prop_map(|days| Weekday::Sunday + days)
}

fn signed(most: i32) -> impl Strategy<Value = i32> {
    (1..=most, select(vec![-1, 1])).prop_map(|(amount, way)| amount * way)
}

fn unit() -> impl Strategy<Value = Unit> {
    select(vec![Unit::Day, Unit::Week, Unit::Month, Unit::Year])
}

pub fn days() -> impl Strategy<Value = Days> {
    prop_oneof![
        weekday().prop_map(Days::Weekday),
        (weekday(), 1..=31_i8).prop_map(|(weekday, day)| Days::Pair(weekday, day)),
        (1..=12_i8, 1..=28_i8).prop_map(|(month, day)| Days::Yearly(month, day)),
        (1..=4_i8, weekday(), 1..=12_i8).prop_map(|(nth, it, month)| Days::Nth(nth, it, month)),
        Just(Days::LastWorkingDay),
    ]
}

pub fn one() -> impl Strategy<Value = OneDate> {
    let certain = prop_oneof![
        today().prop_map(OneDate::Written),
        Just(OneDate::Today),
        (select(vec![-1, 1]), days()).prop_map(|(way, days)| OneDate::Pick(way, days)),
    ];
    let moved = certain.prop_recursive(3, 3, 1, |anchor| {
        prop_oneof![
            (signed(130), unit(), anchor.clone()).prop_map(|(n, it, one)| OneDate::By(
                n,
                it,
                one.into()
            )),
            (signed(9), proptest::option::of(weekday()), anchor)
                .prop_map(|(n, it, one)| OneDate::To(n, it, one.into())),
        ]
    });
    let yearless = || (1..=12_i8, 1..=28_i8).prop_map(|(month, day)| OneDate::Yearless(month, day));
    let from_yearless =
        (signed(400), unit(), yearless()).prop_map(|(n, it, one)| OneDate::By(n, it, one.into()));
    prop_oneof![6 => moved, 1 => yearless(), 1 => from_yearless]
}

pub fn time() -> impl Strategy<Value = Period> {
    prop_oneof![
        (2090..2101_i16, 1..12_i16).prop_map(|(first, more)| Period::Years(first, first + more)),
        (today(), 1..900_i32).prop_map(|(first, more)| Period::Dates(first, first + more.days())),
        (signed(14), unit()).prop_map(|(amount, unit)| Period::FromToday(amount, unit)),
        Just(Period::NextMonth),
        Just(Period::RestOfYear),
    ]
}

/// Picks a wording by `choice % N`, then divides `choice` by `N` so that later picks differ.
pub fn any_of<const N: usize>(choice: &mut usize, wordings: [String; N]) -> String {
    let index = *choice % N;
    *choice /= N;
    wordings.into_iter().nth(index).unwrap()
}

pub fn written(day: Date, choice: &mut usize) -> String {
    any_of(
        choice,
        ["%F", "%-d %B %Y", "%b %-d, %Y", "%d/%b/%Y"].map(|it| day.strftime(it).to_string()),
    )
}

fn month(number: i8) -> String {
    date(2000, number, 1).strftime("%B").to_string()
}

pub fn walk(from: Date, way: i32) -> impl Iterator<Item = Date> {
    from.series(way.days())
}

fn is_working(day: Date) -> bool {
    day.weekday().to_monday_one_offset() <= 5
}

impl Unit {
    pub fn span(self, amount: i32) -> Span {
        [Span::days, Span::weeks, Span::months, Span::years][self as usize](Span::new(), amount)
    }

    fn words(self, amount: i32) -> String {
        format!("{} {self:?}{}", amount.abs(), if amount.abs() == 1 { "" } else { "s" })
    }
}

impl Days {
    pub fn words(self, choice: &mut usize) -> String {
        let (one, other) = match self {
            Self::Weekday(it) => (format!("{it:?}"), format!("{it:?}").to_uppercase()),
            Self::Pair(it, day) => (format!("{it:?} {day}"), format!("{it:?} the {day}th")),
            Self::Yearly(it, day) => {
                (format!("{day}th of {}", month(it)), format!("{} {day}", month(it)))
            }
            Self::Nth(nth, it, of) => (
                format!("{nth}th {it:?} of {}", month(of)),
                format!("{nth}th {it:?} in {}", month(of)),
            ),
            Self::LastWorkingDay => {
                ("final working day of each month".into(), "final business day of the month".into())
            }
        };
        any_of(choice, [one, other])
    }

    pub fn holds(self, day: Date) -> bool {
        match self {
            Self::Weekday(weekday) => day.weekday() == weekday,
            Self::Pair(weekday, number) => (day.weekday(), day.day()) == (weekday, number),
            Self::Yearly(month, number) => (day.month(), day.day()) == (month, number),
            Self::Nth(nth, weekday, month) => {
                day.month() == month && day.nth_weekday_of_month(nth, weekday).ok() == Some(day)
            }
            Self::LastWorkingDay => {
                walk(day.last_of_month(), -1).find(|&it| is_working(it)) == Some(day)
            }
        }
    }
}

impl OneDate {
    pub fn words(&self, choice: &mut usize) -> String {
        let side = |amount: i32| if amount < 0 { "before" } else { "after" };
        match *self {
            Self::Written(day) => written(day, choice),
            Self::Today => any_of(choice, ["today".into(), "now".into()]),
            Self::Yearless(month, day) => Days::Yearly(month, day).words(choice),
            Self::Pick(way, days) => {
                format!(
                    "{} {}",
                    if way < 0 { "the previous" } else { "the next" },
                    days.words(choice)
                )
            }
            Self::By(amount, unit, ref anchor) => {
                let sides = if amount < 0 { ["before", "prior to"] } else { ["after", "from"] };
                let side = any_of(choice, sides.map(String::from));
                format!("{} {side} {}", unit.words(amount), anchor.words(choice))
            }
            Self::To(count, weekday, ref anchor) => {
                let what = weekday.map_or("working day".into(), |it| format!("{it:?}"));
                format!("the {}th {what} {} {}", count.abs(), side(count), anchor.words(choice))
            }
        }
    }

    pub fn date(&self, today: Date) -> Date {
        let nth = |from, count: i32, holds: &dyn Fn(Date) -> bool| {
            let mut days = walk(from, count.signum()).skip(1).filter(|&it| holds(it));
            days.nth(count.unsigned_abs() as usize - 1).unwrap()
        };
        match *self {
            Self::Written(day) => day,
            Self::Today => today,
            Self::Yearless(month, day) => {
                walk(today, 1).find(|&it| Days::Yearly(month, day).holds(it)).unwrap()
            }
            Self::Pick(way, days) => nth(today, way.into(), &|it| days.holds(it)),
            Self::By(amount, unit, ref anchor) => anchor.date(today) + unit.span(amount),
            Self::To(count, weekday, ref anchor) => nth(anchor.date(today), count, &|it| {
                weekday.map_or(is_working(it), |weekday| it.weekday() == weekday)
            }),
        }
    }
}

impl Period {
    pub fn words(self, choice: &mut usize) -> String {
        let ends = |first, last| {
            [format!("from {first} to {last}"), format!("between {first} and {last}")]
        };
        let wordings = match self {
            Self::Years(first, last) => ends(first.to_string(), last.to_string()),
            Self::Dates(first, last) => ends(written(first, choice), written(last, choice)),
            Self::FromToday(amount @ ..0, unit) => {
                ["in the past", "over the last"].map(|it| format!("{it} {}", unit.words(amount)))
            }
            Self::FromToday(amount, unit) => ["in the next", "within the coming"]
                .map(|it| format!("{it} {}", unit.words(amount))),
            Self::NextMonth => ["next month".into(), "during next month".into()],
            Self::RestOfYear => ["left this year".into(), "for the rest of the year".into()],
        };
        any_of(choice, wordings)
    }

    pub fn ends(self, today: Date) -> (Date, Date) {
        match self {
            Self::Years(first, last) => (date(first, 1, 1), date(last, 12, 31)),
            Self::Dates(first, last) => (first, last),
            Self::FromToday(amount @ ..0, unit) => (today + unit.span(amount) + 1.day(), today),
            Self::FromToday(amount, unit) => (today, today + unit.span(amount) - 1.day()),
            Self::NextMonth => {
                let first = today.last_of_month() + 1.day();
                (first, first.last_of_month())
            }
            Self::RestOfYear => (today, today.last_of_year()),
        }
    }

    /// Whether `days` can be asked for in this period: "14 July next month" names two months.
    pub const fn goes_with(self, days: Days) -> bool {
        !matches!(self, Self::NextMonth) || matches!(days, Days::Weekday(_) | Days::LastWorkingDay)
    }
}
