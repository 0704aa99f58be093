//! Parses a command's query, settles its years, and prints notes on how it was understood.

use cal28::{
    english::{Asks, Query, QueryError, Reading, Value},
    gregorian::{Date, Month, Pair, Recurrence, Year},
};
use color_eyre::{
    Result,
    eyre::{bail, eyre},
};

use super::output;

#[derive(clap::Args)]
pub struct Words {
    /// Such as: friday 13, friday 13 2026, sunday 25 december 2008-2121, last monday of may
    #[arg(value_name = "QUERY", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
}

#[derive(clap::Args)]
pub struct PairWords {
    /// A day and a weekday, and perhaps a year: friday 13, M(13,5), friday 13 2026
    #[arg(value_name = "QUERY", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
}

#[derive(clap::Args, Default, PartialEq)]
pub struct YearFlags {
    /// The first year; alone, it starts a range of 400 years
    #[arg(long, value_name = "YEAR", allow_negative_numbers = true)]
    from: Option<Year>,
    /// The last year; alone, it ends a range from the start of its cycle
    #[arg(long, value_name = "YEAR", allow_negative_numbers = true)]
    to: Option<Year>,
}

/// The dates that a command works on.
pub struct Listing {
    /// The query to answer: --from and --to replace its years, and a whole date stands for its
    /// day and weekday in every month.
    pub query: Query,
    pub recurrence: Recurrence,
    pub asks: Asks,
}

impl YearFlags {
    pub fn range(&self) -> Result<Option<(Year, Year)>> {
        Ok(match (self.from, self.to) {
            (Some(from), Some(to)) if from > to => {
                bail!("--from {from} comes after --to {to}; swap them")
            }
            (Some(from), Some(to)) => Some((from, to)),
            (Some(from), None) => Some((from, from.saturating_add(i32::from(Year::CYCLE) - 1))),
            (None, Some(to)) => Some((to.cycle_start(), to)),
            (None, None) => None,
        })
    }
}

impl Words {
    pub const fn new(words: Vec<String>) -> Self {
        Self { words }
    }

    /// Whether the query names dates that `dates`, `counts` and `gaps` can work on.
    pub fn names_dates(&self, today: Date) -> bool {
        read(&self.words, today).is_ok_and(|reading| reading.query.recurrence().is_some())
    }

    /// The query's day and weekday, for output that needs their clock. It prints no notes.
    pub fn pair(&self, today: Date) -> Result<Pair> {
        pair_of(read(&self.words, today)?.query)
    }

    /// Parses the query and applies --from and --to. On success it prints notes on how it read it.
    pub fn resolve(&self, flags: &YearFlags, today: Date) -> Result<Listing> {
        let Reading { query: typed, mut notes, asks, .. } = read(&self.words, today)?;
        let recurrence = typed.recurrence().ok_or_else(|| eyre!(incomplete_message(typed)))?;
        let by_flags = flags.range()?;
        let years_of_date =
            typed.years().filter(|_| typed.date().is_some() && typed.wanted().is_none());
        let query = by_flags
            .or(years_of_date)
            .map_or(typed, |(first, last)| Query::from(recurrence).within(first, last));
        let listing = Listing { query, recurrence, asks };
        let years = listing.years(today);

        notes.extend(
            typed
                .date()
                .map(|date| whole_date_note(date, years == Some((date.year(), date.year())))),
        );
        notes.extend(set_aside(typed, by_flags));
        notes.extend(years.and_then(|(first, _)| julian_note(typed.date(), first)));
        output::notes(notes);
        Ok(listing)
    }
}

impl Listing {
    /// The first and last year of the dates picked by "next three" or such, else the query's years.
    pub fn years(&self, today: Date) -> Option<(Year, Year)> {
        let picked = || {
            self.query.wanted().into_iter().flat_map(|_| self.query.answer(today).map(Date::year))
        };
        picked().min().zip(picked().max()).or(self.query.years())
    }
}

impl PairWords {
    /// The query's pair, and a year that selects the 400-year cycle: the query's, or else today's.
    /// On success it prints notes on the parts of the query that it set aside.
    pub fn resolve(&self, today: Date) -> Result<(Pair, Year)> {
        let Reading { query, mut notes, .. } = read(&self.words, today)?;
        let pair = pair_of(query)?;
        let year = first_year(query, today).unwrap_or(today.year());
        notes.extend(every_month_note(query, pair));
        if query.years().is_some_and(|(first, last)| first != last) {
            let (first, last) = (year.cycle_start(), year.cycle_end());
            notes.push(format!(
                "a code covers one whole cycle, here {first} to {last}, so the range is set aside"
            ));
        }
        output::notes(notes);
        Ok((pair, year))
    }

