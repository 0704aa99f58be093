//! Spans of time: "2020-2030", "the 1990s", "since 2020", "from 1 March to 15 June 2027".

use super::{
    Rest,
    draft::{Draft, day_of, skip_gaps},
};
use crate::gregorian::{
    Date, Day, Month, RangeError, Year,
    query::{
        phrases::{
            Term::{
                self, After, And, Before, Between, Comma, Dash, From, Gap, In, Last, Next, Of,
                OnOr, Only, Or, Ordinal, Since, This, To, Today,
            },
            Unit,
        },
        refusal::Refusal,
    },
};

/// One end of a span: a year, a month or a day.
#[derive(Clone, Copy)]
pub struct Point {
    year: Option<Year>,
    month: Option<Month>,
    day: Option<Day>,
}

impl Point {
    pub fn read(terms: &[Term], today: Date) -> Option<(Self, &[Term])> {
        let (day, month, rest) = match terms {
            [Today(days), rest @ ..] => {
                let date = today.checked_add((*days).into())?;
                let (year, month, day) = (Some(date.year()), Some(date.month()), Some(date.day()));
                return Some((Self { year, month, day }, rest));
            }
            [Term::Month(month), day, rest @ ..]
            | [day, Term::Month(month), rest @ ..]
            | [day, Of | Dash, Term::Month(month), rest @ ..]
                if day_of(*day).is_some() =>
            {
                (day_of(*day), Some(*month), rest)
            }
            [This, Term::Unit(Unit::Month), rest @ ..] | [Term::Unit(Unit::Month), rest @ ..] => {
                return Some((
                    Self { year: Some(today.year()), month: Some(today.month()), day: None },
                    rest,
                ));
            }
            [Term::Month(month), rest @ ..] => (None, Some(*month), rest),
            _ => (None, None, terms),
        };
        let rest = rest.strip_prefix(&[Only]).unwrap_or(rest);
        let year_terms = match rest {
            [Comma | Dash | Of | In | Gap, after @ ..] if month.is_some() => after,
            _ => rest,
        };
        let (year, rest) = match year_terms {
            [Term::Year(year), rest @ ..] => (Some(*year), rest),
            [Next, Term::Unit(Unit::Year), rest @ ..] => (today.year().checked_add(1), rest),
            [Last, Term::Unit(Unit::Year), rest @ ..] => (today.year().checked_add(-1), rest),
            [This, Term::Unit(Unit::Year), rest @ ..] | [Term::Unit(Unit::Year), rest @ ..] => {
                (Some(today.year()), rest)
            }
            _ => (None, rest),
        };
        (year.is_some() || month.is_some()).then_some((Self { year, month, day }, rest))
    }

    /// Whether it is a certain year or month, and so no date to move from.
    pub const fn is_period(self) -> bool {
        self.year.is_some() && self.day.is_none()
    }

    /// Its first and last date, in its own year or else in `year`.
    fn dates(self, year: Year) -> Result<(Date, Date), Refusal> {
        let year = self.year.unwrap_or(year);
        Ok(match (self.month, self.day) {
            (Some(month), Some(day)) => {
                (Date::new(year, month, day)?, Date::new(year, month, day)?)
            }
            (Some(month), None) => {
                (Date::first_of(year, month), Date::at_most(year, month, Day::LAST))
            }
            (None, _) => (Date::start_of(year), Date::end_of(year)),
        })
    }

    /// The first year in which it does not end before `date`.
    fn year_from(self, date: Date) -> Year {
        let has_passed =
            (self.month, self.day.or(Some(Day::LAST))) < (Some(date.month()), Some(date.day()));
        date.year().saturating_add(has_passed.into())
    }
}

impl<'t> Draft<'t> {
    pub(super) fn range(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let (span, rest) = self.both_ends(terms).or_else(|| self.one_end(terms))?;
        match span {
            Ok((from, to)) => self.set_span(from, to),
            Err(refusal) => self.refuse(refusal),
        }
        Some(rest)
    }

    fn both_ends(&mut self, terms: &'t [Term]) -> Option<(Span, &'t [Term])> {
        let opening = terms.first().copied().filter(|it| matches!(it, From | Between));
        let (first, rest) = Point::read(&terms[usize::from(opening.is_some())..], self.today)?;
        let link = self.text(rest);
        let (last, rest) = match (opening, rest) {
            (_, [To | Dash, rest @ ..]) | (Some(Between), [And, rest @ ..]) => {
                Point::read(rest, self.today)?
            }
            _ => return None,
        };
        let is_alike = (first.month.is_some(), first.day.is_some())
            == (last.month.is_some(), last.day.is_some());
        // Months with no year are a run of months in every year.
        let is_run = first.year.or(last.year).is_none() && first.day.or(last.day).is_none();
        // In "March to June, 2020-2030" the years are a span of their own.
        let goes_on = matches!(rest, [To | Dash, Term::Year(_), ..]);
        if is_run || goes_on || opening.is_none() && !is_alike {
            return None;
        }
        // "Friday 13 March 2026 to 2030" may also be a span that begins in March.
        if let ([.., Term::Month(month)], None, "to" | "until") =
            (self.before(terms), first.month, link)
            && self.weekdays.named.is_some()
            && self.counted.is_none()
            && self.months.named.is_some()
        {
            self.notes.push(format!(
                "this is read as {month} only, in each of those years; for \
                every month, leave out {month}"
            ));
        }
        self.when.is_by_dates |= first.month.or(last.month).is_some();
        let span = || {
            let year = last.year.or(self.when.year).unwrap_or(self.this_year_for(last));
            let mut from = first.dates(year)?.0;
            let to = last.dates(if first.year.is_some() { last.year_from(from) } else { year })?.1;
            if first.year.is_none() && from > to {
                from = first.dates(to.year().saturating_add(-1))?.0;
            }
            Ok((Some(from), Some(to)))
        };
        Some((span(), rest))
    }

