use std::{collections::BTreeMap, ops::Range};

use cal28::gregorian::{Code, Date, Month, Pair, Paper, Position, Year};
use proptest::prelude::*;

use crate::{pair, seeded, year};

/// The hand's position in `year` after `centuries` jumps of 17, each 16 more than a normal step.
fn track(pair: Pair, year: Year, centuries: u32) -> Position {
    let steps = year.get() + 16 * centuries + 16 * u32::from(pair.weekday.get());
    Position::TOP.wrapping_add(steps.cast_signed())
}

#[test]
fn the_three_misprinted_codes_go_wrong_in_year_300() {
    for (pair, right, wrong_years) in [
        (pair(29, 5), "(24)100(7)4(11)97(17)99(17)100", 68),
        (pair(29, 6), "(12)103(17)99(17)98(17)100", 69),
        (pair(30, 6), "(12)100(7)5(11)96(17)99(17)100", 62),
    ] {
        assert_eq!(pair.code().to_string(), right);
        let printed = Paper::PRINTED.code(pair).unwrap();
        let wrong: Vec<_> = printed.wrong_years(pair, Year::MIN).collect();
        assert_eq!((wrong[0], wrong.len()), (year(300), wrong_years), "{pair}");
    }
}

#[test]
fn four_years_move_a_date_five_weekdays_on_and_sixteen_move_it_one_back() {
    let march = |number| Date::first_of(year(number), Month::March).weekday();
    for number in 0..96 {
        assert_eq!(march(number + 4).since(march(number)), 5);
    }
    for century in [100, 200, 300] {
        assert_eq!(march(century), march(century - 28).wrapping_add(-1));
        assert_eq!(march(century), march(century - 28 + 16));
    }
}

#[test]
fn outside_the_century_years_the_hand_is_16_further_each_century() {
    for pair in Pair::basics() {
        assert_eq!(pair.code().position(Year::MIN), track(pair, Year::MIN, 0));
        for year in Year::MIN.cycle_years().filter(|year| !year.skips_leap_day()) {
            let read = pair.clock().value(track(pair, year, year.get() / 100));
            assert_eq!(read, pair.count(year), "{pair} in {year}");
        }
    }
}

#[test]
fn each_century_has_one_jump_of_17_or_a_detour() {
    for (pair, centuries) in Pair::basics().flat_map(|pair| [1, 2, 3].map(|n| (pair, n))) {
        let century = year(100 * centuries);
        let fits = |n| pair.clock().value(track(pair, century, n)) == pair.count(century);
        let jumps = pair.code().jumps(century).filter(|jump| jump.year.century_start() == century);
        match jumps.map(|jump| (jump.year.since(century), jump.steps)).collect::<Vec<_>>()[..] {
            [(0, 17)] => assert!(!fits(centuries - 1) && fits(centuries)),
            [(1..=3, 17)] => assert!(fits(centuries - 1)),
            [(0, 7), (4..=6, 11)] | [(0, 23), (4..=6, 23)] => {
                assert!(!fits(centuries - 1) && !fits(centuries));
            }
            ref other => panic!("{pair} after {century}: {other:?}"),
        }
    }
}

#[test]
fn the_right_codes_hold_96_jumps_and_eleven_have_a_detour() {
    let mut by_steps = BTreeMap::new();
    for jump in Pair::basics().flat_map(|pair| pair.code().jumps(Year::MIN)) {
        *by_steps.entry(jump.steps).or_insert(0) += 1;
    }
    assert_eq!(by_steps, [(7, 9), (11, 9), (17, 72), (23, 6)].into());
    assert_eq!(Pair::basics().filter(|pair| pair.code().jumps(Year::MIN).count() > 3).count(), 11);
}

#[test]
fn the_hand_needs_no_jump_from_one_cycle_to_the_next() {
    for code in Pair::basics().map(Pair::code) {
        assert_eq!(code.position(year(399)).wrapping_add(1), code.position(year(400)));
    }
}

