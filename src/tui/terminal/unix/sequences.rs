//! What one sequence of bytes means. `terminput` reads most keys; here are the rest, and the
//! answers.

use crossterm::event::{Event, KeyCode, KeyModifiers};

use super::paste;
use crate::tui::{terminal::Input, theme::Background};

pub const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;

/// What the held bytes are.
pub enum Meaning {
    Unfinished,
    /// A sequence's input, and how many of the last bytes already belong to the next sequence.
    Finished(Option<Input>, usize),
}

pub fn meaning(held: &[u8]) -> Meaning {
    use Meaning::{Finished, Unfinished};
    match held {
        [ESC] | paste::START => Unfinished,
        [ESC, b']', answer @ ..] => colour_answer(answer),
        [ESC, b'[', b'?', .., b'c'] => Finished(Some(Input::NoMoreAnswers), 0),
        // Some other answer, or the end of one that was given up.
        [ESC, b'[', b'?', .., b'@'..=b'~'] | [ESC, b'\\'] => Finished(None, 0),
        // No sequence holds a control character, so Ctrl-C works even after half of one.
        [ESC, b'[' | b'O', .., ..b' '] => Finished(None, 1),
        // Enter is a line feed from the keypad in tmux, and if it was typed before raw mode.
        [b'\n'] => Finished(Some(key(KeyCode::Enter)), 0),
        // In application mode the keypad sends its characters, 64 codes higher.
        [ESC, b'O', code @ (b'M' | b'j'..=b'y')] => meaning(&[code - 64]),
        [ESC, b'O', b'X'] => meaning(b"="),
        // rxvt-unicode ends a key with these for Shift and Ctrl, though `$` ends no other sequence.
        [ESC, b'[', digits @ .., b'$' | b'^' | b'@'] if digits.iter().all(u8::is_ascii_digit) => {
            meaning(&[b"\x1b[", digits, b"~"].concat())
        }
        [ESC, next, ..] if !matches!(*next, b'[' | b'O') => escaped(&held[1..]),
        _ => match (terminput::Event::parse_from(held), held) {
            (Ok(Some(event)), _) => {
                Finished(terminput_crossterm::to_crossterm(event).ok().map(Input::Event), 0)
            }
            // An unknown sequence is dropped whole, up to its final letter.
            (Ok(None), _) | (Err(_), [ESC, b'[', .., b' '..=b'?']) => Unfinished,
            (Err(_), [ESC, ..]) => Finished(None, 0),
            (Err(_), _) => {
                let broken = key(KeyCode::Char(char::REPLACEMENT_CHARACTER));
                Finished(Some(broken), usize::from(held.len() > 1))
            }
        },
    }
}

/// Terminals send Alt with a key as ESC and the key, which may also be Esc with a key close behind.
fn escaped(rest: &[u8]) -> Meaning {
    match rest {
        [ESC, next] if !matches!(*next, b'[' | b'O') => {
            Meaning::Finished(Some(key(KeyCode::Esc)), 2)
        }
        _ => match meaning(rest) {
            Meaning::Unfinished if rest != paste::START => Meaning::Unfinished,
            Meaning::Finished(Some(Input::Event(Event::Key(key))), 0)
                if !key.modifiers.contains(KeyModifiers::CONTROL) =>
            {
                Meaning::Finished(Some(Input::Escaped(key)), 0)
            }
            _ => Meaning::Finished(Some(key(KeyCode::Esc)), rest.len()),
        },
    }
}

/// The column in a cursor report, such as `ESC [ 1 ; 3 R`.
pub fn cursor_column(held: &[u8]) -> Option<u16> {
    let report = str::from_utf8(held).ok()?.strip_prefix("\x1b[")?.strip_suffix('R')?;
    report.split_once(';')?.1.parse().ok()
}

/// An answer such as `11;rgb:fafa/fafa/fafa` should end in BEL or `ESC \`. That of rxvt-unicode may
/// end in a bare ESC, and a broken one ends with the first byte that cannot belong to it.
fn colour_answer(bytes: &[u8]) -> Meaning {
    let (answer, surplus) = match bytes {
        [] | [.., ESC] if !bytes.ends_with(&[ESC, ESC]) => return Meaning::Unfinished,
        [answer @ .., ESC, b'\\'] | [answer @ .., BEL] => (answer, 0),
        [answer @ .., ESC, b'[' | b'O'] => (answer, 2),
        [answer @ .., ESC, _] => (answer, 1),
        _ if could_be_colour(bytes) => return Meaning::Unfinished,
        _ => (&bytes[..bytes.len() - 1], 1),
    };
    Meaning::Finished(background(answer), surplus)
}

/// Whether the bytes can begin a colour. A hex digit beyond the first channel's length is a key.
fn could_be_colour(bytes: &[u8]) -> bool {
    let Some(colon) = bytes.iter().position(|&byte| byte == b':') else {
        return b"11;rgba".starts_with(bytes);
    };
    let mut channels = bytes[colon + 1..].split(|&byte| byte == b'/').peekable();
    let digits = channels.peek().map_or(0, |first| first.len().min(4));
    channels.all(|channel| channel.len() <= digits && channel.iter().all(u8::is_ascii_hexdigit))
}

pub fn background(answer: &[u8]) -> Option<Input> {
    let colour = xterm_color::Color::parse(answer.strip_prefix(b"11;")?).ok()?;
    // Luma, with the weights of ITU-R BT.601.
    let [red, green, blue] = [colour.red, colour.green, colour.blue].map(u32::from);
    let is_light = (299 * red + 587 * green + 114 * blue) / 1000 > u32::from(u16::MAX / 2);
    Some(Input::Background(if is_light { Background::Light } else { Background::Dark }))
}

pub fn key(code: KeyCode) -> Input {
    Input::Event(Event::Key(code.into()))
}
