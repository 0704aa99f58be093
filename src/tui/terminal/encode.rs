//! The bytes that turn one frame into the next.
//!
//! ratatui's backend spends much of a frame's time in formatting numbers, and writes even the 16
//! named colours as `38;5;n`, which a 16-colour terminal may not know. With its comparison
//! of buffers, a key takes 5 to 20% longer in the benchmark.

use ratatui::{
    buffer::{Buffer, Cell, CellWidth},
    style::{Color, Modifier},
};

/// The named colours, in the order of their codes 30 to 37 and 90 to 97.
#[rustfmt::skip]
const NAMED: [Color; 16] = [
    Color::Black, Color::Red, Color::Green, Color::Yellow,
    Color::Blue, Color::Magenta, Color::Cyan, Color::Gray,
    Color::DarkGray, Color::LightRed, Color::LightGreen, Color::LightYellow,
    Color::LightBlue, Color::LightMagenta, Color::LightCyan, Color::White,
];
/// The modifiers that the theme uses, with their codes.
const MODIFIERS: [(Modifier, u8); 3] =
    [(Modifier::BOLD, 1), (Modifier::UNDERLINED, 4), (Modifier::REVERSED, 7)];
const TEXT: u8 = 30;
const BACKGROUND: u8 = 40;

type Pen = (Color, Color, Modifier);
const PLAIN: Pen = (Color::Reset, Color::Reset, Modifier::empty());

/// What to write so that `shown` becomes `next`, which has the same size. Empty if they are equal.
pub fn changes(shown: &Buffer, next: &Buffer) -> String {
    let (mut out, mut pen) = (String::new(), PLAIN);
    let width = usize::from(next.area.width.max(1));
    for (y, (old, new)) in shown.content.chunks(width).zip(next.content.chunks(width)).enumerate() {
        // A wide character covers the cell after it, and spoils that cell when it is overwritten.
        let (mut cursor, mut covered, mut spoiled) = (None, 0, 0);
        for (x, (old, new)) in old.iter().zip(new).enumerate() {
            let is_same =
                pen_of(old) == pen_of(new) && old.symbol().bytes().eq(new.symbol().bytes());
            if x < covered || is_same && x >= spoiled {
                continue;
            }
            if cursor != Some(x) {
                move_to(&mut out, x, y);
            }
            change_pen(&mut out, pen, pen_of(new));
            out.push_str(new.symbol());
            covered = x + usize::from(new.cell_width());
            (pen, cursor, spoiled) =
                (pen_of(new), Some(covered), x + usize::from(old.cell_width()));
        }
    }
    change_pen(&mut out, pen, PLAIN);
    out
}

/// One row with its styles, for a stream in which the cursor cannot be moved.
pub fn styled_row(cells: &[Cell]) -> String {
    let (mut out, mut pen) = (String::new(), PLAIN);
    for cell in cells {
        change_pen(&mut out, pen, pen_of(cell));
        out.push_str(cell.symbol());
        pen = pen_of(cell);
    }
    change_pen(&mut out, pen, PLAIN);
    out
}

fn pen_of(cell: &Cell) -> Pen {
    (cell.fg, cell.bg, cell.modifier)
}

fn move_to(out: &mut String, x: usize, y: usize) {
    out.push_str("\x1b[");
    numbers(out, &[y + 1, x + 1]);
    end(out, 'H');
}

fn change_pen(out: &mut String, mut from: Pen, to: Pen) {
    if from == to {
        return;
    }
    out.push_str("\x1b[");
    if !to.2.contains(from.2) || to == PLAIN {
        numbers(out, &[0]);
        from = PLAIN;
    }
    for (_, code) in MODIFIERS.into_iter().filter(|&(it, _)| (to.2 - from.2).contains(it)) {
        numbers(out, &[code]);
    }
    for (plane, old, new) in [(TEXT, from.0, to.0), (BACKGROUND, from.1, to.1)] {
        match new {
            _ if new == old => {}
            Color::Rgb(red, green, blue) => numbers(out, &[plane + 8, 2, red, green, blue]),
            Color::Indexed(index) => numbers(out, &[plane + 8, 5, index]),
            _ => {
                let index = (0..).zip(NAMED).find(|&(_, named)| named == new);
                numbers(out, &[plane + index.map_or(9, |(index, _)| index % 8 + index / 8 * 60)]);
            }
        }
    }
    end(out, 'm');
}

/// Writes each number with a semicolon after it. [`end`] replaces the last of those.
fn numbers(out: &mut String, numbers: &[impl itoa::Integer]) {
    for &number in numbers {
        out.push_str(itoa::Buffer::new().format(number));
        out.push(';');
    }
}

fn end(out: &mut String, last: char) {
    out.pop();
    out.push(last);
}

#[cfg(test)]
mod tests {
    use ratatui::style::Stylize;

    use super::*;

    #[test]
    fn only_what_changed_is_written_and_named_colours_get_their_classic_codes() {
        let shown = Buffer::with_lines(["abc", "def"]);
        let next = Buffer::with_lines([
            "abc".into(),
            "d".reset() + "x".light_red().on_blue() + "y".bold(),
        ]);
        assert_eq!(changes(&shown, &shown), "");
        assert_eq!(changes(&shown, &next), "\x1b[2;2H\x1b[91;44mx\x1b[1;39;49my\x1b[0m");
    }

    #[test]
    fn a_wide_character_covers_two_cells_and_both_are_cleared_after_it() {
        let (narrow, wide) = (Buffer::with_lines(["a b"]), Buffer::with_lines(["年c"]));
        assert_eq!(changes(&narrow, &wide), "\x1b[1;1H年c");
        assert_eq!(changes(&wide, &narrow), "\x1b[1;1Ha b");
    }
}
