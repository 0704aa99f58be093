//! Years, and times that today settles: "the 1990s", "tomorrow", "next month", "the past year".

use super::spans::{between, point};
use super::tree::{Dates, Point, Time};
use super::{Parsed, listed, moves, skip, skip_links, taken};
use crate::english::phrases::Term::{
    self, After, And, Before, Comma, Decade, From, In, Last, Many, Month, Named, Next, Of, One, Or,
    Ordinal, Past, Previous, This, Today, Units, Year,
};
use crate::english::phrases::{Article, Class, Inside};
use crate::english::query::End;
use crate::gregorian::{Day, Unit};

/// `today = "today" | ["day after"] "tomorrow" | ["day before"] "yesterday"`
pub fn today(terms: &[Term]) -> Parsed<'_, Time> {
    match terms {
        [Today(days), rest @ ..] => Some((Time::Today(*days), rest)),
        [One(Class::Any), After, Today(days @ 1), rest @ ..]
        | [One(Class::Any), Before, Today(days @ -1), rest @ ..] => {
            Some((Time::Today(2 * days), rest))
        }
        _ => None,
    }
}

/// `year = digits | ("this" | "next" | "last") "year"`
pub fn year(terms: &[Term]) -> Parsed<'_, Time> {
    match terms {
        [Year(year), rest @ ..] if !is_amount(terms) => Some((Time::Year(*year), rest)),
        [word, Term::Unit(Unit::Year), rest @ ..] => {
            Some((Time::Period(way(*word)?, Unit::Year), rest))
        }
        _ => None,
    }
}

/// `years = ["in"] digits {"and" digits} | decade | nth "century"`
pub fn years(terms: &[Term]) -> Parsed<'_, Dates> {
    let (time, rest) = match terms {
        [Decade(first), rest @ ..] => (Time::Years(*first, 10), rest),
        [Ordinal(nth, _), Term::Unit(Unit::Century), rest @ ..] => (
            Time::Years(crate::gregorian::Year::MIN.checked_add(100 * i32::from(*nth) - 99)?, 100),
            rest,
        ),
        [In(_), after @ ..] if between(after).is_some() || is_amount(after) => return None,
        _ if is_amount(terms) => return None,
        [In(_), Year(first), after @ ..] | [Year(first), after @ ..] => {
            let (mut years, mut rest) = (1, after);
            while let [Comma, And | Or, next @ ..] | [And | Or | Comma, next @ ..] = rest
                && let [Year(year), next @ ..] = skip_links(next)
                && year.since(*first) == years
            {
                (years, rest) = (years + 1, next);
            }
            match (years, terms) {
                (1, [In(_), ..]) => (Time::InYear(*first), rest),
                (1, ..) => (Time::Year(*first), rest),
                _ => (Time::Years(*first, years), rest),
            }
        }
        _ => return None,
    };
    Some((listed(time.into(), taken(terms, rest)), rest))
}

/// `period = ("this" | "next" | "last") [number] (unit | month) | ("the past" | "within") length`
pub fn period(terms: &[Term]) -> Parsed<'_, Dates> {
    let (link, terms) = match terms {
        [link @ (In(_) | Of), terms @ ..] => (Some(*link), terms),
        _ => (None, terms),
    };
    let (word, after) = terms.split_first()?;
    let has_the = matches!(word, Next(Article::The) | Last(Article::The));
    let (time, rest) = match (*word, after) {
        (_, [unit, rest @ ..]) if link == Some(In(Inside::Within)) && way(*word).is_none() => {
            // The span starts today, so "within 5 days of Christmas" is left unread.
            let rest = match rest {
                [Of | From, Today(0), rest @ ..] => rest,
                [Of | From | After | Before, ..] => return None,
                _ => rest,
            };
            (Time::Within(word.amount()?, unit.unit()?), rest)
        }
        // "Week 12" and "the last week of March" are left unread, to be refused.
        (Term::Unit(Unit::Week), [Term::Number(..) | Of, ..])
        | (Last(_), [Term::Unit(Unit::Week), Of, ..]) => return None,
        (Term::Unit(Unit::Week), rest) if link.is_some() => (Time::Period(0, Unit::Week), rest),
        (Past, [Term::Unit(unit), rest @ ..]) => (Time::Running(-1, *unit), rest),
        (_, [Term::Unit(Unit::Quarter), ..]) => return None,
        // A plural here is "next month's", which has lost its apostrophe.
        (_, [Term::Unit(unit) | Units(unit), rest @ ..]) => match (way(*word)?, link) {
            (way, _) if has_the && *unit == Unit::Decade => (Time::Near(way, *unit), rest),
            (way @ (-1 | 1), Some(In(Inside::Within))) => (Time::Running(way, *unit), rest),
            (way, Some(In(_))) if has_the => (Time::Near(way, *unit), rest),
            (way, _) => (Time::Period(way, *unit), rest),
        },
        (This, [One(class), rest @ ..])
            if *class != Class::Any && !matches!(rest, [day, ..] if day.day().is_some()) =>
        {
            (Time::ThisDay(*class), rest)
        }
        (This, [Named(_) | Month(_) | Term::Day(_) | Ordinal(..), ..]) => {
            let date = |it: Point| Some((it.month?, it.day.unwrap_or(Day::LAST)));
            (Time::This(point(after).and_then(|(it, _)| date(it))), after)
        }
        // "The next February with" picks one.
        (_, [Month(_), Term::That, ..] | [Month(_), Term::What, Term::Has, ..]) => return None,
        (_, [Month(month), ..]) => {
            (Time::Month(word.end().filter(|&it| it != End::First)?, *month), after)
        }
        // "The last 3 days of May" are picked from those of May.
        (_, [_, Many(Class::Any), Of | In(_), ..] | [_, Units(_), Of, Month(_) | Year(_), ..]) => {
            return None;
        }
        (_, [amount, unit, rest @ ..]) if *word != This => {
            (Time::Running(way(*word)? * amount.amount().filter(|&it| it > 0)?, unit.unit()?), rest)
        }
        _ => return None,
    };
    Some((time.into(), skip(Term::Times, rest)))
}

/// Whether digits that look like a year count a length, as in "100 days" and "2000 days after".
pub fn is_amount(terms: &[Term]) -> bool {
    let [Year(number), _, rest @ ..] = terms else { return false };
    let is_moved = matches!(rest, [After | Before | From | Term::Ago | Term::Later, ..]);
    moves::length(terms).is_some() && (number.get() < 1000 || is_moved)
}

/// How many periods later than the present one a word points.
pub const fn way(word: Term) -> Option<i32> {
    match word {
        This => Some(0),
        Next(_) => Some(1),
        Last(_) | Previous(_) | Past => Some(-1),
        _ => None,
    }
}
