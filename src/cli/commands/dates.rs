use cal28::gregorian::{Date, Month, Year};
use color_eyre::Result;
use serde_json::Value;

use crate::cli::{
    input::{PairQuery, Years},
    output::{self, Format, FormatFlag},
};

#[derive(clap::Args)]
#[command(
    after_help = "Without a range: the query's year, or else the next ten dates from today on."
)]
pub struct Args {
    #[command(flatten)]
    query: PairQuery,
    #[command(flatten)]
    years: Years,
    /// Print at most this many dates
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    limit: Option<usize>,
    #[command(flatten)]
    output: FormatFlag,
}

pub fn run(args: &Args, today: Date) -> Result<()> {
    let (pair, year) = args.query.resolve(today)?;
    let (start, last, limit) = match args.years.resolve(year)? {
        Some((first, last)) => (Date::first_of(first, Month::January), last, usize::MAX),
        None => (today, Year::MAX, 10),
    };
    let dates = start
        .year()
        .through(last)
        .flat_map(|year| pair.dates(year))
        .skip_while(|&date| date < start)
        .take(args.limit.unwrap_or(limit));
    let value = |date: Date| Value::from(date.to_string());
    match args.output.format {
        Format::Text => output::lines(dates),
        Format::Csv => output::csv(["date"], dates.map(|date| [value(date)])),
        Format::Json => output::json_array(dates.map(value)),
    }
}
