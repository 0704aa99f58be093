//! A question's own clock: the paper's 28 positions, each with what that kind of year answers.

use cal28::english::Query;
use cal28::gregorian::{
    Clock, Code, Date, Day, Jump, Kind, Pair, Position, Recurrence, Weekday, Year,
};

/// A question with this many dates in every year gets no dial, as their number says little.
const MONTHLY: usize = 12;

/// What one position of the dial shows: the part of the answer that varies from year to year.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    /// Of a fixed date, in the years that have it.
    Weekday(Option<Weekday>),
    /// Of a date that depends on weekdays, as Thanksgiving does.
    Day(Day),
    Count(usize),
}

/// A year's label, and whether the question has a date in it.
type Content = (Outcome, bool);

#[derive(Clone, Debug)]
pub struct OwnClock {
    /// The dates that were asked about.
    pub rule: Recurrence,
    /// The dates that the labels tell of. For "Christmas on a Sunday" that is every Christmas.
    pub shown: Recurrence,
    /// The day on a weekday that the labels count, if they count just that.
    pub pair: Option<Pair>,
    contents: Vec<Content>,
    /// The dates behind the labels, in one year of each kind.
    dates: Vec<Date>,
    code: Code,
}

impl OwnClock {
    /// `None` if its labels would tell nothing.
    pub(super) fn of(rule: Recurrence) -> Option<Self> {
        let shown = rule.widened();
        let dates_of = |year| shown.dates(year).collect::<Vec<_>>();
        let years = || Position::all().map(year_at);
        let dates: Vec<_> = years().map(dates_of).collect();
        let is_yearly = dates.iter().all(|it| it.len() <= 1);
        // A birthday drifts through the week: in 28 years it falls on each weekday equally often.
        // Thanksgiving does not, so its label is the day of the month.
        let times_on =
            |weekday| dates.iter().flatten().filter(|it| it.weekday() == weekday).count();
        let drifts = Weekday::Sunday.week().all(|it| times_on(it) == times_on(Weekday::Sunday));
        let has_all = dates.iter().all(|it| it.len() == 1);
        let content = |year: Year, dates: &[Date]| {
            let label = match dates.first() {
                first if is_yearly && drifts => Outcome::Weekday(first.map(|it| it.weekday())),
                Some(date) if has_all => Outcome::Day(date.day()),
                _ => Outcome::Count(dates.len()),
            };
            (label, if rule == shown { !dates.is_empty() } else { rule.dates(year).count() > 0 })
        };
        let contents: Vec<_> =
            years().zip(&dates).map(|(year, dates)| content(year, dates)).collect();
        let is_crowded = rule == shown && dates.iter().all(|it| it.len() >= MONTHLY);
        if is_crowded || contents.iter().all(|&it| it == contents[0]) {
            return None;
        }

        // "Sunday after Christmas" can fall in the next year. So the neighbours of a year that
        // skips its leap day may differ from their kind, and are worked out one by one.
        let is_plain =
            |year: Year| [-1, 1].iter().all(|&it| !year.saturating_add(it).skips_leap_day());
        let code = Code::of_years(|year| match Kind::of(year).filter(|_| is_plain(year)) {
            Some(kind) => contents[usize::from(place(kind).get())],
            None => content(year, &dates_of(year)),
        })?;
        let pair = Query::from(shown).pair();
        Some(Self { rule, shown, pair, contents, dates: dates.concat(), code })
    }

    pub fn label(&self, position: Position) -> Outcome {
        self.contents[usize::from(position.get())].0
    }

    pub fn has_date_at(&self, position: Position) -> bool {
        self.contents[usize::from(position.get())].1
    }

    pub fn is_leap_day_due(position: Position) -> bool {
        year_at(position).is_leap()
    }

    pub fn comes_every_year(&self) -> bool {
        Position::all().all(|position| self.has_date_at(position))
    }

    /// The fewest steps after which the labels repeat.
    pub fn period(&self) -> u8 {
        let repeats = |steps: &u8| {
            let later = self.contents.iter().cycle().skip((*steps).into());
            self.contents.iter().zip(later).all(|(one, other)| one == other)
        };
        (1..Clock::PLACES).find(repeats).unwrap_or(Clock::PLACES)
    }

    /// The `part` of the labels' dates, such as their month, if it is the same in every year.
    pub fn shared<T: PartialEq>(&self, part: impl Fn(Date) -> T) -> Option<T> {
        let mut parts = self.dates.iter().map(|&date| part(date));
        let first = parts.next()?;
        parts.all(|it| it == first).then_some(first)
    }

    pub fn hand(&self, year: Year) -> Position {
        self.code.position(year)
    }

    pub fn jump_in(&self, year: Year) -> Option<Jump> {
        self.code.jump_in(year)
    }

    /// Each year that skips its leap day in the cycle of `year`, with the jumps that it causes.
    pub fn ways_past_skips(&self, year: Year) -> Vec<(Year, Vec<Jump>)> {
        let near =
            |skip: Year| self.code.jumps(year).filter(move |it| it.year.since(skip).abs() < 50);
        year.cycle_skips().map(|skip| (skip, near(skip).collect())).collect()
    }

    /// The date that counts for `year`. In a year with no answer, it may be on another weekday.
    pub fn date_for(&self, year: Year) -> Option<Date> {
        let is_fixed = matches!(self.label(Position::TOP), Outcome::Weekday(_));
        if is_fixed { self.shown } else { self.rule }.dates(year).next()
    }

    /// The year that a date counts for. One that is moved over New Year counts for the year that it
    /// is moved from.
    pub fn year_of(&self, date: Date) -> Year {
        let mut near = [0, -1, 1].into_iter().filter_map(|years| date.year().checked_add(years));
        near.find(|&year| self.counts_for(date, year)).unwrap_or(date.year())
    }

    /// Whether `date` is one of the question's dates for `year`.
    pub fn counts_for(&self, date: Date, year: Year) -> bool {
        self.rule.dates(year).any(|it| it == date)
    }
}

/// A year of the kind that stands at `position`. It is one of 2000 to 2027, and not of 0 to 27,
/// as a question can move a date into earlier years.
fn year_at(position: Position) -> Year {
    Year::MIN.saturating_add(5 * i32::from(Year::CYCLE) + i32::from(position.get()))
}

/// Where a kind of year stands on the dial.
pub(super) fn place(kind: Kind) -> Position {
    Position::TOP.wrapping_add(kind.first_year().since(Year::MIN))
}
