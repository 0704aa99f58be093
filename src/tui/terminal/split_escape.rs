//! Mending an escape sequence that a read has cut after its first byte.
//!
//! That happens in a burst of keys and over slow links. Crossterm then reports Esc and the rest as
//! typed characters, so Left would be lost and its final `D` would change the day.

use std::{io, time::Duration};

use crossterm::event::{self, Event, KeyCode};

/// The rest of a sequence comes sooner than this, and a person's next key later.
const GAP: Duration = Duration::from_millis(25);

/// Waits for the next event, or the next few if they only looked like a sequence.
pub fn read() -> io::Result<Vec<Event>> {
    mend(event::read()?, || event::poll(GAP)?.then(event::read).transpose())
}

fn mend(
    first: Event,
    mut next: impl FnMut() -> io::Result<Option<Event>>,
) -> io::Result<Vec<Event>> {
    let is_escape = first == Event::Key(KeyCode::Esc.into());
    let (mut events, mut text) = (vec![first], String::new());
    while is_escape && let Some(event) = next()? {
        let character = event.as_key_event().and_then(|key| key.code.as_char());
        events.push(event);
        text.extend(character);
        match (text.len(), character) {
            (1, Some('[')) | (2.., Some('0'..='?')) => {}
            (2.., Some('@'..='~')) => return Ok(meaning(&text).into_iter().collect()),
            _ => break,
        }
    }
    Ok(events)
}

/// Any other sequence is dropped, which is better than acting on its characters.
fn meaning(sequence: &str) -> Option<Event> {
    let key = match sequence {
        "[A" => KeyCode::Up,
        "[B" => KeyCode::Down,
        "[C" => KeyCode::Right,
        "[D" => KeyCode::Left,
        "[H" | "[1~" => KeyCode::Home,
        "[F" | "[4~" => KeyCode::End,
        "[Z" => KeyCode::BackTab,
        "[3~" => KeyCode::Delete,
        "[5~" => KeyCode::PageUp,
        "[6~" => KeyCode::PageDown,
        // The pasted text follows as keys, and must find the prompt open.
        "[200~" => return Some(Event::Paste(String::new())),
        _ => return None,
    };
    Some(Event::Key(key.into()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use KeyCode::{Char, Esc, Left, PageDown};

    #[test]
    fn a_cut_sequence_is_one_key_and_other_keys_pass() {
        let cases: [(&str, &[KeyCode]); 6] = [
            ("[Dd", &[Left]),
            ("[6~", &[PageDown]),
            ("[<65;9;9M", &[]),
            ("", &[Esc]),
            ("qq", &[Esc, Char('q')]),
            ("[", &[Esc, Char('[')]),
        ];
        let event = |code: KeyCode| Event::Key(code.into());
        for (rest, keys) in cases {
            let mut following = rest.chars().map(Char).map(event);
            let mended = mend(event(Esc), || Ok(following.next())).unwrap();
            assert!(mended.into_iter().eq(keys.iter().copied().map(event)), "{rest}");
        }
    }
}
