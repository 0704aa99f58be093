//! A presenter's place in the tour, kept while something else is on the screen.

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

/// How far a question from the tour has got.
#[derive(Clone, Debug)]
enum Interruption {
    Asking,
    /// Esc leads back to the tour, and restores what lay under it.
    Answered(Box<Underneath>),
    /// The user has gone on to a view, where only `t` leads back.
    Wandered,
}

/// All that an answer can change.
#[derive(Clone, Debug)]
struct Underneath {
    pair: Pair,
    year: Year,
    view: View,
    playback: Playback,
    printed: Option<Code>,
    answer: Option<Answer>,
}

impl App {
    fn interruption(&self) -> Option<&Interruption> {
        self.bookmark.as_ref()?.interruption.as_ref()
    }

    /// The tour, if the prompt was opened from it.
    pub fn tour_under_prompt(&self) -> Option<&Tour> {
        let bookmark = self.bookmark.as_ref()?;
        matches!(bookmark.interruption, Some(Interruption::Asking)).then_some(&bookmark.tour)
    }

    /// Whether Esc leads back to the tour, once nothing else is open.
    pub fn is_tour_interrupted(&self) -> bool {
        matches!(self.interruption(), Some(Interruption::Asking | Interruption::Answered(_)))
    }

    pub fn has_wandered_from_tour(&self) -> bool {
        matches!(self.interruption(), Some(Interruption::Wandered))
    }

    pub(in crate::tui::app) fn leave_tour(&mut self, mut tour: Tour, is_for_a_question: bool) {
        tour.movement.pause();
        let interruption = is_for_a_question.then_some(Interruption::Asking);
        self.bookmark = Some(Bookmark { tour: Tour { since_a_1: None, ..tour }, interruption });
    }

    pub(in crate::tui::app) fn resume_tour(&mut self) {
        let Some(Bookmark { tour, interruption }) = self.bookmark.take() else {
            return self.open_step(Step::ALL[0]);
        };
        if let Some(Interruption::Answered(underneath)) = interruption {
            Underneath {
                pair: self.pair,
                year: self.year,
                view: self.view,
                playback: self.playback,
                printed: self.printed,
                answer: self.answer,
            } = *underneath;
        }
        self.overlay = Some(Overlay::Tour(tour));
    }

    /// Keeps what lies under the tour, just before a question from it is answered.
    pub(in crate::tui::app) fn answer_interruption(&mut self) {
        if let Some(Bookmark { interruption: Some(it @ Interruption::Asking), .. }) =
            &mut self.bookmark
        {
            *it = Interruption::Answered(Box::new(Underneath {
                pair: self.pair,
                year: self.year,
                view: self.view,
                playback: self.playback,
                printed: self.printed.clone(),
                answer: self.answer.clone(),
            }));
        }
    }

    pub(in crate::tui::app) fn end_interruption(&mut self) {
        if let Some(Bookmark { interruption: Some(interruption), .. }) = &mut self.bookmark {
            *interruption = Interruption::Wandered;
        }
    }
}
