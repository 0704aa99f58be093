use super::{Jump, Kind, Pair, Position, Year};

/// How the hand on a pair's clock jumps to get past one skipped leap day, such as 2100's.
///
/// The year that skips the day is "mixed": it is of one [`Kind`] up to 28 February, and from March
/// on of the kind that starts a day earlier. The hand usually jumps [`Kind::JUMP`] (17) steps: 1 to
/// 3 years later if the first kind gives the mixed year's count, or in the mixed year if only the
/// second does. If neither does, the hand needs two other jumps, called a "detour".
///
/// ```
/// use cal28::gregorian::{Day, Pair, Weekday, Year};
///
/// let pair = Pair::new(Day::FIRST, Weekday::Friday);
/// let crossing = pair.crossing(Year::new(2100)?).unwrap();
/// assert_eq!((crossing.jump.steps, crossing.second_jump.unwrap().steps), (7, 11));
/// assert_eq!((crossing.trial(7).lasts, crossing.trial(17).lasts), (4, 0));
/// # Ok::<(), cal28::gregorian::RangeError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Crossing {
    /// The day and weekday whose counts the hand reads.
    pub pair: Pair,
    /// The mixed year, such as 2100.
    pub year: Year,
    /// The jump, or the first of a detour.
    pub jump: Jump,
    /// The jump that ends a detour.
    pub second_jump: Option<Jump>,
}

/// The result of trying a jump of any size in place of a [`Crossing`]'s first jump.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Trial {
    /// The jump that is tried.
    pub jump: Jump,
    /// The years in a row, from the jump on, in which the hand shows the right count.
    pub lasts: u16,
    /// The first year in which the hand shows a wrong count; `None` if past [`Year::MAX`].
    pub first_wrong: Option<Year>,
    /// The jump in `first_wrong` that takes the hand to that year's [`Kind`]. `None` if the tried
    /// jump is the usual 17 steps or is wrong at once, or if there is no `first_wrong`.
    pub second_jump: Option<Jump>,
}

impl Pair {
    /// The crossing with which `year`'s century begins. The first century of a cycle has none.
    #[must_use]
    pub fn crossing(self, year: Year) -> Option<Crossing> {
        let year = year.century_start();
        let mut jumps = self.code().jumps(year).filter(|jump| jump.year.century_start() == year);
        Some(Crossing { pair: self, year, jump: jumps.next()?, second_jump: jumps.next() })
    }
}

impl Crossing {
    /// The crossings of `year`'s cycle that take two jumps, over all the basic pairs.
    pub fn detours(year: Year) -> impl Iterator<Item = Self> {
        let skips = year.cycle_skips();
        let crossings =
            skips.flat_map(|skip| Pair::basics().filter_map(move |pair| pair.crossing(skip)));
        crossings.filter(|crossing| crossing.second_jump.is_some())
    }

    /// Where the hand would stand in the mixed year with no jump: the kind of its first two months.
    #[must_use]
    pub fn with_no_jump(self) -> Position {
        self.after_the_jump().wrapping_add(-i32::from(Kind::A_DAY_EARLIER))
    }

    /// Where a jump of 17 would put the hand in the mixed year: at the year's kind from March on.
    #[must_use]
    pub fn after_the_jump(self) -> Position {
        self.pair.position_of(Kind::from_march(self.year))
    }

    /// Tries a jump of `steps` in place of the first jump, to see how long the counts stay right.
    #[must_use]
    pub fn trial(self, steps: u8) -> Trial {
        let pair = self.pair;
        let jump = Jump { steps, to: self.jump.from.wrapping_add(steps.into()), ..self.jump };
        let is_wrong = |years: &u16| {
            let count = pair.sequence()[usize::from((jump.year.in_cycle() + years) % Year::CYCLE)];
            count != pair.clock().value(jump.to.wrapping_add((*years).into()))
        };
        let lasts = (0..Year::CYCLE).find(is_wrong).unwrap_or(Year::CYCLE);
        let first_wrong = jump.year.checked_add(lasts.into());
        let was_lucky = lasts > 0 && steps != Kind::JUMP;
        let second_jump = first_wrong.filter(|_| was_lucky).map(|year| {
            let from = jump.to.wrapping_add(i32::from(lasts) - 1);
            let to = pair.position_of(Kind::from_march(year));
            Jump { year, steps: to.since(from), from, to }
        });
        Trial { jump, lasts, first_wrong, second_jump }
    }
}
