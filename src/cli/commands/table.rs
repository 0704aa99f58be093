use cal28::gregorian::{Clock, Day, Pair, Paper, Position, Weekday};
use clap::ValueEnum;
use color_eyre::Result;

use crate::cli::output::{Format, FormatFlag, join};

#[derive(clap::Args)]
pub struct Args {
    table: Table,
    #[command(flatten)]
    output: FormatFlag,
}

#[derive(Clone, Copy, ValueEnum)]
enum Table {
    /// How often each day falls on each weekday in 400 years
    #[value(name = "1")]
    Totals,
    /// The weekday on which the 1st has the same counts
    #[value(name = "2")]
    Reductions,
    /// The 28 codes
    #[value(name = "3")]
    Codes,
    /// The four sequences of length 28
    Clocks,
}

pub fn run(args: &Args) -> Result<()> {
    let format = args.output.format;
    match args.table {
        Table::Totals => {
            by_weekday(format, &Day::representatives().collect::<Vec<_>>(), Pair::total)
        }
        Table::Reductions => by_weekday(format, &Day::all().take(7).collect::<Vec<_>>(), |pair| {
            pair.basic().weekday.get().into()
        }),
        Table::Codes => codes(format),
        Table::Clocks => clocks(format),
    }
}

fn by_weekday(format: Format, days: &[Day], cell: fn(Pair) -> u16) -> Result<()> {
    let heading = format!(
        "{:11}  {}",
        "days",
        join(Weekday::ALL.map(|weekday| format!("{weekday:.3}")), "  ")
    );
    let lines = days.iter().map(|&day| {
        let cells = Pair::of_day(day).map(|pair| format!("{:3}", cell(pair)));
        format!("{:11}  {}", join(day.row(), ","), join(cells, "  "))
    });
    let rows = days.iter().map(|&day| {
        let [su, mo, tu, we, th, fr, sa] = Pair::of_day(day).map(|pair| cell(pair).into());
        [day.get().into(), su, mo, tu, we, th, fr, sa]
    });
    let header =
        ["day", "sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];
    format.print([heading].into_iter().chain(lines), header, rows)
}

fn codes(format: Format) -> Result<()> {
    let lines = Pair::basics().map(|pair| {
        let is_misprinted = Paper::PRINTED.misprint(pair).is_some();
        let remark = if is_misprinted { "  (misprinted in the paper)" } else { "" };
        format!("{:7}  {pair:18}  {}{remark}", pair.notation(), pair.code())
    });
    let rows = Pair::basics().map(|pair| {
        [pair.day.get().into(), pair.weekday.get().into(), pair.code().to_string().into()]
    });
    format.print(lines, ["day", "weekday", "code"], rows)
}

fn clocks(format: Format) -> Result<()> {
    let lines = Clock::ALL.map(|clock| format!("{clock:3}  {}", join(clock.values(), " ")));
    let rows = Position::all().map(|position| {
        let [s1, s29, s30, s31] = Clock::ALL.map(|clock| clock.value(position).into());
        [position.get().into(), s1, s29, s30, s31]
    });
    format.print(lines, ["position", "S1", "S29", "S30", "S31"], rows)
}
