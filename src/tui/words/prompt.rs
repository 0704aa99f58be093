//! The prompt for a question.

use cal28::english::QueryError;
use clap::ValueEnum;

use super::{frame, pages, phrases::capitalized};
use crate::tui::{
    app::Offer,
    signpost::Signpost,
    tabs::{Explanation, Screen, View},
};

pub const TITLE: &str = "Ask";
pub const EXAMPLES: &str = "Such as: 14\u{a0}july\u{a0}1987, christmas\u{a0}on\u{a0}a\u{a0}sunday, \
     last\u{a0}monday\u{a0}of\u{a0}may, 2100";
const NO_CHANCES: &str = "dates can be counted instead; an example: how many times \
    is 25 december a sunday in 400 years";

/// The cause alone. What to try instead comes from [`offer`].
pub fn refusal(error: &QueryError) -> String {
    format!("! {}", error.cause())
}

pub fn offer(offer: &Offer) -> String {
    match offer {
        Offer::Question(text, working) => format!("Tab asks \"{text}\". {}", capitalized(working)),
        Offer::Signpost(Signpost::Screen(screen, selection)) => match selection.to_string() {
            query if query.is_empty() => format!("Tab opens {}.", described(*screen)),
            query => format!("Tab opens {}, for \"{query}\".", described(*screen)),
        },
        Offer::Signpost(Signpost::NoChances) => capitalized(NO_CHANCES),
    }
}

/// The end of a refusal on the command line: where the answer is, and how to get there.
pub fn advice(signpost: Signpost) -> String {
    let Signpost::Screen(screen, selection) = signpost else { return NO_CHANCES.into() };
    let flag = match screen {
        Screen::View(view) => {
            let name = view.to_possible_value().map(|it| it.get_name().to_owned());
            format!("--view {}", name.unwrap_or_default())
        }
        Screen::Explanation(Explanation::Page(page)) => format!("--page {}", page.number()),
        Screen::Explanation(Explanation::List) => "--page list".into(),
    };
    let arguments = format!("{selection} {flag}");
    format!("for {}, run: cal28 {}", described(screen), arguments.trim_start())
}

/// A screen, with what it answers.
fn described(screen: Screen) -> String {
    match screen {
        Screen::View(View::Heatmap) => {
            "the heat map, which shows how often each day falls on each weekday".into()
        }
        Screen::View(View::Clock) => {
            "the clock, which shows where its hand stands and when it jumps".into()
        }
        Screen::View(view) => format!("the view {}", frame::title(view)),
        Screen::Explanation(Explanation::Page(page)) => {
            format!("page {}, \"{}\"", page.number(), pages::question(page))
        }
        Screen::Explanation(Explanation::List) => "the list of the pages that explain".into(),
    }
}
