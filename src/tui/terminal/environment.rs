//! What the environment says about the terminal.

use std::{
    env,
    io::{self, IsTerminal},
    process::Command,
};

use color_eyre::{Result, eyre::ensure};

use crate::tui::{
    options::{ColorChoice, ThemeChoice},
    theme::{Background, Depth},
};

const COMMANDS: &str = "These commands need none: ask, counts, dates, same, gaps, code, decode, \
    table, weekday, verify, completions. See cal28 --help.";
/// Parts of `TERM` that promise true colour; `COLORTERM` is often lost over ssh.
const TRUE_COLOR: [&str; 6] = ["direct", "kitty", "alacritty", "wezterm", "foot", "ghostty"];

pub struct Environment {
    term: String,
}

impl Environment {
    pub fn read() -> Self {
        Self { term: variable("TERM").unwrap_or_default() }
    }

    pub fn require_terminal(&self) -> Result<()> {
        ensure!(
            has_terminal(),
            "the explorer needs a terminal for its input and output.\n{COMMANDS}"
        );
        ensure!(
            self.term != "dumb",
            "the explorer needs a terminal that can move its cursor, but TERM is \
             \"dumb\".\n{COMMANDS}"
        );
        Ok(())
    }

    pub fn depth(&self, choice: ColorChoice) -> Depth {
        let declined = variable("NO_COLOR").is_some()
            || variable("CLICOLOR").as_deref() == Some("0")
            || matches!(self.term.as_str(), "vt100" | "vt102" | "vt220");
        let announced = matches!(variable("COLORTERM").as_deref(), Some("truecolor" | "24bit"))
            || TRUE_COLOR.iter().any(|name| self.term.contains(name));
        // GNU screen passes on what the outer terminal announces, but misreads true colour.
        let in_gnu_screen = variable("STY").is_some()
            || self.term.starts_with("screen") && variable("TMUX").is_none();
        match choice {
            ColorChoice::Never => Depth::NoColor,
            ColorChoice::Auto if declined => Depth::NoColor,
            _ if announced && !in_gnu_screen => Depth::TrueColor,
            _ if self.term.contains("256") => Depth::Ansi256,
            _ => Depth::Ansi16,
        }
    }

    /// The background, as far as it is known before the terminal is asked.
    pub fn background(&self, theme: ThemeChoice) -> Background {
        // As in `0;15`: the last field is the background's number among the 16 colours.
        let number = || variable("COLORFGBG")?.rsplit(';').next()?.parse().ok();
        match (theme, number()) {
            (ThemeChoice::Light, _) | (ThemeChoice::Auto, Some(7 | 9..=15)) => Background::Light,
            (ThemeChoice::Dark, _) | (ThemeChoice::Auto, Some(0..=6 | 8)) => Background::Dark,
            (ThemeChoice::Auto, _) if self.is_console() => Background::Dark,
            (ThemeChoice::Auto, _) => Background::Unknown,
        }
    }

    pub fn should_ask(&self, theme: ThemeChoice, depth: Depth) -> bool {
        // The Linux console misreads the question.
        theme == ThemeChoice::Auto && depth != Depth::NoColor && !self.is_console()
    }

    pub fn is_console(&self) -> bool {
        self.term.split('-').next() == Some("linux")
    }
}

pub fn has_terminal() -> bool {
    io::stdin().is_terminal() && io::stdout().is_terminal()
}

/// Columns and rows for a terminal that reports no size, as serial consoles do.
pub fn assumed_size() -> (u16, u16) {
    let number = |name| variable(name)?.parse().ok().filter(|&cells| cells > 0);
    (number("COLUMNS").unwrap_or(80), number("LINES").unwrap_or(24))
}

/// With no locale set, POSIX says that it is C. Windows has no such variables.
pub fn lacks_utf8() -> bool {
    let is_utf8 = |name: &str| name.to_lowercase().replace('-', "").contains("utf8");
    match ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable).as_deref() {
        None => cfg!(unix),
        Some("c" | "posix") => true,
        Some(locale) if locale.contains('.') || is_utf8(locale) => !is_utf8(locale),
        // A name such as `en_IN` does not tell.
        Some(_) => !Command::new("locale")
            .arg("charmap")
            .output()
            .is_ok_and(|output| is_utf8(&String::from_utf8_lossy(&output.stdout))),
    }
}

/// A variable's value in lower case. An empty one counts as not set.
fn variable(name: &str) -> Option<String> {
    env::var_os(name)
        .filter(|value| !value.is_empty())
        .map(|value| value.to_string_lossy().to_lowercase())
}
