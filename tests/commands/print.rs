//! The explorer's screens as text.

use std::process::Command;

use super::{CAL28, cal28};

const VIEWS: [&str; 6] = ["heatmap", "strip", "clock", "fold", "codes", "years"];

fn screens() -> impl Iterator<Item = String> {
    let views = VIEWS.into_iter().flat_map(|view| {
        ["friday 13", "monday 29 2100", "sunday 31 2201"].map(|it| format!("{it} --view {view}"))
    });
    let pages = (1..=7).map(|page| format!("--page {page}"));
    let others =
        ["--tour", "--page list", "14 july 1987", "days until christmas", "mondays in 2027"];
    views.chain(pages).chain(others.map(String::from))
}

#[test]
fn every_screen_is_plain_text_of_its_size_and_tells_of_no_key() {
    let keys = ["press ", "esc ", "space ", "←", "→", "↑↓", "? help", "2 strip", "tab "];
    for screen in screens() {
        for (flags, width) in [("", 80), ("--size 120x36", 120), ("--size 60x18 --ascii", 60)] {
            let text = cal28(&format!("{screen} --print {flags}")).output();
            assert!(text.lines().count() > 5, "{text}");
            assert!(
                text.lines().all(|it| it.chars().count() <= width && !it.ends_with(' ')),
                "{text}"
            );
            assert!(!keys.iter().any(|key| text.to_lowercase().contains(key)), "{text}");
            assert!(!text.contains(|it| ('⠀'..='⣿').contains(&it)), "{text}");
            assert!(text.is_ascii() || !flags.contains("--ascii"), "{text}");
        }
    }
}

#[test]
fn a_jump_is_finished_and_each_step_of_the_tour_has_ended() {
    let clock = cal28("friday 13 2101 --view clock --print").answer();
    assert!(clock.contains("jump 17") && clock.contains("hand on #5"), "{clock}");
    let tour = cal28("--tour --print").answer();
    assert!((1..=14).all(|step| tour.contains(&format!(" {step}/14 "))), "{tour}");
    assert!(tour.contains("The hand is home") && tour.contains("just ahead"), "{tour}");
}

#[test]
fn colour_and_dots_come_only_on_request() {
    assert!(cal28("--view clock --print --unicode").answer().contains('⣿'));
    let output = Command::new(CAL28).args(["--print", "--color", "always"]).output().unwrap();
    assert!(String::from_utf8(output.stdout).unwrap().contains("\x1b["));
}

#[test]
fn bad_input_gets_one_line() {
    let refusals = [
        ("--size 59x18", "from 60x18"),
        ("--size 9999x9999", "to 1000x500"),
        ("--size big", "not \"big\""),
        ("--size 80 x 24", "--size takes columns and rows"),
        ("--page 8", "no page \"8\""),
        ("--tour friday 13", "takes no query"),
        ("--play", "--play"),
        ("zebra", "unknown word"),
    ];
    for (flags, cause) in refusals {
        let outcome = cal28(&format!("--print {flags}"));
        outcome.refuses_with(cause);
        assert_eq!(outcome.err.lines().count(), 1, "{outcome:?}");
    }
    cal28("--size 100x30").refuses_with("only with --print");
    cal28("--view fold").refuses_with("--print writes any screen");
}

#[test]
fn a_list_that_goes_on_gets_a_note() {
    for screen in ["mondays in 2027", "--view fold --size 60x18"] {
        assert!(cal28(&format!("{screen} --print")).noted("--size").contains('↓'));
    }
    assert!(!cal28("mondays in 2027 --print --size 80x60").answer().contains('↓'));
}

#[test]
fn without_colour_brackets_mark_the_selection() {
    for size in ["60x18", "80x24", "120x36"] {
        let print =
            |view| cal28(&format!("friday 13 2026 --view {view} --print --size {size}")).output();
        let (fold, codes) = (print("fold"), print("codes"));
        assert!(
            fold.contains("[3]") || fold.contains("[2000]") && fold.contains("[#26]"),
            "{fold}"
        );
        assert!(codes.contains("[Friday the 13th]") || codes.contains("[Fri 13]"), "{codes}");
    }
}
