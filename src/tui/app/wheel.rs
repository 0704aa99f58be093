//! The mouse's wheel. Many terminals report one notch as three events in a row.

use std::time::Duration;

use crate::tui::action::Way;

/// The events of one notch come within this time, and a hand turns no two notches as quickly.
const BURST: Duration = Duration::from_millis(20);

#[derive(Clone, Copy, Debug, Default)]
pub struct Wheel {
    /// The way of the last notch, and the time since.
    last: Option<(Way, Duration)>,
}

impl Wheel {
    /// Notes an event, and tells whether it is the first of its notch.
    pub fn begins_notch(&mut self, way: Way) -> bool {
        let is_first = self.last.is_none_or(|(last, since)| last != way || since > BURST);
        if is_first {
            self.last = Some((way, Duration::ZERO));
        }
        is_first
    }

    pub(super) fn tick(&mut self, elapsed: Duration) {
        self.last = self.last.map(|(way, since)| (way, since.saturating_add(elapsed)));
    }
}
