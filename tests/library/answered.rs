//! What a release has answered rightly stays answered.
//!
//! `answered.tsv` holds 700 model-written questions, each with a day and its headline on that day.
//! The headlines were checked against Python's calendar.

use jiff::civil::Date;

use crate::answers::ask;

/// Each question, with the day on which it is asked and its headline.
pub fn rows() -> impl Iterator<Item = (&'static str, Date, &'static str)> {
    include_str!("answered.tsv").lines().skip(1).map(|line| {
        let [question, today, headline] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        (question, today.parse().unwrap(), headline)
    })
}

#[test]
fn each_question_keeps_its_headline() {
    assert_eq!(rows().count(), 700);
    for (question, today, headline) in rows() {
        assert_eq!(ask(question, today).headline(), headline, "{question} on {today}");
    }
}
