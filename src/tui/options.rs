//! The explorer's command-line flags.

use cal28::{
    english::{Query, Reading},
    gregorian::{Date, Month, Weekday, Year},
};
use clap::{Args, ValueEnum};
use color_eyre::{
    Result,
    eyre::{ensure, eyre},
};
use ratatui::layout::Size;

use super::{
    app::Opening,
    canvas::{LARGEST, SMALLEST},
    tabs::{Explanation, Page, View},
};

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
    /// Open this explanation, from 1 to 7, or with "list" the list of them
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    pub page: Option<String>,
    /// Print the screen as text, and with --tour every step; it needs no terminal
    #[arg(long)]
    pub print: bool,
    /// The size of the printed screen [default: 80x24]
    #[arg(long, value_name = "COLUMNSxROWS", allow_hyphen_values = true)]
    pub size: Option<String>,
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
    /// `--page` and `--size` are read here and not by clap, whose refusals take several lines.
    pub(super) fn opening(&self, reading: Reading) -> Result<Opening> {
        ensure!(
            !(self.print && self.play),
            "--print shows one moment, and does not go with --play"
        );
        let is_page_alone = self.page.is_none() || !self.tour && !self.play;
        ensure!(is_page_alone, "--page does not go with --tour or --play; keep one");
        Ok(Opening {
            reading,
            view: self.view.unwrap_or(if self.play { View::Clock } else { View::Heatmap }),
            play: self.play,
            tour: self.tour,
            page: self.page.as_deref().map(explanation).transpose()?,
            has_keys: !self.print,
            week_start: self.week_start.unwrap_or(Weekday::Sunday),
        })
    }

    pub fn printed_size(&self) -> Result<Size> {
        ensure!(self.print || self.size.is_none(), "--size goes only with --print");
        let text = self.size.as_deref().unwrap_or("80x24");
        let sides = text
            .split_once(['x', 'X', '×'])
            .and_then(|(across, down)| across.parse().ok().zip(down.parse().ok()));
        let (least, most) = (SMALLEST, LARGEST.as_size());
        let fits = |it: &Size| {
            (least.width..=most.width).contains(&it.width)
                && (least.height..=most.height).contains(&it.height)
        };
        sides.map(Size::from).filter(fits).ok_or_else(|| {
            eyre!("--size takes columns and rows from {least} to {most}, with no blanks, and not \"{text}\"")
        })
    }
}

fn explanation(text: &str) -> Result<Explanation> {
    let page = Page::ALL.into_iter().find(|page| text.parse() == Ok(page.number()));
    let list = text.eq_ignore_ascii_case("list").then_some(Explanation::List);
    let found = page.map(Explanation::Page).or(list);
    found.ok_or_else(|| {
        eyre!("there is no page \"{text}\"; --page takes 1 to {}, or list", Page::ALL.len())
    })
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