#[test]
fn each_piece_has_only_one_best_start() {
    for pair in Pair::basics() {
        for piece in pair.code().pieces(Year::MIN) {
            let fits = |start: &Position| {
                let read =
                    |year: Year| pair.clock().value(start.wrapping_add(year.since(piece.first)));
                piece.first.through(piece.last()).all(|year| read(year) == pair.count(year))
            };
            assert_eq!(Position::all().filter(fits).collect::<Vec<_>>(), [piece.start], "{pair}");
        }
    }
}

#[test]
fn jumps_are_found_across_cycles_and_not_past_the_ends() {
    let code = pair(1, 2).code();
    assert_eq!(code.jump_after(year(2303)).unwrap().year, year(2500));
    assert_eq!(code.jump_before(year(2100)).unwrap().year, year(1903));
    assert_eq!([code.jump_before(year(100)), code.jump_after(year(999_999_903))], [None; 2]);
}

#[test]
fn codes_parse_as_pasted_from_the_paper() {
    for text in [
        " $ (0)102(17)99(17)99(17)100$\r\n",
        "(0)102(17)99(17)99(17)(100)\\,.",
        "\u{feff}( 0 ) 102\u{a0}(17) 99 (17) 99 (17) (100)",
    ] {
        assert_eq!(text.parse().as_ref(), Ok(pair(31, 0).code()), "{text}");
    }
}

#[test]
fn a_malformed_code_is_refused_at_the_place() {
    let cases: [(&str, Range<usize>, &str); 11] = [
        ("(8)100(17)100(17)(7)5(11)96(17)99", 17..20, "two step counts"),
        ("(4)100(17)101", 10..13, "add up to 201"),
        ("(4)400(17)1", 10..11, "add up to 401"),
        ("(4)400(17)", 10..11, "expected the length"),
        ("(4)0(17)400", 3..4, "1 to 400"),
        ("(4)99999999999999999999", 3..23, "1 to 400"),
        ("(28)400", 0..4, "0 to 27"),
        ("400", 0..1, "expected steps"),
        ("(4 400", 3..4, "closing bracket"),
        ("\u{a0}(4)4é0", 5..6, "'é'"),
        (" $ ", 0..1, "empty"),
    ];
    for (text, place, cause) in cases {
        let error = text.parse::<Code>().unwrap_err();
        assert_eq!(error.place(), place, "{text}");
        assert!(error.to_string().contains(cause), "{text}: {error}");
    }
    assert!(format!("{:4096}", "(0)400").parse::<Code>().is_ok());
    assert!(format!("{:4097}", "(0)400").parse::<Code>().unwrap_err().to_string().contains("4096"));
}

proptest! {
    #![proptest_config(seeded::cases(1000))]

    #[test]
    fn any_text_is_a_code_or_is_refused_within_it(
        text in r"(\([0-9]{0,2}\)|[0-9]{1,3}|[ $().]|(?s:.)){0,12}"
    ) {
        match text.parse::<Code>() {
            Ok(code) => prop_assert_eq!(code.to_string().parse(), Ok(code)),
            Err(error) => {
                prop_assert!(error.place().start <= text.chars().count());
                prop_assert!(!error.to_string().contains(char::is_control));
            }
        }
    }

    #[test]
    fn a_printed_code_parses_back(
        starts in prop::collection::btree_map(1..400, 0..28, 0..20),
        steps in 0..28,
    ) {
        let (mut text, mut previous) = (format!("({steps})"), 0);
        for (start, steps) in starts {
            text = format!("{text}{}({steps})", start - previous);
            previous = start;
        }
        text = format!("{text}{}", 400 - previous);
        let code: Code = text.parse().unwrap();
        prop_assert_eq!(code.pieces(Year::MAX).last().unwrap().last(), Year::MAX);
        prop_assert_eq!(code.to_string(), text);
    }
}
