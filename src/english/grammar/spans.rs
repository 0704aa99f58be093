//! Spans and their ends: "2020-2030", "since March", "from 1 March to 15 June 2027".

use super::times::{today, way, year};
use super::tree::{Choice, Count, Dates, Days, Point, Side, Span, Time};
use super::{Parsed, days, taken};
use crate::english::phrases::Term::{
    self, After, And, Before, Between, Comma, Dash, From, In, Last, Left, Many, Month, Named, Next,
    Of, OnOr, One, Previous, Since, SoFar, To, Year,
};
use crate::english::phrases::{Article, Class, Edge, Name};
use crate::english::query::End;
use crate::gregorian::Unit;

/// `span = between | ("from" | "since" | "after" | "until" | "before") point | "left" | "so far"`
pub fn span(terms: &[Term]) -> Parsed<'_, Dates> {
    let (span, rest) = match terms {
        [Left, rest @ ..] => (Span::Left, rest),
        [SoFar, rest @ ..] => (Span::SoFar, rest),
        _ => between(terms).or_else(|| open(terms))?,
    };
    Some((span.into(), rest))
}

/// `between = ["from"] point "to" point | "between" point "and" point`
pub fn between(terms: &[Term]) -> Parsed<'_, Span> {
    let opening = terms.first().copied().filter(|it| matches!(it, From | Between));
    let (first, after) = point(&terms[usize::from(opening.is_some())..])?;
    let (last, rest) = match (opening, after) {
        (_, [To | Dash, rest @ ..]) | (Some(Between), [And, rest @ ..]) => point(rest)?,
        _ => return None,
    };
    // "March to June" is those months in every year, and no span.
    let is_run = first.is_month_alone() && last.is_month_alone();
    // In "March to June, 2020-2030" the years are a span of their own.
    let goes_on = matches!(rest, [To | Dash, Year(_), ..]);
    let is_alike = first.unit() == last.unit()
        && !matches!(terms, [One(_) | Last(_) | Next(_) | Previous(_), ..]);
    let is_loose = opening.is_none() && after.first() == Some(&To);
    let span = if is_loose { Span::Loose } else { Span::Between }(first, last);
    (!is_run && !goes_on && (opening.is_some() || is_alike)).then_some((span, rest))
}

fn open(terms: &[Term]) -> Parsed<'_, Span> {
    let (side, after) = match terms {
        [From, after @ ..] | [OnOr, After, after @ ..] => (Side::From, after),
        [To, after @ ..] | [OnOr, Before, after @ ..] => (Side::Until, after),
        [Before, Term::Edge(Edge::End), ..] => (Side::Until, &terms[1..]),
        [Before, after @ ..] => (Side::Before, after),
        [After, after @ ..] => (Side::After, after),
        [Since, after @ ..] => (Side::Since, after),
        _ => return None,
    };
    let (point, rest) = point(after)?;
    let span = match (taken(after, rest), side) {
        _ if point.is_month_alone() && !matches!(side, Side::Until | Side::Since) => return None,
        ([.., Term::Unit(Unit::Year)], Side::From | Side::After) | ([.., In(_), Year(_)], _)
            if point.month.is_some() && side != Side::Since =>
        {
            Span::InItsYear
        }
        _ => Span::Open,
    };
    Some((span(side, point), rest))
}

