use std::{fmt, sync::OnceLock};

use super::{Clock, Code, Date, Day, Weekday, Year};

/// A day of the month on a weekday, such as Friday the 13th: the paper's `(d, D)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Pair {
    /// The paper's `d`.
    pub day: Day,
    /// The paper's `D`.
    pub weekday: Weekday,
}

impl Pair {
    /// The pair of `day` falling on `weekday`, such as 13 and Friday for Friday the 13th.
    #[must_use]
    pub const fn new(day: Day, weekday: Weekday) -> Self {
        Self { day, weekday }
    }

    /// The seven pairs of one day, Sunday first.
    #[must_use]
    pub fn of_day(day: Day) -> [Self; 7] {
        Weekday::ALL.map(|weekday| Self::new(day, weekday))
    }

    /// All 217 pairs: 31 days, each on 7 weekdays.
    pub fn all() -> impl Iterator<Item = Self> {
        Day::all().flat_map(Self::of_day)
    }

    /// The 28 basic pairs: days 1, 29, 30 and 31 on each weekday. Every pair has the yearly counts
    /// of one of them, and the paper's Table 3 lists their codes.
    pub fn basics() -> impl Iterator<Item = Self> {
        Clock::ALL.into_iter().map(Clock::day).flat_map(Self::of_day)
    }

    /// The dates of `year` on which the day falls on the weekday.
    pub fn dates(self, year: Year) -> impl Iterator<Item = Date> {
        Date::on_day(year, self.day).filter(move |date| date.weekday() == self.weekday)
    }

    /// How many times the day falls on the weekday in `year`, 0 to 3: the paper's `M(d,D)(y)`.
    #[must_use]
    #[expect(clippy::cast_possible_truncation, reason = "a year has twelve months")]
    pub fn count(self, year: Year) -> u8 {
        self.dates(year).count() as u8
    }

    /// `M(d,D)`: the counts of the 400 years of a cycle. Computed on first use.
    #[must_use]
    pub fn sequence(self) -> &'static [u8] {
        type ByWeekday = [[u8; Year::CYCLE as usize]; 7];
        static SEQUENCES: [OnceLock<ByWeekday>; 4] = [const { OnceLock::new() }; 4];
        let Self { day, weekday } = self.basic();
        // One pass over the calendar serves all seven weekdays of a day.
        let sequences = SEQUENCES[self.clock() as usize].get_or_init(|| {
            let mut counts = [[0; _]; _];
            for (index, year) in Year::MIN.cycle_years().enumerate() {
                Date::on_day(year, day)
                    .for_each(|date| counts[date.weekday() as usize][index] += 1);
            }
            counts
        });
        &sequences[weekday as usize]
    }

    /// The sum of the counts over a cycle: the pair's entry in Table 1.
    #[must_use]
    pub fn total(self) -> u16 {
        static TOTALS: [OnceLock<u16>; 28] = [const { OnceLock::new() }; 28];
        *TOTALS[self.index()].get_or_init(|| self.sequence().iter().copied().map(u16::from).sum())
    }

    /// How many years of a cycle have the pair 0, 1, 2 and 3 times.
    #[must_use]
    pub fn years_by_count(self) -> [u16; 4] {
        let mut years = [0; 4];
        for &count in self.sequence() {
            years[usize::from(count)] += 1;
        }
        years
    }

    /// The basic pair, on day 1, 29, 30 or 31, that has the same yearly counts as this one. For
    /// days up to 28 this is the paper's Table 2: `M(d,D) = M(1, (D + 1 − d) mod 7)`.
    #[must_use]
    pub fn basic(self) -> Self {
        let day = self.clock().day();
        let days_back = i32::from(self.day.get() - day.get());
        Self::new(day, self.weekday.wrapping_add(-days_back))
    }

    /// The clock that the counts are read from.
    #[must_use]
    pub const fn clock(self) -> Clock {
        match self.day.get() {
            29 => Clock::S29,
            30 => Clock::S30,
            31 => Clock::S31,
            _ => Clock::S1,
        }
    }

    /// The [`Code`] that gives the clock position of each year: the pair's entry in Table 3.
    /// Computed on first use.
    #[must_use]
    pub fn code(self) -> &'static Code {
        static CODES: [OnceLock<Code>; 28] = [const { OnceLock::new() }; 28];
        CODES[self.index()].get_or_init(|| Code::encode(self))
    }

    /// Where the pair's sequence stands among the [`basics`](Self::basics).
    fn index(self) -> usize {
        self.clock() as usize * Weekday::ALL.len() + self.basic().weekday as usize
    }

    /// The paper's name for the sequence, such as `M(13,5)`.
    #[must_use]
    pub fn notation(self) -> String {
        format!("M({},{})", self.day, self.weekday.get())
    }

    /// The [`notation`](Self::notation), and that of the [`basic`](Self::basic) pair if it is
    /// another: `M(13,5) = M(1,0)`.
    #[must_use]
    pub fn reduction(self) -> String {
        let mut names = vec![self.notation(), self.basic().notation()];
        names.dedup();
        names.join(" = ")
    }
}

/// Prints as in "Friday the 13th".
impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{} the {}", self.weekday, self.day.ordinal()))
    }
}
