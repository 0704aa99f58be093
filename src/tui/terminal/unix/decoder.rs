//! Cutting the terminal's bytes into sequences, however they are spread over time.

use std::{
    mem,
    time::{Duration, Instant},
};

use crossterm::event::KeyCode;

use super::{
    paste::{self, Paste},
    sequences::{ESC, Meaning, background, cursor_column, key, meaning},
};
use crate::tui::terminal::Input;

/// ESC is the Esc key if nothing follows for this long: more than a slow link, less than a person.
const LONE_ESCAPE: Duration = Duration::from_millis(100);
/// The rest of a sequence is given up after this long.
const UNFINISHED: Duration = Duration::from_secs(1);
/// The most bytes that are held, as each new one has them all read again. No key needs more.
const LONGEST: usize = 64;

pub struct Decoder {
    /// The bytes of the unfinished sequence.
    held: Vec<u8>,
    paste: Option<Paste>,
    escape: Escape,
    answer_due: Option<Instant>,
    /// Whether a cursor report is due. At other times the same bytes are F3 with Shift or Alt.
    awaits_column: bool,
    inputs: Vec<Input>,
}

/// The age of a lone ESC. It stays held even after it has counted as Esc, so that the rest of a
/// slow sequence, such as `[D`, is not read as keys.
#[derive(Clone, Copy, Default, PartialEq)]
enum Escape {
    #[default]
    Fresh,
    /// Too old to be Alt with a key, but it may yet begin the terminal's answer.
    Waiting,
    Counted,
}

impl Decoder {
    pub fn new(answer_due: Option<Instant>) -> Self {
        Self {
            held: Vec::new(),
            paste: None,
            escape: Escape::Fresh,
            answer_due,
            awaits_column: answer_due.is_some(),
            inputs: Vec::new(),
        }
    }

    pub fn feed(&mut self, bytes: &[u8]) {
        for (index, &byte) in bytes.iter().enumerate() {
            if let Some(paste) = &mut self.paste {
                if paste.push(byte) {
                    self.end_paste();
                }
            // In newline mode, one Enter is CR and LF.
            } else if !(self.held.is_empty() && bytes[..=index].ends_with(b"\r\n")) {
                self.push(byte);
            }
        }
    }

    fn end_paste(&mut self) {
        self.inputs.extend(self.paste.take().map(Paste::finish));
    }

    fn push(&mut self, byte: u8) {
        if self.held == [ESC] && self.escape != Escape::Fresh && !b"[O]\\".contains(&byte) {
            self.held.clear();
            self.inputs.extend(
                (mem::take(&mut self.escape) == Escape::Waiting).then(|| key(KeyCode::Esc)),
            );
        }
        if self.held.len() == LONGEST {
            self.held.remove(LONGEST / 2);
        }
        self.held.push(byte);
        if self.held == paste::START {
            (self.held, self.escape) = (Vec::new(), Escape::Fresh);
            self.paste = Some(Paste::default());
            return;
        }
        let column = cursor_column(&self.held).filter(|_| mem::take(&mut self.awaits_column));
        let meaning = column.map_or_else(
            || meaning(&self.held),
            |it| Meaning::Finished(Some(Input::Column(it)), 0),
        );
        if let Meaning::Finished(input, surplus) = meaning {
            let next = self.held.split_off(self.held.len() - surplus);
            (self.held, self.escape) = (Vec::new(), Escape::Fresh);
            if matches!(input, Some(Input::NoMoreAnswers)) {
                self.answer_due = None;
            }
            self.inputs.extend(input);
            self.feed(&next);
        }
    }

    /// How long to wait for another byte before giving up. `None` if nothing is unfinished.
    pub fn patience(&self) -> Option<Duration> {
        match self.held[..] {
            [] if self.paste.is_none() => None,
            [ESC] | [ESC, ESC] if self.escape == Escape::Fresh => Some(LONE_ESCAPE),
            _ => Some(UNFINISHED),
        }
    }

    pub fn give_up(&mut self, now: Instant) {
        self.end_paste();
        let may_be_answer = self.answer_due.is_some_and(|due| now < due);
        match (&self.held[..], mem::take(&mut self.escape)) {
            ([ESC], Escape::Fresh) if may_be_answer => self.escape = Escape::Waiting,
            ([ESC], Escape::Fresh | Escape::Waiting) | ([ESC, ESC], _) => {
                self.inputs.extend(self.held.iter().map(|_| key(KeyCode::Esc)));
                (self.held, self.escape) = (vec![ESC], Escape::Counted);
            }
            _ => self.inputs.extend(unfinished(&mem::take(&mut self.held))),
        }
    }

