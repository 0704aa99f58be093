use std::fmt;

use super::{RangeError, Year};

/// A month. It prints as its English name; `{:.3}` abbreviates it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Month {
    January,
    February,
    March,
    April,
    May,
    June,
    July,
    August,
    September,
    October,
    November,
    December,
}

impl Month {
    /// The months in order.
    pub const ALL: [Self; 12] = [
        Self::January,
        Self::February,
        Self::March,
        Self::April,
        Self::May,
        Self::June,
        Self::July,
        Self::August,
        Self::September,
        Self::October,
        Self::November,
        Self::December,
    ];

    /// The month with this number, where January is 1.
    ///
    /// # Errors
    /// If `number` is not in 1 to 12.
    pub const fn new(number: u8) -> Result<Self, RangeError> {
        if matches!(number, 1..=12) {
            Ok(Self::ALL[number as usize - 1])
        } else {
            Err(RangeError::Month)
        }
    }

    /// The month's number, where January is 1.
    #[must_use]
    pub const fn get(self) -> u8 {
        self as u8 + 1
    }

    /// The number of days that the month has in `year`.
    #[must_use]
    pub const fn length(self, year: Year) -> u8 {
        match self {
            Self::February if year.is_leap() => 29,
            Self::February => 28,
            Self::April | Self::June | Self::September | Self::November => 30,
            _ => 31,
        }
    }

    /// The English name.
    #[must_use]
    pub const fn name(self) -> &'static str {
        const NAMES: [&str; 12] = [
            "January",
            "February",
            "March",
            "April",
            "May",
            "June",
            "July",
            "August",
            "September",
            "October",
            "November",
            "December",
        ];
        NAMES[self as usize]
    }
}

impl fmt::Display for Month {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
