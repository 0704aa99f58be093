//! Colour depths, backgrounds and character sets.

use vt100::Color;

use super::{
    Terminal, cal28, explore, explore_with,
    pty::{BACKGROUND_REQUEST, IDENTITY},
};

const LIGHT: &str = "\x1b]11;rgb:fafa/fafa/fafa\x1b\\";
const LIGHT_WITH_BELL: &str = "\x1b]11;rgb:ff/ff/f0\x07";

impl Terminal {
    fn visit_many_screens(&mut self) -> String {
        let pages = [
            ("2", "count"),
            ("3n", " of 17"),
            ("4", "Each column"),
            ("5", "Table 3"),
            ("6", "kinds of year"),
            ("e5", "Try any jump"),
            ("?", "Years help"),
            ("t", " 1/14 "),
        ];
        for (keys, text) in pages {
            self.send(keys).shows(text);
        }
        self.written()
    }

    /// The first cell of the text.
    fn cell_at(&mut self, text: &str) -> vt100::Cell {
        let screen = self.shows(text).text();
        let place = (0..).zip(screen.lines()).find_map(|(row, line)| {
            Some((row, line[..line.find(text)?].chars().count().try_into().unwrap()))
        });
        let (row, column) = place.unwrap();
        self.screen().cell(row, column).unwrap().clone()
    }
}

#[test]
fn each_terminal_gets_only_the_colours_it_has() {
    let terminals = [
        ("xterm-256color", "truecolor", [true, false]),
        ("xterm-kitty", "", [true, false]),
        ("xterm-256color", "", [false, true]),
        ("screen-256color", "rxvt", [false, true]),
        ("screen.xterm-256color", "truecolor", [false, true]),
        ("tmux-256color", "truecolor", [true, false]),
        ("xterm", "", [false, false]),
        ("linux", "", [false, false]),
    ];
    for (term, colorterm, expected) in terminals {
        let mut terminal = explore_with("", &[("TERM", term), ("COLORTERM", colorterm)]);
        assert_ne!(terminal.cell_at("684").bgcolor(), Color::Default, "{term}");
        let written = terminal.visit_many_screens();
        assert_eq!(["8;2;", "8;5;"].map(|code| written.contains(code)), expected, "{term}");
    }
}

#[test]
fn without_colour_the_selection_the_heat_and_the_jump_still_show() {
    for mut terminal in [
        explore_with("", &[("NO_COLOR", "1")]),
        explore_with("", &[("CLICOLOR", "0")]),
        explore("--color never"),
    ] {
        assert!(terminal.cell_at("[688*]").inverse());
        let cold = terminal.cell_at("684↓↓");
        assert_eq!((cold.fgcolor(), cold.bgcolor()), (Color::Default, Color::Default));
        assert!(terminal.send("3nl").cell_at("(1)").inverse());
        let written = terminal.visit_many_screens();
        assert!(!written.contains("8;2;") && !written.contains("8;5;"));
    }
    let mut forced = explore_with("--color always", &[("NO_COLOR", "1")]);
    assert_ne!(forced.cell_at("684").bgcolor(), Color::Default);
}

#[test]
fn the_background_is_detected_however_late_the_answer_unless_it_is_set() {
    let [dark, light] = ["dark", "light"].map(|theme| {
        let mut terminal = explore(&format!("--theme {theme}"));
        assert!(!terminal.written().contains(BACKGROUND_REQUEST));
        terminal.screen().contents_formatted_basic()
    });
    assert_ne!(dark, light);

    for (prompt, late) in [(LIGHT, ""), (LIGHT_WITH_BELL, ""), ("", LIGHT)] {
        let mut terminal = Terminal::start(cal28(""), (80, 24));
        terminal.answer = prompt;
        if terminal.frame().answer.is_empty() {
            assert_eq!(terminal.cell_at("New here").fgcolor(), Color::Default);
        }
        // No character of the answer may act as a key, so the whole screen is compared.
        terminal
            .send(late)
            .until("the light theme", |this| this.screen().contents_formatted_basic() == light);
    }
}

