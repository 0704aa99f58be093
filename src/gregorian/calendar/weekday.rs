use std::fmt;

use super::RangeError;

/// A day of the week: the paper's `D`. It prints as its English name; `{:.3}` abbreviates it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Weekday {
    Sunday,
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
}

impl Weekday {
    /// The weekdays in the paper's order, Sunday first.
    pub const ALL: [Self; 7] = [
        Self::Sunday,
        Self::Monday,
        Self::Tuesday,
        Self::Wednesday,
        Self::Thursday,
        Self::Friday,
        Self::Saturday,
    ];

    /// The weekday with this number, where Sunday is 0.
    ///
    /// # Errors
    /// If `number` is above 6.
    pub const fn new(number: u8) -> Result<Self, RangeError> {
        if number < 7 { Ok(Self::ALL[number as usize]) } else { Err(RangeError::Weekday) }
    }

    /// The weekday's number, where Sunday is 0.
    #[must_use]
    pub const fn get(self) -> u8 {
        self as u8
    }

    /// The weekday so many days later.
    #[must_use]
    pub const fn wrapping_add(self, days: i32) -> Self {
        Self::ALL[(self as usize + days.rem_euclid(7) as usize) % 7]
    }

    /// How many days this weekday comes after `other`, counting forward: 0 to 6.
    #[must_use]
    pub const fn since(self, other: Self) -> u8 {
        (7 + self.get() - other.get()) % 7
    }

    /// The seven days of a week that starts on this one.
    pub fn week(self) -> impl Iterator<Item = Self> {
        (0..7).map(move |days| self.wrapping_add(days))
    }

    /// The English name.
    #[must_use]
    pub const fn name(self) -> &'static str {
        ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"]
            [self as usize]
    }
}

impl fmt::Display for Weekday {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
