//! What a count of days comes to, once it is known what else is named.

use super::{
    counting::{Counted, Period},
    draft::Draft,
};
use crate::gregorian::{
    Date, Day, Month, RangeError, Year,
    query::{
        phrases::{
            Class,
            Term::{self, Every, Last, One, Was},
            Unit,
        },
        refusal::Refusal,
    },
    recurrence::{Nth, Place, Places, Set},
};

impl Draft<'_> {
    /// The start of something is its first day.
    pub(super) fn count_to_edge(&mut self) -> Result<(), Refusal> {
        let Some(edge) = self.edge else { return Ok(()) };
        let text = self.text_of(if edge > 0 { Term::Start } else { Term::End });
        if self.text_of(Term::Only).starts_with("leap") {
            return self.by_leap_day(edge, text);
        }
        let has_unit = |unit| self.has(Term::Unit(unit));
        let is_long = has_unit(Unit::Century)
            || has_unit(Unit::Decade)
            || self.terms().iter().any(|it| matches!(it, Term::Decade(_)));
        let period = if self.months.named.is_some() || has_unit(Unit::Month) {
            Period::Month
        } else if has_unit(Unit::Year) || self.when.year.is_some() {
            Period::EachYear
        } else if is_long {
            Period::Span
        } else {
            return Err(Refusal::OutOfPlace(
                text.into(),
                "a month or a year, as in \"months that start on a monday\"",
            ));
        };
        self.set_counted(Counted {
            places: vec![edge],
            class: Class::Any,
            period: Some(period),
            is_exact: false,
            text,
        });
        Ok(())
    }

    /// The leap years that start or end on a weekday are found by their 29 February.
    fn by_leap_day(&mut self, edge: i16, text: &str) -> Result<(), Refusal> {
        let weekday =
            self.weekdays.single().ok_or(Refusal::OutOfPlace(text.into(), "one weekday"))?;
        let leap_day = Date::at_most(Year::MIN, Month::February, Day::LAST);
        let end = if edge > 0 { Date::start_of(Year::MIN) } else { Date::end_of(Year::MIN) };
        let then = weekday.wrapping_add(leap_day.weekday().since(end.weekday()).into());
        self.weekdays.named = Some(then.into());
        self.notes.push(format!("those are the years whose 29 February is a {then}"));
        Ok(())
    }

    /// A count of all the days of a month is a filter on its days; any other is an [`Nth`].
    pub(super) fn settle_counted(
        &mut self,
        counted: Counted,
    ) -> Result<(Option<Places>, Option<Nth>), Refusal> {
        let Counted { places, class, period, is_exact, text } = counted;
        let (among, only) =
            (self.countable(class), if let [only] = places[..] { Some(only) } else { None });
        let end = only.filter(|place| place.abs() == 1 && !is_exact);
        let pick = |end| if end > 0 { Term::First } else { Last };
        let in_year =
            |place| Ok((None, Some(Nth { among, place: Place::InYear(place), is_last: is_exact })));

        if let Some(days) = self.days.named {
            // No year has a day on one weekday more than three times.
            let is_pair =
                days.len() == 1 && among.len() == 1 && only.is_some_and(|it| it.abs() <= 3);
            return match (end, only, period) {
                (_, Some(place), Some(Period::EachYear))
                | (None, Some(place), Some(Period::OneYear))
                    if is_pair =>
                {
                    in_year(place)
                }
                // Beside a day, "first" and "last" pick a date: "last Friday the 13th".
                (Some(end), ..)
                    if class != Class::Any
                        && (period != Some(Period::Month)
                            || !self.has(Term::Unit(Unit::Month))) =>
                {
                    self.set_pick(pick(end), 1, text);
                    self.set_weekdays(among);
                    Ok((None, None))
                }
                _ => Err(Refusal::Two(
                    "days",
                    format!("\"{text}\""),
                    days.iter().map(Day::ordinal).take(1).collect(),
                )),
            };
        }
        let is_dated = self.when.names_years() || self.months.named.is_some();
        if (period, end) == (None, Some(-1))
            && self.has(Was)
            && !is_dated
            && self.when.pick.is_none()
            && class != Class::Any
        {
            self.set_pick(Last, 1, text);
            self.set_weekdays(among);
            return Ok((None, None));
        }
        self.is_only = true;
        let is_long = places.iter().any(|place| place.abs() > 31);
        match (period, end) {
            (Some(Period::Span | Period::Quarter), None) => {
                return Err(Refusal::OutOfPlace(
                    text.into(),
                    "a month or a year; in longer times, only the first and last are found",
                ));
            }
            (Some(Period::Span), Some(end)) => self.set_pick(pick(end), 1, text),
            (Some(Period::Quarter), Some(end)) => {
                let months = Month::ALL.into_iter().skip(if end > 0 { 0 } else { 2 }).step_by(3);
                self.set_months(months.fold(Set::NONE, |set, month| set | month.into()));
            }
            (None, Some(end)) => self.notes.extend(self.other_than_monthly(end, class)),
            _ => {}
        }
        if matches!(period, Some(Period::EachYear | Period::OneYear | Period::Span))
            || period.is_none() && is_long
        {
            let (Some(end), Class::Any) = (end, class) else {
                return in_year(only.ok_or(Refusal::OutOfPlace(
                    text.into(),
                    "one day of each year; for several, name the year",
                ))?);
            };
            self.set_months(if end > 0 { Month::January } else { Month::December }.into());
            self.set_day(if end > 0 { Day::FIRST } else { Day::LAST });
            return Ok((None, None));
        }
        let places = places.iter().try_fold(Places::NONE, |all, &place| {
            all.and(place).ok_or_else(|| Refusal::Range(place.abs().to_string(), RangeError::Day))
        })?;
        Ok(match class {
            Class::Any if !is_exact => (Some(places), None),
            _ => (None, Some(Nth { among, place: Place::InMonth(places), is_last: is_exact })),
        })
    }

    /// "Last Friday" may be the one just gone, and "first Monday 2026" that of January.
    fn other_than_monthly(&self, end: i16, class: Class) -> Option<String> {
        if self.months.named.is_some()
            || self.when.pick.is_some()
            || self.has(Term::Unit(Unit::Month))
            || self.has(Every)
        {
            return None;
        }
        let (nth, month) =
            if end > 0 { ("first", Month::January) } else { ("last", Month::December) };
        let what = match class {
            Class::Named(weekday) => weekday.name(),
            _ => self.text_of(One(class)),
        };
        let year = self.when.year.or(self
            .when
            .from
            .filter(|&it| it == Date::start_of(it.year()) && end > 0)
            .map(Date::year));
        let other = match year {
            Some(year) => format!("that of the year, write: {nth} {what} of {month} {year:04}"),
            None if end < 0 && !self.when.has_span() => {
                format!("the one before today, write: previous {what}")
            }
            None => return None,
        };
        Some(format!("this is read as the {nth} {what} of each month; for {other}"))
    }
}
