use cal28::gregorian::{Date, Day, Month, Pair, Paper, Verdict, Year};

use crate::{pair, year};

pub fn counted_by_jiff(pair: Pair) -> Vec<u8> {
    let hits = |year, month| {
        jiff::civil::Date::new(year, month, pair.day.get().cast_signed()).is_ok_and(|date| {
            date.weekday().to_sunday_zero_offset() == pair.weekday.get().cast_signed()
        })
    };
    (2000..2400).map(|year| (1..=12).map(|month| u8::from(hits(year, month))).sum()).collect()
}

#[test]
fn all_217_sequences_agree_with_a_direct_count() {
    assert_eq!(Pair::all().count(), 217);
    for pair in Pair::all() {
        let expected = counted_by_jiff(pair);
        let counted: Vec<_> = year(2000).cycle_years().map(|year| pair.count(year)).collect();
        assert_eq!(counted, expected, "{pair}");
        assert_eq!(pair.sequence(), expected, "{pair}");
        assert_eq!(pair.code().decode(pair.clock()).collect::<Vec<_>>(), expected, "{pair}");
    }
}

#[test]
fn the_paper_is_right_to_the_letter_but_for_its_known_errors() {
    let checks = Paper::PRINTED.verify();
    let agreeing = |section| {
        checks.iter().filter(|c| c.section == section && c.verdict == Verdict::Agrees).count()
    };
    assert_eq!(["Table 1", "Table 2", "Clocks", "Table 3"].map(agreeing), [19, 7, 4, 25]);
    let differing = checks.iter().filter(|check| check.verdict != Verdict::Agrees);
    assert_eq!(
        differing.map(|check| (check.item.as_str(), check.verdict)).collect::<Vec<_>>(),
        [
            ("days of row 2", Verdict::Slip),
            ("M(29,5)", Verdict::Misprint),
            ("M(29,6)", Verdict::Misprint),
            ("M(30,6)", Verdict::Misprint),
            ("code (2.11)", Verdict::Slip),
        ]
    );
}

#[test]
fn the_reduction_gives_the_papers_example() {
    assert_eq!(pair(17, 4).basic(), pair(1, 2));
}

#[test]
fn published_values() {
    // OEIS A101944 and A101312.
    let thirteenths = Pair::of_day(Day::new(13).unwrap()).map(Pair::total);
    assert_eq!(thirteenths, [687, 685, 685, 687, 684, 688, 684]);
    assert_eq!(pair(13, 5).years_by_count(), [0, 171, 170, 59]);
    // Project Euler 19.
    let sundays = year(1901).through(year(2000)).flat_map(|year| pair(1, 0).dates(year));
    assert_eq!(sundays.count(), 171);
    // Code Golf question 69510.
    let months: Vec<_> = pair(13, 5).dates(year(123_456_789)).map(Date::month).collect();
    assert_eq!(months, [Month::January, Month::October]);
    // OEIS A370561.
    assert_eq!(pair(31, 6).count(year(2113)), 0);
    assert_eq!(pair(31, 6).count(Year::MAX.cycle_start().saturating_add(113)), 0);
}
