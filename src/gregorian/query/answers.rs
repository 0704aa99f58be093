//! The dates that a query leads to.

use super::{Pick, Query};
use crate::gregorian::{Date, Day, Month, Weekday, Year};

impl Query {
    /// For a query with "next", "previous", "first" or "last": the date that it picks, and then
    /// those further in the same direction.
    ///
    /// ```
    /// use cal28::gregorian::Query;
    ///
    /// let today = "2026-12-21".parse()?;
    /// let mut dates = Query::parse("previous friday 13", today)?.picked(today).unwrap();
    /// assert_eq!(dates.next().unwrap().to_string(), "2026-11-13");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn picked(self, today: Date) -> Option<impl Iterator<Item = Date>> {
        let pick = self.pick?;
        let (first, last) = self.years().unwrap_or((Year::MIN, Year::MAX));
        let years: Box<dyn Iterator<Item = Year>> = match pick {
            Pick::Next => Box::new(first.max(today.year()).through(last)),
            Pick::Previous => Box::new(last.min(today.year()).back_to(first)),
            Pick::First => Box::new(first.through(last)),
            Pick::Last => Box::new(last.back_to(first)),
        };
        Some(years.flat_map(move |year| {
            let mut dates = self.dates(year);
            match pick {
                Pick::Next => dates.retain(|&date| date > today),
                Pick::Previous => dates.retain(|&date| date < today),
                Pick::First | Pick::Last => {}
            }
            if matches!(pick, Pick::Previous | Pick::Last) {
                dates.reverse();
            }
            dates
        }))
    }

    /// The one date to go to, for a query that is more than a day, a weekday and a year.
    ///
    /// That is the date itself, the one picked, or else the first that matches in the query's years
    /// or after them. With no years, the search starts `today`; for a day and month alone, it
    /// starts in `this_year`.
    #[must_use]
    pub fn lead(self, today: Date, this_year: Year) -> Option<Date> {
        if let Some(mut picked) = self.picked(today) {
            return self.date().or_else(|| picked.next());
        }
        if self.month.is_none() && self.nth.is_none() {
            return None;
        }
        let start = match self.years() {
            _ if self.date().is_some() => return self.date(),
            Some((first, _)) => Date::first_of(first, Month::January),
            None if self.weekday.is_none() => Date::first_of(this_year, Month::January),
            None => today,
        };
        let mut dates = start.year().through(Year::MAX).flat_map(|year| self.dates(year));
        dates.find(|&date| date >= start)
    }

    fn dates(self, year: Year) -> Vec<Date> {
        match (self.recurrence(), self.month.zip(self.day)) {
            (Some(recurrence), _) => recurrence.dates(year).collect(),
            (None, Some((month, day))) => Date::new(year, month, day).into_iter().collect(),
            (None, None) => Vec::new(),
        }
    }

    /// The nearest query that has a [`recurrence`](Self::recurrence). Friday and the 13th fill the
    /// gaps, a day that its month lacks becomes the month's last, and what still clashes is
    /// dropped.
    #[must_use]
    pub fn completed(mut self) -> Self {
        self.year = self.year.filter(|_| self.range.is_none());
        let needs_day = matches!(self.pick, Some(Pick::First | Pick::Last));
        if self.nth.is_none() && (self.pick.is_none() || needs_day) {
            self.day = self.day.or(Some(Day(13)));
        }
        if let Some((month, day)) = self.month.zip(self.day) {
            self.day = Some(day.min(Day(month.length(self.year.unwrap_or(Year::MIN)))));
        }
        let weekday = self.weekday.or(self.date().map(Date::weekday)).unwrap_or(Weekday::Friday);
        if self.date().is_some_and(|date| date.weekday() != weekday) {
            (self.year, self.pick) = (None, self.pick.filter(|_| !needs_day));
        }
        Self { weekday: Some(weekday), ..self }
    }
}
