//! Keys, pastes and clicks as terminals send them.

use std::{thread, time::Duration};

use vt100::MouseProtocolMode;

use super::{
    FOOTER, Terminal, cal28, explore, explore_with,
    leaving::shell,
    pty::{self, BACKGROUND_REQUEST, IDENTITY},
};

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
fn a_paste_of_10_megabytes_is_refused_in_little_memory_and_the_typed_text_stays() {
    let mut command = pty::command("sh", "-c");
    // macOS refuses the limit.
    command.args(["ulimit -d 8192 2>/dev/null; exec \"$0\"", env!("CARGO_BIN_EXE_cal28")]);
    let mut terminal = Terminal::start(command, (80, 24));
    terminal.frame().send("/friday").shows("> friday").send("\x1b[200~");
    terminal.send(&"й".repeat(5_000_000)).send("\x1b[201~").shows("too long for a question");
    terminal.send(" 14\r").shows("Friday 14 · ");
}

#[test]
fn the_cursor_stands_at_the_caret_while_the_prompt_is_open_and_is_hidden_otherwise() {
    let mut terminal = explore("");
    // The text starts in column 4, and 年 takes two. Left changes nothing but the cursor.
    for (keys, column) in [("/", 4), ("a", 5), ("年", 7), ("\x1b[D", 5), ("\x0c", 5)] {
        let text = terminal.send(keys).frame().text();
        let row = text.lines().position(|line| line.starts_with("│ >")).unwrap();
        assert_eq!(terminal.screen().cursor_position(), (row.try_into().unwrap(), column));
        assert!(!terminal.screen().hide_cursor());
    }
    assert!(terminal.send("\x1b").shows(FOOTER).screen().hide_cursor());
}

#[test]
fn a_lone_esc_acts_when_the_input_is_dev_tty() {
    shell("-c", "exec \"$0\" --tour </dev/tty").frame().send("\x1b").shows("1 Heat map");
}

#[test]
fn releases_are_ignored_and_altgr_characters_work() {
    // In the kitty protocol: d pressed, d released, and / with Ctrl and Alt.
    let mut terminal = explore("");
    terminal.send("\x1b[100;1:1u\x1b[100;1:3u\x1b[47;7u").shows("Ask");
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
    terminal.until("the question", |this| this.written().contains(BACKGROUND_REQUEST));
    terminal.send("dd]w2").shows("Saturday 15 · 2026").shows("count");
}

/// The explorer on a terminal that has not answered yet.
fn unanswered(arguments: &str) -> Terminal {
    let mut terminal = Terminal::start(cal28(arguments), (80, 24));
    terminal.answer = "";
    terminal.frame();
    terminal
}

#[test]
fn a_colour_answer_that_ends_badly_or_never_leaves_the_keyboard_alive() {
    for end in ["ffff\x1b", "ffff", "ffff\x1b\x1b[?1;2c", ""] {
        let mut terminal = unanswered("");
        terminal.send("\x1b]11;rgb:ffff/ffff/").send(end).send("w").shows("Saturday 13");
        assert!(terminal.send(IDENTITY).send("q").exit().success(), "{end:?}");
    }
}

#[test]
fn an_arrow_key_whose_bytes_come_slowly_is_still_that_key() {
    let mut terminal = explore("--view strip");
    for byte in ["\x1b", "[", "D"] {
        terminal.send(byte);
        thread::sleep(Duration::from_millis(40));
    }
    terminal.shows("Friday 13 · 2025");
}

#[test]
fn an_answer_cut_after_its_first_byte_leaves_the_tour_running() {
    let mut terminal = unanswered("--tour");
    terminal.send("\x1b").read_for(Duration::from_millis(200));
    terminal.send("]11;rgb:ffff/ffff/ffff\x07").send(IDENTITY).send("\r").shows(" 2/14 ");
}

#[test]
fn quitting_before_the_answer_does_not_leave_it_to_the_shell() {
    let mut terminal = unanswered("");
    terminal.send("q").read_for(Duration::from_millis(200));
    terminal.send("\x1b]11;rgb:ffff/ffff/ffff\x07").send(IDENTITY);
    assert!(terminal.exit().success());
    assert_eq!(terminal.left_for_the_shell(), "");
    assert!(!terminal.written().contains("rgb:"));
}

#[test]
fn a_key_that_means_nothing_gets_a_hint_and_closes_nothing() {
    let mut terminal = explore("");
    terminal.send("й").shows("й is no key here. Use a Latin layout");
    terminal.send("e7z").shows("z does nothing here").shows("page 7 of 7");
    terminal.send("td").shows("d does nothing here. Enter goes on").shows("A question");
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

#[test]
fn the_keypad_acts_as_the_main_keys_do() {
    for enter in ["\n", "\x1bOM"] {
        // In application mode: /2109, and then 3, + and -.
        let mut terminal = explore("");
        terminal.send("\x1bOo\x1bOr\x1bOq\x1bOp\x1bOy").send(enter).shows("Friday 13 · 2109");
        terminal.send("\x1bOs\x1bOk").shows("Years a second: 8").send("\x1bOm").shows("second: 4");
    }
}

#[test]
fn alt_with_a_key_keeps_the_prompt_and_its_text() {
    for key in ["q", "Q", "é", "7", "\x1b[A"] {
        let mut terminal = explore("");
        terminal
            .send("/2345")
            .shows("> 2345")
            .send(&format!("\x1b{key}"))
            .shows("does nothing here");
        terminal.send("\r").shows("Friday 13 · 2345");
    }
    let mut xterm = explore_with("", &[("XTERM_VERSION", "XTerm(379)")]);
    assert!(xterm.written().contains("\x1b[?1036s\x1b[?1036h") && xterm.send("q").exit().success());
    assert!(xterm.written().contains("\x1b[?1036r"));
    // Outside the prompt, ESC with a key close behind is two keys.
    explore("--tour").send("\x1bd").shows("Friday 14");
}

#[test]
fn the_key_after_one_that_ends_in_a_dollar_arrives() {
    explore("").send("\x1b[7$d").shows("Friday 14 · 2000");
}

#[test]
fn the_wheel_scrolls_the_help_and_turns_the_pages() {
    let (down, up) = ("\x1b[<65;9;9M", "\x1b[<64;9;9M");
    explore("")
        .send("e1")
        .shows("page 1 of")
        .send(down)
        .shows("page 2 of")
        .send(up)
        .shows("page 1 of");
    let mut small = Terminal::start(cal28(""), (60, 18));
    small
        .frame()
        .send("?")
        .shows("part 1 of")
        .send(down)
        .shows("part 2 of")
        .send(up)
        .shows("part 1 of");
}

#[test]
fn on_a_terminal_a_command_says_its_reading_back() {
    let mut terminal = Terminal::start(cal28("february ends on a sunday --limit 1"), (80, 24));
    assert!(terminal.exit().success());
    let said = "cal28: the last day of February, when it is a Sunday: the next 1\n2027-02-28\n";
    assert!(terminal.text().starts_with(said), "{}", terminal.text());
}

#[test]
fn q_and_ctrl_c_quit_with_caps_lock_on() {
    for keys in ["Q", "\x1b[67;5u", "/\x1b[67;5u", "tQ"] {
        assert!(explore("").send(keys).exit().success(), "{keys:?}");
    }
}

#[test]
fn alt_b_f_and_d_move_and_delete_by_words_in_the_prompt() {
    let mut terminal = explore("");
    terminal.send("/one two three\x1bb\x1bb\x1bd?").shows("> one ? three");
    terminal.send("\x1bb\x1bf!").shows("> one! ? three");
}
