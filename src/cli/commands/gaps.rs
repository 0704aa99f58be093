use cal28::{
    english::Query,
    gregorian::{Date, Gap, Month},
};
use color_eyre::Result;

use crate::cli::{
    output::{self, FormatFlag},
    question::{Words, YearFlags},
};

#[derive(clap::Args)]
#[command(
    after_help = "The \"next\" column shows each gap's first instance from today on, or from the \
                  query's year on."
)]
pub struct Args {
    #[command(flatten)]
    query: Words,
    #[command(flatten)]
    output: FormatFlag,
}

pub fn run(args: &Args, today: Date) -> Result<()> {
    let listing = args.query.resolve(&YearFlags::default(), today)?;
    let years = listing.query.years();
    if let Some((first, _)) = years.filter(|(first, last)| first != last) {
        output::notes([format!(
            "gaps are counted over 400 years, so the range only says to start in {first}"
        )]);
    }
    let picked = listing.query.picked(today).and_then(|mut dates| dates.next());
    let start = picked.or(years.map(|(first, _)| Date::first_of(first, Month::January)));
    let gaps = listing.recurrence.gaps(start.unwrap_or(today));
    let all = Query::from(listing.recurrence);
    output::echo_reading(&all.in_words());
    output::notes(all.why_none(today).filter(|_| gaps.is_empty()));

    let lines = gaps.iter().map(|&Gap { days, count, next, .. }| {
        let next =
            next.map_or("none before the years end".into(), |(from, to)| format!("{from} to {to}"));
        format!("{days:5}  {count:18}  {next}")
    });
    let rows = gaps.iter().map(|gap| {
        let (from, to) = gap.next.map(|(from, to)| (from.to_string(), to.to_string())).unzip();
        [gap.days.into(), gap.count.into(), from.into(), to.into()]
    });
    let heading = " days  times in 400 years  next".to_owned();
    let header = ["days", "times", "next_from", "next_to"];
    args.output.format.print([heading].into_iter().chain(lines), header, rows)
}
