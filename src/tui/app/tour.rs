//! The tour: steps that drive the real views through the ordinary actions.

use cal28::gregorian::{Clock, Day, Pair, Weekday, Year};

use super::{App, FRIDAY_13, Notice, Playback, Toggles};
use crate::tui::{
    action::{Action, Way},
    view::{Page, View},
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Question,
    LeapYears,
    Kinds,
    Clock,
    FourClocks,
    SkippedDay,
    Jump,
    MixedYear,
    DetourOut,
    DetourBack,
    Finding,
    Codes,
}

/// What a step shows, and what it then does.
pub struct Scene {
    view: View,
    pub pair: Pair,
    pub year: Year,
    action: Option<Action>,
}

impl Step {
    pub const ALL: [Self; 12] = [
        Self::Question,
        Self::LeapYears,
        Self::Kinds,
        Self::Clock,
        Self::FourClocks,
        Self::SkippedDay,
        Self::Jump,
        Self::MixedYear,
        Self::DetourOut,
        Self::DetourBack,
        Self::Finding,
        Self::Codes,
    ];

    pub const fn number(self) -> usize {
        self as usize + 1
    }

    pub fn scene(self) -> Scene {
        let year = |number| Year::MIN.saturating_add(number);
        let (now, friday_1) = (year(2026), Pair::new(Day::FIRST, Weekday::Friday));
        let one_turn = Some(Action::PlayUntil(now.saturating_add(Clock::PLACES.into())));
        let jump = Some(Action::Jump(Way::Forward));
        let page = |page| Some(Action::OpenPage(page));
        let (view, pair, year, action) = match self {
            Self::Question => (View::Strip, FRIDAY_13, now, None),
            Self::LeapYears => (View::Years, FRIDAY_13, now, page(Page::Why28)),
            Self::Kinds => (View::Years, FRIDAY_13, now, one_turn),
            Self::Clock => (View::Clock, FRIDAY_13, now, one_turn),
            Self::FourClocks => (View::Clock, FRIDAY_13, now, page(Page::FourClocks)),
            Self::SkippedDay => (View::Clock, FRIDAY_13, year(2100), page(Page::Why17)),
            Self::Jump => (View::Clock, FRIDAY_13, year(2100), jump),
            Self::MixedYear => (View::Clock, friday_1, year(2100), page(Page::WhichYear)),
            Self::DetourOut => (View::Clock, friday_1, year(2099), jump),
            Self::DetourBack => (View::Clock, friday_1, year(2103), jump),
            Self::Finding => (View::Fold, FRIDAY_13, year(2101), None),
            Self::Codes => (View::Codes, FRIDAY_13, now, None),
        };
        Scene { view, pair, year, action }
    }
}

impl App {
    /// Each step starts from the same state, whichever way it is reached.
    pub(super) fn stage_tour(&mut self, step: Step) {
        (self.playback, self.toggles) = (Playback::default(), Toggles::default());
        self.printed = None;
        let Scene { view, pair, year, action } = step.scene();
        let setting = [Action::Show(view), Action::Select(pair), Action::GoTo(year)];
        for action in setting.into_iter().chain(action) {
            self.update(action);
        }
        self.tour = Some(step);
    }

    pub(super) fn step_tour(&mut self, way: Way) {
        let Some(step) = self.tour else { return };
        match (way.among(Step::ALL, &step, 1), way) {
            (Some(next), _) => self.stage_tour(next),
            (None, Way::Back) => self.stage_tour(step),
            (None, Way::Forward) => {
                self.close();
                self.show(View::Clock);
                self.notify(Notice::TourOver);
            }
        }
    }
}
