//! A query with no command: it opens the explorer, or else its answer is printed.

use std::process::ExitCode;

use cal28::gregorian::{Asks, Date, Query, Reading};
use clap::CommandFactory;
use color_eyre::{
    Result,
    eyre::{bail, ensure},
};

use super::{
    commands::{dates, weekday},
    output::{self, Format},
    question::{self, Words, Years},
    usage::{Cli, Named},
};
use crate::tui;

pub fn run(
    words: Vec<String>,
    cli: Named,
    today: Date,
    zone_note: Option<String>,
) -> Result<ExitCode> {
    let has_flags = cli.list != dates::Flags::default();
    let is_for_explorer = cli.explorer != tui::Options::default() || words.is_empty();
    ensure!(
        !(has_flags && is_for_explorer),
        "--from, --to, --limit and --format need a query, and do not go with the explorer's options"
    );
    let mut reading = read(&words, today)?;
    if is_for_explorer || tui::has_terminal() && !has_flags {
        reading.notes.extend(zone_note);
        return tui::run(&cli.explorer, cli.color, reading, today);
    }
    output::notes(zone_note);
    match one_date(&reading, today).filter(|_| cli.list.years == Years::default()) {
        Some(date) => {
            let is_found = reading.query.date().is_none();
            output::notes(reading.notes);
            output::notes(is_found.then(|| format!("this is read as {date}")));
            output::notes(question::julian(Some(date), date.year()));
            output::reading(&Query::from(date).in_words());
            match cli.list.format {
                None | Some(Format::Text) => output::lines([date.weekday()])?,
                Some(format) => weekday::print(date, format)?,
            }
        }
        None => dates::run(&dates::Args { query: Words::new(words), flags: cli.list }, today)?,
    }
    Ok(ExitCode::SUCCESS)
}

/// The date whose weekday is the answer: a whole date, or one whose weekday is asked for.
fn one_date(Reading { query, asks, .. }: &Reading, today: Date) -> Option<Date> {
    let is_one = match (query.wanted(), query.total()) {
        (Some(wanted), _) => wanted == 1,
        (None, Some(total)) => total == 1,
        (None, None) => query.month().is_some(),
    };
    let asks_weekday = *asks == Asks::Weekday && query.weekday().is_none();
    query.date().or_else(|| query.answer(today).next().filter(|_| is_one && asks_weekday))
}

/// A mistyped command arrives as the first word of a query.
fn read(words: &[String], today: Date) -> Result<Reading> {
    if words.is_empty() {
        return Ok(Reading::default());
    }
    Reading::new(&words.join(" "), today).or_else(|error| {
        let cli = Cli::command();
        let is_near =
            |name: &&str| words.first().is_some_and(|word| strsim::jaro(word, name) > 0.85);
        match cli.get_subcommands().map(clap::Command::get_name).find(is_near) {
            Some(name) => bail!("{error}\nOr did you mean the command \"{name}\"?"),
            None => Err(error.into()),
        }
    })
}
