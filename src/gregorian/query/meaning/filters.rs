//! Weekdays, months and days of the month: one, a list or a run, named or excepted.

use super::{
    Rest,
    counting::{Counted, Period},
    draft::{Draft, day_of, skip_gaps},
};
use crate::gregorian::{
    Day, Month, RangeError, Weekday,
    query::{
        phrases::{
            Asks, Class,
            Term::{
                self, And, Between, Birthday, Comma, Dash, From, Gap, In, Many, Not, Number, Of,
                One, Or, Ordinal, To,
            },
        },
        refusal::Refusal,
    },
    recurrence::{Member, Set},
};

impl<'t> Draft<'t> {
    pub(super) fn filter(&mut self, terms: &'t [Term]) -> Rest<'t> {
        // "On a weekday" is Monday to Friday, but "14 July 1987 weekday" asks which.
        if let [One(Class::Weekday), rest @ ..] = terms
            && !["a", "on", "any"].contains(&self.text_before(terms))
            && !matches!(
                self.before(terms),
                [.., Term::Every | Term::Next | Term::Previous | Term::Last]
            )
        {
            self.asks.get_or_insert(Asks::Weekday);
            return Some(rest);
        }
        if let [One(Class::Weekend), Of, ..] = terms {
            self.refuse(Refusal::OutOfPlace(
                "weekend of".into(),
                "\"first\" or its like; else write \"saturday nearest to\"",
            ));
        }
        if let Some((set, rest)) = list(terms, weekdays) {
            self.set_weekdays(set);
            return Some(rest);
        }
        if let Some((set, rest)) = list(terms, months) {
            self.set_months(set);
            return Some(rest);
        }
        match (terms, list(terms, days)) {
            ([Ordinal(_), ..], Some((set, rest))) => {
                self.set_days(set);
                Some(rest)
            }
            (_, Some((set, rest))) if set.len() > 1 => {
                self.set_days(set);
                Some(rest)
            }
            ([Ordinal(number), rest @ ..], None) => {
                self.refuse(Refusal::Range(number.to_string(), RangeError::Day));
                Some(rest)
            }
            _ => None,
        }
    }

    /// "Except in March or April", and "does not fall on a weekend".
    pub(super) fn except(&mut self, terms: &'t [Term]) -> Rest<'t> {
        let [Not, terms @ ..] = terms else { return None };
        let terms = skip_gaps(terms);
        // "The Mondays of March except the first one" are its 2nd to 5th.
        let (place, rest) = match terms {
            [Term::First, rest @ ..] => (1, rest),
            [Term::Last, rest @ ..] => (-1, rest),
            [Ordinal(nth @ ..=5), rest @ ..]
                if self.text(terms).starts_with(char::is_alphabetic) =>
            {
                (nth.cast_signed(), rest)
            }
            _ => (0, terms),
        };
        let rest = rest.strip_prefix(&[Number(1)]).unwrap_or(rest);
        if place != 0 && skip_gaps(rest).is_empty() && !self.has_day() {
            let class =
                Class::Named(self.weekdays.single().filter(|_| self.months.single().is_some())?);
            let places = (1..=5).map(|it| it * place.signum()).filter(|&it| it != place).collect();
            self.set_counted(Counted {
                places,
                class,
                period: Some(Period::Month),
                is_exact: false,
                text: self.text(terms),
            });
            return Some(rest);
        }
        // In "except Friday 13" and "except 25 December", neither part is excepted by itself.
        let is_whole = |rest: &[Term]| {
            !matches!(
                rest,
                [Of, Term::Month(_), ..]
                    | [Term::Month(_) | One(_) | Term::Day(_) | Number(_) | Ordinal(_), ..]
            )
        };
        if let Some((set, rest)) = list(terms, weekdays).filter(|it| is_whole(it.1)) {
            self.weekdays.excepted = self.weekdays.excepted | set;
            Some(rest)
        } else if let Some((set, rest)) = list(terms, months).filter(|it| is_whole(it.1)) {
            self.months.excepted = self.months.excepted | set;
            Some(rest)
        } else {
            let (set, rest) = list(terms, days).filter(|it| is_whole(it.1))?;
            self.days.excepted = self.days.excepted | set;
            Some(rest)
        }
    }
}

fn weekdays(terms: &[Term]) -> Option<Set<Weekday>> {
    match *terms.first()? {
        One(class) | Many(class) if class != Class::Any => Some(class.weekdays()),
        _ => None,
    }
}

fn months(terms: &[Term]) -> Option<Set<Month>> {
    if let Term::Month(month) = *terms.first()? { Some(month.into()) } else { None }
}

fn days(terms: &[Term]) -> Option<Set<Day>> {
    match *terms {
        [Term::Day(_), ..] | [_, Birthday, ..] => None,
        _ => day_of(*terms.first()?).map(Set::from),
    }
}

/// "May", "May, June or July", "May to July" and "between May and July".
fn list<T: Member>(
    terms: &[Term],
    item: fn(&[Term]) -> Option<Set<T>>,
) -> Option<(Set<T>, &[Term])> {
    let (opening, terms) = match terms {
        [opening @ (From | Between), terms @ ..] => (Some(*opening), terms),
        _ => (None, terms),
    };
    let (mut set, mut latest, mut rest) = (item(terms)?, item(terms)?, &terms[1..]);
    let mut must_run = opening.is_some();
    loop {
        let (is_run, next) = match rest {
            [To | Dash, next @ ..] => (true, next),
            [And, next @ ..] if must_run => (true, next),
            [Comma, And | Or, next @ ..] | [And | Or, next @ ..] => {
                let repeated = next.iter().take_while(|it| matches!(it, Gap | In | Of)).count();
                (false, &next[repeated..])
            }
            // In "13, 5" the second number is a weekday.
            [Comma, next @ ..] if !matches!(next, [Number(_), ..]) => (false, next),
            _ => break,
        };
        let Some(found) = item(next) else { break };
        let run = latest.single().zip(found.single()).filter(|_| is_run);
        if is_run && run.is_none() {
            break;
        }
        set = set | run.map_or(found, |(first, last)| Set::run(first, last));
        (latest, rest, must_run) = (found, &next[1..], must_run && !is_run);
    }
    (!must_run).then_some((set, rest))
}
