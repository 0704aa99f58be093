//! The help: how to read each view, and where the ideas come from.

use super::frame;
use crate::tui::{app::App, tabs::View};

pub const MOUSE: (&str, &str) = ("mouse", "click, scroll");
pub const PAPER: &str = "\"The paper\" is Wolfdieter Lang's \"Four Sequences of Length 28 and the \
    Gregorian Calendar\", arXiv:2311.13646. It writes M(d,D) for the counts of day d on weekday \
    D, with Sunday as 0, and S1, S29, S30 and S31 for the clocks.";
pub const STROKES: &str = "b switches between dots and characters, for fonts that have no Braille.";

pub const OWN_CLOCK: &str = "The dial is your question's own clock. Each of its 28 positions is a \
    kind of year, and holds what such a year answers. The hand takes one step a year. When a \
    skipped leap day would make it wrong, it jumps to where it stays right longest. For Friday \
    the 13th that is 17 steps, as the tour explains; other questions may need other jumps.";
pub const MONTHS: &str = "The answer's dates are lit in their months, and months with none are \
    left out. A click on any date asks about it.";

pub fn title(app: &App) -> String {
    format!("{} help", if app.answer.is_some() { "Answer" } else { frame::title(app.view) })
}

pub const fn description(view: View) -> &'static str {
    match view {
        View::Heatmap => {
            "Each cell says how often a day of the month falls on a weekday in 400 years, after \
             which the calendar repeats. Days a week apart share a row."
        }
        View::Strip => {
            "Each bar is a year, as tall as its count: how many of its months have the day on the \
             weekday. Under it is the position of the clock's hand. The line on top is 400 years, \
             with ◆ at each jump of the hand."
        }
        View::Clock => {
            "Each of the 28 positions is a kind of year, and holds its count: how many of its \
             months have the day on the weekday. The hand takes one step a year, and jumps near \
             each skipped leap day. [1] is under the hand, (1) is where a jump lands, and !2! is \
             a count that would be wrong."
        }
        View::Fold => {
            "Each digit is a year's count: how many of its months have the day on the weekday. It \
             stands under the position of the clock's hand. A new row starts at each turn of the \
             hand and at each jump."
        }
        View::Codes => {
            "A code is the paper's shorthand for the way of the clock's hand through 400 years. \
             (17)99 means: jump 17 steps, then read 99 years, one step apart. The first bracket is \
             the position to start on."
        }
        View::Years => {
            "A year's kind is the weekday it starts on, and where it stands in the four-year \
             rhythm of leap days. Each kind has a position on the clock, such as #26, and a \
             count: how many of its months have the day on the weekday."
        }
    }
}
