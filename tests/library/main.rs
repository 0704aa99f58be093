//! The library against jiff, the paper and published values.

mod answered;
mod answers;
mod calendar;
mod codes;
mod counts;
mod facts;
mod kinds;
mod laws;
mod lost_words;
mod model;
mod queries;
mod questions;
#[path = "../support/seeded.rs"]
mod seeded;
#[path = "../support/spellings.rs"]
mod spellings;
mod trees;
mod yearly_counts;

use cal28::gregorian::{Day, Pair, Weekday, Year};

fn pair(day: u8, weekday: u8) -> Pair {
    Pair::new(Day::new(day).unwrap(), Weekday::new(weekday).unwrap())
}

fn year(number: u32) -> Year {
    Year::new(number).unwrap()
}
