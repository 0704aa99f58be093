use crate::gregorian::{Clock, Position, Year};

/// A stretch of years in which the hand moves one step a year.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// The steps that brought the hand to the piece's start.
    pub steps: u8,
    /// The number of years, at least one.
    pub length: u16,
    /// The first year.
    pub first: Year,
    /// The position in the first year.
    pub start: Position,
}

impl Piece {
    /// The last year.
    #[must_use]
    pub fn last(self) -> Year {
        self.first.saturating_add(i32::from(self.length) - 1)
    }

    /// The position in the last year.
    #[must_use]
    pub fn end(self) -> Position {
        self.start.wrapping_add(i32::from(self.length) - 1)
    }

    /// Whether `year` is one of the piece's years.
    #[must_use]
    pub fn contains(self, year: Year) -> bool {
        (self.first..=self.last()).contains(&year)
    }

    /// The piece split into laps of the clock, with a new lap at each return to position 0. A lap
    /// is given as its first year, first position and last position.
    pub fn laps(self) -> impl Iterator<Item = (Year, Position, Position)> {
        let lap = move |first: Year, start: Position| {
            let to_top = i32::from(Clock::PLACES - 1 - start.get());
            (first, start, start.wrapping_add(to_top.min(self.last().since(first))))
        };
        std::iter::successors(Some(lap(self.first, self.start)), move |&(first, start, end)| {
            let next = first.checked_add(i32::from(end.since(start)) + 1)?;
            self.contains(next).then(|| lap(next, Position::TOP))
        })
    }

    /// The laps as in the paper's equation (2.6): `S1(4..27)`, `S1`, `S1`, `S1(0..19)`.
    pub fn expansion(self, clock: Clock) -> impl Iterator<Item = String> {
        self.laps().map(move |(_, start, end)| {
            if end.since(start) == Clock::PLACES - 1 {
                clock.to_string()
            } else {
                format!("{clock}({start}..{end})")
            }
        })
    }
}