#[test]
fn in_gnu_screen_true_colour_is_not_used_whatever_is_announced() {
    let written = explore_with("", &[("STY", "1.pts-0.host")]).written();
    assert!(!written.contains("8;2;") && written.contains("8;5;"));
}

#[test]
fn where_no_colour_comes_colorfgbg_decides_or_else_text_keeps_the_terminals_own_colour() {
    let start = |flags, colorfgbg| {
        let mut command = cal28(flags);
        command.env("COLORFGBG", colorfgbg);
        let mut terminal = Terminal::start(command, (80, 24));
        terminal.answer = IDENTITY;
        terminal.cell_at("New here").fgcolor()
    };
    assert_eq!(start("", "0;15"), start("--theme light", "15;0"));
    assert_eq!(start("", "15;default;0"), start("--theme dark", "0;15"));
    assert_ne!(start("", "0;15"), start("", "15;0"));
    assert_eq!([start("", ""), start("", "default;default")], [Color::Default; 2]);
}

#[test]
fn ascii_is_all_that_is_written_on_request_or_in_a_locale_without_utf8() {
    let cases = [
        ("--ascii", ("LANG", "C.UTF-8"), true),
        ("", ("LANG", "C"), true),
        ("", ("LC_ALL", "de_DE.ISO-8859-1"), true),
        ("", ("LC_CTYPE", "POSIX"), true),
        ("", ("LANG", "en_US.utf8"), false),
        ("", ("LANG", ""), true),
        ("", ("LC_CTYPE", "UTF-8"), false),
        ("", ("LANG", "xx_XX"), true),
    ];
    for (flag, variable, is_ascii) in cases {
        let written = explore_with(flag, &[variable]).visit_many_screens();
        assert_eq!(written.is_ascii(), is_ascii, "{flag} {variable:?}");
    }
}

#[test]
fn a_dumb_terminal_gets_a_message_and_no_escapes() {
    let mut command = cal28("");
    command.env("TERM", "dumb");
    let mut terminal = Terminal::start(command, (200, 24));
    assert_eq!(terminal.exit().code(), Some(2));
    let written = terminal.written();
    assert!(written.contains("TERM is \"dumb\"") && !written.contains('\x1b'), "{written}");
}

#[test]
fn where_box_characters_take_two_cells_it_falls_back_to_ascii_unless_told_not_to() {
    const WIDE: &str = "\x1b[1;3R\x1b[?62;22c";
    let rule = |flags, answer| {
        let mut terminal = Terminal::start(cal28(flags), (80, 24));
        terminal.answer = answer;
        terminal.frame().send("d").shows("Friday 14").text().lines().nth(1).unwrap().chars().nth(1)
    };
    for flags in ["", "--theme dark", "--color never"] {
        assert_eq!(rule(flags, WIDE), Some('-'), "{flags}");
        assert_eq!(rule(flags, "\x1b[1;2R\x1b[?62;22c"), Some('─'), "{flags}");
    }
    assert_eq!(rule("", "\x1b[?62;22c\x1b[1;3R"), Some('-'), "answered out of order");
    assert_eq!(rule("--unicode", WIDE), Some('─'));
    assert!(!explore("--unicode").written().contains("\x1b[6n"));
}

#[test]
fn the_linux_console_gets_only_the_glyphs_of_its_font() {
    let code_page_437 = "─│┌┐└┘═▀▄█▌▐░▒▓■♦√·←→↑↓";
    let mut terminal = explore_with("2101", &[("TERM", "linux")]);
    terminal.visit_many_screens();
    // Each step of the tour is played, finished and left.
    terminal.send(&"\r".repeat(10)).shows(" 5/14").send(&"\r".repeat(22)).shows("just ahead");
    terminal.send("/christmas").shows("Found").send("\r").shows("found:");
    let lacking =
        terminal.written().replace(|it: char| it.is_ascii() || code_page_437.contains(it), "");
    assert_eq!(lacking, "");
}
