//! The fold.

use super::phrases::{at, has};
use crate::tui::app::{App, fold::Fold};

pub const CLOCK: &str = "clock";
/// The note beside a row in which a year skips its leap day.
pub const SKIP: &str = "skip";

pub const fn explanation(ignore_jumps: bool) -> [&'static str; 2] {
    if ignore_jumps {
        [
            "With no jumps a row is one turn. The columns break at each skipped leap day.",
            "A row is one turn. Skipped leap days break the columns.",
        ]
    } else {
        [
            "A row is one turn of the hand, or ends at a jump. Each column has one count.",
            "A row is one turn of the hand, or ends at a jump.",
        ]
    }
}

pub fn year(app: &App) -> [String; 2] {
    let has = has(app.pair, app.year);
    [format!("{has}. {}", hand(app)), format!("{has}.")]
}

pub fn hand(app: &App) -> String {
    let position = at(Fold::of(app).position(app.year));
    if app.toggles.ignore_jumps {
        format!("With no jumps, the hand is on {position}.")
    } else {
        format!("The hand is on {position}.")
    }
}
