//! Changing the view, the selection and the year. Each change lands a jump that is under way.

use cal28::gregorian::{Pair, Position, Year};

use super::{
    App, Notice, answer, codes,
    controls::{Controls, TIMELINE},
    fold, heatmap, years,
};
use crate::tui::{
    action::Way,
    tabs::{Page, View},
};

impl App {
    pub(super) fn controls(&self) -> Controls {
        match self.view {
            _ if self.own_clock().is_some() => answer::ON_DIAL,
            _ if self.answer.is_some() => answer::IN_MONTHS,
            View::Heatmap => heatmap::CONTROLS,
            View::Strip | View::Clock => TIMELINE,
            View::Fold => fold::CONTROLS,
            View::Codes => codes::CONTROLS,
            View::Years => years::CONTROLS,
        }
    }

    pub fn plays(&self) -> bool {
        self.controls().plays
    }

    pub(super) fn show(&mut self, view: View) {
        self.end_interruption();
        self.close_answer();
        if view == self.view {
            return;
        }
        self.view = view;
        self.printed = None;
        self.playback.cut_short();
        if !self.plays() {
            self.playback.pause();
        }
    }

    pub(super) fn select(&mut self, pair: Pair) {
        if pair != self.pair {
            self.pair = pair;
            self.reopen_page();
            self.printed = None;
            self.playback.cut_short();
        }
    }

    /// Selects a neighbouring day or weekday. That moves the hand though no year passes, so `e` is
    /// set to explain why.
    pub(super) fn step_to(&mut self, pair: Pair) {
        let before = self.pair;
        self.select(pair);
        let shows_position =
            matches!(self.view, View::Clock | View::Years) && self.overlay.is_none();
        if shows_position && pair.code().position(self.year) != before.code().position(self.year) {
            self.notify(Notice::Moved);
            self.notify(Notice::ExplainedOn(Page::FourClocks));
        }
        if pair.day == before.day {
            self.notify(Notice::ExplainedOn(Page::OtherWeekday));
        }
        self.walk_to_weekday(before);
    }

    pub(super) fn go_to(&mut self, year: Year) {
        self.year = year;
        self.reopen_page();
        self.playback.cut_short();
    }

    pub(super) fn point_at(&mut self, position: Position) {
        let hand = |year| match self.own_clock() {
            Some(clock) => clock.hand(year),
            None => self.code().position(year),
        };
        self.go_to(years::nearest(self.year, |year| hand(year) == position));
    }

    pub(super) fn move_years(&mut self, years: i32) {
        let year = self.year.saturating_add(years);
        self.go_to(year);
        if year == Year::MIN || year == Year::MAX {
            self.notify(Notice::EndOfYears);
        }
    }

    pub(super) fn go_to_cycle_edge(&mut self, way: Way) {
        self.go_to(match way {
            Way::Back => self.year.cycle_start(),
            Way::Forward => self.year.cycle_end(),
        });
    }

    pub(super) fn go_to_same_count(&mut self, way: Way) {
        let (pair, count) = (self.pair, self.pair.count(self.year));
        self.go_to_next(self.year, way, |year| pair.count(year) == count);
    }

    pub(super) fn go_to_same_calendar(&mut self, way: Way) {
        let current = self.year;
        self.go_to_next(current, way, |year| year.has_same_calendar(current));
    }

    pub(super) fn go_to_next(&mut self, from: Year, way: Way, is_wanted: impl Fn(Year) -> bool) {
        match way.years_from(from).find(|&year| is_wanted(year)) {
            Some(year) => self.go_to(year),
            None => self.notify(Notice::EndOfYears),
        }
    }
}
