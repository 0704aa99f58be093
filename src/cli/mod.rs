//! The command line: arguments, commands and output formats.

mod bare;
mod commands;
mod output;
mod question;
mod sanitize;
mod today;
mod usage;

use std::process::ExitCode;

use cal28::gregorian::Paper;
use clap::{CommandFactory, Parser};
use color_eyre::{
    Result,
    eyre::{bail, ensure},
};

use crate::tui;
use commands::{
    ask, code, completions, counts, dates, decode, figure, gaps, same, table, verify, weekday,
};
use usage::{Cli, Command, Named};

pub fn run() -> Result<ExitCode> {
    let Cli { query, named: mut cli } = match Cli::try_parse_from(sanitize::arguments()?) {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() => {
            bail!("{}", error.to_string().trim_start_matches("error: ").trim_end())
        }
        Err(help) => return output::lines(help.to_string().lines()).map(|()| ExitCode::SUCCESS),
    };
    let (today, zone_note) = cli.today.map_or_else(today::today, |given| Ok((given, None)))?;
    let Some(command) = cli.command.take() else { return bare::run(query, cli, today, zone_note) };
    ensure!(
        query.is_empty(),
        "\"{}\" stands before the command; keep one of the two",
        query.join(" ")
    );
    ensure!(cli.list == dates::Flags::default(), "a command's flags stand after the command");
    ensure!(
        cli.explorer == tui::Options::default(),
        "the explorer's options do not go with a command; see cal28 --help"
    );
    if !matches!(command, Command::Table(_) | Command::Verify(_) | Command::Completions(_)) {
        output::notes(zone_note);
    }
    match command {
        Command::Ask(args) => ask::run(&args, today)?,
        Command::Counts(args) => counts::run(&args, today)?,
        Command::Dates(args) => dates::run(&args, today)?,
        Command::Same(args) => same::run(&args, today)?,
        Command::Gaps(args) => gaps::run(&args, today)?,
        Command::Code(args) => code::run(&args, today)?,
        Command::Decode(args) => return decode::run(&args, today),
        Command::Figure(args) => figure::run(&args, today)?,
        Command::Table(args) => table::run(&args)?,
        Command::Weekday(args) => weekday::run(&args, today)?,
        Command::Verify(args) => return verify::run(&args, Paper::PRINTED),
        Command::Completions(args) => completions::run(&args, Named::command())?,
    }
    Ok(ExitCode::SUCCESS)
}
