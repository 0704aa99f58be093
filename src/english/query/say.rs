//! A query in words that are read back as the same query.

use std::fmt;

use super::{Pick, Query};
use crate::english::query::End;
use crate::gregorian::recurrence::words::{Piece, Words};
use crate::gregorian::recurrence::{Places, Quota, Set};
use crate::gregorian::{Date, Recurrence};

const COUNTS: [&str; 11] =
    ["no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"];

impl Query {
    /// The reading in plain words, which parse back to the same query.
    ///
    /// ```
    /// use cal28::english::Query;
    ///
    /// let query = Query::parse("next 3 Februaries that end on a Sun?", "2026-12-21".parse()?)?;
    /// let words = "the last day of February, when it is a Sunday: the next three";
    /// assert_eq!(query.in_words(), words);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn in_words(self) -> String {
        let Some(rule) = self.rule() else { return self.to_string() };
        self.with_time(self.days_in_words(rule), " only")
    }

    /// The whole date if the query is one, and otherwise the `rule`.
    pub(in crate::english) fn days_in_words(self, rule: Recurrence) -> Words {
        self.date().map_or_else(|| rule.in_words(), |it| date(it).into())
    }

    /// The `words` for its days, followed by those for its years and its pick. `only` follows the
    /// year of a yearly date, which would otherwise be read back as a whole date.
    pub(in crate::english) fn with_time(self, words: Words, only: &str) -> String {
        let mut comma = if words.has_comma() { "," } else { "" };
        let counts_in_year =
            self.rule.is_some_and(|it| it.days == Places::ALL) && self.range.is_none();
        let words = match self.year.filter(|_| self.date().is_none()) {
            None => words.to_string(),
            Some(year) if counts_in_year && words.ends_in(&Piece::EachYear) => {
                format!("{}{year:04}", words.without_last())
            }
            Some(year) if self.month().is_some_and(|it| words.ends_in(&Piece::Month(it))) => {
                format!("{words} {year:04}")
            }
            Some(year) => format!("{words}{comma} in {year:04}"),
        };
        comma = if self.year.is_some() { "," } else { comma };
        let range = self.range.map(|_| format!("{comma} {}", self.range_in_words(only)));
        let pick = self
            .pick
            .map(|Pick { end, count }| format!(": the {} {}", end.word(), number(count.into())));
        words + &range.unwrap_or_default() + &pick.unwrap_or_default()
    }

    fn range_in_words(self, only: &str) -> String {
        let Some((first, last)) = self.span() else { return String::new() };
        let is_yearly = self.year.is_none() && self.rule.and_then(Recurrence::fixed).is_some();
        match (first.year(), last.year()) {
            _ if self.cuts_a_year() => format!("from {} to {}", date(first), date(last)),
            (year, _) if self.range.is_none() => format!("in {year:04}"),
            (first, last) if first == last && is_yearly => format!("in {first:04}{only}"),
            (first, last) => format!("from {first:04} to {last:04}"),
        }
    }

    /// Why the [`answer`](Self::answer) is empty, if it is.
    #[must_use]
    pub fn why_none(self, today: Date) -> Option<String> {
        let rule = self.rule().filter(|_| self.first(today).is_none())?;
        if !rule.ever_comes() {
            return Some("no year has such a date".into());
        }
        let Some((first, last)) = self.span() else {
            return Some("the years end before there is such a date".into());
        };
        let range = self.range_in_words("");
        let all = Self { pick: None, ..self };
        let mut candidates = Self { rule: Some(rule.widened()), ..all }.answer(today);
        let is_one_year = first.year() == last.year() && !self.cuts_a_year();
        let reason = match (candidates.next(), candidates.next(), self.pick) {
            (.., Some(Pick { end, .. })) if all.answer(today).next().is_some() => {
                let side = if end == End::Next { "after" } else { "before" };
                return Some(format!("there is no such date {side} today {range}"));
            }
            (Some(only), None, _) => format!("{} is a {}", date(only), only.weekday()),
            (None, ..) if is_one_year && rule.fixed().is_some() => {
                format!("{} is not a leap year", first.year())
            }
            _ => format!("there is no such date {range}"),
        };
        let next =
            rule.dates_from(last).next().map(|next| format!("; it next comes on {}", date(next)));
        Some(reason + &next.unwrap_or_default())
    }

    /// The short form, as in "next Friday 13 March", if there is just one of each part.
    fn in_short(self) -> Option<String> {
        let rule = self.rule.unwrap_or(Recurrence::EVERY_DAY);
        let nth = match rule.nth {
            Some(nth) => Some(nth.short_place().filter(|_| rule.weekdays == Set::ALL)?),
            None => None,
        };
        let is_plain = (rule.shift, rule.quota) == (None, Quota::ANY)
            && [1, 12].contains(&rule.months.len())
            && [1, 7].contains(&rule.weekdays.len())
            && (rule.days == Places::ALL || rule.days.single().is_some())
            && (self.rule.is_none() || self.day().is_some() || self.weekday().is_some());
        // Before a weekday alone, "first" and "last" would count in each month.
        let picks_one = |it: Pick| {
            it.count == 1
                && (self.weekday().is_some() || rule.fixed().is_some())
                && (matches!(it.end, End::Next | End::Previous)
                    || self.pair().is_some()
                    || rule.fixed().is_some() && self.weekday().is_some())
        };
        let parts = [
            self.pick.map(|pick| pick.end.word().into()),
            nth,
            self.weekday().map(|weekday| weekday.to_string()),
            self.day().map(|day| day.to_string()),
            self.month().map(|month| month.to_string()),
            self.year.map(|year| format!("{year:04}")),
            self.range.map(|(first, last)| format!("{:04}-{:04}", first.year(), last.year())),
        ];
        (is_plain && self.pick.is_none_or(picks_one) && !self.is_every && !self.cuts_a_year())
            .then(|| parts.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
}

/// Prints text that parses back to the same query: as short as "Friday 13 2100" if that can say
/// it, and otherwise [`in_words`](Query::in_words).
impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let year = self.year.map(|year| format!("{year:04} ")).unwrap_or_default();
        f.pad(&match self.in_short() {
            Some(short) => short,
            None if self.rule().is_some() => self.in_words(),
            None => year + &self.range_in_words(""),
        })
    }
}

impl End {
    pub const fn word(self) -> &'static str {
        match self {
            Self::Next => "next",
            Self::Previous => "previous",
            Self::First => "first",
            Self::Last => "last",
        }
    }
}

pub fn date(date: Date) -> String {
    format!("{} {} {:04}", date.day(), date.month(), date.year())
}

/// A word up to ten, and digits from there on.
pub fn number(count: usize) -> String {
    match COUNTS.get(count) {
        Some(&word) => word.into(),
        // Without a comma, a count of four digits would be read back as a year.
        None if count >= 1000 => format!("{},{:03}", count / 1000, count % 1000),
        None => count.to_string(),
    }
}
