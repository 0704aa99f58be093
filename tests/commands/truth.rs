//! Questions whose words are easily lost. Each gets its right answer or, where that would need a
//! rule of its own, a refusal that names the cause. The values are from another calendar library.

use super::{Outcome, cal28};

fn ask(question: &str) -> Outcome {
    let today = if question.contains("--today") { "" } else { "--today 2026-12-24" };
    cal28(&format!("ask {question} {today}"))
}

/// A question, and the start of its answer on 24 December 2026.
#[rustfmt::skip]
const ANSWERS: &[(&str, &str)] = &[
    // The four forms of yes and no.
    ("is christmas 2027 a saturday", "Yes"),
    ("was 1900 a leap year", "No"),
    ("does may 2027 have five sundays", "Yes"),
    ("can a year have four friday the 13ths", "No"),
    ("did we have a friday the 13th this year --today 2027-06-15", "No"),
    ("has friday the 13th happened this year --today 2027-06-15", "No"),
    ("has christmas been on a sunday", "Yes: the last was Sunday 25 December 2022."),
    ("will there be 3 friday the 13ths this year", "Yes"),
    ("does the next year have a friday the 13th", "Yes"),
    ("are all years leap years", "No"),
    ("does every year have 53 fridays", "No: 2026 has 52."),
    ("does every year have five sundays in february", "No: 2026 has 4."),
    ("so 2000 was a leap year?", "Yes"),
    // The ends of a count.
    ("how many working days until the end of 2026", "There are 6."),
    ("how many working days before 2027", "There are 6."),
    ("how many fridays until march", "There are 10."),
    ("how many fridays from now until march", "There are 10."),
    ("how many fridays through march", "There are 14."),
    ("how many christmases since 2015", "There are 11."),
    ("how many sundays has this year had --today 2027-06-15", "There are 24."),
    ("when was the last leap year --today 2028-06-15", "The last was 2024."),
    ("we have been married since 4 may 2013, how many years is that", "13 years"),
    ("i was born in 1991, which years have the same calendar as my birth year", "The first is 2002."),
    // Words that must not be lost.
    ("what day is it in a year from now", "24 December 2027 will be a Friday."),
    ("in a month from today", "Sunday 24 January 2027."),
    ("leap years when february starts on a monday", "The next is 2044."),
    ("halloween was on a saturday this year, when is the next time", "Saturday 31 October 2037."),
    ("my birthday is may 13, how often is it friday the 13th", "There are 58 in 400 years."),
    ("i have a son born 9 march 2015, how old is he", "11 years."),
    ("my wife and i were married 4 may 2013, when is our next anniversary", "Tuesday 4 May 2027."),
    ("born 8 march 1990, the years up to 2026 when my birthday was on a sunday", "6 years, from 1992 to 2026."),
    // Wordings that the laws must let through.
    ("how many working days in january and february", "There are 16927 in 400 years."),
    ("how often does a year have 53 mondays", "There are 71 in 400 years."),
    ("how often does a year have a leap day", "There are 97 in 400 years."),
    ("halloween is in how many days", "311 days"),
    ("next friday the 13th is in how many days", "232 days"),
    ("born in 1992, what day was christmas", "25 December 1992 was a Friday."),
    ("what was the last friday of this month", "Friday 25 December 2026."),
    ("how many weekends does 1 may fall on in the 2030s", "There are 4."),
    ("born 9 march 1991, how many saturdays has my birthday fallen on", "There are 5."),
];

/// A question, and the cause of its refusal.
#[rustfmt::skip]
const REFUSALS: &[(&str, &str)] = &[
    ("is 1 may a saturday in 2027 and 2028", "not checked for all"),
    ("is every 13th a friday", "a yes or no is given only"),
    ("born 9 march 1991, am i 40 years old", "a yes or no is given only"),
    ("born 2 june 2012, has she turned 18", "a yes or no is given only"),
    ("is the next friday the 13th before halloween", "a yes or no is given only"),
    ("is yesterday before christmas", "a yes or no is given only"),
    ("is new year's eve over", "\"over\" goes only"),
    ("are there over 50 fridays in 2027", "\"over\" goes only"),
    ("do all months have 30 days", "not checked for all"),
    ("does every april have 30 days", "not checked for all"),
    ("is there a friday the 13th in may and june", "not checked for all"),
    ("are there 5 working days next week", "one whole month or year"),
    ("are there at least 5 friday the 13ths in the 2030s", "one whole month or year"),
    ("can a month have two friday the 13ths", "not the other way round"),
    ("was there a friday the 13th in 2027", "still to come"),
    ("how many leap years until 2000", "begins today"),
    ("how many days in 8 years", "name a span"),
    ("married 4 may 2013, when will we have been married 6000 days", "a length of time"),
    ("how many years until the next year with three friday the 13ths", "\"until\" goes only"),
    ("how many years, months and days between 31 may 2016 and 30 october 2019", "one unit"),
    ("how long until christmas in months and days", "name the unit first"),
    ("how many fridays in each month of 2028", "each month or year"),
    ("how many saturdays in each of the next three months", "each month or year"),
    ("first month with a friday the 13th in each year from 2001 to 2010", "each month or year"),
    ("next month without a friday the 13th", "counted in a year"),
    ("20 days from today excluding saturdays", "leaves out no days"),
    ("which years have a friday the 13th in january and october", "both or either"),
    ("when is thanksgiving and how many days is it before christmas", "two questions"),
    ("what is the latest possible date for black friday", "possible"),
    ("9 march 1991 was a saturday, when was the next time", "still to come"),
    ("halloween 2020 was a saturday, when was the time before that", "\"time\" is not read here"),
    ("married 4 may 2013, how old am i", "another person or event"),
    ("born 9 march 1991, how long have i been married", "another person or event"),
    ("my son was born 9 march 2015, how old am i", "another person or event"),
    ("i was born 9 march 1991, how old is my son", "another person or event"),
    ("when was the first friday the 13th", "still to come"),
    ("which months in 2028 start on the same weekday", "are not compared"),
    ("how many working days in the last two weeks of february 2027", "first and the last date"),
    ("how many seconds are in april", "shorter than a day"),
    ("3 days back", "\"back\" is not understood here"),
];

#[test]
fn each_question_gets_its_right_answer() {
    for (question, start) in ANSWERS {
        let found = ask(question).output();
        assert!(found.starts_with(start), "{question}: {found}");
    }
}

#[test]
fn what_would_lose_a_word_is_refused_with_its_cause() {
    for (question, cause) in REFUSALS {
        ask(question).refuses_with(cause);
    }
}

#[test]
fn lists_and_the_reading_field_keep_their_whole_years() {
    let listed = cal28("dates how many fridays until march --today 2026-12-24");
    assert!(listed.err.contains("longer than what cal28 ask counts"), "{}", listed.err);
    assert_eq!(listed.out.lines().last(), Some("2027-03-26"));
    let row = ask("how many leap years since 2000 --format csv").output();
    assert!(row.ends_with("29 February from 2000 to 2026,count,7\n"), "{row}");
}
