//! Right answers, in each format.

use std::process::Command;

use jiff::civil::{Weekday, date};
use serde_json::{Value, json};

use super::{CAL28, CODE, cal28, run, spellings};

/// A command and its whole output.
const WHOLE: &[(&str, &str)] = &[
    ("dates friday 13 --today 2023-10-14 --limit 1", "2024-09-13\n"),
    ("dates friday 13 --today 2023-10-13 --limit 1", "2023-10-13\n"),
    ("dates friday 13 2023", "2023-01-13\n2023-10-13\n"),
    ("dates saturday 31 2113", ""),
    ("dates saturday 31 2113 --format csv", "date\n"),
    ("dates friday 13 123456789", "123456789-01-13\n123456789-10-13\n"),
    ("dates friday 13 0027 --format csv", "date\n0027-08-13\n"),
    ("dates friday 13 --limit 0", ""),
    ("counts friday 13 2026", "2026  3  Feb Mar Nov\n"),
    ("counts friday 13 --from 2026 --to 2027 --format csv", "year,count\n2026,3\n2027,1\n"),
    ("counts friday 13 --from 2026 --to 2027 --format bfile", "2026 3\n2027 1\n"),
    ("counts friday 13 --only 3 --to 2015 --format bfile", "2009 3\n2012 3\n2015 3\n"),
    ("counts friday 13 --only 0 --from 0 --to 999999999", ""),
];

/// A command and its first line.
const FIRST_LINE: &[(&str, &str)] = &[
    ("code M(29,6)", "(12)103(17)99(17)98(17)100"),
    ("code tuesday 1", "(4)100(17)101(17)102(17)97"),
    ("weekday 1752-09-01", "Friday"),
    ("weekday 1582-10-15", "Friday"),
    ("weekday today --today 2026-12-21", "Monday"),
    ("counts friday 13 --format bfile --today 1999-12-31", "1600 1"),
];

/// A command and how many lines it prints.
const LINES: &[(&str, usize)] = &[
    ("dates sunday 1 --from 1901 --to 2000", 171),
    ("dates friday 13", 10),
    ("dates friday 13 --limit 25", 25),
    ("dates friday 13 --from 1234", 688),
    ("counts friday 13", 400),
    ("counts friday 13 --only 3", 59),
    ("counts friday 13 --to 2026", 27),
    ("counts friday 13 --from 999999990", 10),
    ("table 3", 28),
];

#[test]
fn commands_give_the_published_values_over_their_default_ranges() {
    for (line, output) in WHOLE {
        assert_eq!(cal28(line).output(), *output, "{line}");
    }
    for (line, first) in FIRST_LINE {
        assert_eq!(cal28(line).output().lines().next(), Some(*first), "{line}");
    }
    for (line, count) in LINES {
        assert_eq!(cal28(line).output().lines().count(), *count, "{line}");
    }
}

#[test]
fn dates_are_those_that_jiff_finds() {
    for day in [13, 29, 31] {
        let months = (0..=9999).flat_map(|year| (1..=12).map(move |month| date(year, month, 1)));
        let dates = months.filter_map(|first| first.with().day(day).build().ok());
        let fridays = dates.filter(|date| date.weekday() == Weekday::Friday);
        let printed = cal28(&format!("dates friday {day} --from 0 --to 9999")).noted("Julian");
        assert!(printed.lines().eq(fridays.map(|date| date.to_string())));
    }
}

#[test]
fn the_tables_hold_the_papers_values() {
    assert!(cal28("table 1 --format csv").answer().contains("\n6,687,685,685,687,684,688,684\n"));
    assert!(cal28("table 2 --format csv").answer().contains("\n6,2,3,4,5,6,0,1\n"));
    assert_eq!(cal28("table 3").answer().matches("misprinted").count(), 3);
    assert!(cal28("table clocks").answer().starts_with("S1   1 2 2 1 2 1 2 2 1 3 1 1 3 2 "));
}

#[test]
fn an_old_date_comes_with_a_note_on_its_calendar() {
    let british = cal28("weekday 1752-09-01").noted("Julian");
    assert!(["Gregorian", "Britain", "Julian"].iter().all(|word| british.contains(word)));
    assert!(cal28("weekday 1582-10-14").noted("Julian").contains("proleptic"));
    assert!(!cal28("weekday 1752-09-14").answer().contains("Julian"));
}

