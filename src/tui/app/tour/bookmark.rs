//! A presenter's place in the tour, kept while something else is on the screen.

use cal28::gregorian::{Pair, Year};

use super::Step;
use crate::tui::app::{App, Movement, Notice, Overlay};

#[derive(Clone, Debug)]
pub struct Bookmark {
    step: Step,
    movement: Movement,
    /// The question that interrupts the step, until it is closed.
    question: Option<Interruption>,
}

#[derive(Clone, Copy, Debug)]
struct Interruption {
    /// The selection to give back, so that one question does not bear on the next.
    selection: (Pair, Year),
    is_answered: bool,
}

impl App {
    /// The step under the prompt, if that was opened from the tour.
    pub fn step_under_prompt(&self) -> Option<Step> {
        let Bookmark { step, question, .. } = self.bookmark.as_ref()?;
        question.is_some_and(|it| !it.is_answered).then_some(*step)
    }

    /// Whether Esc leads back to the tour, once nothing else is open.
    pub fn is_tour_interrupted(&self) -> bool {
        self.bookmark.as_ref().is_some_and(|bookmark| bookmark.question.is_some())
    }

    pub(in crate::tui::app) fn leave_tour(&mut self, step: Step, is_for_a_question: bool) {
        self.movement.pause();
        let question = Interruption { selection: (self.pair, self.year), is_answered: false };
        let question = is_for_a_question.then_some(question);
        self.bookmark = Some(Bookmark { step, movement: self.movement.clone(), question });
    }

    pub(in crate::tui::app) fn resume_tour(&mut self) {
        let Some(Bookmark { step, movement, question }) = self.bookmark.take() else {
            return self.open_step_number(1);
        };
        if let Some(Interruption { selection: (pair, year), is_answered: true }) = question {
            self.close_answer();
            self.select(pair);
            self.go_to(year);
        }
        (self.overlay, self.movement) = (Some(Overlay::Tour(step)), movement);
    }

    /// Marks the interruption as answered. A view's footer does not name Esc, so a notice does.
    pub(in crate::tui::app) fn answer_interruption(&mut self, is_in_a_view: bool) {
        if let Some(Bookmark { question: Some(question), .. }) = &mut self.bookmark {
            question.is_answered = true;
            self.notices.extend(is_in_a_view.then_some(Notice::BackToTour));
        }
    }

    /// The user has moved on to a view, where only `t` leads back to the tour.
    pub(in crate::tui::app) const fn end_interruption(&mut self) {
        if let Some(bookmark) = &mut self.bookmark {
            bookmark.question = None;
        }
    }
}
