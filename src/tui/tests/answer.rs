//! The answer screen: its headline, its choice of picture, and its months.

use cal28::english::Reading;
use crossterm::event::Event;
use jiff::{
    ToSpan,
    civil::{Date, Weekday, date},
};

use super::{Explorer, SIZES, spellings::TODAY};
use crate::tui::action::Action;

/// A question of each kind, and whether its picture is the dial.
const QUESTIONS: [(&str, bool); 16] = [
    ("14 july 1987", true),
    ("thanksgiving", true),
    ("29 february", true),
    ("next year with three friday the 13ths", true),
    ("how often is christmas a sunday", true),
    ("18th birthday, born 29 february 2008", true),
    ("54th monday of the year", true),
    ("next friday", false),
    ("last working day of each month", false),
    ("next three friday 13", false),
    ("how many mondays are left this year", false),
    ("is 2100 a leap year", false),
    ("is today friday the 13th", false),
    ("days until christmas", false),
    ("how old is someone born 22 april 1981", false),
    ("five sundays in february 2026", false),
];

#[test]
fn the_headline_comes_first_and_is_that_of_ask_and_the_picture_suits_the_question() {
    let today = TODAY.parse().unwrap();
    for ((question, has_dial), size) in
        QUESTIONS.into_iter().flat_map(|it| SIZES.map(|at| (it, at)))
    {
        let answer = Reading::new(question, today).unwrap().answer(today).unwrap();
        let explorer = Explorer::open(question).sized(size);
        assert!(explorer.prose().starts_with(&answer.headline()), "{}", explorer.screen());
        assert_eq!(explorer.screen().contains('⣿'), has_dial, "{}", explorer.screen());
        assert!(has_dial || explorer.screen().contains("Su Mo Tu"), "{}", explorer.screen());
    }
}

/// The dates that are lit, in order.
fn lit(explorer: &Explorer) -> Vec<Date> {
    let (buffer, targets) = explorer.draw();
    let cells =
        buffer.area.positions().filter(|&it| Some(buffer[it].bg) == explorer.theme.lit_fill.bg);
    let mut dates: Vec<Date> = cells
        .map(|cell| match targets.at(cell.x, cell.y) {
            Some(Action::ShowDate(date)) => date.to_string().parse().unwrap(),
            other => panic!("{other:?}"),
        })
        .collect();
    dates.sort();
    dates.dedup();
    dates
}

#[test]
fn the_months_light_just_the_answers_dates() {
    let open = |question| Explorer::open(question).sized((160, 48));
    let mondays = date(2026, 2, 16).series(1.week()).take_while(|it| it.year() == 2026);
    assert_eq!(lit(&open("how many mondays are left this year")), mondays.collect::<Vec<_>>());
    assert_eq!(lit(&open("days until christmas")), [date(2026, 2, 13), date(2026, 12, 25)]);
    assert_eq!(lit(open("is 2100 a leap year").shows("February 2100")), [date(2104, 2, 29)]);
    assert_eq!(lit(&open("previous two friday 13")), [date(2024, 12, 13), date(2025, 6, 13)]);
    assert_eq!(lit(open("five sundays in february 2026").shows("  February 2026")), []);
}

#[test]
fn the_months_scroll_to_the_last_date_of_a_long_list_and_say_that_it_ends() {
    let mut explorer = Explorer::open("weekdays 2027-2046");
    assert_eq!(lit(&explorer)[0], date(2027, 1, 1));
    explorer = explorer.press(&"j".repeat(20 * 12 - 1));
    let shown = lit(explorer.shows("December 2046"));
    let all = shown[0].series(1.day()).take_while(|it| it.year() == 2046);
    let is_weekday = |it: &Date| !matches!(it.weekday(), Weekday::Saturday | Weekday::Sunday);
    assert_eq!(shown, all.filter(is_weekday).collect::<Vec<_>>());
    assert_eq!(lit(explorer.press("j").shows("no later date")), shown);
}

