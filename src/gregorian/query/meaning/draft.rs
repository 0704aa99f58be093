//! What has been read so far. A part can be named twice, but not in two ways.

use std::fmt::Display;

use super::{When, counting::Counted};
use crate::gregorian::{
    Date, Day, Month, RangeError, Weekday, Year,
    query::{
        phrases::{Asks, Phrases, Term},
        refusal::Refusal,
    },
    recurrence::{Member, Set, Shift},
};

pub struct Draft<'t> {
    phrases: &'t Phrases,
    pub today: Date,

    pub weekdays: Filter<Weekday>,
    pub months: Filter<Month>,
    pub days: Filter<Day>,
    /// Bare numbers with their text, whose meaning depends on all the rest.
    pub numbers: Vec<(u8, &'t str)>,
    pub counted: Option<Counted<'t>>,
    /// 1 for the start of a month or a year, and -1 for its end.
    pub edge: Option<i16>,
    /// With the word that asks for it.
    pub shift: Option<(Shift, &'t str)>,

    pub when: When,
    /// The year that was written as part of a date, which may be that of a birth.
    pub dated: Option<Year>,
    pub age: Option<i32>,
    /// The date of "in 10 years", unless other days are named.
    pub same_day: Option<Date>,

    pub is_only: bool,
    pub asks: Option<Asks>,
    pub notes: Vec<String>,
    /// The first fault.
    pub refusal: Option<Refusal>,
}

pub struct Filter<T> {
    pub named: Option<Set<T>>,
    pub excepted: Set<T>,
}

impl<T: Member + Display> Filter<T> {
    const OPEN: Self = Self { named: None, excepted: Set::NONE };

    pub fn allowed(&self) -> Set<T> {
        self.named.unwrap_or(Set::ALL).without(self.excepted)
    }

    pub fn single(&self) -> Option<T> {
        self.named?.single()
    }

    fn name(&mut self, set: Set<T>, what: &'static str) -> Option<Refusal> {
        let names = |set: Set<T>| set.iter().map(|it| it.to_string()).collect::<Vec<_>>().join("/");
        let first = *self.named.get_or_insert(set);
        (first != set).then(|| Refusal::Two(what, names(first), names(set)))
    }
}

/// The first value stays.
pub fn set<T: Copy + PartialEq + Display>(
    slot: &mut Option<T>,
    value: T,
    what: &'static str,
) -> Option<Refusal> {
    let first = *slot.get_or_insert(value);
    (first != value).then(|| Refusal::Two(what, first.to_string(), value.to_string()))
}

impl<'t> Draft<'t> {
    pub fn new(phrases: &'t Phrases, today: Date) -> Self {
        Self {
            phrases,
            today,
            weekdays: Filter::OPEN,
            months: Filter::OPEN,
            days: Filter::OPEN,
            numbers: Vec::new(),
            counted: None,
            edge: None,
            shift: None,
            when: When::default(),
            dated: None,
            age: None,
            same_day: None,
            is_only: phrases.terms.contains(&Term::Only),
            asks: None,
            notes: phrases.notes.clone(),
            refusal: None,
        }
    }

    pub fn terms(&self) -> &'t [Term] {
        &self.phrases.terms
    }

    pub fn has(&self, term: Term) -> bool {
        self.terms().contains(&term)
    }

    /// The terms before the `rest`.
    pub fn before(&self, rest: &[Term]) -> &'t [Term] {
        &self.terms()[..self.terms().len() - rest.len()]
    }

    /// The words of the first term of the `rest`.
    pub fn text(&self, rest: &[Term]) -> &'t str {
        self.phrases.texts.get(self.before(rest).len()).map_or("", String::as_str)
    }

    /// The words of the last term before the `rest`.
    pub fn text_before(&self, rest: &[Term]) -> &'t str {
        self.phrases.texts[..self.before(rest).len()].last().map_or("", String::as_str)
    }

    /// The words of the first such term.
    pub fn text_of(&self, term: Term) -> &'t str {
        self.terms()
            .iter()
            .position(|&it| it == term)
            .map_or("", |at| self.text(&self.terms()[at..]))
    }

    pub fn has_day(&self) -> bool {
        self.days.named.is_some() || !self.numbers.is_empty() || self.counted.is_some()
    }

    pub fn refuse(&mut self, refusal: impl Into<Option<Refusal>>) {
        self.refusal = self.refusal.take().or(refusal.into());
    }

    pub fn pass_over(&mut self, words: &str) {
        self.notes.push(format!("\"{words}\" is left out of the reading"));
    }

    pub fn set_weekdays(&mut self, weekdays: Set<Weekday>) {
        let clash = self.weekdays.name(weekdays, "weekdays");
        self.refuse(clash);
    }

    pub fn set_months(&mut self, months: Set<Month>) {
        let clash = self.months.name(months, "months");
        self.refuse(clash);
    }

    pub fn set_days(&mut self, days: Set<Day>) {
        let clash = self.days.name(days, "days");
        self.refuse(clash);
    }

    pub fn set_day(&mut self, day: Day) {
        self.set_days(day.into());
    }

    pub fn set_year(&mut self, year: Year) {
        let clash = set(&mut self.when.year, year, "years");
        self.refuse(clash);
    }

    /// `None` stands for a date beyond the years.
    pub fn set_date(&mut self, date: Option<Date>) {
        let Some(date) = date else { return self.refuse(beyond_the_years()) };
        self.set_day(date.day());
        self.set_months(date.month().into());
        self.set_year(date.year());
    }

    pub fn set_span(&mut self, from: Option<Date>, to: Option<Date>) {
        self.when.is_by_dates |= from.is_some_and(|it| it != Date::start_of(it.year()))
            || to.is_some_and(|it| it != Date::end_of(it.year()));
        let first = from.and_then(|from| set(&mut self.when.from, from, "starts"));
        let second = to.and_then(|to| set(&mut self.when.to, to, "ends"));
        self.refuse(first.or(second));
    }
}

pub fn beyond_the_years() -> Refusal {
    Refusal::Range("that day".into(), RangeError::Year)
}

/// The terms from the first on that adds something.
pub fn skip_gaps(terms: &[Term]) -> &[Term] {
    &terms[terms.iter().take_while(|term| term.adds_nothing()).count()..]
}

/// The terms after the last word of "in 3 weeks' time" or "the next 3 times", if it is there.
pub fn skip_times(terms: &[Term]) -> &[Term] {
    terms.strip_prefix(&[Term::Times]).unwrap_or(terms)
}

/// The day of the month that a term can stand for.
pub fn day_of(term: Term) -> Option<Day> {
    match term {
        Term::Day(day) => Some(day),
        Term::Number(number) => Day::new(number).ok(),
        Term::Ordinal(number) => Day::new(number.try_into().ok()?).ok(),
        _ => None,
    }
}

/// The amount that a term can stand for. Three digits or more look like a year at first.
pub fn amount_of(term: Term) -> Option<i32> {
    const MOST: u32 = 100_000;
    match term {
        Term::Number(number @ 1..) => Some(number.into()),
        Term::Year(year) if (1..=MOST).contains(&year.get()) => Some(year.get().cast_signed()),
        _ => None,
    }
}
