//! The answer to a question, and moving among its dates.

mod clock;

use cal28::{
    english::{self, Query},
    gregorian::{Date, Month, Pair, Recurrence, Weekday, Year},
};

pub use clock::{Label, OwnClock};

use super::{App, Notice, controls::Controls};
use crate::tui::action::Way;

pub(super) const CONTROLS: Controls = Controls { across, down, wheel: across, plays: true };

/// More dates than any screen can list.
const KEPT: usize = 1000;

#[derive(Clone, Debug)]
pub struct Answer {
    pub asked: english::Answer,
    pub rule: Recurrence,
    pub clock: OwnClock,
    /// The dates that were asked for; of a list with no end, only the first.
    pub dates: Vec<Date>,
    /// The date that was moved to. It counts while the selected year is its year.
    chosen: Option<Date>,
}

impl Answer {
    pub(super) fn new(asked: english::Answer) -> Self {
        let dates: Vec<_> = asked.dates().take(if asked.is_endless() { 1 } else { KEPT }).collect();
        let chosen = dates.first().copied();
        let of_date = || Query::from(chosen?).rule();
        let unlucky = || super::FRIDAY_13.into();
        let rule = asked.recurrence().or_else(of_date).unwrap_or_else(unlucky);
        Self { asked, rule, clock: OwnClock::of(rule), dates, chosen }
    }

    /// The date to show in `year`. In a year with no answer, it may be one on another weekday.
    pub fn date_in(&self, year: Year) -> Option<Date> {
        let chosen = self.chosen.filter(|date| date.year() == year);
        chosen.or_else(|| first_in(self.rule, year)).or_else(|| self.clock.stand_in(year))
    }

    /// Whether `year` shows what was asked for, and not some date that was moved to.
    pub fn is_shown_in(&self, year: Year) -> bool {
        match self.asked.span() {
            Some((first, last)) if self.dates.is_empty() => {
                (first.year()..=last.year()).contains(&year)
            }
            _ => {
                self.dates.is_empty()
                    || self.date_in(year).is_some_and(|date| self.dates.contains(&date))
            }
        }
    }
}

fn first_in(rule: Recurrence, year: Year) -> Option<Date> {
    rule.dates_from(Date::first_of(year, Month::January)).next().filter(|date| date.year() == year)
}

impl App {
    pub(super) fn choose_date(&mut self, date: Date) {
        if let Some(answer) = &mut self.answer {
            answer.chosen = Some(date);
            self.go_to(date.year());
        }
    }

    /// Asks for the same dates on another weekday, from today on.
    pub(super) fn ask_on(&mut self, weekday: Weekday) {
        let Some(answer) = &self.answer else { return };
        match answer.rule.on(weekday) {
            rule if rule.weekday() == Some(weekday) => {
                self.ask(english::Answer::about(rule, self.today));
            }
            _ => self.notify(Notice::NoOtherWeekday),
        }
    }

    pub(super) fn ask_on_next(&mut self, way: Way) {
        let Some(answer) = &self.answer else { return };
        let weekday = answer.rule.weekday().or(answer.date_in(self.year).map(Date::weekday));
        self.ask_on(weekday.unwrap_or(self.pair.weekday).wrapping_add(way.times(1)));
    }

    /// The view underneath takes over the date's day and weekday.
    pub(super) fn close_answer(&mut self) {
        let Some(answer) = self.answer.take() else { return };
        self.playback.pause();
        if let Some(date) = answer.date_in(self.year) {
            self.select(Pair::new(date.day(), date.weekday()));
        }
    }
}

fn across(app: &mut App, way: Way) {
    let Some(answer) = &app.answer else { return };
    let shown = answer.date_in(app.year);
    let from = shown.unwrap_or(Date::first_of(app.year, Month::January));
    let is_other = |date: &Date| Some(*date) != shown;
    let next = match way {
        Way::Forward => answer.rule.dates_from(from).find(is_other),
        Way::Back => answer.rule.dates_back_from(from).find(is_other),
    };
    let notice = if answer.rule.ever_comes() { Notice::EndOfYears } else { Notice::NoSuchDate };
    app.playback.pause();
    match next {
        Some(date) => app.choose_date(date),
        None => app.notify(notice),
    }
}

fn down(app: &mut App, way: Way) {
    app.playback.pause();
    app.move_years(way.times(1));
}
