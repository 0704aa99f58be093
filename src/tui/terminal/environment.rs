//! What the environment says about the terminal.

use std::{
    env,
    ffi::OsString,
    io::{self, IsTerminal},
    process::Command,
};

use color_eyre::{Result, eyre::ensure};

use super::system;
use crate::tui::{
    app::Strokes,
    options::{ColorChoice, Options, ThemeChoice},
    theme::{Background, Depth, Theme},
};

const COMMANDS: &str = "--print writes any screen as text. These commands need no terminal either: \
    ask, counts, dates, same, gaps, code, decode, figure, table, weekday, verify, completions. See \
    cal28 --help.";
/// Parts of `TERM` that promise true colour; `COLORTERM` is often lost over ssh.
const TRUE_COLOR: [&str; 6] = ["direct", "kitty", "alacritty", "wezterm", "foot", "ghostty"];
/// Values of `TERM_PROGRAM` for terminals on Windows that have true colour and draw Braille.
const MODERN: [&str; 3] = ["vscode", "wezterm", "mintty"];

/// What Windows has behind the standard input.
#[derive(Clone, Copy, PartialEq)]
pub enum Console {
    /// A pseudo-console, which a terminal of its own draws. On Unix every terminal counts as one.
    Pseudo,
    /// The old console window, which is told by the rows that it keeps above the screen.
    Old,
    /// A pipe that passes for a terminal, as in Git Bash without a pseudo console.
    Missing,
}

/// The system and its variables. Colours and strokes follow from these alone, so every system's
/// case can be tested on any.
pub struct Environment<'a> {
    is_windows: bool,
    console: Console,
    /// Whether standard output is a pipe or a file.
    is_redirected: bool,
    variable: &'a dyn Fn(&str) -> Option<OsString>,
}

impl Environment<'_> {
    pub fn actual() -> Self {
        Self {
            is_windows: cfg!(windows),
            console: system::console(),
            is_redirected: !io::stdout().is_terminal(),
            variable: &|it| env::var_os(it),
        }
    }

    pub fn theme(&self, options: &Options, color: ColorChoice) -> Theme {
        let ascii = options.ascii || !options.unicode && self.lacks_utf8();
        let mut theme = Theme::new(self.background(options.theme), self.depth(color), ascii);
        theme.has_console_font = !options.unicode && self.has_console_font();
        theme
    }

    /// Makes standard output read escape codes, if it can. A pipe or a file takes them as they are.
    pub fn enable_escape_codes(&self) -> bool {
        self.is_redirected || system::enable_escape_codes()
    }

    /// A variable's value in lower case. An empty one counts as not set.
    fn get(&self, name: &str) -> Option<String> {
        let value = (self.variable)(name).filter(|value| !value.is_empty())?;
        Some(value.to_string_lossy().to_lowercase())
    }

    fn is(&self, name: &str, values: &[&str]) -> bool {
        self.get(name).is_some_and(|value| values.contains(&value.as_str()))
    }

    fn term(&self) -> String {
        self.get("TERM").unwrap_or_default()
    }

    pub fn require_terminal(&self) -> Result<()> {
        ensure!(
            has_terminal(),
            "the explorer needs a terminal for its input and output.\n{COMMANDS}"
        );
        self.require_keys_and_cursor()
    }

    fn require_keys_and_cursor(&self) -> Result<()> {
        ensure!(
            self.console != Console::Missing,
            "this terminal has no Windows console to read keys from; run: winpty cal28\n{COMMANDS}"
        );
        ensure!(
            self.term() != "dumb",
            "the explorer needs a terminal that can move its cursor, but TERM is \
             \"dumb\".\n{COMMANDS}"
        );
        Ok(())
    }

    fn depth(&self, choice: ColorChoice) -> Depth {
        let term = self.term();
        let declined = self.get("NO_COLOR").is_some()
            || self.is("CLICOLOR", &["0"])
            || self.is("TERM", &["vt100", "vt102", "vt220"]);
        // The Windows console has true colour, and sets no `TERM`.
        let has_true_color = self.is("COLORTERM", &["truecolor", "24bit"])
            || TRUE_COLOR.iter().any(|name| term.contains(name))
            || self.is_modern()
            || self.is_windows && term.is_empty();
        // GNU screen passes on what the outer terminal announces, but misreads true colour.
        let in_gnu_screen =
            self.get("STY").is_some() || term.starts_with("screen") && self.get("TMUX").is_none();
        match choice {
            ColorChoice::Never => Depth::NoColor,
            ColorChoice::Auto if declined => Depth::NoColor,
            _ if has_true_color && !in_gnu_screen => Depth::TrueColor,
            _ if term.contains("256") => Depth::Ansi256,
            _ => Depth::Ansi16,
        }
    }

    /// The background, as far as it is known before the terminal is asked.
    fn background(&self, theme: ThemeChoice) -> Background {
        // As in `0;15`: the last field is the background's number among the 16 colours.
        let number = || self.get("COLORFGBG")?.rsplit(';').next()?.parse().ok();
        match (theme, number()) {
            (ThemeChoice::Light, _) | (ThemeChoice::Auto, Some(7 | 9..=15)) => Background::Light,
            (ThemeChoice::Dark, _) | (ThemeChoice::Auto, Some(0..=6 | 8)) => Background::Dark,
            (ThemeChoice::Auto, _) if self.is_linux_console() => Background::Dark,
            (ThemeChoice::Auto, _) => Background::Unknown,
        }
    }

    /// Whether to ask the terminal for its background. The Linux console misreads that question.
    pub fn should_ask(&self, theme: ThemeChoice, depth: Depth) -> bool {
        theme == ThemeChoice::Auto && depth != Depth::NoColor && !self.is_linux_console()
    }

    /// What the dial starts in. The fonts of the consoles of Linux and Windows have no Braille.
    pub fn strokes(&self, wants_unicode: bool) -> Strokes {
        let lacks_braille = self.is_linux_console() || self.is_windows && !self.is_modern();
        if lacks_braille && !wants_unicode { Strokes::Characters } else { Strokes::Dots }
    }

    /// On Unix the locale decides, and an unset one counts as C. A console of Windows takes Unicode,
    /// but PowerShell before 7.4 reads a pipe in an old code page.
    fn lacks_utf8(&self) -> bool {
        let is_utf8 = |name: &str| name.to_lowercase().replace('-', "").contains("utf8");
        match ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(|it| self.get(it)).as_deref() {
            _ if self.is_windows => self.is_redirected,
            None | Some("c" | "posix") => true,
            Some(locale) if locale.contains('.') || is_utf8(locale) => !is_utf8(locale),
            // A name such as `en_IN` does not tell its character set.
            Some(_) => !Command::new("locale")
                .arg("charmap")
                .output()
                .is_ok_and(|output| is_utf8(&String::from_utf8_lossy(&output.stdout))),
        }
    }

    /// As the default terminal, Windows Terminal sets no variable, so the console itself is asked.
    fn has_console_font(&self) -> bool {
        self.is_linux_console() || self.console == Console::Old && !self.is_modern()
    }

    fn is_linux_console(&self) -> bool {
        self.term().split('-').next() == Some("linux")
    }

    /// Whether the terminal is one of the [`MODERN`] or Windows Terminal, under WSL too.
    fn is_modern(&self) -> bool {
        self.get("WT_SESSION").is_some() || self.is_windows && self.is("TERM_PROGRAM", &MODERN)
    }
}

