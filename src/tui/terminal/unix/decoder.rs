//! Telling keys from the terminal's answers, however the bytes are cut. `terminput` reads the keys.

use std::{
    mem,
    time::{Duration, Instant},
};

use crossterm::event::{Event, KeyCode};

use crate::tui::{terminal::Input, theme::Background};

const ESC: u8 = 0x1b;
const BEL: u8 = 0x07;
const DEL: u8 = 0x7f;
const PASTE_START: &[u8] = b"\x1b[200~";

/// ESC is the Esc key if nothing follows for this long: more than a slow link, less than a person.
const LONE_ESCAPE: Duration = Duration::from_millis(100);
/// The rest of a sequence is given up after this long.
const UNFINISHED: Duration = Duration::from_secs(1);

pub struct Decoder {
    /// The start of one sequence.
    held: Vec<u8>,
    /// A lone ESC stays held after it has counted as Esc, so that a late rest is not read as keys.
    has_counted_escape: bool,
    answer_due: Option<Instant>,
    inputs: Vec<Input>,
}

/// What the held bytes are.
enum Meaning {
    Unfinished,
    /// One sequence, and then so many bytes that belong to the next.
    Finished(Option<Input>, usize),
}

impl Decoder {
    pub fn new(answer_due: Option<Instant>) -> Self {
        Self { held: Vec::new(), has_counted_escape: false, answer_due, inputs: Vec::new() }
    }

    pub fn feed(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.held.push(byte);
            if let Meaning::Finished(input, surplus) = meaning(&self.held) {
                let mut sequence = mem::take(&mut self.held);
                let next = sequence.split_off(sequence.len() - surplus);
                let was_counted = mem::take(&mut self.has_counted_escape) && sequence == [ESC];
                if matches!(input, Some(Input::NoMoreAnswers)) {
                    self.answer_due = None;
                }
                self.inputs.extend(input.filter(|_| !was_counted));
                self.feed(&next);
            }
        }
    }

    /// How long to wait for another byte before giving up. `None` if nothing is unfinished.
    pub fn patience(&self, now: Instant) -> Option<Duration> {
        let may_be_answer = self.answer_due.is_some_and(|due| now < due);
        match self.held[..] {
            [] => None,
            [ESC] if !self.has_counted_escape && !may_be_answer => Some(LONE_ESCAPE),
            _ => Some(UNFINISHED),
        }
    }

    pub fn give_up(&mut self) {
        if self.held == [ESC] && !self.has_counted_escape {
            self.has_counted_escape = true;
            return self.inputs.push(key(KeyCode::Esc));
        }
        self.has_counted_escape = false;
        let held = mem::take(&mut self.held);
        self.inputs.extend(match &held[..] {
            [ESC, b']', answer @ .., ESC] | [ESC, b']', answer @ ..] => background(answer),
            _ if let Some(text) = held.strip_prefix(PASTE_START) => {
                Some(Input::Event(Event::Paste(String::from_utf8_lossy(text).into())))
            }
            [ESC, ..] => None,
            _ => Some(key(KeyCode::Char(char::REPLACEMENT_CHARACTER))),
        });
    }

    pub fn take(&mut self) -> Vec<Input> {
        mem::take(&mut self.inputs)
    }
}

