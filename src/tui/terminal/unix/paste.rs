//! The bytes between a paste's two marks, in linear time and bounded memory.

use crossterm::event::Event;

use crate::tui::terminal::Input;

pub const START: &[u8] = b"\x1b[200~";
const END: &[u8] = b"\x1b[201~";
/// The most bytes of a paste: far more than any question, even with a web page's blanks.
const KEPT: usize = 1 << 16;

#[derive(Default)]
pub struct Paste {
    bytes: Vec<u8>,
    is_too_long: bool,
}

impl Paste {
    /// True once the closing mark has come.
    pub fn push(&mut self, byte: u8) -> bool {
        if self.bytes.len() == KEPT {
            // The last few bytes stay, as they may be the start of the closing mark.
            self.bytes.drain(..KEPT - END.len());
            self.is_too_long = true;
        }
        self.bytes.push(byte);
        self.bytes.ends_with(END)
    }

    /// The paste as input, whether or not its closing mark has come.
    pub fn finish(self) -> Input {
        if self.is_too_long {
            return Input::LongPaste;
        }
        let text = self.bytes.strip_suffix(END).unwrap_or(&self.bytes);
        Input::Event(Event::Paste(String::from_utf8_lossy(text).into()))
    }
}
