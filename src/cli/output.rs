//! Standard output in each format. Everything streams, and ends quietly when the reader has gone.

use std::{
    fmt::Display,
    io::{self, BufWriter, ErrorKind, IsTerminal, StdoutLock, Write},
};

use cal28::gregorian::Date;
use clap::ValueEnum;
use color_eyre::{Result, eyre::WrapErr};
use serde_json::Value;

/// Bytes of output to buffer: half a pipe's capacity, so the reader can work while we write more.
const BUFFER: usize = 1 << 15;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    Text,
    Csv,
    Json,
}

#[derive(clap::Args)]
pub struct FormatFlag {
    /// The form of the output
    #[arg(long, default_value = "text")]
    pub format: Format,
}

impl Format {
    /// Prints the lines of `text`, or else the `rows` as CSV or as a JSON array of objects.
    pub fn print<const N: usize>(
        self,
        text: impl IntoIterator<Item = impl Display>,
        header: [&str; N],
        rows: impl IntoIterator<Item = [Value; N]>,
    ) -> Result<()> {
        match self {
            Self::Text => lines(text),
            Self::Csv => csv(header, rows),
            Self::Json => json_array(rows.into_iter().map(|row| object(header, row))),
        }
    }
}

pub fn object<const N: usize>(header: [&str; N], row: [Value; N]) -> Value {
    header.into_iter().zip(row).collect()
}

pub fn lines(lines: impl IntoIterator<Item = impl Display>) -> Result<()> {
    stream(|out| lines.into_iter().try_for_each(|line| writeln!(out, "{line}")))
}

/// Prints one date a line. It formats by hand, as `write!` would dominate the time of a long list.
pub fn dates(mut dates: impl Iterator<Item = Date>) -> Result<()> {
    let two_digits = |number: u8| [b'0' + number / 10, b'0' + number % 10];
    stream(|out| {
        dates.try_for_each(|date| {
            if date.year().get() < 1000 {
                return writeln!(out, "{date}");
            }
            let ([m, mm], [d, dd]) = (two_digits(date.month().get()), two_digits(date.day().get()));
            out.write_all(itoa::Buffer::new().format(date.year().get()).as_bytes())?;
            out.write_all(&[b'-', m, mm, b'-', d, dd, b'\n'])
        })
    })
}

/// Prints a JSON array with one element a line, without gathering the elements first.
pub fn json_array(elements: impl IntoIterator<Item = Value>) -> Result<()> {
    stream(|out| {
        write!(out, "[")?;
        for (index, element) in elements.into_iter().enumerate() {
            write!(out, "{}\n{element}", if index == 0 { "" } else { "," })?;
        }
        writeln!(out, "\n]")
    })
}

pub fn csv<const N: usize>(
    header: [&str; N],
    rows: impl IntoIterator<Item = [Value; N]>,
) -> Result<()> {
    let field = |value| match value {
        Value::String(text) => text,
        Value::Null => String::new(),
        other => other.to_string(),
    };
    stream(|out| {
        let mut writer = csv::Writer::from_writer(out);
        let mut records = [header.map(String::from)]
            .into_iter()
            .chain(rows.into_iter().map(|row| row.map(field)));
        // Keep the I/O error's kind: `csv`'s conversion to `io::Error` would hide a broken pipe.
        records.try_for_each(|record| writer.write_record(record)).map_err(|error| match error
            .kind()
        {
            csv::ErrorKind::Io(cause) => io::Error::new(cause.kind(), error),
            _ => error.into(),
        })?;
        writer.flush()
    })
}

/// Prints each note as a line on standard error, so that standard output holds only the answer.
pub fn notes(notes: impl IntoIterator<Item = String>) {
    for note in notes {
        aside(&format!("note: {note}"));
    }
}

/// Prints a count or a yes or no on standard error, while standard output lists the dates.
pub fn headline(sentence: &str) {
    aside(&format!("answer: {sentence}"));
}

/// Prints how the query was understood, only if standard error is a terminal, to keep logs clean.
pub fn echo_reading(words: &str) {
    if io::stderr().is_terminal() {
        aside(words);
    }
}

/// Prints a line on standard error. It is one write, as the parts of two could interleave.
pub fn aside(line: &str) {
    _ = io::stderr().write_all(format!("cal28: {line}\n").as_bytes());
}

/// A list with no last year stops at ten, unless a limit is given.
pub fn limit(given: Option<usize>, has_last_year: bool) -> usize {
    given.unwrap_or(if has_last_year { usize::MAX } else { 10 })
}

pub fn join(items: impl IntoIterator<Item = impl Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}

fn stream(write: impl FnOnce(&mut BufWriter<StdoutLock>) -> io::Result<()>) -> Result<()> {
    let mut out = BufWriter::with_capacity(BUFFER, io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
        written => written.wrap_err("cannot write the output"),
    }
}
