use std::collections::BTreeMap;

use super::Recurrence;
use crate::gregorian::{Date, Year};

/// One distance from a date of a [`Recurrence`] to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Gap {
    /// The distance.
    pub days: u32,
    /// How often it comes in 400 years.
    pub count: u32,
    /// The [`count`](Self::count), or [`u16::MAX`] if that is less.
    pub times: u16,
    /// The two dates of its next instance, unless the years run out first.
    pub next: Option<(Date, Date)>,
}

impl Recurrence {
    /// Each distance from one date to the next, shortest first, with its first instance that begins
    /// on `start` or later.
    #[must_use]
    pub fn gaps(self, start: Date) -> Vec<Gap> {
        // The work is done in the first cycles, so that the end of the years cannot cut it short.
        let cycles_later = start.year().cycle_start().since(Year::MIN);
        let mut dates = self.dates_from(start.years_later(-cycles_later).unwrap_or(start));
        let Some(mut from) = dates.next() else { return Vec::new() };
        let end = from.years_later(Year::CYCLE.into());

        let mut gaps = BTreeMap::new();
        for to in dates.take_while(|&date| Some(date) <= end) {
            let days = to.days_since(from).try_into().unwrap_or(u32::MAX);
            let next = || from.years_later(cycles_later).zip(to.years_later(cycles_later));
            let gap =
                gaps.entry(days).or_insert_with(|| Gap { days, count: 0, times: 0, next: next() });
            (gap.count, gap.times) = (gap.count + 1, gap.times.saturating_add(1));
            from = to;
        }
        gaps.into_values().collect()
    }
}
