//! Everything that a key, a click or the passing of time can ask for.

use std::{iter, time::Duration};

use cal28::gregorian::{Date, Pair, Position, Weekday, Year};
use tui_input::InputRequest;

use super::tabs::{Page, View};

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Show(View),
    CycleView(Way),
    LookCloser,

    Select(Pair),
    ShowDate(Date),
    /// Moves to another date of the open answer.
    ChooseDate(Date),
    /// Asks the open question again for another weekday.
    AskOn(Weekday),
    Day(Way),
    Weekday(Way),
    /// Left or right, whatever that means in the view.
    Across(Way),
    /// Up or down, whatever that means in the view.
    Down(Way),
    Scroll(Way),

    GoTo(Year),
    /// Goes to the nearest year in which the hand stands on this position.
    PointAt(Position),
    Century(Way),
    CycleEdge(Way),
    ThisYear,
    Jump(Way),
    SameCount(Way),
    SameCalendar(Way),

    TogglePlay,
    PlayPrinted,
    Speed(Way),
    /// The time that has passed since the last tick.
    Tick(Duration),

    ToggleAllDays,
    ToggleTable2,
    ToggleJumps,
    NextLabels,
    SwitchStrokes,

    /// Opens the page that fits the screen.
    Explain,
    /// Opens the list of the pages, with this one selected.
    ListPages(Page),
    /// Goes to the list of the pages, with the open page selected.
    AllPages,
    /// Goes from the list to its selected page.
    ReadPage,
    OpenPage(Page),
    TurnPage(Way),
    /// Goes to the next year that skips its leap day.
    Skip(Way),
    TryJump(u8),
    TryNextJump(Way),
    ShowDetour,
    /// Shows the next screenful of a page or help that is too long for one.
    More,
    Screenful(usize),

    OpenHelp,
    OpenPrompt,
    Edit(InputRequest),
    Paste(String),
    /// A paste that was too long to keep.
    LongPaste,
    Submit,
    /// Takes what the prompt offers for a text that it cannot read: another question, or a screen.
    TakeOffer,
    /// Opens the tour where it was left.
    OpenTour,
    /// Goes to the tour's step of this number.
    TourStep(usize),
    /// One digit of a step's number.
    TourDigit(usize),
    Tour(Way),
    /// Makes or takes back one move of a paused step.
    TourMove(Way),
    Pause,
    Replay,
    /// From the tour's last step, goes to the clock and plays the jump that the tour is about.
    WatchJump,
    /// From the tour's last step, opens the page on the year of a jump.
    ExplainJump,
    Close,

    /// The name of a key that does nothing on this screen.
    Unbound(String),
    Suspend,
    Repaint,
    Quit,
}

/// The direction of an action: `d` goes forward by a day, and `D` back.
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

    /// The years beyond `year` in this direction, the nearest first.
    pub fn years_from(self, year: Year) -> impl Iterator<Item = Year> {
        iter::successors(Some(year), move |year| year.checked_add(self.times(1))).skip(1)
    }

    /// The item next to `current`, where the first follows the last.
    pub fn round<T: PartialEq + Copy>(self, items: impl IntoIterator<Item = T>, current: &T) -> T {
        let items: Vec<T> = items.into_iter().collect();
        let other_end = if self == Self::Forward { items.first() } else { items.last() };
        self.among(&items, &current, 1).or(other_end).copied().unwrap_or(*current)
    }

    /// The item that lies `places` beyond `current`, unless the list ends first.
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