    fn one_end(&mut self, terms: &'t [Term]) -> Option<(Span, &'t [Term])> {
        let is_inclusive = terms.first() == Some(&OnOr);
        let (word @ (From | Since | After | To | Before), after) =
            terms[usize::from(is_inclusive)..].split_first()?
        else {
            return None;
        };
        let (point, rest) = Point::read(after, self.today).filter(|(it, _)| {
            it.year.is_some() || it.day.is_some() || matches!(word, To | Since)
        })?;
        let coming = point.year_from(self.today).saturating_add(-i32::from(*word == Since));
        let (first, last) = match point.dates(self.when.year.unwrap_or(coming)) {
            Ok(dates) => dates,
            Err(refusal) => return Some((Err(refusal), rest)),
        };
        self.when.is_by_dates |= point.month.is_some();
        if *word == To
            && point.month.is_some()
            && point.day.is_none()
            && !self.text(terms).contains("end")
        {
            self.notes.push(format!("this is read as up to {last}; for another end, name the day"));
        }
        // "After 1 June in 2027" and "after 1 June this year" keep to that year.
        let said = &after[..after.len() - rest.len()];
        let is_relative = matches!((word, said), (After | From, [.., Term::Unit(Unit::Year)]));
        if point.month.is_some()
            && (is_relative || matches!(said, [.., In, Term::Year(_)]) && *word != Since)
        {
            self.set_year(first.year());
        }
        let span = match (word, is_inclusive) {
            (Since, _) if point.month.is_none() => {
                self.notes.push(whole_years(first.year(), self.today.year()));
                (Some(first), Some(Date::end_of(self.today.year())))
            }
            (Since, _) => (Some(first), Some(self.today)),
            (After, false) => (Some(last.checked_add(1)?), None),
            (Before, false) => (None, Some(first.checked_add(-1)?)),
            (From | After, _) => (Some(first), None),
            _ => (None, Some(last)),
        };
        Some((Ok(span), rest))
    }

    /// "The 1990s", "the 21st century" and "2027, 2028 and 2029".
    pub(super) fn named_years(&mut self, terms: &'t [Term]) -> Rest<'t> {
        match terms {
            [Term::Decade(first), rest @ ..] => {
                if *first == first.century_start() {
                    let last = first.saturating_add(99);
                    self.notes.push(format!(
                        "{first}s is read as ten years; for a hundred, write: {first}-{last}"
                    ));
                }
                self.set_years(*first, 10);
                Some(rest)
            }
            [Ordinal(nth), Term::Unit(Unit::Century), rest @ ..] => {
                match Year::MIN.checked_add(100 * i32::from(*nth) - 99) {
                    Some(first) => self.set_years(first, 100),
                    None => self.refuse(Refusal::Range(nth.to_string(), RangeError::Year)),
                }
                Some(rest)
            }
            [Term::Year(first), after @ ..] => {
                let (mut years, mut rest) = (1, after);
                while let [Comma, And | Or, next @ ..] | [And | Or | Comma, next @ ..] = rest
                    && let [Term::Year(year), next @ ..] = skip_gaps(next)
                    && year.since(*first) == years
                {
                    (years, rest) = (years + 1, next);
                }
                (years > 1).then(|| {
                    self.set_years(*first, years);
                    rest
                })
            }
            _ => None,
        }
    }

    /// Said in December, "this January" is the coming one, unless the question looks back.
    pub(super) fn this_year_for(&self, point: Point) -> Year {
        if self.has(Term::Was) { self.today.year() } else { point.year_from(self.today) }
    }

    pub(super) fn set_years(&mut self, first: Year, years: i32) {
        self.set_span(
            Some(Date::start_of(first)),
            Some(Date::end_of(first.saturating_add(years - 1))),
        );
    }
}

type Span = Result<(Option<Date>, Option<Date>), Refusal>;

/// The note on a range that has one end in this year, which is taken whole.
pub fn whole_years(first: Year, last: Year) -> String {
    format!("this is read as the whole years {first}-{last}; for others, write both ends")
}
