use cal28::gregorian::{Date, Year};
use clap::{ValueEnum, value_parser};
use color_eyre::Result;

use crate::cli::{
    input::{PairQuery, Years},
    output::{self, Format},
};

#[derive(clap::Args)]
#[command(after_help = "Without a range: the query's year, or else this 400-year cycle.")]
pub struct Args {
    #[command(flatten)]
    query: PairQuery,
    #[command(flatten)]
    years: Years,
    /// Keep only the years with this count
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    #[arg(value_parser = value_parser!(u8).range(0..=3))]
    only: Option<u8>,
    /// The form of the output; bfile is the OEIS's "year count"
    #[arg(long, default_value = "text")]
    format: CountsFormat,
}

#[derive(Clone, Copy, ValueEnum)]
enum CountsFormat {
    Text,
    Csv,
    Json,
    Bfile,
}

pub fn run(args: &Args, today: Date) -> Result<()> {
    let (pair, year) = args.query.resolve(today)?;
    let cycle = (today.year().cycle_start(), today.year().cycle_end());
    let (first, last) = args.years.resolve(year)?.unwrap_or(cycle);
    // A count that no year has is not worth a search through a billion of them.
    let occurs = args.only.is_none_or(|only| pair.sequence().contains(&only));
    let counts = || {
        let counts =
            first.through(last).take_while(|_| occurs).map(|year| (year, pair.count(year)));
        counts.filter(|&(_, count)| args.only.is_none_or(|only| only == count))
    };
    let format = match args.format {
        CountsFormat::Text => Format::Text,
        CountsFormat::Csv => Format::Csv,
        CountsFormat::Json => Format::Json,
        CountsFormat::Bfile => {
            return output::lines(counts().map(|(year, count)| format!("{year} {count}")));
        }
    };
    let line = |(year, count): (Year, u8)| {
        let months = pair.dates(year).map(|date| format!("{:.3}", date.month()));
        format!("{year}  {count}  {}", output::join(months, " ")).trim_end().to_owned()
    };
    let rows = counts().map(|(year, count)| [year.get().into(), count.into()]);
    format.print(counts().map(line), ["year", "count"], rows)
}
