//! As many like years as there is room for, round one of them. Each can be clicked.

use cal28::gregorian::Year;
use ratatui::{layout::Rect, style::Style};

use crate::tui::{
    action::{Action, Way},
    canvas::{Canvas, Cut, cells},
};

/// No list reaches further than this from its middle.
const REACH: i32 = 5000;

/// `listed` gives the action of each year that belongs in the list.
pub fn draw(
    canvas: &mut Canvas,
    area: Rect,
    middle: Year,
    listed: impl Fn(Year) -> Option<Action>,
) {
    // The last year may have a digit more than the middle one, which has brackets.
    let pitch = cells(middle.saturating_add(REACH).to_string().len()) + 2;
    let row_of_places = |mut row: Rect| (0..row.width / pitch).map(move |_| row.take_left(pitch));
    let places: Vec<Rect> = area.rows().flat_map(row_of_places).collect();

    let beyond = |way: Way| way.years_from(middle).filter(|&year| listed(year).is_some());
    let mut years: Vec<Year> = beyond(Way::Back).take(places.len().saturating_sub(1) / 2).collect();
    years.reverse();
    let years = years.into_iter().chain([middle]).chain(beyond(Way::Forward));
    for (place, year) in places.into_iter().zip(years) {
        if year == middle {
            canvas.tile(place, canvas.theme.cursor, &[format!("[{year}]")]);
        } else {
            canvas.tile(place, Style::new(), &[year.to_string()]);
        }
        if let Some(action) = listed(year) {
            canvas.on_click(place, action);
        }
    }
}
