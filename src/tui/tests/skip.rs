//! What the screens claim about each year round a skipped leap day, against jiff.

use cal28::gregorian::Pair;

use super::{
    Explorer, numbers,
    oracle::{Oracle, calendar, is_leap, is_mixed, kind, start},
};
use crate::tui::words::clock;

fn cases() -> impl Iterator<Item = (Explorer, Oracle, i32)> {
    let years = || (2096..=2106).chain(2196..=2206);
    let cases = Pair::basics().flat_map(move |pair| years().map(move |year| (pair, year)));
    cases.map(|(pair, year)| (Explorer::open(&format!("{pair} {year}")), Oracle::of(pair), year))
}

#[test]
fn years_lights_the_true_kind_and_says_when_the_hand_is_elsewhere() {
    for (explorer, oracle, year) in cases() {
        let (explorer, position) = (explorer.press("6"), oracle.position(kind(year)));
        let cursor = format!("[{}]", oracle.count(year));
        if is_mixed(year) {
            explorer.says(&format!("{year}:{cursor}")).says("but it skips it");
            continue;
        }
        let head = ["leap day due", "1 year later", "2 years later", "3 years later"];
        let screen = explorer.says(&format!("on a {:?}", start(year))).screen();
        let row = screen.lines().find(|row| row.contains(&format!("#{position}:{cursor}")));
        assert!(
            row.is_some_and(|row| row.contains(head[year.unsigned_abs() as usize % 4])),
            "{screen}"
        );
        assert_eq!(screen.contains("366 days"), is_leap(year), "{screen}");

        let hand = i32::from(explorer.app.hand().get());
        assert_eq!(
            screen.contains(&format!("The hand is on #{hand}")),
            hand != position,
            "{screen}"
        );
        let is_lucky = calendar(oracle.year_at(hand)) != calendar(year);
        assert_eq!(screen.contains("by luck"), is_lucky, "{screen}");
    }
}

#[test]
fn the_strip_and_the_clock_give_a_position_with_the_true_count() {
    for (explorer, oracle, year) in cases() {
        let strip = explorer.clone().press("2");
        assert_eq!(strip.screen().contains("leap year"), is_leap(year));
        assert_eq!(strip.screen().contains("skips its leap day"), is_mixed(year));
        let hand = numbers(&strip.between("hand is on", "."))[0];
        assert_eq!(oracle.shown_at(hand), oracle.count(year));

        let (weekday, after_leap) = kind(oracle.year_at(hand));
        let claim = clock::kind(&explorer.press("3").app).replace('\u{a0}', " ");
        let rhythm = match after_leap {
            0 => "with a leap day due".into(),
            years => format!("{years} year"),
        };
        let expected = format!("#{hand} stands for a year that starts on a {weekday:?}, {rhythm}");
        assert!(claim.starts_with(&expected) && !claim.contains("leap year"), "{claim}");
    }
}

#[test]
fn a_page_that_uses_another_year_says_so() {
    for (explorer, oracle, year) in cases() {
        let page = explorer.press("e 1");
        let [shown, position] = numbers(&page.between("Here", "."))[..] else { panic!() };
        assert_eq!(position, oracle.position(kind(shown)));
        assert!(numbers(&page.between("leap year", "starts on")).into_iter().all(is_leap));
        for page in ["1", "6"].map(|key| page.clone().press(key)) {
            assert_eq!(page.prose().contains(&format!("This page uses {shown}")), shown != year);
        }
    }
}
