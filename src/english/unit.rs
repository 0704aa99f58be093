//! Units of time.

use crate::gregorian::Date;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    Day,
    Week,
    Month,
    Quarter,
    Year,
    Decade,
    Century,
}

impl Unit {
    pub const fn name(self) -> &'static str {
        match self {
            Self::Day => "day",
            Self::Week => "week",
            Self::Month => "month",
            Self::Quarter => "quarter",
            Self::Year => "year",
            Self::Decade => "decade",
            Self::Century => "century",
        }
    }

    /// How many months it is, if it is whole months.
    pub const fn months(self) -> Option<i64> {
        match self {
            Self::Day | Self::Week => None,
            Self::Month => Some(1),
            Self::Quarter => Some(3),
            Self::Year => Some(12),
            Self::Decade => Some(120),
            Self::Century => Some(1200),
        }
    }

    /// The date so many of these later. A day that the later month lacks becomes its last.
    pub fn later(self, date: Date, amount: i32) -> Option<Date> {
        let amount = i64::from(amount);
        match self.months() {
            Some(months) => date.months_later(months * amount),
            None => date.checked_add(if self == Self::Week { 7 * amount } else { amount }),
        }
    }
}
