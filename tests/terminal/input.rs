//! Keys, pastes and clicks as terminals send them.

use std::time::Duration;

use vt100::MouseProtocolMode;

use super::{Terminal, cal28, explore, pty::BACKGROUND_QUESTION};

#[test]
fn a_burst_of_5000_keys_loses_none_and_skips_frames() {
    for key in ["l", "\x1b[C"] {
        let mut terminal = explore("--view strip");
        for _ in 0..50 {
            terminal.send(&key.repeat(100));
            while terminal.read(Duration::ZERO) {}
        }
        let frames = terminal.shows("Friday 13 · 7026").frames().len();
        assert!(frames < 2500, "{frames} frames");
    }
}

#[test]
fn pasted_text_goes_into_the_prompt_and_never_acts_as_keys() {
    let mut terminal = explore("");
    terminal.send("\x1b[200~q3\rd\x03\x1b[201~").shows("> q3 d");
    terminal.shows("Friday 13 · 2026").shows("How often");
    terminal
        .send("\x15\x1b[200~\u{feff}Tuesday\u{a0}1st 2100\r\n\x1b[201~")
        .shows("Tuesday 1st 2100");
    terminal.shows("Friday 13 · 2026").send("\r").shows("Tuesday 1 · 2100");
}

#[test]
fn releases_are_ignored_and_altgr_characters_work() {
    // In the kitty protocol: d pressed, d released, and / with Ctrl and Alt.
    let mut terminal = explore("");
    terminal.send("\x1b[100;1:1u\x1b[100;1:3u\x1b[47;7u").shows("Go to");
    terminal.shows("Friday 14 · 2026").send("€").shows("> €");
}

#[test]
fn an_unfinished_escape_does_not_freeze_the_clock() {
    let mut terminal = explore("--play");
    terminal.send("\x1b[");
    terminal
        .until("three ticks", |this| this.frames().iter().any(|frame| frame.contains("· 2029")));
}

#[test]
fn keys_typed_while_a_silent_terminal_is_asked_for_its_colour_are_kept() {
    let mut terminal = Terminal::start(cal28(""), (80, 24));
    terminal.answer = "";
    terminal.until("the question", |this| this.written().contains(BACKGROUND_QUESTION));
    terminal.send("dd]w2").shows("Saturday 15 · 2026").shows("count");
}

#[test]
fn a_click_and_the_wheel_work_unless_the_mouse_is_left_to_the_terminal() {
    let mut terminal = explore("");
    assert_eq!(terminal.screen().mouse_protocol_mode(), MouseProtocolMode::PressRelease);
    let strip = terminal.text().find("2 Strip").unwrap() + 1;
    terminal.send(&format!("\x1b[<0;{strip};1M\x1b[<0;{strip};1m")).shows("count");
    terminal.send("\x1b[<65;9;9M").shows("· 2027");

    assert_eq!(explore("--no-mouse").screen().mouse_protocol_mode(), MouseProtocolMode::None);
}

#[test]
fn the_week_starts_where_the_flag_says() {
    for weekday in ["monday", "Mon", "1"] {
        explore(&format!("--view strip --week-start {weekday}")).shows("Mo Tu We Th Fr Sa Su");
    }
}
