use super::{Date, Weekday};

/// The paper's equation (1.1) for one date, in integers:
///
/// `D = (d + ⌊2.6 M − 0.2⌋ + T + ⌊T/4⌋ + ⌊H/4⌋ − 2 H − (L + 1) ⌊M/11⌋) mod 7`
///
/// ```
/// use cal28::gregorian::{Formula, Weekday};
///
/// let formula = Formula::new("1582-10-15".parse()?);
/// assert_eq!(formula.terms(), [15, 20, 82, 20, 3, -30, 0]);
/// assert_eq!(formula.weekday(), Weekday::Friday);
/// # Ok::<(), cal28::gregorian::DateError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Formula {
    /// `d`: the day of the month.
    pub day: i32,
    /// `M`: the month counted from March = 1 to February = 12.
    pub month: i32,
    /// `T`: the year's last two digits.
    pub tens: i32,
    /// `H`: the year's other digits.
    pub hundreds: i32,
    /// `L`: 1 in a leap year, else 0.
    pub leap: i32,
}

impl Formula {
    /// The equation's variables for `date`.
    #[must_use]
    pub const fn new(date: Date) -> Self {
        let year = date.year().get().cast_signed();
        Self {
            day: date.day().get() as i32,
            month: (date.month().get() as i32 + 9) % 12 + 1,
            tens: year % 100,
            hundreds: year / 100,
            leap: date.year().is_leap() as i32,
        }
    }

    /// The seven terms, in the paper's order and with their signs.
    #[must_use]
    pub const fn terms(self) -> [i32; 7] {
        [
            self.day,
            // ⌊2.6 M − 0.2⌋, which `f32` gets wrong for M = 7 and 12.
            (13 * self.month - 1) / 5,
            self.tens,
            self.tens / 4,
            self.hundreds / 4,
            -2 * self.hundreds,
            -(self.leap + 1) * (self.month / 11),
        ]
    }

    /// The sum of the terms, which may be negative.
    #[must_use]
    pub fn sum(self) -> i32 {
        self.terms().iter().sum()
    }

    /// The sum modulo 7.
    #[must_use]
    pub fn weekday(self) -> Weekday {
        Weekday::Sunday.wrapping_add(self.sum())
    }
}
