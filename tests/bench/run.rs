//! `cargo bench`: the release binary and the peers that are installed, measured in one run.
//! It reads `/proc`, so it needs Linux. `docs/performance.md` explains each row.

mod commands;
mod explorer;
mod process;
#[expect(dead_code, reason = "the tests use the rest")]
#[path = "../support/pty.rs"]
mod pty;

use std::{array, env, time::Duration};

const CAL28: &str = env!("CARGO_BIN_EXE_cal28");

const GROUPS: [(&str, fn()); 11] = [
    ("start", explorer::start_and_memory),
    ("keys", explorer::keys),
    ("paused", explorer::paused),
    ("playing", explorer::sweeping),
    ("playing", explorer::playing),
    ("terminals", explorer::odd_terminals),
    ("dates", commands::against_dseq),
    ("dates", commands::ten_times_the_years),
    ("dates", commands::other_queries),
    ("dates", commands::against_another_build),
    ("years", commands::in_any_year),
];

/// `cargo bench -- keys dates` runs only those groups.
fn main() {
    let named: Vec<String> = env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    println!("| measure | result |\n|---|---|");
    for (name, measure) in GROUPS {
        if named.is_empty() || named.iter().any(|it| it == name) {
            measure();
        }
    }
}

/// `OTHER_CAL28` may name a build of another commit, to run by turns with this one.
fn other_build() -> Option<String> {
    env::var("OTHER_CAL28").ok()
}

fn report(measure: &str, result: &str) {
    println!("| {measure} | {result} |");
}

/// In milliseconds.
fn percentile(mut times: Vec<Duration>, percent: usize) -> f64 {
    times.sort();
    times[(times.len() - 1) * percent / 100].as_secs_f64() * 1e3
}

fn median(times: Vec<Duration>) -> f64 {
    percentile(times, 50)
}

/// The median time of each rival. They take turns, so that a busy spell slows them alike.
fn take_turns<T, const N: usize>(
    rivals: &[T; N],
    rounds: usize,
    time: impl Fn(&T) -> Duration,
) -> [f64; N] {
    let rounds: Vec<_> = (0..rounds).map(|_| rivals.each_ref().map(&time)).collect();
    array::from_fn(|index| median(rounds.iter().map(|round| round[index]).collect()))
}
