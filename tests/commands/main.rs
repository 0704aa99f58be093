//! The commands of the real binary, through pipes.

mod answers;
mod ask;
mod calendar;
mod drawing;
mod figure;
mod kept;
mod kinds;
mod long_table;
mod manual;
mod misreadings;
mod plausible;
mod print;
mod questions;
mod refusals;
#[path = "../support/spellings.rs"]
mod spellings;
#[cfg(unix)]
mod streams;
mod truth;
mod working;
mod worksheet;

use std::{ffi::OsStr, process::Command};

const CAL28: &str = env!("CARGO_BIN_EXE_cal28");
/// The correct code for Friday the 13th.
const CODE: &str = "(0)101(17)99(17)101(17)99";
/// How the sentence on what was worked out can begin.
const WORKINGS: [&str; 5] = ["counted", "measured:", "found:", "checked:", "looked for:"];

#[derive(Debug, PartialEq)]
struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
    /// The line of standard error that says what was worked out, which `err` leaves out.
    working: Option<String>,
}

/// Runs the words of `line`, then the `further` arguments whole.
fn run(line: &str, further: &[impl AsRef<OsStr>]) -> Outcome {
    let mut command = Command::new(CAL28);
    if !line.contains("--today") {
        command.args(["--today", spellings::TODAY]);
    }
    let output = command
        .args(line.split_whitespace())
        .args(further)
        .env("RUST_BACKTRACE", "1")
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(
        !(out.clone() + &err).contains(|c: char| c.is_control() && c != '\n'),
        "{out:?} {err:?}"
    );
    let is_working =
        |line: &&str| WORKINGS.iter().any(|it| line.starts_with(&format!("cal28: {it}")));
    let (working, err): (String, _) = err.split_inclusive('\n').partition(is_working);
    Outcome {
        status: output.status.code(),
        out,
        err,
        working: Some(working).filter(|it| !it.is_empty()),
    }
}

fn cal28(line: &str) -> Outcome {
    run(line, &[""; 0])
}

/// Runs a line on 17 June 2026.
fn in_june(line: &str) -> Outcome {
    cal28(&format!("{line} --today 2026-06-17"))
}

impl Outcome {
    #[track_caller]
    fn answer(self) -> String {
        assert_eq!((self.status, self.err.as_str()), (Some(0), ""));
        self.out
    }

    /// Standard output of a successful run whose standard error holds only notes or headlines.
    #[track_caller]
    fn output(self) -> String {
        let is_aside =
            |line: &str| ["cal28: note: ", "cal28: answer: "].iter().any(|it| line.starts_with(it));
        assert!(self.err.lines().all(is_aside), "{}", self.err);
        assert_eq!(self.status, Some(0));
        self.out
    }

    /// The answer, which must come with one note.
    #[track_caller]
    fn noted(self, note: &str) -> String {
        assert_eq!((self.status, self.err.lines().count()), (Some(0), 1), "{self:?}");
        assert!(self.err.starts_with("cal28: note: ") && self.err.contains(note), "{}", self.err);
        self.out
    }

    #[track_caller]
    fn refuses_with(&self, cause: &str) {
        assert_eq!((self.status, self.out.as_str()), (Some(2), ""), "{self:?}");
        assert!(
            self.err.starts_with("cal28: ") && self.err.contains(cause),
            "no {cause:?} in {}",
            self.err
        );
        assert!(!self.err.to_lowercase().contains("backtrace"), "{}", self.err);
    }
}
