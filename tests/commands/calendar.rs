//! The clocks and their hands, worked out from jiff's calendar alone.

use std::ops::Range;

use jiff::civil::{Date, Weekday};

pub const CYCLE: Range<i16> = 2000..2400;
pub const PLACES: usize = 28;

#[derive(Clone, Copy)]
pub struct Pair {
    day: i8,
    weekday: Weekday,
}

impl Pair {
    /// A pair for each of the 28 codes. The 13th stands for the days 1 to 28.
    pub fn of_each_code() -> impl Iterator<Item = Self> {
        let week = || Weekday::Sunday.cycle_forward().take(7);
        [13, 29, 30, 31]
            .into_iter()
            .flat_map(move |day| week().map(move |weekday| Self { day, weekday }))
    }

    pub fn query(self) -> String {
        format!("{:?} {}", self.weekday, self.day)
    }

    pub fn dates(self, year: i16) -> Vec<Date> {
        let dates = (1..=12).filter_map(|month| Date::new(year, month, self.day).ok());
        dates.filter(|date| date.weekday() == self.weekday).collect()
    }

    /// The clock's 28 counts: those of its day on a Sunday, in the first years of a cycle.
    pub fn clock(self) -> Vec<usize> {
        let day = if self.day <= 28 { 1 } else { self.day };
        let on_sunday = Self { day, weekday: Weekday::Sunday };
        CYCLE.take(PLACES).map(|year| on_sunday.dates(year).len()).collect()
    }

    /// The hand in each year of the cycle. Where a step would be wrong, it goes to the position
    /// that stays right longest.
    pub fn hands(self) -> Vec<Hand> {
        let counts: Vec<_> = CYCLE.map(|year| self.dates(year).len()).collect();
        let (clock, mut positions) = (self.clock(), Vec::new());
        while positions.len() < counts.len() {
            let coming = &counts[positions.len()..];
            let run = |start| {
                let walk = (0..PLACES).cycle().skip(start).zip(coming);
                walk.take_while(|&(at, &count)| clock[at] == count).map(|(at, _)| at).collect()
            };
            positions.extend((0..PLACES).map(run).max_by_key(Vec::len).unwrap());
        }
        let a_year_before = positions.iter().cycle().skip(positions.len() - 1);
        let hand = |(year, (&from, &to))| Hand { year, from, to };
        CYCLE.zip(a_year_before.zip(&positions)).map(hand).collect()
    }
}

/// The hand's move into a year.
#[derive(Clone, Copy)]
pub struct Hand {
    pub year: i16,
    pub from: usize,
    pub to: usize,
}

impl Hand {
    pub const fn steps(self) -> usize {
        (PLACES + self.to - self.from) % PLACES
    }
}
