//! What the environment says about the terminal.

use std::{
    env,
    io::{self, IsTerminal},
};

use color_eyre::{Result, eyre::ensure};

use crate::tui::{
    options::{ColorChoice, ThemeChoice},
    theme::{Background, Depth},
};

const COMMANDS: &str = "These commands need none: counts, dates, same, gaps, code, decode, table, \
    weekday, verify, completions. See cal28 --help.";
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
        let attached = io::stdin().is_terminal() && io::stdout().is_terminal();
        ensure!(attached, "the explorer needs a terminal for its input and output.\n{COMMANDS}");
        ensure!(
            self.term != "dumb",
            "the explorer needs a terminal that can move its cursor, but TERM is \
             \"dumb\".\n{COMMANDS}"
        );
        Ok(())
    }

    pub fn depth(&self, choice: ColorChoice) -> Depth {
        let declined = variable("NO_COLOR").is_some()
            || matches!(self.term.as_str(), "vt100" | "vt102" | "vt220");
        let announced = matches!(variable("COLORTERM").as_deref(), Some("truecolor" | "24bit"));
        match choice {
            ColorChoice::Never => Depth::NoColor,
            ColorChoice::Auto if declined => Depth::NoColor,
            _ if announced || TRUE_COLOR.iter().any(|name| self.term.contains(name)) => {
                Depth::TrueColor
            }
            _ if self.term.contains("256") => Depth::Ansi256,
            _ => Depth::Ansi16,
        }
    }

    /// The background, or `None` if the terminal should be asked.
    pub fn background(&self, theme: ThemeChoice, depth: Depth) -> Option<Background> {
        // The Linux console misreads the question.
        let moot = self.term == "linux" || depth == Depth::NoColor;
        match theme {
            ThemeChoice::Dark => Some(Background::Dark),
            ThemeChoice::Light => Some(Background::Light),
            ThemeChoice::Auto => moot.then_some(Background::Dark),
        }
    }
}

/// Whether the locale is set, and to something other than UTF-8.
pub fn lacks_utf8() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
    locale.is_some_and(|locale| !locale.replace('-', "").contains("utf8"))
}

/// A variable's value in lower case. An empty one counts as not set.
fn variable(name: &str) -> Option<String> {
    env::var_os(name)
        .filter(|value| !value.is_empty())
        .map(|value| value.to_string_lossy().to_lowercase())
}
