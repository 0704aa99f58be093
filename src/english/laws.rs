//! The last stage: an answer that does not fit its question is refused.
//!
//! The laws must catch the wordings that the grammar misreads. So they look only at what was typed
//! and at the finished answer, and share no logic with its evaluation.

use super::grammar::tree::{Dates, Days, Quantifier, Question, Span, Time, Whether};
use super::phrases::Term::{self, Has, Is, Many, On, Units};
use super::phrases::{Class, Cue, Edge, Phrases, WAS};
use super::query::End;
use super::refusal::Law;
use super::{Answer, Refusal, Result, Value};
use crate::gregorian::{Date, Recurrence, Unit, Weekday};

/// `tree` is what the grammar made of the `typed` phrases.
pub fn check(typed: &Phrases, tree: &Question, answer: &Answer, today: Date) -> Result<()> {
    if let Some((birth, End::Previous)) = typed.birth.zip(answer.picked_end())
        && answer.dates().any(|date| date < birth)
    {
        return Err(Refusal::NotSince(birth));
    }
    let broken = match (tree, tree.dates()) {
        (Question::Whether(_), _) if breaks_only(&typed.terms, answer) => Law::Only,
        (Question::Whether(_), _)
            if typed.says(Cue::FiveWeekends) && denies_five_saturdays(answer) =>
        {
            Law::FiveWeekends
        }
        (Question::Whether(whether), _) if breaks_all(whether, typed, answer) => Law::All,
        (Question::Whether(whether), _) if is_yet_to_come(whether, answer, today) => Law::Past,
        _ if breaks_unit(&typed.terms, answer) => Law::Unit,
        (Question::Whether(Whether::Date(..) | Whether::Year(_)), _) | (_, None) => return Ok(()),
        (Question::Dates(dates), _) if breaks_past(dates, answer, today) => Law::Past,
        (_, Some(dates)) if breaks_next(dates, typed.says(Cue::Again), answer, today) => Law::Next,
        _ => return Ok(()),
    };
    Err(Refusal::Misfit(broken, answer.working()))
}

/// A yes for some is no yes for "all", "every" or "May and June". A no stands: one case settles it.
fn breaks_all(whether: &Whether, typed: &Phrases, answer: &Answer) -> bool {
    let dates = whether.parts();
    // "The last Friday of each month" only names some dates, which may be sought or be a date's sort.
    let is_sought = dates.says(Cue::There) && dates.of.contains(&Unit::Month);
    let is_of_all = match whether {
        Whether::Years(Quantifier::Every, _) => false,
        _ if typed.says(Cue::All) => true,
        Whether::Date(..) => false,
        _ => {
            dates.is_every && !is_sought
                || dates.says(Cue::Both) && !answer.has_each_month_and_year()
                || is_of_several(&dates, &typed.terms) && !answer.holds_on_each_day()
        }
    };
    is_of_all && answer.value() == Value::YesNo(true)
}

/// Whether several days are said to be of some weekdays: "are 24 and 25 December weekdays".
fn is_of_several(dates: &Dates, terms: &[Term]) -> bool {
    let is_run = !dates.names_a_day()
        && dates.spans.iter().any(|it| matches!(it, Span::Between(..) | Span::Loose(..)));
    let is_sought =
        dates.is_had || dates.says_any(&[Cue::There, Cue::Ever]) || terms.contains(&Term::Or);
    let is_predicate = matches!(terms.last(), Some(Many(_) | Term::One(_)));
    (dates.names_several_days() || is_run) && dates.names_weekdays() && is_predicate && !is_sought
}

/// A yes for "the only year with" would have to know of all others. "Only 28 days" is a number.
fn breaks_only(terms: &[Term], answer: &Answer) -> bool {
    let is_of_noun = |it: &[Term]| {
        matches!(
            it,
            [
                Term::Only,
                Term::Unit(_) | Term::One(_) | Term::Named(_) | Term::Times | Term::In(_) | On
            ]
        )
    };
    terms.windows(2).any(is_of_noun)
        && answer.value() == Value::YesNo(true)
        && !answer.is_the_only_date()
}

/// "How many weekends" counts the Saturdays, so a month that has five must not get a no.
fn denies_five_saturdays(answer: &Answer) -> bool {
    let saturdays = |day: Date| {
        Date::all_of(day.year(), day.month()).filter(|it| it.weekday() == Weekday::Saturday).count()
    };
    answer.value() == Value::YesNo(false) && answer.only_month().map(saturdays) == Some(5)
}

/// "Did we have one" gets no yes from a date after today. That a date or a year is of some sort
/// holds in any tense.
fn is_yet_to_come(whether: &Whether, answer: &Answer, today: Date) -> bool {
    let (Whether::Stretch(dates) | Whether::Years(Quantifier::Any, dates)) = whether else {
        return false;
    };
    let looks_back = dates.says_any(&[Cue::Past, Cue::Perfect]) && !dates.says(Cue::Future);
    // What ends today has not ended yet.
    let is_an_end = dates.has(&Days::Edge(Edge::End)) && !dates.names_weekdays();
    let is_ahead = |first: Date| first > today || first == today && is_an_end;
    looks_back
        && answer.value() == Value::YesNo(true)
        && answer.dates().next().is_some_and(is_ahead)
}

