//! `cal28 ask`, and what the other commands do with its questions.

use serde_json::{Value, json};

use super::{Outcome, cal28, run};

const TODAY: &str = "--today 2026-12-23";

/// A question, then its answer's CSV `kind` column, first `value`, and first line of text.
#[rustfmt::skip]
const KINDS: &[(&str, &str, &str, &str)] = &[
    ("what day was 14 july 1987", "weekday", "Tuesday", "14 July 1987 was a Tuesday."),
    ("what day is christmas 2027-2028", "weekday", "Saturday", "2 dates, from 25 December 2027 to 25 December 2028."),
    ("what date is the first of next month", "date", "2027-01-01", "Friday 1 January 2027."),
    ("christmas on a sunday", "date", "2033-12-25", "The next is Sunday 25 December 2033."),
    ("next month with five mondays", "date", "2027-03-29", "The next is March 2027."),
    ("next year with three friday the 13ths", "year", "2037", "The next is 2037."),
    ("same calendar as 2026", "year", "2037", "The next is 2037."),
    ("when can I reuse my 2026 calendar", "year", "2037", "The next is 2037."),
    ("leap year after 2096", "year", "2104", "The first is 2104."),
    ("leap years before 1904", "year", "1896", "The last is 1896."),
    ("how many fridays in 2027", "count", "53", "There are 53."),
    ("how many years have a friday 13 in 2000-2099", "count", "100", "There are 100."),
    ("how often is christmas a sunday", "count", "58", "There are 58 in 400 years."),
    ("how many days in 0000-999999999", "count", "365242500000", "There are 365242500000."),
    ("is 2100 a leap year", "yes_no", "no", "No: 2100 is not a leap year."),
    ("is it christmas", "yes_no", "no", "No: today is Wednesday 23 December 2026. The next is Friday 25 December 2026."),
    ("is today friday the 13th", "yes_no", "no", "No: today is Wednesday 23 December 2026. The next is Friday 13 August 2027."),
    ("is next christmas a sunday", "yes_no", "no", "No: 25 December 2026 will be a Friday. The next is Sunday 25 December 2033."),
    ("is there a friday 13 this month", "yes_no", "no", "No: there is none. The next is Friday 13 August 2027."),
    ("has christmas ever been on a tuesday", "yes_no", "yes", "Yes: the last was Tuesday 25 December 2018."),
    ("has christmas passed", "yes_no", "no", "No: there is none. The next is Friday 25 December 2026."),
    ("do 2015 and 2026 have the same calendar", "yes_no", "yes", "Yes: 2026."),
    ("days until 14 february", "days", "53", "53 days, or 7 weeks and 4 days."),
    ("days until christmas", "days", "2", "2 days."),
    ("days since halloween", "days", "53", "53 days, or 7 weeks and 4 days."),
    ("days between 2027-03-01 and 2027-01-01", "days", "59", "59 days, or 8 weeks and 3 days."),
    ("days left in 2026", "days", "8", "8 days, or 1 week and 1 day."),
    ("months until 14 february", "days", "53", "53 days, or 1 month and 22 days."),
    ("days from 0000-01-01 to 999999999-12-31", "days", "365242499999", "365242499999 days, or 52177499999 weeks and 6 days."),
    ("how old is someone born 22 april 1981", "years", "45", "45 years."),
];

