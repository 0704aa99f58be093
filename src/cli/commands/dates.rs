use cal28::gregorian::Date;
use color_eyre::Result;
use serde_json::Value;

use crate::cli::{
    output::{self, Format, FormatFlag},
    question::{Question, Words, Years},
};

#[derive(clap::Args)]
#[command(
    after_help = "Without a range: the query's years, or else the next ten dates from today on."
)]
pub struct Args {
    #[command(flatten)]
    query: Words,
    #[command(flatten)]
    years: Years,
    /// Print at most this many dates
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    limit: Option<usize>,
    #[command(flatten)]
    output: FormatFlag,
}

pub fn run(args: &Args, today: Date) -> Result<()> {
    let Question { query, recurrence, years, picks } = args.query.ask(&args.years, today)?;
    let limit = output::limit(args.limit, years.is_some());
    match (query.picked(today).filter(|_| picks), years) {
        (Some(dates), _) => print(args, dates.take(args.limit.unwrap_or(1))),
        (None, Some((first, last))) => print(args, recurrence.dates_in(first, last).take(limit)),
        (None, None) => print(args, recurrence.dates_from(today).take(limit)),
    }
}

fn print(args: &Args, dates: impl Iterator<Item = Date>) -> Result<()> {
    let value = |date: Date| Value::from(date.to_string());
    match args.output.format {
        Format::Text => output::dates(dates),
        Format::Csv => output::csv(["date"], dates.map(|date| [value(date)])),
        Format::Json => output::json_array(dates.map(value)),
    }
}