/// `point = [edge "of"] ([day] month [year] | year | relative)`
pub fn point(terms: &[Term]) -> Parsed<'_, Point> {
    let (edge, terms) = match terms {
        [Term::Edge(edge), Of, terms @ ..] => (Some(*edge), terms),
        _ => (None, terms),
    };
    // "The next year with" picks a year, and is not next year.
    if matches!(terms, [Next(Article::The) | Last(Article::The), Term::Unit(_), Term::That, ..]) {
        return None;
    }
    if let Some((dates, rest)) = relative(terms, edge.is_some()) {
        return Some((Point { relative: Some(Box::new(dates)), edge, ..Point::default() }, rest));
    }
    let (day, month, rest) = match terms {
        [Named(Name::Fixed(month, day)), rest @ ..] => (Some(*day), Some(*month), rest),
        [Month(month), day, rest @ ..]
        | [day, Month(month), rest @ ..]
        | [day, Of | Dash, Month(month), rest @ ..]
            if day.day().is_some() && !matches!((day, rest), (Term::Number(..), [Many(_), ..])) =>
        {
            (day.day(), Some(*month), rest)
        }
        [Month(month), rest @ ..] => (None, Some(*month), rest),
        _ => (None, None, terms),
    };
    let before_year = match rest {
        [Comma | Dash | Of | In(_), after @ ..] if month.is_some() => after,
        [Term::Unit(Unit::Year), Year(_), ..] => &rest[1..],
        _ => rest,
    };
    let (year, rest) = match (year(before_year), rest) {
        (Some((year, rest)), _) => (Some(year), rest),
        (None, [Term::Unit(Unit::Year), rest @ ..]) if edge.is_some() => {
            (Some(Time::Period(0, Unit::Year)), rest)
        }
        (None, _) => (None, rest),
    };
    (year.is_some() || month.is_some())
        .then_some((Point { year, month, day, relative: None, edge }, rest))
}

/// A point, as the dates that it names.
pub fn date(terms: &[Term]) -> Parsed<'_, Dates> {
    let (Point { year, month, day, relative, edge }, rest) = point(terms)?;
    let month = month.map(|month| Days::Months(month.into()));
    let days = [month, day.map(|day| Days::OfMonth(day.into())), edge.map(Days::Edge)];
    let (days, times) = (days.into_iter().flatten().collect(), year.into_iter().collect());
    Some((Dates { days, times, ..Dates::default() }.and(*relative.unwrap_or_default()), rest))
}

/// `relative = today | ["this" | "next" | "last"] (weekday | named day | "week" | "month")`
///
/// After an edge, "the month" is this one.
fn relative(terms: &[Term], has_edge: bool) -> Parsed<'_, Dates> {
    let way = terms.first().copied().and_then(way);
    let (day, rest) = match (way, &terms[usize::from(way.is_some())..]) {
        _ if let Some((time, rest)) = today(terms) => return Some((time.into(), rest)),
        (_, [Term::Unit(unit @ (Unit::Week | Unit::Month)), rest @ ..]) => {
            return Some((Time::Period(way.or(has_edge.then_some(0))?, *unit).into(), rest));
        }
        (None, [Named(Name::Fixed(..)), ..]) | (_, [Named(Name::LeapYear), ..]) => return None,
        (None, [Named(name), Year(year), rest @ ..]) => {
            (Dates::from(Days::Named(*name)).and(Time::Year(*year).into()), rest)
        }
        (_, [Named(name), rest @ ..]) => (Days::Named(*name).into(), rest),
        (_, [One(_), next, ..]) if next.day().is_some() || matches!(next, Month(_) | Of) => {
            return None;
        }
        (_, [One(class @ Class::Named(_)), rest @ ..]) => (days::class(*class), rest),
        _ => return None,
    };
    let end = way.filter(|&it| it != 0).map(|it| if it > 0 { End::Next } else { End::Previous });
    let picks = end.map(|end| Choice { end, count: Count::Of(1), by: None }).into_iter().collect();
    Some((Dates { picks, ..day }, rest))
}

impl Point {
    /// How finely it is given. The two ends of "2020-2030" are alike in that.
    fn unit(&self) -> Unit {
        match (&self.relative, self.month, self.day) {
            (Some(dates), ..) if matches!(dates.times[..], [Time::Period(..)]) => Unit::Month,
            (Some(_), ..) | (.., Some(_)) => Unit::Day,
            (_, Some(_), None) => Unit::Month,
            (_, None, None) => Unit::Year,
        }
    }

    pub fn is_today(&self) -> bool {
        self.relative.as_ref().is_some_and(|it| it.times == [Time::Today(0)])
    }

    fn is_month_alone(&self) -> bool {
        self.month.is_some() && self.day.is_none() && self.year.is_none() && self.edge.is_none()
    }

    /// Whether it is a certain year or month, and so no date to move from.
    pub fn is_period(&self) -> bool {
        self.unit() != Unit::Day && self.edge.is_none() && !self.is_month_alone()
    }
}
