use std::process::ExitCode;

use cal28::gregorian::{Code, CodeError, Date, Year};
use color_eyre::{Result, eyre::eyre};

use crate::cli::{output::FormatFlag, question::PairWords};

/// A long code is echoed with this many characters on each side of the fault.
const CONTEXT: usize = 36;

#[derive(clap::Args)]
#[command(
    after_help = "Checks the 400-year cycle of the query's year, or of today. Exits 1 if wrong."
)]
pub struct Args {
    #[command(flatten)]
    query: PairWords,
    /// The code to check, such as '(4)100(17)101(17)102(17)97'
    #[arg(long)]
    code: String,
    #[command(flatten)]
    output: FormatFlag,
}

pub fn run(args: &Args, today: Date) -> Result<ExitCode> {
    let code: Code = args.code.parse().map_err(|error| eyre!(point_at(&args.code, &error)))?;
    let (pair, year) = args.query.resolve(today)?;
    let wrong: Vec<Year> = code.wrong_years(pair, year).collect();
    let read = |year| code.read(pair.clock(), year);

    let lines = wrong.iter().map(|&year| {
        format!(
            "{year}  cycle year {:3}  code {}  calendar {}",
            year.in_cycle(),
            read(year),
            pair.count(year)
        )
    });
    let summary = match wrong.len() {
        0 => format!("The code is right for {pair} in all {} years.", Year::CYCLE),
        count => format!(
            "The code is wrong for {pair} in {count} of {} years. The right one is {}",
            Year::CYCLE,
            pair.code()
        ),
    };
    let rows = wrong.iter().map(|&year| {
        [year.get().into(), year.in_cycle().into(), read(year).into(), pair.count(year).into()]
    });
    args.output.format.print(
        lines.chain([summary]),
        ["year", "cycle_year", "code", "calendar"],
        rows,
    )?;
    Ok(ExitCode::from(u8::from(!wrong.is_empty())))
}

fn point_at(code: &str, error: &CodeError) -> String {
    let place = error.place();
    let skipped = place.start.saturating_sub(CONTEXT);
    let excerpt: String = code.chars().skip(skipped).take(2 * CONTEXT).collect();
    let (indent, carets) =
        (" ".repeat(place.start - skipped), "^".repeat(place.len().min(CONTEXT)));
    format!("bad code at character {}: {error}\n  {excerpt}\n  {indent}{carets}", place.start + 1)
}
