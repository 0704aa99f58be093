//! A clock as an SVG drawing: `page` sets the `words` above and below the `dial`.

mod dial;
mod page;
mod pen;
mod words;

use std::io::{self, IsTerminal};

use cal28::gregorian::{Date, Jump, Pair, Position, Year};
use clap::ValueEnum;
use color_eyre::Result;

use crate::cli::{output, question::PairWords};

#[derive(clap::Args)]
#[command(after_help = "\
With a year, the figure has a hand, and shows any jump into that year.

To save it: cal28 figure friday 13 2101 > dial.svg
For an answer key, see cal28 counts --long.")]
pub struct Args {
    #[command(flatten)]
    query: PairWords,
    /// What the circles of the dial hold
    #[arg(long, default_value = "counts")]
    labels: Labels,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Labels {
    /// How often the day falls on the weekday in a year
    Counts,
    /// The numbers of the positions
    Positions,
    /// The weekday of 1 January, dark where a leap day is due
    Kinds,
    /// Nothing: a blank dial, for a class to fill in
    None,
}

#[derive(Clone, Copy)]
struct Figure {
    pair: Pair,
    labels: Labels,
    /// The year that the hand shows. With none there is no hand.
    year: Option<Year>,
    /// The first year of the cycle from which the words take their examples.
    cycle_start: Year,
}

impl Figure {
    fn hand(self) -> Option<Position> {
        Some(self.pair.code().position(self.year?))
    }

    fn jump(self) -> Option<Jump> {
        self.pair.code().jump_in(self.year?)
    }

    /// The jump that was likely meant, if the year has none but is next to one.
    fn jump_nearby(self) -> Option<Jump> {
        let year = self.year.filter(|_| self.jump().is_none())?;
        [1, -1].into_iter().find_map(|years| self.pair.code().jump_in(year.checked_add(years)?))
    }
}

pub fn run(args: &Args, today: Date) -> Result<()> {
    let (pair, year) = args.query.resolve_for_figure(today)?;
    let cycle_start = year.unwrap_or(today.year()).cycle_start();
    let figure = Figure { pair, labels: args.labels, year, cycle_start };
    output::lines([page::draw(figure)])?;
    output::notes(
        figure
            .jump_nearby()
            .map(|Jump { year, .. }| format!("to see the jump, draw the year {year}")),
    );
    output::notes(io::stdout().is_terminal().then(|| "to save the figure, add > dial.svg".into()));
    Ok(())
}