/// A count of days, weeks, months or weekdays is no count of the returns of one date, or of years.
fn breaks_unit(terms: &[Term], answer: &Answer) -> bool {
    let counted = terms.split(|&it| it == Term::Cue(Cue::Count)).nth(1);
    let unit = match counted {
        // "How many Sundays fall on Christmas" and "how many months have it" do count returns.
        Some(
            [Many(Class::Named(_)), On | Is | Term::Ordinal(..) | Term::Number(..), ..]
            | [Units(_), Has, ..],
        ) => return false,
        // And "how many days are leap days".
        Some([Many(Class::Any), rest @ ..])
            if matches!(rest, [Is | WAS, ..]) && rest.contains(&Term::Plural) =>
        {
            return false;
        }
        // So does "how many weekends does 1 May fall on".
        Some([Many(class), Is | Has | WAS, day, rest @ ..])
            if (day.day().is_some() || matches!(day, Term::Named(_) | Term::Month(_)))
                && *class != Class::Any
                && (*class != Class::Working || rest.contains(&On)) =>
        {
            return false;
        }
        Some([Many(_) | Units(Unit::Week), ..]) => Unit::Day,
        Some([Units(Unit::Month), ..]) => Unit::Month,
        _ => return false,
    };
    let is_one_date = answer.recurrence().and_then(Recurrence::fixed).is_some();
    answer.counted_unit().is_some_and(|it| is_one_date || it != unit)
}

/// What "has been" or "was the last", in a span that holds today, is not still to come. Nor is
/// what "was the first", with no years to be the first of.
fn breaks_past(dates: &Dates, answer: &Answer, today: Date) -> bool {
    let (is_past, end) = (dates.says(Cue::Past), answer.picked_end());
    let is_to_come = || answer.last_date().max(answer.dates().next()) > Some(today);
    let looks_back = match answer.span() {
        Some((first, last)) if first > today || last < today => false,
        Some(_) if dates.says(Cue::Perfect) => true,
        // "The last Friday of this month" is counted from that month's end, wherever today lies.
        Some(_) => is_past && end == Some(End::Last),
        None => is_past && end == Some(End::Next),
    };
    looks_back && !dates.says(Cue::Future) && is_to_come()
}

/// What is "next" or comes "again" is later than today, or than the date that it is counted from.
fn breaks_next(dates: &Dates, says_again: bool, answer: &Answer, today: Date) -> bool {
    let pick = dates.picks.iter().find(|it| it.end == End::Next);
    let says_again = says_again && dates.says(Cue::When) && !dates.says(Cue::Past);
    if pick.is_none() && (!says_again || answer.calendar().is_some()) {
        return false;
    }
    // "2015 had three, when is the next time" would look for the next in 2015.
    let is_over = answer.span().is_some_and(|(_, last)| last < today);
    if is_over && answer.picked_end() == Some(End::Next) && (dates.says(Cue::Past) || dates.is_had)
    {
        return true;
    }
    let is_of_years = pick.is_some_and(|it| it.by == Some(Unit::Year)) || dates.names_leap_years();
    let has_start = dates.spans.iter().any(|it| it.side().is_some());
    let start = answer.span().filter(|_| has_start).map(|(first, _)| first);
    answer.dates().next().is_some_and(|first| match (start, &dates.times[..]) {
        (Some(start), _) if start < today => first < start,
        (_, [Time::Year(told)]) if is_of_years && answer.calendar().is_none() => {
            first.year() <= *told
        }
        _ if is_of_years => first.year() <= today.year(),
        _ => first <= today,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::english::phrases::{self, EightDigits};
    use crate::english::{Reading, grammar, words};

    /// A law, a question, and another question whose answer does not fit the first.
    const MISFITS: [(Law, &str, &str); 9] = [
        (Law::All, "do all months have 30 days", "is there a month with 30 days"),
        (Law::All, "are 2027 and 2028 leap years", "is there a leap year in 2027-2028"),
        (Law::Past, "was there a friday 13 in 2029", "is there a friday 13 in 2029"),
        (Law::Unit, "how many days until halloween", "how many halloweens in 2028"),
        (Law::Unit, "how many fridays in 2028", "how many leap years since 2000"),
        (Law::Past, "how many fridays have we had this year", "how many fridays this year"),
        (Law::Past, "when was the last friday this year", "last friday 13 of 2028"),
        (Law::Next, "the next leap year", "leap years"),
        (Law::Next, "when is it monday again", "today"),
    ];

    #[test]
    fn each_law_refuses_an_answer_that_does_not_fit() {
        let today = "2028-01-10".parse().unwrap();
        for (law, text, other) in MISFITS {
            let phrases = phrases::read(&words::read(text).unwrap(), EightDigits::Year).unwrap();
            let answer = Reading::new(other, today).unwrap().answer(today).unwrap();
            let refusal = check(&phrases, &grammar::question(&phrases).unwrap(), &answer, today);
            assert_eq!(refusal, Err(Refusal::Misfit(law, answer.working())), "{text}");
        }
    }
}
