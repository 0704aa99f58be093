//! One question of each supported form. The expected dates come from another calendar library.

use super::{Outcome, cal28};

fn ask(line: &str) -> Outcome {
    cal28(&format!("{line} --today 2026-12-22"))
}

/// A question and its first dates. A full stop means that there are no more.
#[rustfmt::skip]
const DATES: &[(&str, &str)] = &[
    ("when is the last day of february a sunday", "2027-02-28 2032-02-29"),
    ("months that end on a friday", "2027-04-30 2027-12-31"),
    ("when is the first day of the year a sunday", "2034-01-01 2040-01-01"),
    ("months beginning with a monday", "2027-02-01 2027-03-01"),
    ("20th monday of 1997", "1997-05-19."),
    ("last friday of 2027", "2027-12-31."),
    ("last friday 2027", "2027-01-29 2027-02-26"),
    ("100th day of 2028", "2028-04-09."),
    ("years with 53 thursdays", "2026-12-31 2032-12-30"),
    ("the next year with 53 thursdays", "2032-12-30."),
    ("years with three friday the 13ths", "2037-11-13 2040-07-13"),
    ("next month with five mondays", "2027-03-29."),
    ("next year with five sundays in february", "2032-02-29."),
    ("first working day of may 2027", "2027-05-03."),
    ("last business day of each quarter in 2028", "2028-03-31 2028-06-30 2028-09-29 2028-12-29."),
    ("1st and 3rd monday of march 2027", "2027-03-01 2027-03-15."),
    ("14 july on a weekend", "2029-07-14 2030-07-14 2035-07-14"),
    ("14 july on saturday or sunday", "2029-07-14 2030-07-14 2035-07-14"),
    ("friday 13 in october or november", "2028-10-13 2034-10-13"),
    ("friday 13 from november to february", "2030-12-13 2032-02-13"),
    ("friday 13 except march 2026-2027", "2026-02-13 2026-11-13 2027-08-13."),
    ("monday before 25 may 2024", "2024-05-20."),
    ("tuesday after the first monday in november 2033", "2033-11-08."),
    ("friday before new year's day 2028", "2027-12-31."),
    ("saturday closest to 16 june 2027", "2027-06-19."),
    ("the 15th, or the friday before if that's a weekend, in may 2027", "2027-05-14."),
    ("100 days from today", "2027-04-01."),
    ("14 july 2027-2029", "2027-07-14 2028-07-14 2029-07-14."),
    ("february 2027 fridays", "2027-02-05 2027-02-12 2027-02-19 2027-02-26."),
    ("sundays in april 2027 apart from the first one", "2027-04-11 2027-04-18 2027-04-25."),
    ("fridays in march 2027 but not the second", "2027-03-05 2027-03-19 2027-03-26."),
    ("mondays after 15 december in 2027", "2027-12-20 2027-12-27."),
    ("mondays after christmas this year", "2026-12-28."),
    ("how many fridays in march", "2027-03-05 2027-03-12 2027-03-19 2027-03-26."),
    ("when was christmas on a sunday", "2022-12-25."),
    ("this valentine's day", "2027-02-14."),
    ("first monday this january", "2027-01-04."),
    ("what is tomorrow's date", "2026-12-23."),
    ("the second friday from now", "2027-01-01."),
    ("how many mondays have we had this month", "2026-12-07 2026-12-14 2026-12-21."),
    ("when is today next a tuesday", "2037-12-22."),
    ("start of the month", "2027-01-01 2027-02-01"),
    ("last two working days of june", "2027-06-29 2027-06-30 2028-06-29"),
    ("mondays from january 10 to january 20", "2027-01-11 2027-01-18."),
    ("mondays from december 20 to january 5", "2026-12-21 2026-12-28 2027-01-04."),
    ("mondays until the end of the month", "2026-12-28."),
    ("born 5 march 2000, which birthdays were on a friday", "2004-03-05 2010-03-05 2021-03-05."),
    ("what date was this monday", "2026-12-21."),
    ("mondays left this year", "2026-12-28."),
    ("fridays between 1 and 20 march 2027", "2027-03-05 2027-03-12 2027-03-19."),
    ("christmas on a sunday", "2033-12-25 2039-12-25"),
    ("christmas 2027", "2027-12-25."),
    ("thanksgiving 2027", "2027-11-25."),
    ("leap years that start on a saturday", "2028-02-29 2056-02-29"),
    ("next three friday 13", "2027-08-13 2028-10-13 2029-04-13."),
    ("the most recent friday 13", "2026-11-13."),
    ("when was last friday", "2026-12-18."),
    ("birthday 14 july 1987 on a saturday", "2029-07-14 2035-07-14"),
    ("when do we have a 13th", "2027-01-13 2027-02-13"),
    ("we 22 2031", "2031-01-22 2031-10-22."),
    ("12-25 sunday", "2033-12-25"),
    ("Can we list the dates that our 13th has been a Friday? Again!", "2027-08-13"),
];

