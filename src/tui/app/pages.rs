//! The explanations: which page is open, and the skipped leap day and jump that it is about.

use std::sync::LazyLock;

use cal28::{
    english::Value,
    gregorian::{Clock, Crossing, Kind, Pair, Trial, Year},
};

use super::{App, Move, Movement, Notice, Overlay, overlay::Screenful};
use crate::tui::{
    action::Way,
    tabs::{Explanation, Page, View},
};

/// The most years from a skipped leap day to the jump that ends a detour.
static LONGEST_DETOUR: LazyLock<i32> = LazyLock::new(|| {
    let length = |detour: Crossing| Some(detour.second_jump?.year.since(detour.year));
    Crossing::detours(Year::MIN).filter_map(length).max().unwrap_or(0)
});

/// A page as the reader has it.
#[derive(Clone, Debug)]
pub struct OpenPage {
    pub page: Page,
    pub(super) screenful: Screenful,
    /// The jump picked on the page "Try any jump".
    tried: Option<u8>,
    /// The hand's walk on the page "Another weekday".
    pub(super) movement: Movement,
}

impl App {
    pub fn page(&self) -> Option<Page> {
        match self.overlay {
            Some(Overlay::Page(OpenPage { page, .. })) => Some(page),
            _ => None,
        }
    }

    /// How the hand gets past the skipped leap day nearest to the year: its one or two jumps.
    pub fn nearest_crossing(&self) -> Option<Crossing> {
        let centuries = [-100, 0, 100].map(|years| self.year.saturating_add(years));
        let crossings = centuries.into_iter().filter_map(|year| self.pair.crossing(year));
        crossings.min_by_key(|crossing| crossing.year.since(self.year).abs())
    }

    /// The selected year, for a page that needs every hand on its year's true kind. Just after a
    /// skipped leap day some are not, so the last year before it stands in.
    pub fn settled_year(&self) -> Year {
        let century = self.year.century_start();
        let is_unsettled = century.skips_leap_day() && self.year.since(century) <= *LONGEST_DETOUR;
        if is_unsettled { century.saturating_add(-1) } else { self.year }
    }

    /// The jump that the reader has picked, at first the code's own.
    pub fn trial(&self, crossing: Crossing) -> Trial {
        let tried = if let Some(Overlay::Page(open)) = &self.overlay { open.tried } else { None };
        crossing.trial(tried.unwrap_or(crossing.jump.steps))
    }

    /// Opens the page on the last action, if its `notices` name one, or else on the screen.
    pub(super) fn explain(&mut self, notices: &[Notice]) {
        let explanation = notices.iter().rev().find_map(|notice| match notice {
            Notice::ExplainedOn(page) => Some(*page),
            _ => None,
        });
        if self.answer.is_some() {
            return self.explain_answer();
        }
        // In Codes a reader asks about the odd jumps, so go to the century that has a detour.
        let pair = self.pair;
        let crossings = self.year.cycle_skips().filter_map(|year| pair.crossing(year));
        let mut crossings = self.nearest_crossing().into_iter().chain(crossings);
        let detour = crossings.find(|crossing| crossing.second_jump.is_some());
        if let (None, View::Codes, Some(detour)) = (explanation, self.view, detour) {
            self.go_to(detour.year);
        }
        let page = explanation.unwrap_or_else(|| self.fitting_page());
        // The heat map is the first screen. Whoever asks there may know nothing of the clock yet.
        if self.view == View::Heatmap {
            self.overlay = Some(Overlay::PageList(page));
        } else {
            self.open_page(page);
        }
    }

    /// The numbered pages are about the clock of a day on a weekday. Any other dial has a page of
    /// its own, and an answer with no dial gets the list.
    fn explain_answer(&mut self) {
        let (Some(answer), Some(clock)) = (&self.answer, self.own_clock()) else {
            self.overlay = Some(Overlay::PageList(Page::Why28));
            return;
        };
        let page = match answer.value {
            _ if clock.pair.is_none() => None,
            _ if clock.jump_in(self.year).is_some() || self.settled_year() != self.year => {
                Some(Page::Why17)
            }
            Value::Count(_) => Some(Page::WhichWeekday),
            _ => Some(Page::FourClocks),
        };
        self.select_answers_date();
        match page {
            Some(page) => self.open_page(page),
            None => self.overlay = Some(Overlay::DialPage(0)),
        }
    }

