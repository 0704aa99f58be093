//! The explorer on a pseudo-terminal.

use std::{
    thread,
    time::{Duration, Instant},
};

use super::{
    CAL28, median, percentile, process,
    pty::{self, Terminal},
    report, take_turns,
};

const STARTS: usize = 101;
const KEYS: usize = 1000;
const STANDARD: (u16, u16) = (80, 24);

fn explore(arguments: &str, size: (u16, u16)) -> Terminal {
    let mut terminal = Terminal::start(pty::command(CAL28, arguments), size);
    terminal.frame();
    terminal
}

/// The time until `marker` has been written and whatever frame it is in has ended.
fn start(program: &str, marker: &str) -> (Duration, Terminal) {
    let mut command = pty::command(program, "");
    // The peers write their settings there.
    command.env("HOME", env!("CARGO_TARGET_TMPDIR"));
    let started = Instant::now();
    let mut terminal = Terminal::start(command, STANDARD);
    terminal.until(marker, |this| {
        let written = String::from_utf8_lossy(&this.output);
        written.contains(marker) && written.rfind("\x1b[?2026h") <= written.rfind("\x1b[?2026l")
    });
    (started.elapsed(), terminal)
}

pub fn start_and_memory() {
    // btop draws empty boxes first. Its first frame with figures in it has a graph.
    let programs = [(CAL28, "quit"), ("btop", "⣀"), ("calcurse", "OtherCmd")];
    let times = take_turns(&programs, STARTS, |&(program, marker)| {
        if process::is_installed(program) { start(program, marker).0 } else { Duration::ZERO }
    });
    let [ours, btop, calcurse] = [0, 1, 2].map(|index| {
        let ((program, marker), time) = (programs[index], times[index]);
        process::is_installed(program).then(|| {
            let (_, mut terminal) = start(program, marker);
            if program == CAL28 {
                for key in ["2", "3", "4", "5", "e", "?", "t"] {
                    terminal.send(key).frame();
                }
            }
            terminal.read_for(Duration::from_secs(1));
            [time, process::peak_memory(&terminal.child).unwrap()]
        })
    });
    let rows = [
        ("start to first frame", "ms", "1/5 of btop's", 0.2),
        ("peak memory", "MB", "below btop's", 1.0),
    ];
    for (index, (measure, unit, target, share)) in rows.into_iter().enumerate() {
        let figures = [ours, btop, calcurse].map(|figures| Some(figures?[index]));
        let [own, first, second] =
            figures.map(|figure| figure.map_or("absent".into(), |n| format!("{n:.1} {unit}")));
        let is_met = figures[0].zip(figures[1]).map(|(ours, btop)| ours < share * btop);
        report(measure, &format!("{own}; btop {first}, calcurse {second}"), target, is_met);
    }
}

pub fn keys() {
    for (size, limit) in [(STANDARD, 1.0), ((200, 55), 4.0)] {
        let views = ["heatmap", "strip", "clock", "fold", "codes"].map(|view| {
            let mut terminal = explore(&format!("--view {view}"), size);
            // A new weekday changes most of the screen in every view.
            let times = (0..KEYS).map(|_| {
                terminal.output.clear();
                let started = Instant::now();
                terminal.send("w").frame();
                started.elapsed()
            });
            (view, percentile(times.collect(), 99))
        });
        report(
            &format!("key to finished frame, p99, {}x{}", size.0, size.1),
            &(views.map(|(view, time)| format!("{view} {time:.2}")).join(", ") + " ms"),
            &format!("{limit} ms"),
            Some(views.iter().all(|&(_, time)| time <= limit)),
        );
    }
}

/// Bytes written, processor time and wake-ups in so many seconds.
fn watch(arguments: &str, seconds: u64) -> (u32, Duration, u64) {
    let mut terminal = explore(arguments, STANDARD);
    terminal.read_for(Duration::from_millis(100));
    let (written, (time, wake_ups)) = (terminal.output.len(), process::usage(&terminal.child));
    terminal.read_for(Duration::from_secs(seconds));
    let after = process::usage(&terminal.child);
    (
        (terminal.output.len() - written).try_into().unwrap(),
        after.0.saturating_sub(time),
        after.1 - wake_ups,
    )
}

pub fn paused() {
    let (bytes, _, wake_ups) = watch("--view clock", 5);
    let result = format!("{bytes} bytes, {wake_ups} wake-ups");
    report("paused for 5 s", &result, "0 and 0", Some(bytes == 0 && wake_ups == 0));
}

pub fn playing() {
    for view in ["clock", "strip", "fold"] {
        let (bytes, time, _) = watch(&format!("2085 --play --view {view}"), 10);
        let (percent, rate) = (time.as_secs_f64() * 10.0, f64::from(bytes) / 10e3);
        report(
            &format!("playing the {view}, 80x24"),
            &format!("{percent:.2}% of a core, {rate:.1} KB/s"),
            "2%, 20 KB/s",
            Some(percent < 2.0 && rate < 20.0),
        );
    }
}

pub fn odd_terminals() {
    let silent = median(
        (0..STARTS)
            .map(|_| {
                let started = Instant::now();
                let mut terminal = Terminal::start(pty::command(CAL28, ""), STANDARD);
                terminal.answer = "";
                terminal.frame();
                started.elapsed()
            })
            .collect(),
    );
    let measure = "start on a terminal that does not tell its colour";
    report(measure, &format!("{silent:.0} ms"), "100 ms", Some(silent <= 100.0));

    let closed = percentile(
        (0..STARTS)
            .map(|_| {
                let mut terminal = explore("--play", STANDARD);
                let started = Instant::now();
                terminal.pty = None;
                while terminal.child.try_wait().unwrap().is_none() {
                    thread::sleep(Duration::from_micros(100));
                }
                started.elapsed()
            })
            .collect(),
        100,
    );
    report(
        "terminal closed to exit, worst",
        &format!("{closed:.0} ms"),
        "1 s",
        Some(closed <= 1e3),
    );
}
