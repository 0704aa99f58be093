//! The sentence of what was worked out, and the refusal of what has none.

use super::in_june;

/// A question, and its sentence on 17 June 2026. Each form has a row.
#[rustfmt::skip]
const SENTENCES: &[(&str, &str)] = &[
    ("weeks until halloween", "measured: the time from 17 June 2026 to 31 October 2026, in weeks"),
    ("how old is someone born 22 april 1981", "found: the age on 17 June 2026 of someone born on 22 April 1981"),
    ("3 weeks after christmas", "found: 3 weeks after 25 December 2026"),
    ("the monday after 100 days from today", "found: the Monday after 100 days after 17 June 2026"),
    ("next tuesday", "found: the first Tuesday after 17 June 2026"),
    ("previous two friday 13", "looked for: the last two Friday the 13ths before 17 June 2026"),
    ("next christmas on a sunday", "found: the first 25 December that is a Sunday, after 17 June 2026"),
    ("second tuesday of february", "found: the 2nd Tuesday of February 2027"),
    ("black friday", "found: the Friday after the 4th Thursday of November 2026"),
    ("what day is day 60 of 2100", "found: the weekday of the 60th day of 2100"),
    ("born 14 july 1987, what year do i turn 60", "found: the year of 14 July 2047"),
    ("last friday of each month in 2027", "looked for: the last Friday of each month from 1 January to 31 December 2027"),
    ("is there a friday 13 next year", "looked for: each Friday the 13th from 1 January to 31 December 2027"),
    ("how many working days left this month", "counted: the working days from 17 to 30 June 2026"),
    ("how many fridays until march", "counted: the Fridays from 17 June 2026 to 28 February 2027"),
    ("how many days except sundays in may", "counted: the days other than Sundays from 1 to 31 May 2027"),
    ("how many leap years since 2000", "counted: the leap years from 1 January 2000 to 17 June 2026"),
    ("which years have 11 may on a monday", "looked for: the years in which 11 May is a Monday, from 17 June 2026 on"),
    ("months that end on a friday in 2027", "looked for: the months in which the last day is a Friday, from 1 January to 31 December 2027"),
    ("years with no monday the 31st, 2020-2040", "looked for: the years with no Monday the 31st, from 2020 to 2040"),
    ("what year has the same calendar as 2100", "looked for: the years with the calendar of 2100, after 2100"),
    ("the most friday the 13ths in a year", "counted, to find the most in a year: each Friday the 13th"),
    ("does every year have a month with five mondays", "checked: whether every year has a month with five Mondays"),
    ("is christmas always on a friday", "checked: whether 25 December is a Friday in every year"),
    ("does may 2027 have five sundays", "checked: whether May 2027 has five Sundays"),
    ("is 2100 a leap year", "checked: whether 2100 is a leap year"),
    ("is christmas 2027 a saturday", "checked: whether 25 December 2027 is a Saturday"),
    ("is today friday the 13th", "checked: whether 17 June 2026 is a Friday the 13th"),
];

/// A question that fits no form, and the cause of its refusal.
const UNSAYABLE: &[(&str, &str)] = &[
    ("years in the next 53 weeks", "only whole years"),
    ("are there 7 days in a week", "only for a month or a year"),
    ("are there 313 days excluding mondays in 2027", "no other condition"),
    ("does every year have the same calendar as 2026", "a calendar is compared only"),
    ("what month has the same calendar as march 2026", "a calendar is compared only"),
    ("how many next friday 13", "is just one"),
    ("2015 had three friday the 13ths, when is the next time", "would not be the next"),
];

#[test]
fn a_text_answer_comes_with_what_was_worked_out() {
    for (question, sentence) in SENTENCES {
        assert_eq!(
            in_june(&format!("ask {question}")).working,
            Some(format!("cal28: {sentence}\n"))
        );
        assert_eq!(in_june(&format!("ask {question} --format csv")).working, None, "{question}");
    }
}

#[test]
fn what_cannot_be_said_plainly_is_refused() {
    for (question, cause) in UNSAYABLE {
        in_june(&format!("ask {question}")).refuses_with(cause);
    }
}
