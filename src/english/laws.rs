//! The last stage: an answer that does not fit its question is refused.
//!
//! The laws must catch the wordings that the grammar misreads. So they look only at what was typed
//! and at the finished answer, and share no logic with its evaluation.

use super::grammar::tree::{Dates, Question, Time};
use super::phrases::Term::{self, Comma, Has, Is, Many, On, Units};
use super::phrases::{Class, Cue, Phrases};
use super::query::End;
use super::refusal::Law;
use super::{Answer, Refusal, Result, Value};
use crate::gregorian::{Date, Recurrence, Unit};

/// `tree` is what the grammar made of the `typed` phrases.
pub fn check(typed: &Phrases, tree: &Question, answer: &Answer, today: Date) -> Result<()> {
    let terms = &typed.terms;
    let broken = match tree.dates() {
        _ if breaks_form(terms, tree, answer) => Law::Form,
        _ if breaks_unit(terms, answer) => Law::Unit,
        // A count of "the next one" is always 1, and so cannot be what was asked for.
        Some(dates) if !dates.picks.is_empty() && answer.value() == Value::Count(1) => Law::Unit,
        Some(dates) if breaks_past(terms, dates, answer, today) => Law::Past,
        Some(dates) if breaks_next(dates, typed.says_again, answer, today) => Law::Next,
        _ => return Ok(()),
    };
    Err(Refusal::Misfit(broken, answer.reading()))
}

/// A question that opens with a verb gets yes or no, and a yes holds for all that it names.
fn breaks_form(terms: &[Term], tree: &Question, answer: &Answer) -> bool {
    use Cue::{Count, Future, Past, Perfect, Weekday, When};
    let opening = terms.iter().find(|&&term| term != Comma);
    let is_wh =
        |it: &Term| matches!(it, Term::Cue(Weekday | Cue::Date | When | Count) | Term::HowOld);
    let opens_with_verb = matches!(opening, Some(Is | Has | Term::Cue(Past | Perfect | Future)));
    if !opens_with_verb || terms.iter().any(is_wh) {
        return false;
    }
    let lists_years = terms.windows(2).any(|it| matches!(it, [Term::Year(_), Term::And]))
        && !terms.iter().any(|it| matches!(it, Term::Between | Term::SameCalendar));
    let is_missed =
        |it: &Term| matches!(it, Term::Year(year) if !answer.years().any(|it| it == *year));
    // A yes for one date is no yes to "is every".
    let is_of_all =
        matches!(terms, [_, Term::Every, ..]) && !matches!(tree, Question::EveryYear(_));
    match answer.value() {
        Value::YesNo(is_so) => is_so && (is_of_all || lists_years && terms.iter().any(is_missed)),
        _ => true,
    }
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
        Some([Many(_) | Units(Unit::Week), ..]) => Unit::Day,
        Some([Units(Unit::Month), ..]) => Unit::Month,
        _ => return false,
    };
    let is_one_date = answer.recurrence().and_then(Recurrence::fixed).is_some();
    answer.counted_unit().is_some_and(|it| is_one_date || it != unit)
}

/// What "has been" or "was the last", in a span that holds today, is not still to come.
fn breaks_past(terms: &[Term], dates: &Dates, answer: &Answer, today: Date) -> bool {
    let says_last = terms.windows(2).any(|it| matches!(it, [Term::Cue(Cue::Past), Term::Last(_)]));
    // "The last Sunday of October" is counted in that month, wherever today lies.
    let says_last =
        says_last && dates.month().is_none_or(|it| it == today.month() || !dates.is_counted());
    let looks_back = (says_last || dates.says(Cue::Perfect)) && !dates.says(Cue::Future);
    let holds_today = answer.span().is_some_and(|(first, last)| (first..=last).contains(&today));
    looks_back
        && holds_today
        && answer.value() != Value::YesNo(false)
        && answer.last_date().max(answer.dates().next()) > Some(today)
}

/// What is "next" or comes "again" is later than today, or than the date that it is counted from.
fn breaks_next(dates: &Dates, says_again: bool, answer: &Answer, today: Date) -> bool {
    let pick = dates.picks.iter().find(|it| it.end == End::Next);
    let says_again = says_again && dates.says(Cue::When) && !dates.says(Cue::Past);
    if pick.is_none() && (!says_again || answer.calendar().is_some()) {
        return false;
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
    const MISFITS: [(Law, &str, &str); 8] = [
        (Law::Form, "is christmas a sunday", "christmas on a sunday"),
        (Law::Form, "are 2027 and 2028 leap years", "is 2028 a leap year"),
        (Law::Unit, "how many days until halloween", "how many halloweens in 2028"),
        (Law::Unit, "how many fridays in 2028", "how many leap years since 2000"),
        (Law::Past, "how many fridays have we had this year", "how many fridays this year"),
        (Law::Past, "when was the last friday this year", "last friday of 2028"),
        (Law::Next, "the next leap year", "leap years"),
        (Law::Next, "when is it monday again", "today"),
    ];

    #[test]
    fn each_law_refuses_an_answer_that_does_not_fit() {
        let today = "2028-01-10".parse().unwrap();
        for (law, text, other) in MISFITS {
            let phrases = phrases::read(&words::read(text).unwrap(), EightDigits::Year).unwrap();
            let answer = Reading::new(other, today).unwrap().answer(today).unwrap();
            let refusal =
                check(&phrases, &grammar::question(&phrases.terms).unwrap(), &answer, today);
            assert_eq!(refusal, Err(Refusal::Misfit(law, answer.reading())), "{text}");
        }
    }
}
