//! The fold.

use cal28::gregorian::{Pair, Year};

use super::phrases::{at, has};

pub const CLOCK: &str = "clock";
/// The note beside a row in which a year skips its leap day.
pub const SKIP: &str = "skip";

pub const fn explanation(ignore_jumps: bool) -> [&'static str; 2] {
    if ignore_jumps {
        [
            "With no jumps, the columns stop matching at each skipped leap day.",
            "With no jumps, the columns break at each skipped leap day.",
        ]
    } else {
        [
            "Each year's count stands under the hand's position: every column matches.",
            "Under the hand's position, each column has one count.",
        ]
    }
}

pub fn year(pair: Pair, year: Year) -> [String; 2] {
    let (has, position) = (has(pair, year), at(pair.code().position(year)));
    [format!("{has}. The hand is on {position}."), format!("{has}.")]
}
