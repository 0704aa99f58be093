//! Following a query, and the single date that was typed or clicked.

use cal28::gregorian::{Date, Pair, Reading, Weekday, Year};

use super::{App, Notice, Overlay};
use crate::tui::action::Way;

impl App {
    /// What the query leaves out stays as it is.
    pub(super) fn follow(&mut self, reading: Reading) {
        let Reading { query, notes, .. } = reading;
        self.notices.extend(notes.into_iter().map(Notice::Note));
        let (before, picks) = (self.year, query.picked(self.today).is_some());
        if let Some(date) = query.lead(self.today, before) {
            self.show_date(date);
            let is_day_and_month = query.weekday().is_none() && !picks;
            let asked = query.years().or(is_day_and_month.then_some((before, before)));
            if let Some((first, last)) = asked.filter(|&(_, last)| last < date.year()) {
                self.notify(Notice::NoneUntilLater(first, last));
            } else if query.date().is_none() && !is_day_and_month {
                self.notify(Notice::OneOfMany(query));
            }
        } else if picks || query.recurrence().is_some() && query.month().is_some() {
            self.notify(Notice::NoSuchDate);
        } else {
            let day = query.day().unwrap_or(self.pair.day);
            self.select(Pair::new(day, query.weekday().unwrap_or(self.pair.weekday)));
            self.go_to(query.years().map_or(before, |(first, _)| first));
            if query.years().is_some_and(|(first, last)| first != last) {
                self.notify(Notice::StartOfRange);
            }
        }
    }

    pub(super) fn show_date(&mut self, date: Date) {
        self.select(Pair::new(date.day(), date.weekday()));
        self.go_to(date.year());
        self.overlay = Some(Overlay::Date(date));
    }

    /// To the next year in which the date has the same weekday.
    pub(super) fn show_same_date(&mut self, way: Way) {
        let Some(Overlay::Date(date)) = self.overlay else { return };
        match way.years_from(date.year()).find_map(|year| on_weekday(date, year, date.weekday())) {
            Some(next) => self.show_date(next),
            None => self.notify(Notice::EndOfYears),
        }
    }

    /// The first time from today on that the day and month of `date` fall on `weekday`.
    pub fn next_on(&self, date: Date, weekday: Weekday) -> Option<Date> {
        let years = self.today.year().through(Year::MAX);
        years.filter_map(|year| on_weekday(date, year, weekday)).find(|&next| next >= self.today)
    }
}

/// The day and month of `date` in another year, if they fall on `weekday` then.
pub fn on_weekday(date: Date, year: Year, weekday: Weekday) -> Option<Date> {
    Date::new(year, date.month(), date.day()).ok().filter(|date| date.weekday() == weekday)
}
