//! How many dates a recurrence has in many years. The calendar repeats, so one cycle is enough.

use std::collections::BTreeSet;

use super::Recurrence;
use crate::gregorian::{Date, Unit, Year};

impl Recurrence {
    /// How many days, months or years from `first` to `last` have a date that `is_kept`. That test
    /// may drop dates only near the two ends.
    pub(crate) fn total(
        self,
        unit: Unit,
        (first, last): (Year, Year),
        is_kept: impl Fn(&Date) -> bool,
    ) -> u64 {
        let whole = |year| unit.firsts(self.dates(year)).count() as u64;
        let cut = |year| unit.firsts(self.dates(year).filter(&is_kept)).count() as u64;
        let returns =
            |year: Year| u64::from((last.get() - year.get()) / u32::from(Year::CYCLE)) + 1;
        let all: u64 =
            first.through(last).take(Year::CYCLE.into()).map(|it| whole(it) * returns(it)).sum();
        let ends: BTreeSet<_> =
            first.through(last).take(3).chain(last.back_to(first).take(3)).collect();
        all - ends.into_iter().map(|year| whole(year) - cut(year)).sum::<u64>()
    }

    /// Each year that the quota takes, with its number of the dates that the quota counts. It ends
    /// after one cycle.
    pub(crate) fn tally(self, (first, last): (Year, Year)) -> impl Iterator<Item = (Year, usize)> {
        let years = first.through(last).take(Year::CYCLE.into());
        let taken = years.filter(move |&year| self.quota.takes(year));
        taken.map(move |year| (year, self.uncounted().dates(year).count()))
    }

    /// The fewest and the most of the [`tally`](Self::tally).
    pub(crate) fn extremes(self, years: (Year, Year)) -> Option<(usize, usize)> {
        let counts = self.tally(years).map(|(_, count)| (count, count));
        counts.reduce(|(fewest, most), (count, _)| (fewest.min(count), most.max(count)))
    }
}
