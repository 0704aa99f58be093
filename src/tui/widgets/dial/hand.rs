//! A straight line in ASCII characters that join up.
//!
//! ```text
//!    /        __/
//!   |      __/
//!   /   __/
//!  @   @            @------
//! ```

use ratatui::layout::Offset;

/// The characters from the hub to `tip`, each with its offset from the hub.
pub fn strokes(tip: Offset) -> impl Iterator<Item = (Offset, char)> {
    let (columns, rows) = (tip.x.abs(), tip.y.abs());
    let slant = if tip.x * tip.y < 0 { '/' } else { '\\' };
    let steep = move |step: i32| {
        let column = |step: i32| tip.x.signum() * ((2 * columns * step + rows) / (2 * rows));
        let symbol = if column(step) == column(step - 1) { '|' } else { slant };
        (Offset::new(column(step), tip.y.signum() * step), symbol)
    };
    let flat = move |step: i32| {
        // An underscore lies on the floor of its row, and a slant leads to the next floor.
        let floor = |step: i32| (tip.y * (2 * step + 1)).div_euclid(2 * columns);
        let (before, row) = (floor(step - 1), floor(step));
        let symbol = match rows {
            0 => '-',
            _ if before == row => '_',
            _ => slant,
        };
        (Offset::new(tip.x.signum() * step, before.max(row)), symbol)
    };
    (1..=columns.max(rows)).map(move |step| if columns > rows { flat(step) } else { steep(step) })
}
