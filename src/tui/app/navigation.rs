//! Changing the view, the selection and the year. Each change lands a jump that is under way.

use cal28::gregorian::{Clock, Pair, Query, Year};

use super::{App, View, fold::Fold};
use crate::tui::action::Way;

impl App {
    pub(super) fn show(&mut self, view: View) {
        if view == self.view {
            return;
        }
        self.view = view;
        self.printed = None;
        self.playback.settle();
        if !view.plays() {
            self.playback.pause();
        }
    }

    pub(super) fn cycle_view(&mut self, way: Way) {
        let wrapped = match way {
            Way::Forward => View::all().next(),
            Way::Back => View::all().next_back(),
        };
        self.show(way.among(View::all(), &self.view, 1).or(wrapped).unwrap_or(self.view));
    }

    pub(super) fn select(&mut self, pair: Pair) {
        if pair != self.pair {
            self.pair = pair;
            self.printed = None;
            self.playback.settle();
        }
    }

    pub(super) fn go_to(&mut self, year: Year) {
        self.year = year;
        self.playback.settle();
    }

    /// What the query leaves out stays as it is.
    pub(super) fn follow(&mut self, query: Query) {
        let day = query.day().unwrap_or(self.pair.day);
        self.select(Pair::new(day, query.weekday().unwrap_or(self.pair.weekday)));
        self.go_to(query.year().unwrap_or(self.year));
    }

    pub(super) fn move_across(&mut self, way: Way) {
        match self.view {
            View::Heatmap => {
                let weekday = way.among(self.week_start.week(), &self.pair.weekday, 1);
                self.select(Pair { weekday: weekday.unwrap_or(self.pair.weekday), ..self.pair });
            }
            View::Strip | View::Clock | View::Fold => {
                self.playback.pause();
                self.step(way);
            }
            // The codes stand in two columns of 14.
            View::Codes => self.move_among_codes(way, 14),
        }
    }

    pub(super) fn move_down(&mut self, way: Way) {
        match self.view {
            View::Heatmap => self.move_among_rows(way),
            View::Strip | View::Clock => self.move_years(way.times(Clock::PLACES)),
            View::Fold => self.go_to(Fold::of(self).year_beside(self.year, way)),
            View::Codes => self.move_among_codes(way, 1),
        }
    }

    /// The wheel moves along a view's long side.
    pub(super) fn scroll(&mut self, way: Way) {
        match self.view {
            View::Strip | View::Clock => self.move_across(way),
            View::Heatmap | View::Fold | View::Codes => self.move_down(way),
        }
    }

    pub(super) fn move_years(&mut self, years: i32) {
        let year = self.year.saturating_add(years);
        self.go_to(year);
        if year == Year::MIN || year == Year::MAX {
            self.notify_of_end();
        }
    }

    pub(super) fn notify_of_end(&mut self) {
        self.notify(format!("Years run from {} to {}.", Year::MIN, Year::MAX));
    }

    pub(super) fn go_to_cycle_edge(&mut self, way: Way) {
        self.go_to(match way {
            Way::Back => self.year.cycle_start(),
            Way::Forward => self.year.cycle_end(),
        });
    }

    pub(super) fn go_to_same_count(&mut self, way: Way) {
        let count = self.pair.count(self.year);
        let mut years =
            (1..=Year::CYCLE).map_while(|n| self.year.checked_add(way.times(1) * i32::from(n)));
        match years.find(|&year| self.pair.count(year) == count) {
            Some(year) => self.go_to(year),
            None => self.notify("No further year has the same count."),
        }
    }

    fn move_among_codes(&mut self, way: Way, places: isize) {
        self.select(way.among(Pair::basics(), &self.pair.basic(), places).unwrap_or(self.pair));
    }
}