#[test]
fn each_kind_gets_its_dates_with_or_without_the_command() {
    for (question, dates) in DATES {
        let found = ask(&format!("dates {question}")).output();
        assert!(
            (found.trim_end().replace('\n', " ") + ".").starts_with(dates),
            "{question}: {found}"
        );
        assert_eq!(ask(question).output(), found, "{question}");
    }
}

#[test]
fn a_question_about_one_date_gets_its_weekday() {
    let weekdays = [
        ("first day of the 21st century", "Monday"),
        ("first weekday of may 2027", "Monday"),
        ("18th birthday, born 14 july 1987", "Thursday"),
        ("when is my next birthday 14 july 1987", "Wednesday"),
        ("golden wedding anniversary, married 27 august 1983", "Saturday"),
        ("20th monday of 1997", "Monday"),
    ];
    for (question, weekday) in weekdays {
        let answer = ask(&format!("weekday {question}")).output();
        assert_eq!(answer.lines().next(), Some(weekday), "{question}");
    }
}

#[test]
fn with_no_command_a_whole_date_gives_its_weekday_and_the_flags_of_dates_work() {
    for question in ["14 july 1987", "14 july 1987 weekday", "date of birth 14 july 1987"] {
        assert_eq!(ask(question).answer(), "Tuesday\n");
    }
    assert_eq!(ask("what day is christmas 2027").noted("2027-12-25"), "Saturday\n");
    assert_eq!(ask("14 july 1987 --format json"), ask("weekday 14 july 1987 --format json"));
    for flags in ["--limit 2", "--from 2100 --to 2101", "--format csv"] {
        assert_eq!(ask(&format!("friday 13 {flags}")), ask(&format!("dates friday 13 {flags}")));
    }
}

#[test]
fn what_may_be_meant_otherwise_or_is_left_over_gets_a_note() {
    let noted = [
        ("every second friday", "2nd friday", "fortnights"),
        ("friday 13 march 2026 to 2030", "friday 13 march 2026-2030", "leave out March"),
        ("when has christmas been on a tuesday", "tuesday 25 december", "add: previous"),
        ("next 3 friday", "next friday the 3rd", "write: 3rd Friday"),
        ("thanksgiving", "4th thursday of november", "United States"),
        ("birthday friday 13", "friday 13", "the birthday is left out"),
    ];
    for (question, plain, note) in noted {
        assert_eq!(ask(question).noted(note), ask(plain).answer());
    }
}

#[test]
fn an_empty_answer_says_why_and_ends_at_once() {
    let reasons = [
        ("same 2009 --to 2008", "no year from 2000 to 2008"),
        ("dates christmas 2027 on a sunday", "25 December 2027 is a Saturday"),
        ("dates is 14 july 2027 a saturday", "14 July 2027 is a Wednesday"),
        ("dates leap day 2100", "2100 is not a leap year"),
        ("dates saturday 31 2113", "no such date in 2113"),
        ("dates next friday 13 1999", "after today"),
        ("dates 54th monday of the year", "no year has such a date"),
        ("dates 54th monday of the year --from 2000 --to 999999999", "no year has such a date"),
        ("dates previous 31st in april or june", "no year has such a date"),
        ("dates friday 13 --limit 0", "--limit is 0"),
        ("counts friday 13 2027 --only 3", "a count of 3"),
    ];
    for (line, reason) in reasons {
        assert_eq!(ask(line).noted(reason), "", "{line}");
    }
}
