//! A query with no command: it opens the explorer, or else its answer is printed.

use std::process::ExitCode;

use cal28::{
    english::{Answer, Query, QueryError, Reading, Value},
    gregorian::Date,
};
use clap::CommandFactory;
use color_eyre::{
    Result,
    eyre::{bail, ensure},
};

use super::{
    commands::{ask, dates, weekday},
    output::{self, Format},
    question::{self, Words, YearFlags},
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
    // In `--size 80 x 24` the size is at fault, though "x 24" has become the query.
    cli.explorer.printed_size()?;
    let is_interactive = tui::has_terminal() && !has_flags;
    let reading = read(&words, today, !is_for_explorer && !is_interactive)?;
    if cli.explorer.print {
        let printed = tui::print(&cli.explorer, cli.color, reading, today)?;
        output::notes(zone_note);
        printed.remarks.iter().for_each(|remarks| output::aside(remarks));
        output::notes(printed.notes);
        return output::lines(printed.lines).map(|()| ExitCode::SUCCESS);
    }
    if is_for_explorer || is_interactive {
        return tui::run(&cli.explorer, cli.color, reading, today, zone_note);
    }
    output::notes(zone_note);
    print(words, &reading, cli.list, today).map(|()| ExitCode::SUCCESS)
}

/// Prints a weekday or a list of dates with no sentence, for scripts, and all else as `ask` does.
fn print(words: Vec<String>, reading: &Reading, flags: dates::Flags, today: Date) -> Result<()> {
    let (query, format) = (Words::new(words), flags.format.unwrap_or(Format::Text));
    // --from and --to override the query's years, so its own answer no longer applies.
    let has_own_years = flags.years == YearFlags::default();
    let answer = reading.answer(today).filter(|_| has_own_years);
    let value = answer.as_ref().map(Answer::value);
    if let Some(answer) = &answer {
        if matches!(value, Some(Value::Days(_) | Value::Age(_))) || !query.names_dates(today) {
            return ask::print(answer, flags.limit, format);
        }
        if matches!(value, Some(Value::Count(_) | Value::YesNo(_))) {
            output::headline(&answer.headline());
        }
    }
    let date = value.map_or(reading.query.date(), |value| reading.date_of_bare_query(value, today));
    let Some(date) = date.filter(|_| has_own_years) else {
        return dates::run(&dates::Args { query, flags }, today);
    };
    output::notes(reading.notes.clone());
    output::notes(reading.query.date().is_none().then(|| format!("this is read as {date}")));
    output::notes(question::julian_note(Some(date), date.year()));
    output::echo_reading(&Query::from(date).in_words());
    if format == Format::Text {
        output::lines([date.weekday()])
    } else {
        weekday::print(date, format)
    }
}

/// Parses the query. One that `is_listed` needs no answer. On failure it suggests a command or a flag
/// that the first word looks like.
fn read(words: &[String], today: Date, is_listed: bool) -> Result<Reading> {
    if words.is_empty() {
        return Ok(Reading::default());
    }
    let text = words.join(" ");
    let list = |error: QueryError| if is_listed { error.into_list() } else { Err(error) };
    Reading::new(&text, today).or_else(list).or_else(|error| {
        let error = ask::advised(error, &text, today);
        let cli = Cli::command();
        let is_near =
            |name: &&str| words.first().is_some_and(|word| strsim::jaro(word, name) > 0.85);
        if let Some(name) = cli.get_subcommands().map(clap::Command::get_name).find(is_near) {
            bail!("{error}\nOr did you mean the command \"{name}\"?");
        }
        let mut switches = cli.get_arguments().filter(|it| !it.get_action().takes_values());
        match switches.find_map(|it| it.get_long().filter(|name| *name == words[0])) {
            Some(name) => bail!("{error}\nOr did you mean --{name}?"),
            None => Err(error),
        }
    })
}