#[test]
fn decode_lists_the_wrong_years_and_exits_with_1() {
    let wrong = cal28("decode M(29,5) --format csv --code (24)100(7)4(11)97(17)100(16)99");
    assert_eq!((wrong.status, wrong.out.lines().count()), (Some(1), 1 + 68));
    assert!(wrong.out.starts_with("year,cycle_year,code,calendar\n2300,300,2,1\n"));

    let pasted = run("decode M(31,0) --code", &["$(0)102 (17)99 (17)99 (17)(100)$\n"]);
    assert!(pasted.answer().contains("right"));
}

#[test]
fn verify_finds_exactly_the_known_misprints() {
    let checks: Vec<Value> = serde_json::from_str(&cal28("verify --format json").answer()).unwrap();
    let misprints = checks.iter().filter(|check| check["verdict"] == "misprint");
    assert!(misprints.map(|check| &check["item"]).eq(["M(29,5)", "M(29,6)", "M(30,6)"]));

    let report = cal28("verify").answer();
    for count in [146_097, 97, 4800, 4497, 4400, 2800, 217] {
        assert!(report.contains(&format!(": {count}\n")), "{count}");
    }
}

#[test]
fn csv_and_json_parse_for_every_command() {
    let decode = format!("decode friday 13 --code {CODE}");
    let lines = [
        "counts fri 13",
        "dates fri 13",
        "dates sat 31 2113",
        "code fri 29",
        &decode,
        "table 1",
        "table 2",
        "table 3",
        "table clocks",
        "weekday 1752-09-01",
        "same 1992",
        "gaps fri 13",
        "verify",
    ];
    for line in lines {
        let json: Value =
            serde_json::from_str(&cal28(&format!("{line} --format json")).output()).unwrap();
        let csv = cal28(&format!("{line} --format csv")).output();
        let records =
            csv::Reader::from_reader(csv.as_bytes()).records().map(Result::unwrap).count();
        assert_eq!(
            records,
            json.get("pieces").unwrap_or(&json).as_array().map_or(1, Vec::len),
            "{line}"
        );
    }
    let counts = cal28("counts friday 13 2026 --format json").answer();
    assert_eq!(counts.parse::<Value>().unwrap(), json!([{"year": 2026, "count": 3}]));
}

#[test]
fn every_spelling_gives_the_same_answer_in_each_command() {
    let decode = format!("decode --code {CODE}");
    for (clean, spellings) in spellings::SAME {
        for command in ["counts", "dates", "gaps", "code", &decode, "weekday"] {
            let expected = run(command, &[clean]);
            assert!(command == "weekday" || !expected.out.is_empty(), "{expected:?}");
            // Skip "13 5 2100": `weekday` reads it as a date, and the others add a note.
            for spelling in spellings.iter().filter(|&&it| it != "13 5 2100") {
                assert_eq!(run(command, &[spelling]), expected, "{command} {spelling:?}");
                assert_eq!(
                    cal28(&format!("{command} {spelling}")),
                    expected,
                    "{spelling:?} in words"
                );
            }
        }
    }
}

#[test]
fn completions_know_the_commands() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let output = Command::new(CAL28).args(["completions", shell]).output().unwrap();
        let script = String::from_utf8(output.stdout).unwrap();
        assert!(script.contains("decode") && script.contains("week-start"), "{shell}");
        let files = ["compgen -f", "-o default", "_default", "_files"];
        assert_eq!(files.into_iter().find(|it| script.contains(it)), None, "{shell}");
        assert_eq!(script.contains("complete -c cal28 --no-files"), shell == "fish");
    }
}

#[test]
fn zsh_expects_the_command_first_and_flags_anywhere() {
    // If completions included the query, zsh would look for the command in the second word.
    let script = Command::new(CAL28).args(["completions", "zsh"]).output().unwrap().stdout;
    let script = String::from_utf8(script).unwrap();
    assert!(script.contains("case $line[1] in") && !script.contains("$line[2]"), "{script}");
    assert!(script.contains("'*:words") && !script.contains("'*::"), "{script}");
}