#[test]
fn no_note_covers_the_dial() {
    let dots = |explorer: &Explorer| explorer.screen().replace(|it| !('⠁'..='⣿').contains(&it), "");
    for size in SIZES {
        let plain = Explorer::open("28 february 2026").sized(size);
        let noted = Explorer::open("18th birthday, born 29 february 2008").sized(size);
        assert_eq!(dots(noted.says("March.")), dots(&plain));
        assert_eq!(dots(plain.clone().press("z").shows("z does nothing")), dots(&plain));
    }
}

#[test]
fn e_opens_the_page_that_fits_and_esc_comes_back() {
    let fitting = [
        ("14 july 1987", "this dial"),
        ("14 july 2100", "this dial"),
        ("how often is christmas a sunday", "this dial"),
        ("days until christmas", "explanations"),
    ];
    for (question, page) in fitting {
        let answer = Explorer::open(question);
        let explained = answer.clone().press("e");
        assert_eq!(explained.shows(page).clone().press("Esc").screen(), answer.screen());
    }
}

#[test]
fn the_headline_answers_what_was_asked_from_the_arguments_as_from_the_prompt() {
    let answers = [
        ("sunday 25 december", "The next is Sunday 25 December 2033."),
        ("thanksgiving 2027", "Thursday 25 November 2027."),
        ("previous friday 13", "Friday 13 June 2025."),
        ("how many working days in march 2027", "There are 23."),
        ("today", "Today is Friday 13 February 2026."),
        ("54th monday of the year", "No year has such a date."),
        ("1307-10-13", "As a Julian date, 13 October"),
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
fn w_asks_for_the_next_weekday_and_space_plays_the_years() {
    let mut explorer = Explorer::open("14 july on a saturday").press("w");
    explorer.shows("each 14 July that is a Sunday").shows("The next is Sunday 14 July 2030.");
    explorer = explorer.press("Space");
    assert!(explorer.tick());
    explorer.shows("14 July 2031 will be a Monday.");
    assert_eq!(explorer.under_hand(), "Mon");
    Explorer::open("day after christmas").press("w").says("cannot be asked");
}

#[test]
fn esc_returns_to_the_view_on_the_dates_day_weekday_and_year() {
    let answer = Explorer::open("2026").press("2 / 14 Space july Space 1987 Enter Right");
    assert_eq!(answer.clone().press("/ zebra Enter Esc ? Esc").screen(), answer.screen());
    assert_eq!(answer.press("Esc").screen(), Explorer::open("tuesday 14 1992").press("2").screen());
}

#[test]
fn the_prompt_shows_its_reading_while_one_types() {
    let explorer = Explorer::open("2026").press("/ xmas");
    explorer.shows("Found: 25 December 2026");
    explorer.press("Space sun").shows("Looked for: each 25 December that is a Sunday");
}

#[test]
fn a_day_and_month_alone_are_in_the_selected_year() {
    Explorer::open("1987").press("/ 25 Space december Enter").shows("Friday 25 December 1987.");
    // The year of an answer is not one that the user has moved to.
    Explorer::open("14 july 1987").press("/ 25 Space december Enter").shows("25 December 2026");
}

#[test]
fn every_kind_of_answer_fits_at_every_size_and_in_ascii() {
    let questions = [
        "14 july 123456900",
        "29 february 0000",
        "31 december 999999999",
        "thanksgiving",
        "monday before 1 january",
        "53 thursdays 999999900",
        "every day in 2028",
        "54th monday of the year",
        "next 99 friday 13",
        "days between 0000-01-01 and 999999999-12-31",
        "how many days in 0000-999999999",
        "29 february 999999996",
        "30th to last day of january, march, may, july or august on a monday, wednesday or \
         saturday \
         from 22 september 123456789 to 23 november 123456999, the first three",
    ];
    let sizes = (60..=130)
        .step_by(7)
        .flat_map(|width| (18..=40).step_by(3).map(move |height| (width, height)));
    for question in questions {
        let mut explorer = Explorer::open(question);
        explorer.theme.ascii = true;
        for (size, keys) in
            sizes.clone().flat_map(|size| ["", "Right", "Down"].map(|keys| (size, keys)))
        {
            let screen = explorer.clone().sized(size).press(keys).shows("esc close").screen();
            assert!(!screen.replace("? help", "").contains('?'), "{screen}");
        }
    }
}