    pub fn take(&mut self) -> Vec<Input> {
        mem::take(&mut self.inputs)
    }
}

/// What can be saved of a sequence whose end never came.
fn unfinished(held: &[u8]) -> Option<Input> {
    match held {
        [ESC, b']', answer @ .., ESC] | [ESC, b']', answer @ ..] => background(answer),
        [] | [ESC, ..] => None,
        _ => Some(key(KeyCode::Char(char::REPLACEMENT_CHARACTER))),
    }
}

#[cfg(test)]
mod tests {
    use crossterm::event::Event;
    use proptest::prelude::*;

    use super::*;
    use crate::tui::tests::seeded;

    const FRAGMENTS: &str = r"(\x1b|\x1b\[|\x1b\]11;rgb:|[<?;:/0-9MmOu~$R]|(?s-u:.)){0,12}";

    /// A `|` is a pause that outlasts the decoder's patience.
    fn decode(bytes: &[u8]) -> String {
        let mut decoder = Decoder::new(None);
        for (index, burst) in bytes.split(|&byte| byte == b'|').enumerate() {
            if index > 0 && decoder.patience().is_some() {
                decoder.give_up(Instant::now());
            }
            decoder.feed(burst);
        }
        // `Display` gives some keys other names on macOS.
        let code = |it: KeyCode| it.as_char().map_or(format!("{it:?}"), String::from);
        let name = |input| match input {
            Input::Event(Event::Key(key)) => code(key.code),
            Input::Escaped(key) => format!("alt-{}", code(key.code)),
            Input::Event(Event::Paste(text)) => format!("paste:{text}"),
            Input::Event(_) => "mouse".into(),
            Input::Background(background) => format!("{background:?}"),
            Input::LongPaste => "too long".into(),
            _ => "end".into(),
        };
        decoder.take().into_iter().map(name).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn answers_and_keys_are_told_apart() {
        let cases: [(&[u8], &str); 24] = [
            (b"d\x1b]11;rgb:ff/ff/ff\x07w\x1b[?62;22cq", "d Light w end q"),
            (b"\x1b]11;rgb:0000/0000/0000\x1b\\q", "Dark q"),
            (b"\x1b]11;rgba:ffff/ffff/ffff/ffff\x1b\x1b[?1;2cq", "Light end q"),
            (b"\x1b]11;rgb:ffff/ffff/ffff\x1bq", "Light q"),
            (b"\x1b]11;rgb:ffff/ffff/ffff\x1b|q", "Light q"),
            (b"\x1b]11;rgb:ffff/ffff/ffffd", "Light d"),
            (b"\x1b]11;rgb:ffff/ffff/ffff\x1b[D", "Light Left"),
            (b"\x1b]11;rgb:ffq", "q"),
            (b"\x1b|", "Esc"),
            (b"\x1b|d\x1bq", "Esc d alt-q"),
            ("\x1bé\x1b\x1b[D\x1b\x7f".as_bytes(), "alt-é alt-Left alt-Backspace"),
            (b"\x1b\x1b|q\x1b\x03", "Esc Esc q Esc c"),
            (b"\x1b\x1b[<0;1;1M", "Esc mouse"),
            (b"\n\r\n\x1bOM", "Enter Enter Enter"),
            (b"\x1bOp\x1bOy\x1bOk\x1bOm\x1bOo\x1bOn", "0 9 + - / ."),
            (b"\x1b[7$d\x1b[8^w", "Home d End w"),
            (b"\x1b[23$d\x1b[99$w", "F(11) d w"),
            (b"\x1b[?1;2$yq", "q"),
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

    #[test]
    fn whatever_goes_on_without_end_is_not_kept_and_keys_follow_it() {
        let long = |start: &str, filling: &str, end: &str| {
            decode(format!("{start}{}{end}q", filling.repeat(100_000)).as_bytes())
        };
        assert_eq!(long("\x1b[200~", "й", "\x1b[201~"), "too long q");
        assert_eq!(long("\x1b[200~", "й", "|"), "too long q");
        assert_eq!(long("\x1b[", "1;", "z"), "q");
        assert_eq!(long("\x1b]11;rgb:", "/", "\x07"), "q");
        // The closing mark is found even if the paste's buffer overflows in the middle of it.
        for length in 65_525..65_540 {
            let paste = decode(format!("\x1b[200~{}\x1b[201~q", "a".repeat(length)).as_bytes());
            assert!(paste == "too long q" || paste == format!("paste:{} q", "a".repeat(length)));
        }
        assert_eq!(decode(b"\x1b\x1b[200~a\r\n\xff\x1b[201~"), "Esc paste:a\r\n\u{fffd}");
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
