use clap::ValueEnum;

/// The explorer's tabs, in order.
#[derive(Clone, Copy, Debug, PartialEq, ValueEnum)]
pub enum View {
    Heatmap,
    Strip,
    Clock,
    Fold,
    Codes,
}

impl View {
    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        Self::value_variants().iter().copied()
    }

    /// Whether the view follows the year, and so can play.
    pub const fn plays(self) -> bool {
        matches!(self, Self::Strip | Self::Clock | Self::Fold)
    }

    pub const fn title(self) -> &'static str {
        match self {
            Self::Heatmap => "Heat map",
            Self::Strip => "Strip",
            Self::Clock => "Clock",
            Self::Fold => "Fold",
            Self::Codes => "Codes",
        }
    }

    /// How to read the view, for the help.
    pub const fn description(self) -> &'static str {
        match self {
            Self::Heatmap => {
                "Each cell counts how often a day of the month falls on a weekday in 400 years. \
                 The paper writes M(d,D) for day d on weekday D, with Sunday as 0."
            }
            Self::Strip => {
                "Each bar is one year, as tall as its count, over its position on the clock. The \
                 line on top is the whole 400-year cycle with its jumps."
            }
            Self::Clock => {
                "The dial holds 28 counts, and the hand points at this year's. It ticks one place \
                 a year, and jumps near each skipped leap day."
            }
            Self::Fold => {
                "Each cell is one year, set under its position on the clock. A new row starts at \
                 each turn of the hand and at each jump."
            }
            Self::Codes => {
                "A code is the hand's way through 400 years: (steps) to move, then years to tick, \
                 and so on. The first move counts from position 0."
            }
        }
    }
}
