//! The course of the inner arc, which may run either way round.

use cal28::gregorian::Clock;

use super::{Trail, ring::Angle};

#[derive(Clone, Copy)]
pub struct Arrow {
    tail: Angle,
    pub steps: f64,
    /// 1 clockwise, and -1 anticlockwise.
    sense: f64,
}

impl Arrow {
    pub fn along(Trail { from, steps, .. }: Trail, is_backwards: bool) -> Self {
        let (from, steps) = (Angle::of(from), steps.into());
        let (tail, sense) = if is_backwards { (from.plus(steps), -1.0) } else { (from, 1.0) };
        Self { tail, steps, sense }
    }

    /// The angle so many steps from the tail.
    pub fn after(self, steps: f64) -> Angle {
        self.tail.plus(self.sense * steps)
    }

    /// The steps from the tail to an angle.
    pub fn steps_to(self, angle: Angle) -> f64 {
        (self.sense * (angle.0 - self.tail.0)).rem_euclid(Clock::PLACES.into())
    }

    /// The direction in which the arrow runs where it passes an angle.
    pub fn heading(self, angle: Angle) -> Angle {
        angle.plus(self.sense * f64::from(Clock::PLACES / 4))
    }
}
