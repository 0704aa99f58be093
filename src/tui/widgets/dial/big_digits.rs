//! Numbers that can be read from the back of a room.

use ratatui::{layout::Rect, style::Style};

use crate::tui::canvas::{Canvas, Cut, Need, Part, cells, centered};

pub const HEIGHT: u16 = 5;

const FONT: [&str; HEIGHT as usize] = [
    "###  #  ### ### # # ### ### ### ### ### ",
    "# # ##    #   # # # #   #     # # # # # ",
    "# #  #  ### ### ### ### ###   # ### ### ",
    "# #  #  #     #   #   # # #   # # #   # ",
    "### ### ### ###   # ### ###   # ### ### ",
];

pub fn part(number: u32, style: Style) -> Part<'static> {
    Part::rows(HEIGHT, Need::High).draws(move |canvas, area| draw(canvas, area, number, style))
}

/// Leaves out a number that does not fit.
fn draw(canvas: &mut Canvas, area: Rect, number: u32, style: Style) {
    let digits: Vec<usize> =
        number.to_string().bytes().map(|digit| usize::from(digit - b'0')).collect();
    let width = cells(digits.len() * 8 - 2);
    if width > area.width {
        return;
    }
    for (mut row, font) in centered(area, width, HEIGHT).rows().zip(FONT) {
        for dot in digits.iter().flat_map(|digit| font.chars().skip(digit * 4).take(4)) {
            let place = row.take_left(2);
            if dot == '#' {
                canvas.fill(place, ' ', style);
            }
        }
    }
}
