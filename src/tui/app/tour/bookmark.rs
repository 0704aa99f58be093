//! A presenter's place in the tour, kept while something else is on the screen.

use std::mem;

use cal28::gregorian::{Code, Pair, Year};

use super::{Step, Tour};
use crate::tui::{
    app::{Answer, App, Overlay, Playback},
    tabs::View,
};

#[derive(Clone, Debug)]
pub struct Bookmark {
    tour: Tour,
    interruption: Option<Interruption>,
}

/// How far a side trip from the tour has got, such as a question.
#[derive(Clone, Debug)]
enum Interruption {
    /// Esc leads back to the tour, and restores what lay under it.
    Brief(Box<Underneath>),
    /// The user has gone on to a view, where only `t` leads back.
    Wandered,
}

/// All that a side trip can change.
#[derive(Clone, Debug)]
struct Underneath {
    pair: Pair,
    year: Year,
    view: View,
    playback: Playback,
    printed: Option<Code>,
    answer: Option<Answer>,
    covered: Vec<Overlay>,
}

impl App {
    fn interruption(&self) -> Option<&Interruption> {
        self.bookmark.as_ref()?.interruption.as_ref()
    }

    /// Whether Esc leads back to the tour, once nothing else is open.
    pub fn is_tour_interrupted(&self) -> bool {
        matches!(self.interruption(), Some(Interruption::Brief(_)))
    }

    pub fn has_wandered_from_tour(&self) -> bool {
        matches!(self.interruption(), Some(Interruption::Wandered))
    }

    pub(in crate::tui::app) fn leave_tour(&mut self, mut tour: Tour) {
        tour.hold();
        self.bookmark = Some(Bookmark { tour, interruption: None });
    }

    pub(in crate::tui::app) fn resume_tour(&mut self) {
        let Some(Bookmark { tour, interruption }) = self.bookmark.take() else {
            return self.open_step(Step::ALL[0]);
        };
        if let Some(Interruption::Brief(underneath)) = interruption {
            Underneath {
                pair: self.pair,
                year: self.year,
                view: self.view,
                playback: self.playback,
                printed: self.printed,
                answer: self.answer,
                covered: self.covered,
            } = *underneath;
        }
        self.overlay = Some(Overlay::Tour(tour));
    }

    /// Closes all overlays. If the first is the tour, Esc will lead back to it and all under it.
    pub(in crate::tui::app) fn clear_overlays(&mut self) {
        let covered = mem::take(&mut self.covered);
        if let Some(Overlay::Tour(tour)) = self.overlay.take() {
            let underneath = Box::new(Underneath {
                pair: self.pair,
                year: self.year,
                view: self.view,
                playback: self.playback,
                printed: self.printed.clone(),
                answer: self.answer.clone(),
                covered,
            });
            self.bookmark =
                Some(Bookmark { tour, interruption: Some(Interruption::Brief(underneath)) });
        }
    }

    pub(in crate::tui::app) fn end_interruption(&mut self) {
        if let Some(Bookmark { interruption: Some(interruption), .. }) = &mut self.bookmark {
            *interruption = Interruption::Wandered;
        }
    }
}
