use cal28::{
    english::Reading,
    gregorian::{Date, Year},
};
use color_eyre::{Result, eyre::OptionExt};

use crate::cli::{
    output::{self, FormatFlag},
    question::{self, YearFlags},
};

#[derive(clap::Args)]
#[command(after_help = "Without a range: the next ten years with the same calendar as YEAR.")]
pub struct Args {
    /// The year whose calendar is wanted, such as: 1992, this year
    #[arg(value_name = "YEAR", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
    #[command(flatten)]
    years: YearFlags,
    /// Print at most this many years
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    limit: Option<usize>,
    #[command(flatten)]
    output: FormatFlag,
}

pub fn run(args: &Args, today: Date) -> Result<()> {
    let mut text = args.words.join(" ");
    if text.parse::<u8>().is_ok() {
        // Prefix "year", so that 92 is refused as a two-digit year and not as a bad day.
        text.insert_str(0, "year ");
    }
    let Reading { query, mut notes, .. } = Reading::new(&text, today)?;
    let year = query
        .year()
        .ok_or_eyre("name one year, in three digits or more, and any range with --from and --to")?;
    let in_query = query.years().filter(|&years| years != (year, year));
    let by_flags = args.years.range()?;
    let range = by_flags.or(in_query);
    if query.rule().is_some() || by_flags.and(in_query).is_some() {
        notes.push(format!("only the year {year} is used; cal28 dates finds a day on a weekday"));
    }
    notes.extend(question::julian_note(None, range.map_or(year, |(first, _)| first.min(year))));
    output::notes(notes);

    let (first, last) = range.unwrap_or((year, Year::MAX));
    let same = || {
        let same = first.repeat_through(last, |other| other.has_same_calendar(year).then_some(()));
        let same = same.map(|(year, ())| year).skip(usize::from(range.is_none()));
        same.take(output::limit(args.limit, range.is_some()))
    };
    if same().next().is_none() {
        output::notes([match (args.limit, range) {
            (Some(0), _) => "--limit is 0".into(),
            (_, Some(_)) => format!(
                "no year from {first} to {last} has the calendar of {year}; --from and --to set \
                 the range"
            ),
            (_, None) => format!("the years end before the calendar of {year} returns"),
        }]);
    }
    args.output.format.print(same(), ["year"], same().map(|year| [year.get().into()]))
}
