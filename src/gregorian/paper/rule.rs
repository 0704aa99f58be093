//! Checks the rule behind the clocks against the calendar: a year's [`Kind`] fixes every count.

use super::{Check, Verdict};
use crate::gregorian::{Kind, Month, Pair, Year};

pub(super) fn checks() -> [Check; 2] {
    let years = || Pair::all().flat_map(|pair| Year::MIN.cycle_years().map(move |y| (pair, y)));
    let by_kind = years().filter_map(|(pair, year)| {
        Some(pair.clock().value(pair.position_of(Kind::of(year)?)) == pair.count(year))
    });
    let mixed = years()
        .filter(|(_, year)| year.skips_leap_day())
        .map(|(pair, year)| mixed_count(pair, year) == Some(pair.count(year).into()));
    [
        check("counts given by the kind of year", by_kind),
        check("counts of mixed years given by their two kinds", mixed),
    ]
}

/// The count of `pair` in a year that skips its leap day, added up from the year's two kinds: one
/// up to 28 February, the other from March on.
fn mixed_count(pair: Pair, year: Year) -> Option<usize> {
    let crossing = pair.crossing(year)?;
    let dates = |position| pair.dates(pair.kind_at(position).first_year());
    let early = dates(crossing.with_no_jump())
        .filter(|date| (date.month(), date.day().get()) <= (Month::February, 28));
    let late = dates(crossing.after_the_jump()).filter(|date| date.month() >= Month::March);
    Some(early.count() + late.count())
}

fn check(item: &str, agreements: impl Iterator<Item = bool>) -> Check {
    let (right, wrong): (Vec<_>, Vec<_>) = agreements.partition(|&agrees| agrees);
    Check {
        section: "One rule, not in the paper",
        item: item.to_owned(),
        printed: String::new(),
        computed: right.len().to_string(),
        verdict: if wrong.is_empty() { Verdict::Agrees } else { Verdict::Unexpected },
    }
}
