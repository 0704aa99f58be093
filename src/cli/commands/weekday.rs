use cal28::{
    english::{Answer, Query, QueryError, Reading},
    gregorian::{Date, Formula},
};
use color_eyre::{
    Result,
    eyre::{OptionExt, bail},
};
use serde_json::Value;

use crate::cli::{
    output::{self, Format, FormatFlag},
    question,
};

#[derive(clap::Args)]
pub struct Args {
    /// A date, such as: 2026-02-13, 14 july 1987, tomorrow, or a pasted timestamp
    #[arg(required = true, allow_negative_numbers = true)]
    date: Vec<String>,
    #[command(flatten)]
    output: FormatFlag,
}

const TERMS: [&str; 7] = [
    "d",
    "floor(2.6 M - 0.2)",
    "T",
    "floor(T / 4)",
    "floor(H / 4)",
    "-2 H",
    "-(L + 1) floor(M / 11)",
];
const HEADER: [&str; 10] = ["date", "name", "weekday", "d", "M", "T", "H", "L", "sum", "note"];

pub fn run(args: &Args, today: Date) -> Result<()> {
    let date = ask(&args.date.join(" "), today)?;
    output::echo_reading(&Query::from(date).in_words());
    print(date, args.output.format)
}

pub fn print(date: Date, format: Format) -> Result<()> {
    let formula = Formula::new(date);
    let Formula { day, month, tens, hundreds, leap, .. } = formula;
    let (weekday, sum) = (formula.weekday(), formula.sum());

    let mut lines = vec![
        weekday.to_string(),
        format!(
            "\nEquation (1.1) for {date}, with d = {day}, M = {month}, T = {tens}, H = \
             {hundreds}, L = {leap}:"
        ),
    ];
    let terms = TERMS.into_iter().zip(formula.terms());
    let steps = terms.chain([("sum", sum), ("D = sum mod 7", weekday.get().into())]);
    lines.extend(steps.map(|(name, value)| format!("  {name:22} {value:9}")));
    lines.extend(note(date).map(|note| format!("\n{note}")));

    let [day, month, tens, hundreds, leap, sum] =
        [day, month, tens, hundreds, leap, sum].map(Value::from);
    let row = [
        date.to_string().into(),
        weekday.name().into(),
        weekday.get().into(),
        day,
        month,
        tens,
        hundreds,
        leap,
        sum,
        note(date).into(),
    ];
    match format {
        Format::Text => output::lines(lines),
        Format::Csv => output::csv(HEADER, [row]),
        Format::Json => output::lines([output::object(HEADER, row)]),
    }
}

/// The one date that `text` names. On success it prints notes on how the text was understood.
fn ask(text: &str, today: Date) -> Result<Date> {
    let reading =
        Reading::as_date(text, today).or_else(QueryError::into_list)?.in_year(today.year());
    let (query, answer) = (reading.query, reading.answer(today));
    if let Some(reason) = query.why_none(today).filter(|_| query.date().is_none()) {
        bail!(reason);
    }
    let one = answer.as_ref().and_then(Answer::date);
    let date = reading
        .date_of_weekday_command(today)
        .ok_or_eyre("give a whole date, with its day, month and year; cal28 dates lists several")?;
    let mut notes = answer.filter(|_| one == Some(date)).map_or(reading.notes, |it| it.notes());
    if query.date().is_none() && query.wanted().is_none() {
        notes.push(format!(
            "this is read as {date}; for another date, name its day, month and year"
        ));
    }
    notes.extend(question::julian_note(Some(date), date.year()));
    output::notes(notes);
    Ok(date)
}

/// A caveat for dates before 1752-09-14, to which old records and `cal` give a Julian weekday.
fn note(date: Date) -> Option<&'static str> {
    let date = (date.year().get(), date.month().get(), date.day().get());
    if date < (1582, 10, 15) {
        Some(
            "This date is proleptic Gregorian: the calendar began on 1582-10-15, and Julian dates \
             of the time differ.",
        )
    } else if date < (1752, 9, 14) {
        Some(
            "This date is Gregorian. Britain and its colonies then used the Julian calendar, \
             until 1752-09-14.",
        )
    } else {
        None
    }
}
