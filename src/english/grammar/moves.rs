//! Moves from a date: "the Monday before", "10 working days after", "in 3 weeks", "5 years ago".

use super::dates::anchor;
use super::tree::{Dates, Move, Step};
use super::{Parsed, skip, skip_links, spans};
use crate::english::phrases::Term::{
    self, A, Add, After, Ago, Before, Dash, From, In, Last, Later, Many, Nearest, Next,
    OffTheWeekend, OnOr, One, Ordinal, Sign, Times, To, Today, Year,
};
use crate::english::phrases::{Class, Inside};
use crate::gregorian::Unit;
use crate::gregorian::recurrence::Reach;

/// `moved = (length | [nth] sort of day) direction anchor | added anchor | from today`
///
/// If a day `is_named` already, as in "14 July on a Sunday after 2030", a weekday begins no move.
pub fn moved(terms: &[Term], is_named: bool) -> Parsed<'_, Dates> {
    let from_anchor = || {
        let (step, rest) = match length(terms) {
            _ if let Some(added) = added(terms) => added,
            Some((step, rest)) if !matches!(step, Step::To(..)) || terms[0] != A => {
                direction(step, rest, true)?
            }
            _ if is_named => return None,
            _ => to_a_day(terms)?,
        };
        let (anchor, rest) = anchor(rest);
        (!anchor.is_empty()).then_some((Move { step, anchor: Some(anchor) }, rest))
    };
    let (moved, rest) = from_anchor().or_else(|| from_today(terms))?;
    Some((moved.into(), rest))
}

/// `added = "add" length "to" | "subtract" length "from"`
fn added(terms: &[Term]) -> Parsed<'_, Step> {
    let [Add(way), terms @ ..] = terms else { return None };
    let ((step, [To, rest @ ..], 1) | (step, [From, rest @ ..], -1)) =
        length(terms).map(|(step, rest)| (step, rest, way))?
    else {
        return None;
    };
    starts_a_move(rest).then_some((step.times((*way).into()), rest))
}

/// `from today = "in" length | length "ago"`
pub fn from_today(terms: &[Term]) -> Parsed<'_, Move> {
    let (step, rest) = match (terms, length(terms)) {
        (_, Some((step, [Ago, rest @ ..]))) => (step.times(-1), skip(Today(0), rest)),
        ([In(Inside::Plain), terms @ ..], _) => match length(terms)? {
            (Step::To(..), _) if matches!(terms, [A | Year(_), ..]) => return None,
            (step, rest) if direction(step, rest, true).is_none() && !matches!(rest, [Ago, ..]) => {
                (step, skip(Times, rest))
            }
            _ => return None,
        },
        _ => return None,
    };
    Some((Move { step, anchor: None }, rest))
}

/// `trailing = ("+" | "-") length | length "later" | sort of day ("after" | "before")`
///
/// It moves the dates that stand before it.
pub fn trailing(terms: &[Term]) -> Parsed<'_, Step> {
    let ends_clause = |rest: &[Term]| matches!(skip_links(rest), [] | [Term::Cue(_), ..]);
    match terms {
        [OffTheWeekend(way), rest @ ..] => {
            Some((Step::To((*way).into(), Class::Working, Reach::OnOrBeyond), rest))
        }
        [Sign(way), terms @ ..] => length(terms).map(|(it, rest)| (it.times((*way).into()), rest)),
        [Dash, terms @ ..] => match length(terms)? {
            (step, rest) if ends_clause(rest) || matches!(rest, [Sign(_) | Dash, ..]) => {
                Some((step.times(-1), rest))
            }
            _ => None,
        },
        _ => match length(terms) {
            Some((step, [Later, rest @ ..])) => Some((step, rest)),
            Some((step, rest)) => direction(step, rest, false).filter(|it| it.1.is_empty()),
            None => to_a_day(terms).filter(|it| it.1.is_empty()),
        },
    }
}

/// `length = (number | "a") (unit | sort of day)`
pub fn length(terms: &[Term]) -> Parsed<'_, Step> {
    let [amount, named, rest @ ..] = terms else { return None };
    let step = match (amount.amount()?, *named) {
        // "2027 Fridays" are those of that year.
        (_, Many(Class::Named(_) | Class::Weekend)) if matches!(amount, Year(_)) => return None,
        (2.., One(_)) => return None,
        (amount, named) if let Some(unit) = named.unit() => Step::Length(amount, unit),
        (amount @ 1.., One(class) | Many(class)) => Step::To(amount, class, Reach::Beyond),
        _ => return None,
    };
    Some((step, rest))
}

/// "The second Monday after", "the last working day before".
fn to_a_day(terms: &[Term]) -> Parsed<'_, Step> {
    let (count, class, rest) = match terms {
        [Nearest, One(class @ Class::Named(_)), To, rest @ ..] => {
            return Some((Step::To(1, *class, Reach::Nearest), rest));
        }
        [Ordinal(nth @ 1.., _), One(class), rest @ ..] => ((*nth).into(), *class, rest),
        [Next(_), One(class), rest @ ..] if matches!(skip(OnOr, rest), [After, ..]) => {
            (1, *class, rest)
        }
        [Last(_), One(class), rest @ ..] if matches!(skip(OnOr, rest), [Before, ..]) => {
            (1, *class, rest)
        }
        [One(class), rest @ ..] => (1, *class, rest),
        _ => return None,
    };
    let step = match (class, rest) {
        (Class::Any, [After | Before, ..]) => Step::Length(count, Unit::Day),
        _ => Step::To(count, class, Reach::Beyond),
    };
    // "The first Friday from today" may be today, and is left to the rule for spans.
    direction(step, rest, count > 1 && matches!(rest, [From, Today(_)]))
}

/// `direction = ["on or"] ("after" | "before") | "nearest" | "from"`
fn direction(step: Step, terms: &[Term], takes_from: bool) -> Parsed<'_, Step> {
    let (step, terms) = match (step, skip_links(terms)) {
        (Step::To(count, class, _), [OnOr, terms @ ..]) => {
            (Step::To(count, class, Reach::OnOrBeyond), terms)
        }
        (Step::To(1, class @ Class::Named(_), _), [Nearest, rest @ ..]) => {
            return Some((Step::To(1, class, Reach::Nearest), rest));
        }
        other => other,
    };
    let (way, rest) = match terms {
        [After, Next(_)] | [Before, Last(_)] => return None,
        [Ago, Today(-1 | 1), ..] => (-1, &terms[1..]),
        [After, rest @ ..] => (1, rest),
        [From, rest @ ..] if takes_from => (1, rest),
        [Before, rest @ ..] | [Ago, From, rest @ ..] => (-1, rest),
        _ => return None,
    };
    starts_a_move(rest).then_some((step.times(way), rest))
}

/// In "Fridays after 2030" or "before May 2027", the year or month bounds a span and is not moved.
fn starts_a_move(terms: &[Term]) -> bool {
    !spans::point(terms).is_some_and(|(it, _)| it.is_period())
}

impl Step {
    const fn times(self, way: i32) -> Self {
        match self {
            Self::Length(amount, unit) => Self::Length(way * amount, unit),
            Self::To(count, class, reach) => Self::To(way * count, class, reach),
        }
    }
}
