//! Birthdays and anniversaries, whose date has a year that is not the one asked about.

use super::{
    Evaluator,
    limits::{Filter, Limits},
    times::later,
};
use crate::{
    english::{
        grammar::tree::{Birth, Dates, Span, Time},
        note::Note,
        phrases::{Cue, Unit},
        refusal::Refusal,
    },
    gregorian::{Date, Day, Month, Year},
};

/// The year that may be that of a birth, and the other times. Of two years it is the earlier.
pub fn year_apart(dates: &Dates) -> (Option<Year>, Vec<Time>) {
    let needs_birth = dates.births.iter().any(|it| !matches!(it, Birth::Born | Birth::Birthday));
    let years = dates.times.iter().enumerate().filter_map(|(index, time)| match *time {
        Time::Year(year) if !dates.births.is_empty() => Some((year, index)),
        Time::InYear(year) if needs_birth => Some((year, index)),
        _ => None,
    });
    let mut times = dates.times.clone();
    let birth = years.min().map(|(year, index)| {
        times.remove(index);
        year
    });
    (birth, times)
}

impl Evaluator {
    /// The limits, with the year that is asked about.
    pub(super) fn birth(
        &mut self,
        dates: &Dates,
        year: Option<Year>,
        limits: Limits,
    ) -> Result<Limits, Refusal> {
        let has = |birth| dates.births.contains(&birth);
        let mut ages = dates.births.iter().filter_map(|birth| match *birth {
            Birth::Age(age) | Birth::Turns(age) => Some(age),
            _ => None,
        });
        let age = ages.next();
        if let Some((one, other)) = age.zip(ages.find(|&other| Some(other) != age)) {
            return Err(Refusal::Two("ages", one.to_string(), other.to_string()));
        }
        let needs_birth = age.is_some() || has(Birth::SameWeekday);
        let Some((year, (month, day))) = year.zip(limits.fixed()) else {
            let has_day = dates.names_a_day() || limits.days.named.is_some();
            if needs_birth || !dates.births.is_empty() && !has_day {
                return Err(Refusal::NoBirth);
            }
            self.notes.extend(
                (!dates.births.is_empty() && limits.fixed().is_none()).then_some(Note::NoBirthday),
            );
            return limits.and(Limits { year, ..Limits::default() });
        };
        let birth = Date::new(year, month, day)?;
        let is_past = year < self.today.year() || has(Birth::Born);
        let is_birth = needs_birth || is_past && self.asks_about_later_years(dates);
        if !is_birth {
            let could_be_later = is_past && has(Birth::Birthday) && !self.is_past();
            self.notes.extend(could_be_later.then_some(Note::DateItself));
            return limits.and(Limits::year(year));
        }
        // "I turn 30 on 4 April 2027" names the birthday, and not the birth.
        let is_assumed = !has(Birth::Born) && dates.births != [Birth::SameWeekday];
        if birth >= self.today && (is_assumed || matches!(dates.births[..], [Birth::Turns(_), ..]))
        {
            return Err(Refusal::NotBorn(birth));
        }
        self.notes.extend(is_assumed.then_some(Note::AssumedBirth(birth)));
        let weekday = has(Birth::SameWeekday).then(|| Limits::weekdays(birth.weekday()));
        let limits = limits.and(weekday.unwrap_or_default())?.alone();
        let Some(age) = age else {
            let is_leap_day = (month, day) == (Month::February, Day(29));
            self.notes.extend(is_leap_day.then_some(Note::LeapDaysOnly));
            return limits.and(self.since_birth(birth, dates, limits));
        };
        let birthday = later(birth, age, Unit::Year)?;
        self.notes.extend((birthday.day() != day).then_some(Note::LeapBirthday));
        Limits { days: Filter::default(), ..limits }.and(Limits::date(birthday))
    }

    fn asks_about_later_years(&self, dates: &Dates) -> bool {
        let has_birthday = dates.births.contains(&Birth::Birthday);
        let is_choice = dates.names_weekdays() && (has_birthday || self.says(Cue::When));

        dates.times.len() > 1
            || !dates.spans.is_empty()
            || !dates.picks.is_empty()
            || dates.mentions(Unit::Year)
            || is_choice
            || self.says(Cue::Count)
            || has_birthday && self.says(Cue::Future)
    }

    /// Birthdays that are counted, or past, run from the birth to today, unless years are named.
    fn since_birth(&self, birth: Date, dates: &Dates, limits: Limits) -> Limits {
        let is_so_far = matches!(dates.spans[..], [Span::SoFar]);
        let looks_back = dates.spans.is_empty() && (self.says(Cue::Count) || self.is_past());
        if limits.is_timeless() && (is_so_far || looks_back) {
            Limits::span(birth.checked_add(1), Some(self.today))
        } else {
            Limits::default()
        }
    }
}
