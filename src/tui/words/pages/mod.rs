//! The explanations, a file each. A paragraph must hold for every selection and century.

pub mod any_jump;
pub mod four_clocks;
pub mod other_weekday;
pub mod own_dial;
pub mod which_weekday;
pub mod which_year;
pub mod why_17;
pub mod why_28;

use cal28::gregorian::{Clock, Day, Kind, Year};

use crate::tui::tabs::Page;

pub const NO_JUMP: &str = "no jump";

pub const LIST: &str = "explanations";
pub const TOUR_FIRST: &str = " New to the clock? Press t for the tour.";

/// The page's entry in the list of the pages.
pub fn question(page: Page) -> String {
    match page {
        Page::Why28 => format!("Why does the clock have {} positions?", Clock::PLACES),
        Page::FourClocks => "Why four clocks? Why never four Friday the 13ths?".into(),
        Page::Why17 => format!("Why does its hand jump by {} steps?", Kind::JUMP),
        Page::WhichYear => "In which year does it jump?".into(),
        Page::AnyJump => "What if it jumped by another number?".into(),
        Page::OtherWeekday => "Why does the hand move for another weekday?".into(),
        Page::WhichWeekday => "Why does one weekday come more often than others?".into(),
    }
}

pub fn title(page: Page) -> String {
    match page {
        Page::Why28 => format!("Why {}?", Clock::PLACES),
        Page::FourClocks => "Why four clocks?".into(),
        Page::Why17 => format!("Why {} steps?", Kind::JUMP),
        Page::WhichYear => "In which year?".into(),
        Page::AnyJump => "Try any jump".into(),
        Page::OtherWeekday => "Another weekday".into(),
        Page::WhichWeekday => "Which one wins?".into(),
    }
}

pub fn number(page: Page) -> String {
    format!("page {} of {}", page.number(), Page::ALL.len())
}

/// The head of a row of months' names, as in "the 13th of".
pub fn day_of(day: Day) -> String {
    format!("the {} of", day.ordinal())
}

/// Why a page is worked out for another year than the selected one.
pub fn stand_in(year: Year) -> String {
    format!("This page uses {year}, as the skipped leap day upsets the next few years.")
}
