//! The limits that spans come to on one day.

use super::times::{later, year_from};
use super::{Evaluator, Limits};
use crate::english::grammar::tree::{Dates, Point, Side, Span, Time};
use crate::english::phrases::{Cue, Edge};
use crate::english::{Note, Refusal, Result};
use crate::gregorian::{Date, Day, Month, Unit, Year};

impl Evaluator {
    /// In "from 1 May to 3 June in 2027", both ends take their year from the `limits`.
    pub(super) fn spans(&mut self, dates: &Dates, limits: Limits) -> Result<Limits> {
        dates.spans.iter().try_fold(limits, |all, span| {
            all.and(match span {
                Span::Between(first, last) | Span::Loose(first, last) => {
                    self.between(first, last, limits.year)?
                }
                Span::Open(side, point) => {
                    Limits { year: None, ..self.open(*side, point, limits.year)? }
                }
                Span::InItsYear(side, point) => self.open(*side, point, limits.year)?,
                Span::Left | Span::SoFar => Limits::default(),
            })
        })
    }

    fn between(&mut self, first: &Point, last: &Point, year: Option<Year>) -> Result<Limits> {
        let is_certain = |point: &Point| point.year.is_some() || point.relative.is_some();
        let (from, to) = if is_certain(first) {
            let from = self.ends(first, self.today.year(), false)?.0;
            let (start, end) = self.ends(last, year_from(from, last.month_and_day()), false)?;
            let stops_short = self.stops_short() && first.is_today() && start != end;
            (from, if stops_short { later(start, -1, Unit::Day)? } else { end })
        } else {
            let coming = year_from(self.today, last.month_and_day());
            let year = year.unwrap_or(if self.is_past() { self.today.year() } else { coming });
            let to = self.ends(last, year, false)?.1;
            let is_earlier = (first.month, first.day) > (Some(to.month()), Some(to.day()));
            (self.ends(first, to.year().saturating_add(-i32::from(is_earlier)), false)?.0, to)
        };
        Ok(span(Some(from), Some(to), &[first, last]))
    }

    /// "How many Fridays until March" counts none in March, as "days until March" does not.
    fn stops_short(&self) -> bool {
        self.counts_from_today() && self.says(Cue::Until)
    }

    /// The limits of a span with one end, and the year of that end.
    fn open(&mut self, side: Side, point: &Point, year: Option<Year>) -> Result<Limits> {
        let (today, looks_back) = (self.today, side == Side::Since);
        let has_begun = (point.month, point.day) <= (Some(today.month()), Some(today.day()));
        let near = if looks_back {
            today.year().saturating_add(-i32::from(!has_begun))
        } else if side == Side::Until && self.stops_short() && point.edge.is_none() {
            year_from(today, (point.month_and_day().0, point.day.unwrap_or(Day::FIRST)))
        } else {
            year_from(today, point.month_and_day())
        };
        let (first, last) = self.ends(point, year.unwrap_or(near), looks_back)?;
        let is_year = point.month.is_none() && point.relative.is_none() && point.edge.is_none();
        let (from, to) = match side {
            Side::Since if is_year => {
                self.notes.push(Note::WholeYears(first.year(), today.year()));
                (Some(first), Some(Date::end_of(today.year())))
            }
            Side::Since => (Some(first), Some(today)),
            Side::From => (Some(first), None),
            Side::After => (Some(later(last, 1, Unit::Day)?), None),
            // "Until next month" ends where that begins.
            Side::Until
                if first != last
                    && (self.stops_short() || point.relative.is_some() && first > today) =>
            {
                (None, Some(later(first, -1, Unit::Day)?))
            }
            Side::Until => {
                self.note_if(!is_year && first != last, Note::UpTo(last));
                (None, Some(last))
            }
            Side::Before => (None, Some(later(first, -1, Unit::Day)?)),
        };
        Ok(Limits { year: Some(first.year()), ..span(from, to, &[point]) })
    }

    /// The first and last date of a point, in its own year or else in `year`.
    fn ends(&mut self, point: &Point, year: Year, looks_back: bool) -> Result<(Date, Date)> {
        let year = point.year.map_or(Some(year), |it| self.year(it));
        let year = year.ok_or(Refusal::BeyondTheYears)?;
        let (first, last) = match (point.relative.as_deref(), point.month, point.day) {
            (Some(dates), ..) if let [Time::Period(amount, unit)] = dates.times[..] => {
                self.period_ends(amount, unit)?
            }
            (Some(dates), ..) => self.nearest(dates, looks_back).map(|date| (date, date))?,
            (_, Some(month), Some(day)) => Date::new(year, month, day).map(|date| (date, date))?,
            (_, Some(month), None) => {
                (Date::first_of(year, month), Date::at_most(year, month, Day::LAST))
            }
            (_, None, _) => (Date::start_of(year), Date::end_of(year)),
        };
        Ok(match point.edge {
            Some(Edge::Start) => (first, first),
            Some(Edge::End) => (last, last),
            None => (first, last),
        })
    }

    /// "Left" and "so far" are of this year, unless a month or other years are named.
    pub(super) fn cut_at_today(&mut self, dates: &Dates, limits: Limits) -> Limits {
        let today = self.today;
        let is_present =
            limits.year == Some(today.year()) && limits.months.allowed().contains(today.month());
        let is_left = dates.spans.iter().any(|it| matches!(it, Span::Left));
        let is_so_far = dates.spans.iter().any(|it| matches!(it, Span::SoFar))
            || self.says(Cue::Perfect) && is_present && !self.is_whether;
        if !is_left && !is_so_far {
            return limits;
        }
        let is_free = !limits.names_years() && !dates.of.contains(&Unit::Year);
        let year = match limits.months.single() {
            Some(month) if is_left && is_free && month < today.month() => self.year_of(month),
            _ => limits.year.unwrap_or(today.year()),
        };
        let is_unnamed = limits.months.named.is_none() && limits.year.is_none();
        let (first, last) = if is_unnamed && dates.of.contains(&Unit::Month) && !dates.is_counted()
        {
            (today.start_of_month(), today.end_of_month())
        } else {
            (Date::start_of(year), Date::end_of(year))
        };
        let (from, to) = (limits.from.unwrap_or(first), limits.to.unwrap_or(last));
        let from = Some(if is_left { from.max(today) } else { from });
        let to = Some(if is_so_far { to.min(today) } else { to });
        Limits { year: None, from, to, ..limits }
    }
}

impl Point {
    /// The month and day on which it ends.
    fn month_and_day(&self) -> (Month, Day) {
        (self.month.unwrap_or(Month::December), self.day.unwrap_or(Day::LAST))
    }
}

/// "To 2030" counts whole years, but "to 31 December 2030" goes by dates, though it ends alike.
fn span(from: Option<Date>, to: Option<Date>, points: &[&Point]) -> Limits {
    let limits = Limits::span(from, to);
    // "Until the end of the year" is the rest of it.
    let ends_this_year =
        |it: &Point| it.edge.is_some() && it.year == Some(Time::Period(0, Unit::Year));
    let is_finer = |it: &&Point| it.month.is_some() || it.relative.is_some() || ends_this_year(it);
    Limits { is_by_dates: limits.is_by_dates || points.iter().any(is_finer), ..limits }
}
