//! Random "nth day of the month or year" questions, checked by stepping through each day in jiff.

use std::cell::Cell;

use cal28::gregorian::{Query, Reading};
use jiff::{
    ToSpan,
    civil::{Date, Weekday, date},
};
use proptest::{
    option,
    prelude::*,
    sample::{select, subsequence},
    test_runner::TestRunner,
};

use crate::seeded;

#[derive(Clone, Copy, Debug)]
enum Among {
    Days,
    WorkingDays,
    Named(Weekday),
}

#[derive(Clone, Debug)]
struct Question {
    /// Which of the counted days is wanted: 1 is the first, and -1 the last.
    place: i16,
    among: Among,
    in_year: bool,
    /// The months to keep, or to leave out if `excepts_months`. Empty means every month.
    months: Vec<i8>,
    excepts_months: bool,
    /// A last step: keep the date only if it is on one of the weekdays (`None`), or move it to
    /// the first-listed weekday before (-1) or after (1) it.
    then: Option<(Vec<Weekday>, Option<i8>)>,
    years: (i16, i16),
}

fn question() -> impl Strategy<Value = Question> {
    let week: Vec<_> = Weekday::Sunday.cycle_forward().take(7).collect();
    let named = select(week.clone()).prop_map(Among::Named);
    let counting = prop_oneof![
        (1..=28_i16, Just(Among::Days), Just(false)),
        (1..=23_i16, Just(Among::WorkingDays), Just(false)),
        (1..=5_i16, named.clone(), Just(false)),
        (2..=366_i16, select(vec![Among::Days, Among::WorkingDays]), Just(true)),
        (1..=53_i16, named, Just(true)),
    ];
    let months = subsequence((1..=12).collect::<Vec<i8>>(), 0..=4);
    let then = option::of((subsequence(week, 1..=3), option::of(select(vec![-1, 1]))));
    let years = (select(vec![2100, 2400]), 1..8_i16, 1..8_i16)
        .prop_map(|(it, less, more)| (it - less, it + more));
    (counting, any::<[bool; 2]>(), months, then, years).prop_map(
        |((place, among, in_year), [from_end, excepts_months], months, then, years)| {
            let place = if from_end { -place } else { place };
            Question { place, among, in_year, months, excepts_months, then, years }
        },
    )
}

impl Question {
    fn text(&self) -> String {
        let nth = match self.place {
            -1 => "last".into(),
            ..0 => format!("{}th to last", -self.place),
            _ => format!("{}th", self.place),
        };
        let among = match self.among {
            Among::Days => "day".into(),
            Among::WorkingDays => "business day".into(),
            Among::Named(weekday) => format!("{weekday:?}"),
        };
        let mut text =
            format!("the {nth} {among} of the {}", if self.in_year { "year" } else { "month" });
        if !self.months.is_empty() {
            let names: Vec<_> = self
                .months
                .iter()
                .map(|&it| date(2000, it, 1).strftime("%b").to_string())
                .collect();
            text = format!(
                "{text} {} {}",
                if self.excepts_months { "except" } else { "in" },
                names.join(" or ")
            );
        }
        text = match &self.then {
            None => text,
            Some((weekdays, Some(way))) => {
                format!("{:?} {} {text}", weekdays[0], if *way < 0 { "before" } else { "after" })
            }
            Some((weekdays, None)) => {
                let names: Vec<_> = weekdays.iter().map(|it| format!("a {it:?}")).collect();
                format!("when does {text} land on {}", names.join(" or "))
            }
        };
        format!("{text}, {}-{}?", self.years.0, self.years.1)
    }

    fn walk(&self) -> Vec<String> {
        let is_counted = |day: &Date| {
            let in_month =
                self.months.is_empty() || self.months.contains(&day.month()) != self.excepts_months;
            in_month
                && match self.among {
                    Among::Days => true,
                    Among::WorkingDays => day.weekday().to_monday_one_offset() <= 5,
                    Among::Named(weekday) => day.weekday() == weekday,
                }
        };
        let days =
            date(self.years.0, 1, 1).series(1.day()).take_while(|it| it.year() <= self.years.1);
        let days: Vec<_> = days.filter(is_counted).collect();
        let periods =
            days.chunk_by(|a, b| a.year() == b.year() && (self.in_year || a.month() == b.month()));
        let index = usize::from(self.place.unsigned_abs()) - 1;
        let found = periods.filter_map(|it| {
            if self.place < 0 { it.iter().nth_back(index) } else { it.get(index) }
        });
        let last_step = |&day: &Date| match &self.then {
            None => Some(day),
            Some((weekdays, None)) => weekdays.contains(&day.weekday()).then_some(day),
            Some((weekdays, Some(way))) => day.nth_weekday((*way).into(), weekdays[0]).ok(),
        };
        found.filter_map(last_step).map(|day| day.to_string()).collect()
    }
}

