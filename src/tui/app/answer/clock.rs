//! A question's own clock: the paper's 28 positions, each with what that kind of year answers.

use cal28::gregorian::{Code, Date, Day, Jump, Kind, Position, Recurrence, Weekday, Year};

use crate::tui::app::tour::story;

/// With more dates than this in every year, their number says little about any of them.
const MONTHLY: usize = 12;

/// What varies from year to year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Label {
    /// Of a fixed date, in the years that have it.
    Weekday(Option<Weekday>),
    /// Of a date that depends on weekdays, as Thanksgiving does.
    Day(Day),
    Count(usize),
}

/// A year's label, and whether the question has a date in it.
type Mark = (Label, bool);

#[derive(Clone, Debug)]
pub struct OwnClock {
    pub rule: Recurrence,
    /// The dates that the labels tell of.
    pub shown: Recurrence,
    marks: Vec<Mark>,
    code: Code,
}

impl OwnClock {
    /// `None` if its labels would tell nothing.
    pub(super) fn of(rule: Recurrence) -> Option<Self> {
        let shown = rule.widened();
        let dates_of = |year| shown.dates(year).collect::<Vec<_>>();
        let years = || Position::all().map(story::year_at);
        let dates: Vec<_> = years().map(dates_of).collect();
        let is_yearly = dates.iter().all(|it| it.len() <= 1);
        // A date that drifts through the week, as a birthday does, has each weekday as often.
        let times_on =
            |weekday| dates.iter().flatten().filter(|it| it.weekday() == weekday).count();
        let drifts = Weekday::Sunday.week().all(|it| times_on(it) == times_on(Weekday::Sunday));
        let has_all = dates.iter().all(|it| it.len() == 1);
        let mark = |year: Year, dates: &[Date]| {
            let label = match dates.first() {
                first if is_yearly && drifts => Label::Weekday(first.map(|it| it.weekday())),
                Some(date) if has_all => Label::Day(date.day()),
                _ => Label::Count(dates.len()),
            };
            (label, if rule == shown { !dates.is_empty() } else { rule.dates(year).count() > 0 })
        };
        let marks: Vec<_> = years().zip(&dates).map(|(year, dates)| mark(year, dates)).collect();
        let is_crowded = rule == shown && dates.iter().all(|it| it.len() >= MONTHLY);
        if is_crowded || marks.iter().all(|&it| it == marks[0]) {
            return None;
        }

        // A date can be moved into a neighbouring year, so those of a skip are not like their kind.
        let is_plain =
            |year: Year| [-1, 1].iter().all(|&it| !year.saturating_add(it).skips_leap_day());
        let code = Code::of_years(|year| match Kind::of(year).filter(|_| is_plain(year)) {
            Some(kind) => marks[usize::from(place(kind).get())],
            None => mark(year, &dates_of(year)),
        })?;
        Some(Self { rule, shown, marks, code })
    }

    pub fn label(&self, position: Position) -> Label {
        self.marks[usize::from(position.get())].0
    }

    pub fn has_date_at(&self, position: Position) -> bool {
        self.marks[usize::from(position.get())].1
    }

    pub fn comes_every_year(&self) -> bool {
        Position::all().all(|position| self.has_date_at(position))
    }

    pub fn hand(&self, year: Year) -> Position {
        self.code.position(year)
    }

    pub fn jump_in(&self, year: Year) -> Option<Jump> {
        self.code.jump_in(year)
    }

    /// The date that counts for `year`. In a year with no answer, it may be on another weekday.
    pub fn date_for(&self, year: Year) -> Option<Date> {
        let is_fixed = matches!(self.label(Position::TOP), Label::Weekday(_));
        if is_fixed { self.shown } else { self.rule }.dates(year).next()
    }

    /// The year that a date counts for. One that is moved over New Year counts for the year that it
    /// is moved from.
    pub fn year_of(&self, date: Date) -> Year {
        let mut near = [0, -1, 1].into_iter().filter_map(|years| date.year().checked_add(years));
        near.find(|&year| self.rule.dates(year).any(|it| it == date)).unwrap_or(date.year())
    }
}

/// Where a kind of year stands on the dial.
pub(super) fn place(kind: Kind) -> Position {
    Position::TOP.wrapping_add(kind.first_year().since(Year::MIN))
}
