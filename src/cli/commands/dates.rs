use cal28::{
    english::{Asks, Query},
    gregorian::Date,
};
use color_eyre::Result;
use serde_json::Value;

use crate::cli::{
    output::{self, Format},
    question::{Listing, Words, YearFlags},
};

#[derive(clap::Args)]
#[command(
    after_help = "Without a range: the query's years, or else the next ten dates from today on."
)]
pub struct Args {
    #[command(flatten)]
    pub query: Words,
    #[command(flatten)]
    pub flags: Flags,
}

#[derive(clap::Args, Default, PartialEq)]
pub struct Flags {
    #[command(flatten)]
    pub years: YearFlags,
    /// Print at most this many dates
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub limit: Option<usize>,
    /// The form of the output [default: text]
    #[arg(long)]
    pub format: Option<Format>,
}

pub fn run(Args { query, flags }: &Args, today: Date) -> Result<()> {
    let Listing { query, recurrence, asks } = query.resolve(&flags.years, today)?;
    let limit = output::limit(flags.limit.or(query.wanted()), query.years().is_some());
    output::echo_reading(&reading(query, flags.limit, today));
    output::notes(query.why_none(today).or((limit == 0).then(|| "--limit is 0".into())));
    if asks == Asks::Count && query.years().is_none() && query.wanted().is_none() {
        output::notes(["these are only the next dates; to count, name the years".into()]);
    }

    let format = flags.format.unwrap_or(Format::Text);
    match (query.picked(today), query.years()) {
        (Some(dates), _) => print(format, dates.take(limit)),
        // Gives the same dates as `query.answer` below, but faster over millions of years.
        (None, Some((first, last))) if !query.cuts_a_year() => {
            print(format, recurrence.dates_in(first, last).take(limit))
        }
        (None, _) => print(format, query.answer(today).take(limit)),
    }
}

/// The query in words. If it has no last year or count, this adds how many dates are printed.
fn reading(query: Query, limit: Option<usize>, today: Date) -> String {
    let (words, count) = (query.in_words(), limit.map_or("ten".into(), |limit| limit.to_string()));
    if query.years().is_some() || query.wanted().is_some() {
        words
    } else if query.answer(today).next() == Some(today) {
        format!("{words}, from today on: the first {count}")
    } else {
        format!("{words}: the next {count}")
    }
}

fn print(format: Format, dates: impl Iterator<Item = Date>) -> Result<()> {
    let value = |date: Date| Value::from(date.to_string());
    match format {
        Format::Text => output::dates(dates),
        Format::Csv => output::csv(["date"], dates.map(|date| [value(date)])),
        Format::Json => output::json_array(dates.map(value)),
    }
}
