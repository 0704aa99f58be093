//! The bytes between a paste's two marks, in linear time and bounded memory.

use crossterm::event::Event;

use crate::tui::terminal::Input;

pub const START: &[u8] = b"\x1b[200~";
const END: &[u8] = b"\x1b[201~";
/// Far more than any question, even with the blanks that come along from a web page.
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
            // What is left may be the start of the mark.
            self.bytes.drain(..KEPT - END.len());
            self.is_too_long = true;
        }
        self.bytes.push(byte);
        self.bytes.ends_with(END)
    }

    /// With or without the closing mark.
    pub fn finish(self) -> Input {
        if self.is_too_long {
            return Input::LongPaste;
        }
        let text = self.bytes.strip_suffix(END).unwrap_or(&self.bytes);
        Input::Event(Event::Paste(String::from_utf8_lossy(text).into()))
    }
}
