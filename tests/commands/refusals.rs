//! Bad input: one message that names the cause, nothing on standard output, and exit status 2.

use std::process::Command;

use super::{CAL28, CODE, cal28, run, spellings};

const REFUSED: &[(&str, &str)] = &[
    ("dates friday", "no day of the month"),
    ("counts 13", "no weekday"),
    ("code", "<QUERY>"),
    ("weekday friday 13", "a whole date"),
    ("dates friday 13 --from 2100 --to 2000", "swap them"),
    ("dates friday 13 --from -1", "0 to 999999999"),
    ("dates friday 13 --to 99999999999999999999999", "0 to 999999999"),
    ("dates friday 13 --limit 99999999999999999999999", "too large"),
    ("dates friday 13 --format bfile", "text, csv, json"),
    ("counts friday 13 --only 4", "0..=3"),
    ("same 92", "write 1992"),
    ("same friday", "name one year"),
    ("table 4", "1, 2, 3, clocks"),
    ("verify --today 2026-02-30", "only 28 days"),
    ("dats friday 13", "the command \"dates\""),
    ("--week-start t", "Tuesday or Thursday"),
    ("--limit 1 dates friday 13", "after the command"),
    ("--limit 1", "need a query"),
    ("friday 13 --play --limit 1", "explorer's options"),
    ("weekday 25122026", "try: 2026-12-25"),
    ("weekday next three friday 13", "a whole date"),
    ("--play verify", "do not go with a command"),
    ("decode friday 13 --code (8)100(17)100", "add up to 200"),
];

#[test]
fn bad_arguments_are_refused() {
    for (line, cause) in REFUSED {
        cal28(line).refuses_with(cause);
    }
}

#[test]
fn every_bad_query_is_refused_by_each_command_and_by_the_explorer() {
    let decode = format!("decode --code {CODE}");
    let long = "friday ".repeat(40);
    let further = [("", "names no day"), (&long, "200"), ("fri\x1b[2Jday", "control character")];
    for (query, cause) in spellings::REFUSED.iter().chain(&further) {
        for command in ["", "counts", "dates", "gaps", "code", &decode, "weekday"] {
            run(command, &[query]).refuses_with(cause);
        }
    }
}

#[test]
fn a_suggestion_works() {
    let refusals = spellings::REFUSED.iter().map(|(query, _)| run("dates", &[query]).err);
    let mended: Vec<_> =
        refusals.filter_map(|it| Some(it.rsplit_once("; try: ")?.1.to_owned())).collect();
    assert!(mended.len() >= 5);
    for query in mended {
        assert_eq!(run("dates", &[&query]).status, Some(0), "{query}");
    }
}

#[test]
fn a_refusal_is_one_line_even_when_backtraces_are_on() {
    let output = Command::new(CAL28).arg("fridy").env("RUST_BACKTRACE", "1").output().unwrap();
    assert_eq!(String::from_utf8(output.stderr).unwrap().lines().count(), 1);
}

#[test]
fn a_malformed_code_is_pointed_at() {
    cal28("decode friday 13 --code (8)100(17)100(17)(7)5(11)96(17)99")
        .refuses_with(concat!("  (8)100(17)100(17)(7)5(11)96(17)99\n", "                   ^^^\n"));
    run("decode friday 13 --code", &[""]).refuses_with("empty");
    run("decode friday 13 --code", &["(1)1".repeat(1025)]).refuses_with("4096");
    run("decode friday 13 --code", &[format!("(0){}", "9".repeat(4000))]).refuses_with("400");
}

#[cfg(unix)]
#[test]
fn an_argument_that_is_not_utf8_is_refused() {
    use std::{ffi::OsStr, os::unix::ffi::OsStrExt};

    for line in ["", "dates", "decode friday 13 --code", "table 1 --format"] {
        run(line, &[OsStr::from_bytes(b"fri\xff")]).refuses_with("not valid UTF-8");
    }
}

#[test]
fn with_no_terminal_the_explorer_names_the_commands_that_need_none() {
    let outcome = cal28("");
    outcome.refuses_with("needs a terminal");
    let help = cal28("--help").answer();
    let commands = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    for name in commands.map_while(|line| line.split_whitespace().next()) {
        outcome.refuses_with(name);
    }
}

#[test]
fn a_question_about_the_clock_is_refused_with_a_command_that_answers_it() {
    let signposts = [
        ("why does the hand jump 17", "--page 3", "Why 17 steps?"),
        ("how many different calendars are there", "--page 1", "page 1 of"),
        ("where is the hand for friday 13 in 2101", "friday 13 2101 --view clock", "hand on #5"),
        ("how likely is friday the 13th", "friday 13 --view heatmap", "688 times"),
        ("which weekday is the 13th most often", "13 --view heatmap", "688 times"),
        ("where is the hand for M(1,2) in 2100", "tuesday 1 2100 --view clock", "hand on #8"),
        ("where is the hand in the 21st century", "--view clock", "hand on #"),
        ("why does the hand jump 23 in 2106", "2106 --page 3", "Why 17 steps?"),
    ];
    for (question, command, answer) in signposts {
        cal28(&format!("ask {question}")).refuses_with(&format!("run: cal28 {command}\n"));
        assert!(cal28(&format!("{command} --print")).output().contains(answer), "{command}");
    }
}

#[test]
fn a_chance_that_no_screen_shows_gets_an_example_and_no_command() {
    for question in [
        "how likely is christmas on a weekend",
        "probability that a leap year has 53 sundays",
        "what is the most common weekday of 29 february",
        "how likely is friday 13 in 2027",
    ] {
        let error = cal28(&format!("ask {question}")).err;
        assert!(!error.contains("run:") && !error.contains("heat map"), "{error}");
        let example = error.split_once("an example: ").unwrap().1;
        assert_eq!(cal28(&format!("ask {example}")).output(), "There are 58 in 400 years.\n");
    }
}
