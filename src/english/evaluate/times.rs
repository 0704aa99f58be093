//! The limits that years, periods and spans come to on one day.

use super::{Scene, limits::Limits};
use crate::{
    english::{
        grammar::tree::{Dates, Days, Point, Side, Span, Time, YearName},
        note::Note,
        phrases::{Ask, Edge, Unit},
        query::{End, Pick},
        refusal::Refusal,
    },
    gregorian::{
        Date, Day, Month, Weekday, Year,
        recurrence::{Reach, Shift},
    },
};

impl Scene {
    pub(super) fn time(&mut self, time: Time, dates: &Dates) -> Result<Limits, Refusal> {
        let today = self.today;
        let is_counted = dates.days.iter().any(|it| matches!(it, Days::Nth(_) | Days::Edge(_)));
        Ok(match time {
            Time::Year(year) | Time::InYear(year) => Limits::year(year),
            Time::Years(first, years) => whole_years(first, years),
            Time::Today(days) => {
                let date = Limits::date(later(today, days.into(), Unit::Day)?);
                // "When is today next a Tuesday" is about today's day and month.
                let is_yearly = !dates.picks.is_empty() && dates.spans.is_empty() && days == 0;
                Limits { year: date.year.filter(|_| !is_yearly), ..date }
            }
            Time::Period(amount, unit) => period(later(today, amount, unit)?, unit)?,
            Time::Near(way, unit) if is_counted => period(later(today, way, unit)?, unit)?,
            Time::Near(amount, unit) | Time::Running(amount, unit) => {
                // The same day of another year or month is left out.
                let end = later(later(today, amount, unit)?, -amount.signum(), Unit::Day)?;
                let (first, last) = (end.min(today), end.max(today));
                self.notes
                    .extend(matches!(time, Time::Near(..)).then_some(Note::FromTo(first, last)));
                Limits::span(Some(first), Some(last))
            }
            Time::Within(amount, unit) => {
                Limits::span(Some(today), Some(later(today, amount, unit)?))
            }
            Time::Month(end, _) if dates.names_a_day() && !is_counted => {
                Limits::pick(Pick { end, count: 1 })
            }
            Time::Month(end, month) => {
                let way = if end == End::Next { 1 } else { -1 };
                let has_to_cross = way * (month as i32 - today.month() as i32) <= 0;
                Limits::year(today.year().saturating_add(way * i32::from(has_to_cross)))
            }
            // Said in December, "this January" is the coming one, unless the question looks back.
            Time::This(Some(date)) if !self.is_past() => Limits::year(year_from(today, date)),
            Time::This(_) => Limits::year(today.year()),
            // "This Friday" may be today.
            Time::ThisDay(class) => {
                let days = if self.is_past() { -1 } else { 1 };
                let shift = Shift { among: class.counted(), days, reach: Reach::OnOrBeyond };
                Limits::date(shift.apply(today).ok_or(Refusal::BeyondTheYears)?).alone()
            }
        })
    }

    pub(super) fn year(&self, name: YearName) -> Result<Year, Refusal> {
        match name {
            YearName::Number(year) => Ok(year),
            YearName::FromNow(way) => Ok(later(self.today, way, Unit::Year)?.year()),
        }
    }

    /// The year whose calendar is asked for: that named with it, or the only one, or this one.
    pub(super) fn calendar_year(&self, dates: &Dates) -> Result<Option<Year>, Refusal> {
        let other = dates.times.iter().find_map(|time| match *time {
            Time::Year(year) | Time::InYear(year) => Some(YearName::Number(year)),
            Time::Period(way, Unit::Year) => Some(YearName::FromNow(way)),
            _ => None,
        });
        let name = dates.days.iter().find_map(|days| match *days {
            Days::SameCalendar(name) => Some(name.or(other).unwrap_or(YearName::FromNow(0))),
            _ => None,
        });
        name.map(|name| self.year(name)).transpose()
    }

