//! The views and the explanations, by name. Each has a tab in the header.

use clap::ValueEnum;

/// The tabs, in order.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum View {
    Heatmap,
    Strip,
    Clock,
    Fold,
    Codes,
    Years,
}

impl View {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::value_variants().iter().copied()
    }
}

/// The explanations, in order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Why28,
    FourClocks,
    Why17,
    WhichYear,
    AnyJump,
    OtherWeekday,
    WhichWeekday,
}

impl Page {
    pub const ALL: [Self; 7] = [
        Self::Why28,
        Self::FourClocks,
        Self::Why17,
        Self::WhichYear,
        Self::AnyJump,
        Self::OtherWeekday,
        Self::WhichWeekday,
    ];

    pub const fn number(self) -> usize {
        self as usize + 1
    }
}