pub fn has_terminal() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal()
}

/// Columns and rows for a terminal that reports no size, as serial consoles do.
pub fn assumed_size() -> (u16, u16) {
    let number = |name| env::var(name).ok()?.parse().ok().filter(|&cells| cells > 0);
    (number("COLUMNS").unwrap_or(80), number("LINES").unwrap_or(24))
}

#[cfg(test)]
mod tests {
    use super::{Depth::*, Strokes::*, *};

    #[test]
    fn each_system_and_terminal_gets_the_colours_and_strokes_that_it_has() {
        let cases = [
            ("Windows", "", TrueColor, Characters),
            ("Windows", "WT_SESSION=1 TERM=xterm", TrueColor, Dots),
            ("Windows", "TERM_PROGRAM=vscode NO_COLOR=1", NoColor, Dots),
            ("Windows", "TERM=xterm-256color LANG=C", Ansi256, Characters),
            ("macOS", "TERM=xterm-256color TERM_PROGRAM=Apple_Terminal", Ansi256, Dots),
            ("macOS", "TERM=xterm-256color COLORTERM=truecolor", TrueColor, Dots),
            ("Linux", "", Ansi16, Dots),
            ("Linux", "TERM=linux", Ansi16, Characters),
            ("Linux", "TERM=xterm-256color WT_SESSION=1", TrueColor, Dots),
            ("Linux", "TERM=xterm-256color WT_SESSION=1 STY=1", Ansi256, Dots),
        ];
        for (system, text, depth, strokes) in cases {
            let pairs = || text.split(' ').filter_map(|pair| pair.split_once('='));
            let variable = &|name: &str| pairs().find(|it| it.0 == name).map(|it| it.1.into());
            let it = Environment {
                is_windows: system == "Windows",
                console: Console::Pseudo,
                is_redirected: false,
                variable,
            };
            let found = (it.depth(ColorChoice::Auto), it.strokes(false), it.strokes(true));
            assert_eq!(found, (depth, strokes, Dots), "{system} {text}");
            assert_eq!(it.lacks_utf8(), !it.is_windows, "{system} {text}");
            assert_eq!(it.has_console_font(), text == "TERM=linux", "{system} {text}");
        }
    }

    #[test]
    fn on_windows_a_pipe_gets_ascii_unless_unicode_is_asked_for() {
        let variable = &|name: &str| (name == "LANG").then(|| "C.UTF-8".into());
        let is_ascii = |is_windows, unicode| {
            let piped =
                Environment { is_windows, console: Console::Pseudo, is_redirected: true, variable };
            piped.theme(&Options { unicode, ..Options::default() }, ColorChoice::Never).ascii
        };
        assert_eq!(
            [is_ascii(true, false), is_ascii(true, true), is_ascii(false, false)],
            [true, false, false]
        );
    }

    #[test]
    fn on_windows_the_console_tells_its_font_and_whether_keys_can_be_read() {
        let on = |console| Environment {
            is_windows: true,
            console,
            is_redirected: false,
            variable: &|_| None,
        };
        assert!(on(Console::Old).has_console_font());
        assert!(on(Console::Old).require_keys_and_cursor().is_ok());
        let refusal = on(Console::Missing).require_keys_and_cursor().unwrap_err();
        assert!(refusal.to_string().contains("winpty cal28"));
    }
}