fn meaning(held: &[u8]) -> Meaning {
    use Meaning::{Finished, Unfinished};
    match held {
        [ESC] => Unfinished,
        [ESC, b']', answer @ ..] => colour_answer(answer),
        [ESC, b'[', b'?', .., b'c'] => Finished(Some(Input::NoMoreAnswers), 0),
        // Some other answer, or the end of one that was given up.
        [ESC, b'[', b'?', .., b'@'..=b'~'] | [ESC, b'\\'] => Finished(None, 0),
        // No sequence holds a control character, so Ctrl-C works even after half of one.
        [ESC, b'[' | b'O', .., ..b' '] if !held.starts_with(PASTE_START) => Finished(None, 1),
        // No key needs Alt but Backspace in the prompt, so this is Esc with a key close behind.
        [ESC, next] if !matches!(*next, b'[' | b'O' | DEL) => Finished(Some(key(KeyCode::Esc)), 1),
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

/// All channels have equally many digits, so a `d` after the last is a key again.
fn could_be_colour(bytes: &[u8]) -> bool {
    let Some(colon) = bytes.iter().position(|&byte| byte == b':') else {
        return b"11;rgba".starts_with(bytes);
    };
    let mut channels = bytes[colon + 1..].split(|&byte| byte == b'/').peekable();
    let digits = channels.peek().map_or(0, |first| first.len().min(4));
    channels.all(|channel| channel.len() <= digits && channel.iter().all(u8::is_ascii_hexdigit))
}

fn background(answer: &[u8]) -> Option<Input> {
    let colour = xterm_color::Color::parse(answer.strip_prefix(b"11;")?).ok()?;
    // Luma, with the weights of ITU-R BT.601.
    let [red, green, blue] = [colour.red, colour.green, colour.blue].map(u32::from);
    let is_light = (299 * red + 587 * green + 114 * blue) / 1000 > u32::from(u16::MAX / 2);
    Some(Input::Background(if is_light { Background::Light } else { Background::Dark }))
}

fn key(code: KeyCode) -> Input {
    Input::Event(Event::Key(code.into()))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::tui::tests::seeded;

    const FRAGMENTS: &str = r"(\x1b|\x1b\[|\x1b\]11;rgb:|[<?;:/0-9MmOu~]|(?s-u:.)){0,12}";

    /// A `|` is a pause that outlasts the decoder's patience.
    fn decode(bytes: &[u8]) -> String {
        let mut decoder = Decoder::new(None);
        for (index, burst) in bytes.split(|&byte| byte == b'|').enumerate() {
            if index > 0 && decoder.patience(Instant::now()).is_some() {
                decoder.give_up();
            }
            decoder.feed(burst);
        }
        let name = |input| match input {
            Input::Event(Event::Key(key)) => key.code.to_string(),
            Input::Event(Event::Paste(text)) => format!("paste:{text}"),
            Input::Event(_) => "mouse".into(),
            Input::Background(background) => format!("{background:?}"),
            _ => "end".into(),
        };
        decoder.take().into_iter().map(name).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn answers_and_keys_are_told_apart() {
        let cases: [(&[u8], &str); 16] = [
            (b"d\x1b]11;rgb:ff/ff/ff\x07w\x1b[?62;22cq", "d Light w end q"),
            (b"\x1b]11;rgb:0000/0000/0000\x1b\\q", "Dark q"),
            (b"\x1b]11;rgba:ffff/ffff/ffff/ffff\x1b\x1b[?1;2cq", "Light end q"),
            (b"\x1b]11;rgb:ffff/ffff/ffff\x1bq", "Light q"),
            (b"\x1b]11;rgb:ffff/ffff/ffff\x1b|q", "Light q"),
            (b"\x1b]11;rgb:ffff/ffff/ffffd", "Light d"),
            (b"\x1b]11;rgb:ffff/ffff/ffff\x1b[D", "Light Left"),
            (b"\x1b]11;rgb:ffq", "q"),
            (b"\x1b|", "Esc"),
            (b"\x1b|d\x1bq", "Esc d Esc q"),
            (b"\x1b|[D", "Esc Left"),
            (b"\x1b[|d\x1b[1;\x03", "d c"),
            (b"\x1b[<0;0;0M\x1b[>1;2z3", "mouse 3"),
            (b"\x1b[200~q\x03\x1b[201~\x1b[200~cut|", "paste:q\x03 paste:cut"),
            ("й".as_bytes(), "й"),
            (b"\xe9q", "\u{fffd} q"),
        ];
        for (bytes, expected) in cases {
            assert_eq!(decode(bytes), expected, "{}", bytes.escape_ascii());
        }
    }

    proptest! {
        #![proptest_config(seeded::cases(20_000))]

        #[test]
        fn after_any_bytes_and_a_pause_q_is_a_key(
            bytes in proptest::string::bytes_regex(FRAGMENTS).unwrap()
        ) {
            let decoded = decode(&[&bytes[..], b"|q"].concat());
            prop_assert!(decoded.ends_with('q'), "{}", decoded);
        }
    }
}