    /// The year of the next such month, or in the past tense of the latest. Both include this one.
    pub(super) fn year_of(&mut self, month: Month) -> Year {
        let (now, year) = (self.today.month(), self.today.year());
        let years = if self.is_past() { -i32::from(month > now) } else { i32::from(month < now) };
        self.notes.push(Note::ComingMonth(month, year.saturating_add(years)));
        year.saturating_add(years)
    }

    /// An end with no year of its own is in the year of the `limits`, if they have one.
    pub(super) fn spans(&mut self, dates: &Dates, limits: Limits) -> Result<Limits, Refusal> {
        dates.spans.iter().try_fold(limits, |all, span| {
            all.and(match span {
                Span::Between { first, last, .. } => self.between(first, last, limits.year)?,
                Span::Open { side, point, keeps_to_year } => {
                    let (span, year) = self.open(*side, point, limits.year)?;
                    Limits { year: keeps_to_year.then_some(year), ..span }
                }
                Span::Left | Span::SoFar => Limits::default(),
            })
        })
    }

    fn between(
        &mut self,
        first: &Point,
        last: &Point,
        year: Option<Year>,
    ) -> Result<Limits, Refusal> {
        let is_certain = |point: &Point| point.year.is_some() || point.found.is_some();
        let (from, to) = if is_certain(first) {
            let from = self.ends(first, self.today.year(), false)?.0;
            (from, self.ends(last, year_from(from, last.month_and_day()), false)?.1)
        } else {
            let coming = year_from(self.today, last.month_and_day());
            let year = year.unwrap_or(if self.is_past() { self.today.year() } else { coming });
            let to = self.ends(last, year, false)?.1;
            let is_earlier = (first.month, first.day) > (Some(to.month()), Some(to.day()));
            (self.ends(first, to.year().saturating_add(-i32::from(is_earlier)), false)?.0, to)
        };
        Ok(by_points(Limits::span(Some(from), Some(to)), &[first, last]))
    }

    /// The span, and the year of its point.
    fn open(
        &mut self,
        side: Side,
        point: &Point,
        year: Option<Year>,
    ) -> Result<(Limits, Year), Refusal> {
        let (today, looks_back) = (self.today, side == Side::Since);
        let has_begun = (point.month, point.day) <= (Some(today.month()), Some(today.day()));
        let near = if looks_back {
            today.year().saturating_add(-i32::from(!has_begun))
        } else {
            year_from(today, point.month_and_day())
        };
        let (first, last) = self.ends(point, year.unwrap_or(near), looks_back)?;
        let is_year = point.month.is_none() && point.found.is_none() && point.edge.is_none();
        if side == Side::Until && !is_year && first != last {
            self.notes.extend(point.edge.is_none().then_some(Note::UpTo(last)));
        }
        let (from, to) = match side {
            Side::Since if is_year => {
                self.notes.push(Note::WholeYears(first.year(), today.year()));
                (Some(first), Some(Date::end_of(today.year())))
            }
            Side::Since => (Some(first), Some(today)),
            Side::From => (Some(first), None),
            Side::After => (Some(later(last, 1, Unit::Day)?), None),
            Side::Until => (None, Some(last)),
            Side::Before => (None, Some(later(first, -1, Unit::Day)?)),
        };
        Ok((by_points(Limits::span(from, to), &[point]), first.year()))
    }

    /// The first and last date of a point, in its own year or else in `year`.
    fn ends(
        &mut self,
        point: &Point,
        year: Year,
        looks_back: bool,
    ) -> Result<(Date, Date), Refusal> {
        let year = point.year.map_or(Ok(year), |name| self.year(name))?;
        let (first, last) = match (point.found.as_deref(), point.month, point.day) {
            (Some(found), ..) if let [Time::Period(amount, unit)] = found.times[..] => {
                ends_of(later(self.today, amount, unit)?, unit)?
            }
            (Some(found), ..) => self.nearest(found, looks_back).map(|date| (date, date))?,
            (_, Some(month), Some(day)) => Date::new(year, month, day).map(|date| (date, date))?,
            (_, Some(month), None) => ends_of(Date::first_of(year, month), Unit::Month)?,
            (_, None, _) => ends_of(Date::start_of(year), Unit::Year)?,
        };
        Ok(match point.edge {
            Some(Edge::Start) => (first, first),
            Some(Edge::End) => (last, last),
            None => (first, last),
        })
    }

