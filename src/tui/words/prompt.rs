//! The prompt for a question.

use cal28::english::QueryError;

use super::{frame, pages, phrases::capitalized};
use crate::tui::{
    app::Offer,
    signpost::Screen,
    tabs::{Explanation, View},
};

pub const TITLE: &str = "Ask";
pub const EXAMPLES: &str = "Such as: 14\u{a0}july\u{a0}1987, christmas\u{a0}on\u{a0}a\u{a0}sunday, \
     last\u{a0}monday\u{a0}of\u{a0}may, 2100";

/// The cause alone. What to try instead comes from [`offer`].
pub fn refusal(error: &QueryError) -> String {
    format!("! {}", error.cause())
}

pub fn offer(offer: &Offer) -> String {
    match offer {
        Offer::Question(text, working) => format!("Tab asks \"{text}\". {}", capitalized(working)),
        Offer::Screen(screen, _) => format!("Tab opens {}.", described(*screen)),
    }
}

/// A screen, with what it answers.
pub fn described(screen: Screen) -> String {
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
