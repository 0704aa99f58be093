//! The one rule from which the paper's claim follows, checked against the calendar.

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

/// One kind of year up to 28 February, and the other from March on.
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
