//! The explorer's command-line flags.

use cal28::{
    english::{Query, Reading},
    gregorian::{Date, Month, Weekday, Year},
};
use clap::{Args, ValueEnum};
use color_eyre::{Result, eyre::eyre};

use super::{app::Opening, tabs::View};

#[derive(Args, Debug, Default, PartialEq)]
#[command(next_help_heading = "Explorer options")]
#[expect(clippy::struct_excessive_bools, reason = "each is a flag of its own")]
pub struct Options {
    /// The view to open [default: heatmap, or clock with --play]
    #[arg(long)]
    pub view: Option<View>,
    /// Start playing
    #[arg(long)]
    pub play: bool,
    /// Start with the tour
    #[arg(long)]
    pub tour: bool,
    /// The terminal's background
    #[arg(long, default_value = "auto")]
    pub theme: ThemeChoice,
    /// Write only ASCII [automatic outside UTF-8, and where box characters take two cells]
    #[arg(long)]
    pub ascii: bool,
    /// Never fall back to ASCII, and start with the dial in dots
    #[arg(long, conflicts_with = "ascii")]
    pub unicode: bool,
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    pub no_mouse: bool,
    /// The first weekday of calendars and the heat map [default: sunday]
    #[arg(long, value_name = "WEEKDAY", value_parser = weekday)]
    pub week_start: Option<Weekday>,
}

impl Options {
    pub(super) fn opening(&self, reading: Reading) -> Opening {
        Opening {
            reading,
            view: self.view.unwrap_or(if self.play { View::Clock } else { View::Heatmap }),
            play: self.play,
            tour: self.tour,
            week_start: self.week_start.unwrap_or(Weekday::Sunday),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, ValueEnum)]
pub enum ThemeChoice {
    #[default]
    Auto,
    Dark,
    Light,
}

#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum ColorChoice {
    Auto,
    Always,
    Never,
}

/// A weekday as a query spells it, or the paper's number for it.
fn weekday(text: &str) -> Result<Weekday> {
    if let Ok(number) = text.parse() {
        return Ok(Weekday::new(number)?);
    }
    let query = Query::parse(text, Date::first_of(Year::MIN, Month::January))?;
    let alone = query.weekday().filter(|_| query.recurrence().is_none());
    alone.ok_or_else(|| eyre!("name one weekday, such as monday"))
}
