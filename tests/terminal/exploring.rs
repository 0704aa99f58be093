//! What a new user does first.

use std::time::Duration;

use super::{CAL28, FOOTER, Terminal, cal28, explore, pty};

#[test]
fn n_walks_17_counted_steps_from_19_to_8_in_2100() {
    let mut terminal = explore("tuesday 1 --view clock");
    terminal.shows("Tuesday 1 · 2026").send("n").shows("step 17 of 17").shows("Press n");

    let frames = terminal.frames();
    let walk: Vec<_> = frames.iter().filter(|frame| frame.contains("· 2100")).collect();
    assert!(walk[0].contains("!2!") && walk[0].contains("#19 to #8"), "{}", walk[0]);
    let mut seen = Vec::new();
    for frame in &walk {
        let step = (0..=17).find(|step| frame.contains(&format!("step {step} of 17"))).unwrap();
        assert!(frame.contains(&format!("hand on #{}", (19 + step) % 28)), "{frame}");
        seen.push(step);
    }
    seen.dedup();
    assert!(seen.into_iter().eq(0..=17));
    assert!(walk.len() > 18, "the hand sweeps between the ticks");
}

#[test]
fn the_screens_headline_is_that_of_ask() {
    let questions = [
        "what day was 14 july 1987",
        "first of next month",
        "next year with three friday the 13ths",
        "how many fridays in 2027",
        "is 2100 a leap year",
        "days until christmas",
        "how old is someone born 22 april 1981",
    ];
    for question in questions {
        let printed = cal28(&format!("ask {question}")).output().unwrap().stdout;
        let printed = String::from_utf8(printed).unwrap();
        let (headline, screen) = (printed.lines().next().unwrap(), explore(question).text());
        assert!(screen.trim_start().starts_with(headline), "{headline}\n{screen}");
    }
}

#[test]
fn an_unreadable_time_zone_is_told_on_a_view_and_on_an_answer() {
    for question in ["friday 13", "14 july", "days until christmas"] {
        let mut command = pty::command(CAL28, question);
        command.env("TZ", "Nowhere/Land");
        Terminal::start(command, (80, 24)).shows("Nowhere/Land").shows("--today");
    }
}

#[test]
fn the_strip_shows_the_months_that_hit() {
    let text = explore("friday 13 2026 --view strip").text();
    let months = text.lines().find(|line| line.contains("February")).unwrap();
    assert_eq!(months.split_whitespace().collect::<Vec<_>>(), ["February", "March", "November"]);
}

#[test]
fn play_starts_the_clock() {
    let mut terminal = explore("--play");
    terminal.until("two ticks", |this| this.frames().iter().any(|frame| frame.contains("· 2028")));
    assert!(terminal.frames()[0].contains("4 years a second"));
}

#[test]
fn the_tour_runs_to_its_end_and_leaves_the_explorer_usable() {
    let mut terminal = explore("--tour");
    terminal.shows("1/14").send("\r\x1b[C ").shows("3/14").shows("So after a leap year");
    terminal.send(&"\r".repeat(27)).shows("just ahead").send("\r").shows("Your turn").send("\r");
    terminal.shows("That was the tour").send("1d").shows("Friday 14 · 2026");
    terminal.send("t\r\r").shows("3/14").send("\x1b[D").shows("2/14").send("\x1b").shows(FOOTER);
    assert!(terminal.send("q").exit().success());
}

#[test]
fn paused_it_writes_nothing_even_for_a_key_that_changes_nothing() {
    let mut terminal = explore("--view clock --theme dark");
    let written = terminal.output.len();
    terminal.send("3\x1b[<35;9;9M").read_for(Duration::from_millis(400));
    assert_eq!(terminal.output.len(), written);
}

