//! Phrases that name years: ranges, and those that count from today.

use std::fmt::Display;

use super::{
    Refusal,
    term::{Findings, Term},
    token::{
        Number,
        Token::{self, Mark, Number as Num, Ordinal, Plural, Word},
    },
    vocabulary,
};
use crate::gregorian::{Date, Year};

/// "2020-2030", "from 2020", "1990s" and "21st century".
pub(super) fn range<'t>(
    tokens: &'t [Token],
    today: Date,
    findings: &mut Findings,
) -> Option<&'t [Token]> {
    let mut push = |first: Result<Year, Refusal>, last: Result<Year, Refusal>| {
        findings.try_push(first.map(Term::From));
        findings.try_push(last.map(Term::To));
    };
    let later = |year: &Number, years| Ok(year.year()?.saturating_add(years));
    match tokens {
        [Word(word), Num(first), Word(link), Num(last), rest @ ..]
            if word == "between" && link == "and" =>
        {
            push(first.year(), last.year());
            Some(rest)
        }
        [Word(word), Num(_), rest @ ..]
            if ["from", "between"].contains(&word.as_str()) && second_year(rest).is_some() =>
        {
            Some(&tokens[1..])
        }
        [Num(first), rest @ ..]
            if first.is_year()
                && let Some((last, rest)) = second_year(rest) =>
        {
            push(first.year(), last.year());
            Some(rest)
        }
        [Plural(first), rest @ ..] => {
            push(first.year(), later(first, 9));
            if let Ok(year) = first.year()
                && year == year.century_start()
            {
                let last = year.saturating_add(99);
                findings.notes.push(format!(
                    "{year}s is read as ten years; for a hundred, write: {year}-{last}"
                ));
            }
            Some(rest)
        }
        [Ordinal(number), Word(word), rest @ ..] if word == "century" => {
            let last = number.century_end();
            push(last.clone().map(|last| last.saturating_add(-99)), last);
            Some(rest)
        }
        [Word(word), Num(year), rest @ ..]
            if !matches!(rest, [Mark('-' | '/' | '.'), Num(_), ..]) && year.is_year() =>
        {
            match word.as_str() {
                "since" => {
                    push(year.year(), Ok(today.year()));
                    findings.notes.push(whole_years(year, today.year()));
                }
                "from" => findings.try_push(year.year().map(Term::From)),
                "after" => findings.try_push(later(year, 1).map(Term::From)),
                link if vocabulary::LINKS.contains(&link) => {
                    findings.try_push(year.year().map(Term::To));
                }
                "before" => findings.try_push(later(year, -1).map(Term::To)),
                _ => return None,
            }
            Some(rest)
        }
        _ => None,
    }
}

/// The note on a range that has one end in this year, which is taken whole.
pub(super) fn whole_years(first: impl Display, last: Year) -> String {
    format!("this is read as the whole years {first}-{last}; for others, write both ends")
}

/// What follows the first year of a range: a link, and the last year.
fn second_year(tokens: &[Token]) -> Option<(&Number, &[Token])> {
    let (last, rest) = match tokens {
        [Mark('-'), Num(last), rest @ ..] | [Mark('.'), Mark('.'), Num(last), rest @ ..] => {
            (last, rest)
        }
        [Word(link), Num(last), rest @ ..] if vocabulary::LINKS.contains(&link.as_str()) => {
            (last, rest)
        }
        _ => return None,
    };
    last.is_year().then_some((last, rest))
}

/// "Next year", "the day after tomorrow", "day of the week" and "each month".
pub(super) fn relative<'t>(
    tokens: &'t [Token],
    today: Date,
    findings: &mut Findings,
) -> Option<&'t [Token]> {
    let words: Vec<&str> = tokens.iter().map_while(Token::word).take(4).collect();
    let offset = |word| ["last", "this", "next"].iter().zip(-1..).find(|(it, _)| **it == word);
    let length = match words[..] {
        ["next", unit @ ("month" | "year"), "with", ..] => {
            findings.refuse(Refusal::OutOfPlace(format!("next {unit}"), "a day of it"));
            3
        }
        ["next", "next", ..] => {
            findings.refuse(Refusal::OutOfPlace("next".into(), "a weekday or a date"));
            1
        }
        ["year"] if matches!(tokens, [_, Num(year), ..] if year.is_year()) => 1,
        ["what" | "which", "day", "of", "the"]
            if tokens.get(4).and_then(Token::word) == Some("week") =>
        {
            5
        }
        ["what" | "which", "day" | "weekday" | "year" | "years", ..] => 2,
        [word, "year", ..] if let Some((_, years)) = offset(word) => {
            findings.terms.push(Term::Year(today.year().saturating_add(years)));
            2
        }
        [word, "month", ..] if let Some((_, months)) = offset(word) => {
            let month = today.month_after(months);
            findings.terms.extend([Term::Year(month.year()), Term::Month(month.month())]);
            2
        }
        ["each" | "every" | "the" | "a" | "which" | "what" | "many", "month" | "months", ..]
        | ["months", "with", ..] => {
            findings.terms.push(Term::Monthly);
            2
        }
        ["day", "after", "tomorrow", ..] | ["day", "before", "yesterday", ..] => {
            findings.push_days_from(today, if words[1] == "after" { 2 } else { -2 });
            3
        }
        ["day", "of", "the", "week"] => 4,
        ["day", "of", "week", ..] => 3,
        _ => return None,
    };
    tokens.get(length..)
}
