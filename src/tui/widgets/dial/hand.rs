//! A straight line of dots that are half a cell high, and so square.
//!
//! ```text
//!       ▄▀          .'
//!     ▄▀          .'
//!   ●           O
//! ```

use ratatui::layout::Offset;

/// The characters from the hub to `tip`, each with its offset from the hub.
pub fn strokes(tip: Offset, ascii: bool) -> Vec<(Offset, char)> {
    let [upper, lower, both] = if ascii { ['\'', '.', ':'] } else { ['▀', '▄', '█'] };
    let dots = tip.x.abs().max(2 * tip.y.abs());
    let mut strokes: Vec<(Offset, char)> = Vec::new();
    for dot in 1..=dots {
        let x = tip.x.signum() * ((2 * tip.x.abs() * dot + dots) / (2 * dots));
        // The line starts between the two halves of the hub's cell.
        let half_row = (2 * tip.y * dot + dots).div_euclid(dots);
        let cell = Offset::new(x, half_row.div_euclid(2));
        match strokes.last_mut() {
            Some((last, symbol)) if *last == cell => *symbol = both,
            _ => strokes.push((cell, if half_row % 2 == 0 { upper } else { lower })),
        }
    }
    strokes
}
