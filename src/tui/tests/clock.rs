//! The clock in motion.

use std::{collections::BTreeSet, time::Duration};

use cal28::gregorian::{Pair, Weekday, Year};

use super::{Explorer, SIZES, year};
use crate::tui::action::Action;

#[test]
fn every_jump_is_walked_and_counted_step_by_step() {
    let mut lengths = BTreeSet::new();
    for pair in Pair::basics() {
        let mut explorer = Explorer::open(&format!("{pair} 2000")).press("3");
        for jump in pair.code().jumps(year(2000)) {
            explorer = explorer.press("n");
            for step in 0..=jump.steps {
                explorer.shows(&format!("step {step} of {}", jump.steps));
                assert_eq!(explorer.app.hand(), jump.from.wrapping_add(step.into()));
                assert_eq!(explorer.tick(), step < jump.steps, "it pauses on landing");
            }
            assert_eq!(explorer.app.year, jump.year);
            lengths.insert(jump.steps);
        }
    }
    assert_eq!(lengths, [7, 11, 17, 23].into());
}

#[test]
fn a_jump_of_17_is_slow_enough_to_count_aloud() {
    let mut explorer = Explorer::open("tuesday 1").press("3 n");
    let mut lasted = Duration::ZERO;
    while explorer.app.playback.is_playing() {
        explorer.app.update(Action::Tick(Duration::from_millis(10)));
        lasted += Duration::from_millis(10);
    }
    assert_eq!(lasted, Duration::from_millis(5700));
}

#[test]
fn stepping_back_retraces_stepping_forward() {
    let state = |explorer: &Explorer| (explorer.app.year, explorer.app.hand());
    let mut explorer = Explorer::open("monday 1 2098").press("3");
    let mut states = Vec::new();
    for _ in 0..60 {
        states.push(state(&explorer));
        explorer = explorer.press("Right");
    }
    assert_eq!(explorer.app.year, year(2112), "two jumps of 23 lie between");
    while let Some(expected) = states.pop() {
        explorer = explorer.press("Left");
        assert_eq!(state(&explorer), expected);
    }
}

#[test]
fn a_change_in_the_middle_of_a_jump_lands_the_hand() {
    for keys in ["d", "W", "Down", "PgUp", "Home", ".", "s", "2 3", "/ 2100 Enter"] {
        let mut explorer = Explorer::open("tuesday 1").press("3 n");
        assert!((0..5).all(|_| explorer.tick()));
        let app = explorer.press(keys).app;
        assert_eq!(app.hand(), app.pair.code().position(app.year), "{keys}");
        assert_eq!(app.next_tick(), None, "{keys}");
    }
}

#[test]
fn playing_crosses_the_end_of_a_cycle_in_one_step_and_stops_at_the_last_year() {
    let mut explorer = Explorer::open("tuesday 1 2399").press("3 Space");
    let before = explorer.shows("2400 keeps its leap day").app.hand();
    explorer.tick();
    assert_eq!(explorer.shows("2400 keeps its leap day").app.hand(), before.wrapping_add(1));

    let explorer = Explorer::open("999999990").press("3 Space").play_out();
    assert_eq!(explorer.shows("Years run from 0 to 999999999").app.year, Year::MAX);
}

#[test]
fn the_printed_code_parts_from_the_calendar_in_year_300() {
    for (query, wrong) in [("M(29,5)", 68), ("M(29,6)", 69), ("M(30,6)", 62)] {
        let explorer = Explorer::open(query).sized((120, 36)).press("5 p").play_out();
        explorer.shows("THE CODE AS PRINTED").shows("wrong in 2300").shows(&format!(" {wrong} "));
        assert_eq!(explorer.press("Esc").app.printed, None);
    }
}

#[test]
fn the_hand_sweeps_at_30_frames_a_second_rests_on_each_tick_and_then_sleeps() {
    let mut explorer = Explorer::open("tuesday 1").press("3 n");
    assert!(explorer.tick() && explorer.tick());
    let (hand, mut lags, mut waits) = (explorer.app.hand(), Vec::new(), Vec::new());
    while explorer.app.hand() == hand {
        let wait = explorer.app.next_tick().unwrap();
        lags.push(explorer.app.sweep.lag());
        waits.push(wait.as_millis());
        explorer.app.update(Action::Tick(wait));
    }
    assert_eq!(waits, [33, 33, 33, 33, 15, 153]);
    assert!(lags[0] < 1.0 && lags.is_sorted_by(|a, b| a > b) && lags.ends_with(&[0.0]), "{lags:?}");

    assert_eq!(explorer.clone().press("Space").app.next_tick(), None);
    let back = explorer.press("Left");
    assert!(back.app.sweep.lag() < 0.0);
    assert_eq!(back.play_out().app.next_tick(), None);
}

#[test]
fn a_jump_names_its_two_ends_and_no_later_jump() {
    for (pair, size) in Pair::basics().flat_map(|pair| SIZES.map(|size| (pair, size))) {
        for jump in pair.code().jumps(year(2000)) {
            let explorer = Explorer::open(&format!("{pair} {}", jump.year));
            let explorer = explorer.sized(size).press("3 hhh").play_out();
            let screen = explorer.shows("!").shows(&format!("> {}", jump.year)).screen();
            assert!(!screen.contains("ext jump"), "{screen}");
            explorer.shows(&format!("from #{} to #{}", jump.from, jump.to));
        }
    }
}

#[test]
fn y_goes_round_counts_positions_and_kinds() {
    for size in &SIZES[1..] {
        let counts = Explorer::open("friday 13").sized(*size).press("3");
        let positions = counts.clone().press("y");
        assert!((0..28).all(|number| positions.screen().contains(&format!("#{number}"))));
        let kinds = positions.press("y");
        for weekday in Weekday::ALL {
            assert_eq!(
                kinds.screen().matches(&format!("{weekday:.3}")).count(),
                4 + {
                    counts.screen().matches(&format!("{weekday:.3}")).count()
                        - counts.screen().matches(&format!("a {weekday},")).count()
                }
            );
        }
        assert_eq!(kinds.press("y").screen(), counts.screen());
    }
}

#[test]
fn a_position_of_a_detour_is_called_borrowed() {
    for year in 2099..=2104 {
        let screen = Explorer::open(&format!("friday 1 {year}")).press("3 yy").screen();
        assert_eq!(screen.contains("borrows"), (2100..2104).contains(&year), "{screen}");
    }
}
