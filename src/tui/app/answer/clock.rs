//! A question's own clock: the paper's 28 positions, each with what that kind of year answers.

use cal28::gregorian::{Clock, Date, Day, Kind, Position, Recurrence, Weekday, Year};

use crate::tui::app::tour::story;

/// What varies from year to year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Label {
    /// Of a fixed date, in the years that have it.
    Weekday(Option<Weekday>),
    /// Of a date that keeps its weekday, as Thanksgiving does.
    Day(Day),
    Count(usize),
}

#[derive(Clone, Debug)]
pub struct OwnClock {
    rule: Recurrence,
    /// The dates that the labels tell of.
    pub shown: Recurrence,
    /// For each position: its label, and how many dates the question has there.
    positions: Vec<(Label, usize)>,
}

impl OwnClock {
    pub(super) fn of(rule: Recurrence) -> Self {
        let shown = rule.widened();
        let years = || Position::all().map(story::year_at);
        let dates: Vec<Vec<Date>> = years().map(|year| shown.dates(year).collect()).collect();
        let is_yearly = dates.iter().all(|it| it.len() <= 1);
        let mut weekdays = dates.iter().flatten().map(|date| date.weekday());
        let keeps_weekday = weekdays.next().is_none_or(|first| weekdays.all(|it| it == first));
        let has_all = dates.iter().all(|it| it.len() == 1);
        let label = |dates: &Vec<Date>| match dates.first() {
            first if is_yearly && !keeps_weekday => Label::Weekday(first.map(|it| it.weekday())),
            Some(date) if has_all => Label::Day(date.day()),
            _ => Label::Count(dates.len()),
        };
        let count = |(year, shown_dates): (Year, &Vec<Date>)| {
            if rule == shown { shown_dates.len() } else { rule.dates(year).count() }
        };
        let positions = dates.iter().map(label).zip(years().zip(&dates).map(count));
        Self { rule, shown, positions: positions.collect() }
    }

    pub fn label(&self, position: Position) -> Label {
        self.positions[usize::from(position.get())].0
    }

    pub fn has_date_at(&self, position: Position) -> bool {
        self.positions[usize::from(position.get())].1 > 0
    }

    pub fn comes_every_year(&self) -> bool {
        Position::all().all(|position| self.has_date_at(position))
    }

    /// Whether a year is enough to name each date, as no year has two and some have none.
    pub fn is_told_by_years(&self) -> bool {
        !self.comes_every_year() && self.positions.iter().all(|&(_, dates)| dates <= 1)
    }

    /// The fixed date of `year`, whatever its weekday.
    pub(super) fn stand_in(&self, year: Year) -> Option<Date> {
        self.shown
            .dates(year)
            .next()
            .filter(|_| matches!(self.label(Position::TOP), Label::Weekday(_)))
    }

    /// A mixed year is of no kind, so its true dates decide. The hand takes its usual step if that
    /// is right, or else jumps 17, or else goes where the year's whole calendar stands.
    pub fn hand(&self, year: Year) -> Position {
        if let Some(kind) = Kind::of(year) {
            return Position::TOP.wrapping_add(kind.first_year().since(Year::MIN));
        }
        let dates = |year| {
            let dates = self.shown.dates(year).chain(self.rule.dates(year));
            dates.map(|it| (it.month(), it.day(), it.weekday())).collect::<Vec<_>>()
        };
        let before = self.hand(year.saturating_add(-1));
        let jumps = [1, Kind::JUMP].into_iter().chain(2..Clock::PLACES);
        let mut positions = jumps.map(|steps| before.wrapping_add(steps.into()));
        positions.find(|&it| dates(story::year_at(it)) == dates(year)).unwrap_or(before)
    }

    /// The steps that the hand takes into `year`.
    pub fn steps_into(&self, year: Year) -> u8 {
        year.checked_add(-1).map_or(1, |before| self.hand(year).since(self.hand(before)))
    }

    /// The years from a position to the next one that has a date.
    pub fn wait_at(&self, position: Position) -> Option<u8> {
        (1..=Clock::PLACES).find(|&years| self.has_date_at(position.wrapping_add(years.into())))
    }

    /// The waits of one turn, from the first date at or after `position`.
    pub fn waits(&self, position: Position) -> Vec<u8> {
        let turn = (0..Clock::PLACES).map(|steps| position.wrapping_add(steps.into()));
        turn.filter(|&it| self.has_date_at(it)).filter_map(|it| self.wait_at(it)).collect()
    }

    /// The first two years with dates that `skip` sets further apart or closer than the dial does.
    pub fn upset_by(&self, skip: Year) -> Option<(Year, Year)> {
        let has_date = |&year: &Year| self.has_date_at(self.hand(year));
        let turn = i32::from(Clock::PLACES);
        let years: Vec<_> = skip
            .saturating_add(-turn)
            .through(skip.saturating_add(2 * turn))
            .filter(has_date)
            .collect();
        let mut waits = years.windows(2).map(|it| (it[0], it[1]));
        waits.find(|&(from, to)| {
            self.wait_at(self.hand(from)).map(i32::from) != Some(to.since(from))
        })
    }
}
