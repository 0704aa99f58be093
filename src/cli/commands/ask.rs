use std::iter;

use cal28::{
    english::{Answer, QueryError, Reading, Value},
    gregorian::Date,
};
use color_eyre::{
    Report, Result,
    eyre::{OptionExt, eyre},
};
use serde_json::Value as Field;

use crate::cli::{
    output::{self, Format, FormatFlag},
    question,
};
use crate::tui;

#[derive(clap::Args)]
#[command(after_help = "A list with no last year stops at ten.")]
pub struct Args {
    /// Such as: what day was 14 july 1987, days until christmas, is 2100 a leap year
    #[arg(value_name = "QUESTION", required = true, allow_negative_numbers = true)]
    words: Vec<String>,
    /// List at most this many dates or years
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    limit: Option<usize>,
    #[command(flatten)]
    output: FormatFlag,
}

type List<T> = Box<dyn Iterator<Item = T>>;

pub fn run(args: &Args, today: Date) -> Result<()> {
    let text = args.words.join(" ");
    let answer = Reading::new(&text, today).map_err(|it| advised(it, &text, today))?.answer(today);
    let answer = answer.ok_or_eyre(
        "the question names only years; ask about their days, as in \"friday 13 in 2027\"",
    )?;
    print(&answer, args.limit, args.output.format)
}

/// A refused question about the clock gets the command that shows its answer.
pub fn advised(error: QueryError, text: &str, today: Date) -> Report {
    match tui::advice(text, &error, today) {
        Some(advice) => eyre!("{}; {advice}", error.cause()),
        None => error.into(),
    }
}

pub fn print(answer: &Answer, limit: Option<usize>, format: Format) -> Result<()> {
    let (value, reading) = (answer.value(), answer.reading());
    let limit = output::limit(limit, !answer.is_endless());
    output::notes(answer.notes());
    if let Some(first) = answer.dates().next() {
        output::notes(question::julian_note(answer.date(), first.year()));
    }
    if value == Value::Weekdays && format != Format::Text {
        output::notes(["these fields have no dates; cal28 ask with --format text gives each date and its weekday".into()]);
    }
    if format == Format::Text {
        output::aside(&answer.working());
    } else {
        output::echo_reading(&answer.working());
    }
    let rows =
        values(answer, value, limit).map(|it| [reading.as_str().into(), kind(value).into(), it]);
    let lines = iter::once_with(|| answer.headline()).chain(list(answer, value).take(limit));
    format.print(lines, ["reading", "kind", "value"], rows)
}

const fn kind(value: Value) -> &'static str {
    match value {
        Value::Weekday(_) | Value::Weekdays => "weekday",
        Value::Dates => "date",
        Value::Years => "year",
        Value::Count(_) => "count",
        Value::YesNo(_) => "yes_no",
        Value::Days(_) => "days",
        Value::Age(_) => "years",
    }
}

fn values(answer: &Answer, value: Value, limit: usize) -> List<Field> {
    let one = |field: Field| -> List<Field> { Box::new(iter::once(field)) };
    match value {
        Value::Weekday(weekday) => one(weekday.name().into()),
        Value::Weekdays => {
            Box::new(answer.dates().take(limit).map(|it| it.weekday().name().into()))
        }
        Value::Dates => Box::new(answer.dates().take(limit).map(|it| it.to_string().into())),
        Value::Years => Box::new(answer.years().take(limit).map(|it| it.get().into())),
        Value::YesNo(is_so) => one(if is_so { "yes" } else { "no" }.into()),
        Value::Count(number) | Value::Days(number) | Value::Age(number) => one(number.into()),
    }
}

/// The lines to list under the headline; none for a single value, as the headline already gives it.
fn list(answer: &Answer, value: Value) -> impl Iterator<Item = String> {
    let lines: List<String> = match value {
        Value::Weekdays => Box::new(answer.dates().map(|it| format!("{it}  {}", it.weekday()))),
        Value::Dates => Box::new(answer.dates().map(|it| it.to_string())),
        Value::Years => Box::new(answer.years().map(|it| it.to_string())),
        _ => Box::new(iter::empty()),
    };
    let mut lines = lines.peekable();
    let first = lines.next().filter(|_| lines.peek().is_some());
    first.into_iter().chain(lines)
}
