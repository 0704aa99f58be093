//! Typed and clicked dates, and queries that lead to one.

use crossterm::event::Event;
use jiff::civil::{Weekday, date};

use super::{Explorer, SIZES, numbers, oracle::week};

#[test]
fn a_date_gets_a_sentence_and_the_nearest_years_with_the_same_weekday() {
    for size in SIZES {
        let explorer = Explorer::open("14 July 1987").sized(size);
        explorer.shows("14 July 1987 was a Tuesday.");
        let on = |year: i32| date(year.try_into().unwrap(), 7, 14).weekday();
        let listed = numbers(
            explorer
                .between("these years:", "From today on")
                .split('│')
                .max_by_key(|it| it.len())
                .unwrap(),
        );
        let tuesdays =
            (listed[0]..=listed[listed.len() - 1]).filter(|&y| on(y) == Weekday::Tuesday);
        assert!(listed.len() >= 9 && listed.contains(&1987));
        assert_eq!(listed, tuesdays.collect::<Vec<_>>());

        let next = week().map(|weekday| (2026..2100).find(|&year| on(year) == weekday).unwrap());
        explorer.says(&next.map(|year| year.to_string()).collect::<Vec<_>>().join(" "));
        explorer.press("Right").shows("14 July 1992 was a Tuesday.");
    }
}

#[test]
fn the_arguments_and_the_prompt_lead_to_the_same_date() {
    let answers = [
        ("sunday 25 december", "25 December 2033 will be a Sunday."),
        ("3rd friday", "20 February 2026 will be a Friday."),
        ("fourth thursday of november 2027", "25 November 2027 will be a Thursday."),
        ("next friday the 13th", "13 March 2026 will be a Friday."),
        ("previous friday 13", "13 June 2025 was a Friday."),
        ("today", "13 February 2026 is today, a Friday."),
        ("29 feb", "2026 has no such date; this is the next."),
        ("fifth sunday of february 2026", "29 February 2032 will be a Sunday."),
        ("next friday 13 1999", "There is no such date"),
        ("1307-10-13", "As a Julian date, it was a Friday."),
        ("friday 13 1990s", "the first of the range"),
        ("friday 13 20161016", "for the date, write: 2016-10-16"),
    ];
    for (query, answer) in answers {
        let mut prompted = Explorer::open("2026");
        prompted.send(Event::Paste(query.into()));
        assert_eq!(prompted.press("Enter").says(answer).screen(), Explorer::open(query).screen());
    }
}

#[test]
fn a_day_and_month_alone_are_in_the_cursors_year() {
    Explorer::open("1987")
        .press("/ 25 Space december Enter")
        .shows("25 December 1987 was a Friday.");
}
