//! The top of the command line. Each command's own arguments stand with the command.

use cal28::gregorian::Date;
use clap::{Parser, Subcommand};

use super::commands::{
    ask, code, completions, counts, dates, decode, figure, gaps, same, table, verify, weekday,
};
use crate::tui;

const EXAMPLES: &str = "\
Examples:
  cal28 ask how many days until christmas
  cal28 tuesday 1 --view clock
  cal28 --tour
  cal28 friday 13 2101 --view clock --print
  cal28 months that end on a friday --limit 3
  cal28 dates friday 13 --limit 1
  cal28 dates saturday 14 july 2030-2060
  cal28 dates fourth thursday of november 2027
  cal28 same 1992 --limit 3
  cal28 gaps friday 13
  cal28 counts friday 13 --only 3 --from 2000 --to 2100
  cal28 code 'M(29,6)'
  cal28 decode tuesday 1 --code '(4)100(17)101(17)102(17)97'
  cal28 figure friday 13 2101
  cal28 table 1 --format csv
  cal28 weekday 14 july 1987
  cal28 verify
  cal28 completions bash

For a handout: a dial, a worksheet, and its answer key. To save a figure, add -o dial.svg
  cal28 figure friday 13
  cal28 figure friday 13 --labels none
  cal28 counts friday 13 2000-2027 --long

In the explorer, b switches between dots and characters, for fonts that have no Braille.

Exit status: 0 for success, 1 if decode or verify finds differences, 2 for an error.";

/// Explore how often a day of the month falls on a weekday, and the clocks of 28 positions behind
/// it.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Cli {
    /// A question, such as: friday 13, 14 july 1987, christmas on a sunday. It opens the explorer,
    /// or with no terminal its answer is printed
    pub query: Vec<String>,
    #[command(flatten)]
    pub named: Named,
}

// The commands and flags, split from `Cli` so that completions can be generated without the query.
// With the query's free words included, zsh would complete nothing after a command.
#[derive(Parser)]
#[command(version)]
pub struct Named {
    #[command(subcommand)]
    pub command: Option<Command>,
    /// Use this date as today's
    #[arg(long, global = true, value_name = "YYYY-MM-DD")]
    pub today: Option<Date>,
    /// When the explorer uses colour; --print needs "always", and the commands never do
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: tui::ColorChoice,
    #[command(flatten, next_help_heading = "Options that print the dates of QUERY")]
    pub list: dates::Flags,
    #[command(flatten)]
    pub explorer: tui::Options,
}

#[derive(Subcommand)]
pub enum Command {
    /// The answer to a question about dates
    Ask(ask::Args),
    /// How often the day falls on the weekday, year by year
    Counts(counts::Args),
    /// The dates on which the day falls on the weekday
    Dates(dates::Args),
    /// The years that have the same calendar as a year
    Same(same::Args),
    /// How far apart the dates are, and how often each distance comes
    Gaps(gaps::Args),
    /// The code of a day and weekday, with its clock, pieces and expansion
    Code(code::Args),
    /// The years in which a given code yields a wrong count
    Decode(decode::Args),
    /// The clock of a day and weekday as an SVG drawing, for a slide or a handout
    Figure(figure::Args),
    /// One of the paper's tables, computed
    Table(table::Args),
    /// The weekday of a date, and the formula term by term
    Weekday(weekday::Args),
    /// Check everything that the paper prints against the calendar
    Verify(verify::Args),
    /// Completions for a shell
    Completions(completions::Args),
}
