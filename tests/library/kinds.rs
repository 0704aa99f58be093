use cal28::gregorian::{Kind, Pair, Paper, Verdict, Year};
use jiff::civil::date;

use crate::year;

#[test]
fn a_kind_is_the_first_weekday_and_the_distance_from_a_leap_year() {
    for number in 1600..2800_u16 {
        let first = date(number.cast_signed(), 1, 1);
        let is_mixed = number % 4 == 0 && !first.in_leap_year();
        let expected = (!is_mixed).then(|| (format!("{:?}", first.weekday()), number % 4));
        let kind = Kind::of(year(number.into()));
        let found = kind.map(|k| (k.first_weekday().to_string(), k.years_after_leap().into()));
        assert_eq!(found, expected, "{number}");
    }
    assert_eq!(Kind::all().map(Kind::years_in_cycle).sum::<usize>(), 397);
}

#[test]
fn the_84_crossings_are_27_on_time_45_late_and_12_detours() {
    let mut tally = [0; 3];
    for pair in Pair::basics() {
        assert_eq!(pair.crossing(year(2099)), None);
        for skip in [2100, 2200, 2300].map(year) {
            let crossing = pair.crossing(skip).unwrap();
            let shows = |position| pair.clock().value(position) == pair.count(skip);
            let case = match (crossing.jump.year == skip, crossing.second_jump) {
                (true, None) => 0,
                (false, None) => 1,
                (_, Some(_)) => 2,
            };
            assert_eq!(shows(crossing.with_no_jump()), case == 1);
            assert!(case == 1 || shows(crossing.after_the_jump()) == (case == 0));
            assert_eq!(crossing.trial(crossing.jump.steps).second_jump, crossing.second_jump);
            tally[case] += 1;
        }
    }
    assert_eq!(tally, [27, 45, 12]);
}

#[test]
fn a_trial_that_outlasts_the_years_has_no_wrong_year() {
    let crossing = crate::pair(13, 5).crossing(Year::MAX).unwrap();
    assert_eq!(crossing.trial(17).first_wrong, None);
}

#[test]
fn verify_checks_the_rule_for_every_pair_and_year() {
    let checks = Paper::PRINTED.verify();
    let rule = checks.iter().filter(|check| check.section.starts_with("One rule"));
    let found: Vec<_> = rule.map(|check| (check.computed.parse(), check.verdict)).collect();
    assert_eq!(found, [217 * 397, 217 * 3].map(|counts| (Ok(counts), Verdict::Agrees)));
}
