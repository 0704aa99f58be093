//! The answer to a question, the picture that suits it, and moving among its dates.

mod clock;
mod list;
mod waits;

use cal28::{
    english::{self, Value},
    gregorian::{Date, Month, Pair, Recurrence, Weekday, Year},
};

pub use clock::{Outcome, OwnClock};
pub use list::List;
pub use waits::Wait;

use super::{App, Notice, controls::Controls};
use crate::tui::action::Way;

pub(super) const ON_DIAL: Controls =
    Controls { across: next_on_dial, down: next_year, wheel: next_on_dial, plays: true };
pub(super) const IN_MONTHS: Controls =
    Controls { across: next_listed, down: next_month, wheel: next_month, plays: false };

#[derive(Clone, Debug)]
pub struct Answer {
    pub asked: english::Answer,
    /// The headline, the notes and the value are kept, as each can take 400 years to work out.
    pub headline: String,
    pub notes: Vec<String>,
    pub value: Value,
    pub picture: Picture,
    /// The year and the date that the answer opened on.
    opening: (Year, Option<Date>),
    /// The date that was moved to, and the year that it counts for.
    chosen: Option<(Year, Date)>,
}

#[derive(Clone, Debug)]
pub enum Picture {
    Dial(OwnClock),
    Months(List),
}

impl Answer {
    pub(super) fn new(asked: english::Answer, today: Date) -> Self {
        let (value, first) = (asked.value(), asked.dates().next());
        // The dial tells of all years, so it is no picture for what lies within a span.
        let is_of_all_years = match value {
            Value::Years => true,
            Value::Weekday(_) | Value::Weekdays | Value::Dates => {
                asked.is_endless() || first.is_some() && asked.dates().nth(1).is_none()
            }
            Value::Count(_) | Value::YesNo(_) => asked.is_endless(),
            Value::Days(_) | Value::Age(_) => false,
        };
        let clock = asked.recurrence().filter(|_| is_of_all_years).and_then(OwnClock::of);
        let picture = clock.map_or_else(|| Picture::Months(List::of(&asked, today)), Picture::Dial);
        let year = match first {
            Some(date) => picture.year_of(date),
            None => asked.span().map_or(today, |(start, _)| start).year(),
        };
        // An answer such as "2030 has none" names a year, but has no date in it to show.
        let is_real = |date: &Date| match &picture {
            Picture::Dial(clock) => clock.counts_for(*date, year),
            Picture::Months(_) => true,
        };
        let first = first.filter(is_real);
        let (headline, notes, chosen) =
            (asked.headline(), asked.notes(), first.map(|it| (year, it)));
        Self { asked, headline, notes, value, picture, opening: (year, first), chosen }
    }

    pub const fn clock(&self) -> Option<&OwnClock> {
        if let Picture::Dial(clock) = &self.picture { Some(clock) } else { None }
    }

    /// The year that it opens in.
    pub const fn year(&self) -> Year {
        self.opening.0
    }

    /// The date to show while `year` is selected.
    pub fn date_in(&self, year: Year) -> Option<Date> {
        match (self.chosen, &self.picture) {
            (Some((own, date)), _) if own == year => Some(date),
            (_, Picture::Dial(clock)) => clock.date_for(year),
            (_, Picture::Months(list)) => list.date_from(year),
        }
    }

    /// Whether `year` shows what was asked for. Only the dial can move on to other dates.
    pub fn is_shown_in(&self, year: Year) -> bool {
        let (first_year, first) = self.opening;
        self.clock().is_none()
            || year == first_year && first.is_none_or(|it| Some(it) == self.date_in(year))
    }
}

impl Picture {
    fn year_of(&self, date: Date) -> Year {
        if let Self::Dial(clock) = self { clock.year_of(date) } else { date.year() }
    }
}

impl App {
    /// The answer's clock, if that is its picture.
    pub fn own_clock(&self) -> Option<&OwnClock> {
        self.answer.as_ref()?.clock()
    }

    pub(super) fn choose_date(&mut self, date: Date) {
        let Some(answer) = &mut self.answer else { return };
        if let Picture::Months(list) = &mut answer.picture {
            list.look_beyond(date, &answer.asked, self.today);
        }
        let year = answer.picture.year_of(date);
        answer.chosen = Some((year, date));
        self.playback.pause();
        self.go_to(year);
    }

    /// Asks for the same dates on another weekday, from today on.
    pub(super) fn ask_on(&mut self, weekday: Weekday) {
        let rule = self.answer.as_ref().and_then(|answer| answer.asked.recurrence());
        match rule.map(|rule| rule.on(weekday)).filter(|rule| rule.weekday() == Some(weekday)) {
            Some(rule) => self.ask(english::Answer::about(rule, self.today)),
            None => self.notify(Notice::NoOtherWeekday),
        }
    }

    pub(super) fn ask_on_next(&mut self, way: Way) {
        let Some(answer) = &self.answer else { return };
        let asked = answer.asked.recurrence().and_then(Recurrence::weekday);
        let weekday = asked.or(answer.date_in(self.year).map(Date::weekday));
        self.ask_on(weekday.unwrap_or(self.pair.weekday).wrapping_add(way.times(1)));
    }

    /// The views and the pages take over the date's day and weekday.
    pub(super) fn select_answers_date(&mut self) {
        let date = self.answer.as_ref().and_then(|answer| answer.date_in(self.year));
        let pair = date.map(|date| Pair::new(date.day(), date.weekday()));
        self.select(pair.or_else(|| self.own_clock()?.pair).unwrap_or(self.pair));
    }

    pub(super) fn close_answer(&mut self) {
        self.select_answers_date();
        if self.answer.take().is_some() {
            self.playback.pause();
        }
    }

    fn go_to_date(&mut self, date: Option<Date>, or_else: Notice) {
        match date {
            Some(date) => self.choose_date(date),
            None => self.notify(or_else),
        }
    }
}

fn next_on_dial(app: &mut App, way: Way) {
    let Some((answer, clock)) = app.answer.as_ref().zip(app.own_clock()) else { return };
    let shown = answer.date_in(app.year);
    let from = shown.unwrap_or(Date::first_of(app.year, Month::January));
    let is_other = |date: &Date| Some(*date) != shown;
    let next = match way {
        Way::Forward => clock.rule.dates_from(from).find(is_other),
        Way::Back => clock.rule.dates_back_from(from).find(is_other),
    };
    app.go_to_date(next, Notice::EndOfYears);
}

fn next_year(app: &mut App, way: Way) {
    app.playback.pause();
    app.step(way);
}

fn next_listed(app: &mut App, way: Way) {
    go_along_list(app, way, |from, date| date != from);
}

fn next_month(app: &mut App, way: Way) {
    go_along_list(app, way, |from, date| date.start_of_month() != from.start_of_month());
}

fn go_along_list(app: &mut App, way: Way, is_other: fn(Date, Date) -> bool) {
    let Some(answer @ Answer { picture: Picture::Months(list), .. }) = &app.answer else { return };
    let next = answer.date_in(app.year).and_then(|from| {
        let (before, after) = list.dates.split_at(list.dates.partition_point(|&it| it < from));
        match way {
            Way::Forward => after.iter().copied().find(|&date| is_other(from, date)),
            Way::Back => before.iter().copied().rfind(|&date| is_other(from, date)),
        }
    });
    app.go_to_date(next, Notice::NoMoreDates(way));
}
