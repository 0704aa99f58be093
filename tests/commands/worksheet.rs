//! The worksheet, done as a pupil would do it, and saving a figure to a file.

use std::{fs, path::Path};

use super::{
    cal28,
    calendar::{PLACES, Pair},
    drawing::{Drawing, Worksheet},
    run,
};

const WEEK: [&str; 7] = ["Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat"];

#[test]
fn following_the_sheet_alone_gives_the_calendars_counts_and_those_of_its_key() {
    for pair in Pair::of_each_code() {
        let svg = cal28(&format!("figure {} --labels none", pair.query())).answer();
        let (sheet, drawing) = (Worksheet::read(&svg), Drawing::read(&svg));
        let mut weekday = WEEK.iter().position(|&it| it == sheet.first_weekday).unwrap();
        let mut filled = Vec::new();
        for &(year, is_leap) in &sheet.years {
            let count =
                sheet.look_up(WEEK[weekday], if is_leap { "leap year" } else { "other year" });
            assert_eq!(count, pair.dates(year).len().to_string(), "{} {year}", pair.query());
            filled.push(count);
            weekday = (weekday + 1 + usize::from(is_leap)) % 7;
        }
        assert_eq!(WEEK[weekday], sheet.first_weekday, "the sheet's own check");
        assert_eq!((filled.len(), drawing.labels.concat()), (PLACES, filled[0].to_owned()));

        let years = format!("{}-{}", sheet.years[0].0, sheet.years[PLACES - 1].0);
        let key = cal28(&format!("counts {} {years} --long --format csv", pair.query())).answer();
        assert!(key.lines().skip(1).map(|row| row.split(',').nth(5).unwrap()).eq(filled), "{key}");
    }
}

#[test]
fn it_fits_a4_and_letter_with_margins_of_half_an_inch() {
    let svg = cal28("figure wednesday 31 --labels none").answer();
    let document = roxmltree::Document::parse(&svg).unwrap();
    let inches =
        |side| document.root_element().attribute(side).unwrap().parse::<f64>().unwrap() / 96.0;
    assert!(inches("width") <= 8.27 - 1.0 && inches("height") <= 11.0 - 1.0);
}

#[test]
fn a_figure_is_saved_whole_and_a_refused_query_leaves_the_file_alone() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let file = folder.join("a\u{a0}dial.svg");
    let drawn = cal28("figure friday 13 2101").answer();
    for flag in ["-o", "--output"] {
        fs::write(&file, drawn.repeat(2)).unwrap();
        assert_eq!(run(&format!("figure friday 13 2101 {flag}"), &[&file]).answer(), "");
        run(&format!("figure fridy 13 {flag}"), &[&file]).refuses_with("fridy");
        assert_eq!(fs::read_to_string(&file).unwrap(), drawn);
    }
    assert_eq!(cal28("figure friday 13 2101 -o -").answer(), drawn);
    run("figure friday 13 -o", &[folder.join("missing").join("dial.svg")])
        .refuses_with("dial.svg: ");
    cal28("figure friday 13 dial.svg").refuses_with("put -o before it");
}
