//! What can lie over the view or the answer. Each overlay holds its own state, which ends with it.
//! The help, the tour and the prompt can also cover another overlay, and give it back.

use std::mem;

use super::{App, Movement, OpenPage, Prompt, Tour};
use crate::tui::{action::Action, tabs::Page};

#[derive(Clone, Debug)]
pub enum Overlay {
    Tour(Tour),
    Help(Screenful),
    Page(OpenPage),
    /// The page on an answer's own dial.
    DialPage(Screenful),
    /// The pages' questions, with one selected.
    PageList(Page),
    Prompt(Box<Prompt>),
}

/// Which part is shown of a text that is too long for the screen. It counts on past the last part,
/// as only the drawing knows how many there are.
pub type Screenful = usize;

/// What an action does to an overlay. Most close it, so that a key which the help lists works from
/// the help.
#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    Stays,
    Covered,
    Closed,
}

impl Overlay {
    pub const fn effect_of(&self, action: &Action) -> Effect {
        #[allow(
            clippy::enum_glob_use,
            reason = "it names every action, so that a new one must be placed"
        )]
        use Action::*;
        let stays = match action {
            Paste(_) if matches!(self, Self::Prompt(_)) => true,
            OpenHelp | OpenTour | OpenPrompt | Paste(_) => return Effect::Covered,

            Tick(_) | Suspend | Repaint | Quit | LongPaste | More | Screenful(_) | Unbound(_) => {
                true
            }
            Skip(_) | TryJump(_) | TryNextJump(_) | ShowDetour => matches!(self, Self::Page(_)),
            Day(_) | Weekday(_) | ThisYear | CycleEdge(_) | TurnPage(_) | AllPages | ReadPage => {
                matches!(self, Self::Page(_) | Self::PageList(_))
            }
            SwitchStrokes => matches!(self, Self::Tour(_) | Self::Page(_) | Self::DialPage(_)),
            Tour(_) | TourStep(_) | TourDigit(_) | TourMove(_) | Pause | Replay | WatchJump
            | ExplainJump => matches!(self, Self::Tour(_)),
            Edit(_) | Submit | TakeOffer => matches!(self, Self::Prompt(_)),

            Show(_) | CycleView(_) | LookCloser | Select(_) | ShowDate(_) | ChooseDate(_)
            | AskOn(_) | Across(_) | Down(_) | Scroll(_) | GoTo(_) | PointAt(_) | Century(_)
            | Jump(_) | SameCount(_) | SameCalendar(_) | TogglePlay | PlayPrinted | Speed(_)
            | ToggleAllDays | ToggleTable2 | ToggleJumps | NextLabels | Explain | ListPages(_)
            | OpenPage(_) | Close => false,
        };
        if stays { Effect::Stays } else { Effect::Closed }
    }

    pub(super) const fn screenful_mut(&mut self) -> Option<&mut Screenful> {
        match self {
            Self::Help(screenful)
            | Self::DialPage(screenful)
            | Self::Page(OpenPage { screenful, .. }) => Some(screenful),
            Self::Tour(_) | Self::PageList(_) | Self::Prompt(_) => None,
        }
    }
}

impl App {
    /// Covers or closes the overlays that are in the way of an action. Esc closes only one.
    pub(super) fn make_way_for(&mut self, action: &Action) {
        while let Some(overlay) = &mut self.overlay {
            match overlay.effect_of(action) {
                Effect::Stays => return,
                Effect::Covered => {
                    if let Overlay::Tour(tour) = overlay {
                        tour.hold();
                    }
                    self.covered.extend(self.overlay.take());
                }
                Effect::Closed if *action == Action::Close => return self.close_overlay(),
                Effect::Closed => self.close_overlay(),
            }
        }
    }

    /// Closes the overlay, and gives back the one that it covered.
    pub fn close_overlay(&mut self) {
        if let Some(Overlay::Tour(tour)) = mem::replace(&mut self.overlay, self.covered.pop()) {
            self.leave_tour(tour);
        }
    }

    pub const fn screenful(&self) -> Screenful {
        match self.overlay {
            Some(
                Overlay::Help(screenful)
                | Overlay::DialPage(screenful)
                | Overlay::Page(OpenPage { screenful, .. }),
            ) => screenful,
            _ => 0,
        }
    }

    pub(super) fn show_screenful(&mut self, index: Screenful) {
        if let Some(screenful) = self.overlay.as_mut().and_then(Overlay::screenful_mut) {
            *screenful = index;
        }
    }

    /// The animation of the tour's step or of the page. With neither, it is empty.
    pub fn movement(&self) -> &Movement {
        static STILL: Movement = Movement::STILL;
        match &self.overlay {
            Some(
                Overlay::Tour(Tour { movement, .. }) | Overlay::Page(OpenPage { movement, .. }),
            ) => movement,
            _ => &STILL,
        }
    }

    pub(super) const fn movement_mut(&mut self) -> Option<&mut Movement> {
        match &mut self.overlay {
            Some(
                Overlay::Tour(Tour { movement, .. }) | Overlay::Page(OpenPage { movement, .. }),
            ) => Some(movement),
            _ => None,
        }
    }
}
