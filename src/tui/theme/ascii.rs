//! ASCII stand-ins, applied to the finished frame so that no view can forget them.

use ratatui::buffer::Buffer;

pub fn to_ascii(buffer: &mut Buffer) {
    for cell in buffer.content.iter_mut().filter(|cell| !cell.symbol().is_ascii()) {
        let stand_in = match cell.symbol() {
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
        };
        cell.set_char(stand_in);
    }
}