    /// The query's pair, and the one year that a figure shows, if the query leads to any.
    /// On success it prints notes on the parts of the query that it set aside.
    pub fn resolve_for_figure(&self, today: Date) -> Result<(Pair, Option<Year>)> {
        if let Some(file) = self.words.iter().find(|word| word.to_lowercase().contains(".svg")) {
            bail!("\"{file}\" is no part of a query; to save the figure there, put -o before it");
        }
        let reading = read(&self.words, today)?;
        let value = reading.answer(today).map(|answer| answer.value());
        let Reading { query, mut notes, .. } = reading;
        let pair = pair_of(query)?;
        let year = query.year().or(first_year(query, today));
        notes.extend(every_month_note(query, pair));
        if let Some(year) = year {
            if query.years() != Some((year, year))
                || query.cuts_a_year()
                || query.wanted().is_some()
            {
                notes.push(format!(
                    "a figure shows one whole year, so the query is read as {pair} in {year}"
                ));
            }
            notes.extend(julian_note(query.date(), year));
        }
        if matches!(value, Some(Value::Count(_) | Value::YesNo(_) | Value::Years)) {
            notes.push("a figure only shows the clock; cal28 ask answers the question".into());
        }
        output::notes(notes);
        Ok((pair, year))
    }
}

/// The query's day and weekday. Other dates have no clock, and are refused.
fn pair_of(query: Query) -> Result<Pair> {
    let other = query.recurrence().ok_or_else(|| eyre!(incomplete_message(query)))?;
    query.pair().ok_or_else(|| {
        eyre!("{other} has no clock in the paper, which takes a day of every month on a weekday")
    })
}

/// The year of the date that "next" or such picks, or else the first of the query's years.
fn first_year(query: Query, today: Date) -> Option<Year> {
    let picked = query.picked(today).and_then(|mut dates| dates.next());
    picked.map(Date::year).or(query.years().map(|years| years.0))
}

fn every_month_note(query: Query, pair: Pair) -> Option<String> {
    query.date().map(|date| format!("{date} is read as {pair}, in every month"))
}

/// Parses the words as a query. If that names no dates, it tries them as one date, like 20260213.
fn read(words: &[String], today: Date) -> Result<Reading> {
    let text = words.join(" ");
    let reading = Reading::new(&text, today).or_else(QueryError::into_list)?;
    if reading.query.recurrence().is_some() {
        return Ok(reading);
    }
    Ok(Reading::as_date(&text, today).unwrap_or(reading))
}

fn incomplete_message(query: Query) -> String {
    let missing = match (query.day(), query.weekday()) {
        (None, None) => "dates to list",
        (None, Some(_)) => "day of the month",
        (Some(_), _) => "weekday",
    };
    format!("the query names no {missing}; cal28 ask answers other questions")
}

fn whole_date_note(date: Date, gives_the_year: bool) -> String {
    let (pair, month) = (Pair::new(date.day(), date.weekday()), date.month());
    let year = date.year();
    let (when, only_then) = if gives_the_year {
        (format!(" of {year}"), format!(" {year:04}-{year:04}"))
    } else {
        <_>::default()
    };
    let other = format!("{} {} {month}{only_then}", pair.weekday, pair.day).to_lowercase();
    format!(
        "{date} is read as {pair} in every month{when}; for that date, use cal28 ask, and for \
         {month} only, write: {other}"
    )
}

/// A note that the query's year, range or choice of dates is ignored in favour of another range.
fn set_aside(query: Query, by_flags: Option<(Year, Year)>) -> Option<String> {
    let (first, last) = by_flags.or(query.years())?;
    let loose_year = query.year().filter(|_| query.date().is_none());
    let unused = match query.years() {
        Some((from, to)) if from != to && (from, to) != (first, last) => format!("{from}-{to}"),
        _ if by_flags.is_some() && query.wanted().is_some() => "the choice of dates".into(),
        Some((from, to))
            if query.year().is_none()
                && ((from, to) != (first, last) || by_flags.is_some() && query.cuts_a_year()) =>
        {
            format!("the query's {from}")
        }
        _ => loose_year.filter(|&year| (year, year) != (first, last))?.to_string(),
    };
    Some(format!(
        "{unused} is set aside for the range {first} to {last}; to use it, leave out that range"
    ))
}

/// A note that the Julian calendar was then in use, if `date`, or else the year `first`, is old.
pub fn julian_note(date: Option<Date>, first: Year) -> Option<String> {
    if let Some((date, weekday)) = date.and_then(|date| Some((date, date.julian_weekday()?))) {
        return Some(format!(
            "this is the Gregorian calendar; as a Julian date, {date} was a {weekday}"
        ));
    }
    let is_old = date.is_none() && Date::first_of(first, Month::January).julian_weekday().is_some();
    is_old.then(|| {
        "this is the Gregorian calendar; the calendar of the time was Julian, until 1582 or, in \
         Britain, 1752; cal28 weekday gives a date's weekday in both"
            .into()
    })
}