#[test]
fn the_linux_console_starts_with_the_dial_in_characters_and_b_switches() {
    for (flags, has_braille) in [("--view clock", false), ("--view clock --unicode", true)] {
        let mut command = cal28(flags);
        command.env("TERM", "linux");
        let mut terminal = Terminal::start(command, (80, 24));
        let text = terminal.shows("Press n").text();
        assert_eq!(text.contains(|it| ('⠁'..='⣿').contains(&it)), has_braille, "{text}");
        assert!(text.contains('─') && text.contains("(@)") != has_braille, "{text}");
        assert_eq!(terminal.send("b").frame().text().contains("(@)"), has_braille);
    }
    explore("--view clock --ascii").send("b").shows("stays in characters").shows("(@)");
}

#[test]
fn everything_drawn_lies_inside_a_synchronized_frame() {
    let mut terminal = explore("");
    for (key, text) in [("2", "count"), ("3", "Press n"), ("?", "Clock help"), ("5", "Table 3")] {
        terminal.send(key).shows(text);
    }
    let written = terminal.written();
    let frames: Vec<_> = written.split("\x1b[?2026h").skip(1).collect();
    assert!(frames.len() >= 5);
    assert!(frames.iter().all(|frame| frame.as_bytes().ends_with(pty::END_OF_FRAME)));
}

#[test]
fn a_storm_of_resizes_ends_in_the_right_picture() {
    let expected = Terminal::start(cal28("--view clock"), (101, 31)).shows(FOOTER).text();
    let mut terminal = explore("--view clock");
    for round in 0..300 {
        terminal.resize((round * 37 % 211, round * 11 % 61));
        terminal.read(Duration::from_millis(1));
    }
    terminal.resize((101, 31));
    terminal.until("the same picture as a fresh start", |this| this.text() == expected);
}

#[test]
fn a_terminal_with_no_size_gets_that_of_the_environment_or_80x24() {
    for (columns, last_cell) in [("", "\x1b[1;64H"), ("100", "\x1b[1;84H")] {
        let mut command = cal28("");
        command.env("COLUMNS", columns);
        let mut terminal = Terminal::start(command, (0, 0));
        let written = terminal.frame().written();
        assert!(written.contains(last_cell) && written.contains("\x1b[24;"), "{written:?}");
        terminal.send("d").resize((30, 8));
        terminal.shows("cal28 needs 60x18").resize((80, 24));
        terminal.shows("Friday 14 · 2026");
    }
}

#[test]
fn a_date_in_the_arguments_gets_its_weekday() {
    explore("14 july 1987").shows("14 July 1987 was a Tuesday.").send("\x1b[C").shows("1992 was");
}

#[test]
fn ctrl_l_repaints() {
    let mut terminal = explore("");
    let clean = terminal.text();
    rustix::io::write(&terminal.pts, b"\x1b[5;5Hnoise").unwrap();
    terminal.until("the noise", |this| this.text().contains("noise"));
    assert_eq!(terminal.send("\x0c").frame().text(), clean);
}

#[test]
fn the_helps_examples_of_the_explorer_open_it() {
    let help = String::from_utf8(cal28("--help").output().unwrap().stdout).unwrap();
    let examples = help.lines().filter_map(|line| line.strip_prefix("  cal28 "));
    let examples: Vec<_> =
        examples.filter(|line| line.ends_with("--view clock") || line.contains("--tour")).collect();
    assert_eq!(examples.len(), 2);
    for example in examples {
        assert!(explore(example).send("q").exit().success());
    }
}

#[test]
fn the_manual_shows_the_ascii_clock_as_it_is_drawn() {
    let manual = include_str!("../../docs/explorer.md");
    let mut terminal = explore("2101 --view clock --ascii");
    terminal.send(&"\x1b[D".repeat(9)).until("the manual's dial", |this| {
        let dial = this.screen().rows(0, 46).skip(2).take(21);
        let dial: String = dial.map(|row| row.trim_end().to_owned() + "\n").collect();
        manual.contains(&format!("```text\n{dial}```"))
    });
}
