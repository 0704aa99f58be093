//! Where to go with a question about the clock itself, which the reader of dates refuses.

use cal28::{
    english::{Query, QueryError},
    gregorian::{Date, Month, Year},
};
use clap::ValueEnum;

use super::{
    tabs::{Explanation, Page, View},
    words::prompt,
};

/// A screen that answers a refused question, or a question like it that is read.
#[derive(Clone, Debug, PartialEq)]
pub enum Signpost {
    /// With the weekday, day and year that the text names, as a query. It may name none.
    Screen(Screen, String),
    Question(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Screen {
    View(View),
    Explanation(Explanation),
}

const WHY_17: Screen = Screen::Explanation(Explanation::Page(Page::Why17));
const WHY_28: Screen = Screen::Explanation(Explanation::Page(Page::Why28));
const HEATMAP: Screen = Screen::View(View::Heatmap);
const LIKELIHOOD: &str = "likely likelier likeliest likelihood odds common rare percent percentage \
    average distribution probable probability probabilities chance frequent frequency";
const ENDINGS: [&str; 12] =
    ["", "s", "'s", "d", "ed", "ped", "ing", "ping", "r", "st", "est", "ly"];

/// A text leads to the first screen for which it has a word from each group. A word may have one of
/// the [`ENDINGS`], so `hand` is `hands` too, but not `handout`.
const SIGNPOSTS: [(&[&str], Screen); 8] = [
    (&["why", "17 seventeen jump"], WHY_17),
    (&["why", "28 repeat cycle"], WHY_28),
    (&["why"], Screen::Explanation(Explanation::List)),
    (&["jump hand clock position skip"], Screen::View(View::Clock)),
    (&[LIKELIHOOD], HEATMAP),
    (&["most least", "often"], HEATMAP),
    (&["cycle repeat"], WHY_28),
    (&["different", "calendar"], WHY_28),
];

impl Signpost {
    /// The signpost for a `text` that was refused with `error`.
    pub fn find(text: &str, error: &QueryError, today: Date) -> Option<Self> {
        let text = text.to_lowercase();
        let words: Vec<_> = text
            .split(|c: char| !c.is_alphanumeric() && c != '\'')
            .filter(|it| !it.is_empty())
            .collect();
        let says = |group: &&str| words.iter().any(|word| is_in(group, word));
        let (groups, screen) = SIGNPOSTS.into_iter().find(|(groups, _)| groups.iter().all(says))?;
        // In "when does the calender repeat" only the spelling is at fault.
        let is_cause = |word: &String| groups.iter().any(|group| is_in(group, word));
        let unknown = error.unknown_words();
        if !unknown.is_empty()
            && !unknown.iter().any(is_cause)
            && error.to_string().contains("; try: ")
        {
            return None;
        }
        let question = if screen == HEATMAP { count_of_yearly_date(&words, today) } else { None };
        Some(
            question.map_or_else(|| Self::Screen(screen, selection(&words, today)), Self::Question),
        )
    }

    /// The end of a refusal on the command line: where the answer is, and how to get there.
    pub fn advice(&self) -> String {
        match self {
            Self::Screen(screen, _) => {
                format!("for {}, run: {}", prompt::described(*screen), self.command())
            }
            Self::Question(_) => format!("for a count, run: {}", self.command()),
        }
    }

    fn command(&self) -> String {
        let (query, flag) = match self {
            Self::Question(question) => return format!("cal28 ask {question}"),
            Self::Screen(Screen::View(view), query) => {
                let name = view.to_possible_value().map(|it| it.get_name().to_owned());
                (query, format!("--view {}", name.unwrap_or_default()))
            }
            Self::Screen(Screen::Explanation(Explanation::Page(page)), query) => {
                (query, format!("--page {}", page.number()))
            }
            Self::Screen(Screen::Explanation(Explanation::List), query) => {
                (query, "--page list".into())
            }
        };
        format!("cal28 {query} {flag}").replace("  ", " ")
    }
}

fn is_in(group: &str, word: &str) -> bool {
    group.split(' ').filter_map(|it| word.strip_prefix(it)).any(|ending| ENDINGS.contains(&ending))
}

fn weekday(word: &str, today: Date) -> Option<String> {
    let query = Query::parse(word, today)
        .ok()
        .filter(|_| word.contains("day") && word.len() > "today".len())?;
    query.weekday().filter(|_| query.day().is_none()).map(|it| it.name().to_lowercase())
}

/// The weekday, the day and the year among the words. A bare number is a day only after a weekday,
/// as 17 and 28 are more often steps.
fn selection(words: &[&str], today: Date) -> String {
    let weekday_at = words.iter().position(|word| weekday(word, today).is_some());
    let day = words.iter().enumerate().find_map(|(at, word)| {
        let digits = word.trim_end_matches(char::is_alphabetic);
        let is_day = digits != *word || weekday_at.is_some_and(|it| it + 1 == at);
        digits.parse::<u8>().ok().filter(|day| is_day && (1..=31).contains(day))
    });
    let year = words.iter().filter(|it| it.len() >= 4).find_map(|it| it.parse::<Year>().ok());
    let parts = [
        weekday_at.and_then(|at| weekday(words[at], today)),
        day.map(|it| it.to_string()),
        year.map(|it| format!("{it:04}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// The heat map adds up all months, so a date of one month is counted by a question.
fn count_of_yearly_date(words: &[&str], today: Date) -> Option<String> {
    let mut phrases = (1..=3).rev().flat_map(|length| words.windows(length)).map(|it| it.join(" "));
    let (phrase, (day, month)) = phrases.find_map(|phrase| {
        let date_if_asked_in = |month| {
            let query = Query::parse(&phrase, Date::first_of(today.year(), month)).ok()?;
            query.day().zip(query.month())
        };
        // "Weekday is the" is read as today, which is no date of the text's own.
        let date = date_if_asked_in(Month::January)
            .filter(|&it| Some(it) == date_if_asked_in(Month::July))?;
        Some((phrase, date))
    })?;
    let (weekday, cycle) = (words.iter().find_map(|word| weekday(word, today)), Year::CYCLE);
    Some(match weekday {
        None if phrase.contains("leap year") => format!("how many leap years in {cycle} years"),
        _ => {
            let (month, weekday) =
                (month.name().to_lowercase(), weekday.unwrap_or("monday".into()));
            format!("how many times is {day} {month} a {weekday} in {cycle} years")
        }
    })
}
