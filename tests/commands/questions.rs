//! The questions that people bring, and the notes on how they were read.

use std::process::Command;

use jiff::{Timestamp, tz::offset};

use super::{CAL28, cal28};

const TODAY: &str = "--today 2026-12-21";

/// A command, how many lines it prints, and the first and last of them.
const ANSWERS: &[(&str, usize, &str, &str)] = &[
    ("dates sunday 25 december 2008-2121", 17, "2011-12-25", "2118-12-25"),
    ("dates monday feb 29 --from 1900 --to 2050", 6, "1904-02-29", "2044-02-29"),
    ("dates 3rd friday 2026", 12, "2026-01-16", "2026-12-18"),
    ("dates fourth thursday of november 2027", 1, "2027-11-25", "2027-11-25"),
    ("dates the last friday of each month in 2026", 12, "2026-01-30", "2026-12-25"),
    ("dates second to last friday of may 2026", 1, "2026-05-22", "2026-05-22"),
    ("dates fridays in february 2026", 4, "2026-02-06", "2026-02-27"),
    ("counts five sundays 2010", 1, "2010  4  Jan May Aug Oct", "2010  4  Jan May Aug Oct"),
    ("counts 5 sundays 2010-2012 --only 5 --format csv", 2, "year,count", "2012,5"),
    ("dates friday 13 1990s", 17, "1990-04-13", "1999-08-13"),
    ("dates friday 13 21st century", 172, "2001-04-13", "2100-08-13"),
    ("weekday next friday", 12, "Friday", "  D = sum mod 7                  5"),
    ("dates friday 13 next year", 1, "2027-08-13", "2027-08-13"),
    ("dates when is the next friday the 13th?", 1, "2027-08-13", "2027-08-13"),
    ("dates previous friday 13", 1, "2026-11-13", "2026-11-13"),
    ("dates last friday the 13th --limit 2", 2, "2026-11-13", "2026-03-13"),
    ("dates last friday the 13th of 1999", 1, "1999-08-13", "1999-08-13"),
    ("dates sunday 25 december 2022-2022", 1, "2022-12-25", "2022-12-25"),
    ("dates next monday", 1, "2026-12-28", "2026-12-28"),
    ("dates friday the 3rd 2026", 2, "2026-04-03", "2026-07-03"),
    ("dates 13th friday 2026", 3, "2026-02-13", "2026-11-13"),
    ("same 1992 --limit 1", 1, "2020", "2020"),
    ("same 2026", 10, "2037", "2111"),
    ("same 2026 --from 1987 --to 2026", 5, "1987", "2026"),
    ("same 2026 1987-2026 --format csv", 6, "year", "2026"),
    (
        "gaps friday 13 --format csv",
        8,
        "days,times,next_from,next_to",
        "427,57,2027-08-13,2028-10-13",
    ),
    ("gaps friday 13 999999999 --format csv", 8, "days,times,next_from,next_to", "427,57,,"),
];

/// A command, one that prints the same without a note, and words of its one note.
const NOTED: &[(&str, &str, &str)] = &[
    ("dates 25 dec 2022 --from 2008", "dates sunday 25 --from 2008", "write: sunday 25 december"),
    ("dates friday 13 20161016", "dates friday 13 020161016", "write: 2016-10-16"),
    ("dates 2024 7 1", "dates M(7,1) 2024", "write: 2024-07-01"),
    ("dates 3 4 2026", "dates M(3,4) 2026", "2026-04-03 or 2026-03-04"),
    ("dates friday 13 2026 --from 2030", "dates friday 13 --from 2030", "2026 is set aside"),
    ("dates friday 13 1990s --to 2001", "dates friday 13 --to 2001", "1990-1999 is set aside"),
    ("dates next friday 13 --to 2001", "dates friday 13 --to 2001", "is set aside"),
    ("dates last friday", "dates last friday of each month", "write: previous Friday"),
    ("dates last friday 2026", "dates last friday of each month 2026", "December 2026"),
    ("dates four sundays", "dates sunday 4", "write: 4th Sunday"),
    ("dates april 3rd friday", "dates friday 3 april", "3rd Friday of April"),
    ("dates friday 13 1900s", "dates friday 13 1900-1909", "write: 1900-1999"),
    ("dates five weekends", "dates sunday 31", "Sunday the 31st"),
    ("code 2026-02-13", "code friday 13", "in every month"),
    ("code friday 13 1990s", "code friday 13 1990", "the range is set aside"),
    ("weekday 25 december", "weekday 2026-12-25", "read as 2026-12-25"),
    ("weekday 4th thursday of november 2027", "weekday 2027-11-25", "read as 2027-11-25"),
    ("dates friday 13 since 2020", "dates friday 13 2020-2026", "whole years 2020-2026"),
    ("dates friday 13 until 2030", "dates friday 13 2026-2030", "whole years 2026-2030"),
    ("same 14 july 1987", "same 1987", "only the year 1987"),
    ("gaps friday 13 1990s", "gaps friday 13 1990", "over 400 years"),
];