    pub(super) fn open_explanation(&mut self, explanation: Explanation) {
        self.select_answers_date();
        match explanation {
            Explanation::Page(page) => self.open_page(page),
            Explanation::List => self.overlay = Some(Overlay::PageList(Page::Why28)),
        }
    }

    pub(super) fn list_pages(&mut self) {
        if !matches!(self.overlay, Some(Overlay::PageList(_))) {
            self.overlay = Some(Overlay::PageList(self.page().unwrap_or(Page::Why17)));
        }
    }

    pub(super) fn read_listed_page(&mut self) {
        if let Some(Overlay::PageList(page)) = self.overlay {
            self.open_page(page);
        }
    }

    /// On the page about weekdays, the hand walks from one to the next.
    pub(super) fn walk_to_weekday(&mut self, before: Pair) {
        let next = Pair { weekday: before.weekday.wrapping_add(1), ..before };
        if let Some(Overlay::Page(OpenPage { page: Page::OtherWeekday, movement, .. })) =
            &mut self.overlay
            && self.pair == next
        {
            *movement = Movement::default().then(Kind::A_DAY_EARLIER, Move::Step, 140);
            movement.restart();
        }
    }

    fn fitting_page(&self) -> Page {
        let under_way = self
            .pair
            .crossing(self.year)
            .filter(|crossing| self.year <= crossing.second_jump.unwrap_or(crossing.jump).year);
        match (self.view, under_way) {
            (View::Heatmap, _) if self.toggles.table_2 => Page::FourClocks,
            (View::Heatmap, _) => Page::WhichWeekday,
            (View::Years, _) if self.recent_skip().is_some() => Page::Why17,
            (_, Some(crossing)) if crossing.second_jump.is_some() => Page::AnyJump,
            (_, Some(crossing)) if self.year < crossing.jump.year => Page::WhichYear,
            (View::Fold | View::Codes, _) | (_, Some(_)) => Page::Why17,
            (_, None) => Page::Why28,
        }
    }

    pub(super) fn open_page(&mut self, page: Page) {
        let open = OpenPage { page, screenful: 0, tried: None, movement: Movement::STILL };
        self.overlay = Some(Overlay::Page(open));
    }

    /// Shows an open page afresh, for another selection or year.
    pub(super) fn reopen_page(&mut self) {
        if let Some(page) = self.page() {
            self.open_page(page);
        }
    }

    /// The first page follows the last, as `e` may have opened any of them.
    pub(super) fn turn_page(&mut self, way: Way) {
        match &mut self.overlay {
            Some(Overlay::PageList(page)) => *page = way.round(Page::ALL, page),
            &mut Some(Overlay::Page(OpenPage { page, .. })) => {
                self.open_page(way.round(Page::ALL, &page));
            }
            _ => {}
        }
    }

    pub(super) fn go_to_skip(&mut self, way: Way) {
        let from = self.nearest_crossing().map_or(self.year, |crossing| crossing.year);
        self.go_to_next(from, way, Year::skips_leap_day);
    }

    pub(super) fn try_next_jump(&mut self, way: Way) {
        if let Some(crossing) = self.nearest_crossing() {
            self.try_jump(way.round(1..Clock::PLACES, &self.trial(crossing).jump.steps));
        }
    }

    pub(super) const fn try_jump(&mut self, steps: u8) {
        if let Some(Overlay::Page(open)) = &mut self.overlay {
            (open.tried, open.screenful) = (Some(steps), 0);
        }
    }

    /// Goes to the first of the cycle's detours, or from one to the next.
    pub(super) fn show_detour(&mut self) {
        let mut detours: Vec<_> = Crossing::detours(self.year).collect();
        detours.sort_by_key(|detour| (detour.pair.day, detour.year, detour.jump.steps));

        let shown = self.nearest_crossing().map(|it| (it.pair.basic(), it.year));
        let index = detours.iter().position(|detour| Some((detour.pair, detour.year)) == shown);
        if let Some(next) = index.and_then(|index| detours.get(index + 1)).or(detours.first()) {
            self.select(next.pair);
            self.go_to(next.year);
            self.notify(Notice::Detour(next.pair, next.year));
        }
    }
}
