//! Everything that a key, a click, the tour or the passing of time can ask for.

use std::time::Duration;

use cal28::gregorian::{Pair, Year};
use tui_input::InputRequest;

use super::app::View;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Show(View),
    CycleView(Way),
    LookCloser,

    Select(Pair),
    Day(Way),
    Weekday(Way),
    /// Left or right, whatever that means in the view.
    Across(Way),
    /// Up or down, whatever that means in the view.
    Down(Way),
    Scroll(Way),

    GoTo(Year),
    Century(Way),
    CycleEdge(Way),
    ThisYear,
    Jump(Way),
    SameCount(Way),

    TogglePlay,
    PlayUntil(Year),
    PlayPrinted,
    Speed(Way),
    /// So much time has passed.
    Tick(Duration),

    ToggleAllDays,
    ToggleTable2,
    ToggleJumps,

    OpenHelp,
    OpenWhy,
    OpenPrompt,
    Edit(InputRequest),
    Paste(String),
    Submit,
    StartTour,
    Tour(Way),
    Close,

    Suspend,
    Repaint,
    Quit,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Back,
    Forward,
}

impl Way {
    pub const fn sign(self) -> i8 {
        match self {
            Self::Back => -1,
            Self::Forward => 1,
        }
    }

    /// The distance `steps` in this direction.
    pub fn times(self, steps: u8) -> i32 {
        i32::from(self.sign()) * i32::from(steps)
    }

    /// The item so many places from `current`, unless the list ends first.
    pub fn among<T: PartialEq>(
        self,
        items: impl IntoIterator<Item = T>,
        current: &T,
        places: isize,
    ) -> Option<T> {
        let items: Vec<T> = items.into_iter().collect();
        let index = items.iter().position(|item| item == current)?;
        items.into_iter().nth(index.checked_add_signed(isize::from(self.sign()) * places)?)
    }
}
