//! An answer's own clock and its waits, against jiff.

use cal28::gregorian::{Pair, Position};
use jiff::{
    ToSpan,
    civil::{Date, Weekday, date},
};

use super::{
    Explorer, SIZES, numbers,
    oracle::{Oracle, short},
};
use crate::tui::{action::Action, app::OwnClock, words::answer as say};

/// The date that counts for a year, if it has one, and its label on the dial.
type Truth = fn(i16) -> (Option<Date>, String);

fn by_weekday(date: Option<Date>) -> (Option<Date>, String) {
    (date, date.map_or("-".into(), |it| short(it.weekday())))
}

fn by_day(date: Date) -> (Option<Date>, String) {
    (Some(date), date.day().to_string())
}

fn by_count(dates: impl Iterator<Item = Date>) -> (Option<Date>, String) {
    let fridays: Vec<_> = dates.filter(|it| it.weekday() == Weekday::Friday).collect();
    (fridays.first().copied(), fridays.len().to_string())
}

const QUESTIONS: [(&str, Truth); 10] = [
    ("14 july", |year| by_weekday(Some(date(year, 7, 14)))),
    ("9 january", |year| by_weekday(Some(date(year, 1, 9)))),
    ("29 february", |year| by_weekday(Date::new(year, 2, 29).ok())),
    ("thanksgiving", |year| {
        by_day(date(year, 11, 1).nth_weekday_of_month(4, Weekday::Thursday).unwrap())
    }),
    ("first working day of march", |year| {
        let mut days = date(year, 3, 1).series(1.day());
        by_day(days.find(|it| it.weekday().to_monday_one_offset() <= 5).unwrap())
    }),
    ("monday before 3 january", |year| {
        by_day(date(year, 1, 3).nth_weekday(-1, Weekday::Monday).unwrap())
    }),
    ("sunday after christmas", |year| {
        by_day(date(year, 12, 25).nth_weekday(1, Weekday::Sunday).unwrap())
    }),
    ("10th monday after christmas", |year| {
        by_day(date(year, 12, 25).nth_weekday(10, Weekday::Monday).unwrap())
    }),
    ("months that end on a friday", |year| {
        by_count((1..=12).map(|month| date(year, month, 1).last_of_month()))
    }),
    ("friday 13 except march", |year| {
        by_count((1..=12).filter(|&month| month != 3).map(|month| date(year, month, 13)))
    }),
];

#[test]
fn the_hand_the_headline_and_the_list_agree_round_each_skip() {
    for ((question, truth), skip) in
        QUESTIONS.into_iter().flat_map(|it| [2100, 2200, 2300, 2400].map(|skip| (it, skip)))
    {
        let mut explorer = Explorer::open(question).sized((120, 36));
        explorer.app.year = super::year(skip.try_into().unwrap()).saturating_add(-5);
        for year in skip - 4..=skip + 6 {
            explorer = explorer.press("Down");
            let (date, label) = truth(year);
            assert_eq!(explorer.under_hand().to_uppercase(), label.to_uppercase(), "{question}");
            let headline = date.map_or(format!("{year} has no such date."), |it| {
                it.strftime("%-d %B %Y will be a %A.").to_string()
            });
            assert!(explorer.prose().starts_with(&headline), "{}", explorer.screen());
            if let Some(date) = date.filter(|_| label.parse::<u8>().is_ok()) {
                explorer.shows(&date.strftime("[%a %e %b %Y]").to_string());
                let moved = explorer.prose().contains(&format!("counts for {year},"));
                assert_eq!(moved, date.year() != year, "{}", explorer.screen());
            }
        }
    }
}

#[test]
fn the_hand_jumps_only_when_a_step_would_be_wrong_and_then_to_where_it_lasts_longest() {
    for (question, truth) in QUESTIONS {
        let explorer = Explorer::open(question);
        let labels: Vec<_> = (2000..2400).map(|year| truth(year).1).collect();
        let lasts = |position: usize, year: usize| {
            (year..400).take_while(|it| labels[(position + it - year) % 28] == labels[*it]).count()
        };
        let hand = |year: usize| {
            let year = super::year((2000 + year).try_into().unwrap());
            usize::from(explorer.app.own_clock().unwrap().hand(year).get())
        };
        assert_eq!((hand(0), hand(399)), (0, 27), "{question}");
        for year in 1..400 {
            let stepped = (hand(year - 1) + 1) % 28;
            if lasts(stepped, year) > 0 {
                assert_eq!(hand(year), stepped, "{question} in {year}");
            } else {
                let longest = (0..28).map(|position| lasts(position, year)).max();
                assert_eq!(Some(lasts(hand(year), year)), longest, "{question} in {year}");
            }
        }
    }
}

