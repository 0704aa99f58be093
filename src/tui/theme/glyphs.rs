//! Stand-ins for the glyphs that a terminal lacks. They are put into the finished frame, so that no
//! view can forget them.

use ratatui::buffer::Buffer;

use super::Theme;

impl Theme {
    pub fn fit_glyphs(&self, buffer: &mut Buffer) {
        let stand_in = match (self.ascii, self.has_console_font) {
            (true, _) => |glyph: &str| Some(in_ascii(glyph)),
            (false, true) => on_a_console,
            (false, false) => return,
        };
        for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
            if let Some(glyph) = stand_in(cell.symbol()) {
                cell.set_char(glyph);
            }
        }
    }
}

/// The fonts of the consoles of Linux and Windows can be trusted only with code page 437.
fn on_a_console(glyph: &str) -> Option<char> {
    Some(match glyph {
        "━" => '═',
        "┊" => '│',
        "╭" => '┌',
        "╮" => '┐',
        "╰" => '└',
        "╯" => '┘',
        "▅" => '▄',
        "▆" | "▇" => '█',
        "◆" => '♦',
        "●" => '■',
        "✓" => '√',
        "×" => 'x',
        "▁" | "▂" | "▃" | "✗" | "…" => in_ascii(glyph),
        _ => return None,
    })
}

fn in_ascii(glyph: &str) -> char {
    match glyph {
        "─" | "·" => '-',
        "━" => '=',
        "│" | "┊" => '|',
        "╭" | "╮" | "╰" | "╯" => '+',
        "▁" | "▂" | "▃" => '_',
        "▄" | "▅" | "▆" | "▇" | "█" => '#',
        "◆" | "×" => '*',
        "●" => 'O',
        // An `x` could be taken for the name of a key.
        "✗" => '!',
        "…" => '~',
        "←" => '<',
        "→" => '>',
        "↑" => '^',
        "↓" => 'v',
        _ => '?',
    }
}
