//! The answer screen and its clock, against jiff.

use cal28::gregorian::Position;
use crossterm::event::Event;
use jiff::civil::{Weekday, date};

use super::{
    Explorer, SIZES, numbers,
    oracle::{short, week},
};

#[test]
fn a_birthday_gets_its_weekday_the_years_like_it_and_the_next_on_each_weekday() {
    let on = |year: i32| date(year.try_into().unwrap(), 7, 14).weekday();
    for size in SIZES.into_iter().skip(1) {
        let explorer = Explorer::open("14 July 1987").sized(size);
        explorer.shows("14 July 1987 was a Tuesday.");
        assert_eq!(explorer.under_hand(), "TUE");
        assert_eq!(explorer.screen().matches("TUE").count(), 4);
        let screen = explorer.screen();
        let row = screen.lines().find(|row| row.contains("[1987]")).unwrap();
        let listed = numbers(row.rsplit('│').next().unwrap());
        let tuesdays =
            (listed[0]..=listed[listed.len() - 1]).filter(|&it| on(it) == Weekday::Tuesday);
        assert_eq!(listed, tuesdays.collect::<Vec<_>>());
        explorer.press("Right").shows("14 July 1992 was a Tuesday.");
    }
    let next = week().map(|weekday| (2026..2100).find(|&year| on(year) == weekday).unwrap());
    Explorer::open("14 July 1987")
        .says(&next.map(|it| it.to_string()).collect::<Vec<_>>().join(" "));
}

#[test]
fn the_headline_answers_what_was_asked_from_the_arguments_as_from_the_prompt() {
    let answers = [
        ("sunday 25 december", "The next is Sunday 25 December 2033."),
        ("thanksgiving 2027", "Thursday 25 November 2027."),
        ("previous friday 13", "Friday 13 June 2025."),
        ("how many working days in march 2027", "There are 23."),
        ("today", "13 February 2026 is today, a Friday."),
        ("54th monday of the year", "No year has such a date."),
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
fn the_hand_points_at_the_true_label_in_every_year_round_each_skip() {
    type Truth = fn(i16) -> String;
    let questions: [(&str, Truth); 5] = [
        ("14 july", |year| short(date(year, 7, 14).weekday())),
        ("29 february", |year| {
            jiff::civil::Date::new(year, 2, 29).map_or("-".into(), |it| short(it.weekday()))
        }),
        ("thanksgiving", |year| {
            date(year, 11, 1).nth_weekday_of_month(4, Weekday::Thursday).unwrap().day().to_string()
        }),
        ("53 thursdays", |year| date(year, 12, 28).iso_week_date().week().to_string()),
        ("months that end on a friday", |year| {
            let ends = (1..=12).map(|month| date(year, month, 1).last_of_month().weekday());
            ends.filter(|&it| it == Weekday::Friday).count().to_string()
        }),
    ];
    for ((question, truth), skip) in
        questions.into_iter().flat_map(|it| [2100, 2200, 2300, 2400].map(|skip| (it, skip)))
    {
        let mut explorer = Explorer::open(question);
        explorer.app.year = super::year(skip.try_into().unwrap()).saturating_add(-4);
        let mut steps = 0;
        for year in skip - 3..=skip + 4 {
            explorer = explorer.press("Down");
            assert_eq!(explorer.under_hand().to_uppercase(), truth(year).to_uppercase());
            steps += explorer.app.answer.as_ref().unwrap().clock.steps_into(explorer.app.year);
        }
        assert_eq!(
            Position::TOP.wrapping_add(steps.into()).get(),
            if skip == 2400 { 8 } else { 8 + 16 }
        );
    }
}

#[test]
fn the_waits_and_what_the_skip_does_to_them_are_told() {
    let explorer = Explorer::open("14 july on a saturday").sized((200, 55));
    explorer.says("4 of the 28 years, so you wait 6, 5, 6 and 11").says("2096, then 2103");
}

#[test]
fn w_asks_for_the_next_weekday_and_space_plays_the_years() {
    let mut explorer = Explorer::open("14 july on a saturday").press("w");
    explorer.shows("14 July, when it is a Sunday").shows("The next is Sunday 14 July 2030.");
    explorer = explorer.press("Space");
    assert!(explorer.tick());
    explorer.shows("14 July 2031 will be a Monday.");
    assert_eq!(explorer.under_hand(), "Mon");
    Explorer::open("day after christmas").press("w").says("take no weekday");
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
    explorer.shows("Read as: 25 December ");
    explorer.press("Space sun").shows("Read as: 25 December, when it is a Sunday");
}

#[test]
fn a_day_and_month_alone_are_in_the_selected_year() {
    Explorer::open("1987").press("/ 25 Space december Enter").shows("Friday 25 December 1987.");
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
            assert_eq!(screen.matches('?').count(), 1, "{screen}");
        }
    }
}
