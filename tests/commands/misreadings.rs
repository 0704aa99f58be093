//! Easily misread questions: unusual wordings, a stated fact such as a birth, or counts per year.

use super::cal28;

/// A question, and the start of its answer on 24 December 2026.
#[rustfmt::skip]
const ANSWERS: &[(&str, &str)] = &[
    ("are there 4 sundays in may 2027", "No: there are 5."),
    ("how many days left for halloween", "311 days"),
    ("how many days for 1 may 2027", "128 days"),
    ("how many times has 1 may been a monday this century", "There are 3."),
    ("has there been a friday the 13th this year --today 2027-06-15", "No"),
    ("when is the next leap year --today 2028-01-10", "The next is 2032."),
    ("how many days since i was born on 9 march 1991", "13074 days"),
    ("we married on 4 may 2013, how many days have we been married", "4982 days"),
    ("how many tuesdays since i was born 9 march 1991", "There are 1868."),
    ("born saturday 9 march 1991, when is my next birthday", "Tuesday 9 March 2027."),
    ("how many days since my birthday, born 9 march 1991", "290 days"),
    ("born 9 march 1991, how old will i turn", "36 years."),
    ("valentine's day 2021 was a sunday, when is it again", "The next is Sunday 14 February 2027."),
    ("i was born in 1992, was that a leap year", "Yes"),
    ("i turned 30 on 9 march 2021, what day was i born", "9 March 1991 was a Saturday."),
    ("how old is someone who was born on 9 march 1991", "35 years."),
    ("born 14 july 1988, was i born in a leap year", "Yes"),
    ("baby is due april 6 2027, how many weeks is that from now", "103 days"),
    ("does every year have a friday the 13th", "Yes: every year has 1 to 3."),
    ("does every year have at least one friday the 13th", "Yes"),
    ("is there always a friday the 13th", "Yes"),
    ("does every year have a monday the 31st", "No: 2030 has none."),
    ("is every year a leap year", "No: 2026 is not a leap year."),
    ("is christmas always on a friday", "No: in 2027 it is a Saturday."),
    ("can a year have four friday the 13ths", "No: the most is 3."),
    ("is it possible to have four friday the 13ths in a year", "No: the most is 3."),
    ("years with four friday 13", "There is no such year, as the most is 3."),
    ("years with no monday the 31st", "The next is 2030."),
    ("years without a monday the 31st", "The next is 2030."),
    ("the most friday the 13ths in a year", "The most is 3."),
    ("the fewest friday the 13ths in a year", "The fewest is 1."),
    ("how many friday the 13ths in 400 years", "There are 688 in 400 years."),
    ("when did we last have three friday the 13ths in one year", "The last was 2026."),
    ("leap years with three friday the 13ths", "The next is 2040.\n2040\n2068\n2096\n"),
    ("how many days in a leap year", "Every leap year has 366."),
    ("are we in a leap year", "No: 2026 is not a leap year."),
    ("october friday the 13th years", "The next is 2028."),
    ("friday 13 until 2425", "688 dates, from 13 February 2026 to"),
    ("they were wondering when halloween is on a monday", "The next is Monday 31 October 2033."),
    ("time between 1 may 1999 and 17 august 2013", "5222 days"),
    ("is the next friday the 13th in a leap year", "No: 2027 is not a leap year."),
    ("does the next month have a friday 13", "No: 13 January 2027"),
    ("in which years before 2060 is the 4th of july a saturday", "5 years, from 2026 to 2054."),
    ("which past year had the same calendar as 2027", "10 years, from 1937 to 2021."),
    ("born on halloween 1993, when was my last friday birthday", "Friday 31 October 2025."),
    ("is it 2 days before christmas", "No: today is Thursday 24 December 2026."),
    ("when was the last sunday of october 2026 --today 2026-06-15", "Sunday 25 October 2026."),
    ("what was last saturday's date", "Saturday 19 December 2026."),
];

#[test]
fn each_answer_fits_its_question() {
    for (question, start) in ANSWERS {
        let today = if question.contains("--today") { "" } else { "--today 2026-12-24" };
        let found = cal28(&format!("ask {question} {today}")).output();
        assert!(found.starts_with(start), "{question}: {found}");
    }
}

#[test]
fn dates_refuses_a_question_about_years_without_the_date() {
    let question = "years with no monday 31 --today 2026-12-24";
    cal28(&format!("dates {question}")).refuses_with("cal28 ask answers");
    assert_eq!(cal28(question).output(), cal28(&format!("ask {question}")).output());
}

#[test]
fn a_typo_fix_is_suggested_only_if_the_fixed_question_parses() {
    assert!(cal28("ask when is blak friday").err.contains("\"black\""));
    assert!(!cal28("ask 3 days back").err.contains("black"));
}
