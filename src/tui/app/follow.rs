//! Following a query: to a selection, or to its answer.

use cal28::{
    english::{self, Query, Reading},
    gregorian::{Date, Pair},
};

use super::{Answer, App, Notice};

impl App {
    /// Opens the query's answer. A query that only names a day, weekday or year selects that.
    pub(super) fn follow(&mut self, reading: Reading) {
        let query = reading.query;
        let answer = self.answer_to(reading.clone());
        if let Some(answer) = answer {
            return self.ask(answer);
        }
        self.notices.extend(reading.notes.into_iter().map(Notice::Note));
        self.close_answer();
        let day = query.day().unwrap_or(self.pair.day);
        self.select(Pair::new(day, query.weekday().unwrap_or(self.pair.weekday)));
        self.go_to(query.years().map_or(self.year, |(first, _)| first));
        if query.years().is_some_and(|(first, last)| first != last) {
            self.notify(Notice::StartOfRange);
        }
    }

    /// The query's answer, unless it only names a selection. Once the user has moved off this
    /// year, a date with no year is taken to lie in the selected one.
    pub(super) fn answer_to(&self, reading: Reading) -> Option<english::Answer> {
        let answer_set_year = self.answer.as_ref().is_some_and(|answer| answer.year() == self.year);
        let has_moved = self.year != self.today.year() && !answer_set_year;
        let reading = if has_moved { reading.in_year(self.year) } else { reading };
        reading.answer(self.today).filter(|answer| !answer.is_plain())
    }

    pub(super) fn show_date(&mut self, date: Date) {
        self.follow(Query::from(date).into());
    }

    pub(super) fn ask(&mut self, answer: english::Answer) {
        let answer = Answer::new(answer, self.today);
        self.playback.pause();
        self.go_to(answer.year());
        self.answer = Some(answer);
    }
}
