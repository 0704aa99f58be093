//! Relations that must hold between the answers to two questions. They need no reference answer,
//! and catch misreadings that printing a query and parsing it again cannot.

use cal28::english::{Reading, Value};
use jiff::{ToSpan, civil::date};
use proptest::{prelude::*, sample::select};

use crate::{
    answers::{ask, dates},
    seeded,
    trees::{days, one, time, today},
};

/// Wordings of a single date that the generators in `trees.rs` do not produce.
const DATES: &[&str] = &[
    "christmas",
    "thanksgiving",
    "black friday",
    "friday",
    "the 13th",
    "this sunday",
    "next christmas",
    "the day after tomorrow",
    "the first of next month",
    "the last day of the year",
    "the monday before 25 may",
    "the last friday of 2027",
    "a month ago",
    "my 40th birthday, born 14 july 1987",
];

/// Wordings of a list of dates that the generators in `trees.rs` do not produce.
const LISTS: &[&str] = &[
    "sundays in january",
    "days in february 2100",
    "working days until christmas",
    "mondays before 1 march 2200",
    "friday the 13ths so far this year",
    "christmases on a sunday in the 1990s",
];

const DURATION_TEMPLATES: &[&str] = &[
    "{} ago",
    "in {}",
    "{} after 31 january 2100",
    "{} before next christmas",
    "mondays within {}",
];

fn date_words() -> impl Strategy<Value = String> {
    let random = (one(), any::<usize>()).prop_map(|(one, mut choice)| one.words(&mut choice));
    prop_oneof![random, select(DATES).prop_map(String::from)]
}

fn list_words() -> impl Strategy<Value = String> {
    let parts =
        (days(), time(), any::<usize>()).prop_filter("two months", |it| it.1.goes_with(it.0));
    let random = parts.prop_map(|(days, time, mut choice)| {
        format!("{}, {}", days.words(&mut choice), time.words(&mut choice))
    });
    prop_oneof![9 => random, 1 => select(LISTS).prop_map(String::from)]
}

proptest! {
    #![proptest_config(seeded::cases(1500))]

    #[test]
    fn n_days_after_a_date_is_that_date_plus_n(
        text in date_words(),
        days in 1..20_000_i32,
        is_near: bool,
        today in today(),
    ) {
        let days = if is_near { days % 40 + 1 } else { days };
        let start = dates(&ask(&text, today))[0];
        for (side, way) in [("after", 1_i32), ("before", -1)] {
            let moved = format!("{days} days {side} {text}");
            prop_assert_eq!(
                dates(&ask(&moved, today)),
                [start + (way * days).days()],
                "{} on {}",
                moved,
                today
            );
        }
    }

    #[test]
    fn how_many_is_the_length_of_the_list_and_is_there_whether_it_has_any(
        text in list_words(),
        today in today(),
    ) {
        let length = ask(&text, today).dates().count() as u64;
        let value = |opening| ask(&format!("{opening} {text}"), today).value();
        prop_assert_eq!(value("how many"), Value::Count(length), "{} on {}", text, today);
        prop_assert_eq!(value("is there a"), Value::YesNo(length > 0), "{} on {}", text, today);
    }

    #[test]
    fn a_week_means_the_same_as_1_week(
        form in select(DURATION_TEMPLATES),
        unit in select(&["day", "week", "month", "year"]),
        today in today(),
    ) {
        let [a, one] =
            ["a", "1"].map(|it| ask(&form.replace("{}", &format!("{it} {unit}")), today));
        prop_assert_eq!(a, one);
    }

    #[test]
    fn the_past_year_is_the_last_12_months(days in days(), today in today(), mut choice: usize) {
        let what = days.words(&mut choice);
        let [year, months] = ["the past year", "the last 12 months"]
            .map(|it| ask(&format!("{what} in {it}"), today));
        prop_assert_eq!(dates(&year), dates(&months), "{} on {}", what, today);
    }
}

#[test]
fn the_deepest_nesting_within_200_characters_is_answered() {
    let today = date(2026, 12, 23);
    for (link, days) in [("day after ", 1), ("1 day from ", 1), ("w after ", 7)] {
        let times = (200 - "now".len()) / link.len();
        let expected = today + (days * i32::try_from(times).unwrap()).days();
        assert_eq!(dates(&ask(&(link.repeat(times) + "now"), today)), [expected], "{link}");
    }
    let sum = format!("now{}", "+1 day".repeat(32));
    assert_eq!(dates(&ask(&sum, today)), [today + 32.days()]);
    // These use only known words, so the parser must try every way to split them before refusing.
    for link in ["is 1 may f after ", "days to ", "days from now to ", "is now "] {
        let text = link.repeat((200 - "or".len()) / link.len()) + "or";
        let error = Reading::new(&text, "2026-12-23".parse().unwrap()).unwrap_err();
        assert!(error.unknown_words().is_empty(), "{error}");
        let cause = if link == "is now " { "a yes or no is given only" } else { "goes only with" };
        assert!(error.to_string().contains(cause), "{error}");
    }
}
