//! The views and the explanations, by name. Each has a tab in the header.

use clap::ValueEnum;
use strum::VariantArray;

/// The tabs, in order.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum, VariantArray)]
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
        Self::VARIANTS.iter().copied()
    }
}

/// The explanations, in order.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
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
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.as_array().unwrap();

    pub const fn number(self) -> usize {
        self as usize + 1
    }
}

/// A page, or else the list of the pages.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Explanation {
    Page(Page),
    List,
}

/// A view or an explanation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Screen {
    View(View),
    Explanation(Explanation),
}
