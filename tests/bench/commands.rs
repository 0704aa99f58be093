//! The commands, writing to a pipe.

use std::{
    io::{self, Read},
    process::Stdio,
    time::Instant,
};

use super::{CAL28, other_build, process, pty::command, report, take_turns};

const DSEQ: &str = "dateutils.dseq";

fn race<const N: usize>(programs: [(&str, &str); N], rounds: usize) -> [f64; N] {
    take_turns(&programs, rounds, |(program, arguments)| {
        let mut command = command(program, arguments);
        let started = Instant::now();
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
        io::copy(child.stdout.as_mut().unwrap(), &mut io::sink()).unwrap();
        assert!(child.wait().unwrap().success());
        started.elapsed()
    })
}

pub fn against_dseq() {
    let ours = (CAL28, "dates friday 13 --from 1601 --to 4000");
    let dseq = (DSEQ, "1601-01-13 1mo 4000-12-13 --skip sat,sun,mon,tue,wed,thu");
    let measure = format!("`{}`", ours.1);
    if !process::is_installed(DSEQ) {
        return report(&measure, &format!("{:.2} ms", race([ours], 301)[0]));
    }
    let [our_dates, their_dates] = [ours, dseq]
        .map(|(program, arguments)| command(program, arguments).output().unwrap().stdout);
    assert!(our_dates == their_dates, "the two print different dates");

    let [ours, dseq, start, empty] = race([ours, dseq, (CAL28, "--version"), ("true", "")], 301);
    let result = format!(
        "{ours:.2} ms, {:.2} of dseq's {dseq:.2} ms; `--version` {start:.2} ms; \
         `true` {empty:.2} ms",
        ours / dseq
    );
    report(&measure, &result);
}

pub fn ten_times_the_years() {
    time_and_memory("counts --long");
    time_and_memory("dates");
}

fn time_and_memory(command: &str) {
    let ranges =
        [999_999, 9_999_999].map(|last| format!("{command} friday 13 --from 0 --to {last}"));
    let [short, long] = race(ranges.each_ref().map(|arguments| (CAL28, arguments.as_str())), 11);
    let [less, more] = ranges.map(|arguments| peak_memory(&arguments));
    report(
        &format!("`{command}` for 1 and 10 million years"),
        &format!(
            "{short:.0} and {long:.0} ms, {:.1} times; {less:.1} and {more:.1} MB",
            long / short
        ),
    );
}

/// Times the query that is slowest to work out, and one that has no dates.
pub fn other_queries() {
    for query in ["monday after the 200th working day of the year", "54th monday of the year"] {
        let ranges = [999_999, 9_999_999].map(|last| format!("dates {query} --from 0 --to {last}"));
        let [short, long] = race(ranges.each_ref().map(|it| (CAL28, it.as_str())), 11);
        report(&format!("the same for `{query}`"), &format!("{short:.0} and {long:.0} ms"));
    }
}

pub fn against_another_build() {
    let Some(other) = other_build() else { return };
    for (arguments, rounds) in [
        ("dates friday 13 --from 1601 --to 4000", 301),
        ("dates friday 13 --from 0 --to 4999999", 11),
        ("ask what day was 14 july 1987", 301),
        ("ask how many fridays from 2000 to 2399", 301),
    ] {
        let [ours, theirs] = race([(CAL28, arguments), (&other, arguments)], rounds);
        report(&format!("`{arguments}`"), &format!("{ours:.2} ms; other build {theirs:.2} ms"));
    }
}

pub fn in_any_year() {
    for question in ["how many fridays from 2000 to", "days from 2000 to"] {
        let [near, far] = [2399, 999_999_999].map(|year| format!("ask {question} {year}"));
        let [near, far] = race([(CAL28, &near), (CAL28, &far)], 301);
        report(
            &format!("`ask {question}` 2399 and 999999999"),
            &format!("{near:.2} and {far:.2} ms"),
        );
    }
    for command in ["gaps friday 13", "same"] {
        let [near, far] = [2026, 999_990_026].map(|year| format!("{command} {year}"));
        let [near, far] = race([(CAL28, &near), (CAL28, &far)], 301);
        report(
            &format!("`{command}` in 2026 and in 999990026"),
            &format!("{near:.2} and {far:.2} ms"),
        );
    }
}

/// The command's peak memory in megabytes, sampled for as long as there is output.
fn peak_memory(arguments: &str) -> f64 {
    let mut child =
        command(CAL28, arguments).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let (mut pipe, mut chunk, mut peak) = (child.stdout.take().unwrap(), vec![0; 1 << 16], 0.0);
    while pipe.read(&mut chunk).unwrap() > 0 {
        peak = process::peak_memory(&child).unwrap_or(peak);
    }
    child.wait().unwrap();
    peak
}
