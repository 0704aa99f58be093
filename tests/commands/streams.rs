//! Output to a reader that leaves, and to a disk that is full.

use std::{
    io::{BufRead, BufReader},
    process::{Command, Stdio},
};

use super::CAL28;

/// A shell wrapper that caps memory at 200 MB, so that a command fails unless it streams.
const LIMITED: &str = "ulimit -v 200000 2>/dev/null; exec \"$0\" \"$@\"";

#[test]
fn a_billion_years_stream_and_end_quietly_when_the_reader_leaves() {
    let formats = ["text", "csv", "json"];
    let cases = formats.map(|it| [("dates", it), ("counts", it), ("counts --long", it)]).concat();
    for (command, format) in cases.into_iter().chain([("counts", "bfile")]) {
        let mut child = Command::new("sh")
            .args(["-c", LIMITED, CAL28])
            .args(command.split(' '))
            .args(["friday 13", "--format", format, "--from", "2000", "--to", "999999999"])
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        assert_eq!(BufReader::new(child.stdout.take().unwrap()).lines().take(5000).count(), 5000);
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]), "{command} {format}");
    }
}

#[test]
fn a_screen_and_a_figure_end_quietly_if_nobody_reads_them() {
    for line in ["--tour --print", "figure friday 13"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = Command::new(CAL28).args(line.split(' ')).stdout(writer).output().unwrap();
        assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]), "{line}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_full_disk_is_an_error() {
    let lines = [
        "dates fri 13",
        "counts fri 13 --format csv",
        "counts fri 13 --format json",
        "code fri 13",
        "same 2026",
        "gaps fri 13",
        "table 1",
        "weekday today",
        "verify",
        "--tour --print",
        "completions bash",
        "--help",
    ];
    for line in lines {
        let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
        let output = Command::new(CAL28).args(line.split(' ')).stdout(full).output().unwrap();
        assert_eq!(output.status.code(), Some(2), "{line}");
        assert!(String::from_utf8(output.stderr).unwrap().contains("No space left"), "{line}");
    }
}