#[test]
fn the_key_names_what_is_counted_and_an_l_is_where_a_leap_day_is_due() {
    let key = |question: &str| say::legend(Explorer::open(question).app.own_clock().unwrap());
    for pair in Pair::all() {
        let (oracle, question) = (Oracle::of(pair), format!("years with two {pair}s"));
        assert!(key(&question).contains(&format!("the number of {pair}s:")), "{question}");
        let explorer = Explorer::open(&question);
        let clock = explorer.app.own_clock().unwrap();
        for year in 2098..2108 {
            let label = clock.label(clock.hand(super::year(year)));
            assert_eq!(say::label(label, false), oracle.count(year.cast_signed()).to_string());
        }
    }
    assert!(key("friday 13 except march").contains("number of Friday the 13ths outside March"));
    assert!(key("thanksgiving 2100").ends_with("At L a leap day is due."));
    for (position, year) in Position::all().zip(2000..) {
        assert_eq!(OwnClock::is_leap_day_due(position), date(year, 1, 1).in_leap_year());
    }
}

#[test]
fn a_date_that_is_moved_over_new_year_opens_on_its_own_label() {
    let explorer = Explorer::open("monday before 3 january");
    assert_eq!(explorer.shows("Monday 28 December 2026.").under_hand(), "28");
    let explorer = Explorer::open("sunday after christmas 2021").press("Down");
    assert_eq!(explorer.shows("1 January 2023 was a Sunday.").under_hand(), "1");
    explorer.press("Left").shows("Sunday 26 December 2021.");
}

/// The first year and the sum of each row of waits.
fn sums(explorer: &Explorer) -> Vec<Vec<i32>> {
    let screen = explorer.screen();
    let rows = screen.lines().filter(|row| row.contains(" +") && row.contains(" ="));
    rows.map(numbers).map(|row| row[row.len() - 5..].to_vec()).collect()
}

#[test]
fn each_wait_is_a_true_sum_of_whole_weeks_and_a_skip_names_the_year_that_was_due() {
    let years = || (1985..1990).chain(2070..2106);
    let birthdays = [(1, 9), (2, 28), (2, 29), (3, 1), (12, 31)]
        .into_iter()
        .flat_map(|(month, day)| years().filter_map(move |year| Date::new(year, month, day).ok()));
    let mut upsets = 0;
    for (born, size) in birthdays.flat_map(|born| [(born, (60, 18)), (born, (80, 24))]) {
        let explorer = Explorer::open(&born.to_string()).sized(size);
        let on = |year: i32| born.with().year(year.try_into().unwrap()).build().ok();
        let is_back = |year| on(year).is_some_and(|it| it.weekday() == born.weekday());
        let rows = sums(&explorer);
        assert_eq!(rows[0][0], i32::from(born.year()), "{}", explorer.screen());
        let mut due = None;
        for row in &rows {
            let [from, to, years, leap_days, days] = row[..] else { panic!() };
            assert!(
                is_back(from) && (from + 1..2300).find(|&it| is_back(it)) == Some(to),
                "{row:?}"
            );
            let between = on(from).unwrap().series(1.day()).skip(1);
            let between = between.take_while(|&it| Some(it) <= on(to));
            let counted = between.filter(|it| (it.month(), it.day()) == (2, 29)).count();
            assert_eq!(
                [years, leap_days, days],
                [to - from, counted.try_into().unwrap(), years + leap_days]
            );
            assert_eq!(days % 7, 0);
            // The year that was due is found 56 years earlier, where no leap day is skipped.
            let march = Some(date(if from > 2100 { 2200 } else { 2100 }, 3, 1));
            if on(from) < march && on(to) >= march {
                due = (from - 55..from).find(|&it| is_back(it)).map(|it| it + 56);
            }
        }
        assert!(rows.iter().any(|row| row[2] != 28), "{}", explorer.screen());
        assert_eq!(explorer.prose().contains("skips"), due.is_some(), "{}", explorer.screen());
        if let (Some(due), &[from, to, ..]) = (due, &rows[rows.len() - 1][..]) {
            explorer
                .shows(&format!("{} skips", to.max(due) / 100 * 100))
                .shows(&format!(" {due}."));
            let sum = on(due).map(|it| (it - on(from).unwrap()).get_days() - 364 * (due - from));
            let says_sum = explorer.prose().contains(&format!("only {} in", sum.unwrap_or(0)));
            assert_eq!(says_sum, due < to && sum.is_some());
            let last = on(due).unwrap_or(date(2100, 2, 28));
            assert_eq!(i64::from((last - on(from).unwrap()).get_days()) % 7, 6);
            upsets += 1;
        }
    }
    assert!(upsets > 50);
}