#[test]
fn ordinary_questions_get_their_answers() {
    for &(line, count, first, last) in ANSWERS {
        let answer = cal28(&format!("{line} {TODAY}")).answer();
        let found = (answer.lines().count(), answer.lines().next(), answer.lines().last());
        assert_eq!(found, (count, Some(first), Some(last)), "{line}");
    }
}

#[test]
fn an_ambiguous_or_partly_ignored_query_gets_one_note_and_the_same_output() {
    for (line, plain, note) in NOTED {
        let plain = cal28(&format!("{plain} {TODAY}")).answer();
        assert_eq!(cal28(&format!("{line} {TODAY}")).noted(note), plain, "{line}");
    }
    let lines = cal28("counts friday 13 --only 3 --to 2015 --format bfile").noted("consecutive");
    assert_eq!(lines, "2009 3\n2012 3\n2015 3\n");
}

#[test]
fn published_values() {
    // Rosetta Code, Five weekends.
    assert_eq!(cal28("dates five weekends 1900-2100").noted("31st").lines().count(), 201);
    let gaps = cal28("gaps friday 13 --format csv").answer();
    let found = gaps.lines().skip(1).map(|line| line.rsplitn(3, ',').last().unwrap());
    assert!(found.eq(["28,44", "91,144", "182,114", "245,173", "273,129", "336,27", "427,57"]));
}

#[test]
fn an_old_date_also_gets_its_julian_weekday() {
    let known = [
        ("1307-10-13", "Friday"),
        ("1066-10-14", "Saturday"),
        ("1582-10-04", "Thursday"),
        ("1752-09-02", "Wednesday"),
    ];
    for (date, weekday) in known {
        cal28(&format!("weekday {date}"))
            .noted(&format!("as a Julian date, {date} was a {weekday}"));
    }
    assert_eq!(
        cal28("dates friday 13 1307").noted("the calendar of the time was Julian"),
        "1307-05-13\n"
    );
    cal28("weekday friday 13 october 1307").refuses_with("as a Julian date, it was a Friday");
    cal28("weekday 1700-02-29").refuses_with("as a Julian date, it was a Thursday");
    assert!(!cal28("weekday 1800-02-29").err.contains("Julian"));
}

#[test]
fn bare_numbers_are_a_date_where_a_date_is_asked_for() {
    for (text, date) in
        [("20260213", "2026-02-13"), ("2024 7 1", "2024-07-01"), ("13 5 2100", "2100-05-13")]
    {
        assert_eq!(
            cal28(&format!("weekday {text}")).answer(),
            cal28(&format!("weekday {date}")).answer()
        );
    }
    cal28("weekday 3 4 2026").refuses_with("3 April or March 4");
}

#[test]
fn what_has_no_clock_is_refused_by_code_and_decode() {
    for command in ["code", "decode --code (0)400"] {
        for query in ["sunday 25 december", "3rd friday", "last monday of may"] {
            cal28(&format!("{command} {query}")).refuses_with("has no clock");
        }
    }
}

#[test]
fn today_agrees_with_the_c_library_or_says_that_it_could_not() {
    let today = |zone| {
        let mut command = Command::new(CAL28);
        let output = command.args(["weekday", "today", "--format", "csv"]).env("TZ", zone).output();
        let output = output.unwrap();
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap())
    };
    // At any hour, UTC+14 or UTC-12 has another date than UTC, so falling back to UTC is caught.
    // The AAA/BBB zones give summer time the same offset, so that the season does not matter.
    let zones = [
        ("Pacific/Kiritimati", 14),
        ("posix/Pacific/Kiritimati", 14),
        (":right/Etc/GMT+12", -12),
        ("<-12>12", -12),
        ("AAA-14BBB-14", 14),
        ("AAA12BBB12", -12),
        ("", 0),
    ];
    for (zone, hours) in zones {
        let local = || offset(hours).to_datetime(Timestamp::now()).date().to_string();
        let (before, [out, err]) = (local(), today(zone));
        assert!(
            err.is_empty() && (out.contains(&before) || out.contains(&local())),
            "{zone}: {out}{err}"
        );
    }
    let [_, note] = today("Middle/Earth");
    assert!(note.contains("could not be read") && note.contains("--today"), "{note}");
}
