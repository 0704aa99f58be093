use std::sync::LazyLock;

use super::{Clock, Pair, Position, Weekday, Year};

/// A kind of year: the weekday on which it starts, and how many years after a leap year it comes.
///
/// There are 7 × 4 kinds. Between skipped leap days they take turns in a fixed order, and each
/// position of a clock is one of them.
///
/// ```
/// use cal28::gregorian::{Day, Kind, Pair, Weekday, Year};
///
/// let kind = Kind::of(Year::new(2026)?).unwrap();
/// assert_eq!((kind.first_weekday(), kind.years_after_leap()), (Weekday::Thursday, 2));
///
/// let pair = Pair::new(Day::new(13)?, Weekday::Friday);
/// assert_eq!(pair.clock().value(pair.position_of(kind)), 3);
/// # Ok::<(), cal28::gregorian::RangeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kind(Position);

impl Kind {
    /// The years from one leap year to the next.
    pub const RHYTHM: u8 = 4;

    /// The clock steps from any kind to the kind that differs only by starting a day earlier: 16.
    ///
    /// The steps must be a multiple of 4, to keep the distance from the leap year. Four years move
    /// 1 January on by 5 weekdays, so 16 years move it on by 20, which is one weekday back.
    pub const A_DAY_EARLIER: u8 = {
        let mut years = 0;
        while (years + years / Self::RHYTHM) % 7 != 6 {
            years += Self::RHYTHM;
        }
        years
    };

    /// The steps that a clock's hand usually jumps near a skipped leap day: 17. That is
    /// [`A_DAY_EARLIER`](Self::A_DAY_EARLIER), plus the one step that the hand takes every year.
    pub const JUMP: u8 = Self::A_DAY_EARLIER + 1;

    /// The 28 kinds, in the order of years 0 to 27.
    pub fn all() -> impl Iterator<Item = Self> {
        Position::all().map(Self)
    }

    /// The kind of `year`. A year such as 2100, which skips its leap day, has none: it follows one
    /// kind up to 28 February and another from March on.
    #[must_use]
    pub fn of(year: Year) -> Option<Self> {
        (!year.skips_leap_day()).then(|| Self::from_march(year))
    }

    /// The kind that `year` follows from March on: one clock step for each year of the cycle, and
    /// 16 more for each skipped leap day, which makes all later dates a weekday earlier.
    pub(super) fn from_march(year: Year) -> Self {
        let (years, skips) = (i32::from(year.in_cycle()), i32::from(year.in_cycle() / 100));
        Self(Position::TOP.wrapping_add(years + i32::from(Self::A_DAY_EARLIER) * skips))
    }

    /// The first year of this kind, 0 to 27. Every year of the kind has the same calendar.
    #[must_use]
    pub fn first_year(self) -> Year {
        Year::MIN.saturating_add(self.0.get().into())
    }

    /// The weekday of 1 January.
    #[must_use]
    pub fn first_weekday(self) -> Weekday {
        self.first_year().first_weekday()
    }

    /// 0 for a leap year, else 1 to 3.
    #[must_use]
    pub const fn years_after_leap(self) -> u8 {
        self.0.get() % Self::RHYTHM
    }

    /// How many of a cycle's 400 years are of this kind.
    #[must_use]
    pub fn years_in_cycle(self) -> usize {
        static YEARS: LazyLock<[usize; Clock::PLACES as usize]> = LazyLock::new(|| {
            let mut years = [0; _];
            for kind in Year::MIN.cycle_years().filter_map(Kind::of) {
                years[usize::from(kind.0.get())] += 1;
            }
            years
        });
        YEARS[usize::from(self.0.get())]
    }
}

impl Pair {
    /// The position that stands for `kind` on this pair's clock.
    #[must_use]
    pub fn position_of(self, kind: Kind) -> Position {
        kind.0.wrapping_add(self.steps_from_sunday())
    }

    /// The kind of year that `position` stands for on this pair's clock.
    #[must_use]
    pub fn kind_at(self, position: Position) -> Kind {
        Kind(position.wrapping_add(-self.steps_from_sunday()))
    }

    /// The clock steps to add for this pair's weekday. A clock counts Sundays, and a year has as
    /// many Mondays as one starting a day earlier has Sundays, so each weekday adds 16 steps.
    fn steps_from_sunday(self) -> i32 {
        let steps = i32::from(Kind::A_DAY_EARLIER) * i32::from(self.basic().weekday.get());
        steps % i32::from(Clock::PLACES)
    }
}