#[test]
fn a_birthday_lights_its_weekday_and_names_the_next_year_for_it() {
    let on = |year: i16| date(year, 7, 14).weekday();
    for size in SIZES {
        let explorer = Explorer::open("14 July 1987").sized(size);
        assert_eq!(explorer.shows("14 July 1987 was a Tuesday.").under_hand()[..2], *"TU");
        assert_eq!(explorer.screen().matches("TU").count(), 4);
        let next = (2026..2100).find(|&year| on(year) == Weekday::Tuesday).unwrap();
        explorer.shows(&format!("{next}."));
        explorer.press("Right").shows("14 July 1992 was a Tuesday.");
    }
    let next = super::oracle::week().map(|it| (2026..2100).find(|&year| on(year) == it).unwrap());
    let next: Vec<_> = next.map(|year| year.to_string()).collect();
    Explorer::open("14 July 1987").sized((120, 36)).says(&next.join(" "));
}

#[test]
fn the_waits_of_a_calendar_name_the_years_that_can_have_it() {
    Explorer::open("same calendar as 2024").shows("share a calendar").says("in a leap year:");
    let explorer = Explorer::open("same calendar as 2026");
    explorer.shows("share a calendar").says("not in a leap");
    assert_eq!(sums(&explorer)[0], [2026, 2037, 11, 3, 14]);
}

#[test]
fn a_question_on_the_counts_opens_on_a_year_that_shows_its_answer() {
    let questions = [
        ("does every year have a monday the 31st", "No: 2030 has none.", "0"),
        ("years with no monday the 31st", "The next is 2030.", "0"),
        ("the most friday the 13ths in a year", "The most is 3.", "3"),
        ("leap years with three friday the 13ths", "The next is 2040.", "3"),
        ("can a year have four friday the 13ths", "No: the most is 3.", "3"),
    ];
    for (question, headline, label) in questions {
        let explorer = Explorer::open(question);
        explorer.shows(headline);
        assert_eq!(explorer.under_hand(), label, "{question}");
    }
}

#[test]
fn the_waits_reach_the_year_that_is_announced() {
    for born in [date(1994, 10, 17), date(1950, 1, 9), date(1987, 7, 14)] {
        let is_back = |it: &Date| it.weekday() == born.weekday() && *it >= date(2026, 2, 13);
        let next = born.series(1.year()).find(is_back).unwrap().year();
        let explorer = Explorer::open(&born.to_string());
        let last = sums(explorer.says(&format!("in {next}."))).pop().unwrap();
        assert_eq!(last[1], i32::from(next), "{}", explorer.screen());
    }
}

#[test]
fn e_tells_the_jumps_that_the_dial_on_the_screen_makes() {
    let mut jumps = 0;
    for ((question, _), size) in QUESTIONS.into_iter().zip(SIZES.into_iter().cycle()) {
        let page = Explorer::open(question).sized((120, 36)).press("e").prose();
        for year in (2096..2110).chain(2196..2210) {
            let mut explorer = Explorer::open(question).sized((80, 24));
            explorer.app.update(Action::GoTo(super::year(year)));
            let dial = explorer.play_out().prose();
            let steps = dial.split_once("jump ").and_then(|it| numbers(it.1).first().copied());
            assert_eq!(steps.is_some(), page.contains(&format!(" in {year}")), "{dial}\n{page}");
            if let Some(steps) = steps {
                assert!(page.contains(&format!("jump {steps} in {year}")), "{page}");
                jumps += 1;
            }
        }
        Explorer::open(question).sized(size).press("e").shows("this dial");
    }
    assert!(jumps >= 2 * QUESTIONS.len());
    let detour = Explorer::open("last monday of february 2100");
    detour
        .shows("jump 6")
        .clone()
        .press("e")
        .says("6 + 12 = 17 + 1")
        .says("clock of Monday the 22nd");
}

#[test]
fn a_dials_page_names_its_labels_and_only_the_jumps_that_it_makes() {
    let page = |question| Explorer::open(question).press("e");
    let days = page("day 366 of 2096");
    days.says("a year's number of days.").says("The labels repeat every 4 steps");
    assert!(!days.prose().contains("17"), "{}", days.screen());
    assert!(!page("years with 53 fridays").says("number of Fridays.").prose().contains("repeat"));
    page("weekend 13").says("stand still in 2200").says("0 is standing still");
    let mut still = Explorer::open("weekend 13");
    still.app.update(Action::GoTo(super::year(2200)));
    still.shows("stand still");
}

#[test]
fn the_middle_names_no_date_that_the_labels_are_not_of() {
    let middle = |question| {
        let app = Explorer::open(question).app;
        say::middle(app.own_clock().unwrap(), app.year)
    };
    assert_eq!(middle("day 60 of 2100"), ["day 60", "2100"]);
    assert_eq!(middle("day 59 of 2100"), ["28 February", "2100"]);
    assert_eq!(middle("last day of february 2100"), ["2100"]);
}