/// A question, and its values. "..." means that there are more.
#[rustfmt::skip]
const VALUES: &[(&str, &str)] = &[
    ("3 days before next christmas", "2026-12-22"),
    ("100 days after next friday 13", "2027-11-21"),
    ("monday after black friday 2027", "2027-11-29"),
    ("the sunday before christmas", "2026-12-20"),
    ("the closest monday to 4 july 2027", "2027-07-05"),
    ("a week ago yesterday", "2026-12-15"),
    ("born 4 july 1980, how many days until my birthday", "193"),
    ("born 4 july 1980, how old will i be on my next birthday", "47"),
    ("is christmas in 2 days", "yes"),
    ("is it december 2027", "no"),
    ("days left in the week", "4"),
    ("days left in the month --today 2026-06-15", "15"),
    ("days left in march", "31"),
    ("next friday 13 after march 2026", "2026-11-13"),
    ("previous friday 13 before 2030", "2029-07-13"),
    ("how many working days are left in january", "21"),
    ("how many working days until next week", "3"),
    ("will there be a friday 13 this year", "no"),
    ("days from march 3 to 10", "7"),
    ("born 5 may 1985, what day is my birthday", "Wednesday"),
    ("what day was i born on if my birthday is 14 march 1987", "Saturday"),
    ("born 5 may 1985, how many days since my birthday", "232"),
    ("one hundred and twenty days from today", "2027-04-22"),
    ("a week from friday", "2027-01-01"),
    ("3 months after 14 july 2027", "2027-10-14"),
    ("2027-01-15 + 30 days", "2027-02-14"),
    ("2027-01-15 -30 days", "2026-12-16"),
    ("9 days before yesterday", "2026-12-13"),
    ("last working day on or before the 15th of each month", "2027-01-15 2027-02-15 ..."),
    ("a month ago", "2026-11-23"),
    ("friday 13 in the past year", "2026-02-13 2026-03-13 2026-11-13"),
    ("friday 13 within the next year --today 2026-06-15", "2026-11-13"),
    ("saturday just before 16 march 2027", "2027-03-13"),
    ("every year on the first monday", "2027-01-04 2028-01-03 ..."),
    ("every friday after 1 june 2027", "2027-06-04 2027-06-11 ..."),
    ("first friday of the 3rd month", "2027-03-05"),
    ("each month on the 3rd last", "2026-12-29 2027-01-29 ..."),
    ("when did july 4th last fall on a wednesday", "2018-07-04"),
    ("next 15 june on a tuesday", "2027-06-15"),
    ("10,000 days after 14 july 1987", "2014-11-29"),
    ("i was wondering when christmas is on a sunday", "2033-12-25 ..."),
    ("when was the last friday 13 this year --today 2026-06-15", "2026-03-13"),
    ("when was the last friday this month", "2026-12-18"),
    ("what day will new year's day be", "Friday"),
    ("Dec-25-2026", "Friday"),
    ("25/Dec/2026", "Friday"),
    ("2026/Dec/25", "Friday"),
    ("December 25, 2026 5pm", "Friday"),
    ("20261225", "Friday"),
    ("march 15-19, 2027", "2027-03-15 2027-03-16 2027-03-17 2027-03-18 2027-03-19"),
    ("mondays left in the month", "2026-12-28"),
    ("monday before 3 january from 1 december 2027 to 31 december 2027", "2027-12-27"),
];

fn ask(question: &str, flags: &str) -> Outcome {
    let today = if question.contains("--today") { "" } else { TODAY };
    cal28(&format!("ask {question} {flags} {today}"))
}

/// The kind and the value of each row.
fn rows(question: &str) -> Vec<(String, String)> {
    let csv = ask(question, "--format csv").output();
    let mut reader = csv::Reader::from_reader(csv.as_bytes());
    assert_eq!(reader.headers().unwrap(), vec!["reading", "kind", "value"]);
    reader.records().map(Result::unwrap).map(|row| (row[1].into(), row[2].into())).collect()
}

#[test]
fn each_kind_has_its_value_and_its_headline() {
    for &(question, kind, value, headline) in KINDS {
        assert_eq!(rows(question)[0], (kind.into(), value.into()), "{question}");
        assert_eq!(ask(question, "").output().lines().next(), Some(headline), "{question}");
    }
}

#[test]
fn each_question_has_its_values() {
    for (question, expected) in VALUES {
        let found: Vec<_> = rows(question).into_iter().map(|(_, value)| value).collect();
        match expected.strip_suffix("...") {
            Some(start) => assert!(found.join(" ").starts_with(start), "{question}: {found:?}"),
            None => assert_eq!(found.join(" "), *expected, "{question}"),
        }
    }
    for (question, dates) in
        [("next 100 mondays", 100), ("may 2027", 31), ("days in february 2028", 29)]
    {
        assert_eq!(rows(question).len(), dates, "{question}");
    }
}

