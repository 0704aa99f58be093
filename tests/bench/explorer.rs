//! The explorer on a pseudo-terminal.

use std::{
    mem, thread,
    time::{Duration, Instant},
};

use super::{
    CAL28, median, other_build, percentile, process,
    pty::{self, Terminal},
    report, take_turns,
};

const STARTS: usize = 101;
const KEYS: usize = 3000;
const END: &str = "\x1b[F";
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
                for key in ["2", "3", "4", "5", "6", "e", "2", "3", "4", "5", "6", "7", "?", "t"] {
                    terminal.send(key).frame();
                }
            }
            terminal.read_for(Duration::from_secs(1));
            [time, process::peak_memory(&terminal.child).unwrap()]
        })
    });
    for (index, (measure, unit)) in
        [("start to first frame", "ms"), ("peak memory", "MB")].into_iter().enumerate()
    {
        let [ours, btop, calcurse] = [ours, btop, calcurse].map(|figures| {
            figures.map_or("absent".into(), |it| format!("{:.1} {unit}", it[index]))
        });
        report(measure, &format!("{ours}; btop {btop}, calcurse {calcurse}"));
    }
}

pub fn keys() {
    // `--ascii` gives a dial in characters in every build, so `OTHER_CAL28` can be compared.
    let looks =
        [(STANDARD, "dots", ""), (STANDARD, "characters", "--ascii"), ((200, 55), "dots", "")];
    for (size @ (columns, rows), strokes, flag) in looks {
        let row = |what, times: &[Vec<[f64; 2]>]| {
            let measure = format!("key to finished frame, {columns}x{rows}, {strokes}, {what}");
            report(&measure, &ranges(times));
        };
        let key_times = |arguments: &str, keys: &str, presses| {
            key_times(&format!("{arguments} {flag}"), keys, presses, size)
        };
        let views = ["heatmap", "strip", "fold", "codes", "years"];
        row("views with no dial", &views.map(|it| key_times(&format!("--view {it}"), "", "w")));
        let jump = key_times("2101 --view clock", "hhhh", "hl");
        row("the clock", &[key_times("--view clock", "", "w"), jump]);
        row("pages", &[1, 2, 3, 4, 5, 6, 7].map(|it| key_times("", &format!("e{it}"), "W")));
        let answers = ["14 july on a saturday", "last monday of may"];
        row("answers", &answers.map(|it| key_times(it, "w", "w")));

        // To the last step and so many back, and then to and fro between two steps.
        let steps = (1..=13).rev().map(|back| END.to_owned() + &"h".repeat(back));
        row("tour", &steps.map(|keys| key_times("--tour", &keys, "lh")).collect::<Vec<_>>());
    }
}

/// The median and the p99 of each build, from the quickest of the screens to the slowest.
fn ranges(screens: &[Vec<[f64; 2]>]) -> String {
    let range = |build: usize, figure: usize| {
        let times = screens.iter().map(|times| times[build][figure]);
        let (least, most) = (times.clone().fold(f64::MAX, f64::min), times.fold(0.0, f64::max));
        format!("{least:.2} to {most:.2} ms")
    };
    let both = |build| format!("median {}, p99 {}", range(build, 0), range(build, 1));
    (0..screens[0].len()).map(both).collect::<Vec<_>>().join("; other build ")
}

/// The median and the p99 in ms from key to frame as `presses` repeat, on the screen that `arguments`
/// and `keys` open: for this build, then any other. `w` is often pressed, as it changes most of any screen.
fn key_times(arguments: &str, keys: &str, presses: &str, size: (u16, u16)) -> Vec<[f64; 2]> {
    let other = other_build();
    let programs = [Some(CAL28.to_owned()), other].into_iter().flatten();
    let mut rivals: Vec<_> =
        programs.map(|it| (Terminal::start(pty::command(it, arguments), size), vec![])).collect();
    for (terminal, _) in &mut rivals {
        terminal.frame().send(keys).read_for(Duration::from_millis(50));
    }
    for key in presses.split_inclusive(|_| true).cycle().take(KEYS) {
        for (terminal, times) in &mut rivals {
            terminal.output.clear();
            let started = Instant::now();
            terminal.send(key).frame();
            times.push(started.elapsed());
        }
    }
    rivals.into_iter().map(|(_, times)| [median(times.clone()), percentile(times, 99)]).collect()
}

/// Bytes written, processor time and wake-ups in so many seconds after the `keys`.
fn watch(arguments: &str, keys: &str, seconds: u64) -> (u32, Duration, u64) {
    let mut terminal = explore(arguments, STANDARD);
    terminal.send(keys).read_for(Duration::from_millis(100));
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
    for (what, arguments) in
        [("clock", "--view clock"), ("ASCII clock", "--view clock --ascii"), ("tour", "--tour")]
    {
        let (bytes, _, wake_ups) = watch(arguments, "", 5);
        report(
            &format!("the {what} waits for 5 s"),
            &format!("{bytes} bytes, {wake_ups} wake-ups"),
        );
    }
}

/// Most frames of a jump are those of a sweep, so the median gap between two is a sweep's.
pub fn sweeping() {
    let mut terminal = explore("--view clock", STANDARD);
    terminal.send("n").shows("step 1 of");
    let (written, before, started) =
        (terminal.output.len(), process::usage(&terminal.child), Instant::now());
    let (mut gaps, mut last) = (Vec::new(), started);
    while started.elapsed() < Duration::from_secs(4) {
        terminal.frame();
        gaps.push(mem::replace(&mut last, Instant::now()).elapsed());
    }
    let time = process::usage(&terminal.child).0.saturating_sub(before.0);
    let (frames, bytes) = (gaps.len(), terminal.output.len() - written);
    report(
        "a jump at 80x24",
        &format!(
            "{:.0} frames a second in a sweep, {:.2}% of a core, {} bytes a frame",
            1e3 / median(gaps),
            100.0 * time.div_duration_f64(started.elapsed()),
            bytes / frames,
        ),
    );
}

pub fn playing() {
    let views = ["clock", "strip", "fold", "years"];
    let views = views.map(|view| (view, format!("2085 --play --view {view}"), ""));
    for (what, arguments, keys) in
        [&views[..], &[("tour's step 12", "--tour".into(), "12 ")]].concat()
    {
        let (bytes, time, _) = watch(&arguments, keys, 10);
        let (percent, rate) = (time.as_secs_f64() * 10.0, f64::from(bytes) / 10e3);
        report(
            &format!("playing the {what}, 80x24"),
            &format!("{percent:.2}% of a core, {rate:.1} KB/s"),
        );
    }
}

pub fn odd_terminals() {
    let [usual, colourless, silent] =
        take_turns(&[None, Some(pty::IDENTITY), Some("")], STARTS, |answer| {
            let started = Instant::now();
            let mut terminal = Terminal::start(pty::command(CAL28, ""), STANDARD);
            terminal.answer = answer.unwrap_or(terminal.answer);
            terminal.frame();
            started.elapsed()
        });
    if let Some(other) = other_build() {
        let [ours, theirs] = take_turns(&[CAL28, &other], STARTS, |it| start(it, "quit").0);
        report("start to first frame", &format!("{ours:.2} ms; other build {theirs:.2} ms"));
    }
    report(
        "start on a terminal that tells its colour, does not, or is silent",
        &format!("{usual:.1}, {colourless:.1} and {silent:.0} ms"),
    );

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
    report("terminal closed to exit, worst", &format!("{closed:.0} ms"));
}
