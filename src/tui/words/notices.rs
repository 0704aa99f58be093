//! The sentence for each [`Notice`].

use cal28::gregorian::Year;

use crate::tui::{
    action::Way,
    app::{Notice, Strokes},
};

pub fn text(notices: &[Notice]) -> String {
    notices.iter().map(sentence).filter(|it| !it.is_empty()).collect::<Vec<_>>().join(" ")
}

fn sentence(notice: &Notice) -> String {
    match notice {
        Notice::EndOfYears => format!("Years run from {} to {}.", Year::MIN, Year::MAX),
        Notice::CannotPlay => "This view stands still. The clock plays: press 3.".into(),
        Notice::Speed(years) => format!("Years a second: {years}"),
        Notice::UnboundInPrompt(key) => format!("{key} does nothing here."),
        Notice::Unbound(key) | Notice::UnboundInTour(key)
            if key.chars().any(|c| c.is_alphabetic() && !c.is_ascii()) =>
        {
            format!("{key} is no key here. Use a Latin layout; ctrl-c quits.")
        }
        Notice::UnboundInTour(key) => {
            format!("{key} does nothing here. Enter goes on; esc leaves.")
        }
        Notice::Unbound(key) => format!("{key} does nothing here. ? lists the keys; q quits."),
        Notice::Strokes(Strokes::Dots) => "Dials are now drawn in dots.".into(),
        Notice::Strokes(Strokes::Characters) => "Dials are now drawn in characters.".into(),
        Notice::OnlyAscii => "With only ASCII, the dial stays in characters.".into(),
        Notice::NoShell => "There is no shell to suspend to; q quits.".into(),
        Notice::LongPaste => "That paste is too long for a question; none was taken.".into(),
        Notice::TourOver => "That was the tour. e explains more; ? lists the keys.".into(),
        Notice::ExplainedOn(_) => String::new(),
        Notice::Moved => "Same year, but another position. e tells why.".into(),
        Notice::Detour(pair, year) => format!("Now showing {pair} in {year}; x finds more."),
        Notice::Note(note) => format!("Note: {note}."),
        Notice::NoOtherWeekday => "This question cannot be asked for another weekday.".into(),
        Notice::NoMoreDates(Way::Back) => "The answer has no earlier date.".into(),
        Notice::NoMoreDates(Way::Forward) => "The answer has no later date.".into(),
        Notice::StartOfRange => "The explorer shows one year: the first of the range.".into(),
    }
}
