//! Questions that have a plausible answer which is wrong. The right values are from Python's calendar.

use super::in_june;

/// A question, and the start of its answer on 17 June 2026.
#[rustfmt::skip]
const ANSWERS: &[(&str, &str)] = &[
    ("subtract 180 days from 30 september 2027", "Saturday 3 April 2027."),
    ("add 120 days to 1 march 2027", "Tuesday 29 June 2027."),
    ("how many days until the first of the year", "198 days"),
    ("what day is the first of next year", "1 January 2027 will be a Friday."),
    ("what date is 6 weeks from last tuesday", "Tuesday 28 July 2026."),
    ("last tuesday + 6 weeks", "Tuesday 28 July 2026."),
    ("how many days from march through may 2027", "There are 92."),
    ("how many days from 1 march through 5 march 2027", "There are 5."),
    ("are 23 and 24 december 2027 weekdays", "Yes"),
    ("has this month ended", "No"),
    ("has this year started", "Yes"),
    ("born 20 december 1990, has my birthday passed", "No"),
    ("born 20 march 1990, has my birthday passed", "Yes"),
    ("is 13 august 2027 the only friday 13 in 2027", "Yes"),
    ("does may 2026 have five weekends", "Yes"),
    ("does july 2026 have five weekends", "No"),
    ("how many days is 6 months from now", "183 days"),
    ("how many days except sundays in december 2027", "There are 27."),
    ("last working day before 2028", "Friday 31 December 2027."),
    ("last friday before september 2026", "Friday 28 August 2026."),
    ("christmas is on a friday this year, when does that happen again", "The first is Friday 25 December 2037."),
    ("born 14 july 1987, how many birthdays until i turn 65", "There are 27."),
    ("the last friday the 13th in may", "Friday 13 May 2022."),
    ("is 1 july within 60 days of today", "Yes"),
    ("is 1 september within 60 days of today", "No"),
];

/// A question, and the cause of its refusal.
#[rustfmt::skip]
const REFUSALS: &[(&str, &str)] = &[
    ("add 5 days from today", "one length and a date"),
    ("how many years have 53 sundays and mondays", "name one weekday"),
    ("when is the next 53 week year", "a year's weeks are not counted"),
    ("is 2032 a 53-week year", "a year's weeks are not counted"),
    ("does 2026 have 53 weeks", "a year's weeks are not counted"),
    ("are 24 and 25 december 2027 weekdays", "not checked for all"),
    ("is 20 december 2027 to 26 december 2027 a weekend", "not checked for all"),
    ("is 2026 the only year with three friday the 13ths", "no other was not checked"),
    ("does august 2026 have five weekends", "with their Fridays or without"),
    ("how many days in 6 months from now", "name a span"),
    ("a year and a day from today", "a length has one unit"),
    ("how many days in 2027 except sundays in december", "one list of weekdays"),
    ("born 14 july 1987, when is my wife's birthday", "another person or event"),
    ("our anniversary is 4 may, how long have we been married", "one whole date"),
    ("my birthday is 4 may, what day was i born", "one whole date"),
    ("born 14 july 2024, when was my birthday last on a friday", "before the date of birth"),
    ("years when the last friday of may is the 31st", "names two days"),
    ("is there a friday 13 within 30 days of christmas", "a length of time is read only"),
    ("which weekdays occur five times in december 2026", "number of dates is not read"),
    ("which thursday of the month is 24 september 2026", "the other way round"),
];

#[test]
fn each_gets_its_right_answer() {
    for (question, start) in ANSWERS {
        let found = in_june(&format!("ask {question}")).output();
        assert!(found.starts_with(start), "{question}: {found}");
    }
}

#[test]
fn each_is_refused_with_its_cause_and_with_no_offer() {
    for (question, cause) in REFUSALS {
        let outcome = in_june(&format!("ask {question}"));
        outcome.refuses_with(cause);
        assert!(!outcome.err.contains("try: "), "{}", outcome.err);
    }
}
