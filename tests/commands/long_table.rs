//! `counts --long`, checked against an independent calendar.

use jiff::civil::date;
use serde_json::{Value, json};

use super::{
    cal28,
    calendar::{Hand, Pair},
};

/// A year's fields in JSON and CSV, and the words of its line of text.
fn row(pair: Pair, hand: Hand) -> (Value, String) {
    let (year, position, steps) = (hand.year, hand.to, hand.steps());
    let (start, dates) = (date(year, 1, 1), pair.dates(year));
    let months: Vec<_> = dates.iter().map(|date| date.strftime("%b").to_string()).collect();
    let (count, months) = (months.len(), months.join(" "));
    let fields = json!({
        "year": year,
        "first_weekday": start.weekday().to_sunday_zero_offset(),
        "leap_year": start.in_leap_year(),
        "position": position,
        "steps": steps,
        "count": count,
        "months": months,
    });
    let leap = if start.in_leap_year() { "yes" } else { "no" };
    (fields, format!("{year} {:?} {leap} {position} {steps} {count} {months}", start.weekday()))
}

fn csv_line(fields: &Value) -> String {
    let values: Vec<_> = fields.as_object().unwrap().values().map(Value::to_string).collect();
    values.join(",").replace('"', "")
}

#[test]
fn each_code_follows_the_calendar_for_400_years_in_every_format() {
    for pair in Pair::of_each_code() {
        let table =
            |format| cal28(&format!("counts {} --long --format {format}", pair.query())).answer();
        let (fields, lines): (Vec<_>, Vec<_>) =
            pair.hands().into_iter().map(|hand| row(pair, hand)).unzip();
        assert_eq!(serde_json::from_str::<Vec<Value>>(&table("json")).unwrap(), fields);

        let header = "year,first_weekday,leap_year,position,steps,count,months".to_owned();
        assert!(table("csv").lines().eq([header].into_iter().chain(fields.iter().map(csv_line))));

        let (text, lines) = (table("text"), lines.join("\n"));
        assert!(text.split_once('\n').unwrap().1.split_whitespace().eq(lines.split_whitespace()));
        assert!(!text.contains(" \n"));
    }
}

#[test]
fn chosen_years_keep_their_steps_and_stay_under_their_headings() {
    assert_eq!(
        cal28("counts friday 13 --long --only 1 --from 999999700 --to 999999703").answer(),
        concat!(
            "     year  1 January  leap year  position  steps  count  months\n",
            "999999700  Friday     no               16      1      1  Aug\n",
            "999999701  Saturday   no                5     17      1  May\n",
        )
    );
    let none = cal28("counts friday 13 2026 --long --only 0").noted("no year");
    assert_eq!(none.lines().count(), 1);
}

#[test]
fn what_has_no_long_table_is_refused_in_one_line() {
    for (arguments, cause) in [
        ("friday 13 1500 --format bfile", "a b-file holds only years and counts"),
        ("sunday 25 december 1500-1510", "has no clock"),
        ("last monday of may", "has no clock"),
        ("friday", "no day of the month"),
        ("friday 13 --only 4", "0..=3"),
    ] {
        let outcome = cal28(&format!("counts {arguments} --long"));
        outcome.refuses_with(cause);
        assert_eq!(outcome.err.lines().count(), 1, "{}", outcome.err);
    }
}
