//! Moving over the codes: down the 28, and across the four clocks.

use cal28::gregorian::{Pair, Weekday};

use super::{App, controls::Controls};
use crate::tui::action::Way;

pub const CONTROLS: Controls = Controls { across, down, wheel: down, plays: false };

impl App {
    /// The pair shown for `basic`, one of the paper's 28: the selected day's pair with the same
    /// code, if any. So Friday the 13th has a row, though the paper lists it as Sunday the 1st.
    pub fn listed_as(&self, basic: Pair) -> Pair {
        Pair::of_day(self.pair.day).into_iter().find(|pair| pair.basic() == basic).unwrap_or(basic)
    }
}

fn across(app: &mut App, way: Way) {
    move_by(app, way, Weekday::ALL.len().cast_signed());
}

fn down(app: &mut App, way: Way) {
    move_by(app, way, 1);
}

fn move_by(app: &mut App, way: Way, codes: isize) {
    if let Some(basic) = way.among(Pair::basics(), &app.pair.basic(), codes) {
        app.select(app.listed_as(basic));
    }
}
