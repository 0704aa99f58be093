//! `counts --long`: each year's calendar, and the hand's move to its count.

use std::{iter, rc::Rc};

use cal28::gregorian::{Pair, Weekday, Year};
use color_eyre::Result;
use serde_json::Value;

use crate::cli::output::{Format, join};

const HEADER: [&str; 7] =
    ["year", "first_weekday", "leap_year", "position", "steps", "count", "months"];

pub fn print(
    pair: Pair,
    (first, last): (Year, Year),
    is_kept: impl Fn(usize) -> bool,
    format: Format,
) -> Result<()> {
    let row = |year| is_kept(pair.count(year).into()).then(|| Row::new(pair, year));
    let width = last.to_string().len().max("year".len());
    let heading =
        format!("{:>width$}  1 January  leap year  position  steps  count  months", "year");
    let lines = first
        .repeat_through(last, |year| row(year).map(|row| row.text()))
        .map(|(year, text)| format!("{year:width$}  {text}"));
    let rows = first.repeat_through(last, row).map(|(year, row)| row.fields(year));
    format.print(iter::once(heading).chain(lines), HEADER, rows)
}

/// What the table tells of a year. It leaves out the year's number, so that it serves every cycle.
#[derive(Clone)]
struct Row {
    first_weekday: Weekday,
    is_leap: bool,
    position: u8,
    steps: u8,
    count: u8,
    months: String,
}

impl Row {
    fn new(pair: Pair, year: Year) -> Self {
        Self {
            first_weekday: year.first_weekday(),
            is_leap: year.is_leap(),
            position: pair.code().position(year).get(),
            steps: pair.code().jump_in(year).map_or(1, |jump| jump.steps),
            count: pair.count(year),
            months: join(pair.dates(year).map(|date| format!("{:.3}", date.month())), " "),
        }
    }

    fn text(&self) -> Rc<str> {
        let Self { first_weekday, position, steps, count, months, .. } = self;
        let leap = if self.is_leap { "yes" } else { "no" };
        format!("{first_weekday:9}  {leap:9}  {position:8}  {steps:5}  {count:5}  {months}")
            .trim_end()
            .into()
    }

    fn fields(self, year: Year) -> [Value; 7] {
        [
            year.get().into(),
            self.first_weekday.get().into(),
            self.is_leap.into(),
            self.position.into(),
            self.steps.into(),
            self.count.into(),
            self.months.into(),
        ]
    }
}
