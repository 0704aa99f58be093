//! What the arrows, the wheel and the space bar can do in a view.

use cal28::gregorian::Clock;

use super::App;
use crate::tui::action::Way;

#[derive(Clone, Copy)]
pub struct Controls {
    pub across: fn(&mut App, Way),
    pub down: fn(&mut App, Way),
    pub wheel: fn(&mut App, Way),
    /// Whether the view follows the year, and so can play.
    pub plays: bool,
}

/// The controls of a view that runs along the years.
pub const TIMELINE: Controls =
    Controls { across: one_step, down: one_turn, wheel: one_step, plays: true };

fn one_step(app: &mut App, way: Way) {
    app.playback.pause();
    app.step(way);
}

fn one_turn(app: &mut App, way: Way) {
    app.move_years(way.times(Clock::PLACES));
}
