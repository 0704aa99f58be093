//! Numbers that count days, and so are no days of the month: "third Friday", "five Sundays".

use super::tree::{Dates, Days, NthDay, Within};
use super::{Parsed, skip};
use crate::english::phrases::Term::{
    self, A, And, Comma, Dash, Decade, Every, Has, In, Last, Many, Month, Next, Number, Of, One,
    Only, Or, Ordinal, Past, Previous, This, To, Units, Year,
};
use crate::english::phrases::{Class, Cue};
use crate::gregorian::Unit;

/// The most days of one name that a month has.
const FIFTH: i16 = 5;

/// `nth = places sort of day [within] | ("first" | "last") number sorts of day within`,
/// or `"day" number within`
pub fn nth(terms: &[Term]) -> Parsed<'_, Dates> {
    let (places, named, rest) = match terms {
        [One(Class::Any), number @ (Number(..) | Year(_)), rest @ ..]
            if matches!(within(rest), Within::OneYear | Within::BesideYear | Within::EachYear) =>
        {
            (vec![number.amount()?.try_into().ok()?], One(Class::Any), rest)
        }
        [end @ (Last(_) | Ordinal(1, _)), Number(count @ 1..=366, _), Many(class), rest @ ..]
            if matches!(within(rest), Within::Month | Within::EachYear) =>
        {
            let way = if matches!(end, Last(_)) { -1 } else { 1 };
            ((1..=i16::try_from(*count).ok()?).map(|it| way * it).collect(), One(*class), rest)
        }
        _ => match places(terms)? {
            (places, [named @ (One(_) | Many(_)), rest @ ..]) => (places, *named, rest),
            (places, rest) if counts_days(&places, rest) => (places, One(Class::Any), rest),
            _ => return None,
        },
    };
    let (One(class) | Many(class)) = named else { return None };
    let within = match (within(rest), named, &places[..]) {
        (_, One(Class::Named(_)) | Many(Class::Named(_)), [2..=FIFTH | 13])
            if matches!(rest, [In(_), Year(_), ..]) =>
        {
            Within::PerhapsYear
        }
        (Within::Unsaid | Within::OneYear | Within::BesideYear, Many(_), _) => Within::Month,
        (within, ..) => within,
    };
    let nth = Days::Nth(NthDay { places, class, within, is_exact: false });
    let dates = Dates { is_plural: named == Many(class), ..nth.into() };
    // "Of each quarter" must be taken here, as no other rule reads a quarter or a week.
    Some(match rest {
        [Of | In(_), Every | A, Term::Unit(Unit::Quarter | Unit::Week), rest @ ..]
        | [Of | In(_) | Every, Term::Unit(Unit::Quarter | Unit::Week), rest @ ..] => (dates, rest),
        [Of | In(_), A, Term::Unit(unit), rest @ ..] => (Dates { of: vec![*unit], ..dates }, rest),
        _ => (dates, rest),
    })
}

/// `new year = "first of" ["this" | "next" | "last"] "year"`, which is its first day and not that
/// of each month.
pub fn new_year(terms: &[Term]) -> Parsed<'_, Dates> {
    let ([Ordinal(1, _), Of, Term::Unit(Unit::Year), ..]
    | [Ordinal(1, _), Of, This | Next(_) | Last(_), Term::Unit(Unit::Year), ..]) = terms
    else {
        return None;
    };
    let (class, within) = (Class::Any, within(&terms[1..]));
    Some((
        Days::Nth(NthDay { places: vec![1], class, within, is_exact: false }).into(),
        &terms[1..],
    ))
}

/// "The 3rd last" and "the last of May" count days, but "the last" alone picks a date.
fn counts_days(places: &[i16], rest: &[Term]) -> bool {
    let is_of_month = matches!(rest, [Of, ..]) && within(rest) == Within::Month;
    let has_verb = matches!(rest, [Term::On | Term::Is | Term::Cue(Cue::Past) | A, ..]);
    places.iter().any(|&it| it < 0) && !has_verb && (places != [-1] || is_of_month)
}