    /// "Left" and "so far" are of this year, unless a month or other years are named.
    pub(super) fn cut_at_today(&self, dates: &Dates, limits: Limits) -> Limits {
        let today = self.today;
        let is_present =
            limits.year == Some(today.year()) && limits.months.allowed().contains(today.month());
        let is_left = dates.spans.iter().any(|it| matches!(it, Span::Left));
        let is_so_far = dates.spans.iter().any(|it| matches!(it, Span::SoFar))
            || self.asks(Ask::Perfect) && is_present && !self.is_whether;
        if !is_left && !is_so_far {
            return limits;
        }
        let is_counted = dates.days.iter().any(|it| matches!(it, Days::Nth(_) | Days::Edge(_)));
        let year = limits.year.unwrap_or(today.year());
        let (first, last) = if dates.has(&Days::Of(Unit::Month))
            && !is_counted
            && limits.months.named.is_none()
            && limits.year.is_none()
        {
            (today.start_of_month(), today.end_of_month())
        } else {
            (Date::start_of(year), Date::end_of(year))
        };
        let (from, to) = (limits.from.unwrap_or(first), limits.to.unwrap_or(last));
        Limits {
            year: None,
            from: Some(if is_left { from.max(today) } else { from }),
            to: Some(if is_so_far { to.min(today) } else { to }),
            ..limits
        }
    }
}

impl Point {
    fn month_and_day(&self) -> (Month, Day) {
        (self.month.unwrap_or(Month::December), self.day.unwrap_or(Day::LAST))
    }
}

pub fn later(date: Date, amount: i32, unit: Unit) -> Result<Date, Refusal> {
    unit.later(date, amount).ok_or(Refusal::BeyondTheYears)
}

/// The first year in which that month and day do not come before `date`.
fn year_from(date: Date, month_and_day: (Month, Day)) -> Year {
    date.year().saturating_add((month_and_day < (date.month(), date.day())).into())
}

fn by_points(limits: Limits, points: &[&Point]) -> Limits {
    let is_finer = points.iter().any(|it| it.month.is_some() || it.found.is_some());
    Limits { is_by_dates: limits.is_by_dates || is_finer, ..limits }
}

fn whole_years(first: Year, years: i32) -> Limits {
    Limits::span(Some(Date::start_of(first)), Some(Date::end_of(first.saturating_add(years - 1))))
}

/// The month, year or other period that holds `date`.
fn period(date: Date, unit: Unit) -> Result<Limits, Refusal> {
    match unit {
        Unit::Month => Limits::year(date.year()).and(Limits::months(date.month())),
        Unit::Year => Ok(Limits::year(date.year())),
        _ => ends_of(date, unit).map(|(first, last)| Limits::span(Some(first), Some(last))),
    }
}

/// A week begins on Monday, a decade with a year such as 2020, and a century with one such as 2001.
fn ends_of(date: Date, unit: Unit) -> Result<(Date, Date), Refusal> {
    let number = date.year().since(Year::MIN);
    let years_back = |years: i32| Date::start_of(date.year().saturating_add(-years));
    let first = match unit {
        Unit::Day => date,
        Unit::Week => later(date, -i32::from(date.weekday().since(Weekday::Monday)), Unit::Day)?,
        Unit::Month => date.start_of_month(),
        Unit::Quarter => later(date.start_of_month(), -(date.month() as i32 % 3), Unit::Month)?,
        Unit::Year => years_back(0),
        Unit::Decade => years_back(number % 10),
        Unit::Century => years_back((number - 1) % 100),
    };
    let last = unit.later(first, 1).and_then(|next| next.checked_add(-1));
    Ok((first, last.unwrap_or(Date::end_of(Year::MAX))))
}
