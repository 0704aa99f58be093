//! A run of parts, and the smallest sorts of part.

use super::tree::{Dates, Move};
use super::{Parsed, counted, days, moves, picks, skip_while, spans, taken, times, unread};
use crate::english::phrases::Term::{
    self, A, And, Every, Has, In, Is, Of, On, One, This, Times, Units, What, Year,
};
use crate::english::phrases::{Article, Class, Cue};
use crate::gregorian::Unit;

/// `dates = {part | trailing}`
pub fn dates(terms: &[Term]) -> (Dates, &[Term]) {
    parts_until(terms, |_| false)
}

/// The dates, if they take all the terms.
pub fn all_of(terms: &[Term]) -> Option<Dates> {
    let (dates, rest) = dates(terms);
    rest.is_empty().then_some(dates)
}

/// `anchor = dates`
///
/// It ends where the sentence goes on to speak of the moved date.
pub fn anchor(terms: &[Term]) -> (Dates, &[Term]) {
    let (dates, rest) = parts_until(terms, |rest| match rest {
        _ if rest.len() == terms.len() => false,
        [Term::Cue(_) | Is, ..] | [On | A, One(_), ..] | [On, A, One(_), ..] => true,
        _ => matches!(picks::pick(rest), Some((_, []))),
    });
    (last_weekday(taken(terms, rest)).unwrap_or(dates), rest)
}

/// As the start of a move, "last Tuesday" is the one just gone, and not the last of a month.
fn last_weekday(terms: &[Term]) -> Option<Dates> {
    let said = skip_while(terms, |it| it.is_link() || matches!(it, Term::Cue(_)));
    let [Term::Last(Article::Bare), One(Class::Named(_)), ..] = said else { return None };
    spans::date(said).filter(|(_, rest)| rest.iter().all(|it| it.is_link())).map(|(date, _)| date)
}

fn parts_until(mut terms: &[Term], ends_at: impl Fn(&[Term]) -> bool) -> (Dates, &[Term]) {
    let (mut dates, all) = (Dates::default(), terms);
    while !ends_at(terms) && unread::known(terms, |_| String::new()).is_none() {
        (dates, terms) = if let Some((step, rest)) = moves::trailing(terms) {
            // In "when is Christmas plus 3 days", Christmas becomes the anchor, but not "when".
            let cues = Dates { cues: std::mem::take(&mut dates.cues), ..Dates::default() };
            let anchor = last_weekday(taken(all, terms)).unwrap_or(dates);
            (cues.and(Move { step, anchor: Some(anchor).filter(|it| !it.is_empty()) }.into()), rest)
        } else if let Some((part, rest)) = part(terms, &dates) {
            (dates.and(part), rest)
        } else {
            break;
        };
    }
    (dates, terms)
}

/// The order of the rules matters: each comes before any that would misread its first terms. Some
/// depend on what the `earlier` parts have named.
fn part<'t>(terms: &'t [Term], earlier: &Dates) -> Parsed<'t, Dates> {
    let rules = [
        days::same_calendar,
        days::numbered_month,
        days::run,
        spans::span,
        times::years,
        times::period,
        counted::so_many,
        counted::nth,
        picks::pick,
        days::days,
        unit,
        cue,
        link,
    ];
    times::today(terms)
        .map(|(time, rest)| (time.into(), rest))
        .or_else(|| moves::moved(terms, earlier.names_a_day()))
        .or_else(|| picks::by_period(terms, earlier.is_dayless()))
        .or_else(|| {
            counted::new_year(terms).filter(|_| !earlier.names_a_day() && !earlier.names_weekdays())
        })
        .or_else(|| days::except(terms, !earlier.is_timeless() && !earlier.is_dayless()))
        .or_else(|| rules.into_iter().find_map(|rule| rule(terms)))
}

/// `unit = ("every" | "of" | "in" | "which") ("month" | "year") | "every"`
#[expect(clippy::match_same_arms, reason = "the order of the arms decides")]
fn unit(terms: &[Term]) -> Parsed<'_, Dates> {
    let period = |term: &Term| term.unit().filter(|it| matches!(it, Unit::Month | Unit::Year));
    let (mut dates, is_every) = (Dates::default(), true);
    let (units, unit, rest) = match terms {
        [Every, One(Class::Weekday), rest @ ..] => {
            return Some((Dates { is_every, ..days::class(Class::Working) }, rest));
        }
        [Of, Every, unit @ Term::Unit(Unit::Month), rest @ ..] => {
            dates.is_every = true;
            (&mut dates.of, unit, rest)
        }
        [Every, unit, rest @ ..] if period(unit).is_some() => (&mut dates.each, unit, rest),
        [Every, rest @ ..] => return Some((Dates { is_every, ..dates }, rest)),
        // In "in a year from now", the year is a length to move by.
        [In(_), rest @ ..] if moves::moved(rest, true).is_some() => return None,
        [What, unit, rest @ ..] => (&mut dates.which, unit, rest),
        [Of | In(_), A, unit, rest @ ..] | [Of | In(_), unit, rest @ ..] => {
            (&mut dates.of, unit, rest)
        }
        [unit @ (Term::Unit(Unit::Year) | Units(Unit::Year)), Year(_), ..] => {
            (&mut dates.of, unit, &terms[1..])
        }
        // "A year" is any, unless it is "a year with".
        [A, unit, rest @ ..] if !matches!(rest, [Term::That, ..]) => (&mut dates.of, unit, rest),
        [unit, rest @ ..] => (&mut dates.which, unit, rest),
        [] => return None,
    };
    units.push(period(unit)?);
    Some((Dates { is_plural: matches!(unit, Units(_)), ..dates }, rest))
}

/// `cue = "what day" | "what date" | "when" | "how many" ["times"] | tense`
fn cue(terms: &[Term]) -> Parsed<'_, Dates> {
    match terms {
        [Term::Cue(cue), Times, rest @ ..] | [Term::Cue(cue), rest @ ..] => {
            Some(((*cue).into(), rest))
        }
        [One(Class::Weekday), rest @ ..] => Some((Cue::Weekday.into(), rest)),
        [Times, rest @ ..] => Some((Cue::When.into(), rest)),
        _ => None,
    }
}

/// `link = "of" | "in" | "on" | "a" | "that" | "has" | "is" | "my" | "," ...`
fn link(terms: &[Term]) -> Parsed<'_, Dates> {
    let starts_clause = |term: &Term| {
        term.is_link() && !matches!(term, In(_) | Of) || matches!(term, Term::Cue(_) | Term::Not)
    };
    match terms {
        [Has, rest @ ..] => Some((Dates { is_had: true, ..Dates::default() }, rest)),
        [And, next, ..] if starts_clause(next) => Some((Dates::default(), &terms[1..])),
        // In "when is this a Friday", "this" is "it".
        [This, next, ..] if next.is_link() => Some((Cue::It.into(), &terms[1..])),
        [term, rest @ ..] if term.is_link() => Some((Dates::default(), rest)),
        _ => None,
    }
}
