//! Sets of weekdays, months and days, small enough to be copied.

use std::marker::PhantomData;
use std::ops::BitOr;
use std::{fmt, iter};

use crate::gregorian::{Day, Month, Weekday};

pub trait Member: Copy + PartialEq + 'static {
    const MEMBERS: &'static [Self];

    /// Its place among the members.
    fn index(self) -> usize;
}

impl Member for Weekday {
    const MEMBERS: &'static [Self] = &Self::ALL;

    fn index(self) -> usize {
        self as usize
    }
}

impl Member for Month {
    const MEMBERS: &'static [Self] = &Self::ALL;

    fn index(self) -> usize {
        self as usize
    }
}

impl Member for Day {
    const MEMBERS: &'static [Self] = &{
        let (mut days, mut day) = ([Self::FIRST; 31], 1);
        while day < 31 {
            days[day as usize] = Self(day + 1);
            day += 1;
        }
        days
    };

    fn index(self) -> usize {
        usize::from(self.get()) - 1
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Set<T>(u32, PhantomData<T>);

impl<T: Member> Set<T> {
    pub const NONE: Self = Self(0, PhantomData);
    pub const ALL: Self = Self((1 << T::MEMBERS.len()) - 1, PhantomData);

    /// From `first` to `last`, round the end if need be.
    pub fn run(first: T, last: T) -> Self {
        let from_first = T::MEMBERS.iter().cycle().skip(first.index());
        from_first.take_while(|&&it| it != last).fold(last.into(), |set, &it| set | it.into())
    }

    pub fn contains(self, member: T) -> bool {
        self.0 >> member.index() & 1 == 1
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0, PhantomData)
    }

    pub const fn len(self) -> u32 {
        self.0.count_ones()
    }

    /// The member, if there is just one.
    pub const fn single(self) -> Option<T> {
        if self.len() == 1 { Some(T::MEMBERS[self.0.trailing_zeros() as usize]) } else { None }
    }

    pub fn iter(self) -> impl Iterator<Item = T> {
        let mut bits = self.0;
        iter::from_fn(move || {
            let member = T::MEMBERS.get(bits.trailing_zeros() as usize)?;
            bits &= bits - 1;
            Some(*member)
        })
    }
}

impl<T> Default for Set<T> {
    fn default() -> Self {
        Self(0, PhantomData)
    }
}

impl Set<Weekday> {
    pub const WORKING: Self = Self(0b011_1110, PhantomData);
    pub const WEEKEND: Self = Self(0b100_0001, PhantomData);
}

impl<T: Member> From<T> for Set<T> {
    fn from(member: T) -> Self {
        Self(1 << member.index(), PhantomData)
    }
}

/// Prints as in "May/June".
impl<T: Member + fmt::Display> fmt::Display for Set<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.iter().map(|it| it.to_string()).collect::<Vec<_>>().join("/"))
    }
}

impl<T> BitOr for Set<T> {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0, PhantomData)
    }
}

/// Places among up to 31 things, such as a month's days or its Mondays, counted from either end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Places {
    pub from_start: Set<Day>,
    pub from_end: Set<Day>,
}

impl Places {
    pub const ALL: Self = Self { from_start: Set::ALL, from_end: Set::NONE };
    pub const NONE: Self = Self { from_start: Set::NONE, from_end: Set::NONE };

    /// With one more place, which counts from the end if it is negative.
    pub fn and(self, place: i16) -> Option<Self> {
        let day = Set::from(Day::new(place.unsigned_abs().try_into().ok()?).ok()?);
        Some(if place < 0 {
            Self { from_end: self.from_end | day, ..self }
        } else {
            Self { from_start: self.from_start | day, ..self }
        })
    }

    /// The places that so many things have, all counted from the start.
    pub fn among(self, things: u8) -> Set<Day> {
        let unused = u32::BITS - u32::from(things);
        let turned = self.from_end.0.reverse_bits().unbounded_shr(unused);
        Set(self.from_start.0 & u32::MAX.unbounded_shr(unused) | turned, PhantomData)
    }

    pub fn len(self) -> u32 {
        self.from_start.len() + self.from_end.len()
    }

    /// The place, if there is just one and it counts from the start.
    pub const fn single(self) -> Option<Day> {
        if self.from_end.len() == 0 { self.from_start.single() } else { None }
    }
}

impl From<Set<Day>> for Places {
    fn from(from_start: Set<Day>) -> Self {
        Self { from_start, from_end: Set::NONE }
    }
}