#[test]
fn a_day_that_the_month_lacks_becomes_its_last_with_a_note() {
    assert_eq!(
        ask("1 month after 31 january 2027", "").noted("no such day"),
        "Sunday 28 February 2027.\n"
    );
    assert_eq!(
        ask("18th birthday, born 29 february 2008", "").noted("1 March"),
        "Saturday 28 February 2026.\n"
    );
}

#[test]
fn what_a_headline_cannot_show_gets_a_note() {
    let noted = [
        ("first day of the year", "of this year"),
        ("how many mondays until 4 january", "and the last 2027-01-04"),
        ("how many mondays from january to march", "400 years are counted"),
        ("how many months have 31 days", "400 years are counted"),
        ("how often does the calendar repeat", "the calendar of 2026"),
        ("does january 2027 have 4 fridays", "exactly"),
        ("first business day of 2027", "holiday or not"),
        ("3 days before christmas", "another such date is 2027-12-22"),
    ];
    for (question, note) in noted {
        ask(question, "").noted(note);
    }
}

#[test]
fn a_list_follows_its_headline_and_a_limit_cuts_it() {
    let lines = "The next is Friday 13 August 2027.\n2027-08-13\n2028-10-13\n";
    assert_eq!(ask("friday 13", "--limit 2").answer(), lines);
    assert_eq!(ask("friday 13", "").answer().lines().count(), 1 + 10);
    let json: Value = ask("how many fridays in 2027", "--format json").answer().parse().unwrap();
    assert_eq!(
        json,
        json!([{"reading": "how many dates match: every Friday in 2027", "kind": "count", "value": 53}])
    );
    ask("2027", "").refuses_with("names only years");
}

#[test]
fn with_no_command_a_list_stays_bare_and_other_answers_are_those_of_ask() {
    let bare = |question| cal28(&format!("{question} {TODAY}"));
    for question in ["days until christmas", "is today the first friday of the month", "reuse 2026"]
    {
        assert_eq!(bare(question), ask(question, ""), "{question}");
    }
    let counted = bare("how many fridays in 2027");
    assert_eq!(
        (counted.out.lines().count(), &counted.err[..]),
        (53, "cal28: answer: There are 53.\n")
    );
    cal28(&format!("christmas {TODAY} weekday 14 july 1987")).refuses_with("before the command");
}

#[test]
fn one_suggestion_corrects_every_typo_even_in_short_words() {
    let refused = ask("wat day is teh 4th of july", "");
    refused.refuses_with("unknown words \"wat\", \"teh\"; try: what day is the 4th of july");
    ask("days untill christmas", "").refuses_with("try: days until christmas");
    ask("same calender as 2026", "").refuses_with("try: same calendar as 2026");
}

#[test]
fn queries_matching_most_days_are_answered_or_cleanly_refused() {
    let first_row = |line: &str, question: &str| {
        let rows = run(&format!("{line} --format csv"), &[question]).output();
        rows.lines().nth(1).unwrap().to_owned()
    };
    // 400 years are 20871 weeks.
    for (question, gap, in_2028, in_cycle) in
        [("every day", "1,146097", 366, 146_097), ("working days", "1,83484", 260, 104_355)]
    {
        assert!(first_row("gaps", question).starts_with(gap), "{question}");
        assert_eq!(first_row("counts --from 2028", question), format!("2028,{in_2028}"));
        assert_eq!(run("dates --from 2000", &[question]).output().lines().count(), in_cycle);
        let count = first_row("ask how many", &format!("{question} 0000-999999999"));
        assert!(count.ends_with(&format!(",{}", in_cycle as u64 * 2_500_000)), "{count}");
        run("code", &[question]).refuses_with("has no clock");
        run("decode --code (0)400", &[question]).refuses_with("has no clock");
        run("weekday", &[question]).refuses_with("a whole date");
        run("same", &[question]).refuses_with("name one year");
    }
}
