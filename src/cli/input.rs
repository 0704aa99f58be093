//! What the commands take in: clean arguments, a query, a range of years, and today's date.

use std::{env, ffi::OsString};

use cal28::gregorian::{Code, Date, Pair, Query, Year, is_blank};
use color_eyre::{
    Result,
    eyre::{WrapErr, bail, ensure, eyre},
};

/// The arguments without stray blanks. What passes here is safe to echo in any later message.
pub fn arguments() -> Result<Vec<String>> {
    let clean = |(index, argument): (usize, OsString)| {
        let text = argument.to_str().ok_or_else(|| eyre!("argument {index} is not valid UTF-8"))?;
        let text = text.trim_matches(is_blank).replace(is_blank, " ");
        ensure!(
            text.trim_start_matches("--code=").chars().count() <= Code::MAX_CHARS,
            "argument {index} is too long: a query has at most {} characters, and a code {}",
            Query::MAX_CHARS,
            Code::MAX_CHARS,
        );
        if let Some(control) = text.chars().find(|c| c.is_control()) {
            bail!("argument {index} holds the control character {control:?}");
        }
        Ok(text)
    };
    [Ok("cal28".to_owned())]
        .into_iter()
        .chain(env::args_os().enumerate().skip(1).map(clean))
        .collect()
}

pub fn today() -> Result<Date> {
    jiff::ZonedDateTime::now()
        .date()
        .to_string()
        .parse()
        .wrap_err("the system's date is unusable; give one with --today")
}

#[derive(clap::Args)]
pub struct PairQuery {
    /// A day and a weekday, and perhaps a year: friday 13, M(13,5), friday 13 2026
    #[arg(value_name = "QUERY", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
}

impl PairQuery {
    pub fn resolve(&self, today: Date) -> Result<(Pair, Option<Year>)> {
        let query = Query::parse(&self.words.join(" "), today)?;
        let missing = if query.day().is_none() { "day of the month" } else { "weekday" };
        let pair = query.pair().ok_or_else(|| {
            eyre!("the query names no {missing}; give a day and a weekday, as in: friday 13")
        })?;
        Ok((pair, query.year()))
    }
}

#[derive(clap::Args)]
pub struct Years {
    /// The first year; alone, it starts a range of 400 years
    #[arg(long, value_name = "YEAR", allow_negative_numbers = true)]
    from: Option<Year>,
    /// The last year; alone, it ends a range from the start of its cycle
    #[arg(long, value_name = "YEAR", allow_negative_numbers = true)]
    to: Option<Year>,
}

impl Years {
    /// The first and last year asked for by the flags, or else by the query.
    pub fn resolve(&self, query_year: Option<Year>) -> Result<Option<(Year, Year)>> {
        Ok(match (self.from, self.to) {
            (Some(from), Some(to)) if from > to => {
                bail!("--from {from} comes after --to {to}; swap them")
            }
            (Some(from), Some(to)) => Some((from, to)),
            (Some(from), None) => Some((from, from.saturating_add(i32::from(Year::CYCLE) - 1))),
            (None, Some(to)) => Some((to.cycle_start(), to)),
            (None, None) => query_year.map(|year| (year, year)),
        })
    }
}
