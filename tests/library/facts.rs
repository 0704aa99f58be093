//! Checks that "born on DATE, QUESTION" is answered like the question with the date written in.

use jiff::{ToSpan, civil::Date};
use proptest::{prelude::*, sample::select};

use crate::answers::{ask, dates};
use crate::seeded;
use crate::trees::{today, written};

/// A question that refers to a stated birth, and the same question with the date written in.
/// `{date}` is the date of birth, `{yearly}` its day and month, and `{40th}` the 40th birthday.
const QUESTIONS: &[(&str, &str)] = &[
    ("what day was that", "what day was {date}"),
    ("was it a monday", "was {date} a monday"),
    ("how many days since i was born", "how many days since {date}"),
    ("how many days have i been alive", "days since {date}"),
    ("how many tuesdays since i was born", "how many tuesdays since {date}"),
    ("when will i be 30,000 days old", "30,000 days after {date}"),
    ("was that a leap year", "was {year} a leap year"),
    ("how many friday the 13ths were there that year", "how many friday 13 in {year}"),
    ("when is my next birthday", "next {yearly}"),
    ("how many days until my birthday", "days until {yearly}"),
    ("how many days since my birthday", "days since {yearly}"),
    ("what day is my birthday in 2480", "what day is {yearly} 2480"),
    ("when is my birthday next on a sunday", "next sunday {yearly}"),
    ("what day is my 40th birthday", "what day is {40th}"),
    ("when is the next time", "next {weekday} {yearly}"),
];

fn in_one_clause(question: &str, birth: Date) -> String {
    let parts = [
        ("{date}", birth.to_string()),
        ("{year}", birth.year().to_string()),
        ("{yearly}", birth.strftime("%-d %B").to_string()),
        ("{weekday}", birth.strftime("%A").to_string()),
        ("{40th}", (birth + 40.years()).to_string()),
    ];
    parts.iter().fold(question.into(), |text, (name, part)| text.replace(name, part))
}

proptest! {
    #![proptest_config(seeded::cases(1500))]

    #[test]
    fn a_fact_and_its_question_have_the_answer_of_one_clause(
        (question, plain) in select(QUESTIONS),
        verb in select(&["born", "i was born on"]),
        days_old in 400..30_000_i32,
        has_weekday: bool,
        is_fact_first: bool,
        today in today(),
        mut choice: usize,
    ) {
        let birth = today - days_old.days();
        let weekday = birth.strftime(if has_weekday { "%A " } else { "" });
        let fact = format!("{verb} {weekday}{}", written(birth, &mut choice));
        let text =
            if is_fact_first { format!("{fact}, {question}") } else { format!("{question}, {fact}") };
        let [found, expected] = [&text, &in_one_clause(plain, birth)].map(|it| ask(it, today));
        prop_assert_eq!(dates(&found), dates(&expected), "{} on {}", text, today);
        prop_assert_eq!(found.value(), expected.value(), "{} on {}", text, today);
    }
}
