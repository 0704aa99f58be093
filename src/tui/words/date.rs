//! The answer to a single date.

use std::cmp::Ordering;

use cal28::gregorian::Date;

use super::phrases;

pub fn sentence(date: Date, today: Date) -> String {
    let verb = match date.cmp(&today) {
        Ordering::Less => "was",
        Ordering::Equal => "is today,",
        Ordering::Greater => "will be",
    };
    format!("{} {verb} a {}.", phrases::date(date), date.weekday())
}

pub fn julian(date: Date) -> Option<String> {
    let weekday = date.julian_weekday()?;
    Some(format!("That is the Gregorian date. As a Julian date, it was a {weekday}."))
}

pub fn same_weekday(date: Date) -> String {
    format!("{} {} is a {} in these years:", date.day(), date.month(), date.weekday())
}

pub fn each_weekday(date: Date) -> String {
    format!("From today on, the next {} {} on each weekday:", date.day(), date.month())
}
