//! What the explorer has to say about the last action.

#[derive(Clone, Debug, PartialEq)]
pub enum Notice {
    EndOfYears,
    CannotPlay,
    /// In years a second.
    Speed(u32),
    NoShell,
    TourOver,
}
