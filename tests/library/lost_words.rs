//! Properties that find a lost word whatever the wording. They run over every question in the tests
//! and the manual, and over generated ones. In each, a refusal passes too.

use std::{fs, path::Path, sync::LazyLock};

use cal28::english::{Answer, Reading, Value};
use jiff::civil::Date;
use proptest::{prelude::*, sample::select};

use crate::{
    answers::dates,
    seeded,
    trees::{days, time, today},
};

/// Every quoted text of several words in the tests and the manual. Those that are no question are
/// refused, and so pass.
static WRITTEN: LazyLock<Vec<String>> = LazyLock::new(|| {
    let folders = ["docs", "tests/commands", "tests/library", "tests/support", "src/tui/tests"];
    let folders = folders.map(|it| Path::new(env!("CARGO_MANIFEST_DIR")).join(it));
    let files = folders.into_iter().flat_map(|it| fs::read_dir(it).unwrap());
    let pages = files.filter_map(|file| fs::read_to_string(file.unwrap().path()).ok());
    let mut texts = Vec::new();
    for line in pages.collect::<String>().lines() {
        let quoted = line.split(['"', '`']).skip(1).step_by(2);
        let questions = quoted.filter_map(|it| it.split(" --").next());
        texts.extend(questions.filter(|it| it.contains(' ')).map(str::to_lowercase));
    }
    texts.sort();
    texts.dedup();
    texts.retain(|text| answer(text, Date::constant(2026, 12, 24)).is_some());
    assert!(texts.len() > 500);
    texts
});

const TODAYS: [Date; 2] = [Date::constant(2026, 12, 24), Date::constant(2027, 6, 15)];

/// Words, each with another of its sort.
const CHANGES: [(&str, &str); 20] = [
    ("march", "april"),
    ("may", "june"),
    ("july", "august"),
    ("february", "october"),
    ("december", "january"),
    ("friday", "tuesday"),
    ("monday", "thursday"),
    ("sunday", "wednesday"),
    ("fridays", "tuesdays"),
    ("mondays", "thursdays"),
    ("13", "12"),
    ("13th", "12th"),
    ("14", "15"),
    ("3", "2"),
    ("2027", "2031"),
    ("days", "weeks"),
    ("weeks", "days"),
    ("months", "years"),
    ("month", "year"),
    ("excluding", ""),
];

const SOUGHT: &[&str] = &[
    "fridays",
    "working days",
    "days",
    "days excluding mondays",
    "friday the 13ths",
    "sundays",
    "leap years",
];
const SPANS: &[&str] = &[
    "in 2027",
    "this year",
    "next month",
    "in may",
    "in february 2028",
    "next week",
    "in the 2030s",
    "since 2020",
    "since march",
    "until 2031",
    "until march",
    "until the end of 2029",
    "in 2027 and 2028",
    "left this year",
    "so far this year",
    "in the next 2 years",
    "in 2 years",
    "in may and june 2027",
    "",
];

fn answer(text: &str, today: Date) -> Option<Answer> {
    let today = today.to_string().parse().unwrap();
    Reading::new(text, today).ok()?.answer(today)
}

fn changed(text: &str, old: &str, new: &str) -> Option<String> {
    let words = text.split(' ').map(|it| if it == old { new } else { it });
    Some(words.collect::<Vec<_>>().join(" ")).filter(|it| it != text)
}

/// The first change of a word that leaves what is worked out as it was.
fn lost_word(text: &str, today: Date) -> Option<String> {
    let before = answer(text, today)?;
    let others = CHANGES.iter().filter_map(|(old, new)| changed(text, old, new));
    others
        .into_iter()
        .find(|other| answer(other, today).is_some_and(|it| it.working() == before.working()))
}

fn all_differs_from_every(text: &str, today: Date) -> bool {
    let says = |text: &str| match answer(text, today)?.value() {
        Value::YesNo(is_so) => Some(is_so),
        _ => None,
    };
    let others = [("every", "all"), ("all", "every")].map(|(old, new)| changed(text, old, new));
    others
        .into_iter()
        .flatten()
        .any(|other| says(text).zip(says(&other)).is_some_and(|(a, b)| a != b))
}

fn rests_on_the_wrong_side_of_today(text: &str, today: Date) -> bool {
    let Some(answer) = answer(text, today) else { return false };
    let says = |word| text.split(' ').any(|it| it == word);
    let has_start = ["from", "since", "in", "this", "between"].into_iter().any(says);
    let is_past =
        ["was there", "were there", "did we", "has there"].iter().any(|it| text.starts_with(it));
    match answer.value() {
        Value::Count(_) if says("since") => dates(&answer).iter().any(|&it| it > today),
        Value::Count(_) if says("until") && !has_start => {
            dates(&answer).iter().any(|&it| it < today)
        }
        Value::YesNo(true) if is_past => dates(&answer)[0] > today,
        _ => false,
    }
}

fn generated() -> impl Strategy<Value = String> {
    let random = (days(), time(), any::<usize>()).prop_map(|(days, time, mut choice)| {
        format!("{} {}", days.words(&mut choice), time.words(&mut choice))
    });
    let listed = (select(SOUGHT), select(SPANS)).prop_map(|(days, span)| format!("{days} {span}"));
    let openings = [
        "",
        "how many",
        "is there a",
        "was there a",
        "did we have",
        "are all",
        "does every year have",
    ];
    (select(openings.to_vec()), prop_oneof![random, listed])
        .prop_map(|(opening, dates)| format!("{opening} {dates}").trim().to_lowercase())
}

#[test]
fn no_written_question_loses_a_word() {
    let lost: Vec<_> = WRITTEN.iter().filter_map(|text| lost_word(text, TODAYS[1])).collect();
    assert_eq!(lost, [""; 0]);
}

#[test]
fn each_written_question_keeps_to_its_side_of_today_and_takes_all_as_every() {
    for (text, today) in WRITTEN.iter().flat_map(|text| TODAYS.map(|today| (text, today))) {
        assert!(!all_differs_from_every(text, today), "{text} on {today}");
        assert!(!rests_on_the_wrong_side_of_today(text, today), "{text} on {today}");
    }
}

#[test]
fn are_there_n_is_yes_exactly_when_how_many_is_n() {
    for (days, span) in SOUGHT.iter().flat_map(|days| SPANS.iter().map(move |span| (days, span))) {
        for today in TODAYS {
            let value =
                |opening: &str| Some(answer(&format!("{opening} {days} {span}"), today)?.value());
            let Some(Value::Count(count)) = value("how many") else { continue };
            for number in [count, count + 1, 2, 5, 53].into_iter().filter(|&it| it > 0) {
                let found = value(&format!("are there {number}"));
                let is_right = found.is_none_or(|it| it == Value::YesNo(number == count));
                assert!(is_right, "are there {number} {days} {span} on {today}: {count}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded::cases(500))]

    #[test]
    fn no_generated_question_loses_a_word(text in generated(), today in today()) {
        prop_assert_eq!(lost_word(&text, today), None, "{} on {}", text, today);
        prop_assert!(!all_differs_from_every(&text, today), "{} on {}", text, today);
        prop_assert!(!rests_on_the_wrong_side_of_today(&text, today), "{} on {}", text, today);
    }
}
