mod long;

use std::rc::Rc;

use cal28::gregorian::{Date, Recurrence, Year};
use clap::ValueEnum;
use color_eyre::{Result, eyre::ensure};

use crate::cli::{
    output::{self, Format},
    question::{Listing, Words, YearFlags},
};

#[derive(clap::Args)]
#[command(after_help = "Without a range: the query's years, or else this 400-year cycle.")]
pub struct Args {
    #[command(flatten)]
    query: Words,
    #[command(flatten)]
    years: YearFlags,
    /// Keep only the years with this count
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    only: Option<usize>,
    /// Add each year's first weekday, whether it is a leap year, and the hand's position and steps
    #[arg(long)]
    long: bool,
    /// The form of the output; bfile is the OEIS's format, a year and its count on each line
    #[arg(long, default_value = "text")]
    format: CountsFormat,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum CountsFormat {
    Text,
    Csv,
    Json,
    Bfile,
}

pub fn run(args: &Args, today: Date) -> Result<()> {
    ensure!(
        !(args.long && args.format == CountsFormat::Bfile),
        "a b-file holds only years and counts; with --long, use --format text, csv or json"
    );
    let long_pair = args.long.then(|| args.query.pair(today)).transpose()?;
    let listing = args.query.resolve(&args.years, today)?;
    let (years, Listing { query, recurrence, .. }) = (listing.years(today), listing);
    ensure!(
        query.pair().is_none() || args.only.is_none_or(|only| only <= 3),
        "no year has {recurrence} that often: --only takes 0..=3"
    );
    let (first, last) = years.unwrap_or((today.year().cycle_start(), today.year().cycle_end()));
    let is_kept = |count| args.only.is_none_or(|only| only == count);
    let counts = || {
        first.repeat_through(last, |year| {
            let count = recurrence.dates(year).count();
            is_kept(count).then(|| (count, months(recurrence, year)))
        })
    };
    output::echo_reading(&query.within(first, last).in_words());
    output::notes(
        query
            .cuts_a_year()
            .then(|| "whole years are counted; cal28 dates keeps to the range".into()),
    );
    if let Some(only) = args.only.filter(|_| counts().next().is_none()) {
        output::notes([format!("no year from {first} to {last} has a count of {only}")]);
    }
    let format = match args.format {
        CountsFormat::Text => Format::Text,
        CountsFormat::Csv => Format::Csv,
        CountsFormat::Json => Format::Json,
        CountsFormat::Bfile => {
            if args.only.is_some() {
                output::notes(["a b-file's indices must be consecutive, but --only leaves out \
                     years; for a valid one, drop --only"
                    .into()]);
            }
            return output::lines(counts().map(|(year, (count, _))| format!("{year} {count}")));
        }
    };
    if let Some(pair) = long_pair {
        return long::print(pair, (first, last), is_kept, format);
    }
    let lines = counts().map(|(year, (count, months))| format!("{year}  {count}{months}"));
    let rows = counts().map(|(year, (count, _))| [year.get().into(), count.into()]);
    format.print(lines, ["year", "count"], rows)
}

/// The months of `year` that have a matching date, as a suffix for the text line; empty if none.
fn months(recurrence: Recurrence, year: Year) -> Rc<str> {
    let mut months: Vec<_> =
        recurrence.dates(year).map(|date| format!("{:.3}", date.month())).collect();
    months.dedup();
    format!("  {}", months.join(" ")).trim_end().into()
}
