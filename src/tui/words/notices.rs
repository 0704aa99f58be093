//! Answers to an action, shown until the next.

use cal28::gregorian::Year;

use crate::tui::app::Notice;

pub fn text(notice: &Notice) -> String {
    match notice {
        Notice::EndOfYears => format!("Years run from {} to {}.", Year::MIN, Year::MAX),
        Notice::CannotPlay => "This view stands still. The clock plays: press 3.".into(),
        Notice::Speed(years) => format!("Years a second: {years}"),
        Notice::NoShell => "There is no shell to suspend to; q quits.".into(),
        Notice::TourOver => "That was the tour. e explains more; ? lists the keys.".into(),
    }
}
