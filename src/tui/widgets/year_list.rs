//! A list of years round the selected one, as long as there is room for. Each can be clicked.

use cal28::gregorian::Year;
use ratatui::{
    layout::{Margin, Rect},
    style::{Style, Styled},
};

use crate::tui::{
    action::{Action, Way},
    canvas::{Canvas, Cut, cells},
};

/// The most years between a list's middle and its end.
const REACH: i32 = 5000;

pub fn draw(canvas: &mut Canvas, area: Rect, middle: Year, is_listed: impl Fn(Year) -> bool) {
    // The last year may have a digit more than the middle one, which has brackets.
    let pitch = cells(middle.saturating_add(REACH).to_string().len()) + 2;
    let inside = area.inner(Margin::new(1, 0));
    let row_of_places = |mut row: Rect| (0..row.width / pitch).map(move |_| row.take_left(pitch));
    let places: Vec<Rect> = inside.rows().flat_map(row_of_places).collect();

    let beyond = |way: Way| way.years_from(middle).filter(|&year| is_listed(year));
    let mut earlier = beyond(Way::Back);
    let mut years: Vec<Year> = earlier.by_ref().take(places.len().saturating_sub(1) / 2).collect();
    years.reverse();
    let mut years = years.into_iter().chain([middle]).chain(beyond(Way::Forward));
    for (&place, year) in places.iter().zip(&mut years) {
        if year == middle {
            canvas.tile(place, canvas.theme.cursor, &[format!("[{year}]")]);
        } else {
            canvas.tile(place, Style::new(), &[year.to_string()]);
        }
        canvas.on_click(place, Action::GoTo(year));
    }
    // Dots show where the list goes on.
    let dots = "…".set_style(canvas.theme.muted);
    if earlier.next().is_some() {
        canvas.line(area, dots.clone());
    }
    if let Some(last) = places.last().filter(|_| years.next().is_some()) {
        canvas.line(Rect { x: last.right(), width: 1, ..*last }, dots);
    }
}
