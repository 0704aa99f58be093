//! What stands round every view: the tabs, the selection, and the word on a screen too small.

use cal28::gregorian::{Pair, Year};
use ratatui::layout::Size;

use crate::tui::tabs::View;

pub const NAME: &str = "cal28";
pub const BEFORE_1583: &str = "Gregorian dates: the calendar of the time was Julian";

pub const fn title(view: View) -> &'static str {
    match view {
        View::Heatmap => "Heat map",
        View::Strip => "Strip",
        View::Clock => "Clock",
        View::Fold => "Fold",
        View::Codes => "Codes",
        View::Years => "Years",
    }
}

pub fn selection(pair: Pair, year: Year) -> String {
    format!("{} {} · {year}", pair.weekday, pair.day)
}

/// The hint under a page that takes several screenfuls.
pub fn more(shown: usize, screenfuls: usize, has_keys: bool) -> String {
    let next = match (has_keys, shown == screenfuls) {
        (false, _) => "",
        (true, true) => "; space: back to the top",
        (true, false) => "; space: more",
    };
    format!("part {shown} of {screenfuls}{next}")
}

/// While the hidden prompt is open, `q` is only a letter.
pub fn too_small(needed: Size, found: Size, is_typing: bool) -> [String; 3] {
    let quit = if is_typing { "ctrl-c quits." } else { "q quits." };
    [format!("{NAME} needs {needed}."), format!("This is {found}."), quit.into()]
}

pub const NO_COLOUR: &str = "this console cannot show colours, so the text is plain";

/// The note on a printed screen whose list goes on.
pub fn has_more(size: Size) -> String {
    format!("there is more than {size} holds; give --size more rows")
}