/// `so many = ["has" | "there"] number sorts of day`
pub fn so_many(terms: &[Term]) -> Parsed<'_, Dates> {
    let is_verb = |term: &&Term| matches!(term, Has | Only | Term::Is | Term::Cue(Cue::There));
    let (verbs, terms) = terms.split_at(terms.iter().take_while(is_verb).count());
    // In "is there 3 days before", the number begins a move.
    let is_moved = matches!(terms, [_, _, Term::Before | Term::After, ..]);
    let is_had = verbs.contains(&Has) || verbs.contains(&Term::Cue(Cue::There)) && !is_moved;
    let [number @ (Number(..) | Year(_)), after @ ..] = terms else { return None };
    let [named @ (One(class) | Many(class)), rest @ ..] = skip(Dash, after) else { return None };
    let number = i16::try_from(number.amount()?).ok().filter(|&it| it > 0)?;
    let (within, is_exact) = match (number, named, rest) {
        // "A five Sunday month".
        (FIFTH | 53, One(Class::Named(_)), [Term::Unit(_) | Units(_), ..]) => {
            (if number == FIFTH { Within::Month } else { Within::EachYear }, false)
        }
        (_, _, [Comma | And | Or, Many(Class::Named(_)), ..]) => return None,
        (..=3, _, [Ordinal(..) | Number(..), ..]) if is_had => (Within::EachYear, true),
        (FIFTH, Many(Class::Named(_)), _) => (Within::Month, false),
        (53, Many(Class::Named(_)), _) => (Within::EachYear, false),
        (32..=54, Many(Class::Named(_)), _) => (Within::EachYear, true),
        (1, One(Class::Named(_)), _) | (1..=31, Many(_), _) if is_had => (Within::Month, true),
        (32..=366, Many(_), _) if is_had => (Within::EachYear, true),
        _ => return None,
    };
    let nth = Days::Nth(NthDay { places: vec![number], class: *class, within, is_exact });
    let number_in = Some(if within == Within::Month { Unit::Month } else { Unit::Year });
    let mut dates =
        Dates { number_in, is_had: true, is_plural: *named == Many(*class), ..nth.into() };
    dates.cues.extend(verbs.contains(&Term::Cue(Cue::There)).then_some(Cue::There));
    Some(match rest {
        [In(_), A, Term::Unit(unit @ (Unit::Month | Unit::Year)), rest @ ..] => {
            (Dates { of: vec![*unit], ..dates }, rest)
        }
        _ => (dates, rest),
    })
}

/// `places = place {("and" | "or") place}`, where `place = nth | [nth ["to"]] "last"`
fn places(mut terms: &[Term]) -> Parsed<'_, Vec<i16>> {
    let mut places = Vec::new();
    loop {
        let (place, sign, rest) = match terms {
            [Ordinal(nth, _), Dash, To, Dash, Last(_), rest @ ..]
            | [Ordinal(nth, _), To | Dash, Last(_), rest @ ..]
            | [Ordinal(nth, _), Last(_), rest @ ..]
                if !matches!(rest, [Term::Unit(_) | Month(_), ..]) =>
            {
                (*nth, -1, rest)
            }
            [Ordinal(nth, _), rest @ ..] => (*nth, 1, rest),
            [Last(_), rest @ ..] if !matches!(rest, [Term::Unit(_), ..]) => (1, -1, rest),
            _ => return None,
        };
        places.push(sign * i16::try_from(place).ok().filter(|&it| it > 0)?);
        terms = match rest {
            [Comma, And | Or, next @ ..] | [And | Or | Comma, next @ ..]
                if matches!(next, [Ordinal(..) | Last(_), ..]) =>
            {
                next
            }
            _ => return Some((places, rest)),
        };
    }
}

/// The period that the terms after "third Friday" name. They are left for other rules to read.
fn within(terms: &[Term]) -> Within {
    match terms {
        // "The last Friday the 13th in May" is picked from all years, and not counted in May.
        [day, Of | In(_), Month(_), ..] if day.day().is_some() => Within::Unsaid,
        [day, rest @ ..] if day.day().is_some() => within(rest),
        [Of | In(_), Every | A | Term::My, Term::Unit(unit), ..]
        | [Of | In(_) | Every, Term::Unit(unit) | Units(unit), ..] => match unit {
            Unit::Week => Within::Week,
            Unit::Month => Within::Month,
            Unit::Quarter => Within::Quarter,
            Unit::Year => Within::EachYear,
            _ => Within::Unsaid,
        },
        [Of | In(_), Month(_), ..] | [Of | In(_), _, Term::Unit(Unit::Month) | Month(_), ..] => {
            Within::Month
        }
        [Of, _, Term::Unit(Unit::Week), ..] => Within::Week,
        [Of | In(_), Year(_), To | Dash, ..] => Within::Unsaid,
        [Of | In(_), Year(_), ..]
        | [Of | In(_), This | Next(_) | Last(_) | Previous(_), Term::Unit(Unit::Year), ..] => {
            Within::OneYear
        }
        [This | Next(_) | Last(_), Term::Unit(Unit::Year), ..] => Within::BesideYear,
        [Of | In(_), Decade(_), ..]
        | [Of | In(_), Past, Term::Unit(Unit::Year), ..]
        | [Of | In(_), _, Term::Unit(Unit::Century | Unit::Decade), ..] => Within::Longer,
        _ => Within::Unsaid,
    }
}
