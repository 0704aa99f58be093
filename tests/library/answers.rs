//! Answers to the random expressions of `trees.rs`, for random todays, checked against jiff.

use cal28::english::{Answer, Reading, Value};
use jiff::{ToSpan, civil::Date};
use proptest::prelude::*;

use crate::{
    seeded,
    trees::{Unit, any_of, days, one, time, today, walk, written},
};

#[track_caller]
pub fn ask(text: &str, today: Date) -> Answer {
    let day = today.to_string().parse().unwrap();
    let reading =
        Reading::new(text, day).unwrap_or_else(|error| panic!("{text} on {today}: {error}"));
    reading.answer(day).unwrap()
}

pub fn dates(answer: &Answer) -> Vec<Date> {
    answer.dates().take(5000).map(|it| it.to_string().parse().unwrap()).collect()
}

proptest! {
    #![proptest_config(seeded::cases(2000))]

    #[test]
    fn a_nested_date_expression_gives_the_date_that_jiff_finds(one in one(), today in today(), mut choice: usize) {
        let opening = any_of(&mut choice, ["", "when is ", "what day is "].map(String::from));
        let text = opening + &one.words(&mut choice);
        prop_assert_eq!(dates(&ask(&text, today)), [one.date(today)], "{} on {}", text, today);
    }

    #[test]
    fn a_list_holds_the_days_of_its_span(
        days in days(),
        time in time(),
        today in today(),
        mut choice: usize,
    ) {
        prop_assume!(time.goes_with(days));
        let (what, when) = (days.words(&mut choice), time.words(&mut choice));
        let text = any_of(&mut choice, [format!("{what}, {when}"), format!("{when}: {what}")]);
        let (first, last) = time.ends(today);
        let expected: Vec<_> =
            walk(first, 1).take_while(|&it| it <= last).filter(|&it| days.holds(it)).collect();
        prop_assert_eq!(dates(&ask(&text, today)), expected, "{} on {}", text, today);
    }

    #[test]
    fn a_distance_is_the_later_date_less_the_earlier(
        from in today(),
        to in one(),
        today in today(),
        mut choice: usize,
    ) {
        prop_assume!(!format!("{to:?}").contains("Yearless"));
        let (start, end) = (written(from, &mut choice), to.words(&mut choice));
        let wordings = [
            format!("days between {start} and {end}"),
            format!("how long is it from {start} to {end}"),
        ];
        let text = any_of(&mut choice, wordings);
        let days = (to.date(today) - from).get_days().unsigned_abs();
        prop_assert_eq!(
            ask(&text, today).value(),
            Value::Days(days.into()),
            "{} on {}",
            text,
            today
        );
    }

    #[test]
    fn an_age_is_the_birthdays_so_far(days in 0..40_000_i32, today in today(), mut choice: usize) {
        let birth = today - days.days();
        let born = written(birth, &mut choice);
        let text = any_of(
            &mut choice,
            [format!("how old is someone born {born}"), format!("born on {born}, how old am i")],
        );
        let birthdays =
            (1..200).take_while(|&years| birth + Unit::Year.span(years) <= today).count();
        prop_assert_eq!(
            ask(&text, today).value(),
            Value::Age(birthdays as u64),
            "{} on {}",
            text,
            today
        );
    }

    #[test]
    fn is_today_x_answers_yes_or_no_and_gives_the_next_x(
        days in days(),
        today in today(),
        mut choice: usize,
    ) {
        let text = format!("is today the {}", days.words(&mut choice));
        let (answer, next) =
            (ask(&text, today), walk(today, 1).find(|&it| days.holds(it)).unwrap());
        prop_assert_eq!(answer.value(), Value::YesNo(next == today), "{} on {}", text, today);
        prop_assert_eq!(dates(&answer).pop(), Some(next), "{} on {}", text, today);
    }
}
