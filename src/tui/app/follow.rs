//! Following a query: to a selection, or to its answer.

use cal28::gregorian::{Asks, Date, Pair, Query, Reading};

use super::{Answer, App, Notice};

impl App {
    /// What a plain selection leaves out stays as it is.
    pub(super) fn follow(&mut self, reading: Reading) {
        let Reading { query, notes, asks, .. } = reading;
        self.notices.extend(notes.into_iter().map(Notice::Note));
        if asks != Asks::Nothing && query.rule().is_some() {
            return self.ask(query, asks);
        }
        self.close_answer();
        let day = query.day().unwrap_or(self.pair.day);
        self.select(Pair::new(day, query.weekday().unwrap_or(self.pair.weekday)));
        self.go_to(query.years().map_or(self.year, |(first, _)| first));
        if query.years().is_some_and(|(first, last)| first != last) {
            self.notify(Notice::StartOfRange);
        }
    }

    pub(super) fn show_date(&mut self, date: Date) {
        self.ask(date.into(), Asks::Weekday);
    }

    pub(super) fn ask(&mut self, query: Query, asks: Asks) {
        self.answer = Answer::new(query, asks, self.today, self.year);
        let first = self.answer.as_ref().and_then(|answer| answer.dates.first());
        let year = first.map(|date| date.year()).or(query.years().map(|(first, _)| first));
        self.playback.pause();
        self.go_to(year.unwrap_or(self.year));
    }
}
