use cal28::gregorian::{Date, Pair, Paper, Piece, Year};
use color_eyre::Result;
use serde_json::{Value, json};

use crate::cli::{
    output::{self, Format, FormatFlag, join},
    question::PairWords,
};

#[derive(clap::Args)]
#[command(
    after_help = "Years are shown for the 400-year cycle of the query's year, or else of today."
)]
pub struct Args {
    #[command(flatten)]
    query: PairWords,
    #[command(flatten)]
    output: FormatFlag,
}

const HEADER: [&str; 7] =
    ["steps", "length", "first_year", "last_year", "start", "end", "expansion"];

pub fn run(args: &Args, today: Date) -> Result<()> {
    let (pair, year) = args.query.resolve(today)?;
    let rows = pair.code().pieces(year).map(|piece| row(pair, piece));
    match args.output.format {
        Format::Text => output::lines(text(pair, year)),
        Format::Csv => output::csv(HEADER, rows),
        Format::Json => output::lines([json!({
            "day": pair.day.get(),
            "weekday": pair.weekday.get(),
            "code": pair.code().to_string(),
            "clock": pair.clock().to_string(),
            "values": pair.clock().values(),
            "pieces": rows.map(|row| output::object(HEADER, row)).collect::<Value>(),
        })]),
    }
}

fn row(pair: Pair, piece: Piece) -> [Value; 7] {
    [
        piece.steps.into(),
        piece.length.into(),
        piece.first.get().into(),
        piece.last().get().into(),
        piece.start.get().into(),
        piece.end().get().into(),
        join(piece.expansion(pair.clock()), ", ").into(),
    ]
}

fn text(pair: Pair, year: Year) -> Vec<String> {
    let (code, clock) = (pair.code(), pair.clock());
    let width = 2 * year.cycle_end().to_string().len() + 1;
    let mut lines = vec![
        code.to_string(),
        String::new(),
        format!("{pair}, {}, is read from clock {clock}:", pair.reduction()),
        join(clock.values(), " "),
        String::new(),
        format!("steps  length  {:width$}  positions  expansion", "years"),
    ];
    lines.extend(code.pieces(year).map(|piece| {
        let Piece { steps, length, first, start, .. } = piece;
        let years = format!("{first}-{}", piece.last());
        let expansion = join(piece.expansion(clock), ", ");
        format!(
            "{steps:5}  {length:6}  {years:width$}  {start:2} to {:2}   {expansion}",
            piece.end()
        )
    }));
    if let Some(printed) = Paper::PRINTED.misprint(pair) {
        let wrong = printed.wrong_years(pair, year).count();
        lines.push(format!(
            "\nThe paper misprints it as {printed}, which is wrong in {wrong} years."
        ));
    }
    lines
}
