//! A clock as an SVG drawing: `page` sets the `words` above and below the `dial`. A blank dial with no
//! year becomes a `worksheet`.

mod dial;
mod page;
mod pen;
mod words;
mod worksheet;

use std::{
    fs,
    io::{self, IsTerminal},
    path::PathBuf,
};

use cal28::gregorian::{Date, Jump, Pair, Position, Year};
use clap::ValueEnum;
use color_eyre::{Result, eyre::WrapErr};

use crate::cli::{output, question::PairWords};

#[derive(clap::Args)]
#[command(after_help = "\
With a year, the figure has a hand, and shows any jump into that year.

To save it: cal28 figure friday 13 2101 -o dial.svg
For a worksheet's answer key, see cal28 counts --long.")]
pub struct Args {
    #[command(flatten)]
    query: PairWords,
    /// What the circles of the dial hold
    #[arg(long, default_value = "counts")]
    labels: Labels,
    /// Write the figure to this file, and not to standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Labels {
    /// How often the day falls on the weekday in a year
    Counts,
    /// The numbers of the positions
    Positions,
    /// The weekday of 1 January, dark where a leap day is due
    Kinds,
    /// Nothing: a worksheet for a class, or with a year a blank dial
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
    fn is_worksheet(self) -> bool {
        self.labels == Labels::None && self.year.is_none()
    }

    /// The year at a position, of the 28 that take the hand once round from the top.
    fn year_at(self, position: Position) -> Year {
        let top = self.pair.kind_at(Position::TOP).first_year().since(Year::MIN);
        self.cycle_start.saturating_add(top + i32::from(position.get()))
    }

    /// The first and the last of those years.
    fn turn(self) -> [Year; 2] {
        [0, -1].map(|steps| self.year_at(Position::TOP.wrapping_add(steps)))
    }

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
    let drawing = page::draw(figure);
    if let Some(file) = args.output.as_ref().filter(|file| file.as_os_str() != "-") {
        let failure = || format!("cannot write {}", file.display());
        fs::write(file, format!("{drawing}\n")).wrap_err_with(failure)?;
    } else {
        output::lines([drawing])?;
        let is_unsaved = io::stdout().is_terminal();
        output::notes(is_unsaved.then(|| "to save the figure, add -o dial.svg".into()));
    }
    output::notes(
        figure
            .jump_nearby()
            .map(|Jump { year, .. }| format!("to see the jump, draw the year {year}")),
    );
    if figure.is_worksheet() {
        let (weekday, [first, last]) = (pair.weekday.name().to_lowercase(), figure.turn());
        let key = format!("cal28 counts {weekday} {} {first:04}-{last:04} --long", pair.day);
        output::echo_reading(&format!("for the answer key, run: {key}"));
    }
    Ok(())
}
