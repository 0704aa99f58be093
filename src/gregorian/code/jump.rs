use super::Code;
use crate::gregorian::{Position, Year};

/// The hand's move from one piece to the next, in place of a year's ordinary step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Jump {
    /// The year in which the hand lands.
    pub year: Year,
    /// The number of steps, counted from the year before.
    pub steps: u8,
    /// The position in the year before.
    pub from: Position,
    /// The position in `year`.
    pub to: Position,
}

impl Code {
    /// The jumps of the cycle that holds `year`.
    pub fn jumps(&self, year: Year) -> impl Iterator<Item = Jump> {
        self.pieces(year).zip(self.pieces(year).skip(1)).map(|(before, after)| Jump {
            year: after.first,
            steps: after.steps,
            from: before.end(),
            to: after.start,
        })
    }

    /// The jump that lands in `year`, if any.
    #[must_use]
    pub fn jump_in(&self, year: Year) -> Option<Jump> {
        self.jumps(year).find(|jump| jump.year == year)
    }

    /// The first jump after `year`, in this cycle or the next.
    #[must_use]
    pub fn jump_after(&self, year: Year) -> Option<Jump> {
        let next_cycle = self.jumps(year.saturating_add(Year::CYCLE.into()));
        self.jumps(year).chain(next_cycle).find(|jump| jump.year > year)
    }

    /// The last jump before `year`, in this cycle or the one before.
    #[must_use]
    pub fn jump_before(&self, year: Year) -> Option<Jump> {
        let previous_cycle = self.jumps(year.saturating_add(-i32::from(Year::CYCLE)));
        previous_cycle.chain(self.jumps(year)).filter(|jump| jump.year < year).last()
    }
}