fn today() -> cal28::gregorian::Date {
    "2026-12-22".parse().unwrap()
}

#[track_caller]
fn parse(text: &str) -> Query {
    Query::parse(text, today()).unwrap_or_else(|error| panic!("{text}: {error}"))
}

fn answer(query: Query) -> Vec<String> {
    query.answer(today()).map(|date| date.to_string()).collect()
}

/// Words to insert into a good question. Each must change its meaning or get it refused.
const INTRUDERS: [&str; 19] = [
    "zebra",
    "year",
    "birthday",
    "next",
    "previous",
    "not",
    "except",
    "before",
    "after",
    "since",
    "weekend",
    "christmas",
    "week",
    "century",
    "ago",
    "three",
    "7th",
    "1987",
    "tomorrow",
];

proptest! {
    #![proptest_config(seeded::cases(1500))]

    #[test]
    fn a_question_finds_the_days_that_a_walk_finds(question in question()) {
        let (text, mut expected) = (question.text(), question.walk());
        let query = parse(&text);
        prop_assert_eq!(&answer(query), &expected, "{}", text);
        prop_assert_eq!(query.total(), expected.len().try_into().ok());
        prop_assert_eq!(query.why_none(today()).is_some(), expected.is_empty());

        for pick in ["first", "last"] {
            let picked = parse(&format!("{text} the {pick} two"));
            prop_assert_eq!(answer(picked), &expected[..expected.len().min(2)], "{}", text);
            prop_assert_eq!(parse(&picked.in_words()), picked);
            expected.reverse();
        }
    }

    #[test]
    fn a_printed_query_parses_back_to_itself(question in question()) {
        let query = parse(&question.text());
        let rule = query.rule().unwrap();
        for query in [query, rule.into()] {
            prop_assert_eq!(parse(&query.in_words()), query);
            prop_assert_eq!(parse(&query.to_string()), query);
        }
        prop_assert_eq!(parse(&format!("{rule}, 2020-2030")).rule(), Some(rule));
    }
}

#[test]
fn a_word_that_is_put_in_is_never_just_dropped() {
    let answered = Cell::new(0);
    let cases = (good_text(), select(&INTRUDERS), any::<prop::sample::Index>());
    let outcome = TestRunner::new(seeded::cases(1500)).run(&cases, |(text, intruder, place)| {
        let before = Reading::new(&text, today()).unwrap();
        let words: Vec<_> = text.split(' ').collect();
        let (left, right) = words.split_at(place.index(words.len() + 1));
        prop_assume!(!text.contains(intruder));
        prop_assume!(!says_nothing_new(intruder, left, right, before.query));
        let longer = [left, &[intruder], right].concat().join(" ");
        let after = Reading::new(&longer, today());
        answered.set(answered.get() + usize::from(after.is_ok()));
        prop_assert_ne!(after, Ok(before), "{}", longer);
        Ok(())
    });
    outcome.unwrap();
    assert!(answered.get() >= 380, "{answered:?}");
}

fn good_text() -> impl Strategy<Value = String> {
    prop_oneof![question().prop_map(|it| it.text()), select(PLAIN).prop_map(String::from)]
}

/// Whether the word makes a known phrase, or only repeats what the query says.
fn says_nothing_new(word: &str, left: &[&str], right: &[&str], query: Query) -> bool {
    match word {
        // "year" adds nothing in phrases such as "next year", "year 2030" and "year with".
        "year" => {
            matches!(left, [.., "next" | "of" | "in" | "a"])
                || right.first().is_some_and(|it| it.len() >= 4 && it.starts_with(['1', '2', 'w']))
        }
        "next" => matches!(right, [_, "after", ..]),
        "birthday" => query.day().is_some() && query.month().is_some(),
        "weekend" => ["Saturday", "Sunday"].iter().any(|it| query.in_words().contains(it)),
        _ => false,
    }
}

const PLAIN: &[&str] = &[
    "friday 13",
    "when is the next friday the 13th",
    "14 july 1990",
    "14 july on a saturday",
    "last monday of may 2030",
    "months with five mondays",
    "fridays in march 2029",
];
