//! An answer's own dates, for the picture that lights them in their months.

use cal28::{
    english::{Answer, Value},
    gregorian::{Date, Month, Year},
};

/// How many dates are looked up at a time, which is more than any screen shows.
const AHEAD: usize = 2000;
/// The longest distance, in days, for which every month between its ends is shown.
const LONGEST_UNBROKEN: i64 = 366;

#[derive(Clone, Debug)]
pub struct List {
    /// The dates that have been looked up so far, in order.
    pub dates: Vec<Date>,
    /// The first day of each month to show, in order.
    pub months: Vec<Date>,
    /// The two ends of a distance.
    pub ends: Option<(Date, Date)>,
    /// Whether the answer has no dates but these.
    pub is_whole: bool,
}

impl List {
    pub(super) fn of(asked: &Answer, today: Date) -> Self {
        Self::with(AHEAD, asked, today)
    }

    fn with(most: usize, asked: &Answer, today: Date) -> Self {
        let mut dates: Vec<_> = asked.dates().take(most).collect();
        let is_whole = dates.len() < most;
        dates.sort_unstable();
        dates.dedup();
        let is_distance = matches!(asked.value(), Value::Days(_) | Value::Age(_));
        let ends = dates.first().copied().zip(dates.last().copied()).filter(|_| is_distance);

        let mut months: Vec<_> = dates.iter().copied().map(Date::start_of_month).collect();
        if let Some((from, to)) = ends.filter(|&(from, to)| to.days_since(from) <= LONGEST_UNBROKEN)
        {
            let years = from.year().through(to.year());
            let all = years.flat_map(|year| Month::ALL.map(|it| Date::first_of(year, it)));
            months.extend(all.filter(|first| (from..=to).contains(first)));
        }
        let is_missing = asked.value() == Value::YesNo(false) && asked.span().is_some();
        months.extend(
            (is_missing || dates.is_empty()).then(|| missed(asked, today).start_of_month()),
        );
        months.sort_unstable();
        months.dedup();
        Self { dates, months, ends, is_whole }
    }

    /// Finds more dates once the cursor comes near the end of those that are known.
    pub(super) fn look_beyond(&mut self, cursor: Date, asked: &Answer, today: Date) {
        let before = self.dates.partition_point(|&date| date < cursor);
        let ahead = if asked.dates().next() == self.dates.first().copied() {
            self.dates.len() - before
        } else {
            before
        };
        if !self.is_whole && ahead < AHEAD / 2 {
            *self = Self::with(self.dates.len() + AHEAD, asked, today);
        }
    }

    /// The first date in `year` or after it, or else the last.
    pub fn date_from(&self, year: Year) -> Option<Date> {
        let before = self.dates.partition_point(|date| date.year() < year);
        self.dates.get(before).or(self.dates.last()).copied()
    }
}

/// A date in the month to show when the answer has none: the month in which the date next comes,
/// if the question's span has that month, or else the span's first month.
fn missed(asked: &Answer, today: Date) -> Date {
    let Some((first, last)) = asked.span() else { return today };
    let next = asked.recurrence().and_then(|rule| rule.dates_from(last).next());
    let usual = next.map(|next| Date::first_of(last.year(), next.month()));
    usual.filter(|usual| (first..=last).contains(usual)).unwrap_or(first)
}
