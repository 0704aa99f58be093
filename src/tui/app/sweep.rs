//! The hand between two positions. The state moves at once, and the drawn hand catches up.

use std::time::Duration;

/// About 30 frames a second.
const FRAME: Duration = Duration::from_millis(33);

#[derive(Clone, Copy, Debug, Default)]
pub struct Sweep {
    /// The steps to sweep: clockwise, or back if negative.
    steps: i32,
    lasts: Duration,
    left: Duration,
}

impl Sweep {
    /// The longest that one step takes.
    pub(super) const STEP: Duration = Duration::from_millis(200);

    /// A sweep that ends well before the next move, so that the hand rests on each position.
    pub(super) fn new(steps: i32, until_next: Duration) -> Self {
        let lasts = (until_next * 3 / 5).min(Self::STEP * steps.unsigned_abs());
        // The first frame already shows the hand under way.
        Self { steps, lasts, left: lasts.saturating_sub(FRAME) }
    }

    /// How many steps the hand is short of its position. It starts and stops gently.
    pub fn lag(self) -> f64 {
        if self.left.is_zero() {
            return 0.0;
        }
        let left = self.left.div_duration_f64(self.lasts);
        f64::from(self.steps) * left * left * (3.0 - 2.0 * left)
    }

    pub(super) fn next_tick(self) -> Option<Duration> {
        (!self.left.is_zero()).then_some(self.left.min(FRAME))
    }

    pub(super) const fn tick(&mut self, elapsed: Duration) {
        self.left = self.left.saturating_sub(elapsed);
    }
}
