//! The clock in motion.

use std::{collections::BTreeSet, time::Duration};

use cal28::gregorian::{Pair, Weekday, Year};

use super::{Explorer, SIZES, numbers, year};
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
fn a_jump_of_17_lasts_about_three_seconds() {
    let mut explorer = Explorer::open("tuesday 1").press("3 n");
    let mut lasted = Duration::ZERO;
    while explorer.app.playback.is_playing() {
        explorer.app.update(Action::Tick(Duration::from_millis(10)));
        lasted += Duration::from_millis(10);
    }
    assert_eq!(lasted, Duration::from_millis(3300));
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
    let before = explorer.shows("so no jump").app.hand();
    explorer.tick();
    assert_eq!(explorer.shows("no jump.").app.hand(), before.wrapping_add(1));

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
fn the_dial_holds_28_labelled_counts_apart_and_an_unbroken_hand_at_every_angle() {
    let sizes = (18..=60).map(|height| (4 * height, height)).chain(SIZES);
    for (size, number) in sizes.flat_map(|size| (2000..2028).map(move |number| (size, number))) {
        let mut explorer = Explorer::open(&format!("sunday 1 {number}")).sized(size).press("3");
        explorer.theme.ascii = true;
        let (buffer, _) = explorer.draw();
        let edge = (0..size.0).find(|&x| buffer[(x, 2)].symbol() == "|").unwrap();
        let dial = || (0..edge).flat_map(|x| (2..size.1 - 1).map(move |y| (x, y)));

        let is_value = |&cell: &(u16, u16)| {
            let count = buffer[cell].symbol().parse();
            let stands_alone = [cell.0.saturating_sub(1), cell.0 + 1]
                .map(|x| buffer[(x, cell.1)].symbol())
                == [" "; 2];
            count.is_ok_and(|n| {
                stands_alone && n < 4 && explorer.theme.count_fill(n).bg == Some(buffer[cell].bg)
            })
        };
        assert_eq!(dial().filter(is_value).count(), 27, "{}", explorer.screen());

        let text: String = (2..size.1 - 1)
            .flat_map(|y| (0..edge).map(move |x| (x, y)))
            .map(|cell| buffer[cell].symbol())
            .collect();
        let labels: BTreeSet<_> = text.split('#').skip(1).map(|label| numbers(label)[0]).collect();
        assert!(labels.into_iter().eq(0..28), "{}", explorer.screen());

        let mut strokes: Vec<_> =
            dial().filter(|&cell| "'.:".contains(buffer[cell].symbol())).collect();
        let mut hand: Vec<_> = dial().filter(|&cell| buffer[cell].symbol() == "O").collect();
        assert!(strokes.len() >= 3, "{}", explorer.screen());
        let gap = |a: (u16, u16), b: (u16, u16)| a.0.abs_diff(b.0).max(a.1.abs_diff(b.1));
        while let Some(next) =
            strokes.iter().position(|&it| hand.iter().any(|&at| gap(it, at) == 1))
        {
            hand.push(strokes.remove(next));
        }
        assert_eq!(strokes, [], "{}", explorer.screen());
    }
}

#[test]
fn the_trail_numbers_every_step_apart() {
    for (pair, size) in Pair::basics().flat_map(|pair| SIZES.map(|size| (pair, size))) {
        for jump in pair.code().jumps(year(2000)) {
            let screen =
                Explorer::open(&format!("{pair} {}", jump.year)).sized(size).press("3").screen();
            let words: Vec<_> = screen.split(|c: char| c != '+' && !c.is_ascii_digit()).collect();
            let first = if size.0 < 80 { jump.steps } else { 1 };
            assert!(
                (first..=jump.steps).all(|step| words.contains(&&*format!("+{step}"))),
                "{screen}"
            );
        }
    }
}

#[test]
fn y_labels_every_position_with_its_kind() {
    for size in SIZES {
        let screen = Explorer::open("friday 13").sized(size).press("3 y").screen();
        for weekday in Weekday::ALL {
            assert!((0..4).all(|n| screen.contains(&format!("{weekday:.2} L{n}"))), "{screen}");
        }
    }
}

#[test]
fn a_position_of_a_detour_is_called_borrowed() {
    for year in 2099..=2104 {
        let screen = Explorer::open(&format!("friday 1 {year}")).press("3 y").screen();
        assert_eq!(screen.contains("borrows"), (2100..2104).contains(&year), "{screen}");
    }
}
