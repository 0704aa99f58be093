//! The six explanations, a file each. A paragraph must hold for every selection and century.

pub mod any_jump;
pub mod four_clocks;
pub mod which_weekday;
pub mod which_year;
pub mod why_17;
pub mod why_28;

use cal28::gregorian::{Clock, Day, Kind};

use crate::tui::view::Page;

pub const NO_JUMP: &str = "no jump";

pub fn title(page: Page) -> String {
    match page {
        Page::Why28 => format!("Why {}?", Clock::PLACES),
        Page::FourClocks => "Why four clocks?".into(),
        Page::Why17 => format!("Why {} steps?", Kind::JUMP),
        Page::WhichYear => "In which year?".into(),
        Page::AnyJump => "Try any jump".into(),
        Page::WhichWeekday => "Which weekday wins?".into(),
    }
}

pub fn number(page: Page) -> String {
    format!("page {} of {}", page.number(), Page::ALL.len())
}

/// The head of a row of weekdays.
pub fn day_is_a(day: Day) -> String {
    format!("the {} is a", day.ordinal())
}
