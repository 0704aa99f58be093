//! The command line: arguments, commands and output formats.

mod args;
mod commands;
mod input;
mod output;

use std::process::ExitCode;

use cal28::gregorian::{Date, Paper, Query};
use clap::{CommandFactory, Parser};
use color_eyre::{
    Result,
    eyre::{bail, ensure},
};

use crate::tui;
use args::{Cli, Command};
use commands::{code, completions, counts, dates, decode, table, verify, weekday};

pub fn run() -> Result<ExitCode> {
    let cli = match Cli::try_parse_from(input::arguments()?) {
        Ok(cli) => cli,
        Err(error) if error.use_stderr() => {
            bail!("{}", error.to_string().trim_start_matches("error: ").trim_end())
        }
        Err(help) => return output::lines(help.to_string().lines()).map(|()| ExitCode::SUCCESS),
    };
    let today = cli.today.map_or_else(input::today, Ok)?;
    let Some(command) = cli.command else {
        let query = if cli.query.is_empty() {
            Query::default()
        } else {
            explorer_query(&cli.query, today)?
        };
        return tui::run(&cli.explorer, cli.color, query, today);
    };
    ensure!(
        cli.explorer == tui::Options::default(),
        "the explorer's options do not go with a command; see cal28 --help"
    );
    match command {
        Command::Counts(args) => counts::run(&args, today)?,
        Command::Dates(args) => dates::run(&args, today)?,
        Command::Code(args) => code::run(&args, today)?,
        Command::Decode(args) => return decode::run(&args, today),
        Command::Table(args) => table::run(&args)?,
        Command::Weekday(args) => weekday::run(&args, today)?,
        Command::Verify(args) => return verify::run(&args, Paper::PRINTED),
        Command::Completions(args) => completions::run(&args, Cli::command())?,
    }
    Ok(ExitCode::SUCCESS)
}

/// A mistyped command arrives as the first word of a query.
fn explorer_query(words: &[String], today: Date) -> Result<Query> {
    Query::parse(&words.join(" "), today).or_else(|error| {
        let cli = Cli::command();
        let is_near =
            |name: &&str| words.first().is_some_and(|word| strsim::jaro(word, name) > 0.85);
        match cli.get_subcommands().map(clap::Command::get_name).find(is_near) {
            Some(name) => bail!("{error}\nOr did you mean the command \"{name}\"?"),
            None => Err(error.into()),
        }
    })
}
