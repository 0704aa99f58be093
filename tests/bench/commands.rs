//! The commands, writing to a pipe.

use std::{io::Read, process::Stdio, time::Instant};

use super::{CAL28, process, pty::command, report, take_turns};

const DSEQ: &str = "dateutils.dseq";

fn race<const N: usize>(programs: [(&str, &str); N], rounds: usize) -> [f64; N] {
    take_turns(&programs, rounds, |(program, arguments)| {
        let started = Instant::now();
        assert!(command(program, arguments).output().unwrap().status.success());
        started.elapsed()
    })
}

pub fn against_dseq() {
    let ours = (CAL28, "dates friday 13 --from 1601 --to 4000");
    let dseq = (DSEQ, "1601-01-13 1mo 4000-12-13 --skip sat,sun,mon,tue,wed,thu");
    let (measure, target) = (format!("`{}`", ours.1), "0.4 of dseq's");
    if !process::is_installed(DSEQ) {
        return report(&measure, &format!("{:.2} ms", race([ours], 301)[0]), target, None);
    }
    let [our_dates, their_dates] =
        [ours, dseq].map(|(program, arguments)| command(program, arguments).output().unwrap());
    assert!(our_dates == their_dates, "the two print different dates");

    let [ours, dseq, empty] = race([ours, dseq, ("true", "")], 301);
    let result =
        format!("{ours:.2} ms, {:.2} of dseq's {dseq:.2} ms; `true` {empty:.2} ms", ours / dseq);
    report(&measure, &result, target, Some(ours <= 0.4 * dseq));
}

pub fn ten_times_the_years() {
    let ranges = [999_999, 9_999_999].map(|last| format!("dates friday 13 --from 0 --to {last}"));
    let [short, long] = race(ranges.each_ref().map(|arguments| (CAL28, arguments.as_str())), 11);
    let [less, more] = ranges.map(|arguments| peak_memory(&arguments));
    report(
        "`dates` for 1 and 10 million years",
        &format!(
            "{short:.0} and {long:.0} ms, {:.1} times; {less:.1} and {more:.1} MB",
            long / short
        ),
        "11 times, same memory",
        // Where the system places a program's pages moves its size by a few percent.
        Some(long <= 11.0 * short && more <= 1.1 * less),
    );
}

/// Sampled for as long as there is output.
fn peak_memory(arguments: &str) -> f64 {
    let mut child = command(CAL28, arguments).stdout(Stdio::piped()).spawn().unwrap();
    let (mut pipe, mut chunk, mut peak) = (child.stdout.take().unwrap(), vec![0; 1 << 16], 0.0);
    while pipe.read(&mut chunk).unwrap() > 0 {
        peak = process::peak_memory(&child).unwrap_or(peak);
    }
    child.wait().unwrap();
    peak
}
