//! Where to go with a question about the clock itself, which the reader of dates refuses. Key words
//! choose the screen, and all else is left to that reader.

use std::fmt;

use cal28::{
    english::{Query, QueryError, Reading},
    gregorian::{Date, Day, Pair, Weekday, Year},
};

use super::tabs::{Explanation, Page, Screen, View};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Signpost {
    Screen(Screen, Selection),
    /// The question is how likely some dates are that the heat map does not count.
    NoChances,
}

/// What the reader of dates finds in the rest of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Selection {
    pub weekday: Option<Weekday>,
    pub day: Option<Day>,
    pub year: Option<Year>,
}

const WHY_17: Screen = Screen::Explanation(Explanation::Page(Page::Why17));
const WHY_28: Screen = Screen::Explanation(Explanation::Page(Page::Why28));
const HEATMAP: Screen = Screen::View(View::Heatmap);
const LIKELIHOOD: &str = "likely likelier likeliest likelihood odds common rare percent percentage \
    distribution probable probability probabilities chance frequent frequency";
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
        let says = |group: &&str| text.split_whitespace().any(|word| is_in(group, word));
        let (groups, screen) = SIGNPOSTS.into_iter().find(|(groups, _)| groups.iter().all(says))?;
        // In "when does the calender repeat" only the spelling is at fault.
        let is_cause = |word: &String| groups.iter().any(|group| is_in(group, word));
        if error.mended().is_some() && !error.unknown_words().iter().any(is_cause) {
            return None;
        }
        Some(match (screen, Selection::in_rest(&text, today)) {
            // The heat map adds up all months and all years.
            (HEATMAP, None | Some(Selection { year: Some(_), .. })) => Self::NoChances,
            (HEATMAP, Some(selection)) => Self::Screen(screen, selection),
            // Beside the hand, a number with no weekday is more often one of steps than a day.
            (_, selection) => {
                let Selection { weekday, day, year } = selection.unwrap_or_default();
                Self::Screen(screen, Selection { weekday, day: weekday.and(day), year })
            }
        })
    }
}

impl Selection {
    /// What the words name that are no key words and not unknown. `None` if they are not read, or
    /// name more than a weekday, a day and a year.
    fn in_rest(text: &str, today: Date) -> Option<Self> {
        let groups = || SIGNPOSTS.into_iter().flat_map(|(groups, _)| groups);
        let is_key = |word: &str| {
            bare(word).starts_with(char::is_alphabetic) && groups().any(|it| is_in(it, word))
        };
        let mut words: Vec<_> = text.split_whitespace().filter(|word| !is_key(word)).collect();
        let read =
            |words: &[&str]| Reading::new(&words.join(" "), today).or_else(QueryError::into_list);
        if let Err(error) = read(&words) {
            words.retain(|word| !error.unknown_words().iter().any(|it| it == bare(word)));
        }
        let query =
            read(&words).ok().filter(|it| it.notes.is_empty() || it.answer(today).is_none())?.query;
        // "Which weekday is" is read as today, which the text does not name.
        if query.date() == Some(today) {
            return Some(Self::default());
        }
        let (weekday, day, year) = (query.weekday(), query.day(), query.year());
        let found = Self { weekday, day, year };
        let is_one_year = query.years() == year.map(|year| (year, year));
        let plain = Query::parse(&found.to_string(), today).ok()?;
        let rule = |query: Query| query.within(Year::MIN, Year::MIN).rule();
        (is_one_year && query.wanted().is_none() && rule(query) == rule(plain)).then_some(found)
    }

    pub fn pair(self, or_else: Pair) -> Pair {
        Pair::new(self.day.unwrap_or(or_else.day), self.weekday.unwrap_or(or_else.weekday))
    }
}

/// Prints as a query, such as "friday 13 2101".
impl fmt::Display for Selection {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts = [
            self.weekday.map(|weekday| weekday.name().to_lowercase()),
            self.day.map(|day| day.to_string()),
            self.year.map(|year| format!("{year:04}")),
        ];
        f.write_str(&parts.into_iter().flatten().collect::<Vec<_>>().join(" "))
    }
}

/// The word without the punctuation round it.
fn bare(word: &str) -> &str {
    word.trim_matches(|c: char| !c.is_alphanumeric())
}

fn is_in(group: &str, word: &str) -> bool {
    let endings = group.split(' ').filter_map(|it| bare(word).strip_prefix(it));
    endings.into_iter().any(|ending| ENDINGS.contains(&ending))
}
