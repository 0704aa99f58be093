//! Properties that find a lost word whatever the wording. They run over the questions of
//! `answered.tsv`, and over generated ones. A refusal passes too, so each also asserts how many of its
//! cases were answered.

use std::cell::Cell;

use cal28::english::{Answer, Reading, Value};
use jiff::civil::Date;
use proptest::{prelude::*, sample::select, test_runner::TestRunner};

use crate::{
    answered,
    answers::dates,
    seeded,
    trees::{days, time, today},
};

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

/// Asserts that each change of a word changes what is worked out. Gives how many were answered.
fn changes_that_tell(text: &str, today: Date) -> usize {
    let Some(before) = answer(text, today) else { return 0 };
    let others = CHANGES.iter().filter_map(|(old, new)| changed(text, old, new));
    let answered = others.filter_map(|other| Some((answer(&other, today)?.working(), other)));
    answered
        .inspect(|(working, other)| assert_ne!(*working, before.working(), "{other} on {today}"))
        .count()
}

/// Asserts that "all" and "every" get the same yes or no. Gives how many pairs were answered.
fn alls_like_every(text: &str, today: Date) -> usize {
    let says = |text: &str| match answer(text, today)?.value() {
        Value::YesNo(is_so) => Some(is_so),
        _ => None,
    };
    let others = [("every", "all"), ("all", "every")].map(|(old, new)| changed(text, old, new));
    let pairs = others.into_iter().flatten().filter_map(|other| says(text).zip(says(&other)));
    pairs.inspect(|(one, other)| assert_eq!(one, other, "{text} on {today}")).count()
}

/// Whether the answer rests on the side of today that its words ask for. `None` if they ask for
/// none, or it is refused.
fn keeps_to_its_side_of_today(text: &str, today: Date) -> Option<bool> {
    let answer = answer(text, today)?;
    let says = |word| text.split(' ').any(|it| it == word);
    let has_start = ["from", "since", "in", "this", "between"].into_iter().any(says);
    let is_past =
        ["was there", "were there", "did we", "has there"].iter().any(|it| text.starts_with(it));
    Some(match answer.value() {
        Value::Count(_) if says("since") => dates(&answer).iter().all(|&it| it <= today),
        Value::Count(_) if says("until") && !has_start => {
            dates(&answer).iter().all(|&it| it >= today)
        }
        Value::YesNo(true) if is_past => dates(&answer)[0] <= today,
        _ => return None,
    })
}

/// Checks the three properties, and gives how many cases of each were answered.
fn check(text: &str, today: Date) -> [usize; 3] {
    let side = keeps_to_its_side_of_today(text, today);
    assert_ne!(side, Some(false), "{text} on {today}");
    [changes_that_tell(text, today), alls_like_every(text, today), side.iter().count()]
}

fn sum(one: [usize; 3], other: [usize; 3]) -> [usize; 3] {
    std::array::from_fn(|index| one[index] + other[index])
}

#[track_caller]
fn assert_answered(answered: [usize; 3], least: [usize; 3]) {
    assert!(answered.iter().zip(least).all(|(&it, least)| it >= least), "{answered:?}");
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
fn no_answered_question_loses_a_word() {
    // Of a birth, such a question asks only for the year.
    let is_of_its_year =
        |text: &&str| ["that year", "the year i", "birth year"].iter().any(|it| text.contains(it));
    let texts = answered::rows().map(|(text, ..)| text).filter(|text| !is_of_its_year(text));
    // In December, "the end of the month" and "the end of the year" would rightly be alike.
    let asked = texts.map(|text| check(text, TODAYS[1]));
    assert_answered(asked.fold([0; 3], sum), [800, 0, 25]);
}

#[test]
fn are_there_n_is_yes_exactly_when_how_many_is_n() {
    let mut answered = 0;
    for (days, span) in SOUGHT.iter().flat_map(|days| SPANS.iter().map(move |span| (days, span))) {
        for today in TODAYS {
            let value =
                |opening: &str| Some(answer(&format!("{opening} {days} {span}"), today)?.value());
            let Some(Value::Count(count)) = value("how many") else { continue };
            for number in [count, count + 1, 2, 5, 53].into_iter().filter(|&it| it > 0) {
                let Some(found) = value(&format!("are there {number}")) else { continue };
                let text = format!("are there {number} {days} {span} on {today}: {count}");
                assert_eq!(found, Value::YesNo(number == count), "{text}");
                answered += 1;
            }
        }
    }
    assert!(answered >= 200, "{answered}");
}

#[test]
fn no_generated_question_loses_a_word() {
    let answered = Cell::new([0; 3]);
    let outcome =
        TestRunner::new(seeded::cases(500)).run(&(generated(), today()), |(text, today)| {
            answered.set(sum(answered.get(), check(&text, today)));
            Ok(())
        });
    outcome.unwrap();
    assert_answered(answered.get(), [280, 15, 60]);
}
