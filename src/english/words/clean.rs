//! Ridding typed or pasted text of what does not bear on the question.

use std::sync::LazyLock;

use regex_lite::Regex;

use crate::gregorian::is_blank;

const QUOTES: &str = "\"'`´‘’‚‛“”„‟«»‹›「」『』′″";

/// Lower case, with plain digits, spaces and dashes, and without quotes or a closing `?` or `!`.
pub fn plain(text: &str) -> String {
    let characters: Vec<char> = text.to_lowercase().chars().map(plain_character).collect();
    let is_digit = |index: Option<usize>| {
        index.and_then(|index| characters.get(index)).is_some_and(char::is_ascii_digit)
    };
    let unquoted = characters.iter().enumerate().filter_map(|(index, &character)| {
        let (before, after) = (index.checked_sub(1), index + 1);
        match characters.get(after) {
            _ if !QUOTES.contains(character) => Some(character),
            // A quote that groups digits, as in 2'026, stays in order to be refused.
            _ if is_digit(before) && is_digit(Some(after)) => Some(character),
            // An apostrophe, as in "don't" and "1990's".
            Some('a'..='z') if before.is_some_and(|at| characters[at].is_alphanumeric()) => None,
            _ => Some(' '),
        }
    });
    let text: String = unquoted.collect();
    text.trim_start_matches(['¿', '¡', ' ']).trim_end_matches(['?', '!', ' ']).to_owned()
}

fn plain_character(character: char) -> char {
    const FULL_WIDTH_OFFSET: u32 = '０' as u32 - '0' as u32;
    match character {
        '！'..='～' => char::from_u32(character as u32 - FULL_WIDTH_OFFSET).unwrap_or(character),
        '\u{2010}'..='\u{2015}' | '\u{2212}' => '-',
        '。' => '.',
        '、' => ',',
        '$' => ' ',
        _ if is_blank(character) => ' ',
        _ => character,
    }
}

/// A time of day, with the zone that follows it.
const TIME: &str = r"(?x)
    (?: (?<day>\d) [t:] | \bat\ + | \b )
    (?: (?: [01]?\d | 2[0-4] ) : [0-5]\d (?: : [0-6]\d (?: [.,]\d+ )? )? (?: \ * [ap]\.?m\b\.? )?
      | (?: 0?[1-9] | 1[0-2] ) \ ? [ap]\.?m\b\.? )
    (?: \ * (?<zone> z | utc | msk | wib | wita | [a-z]{1,4}t ) \b )?
    (?: \ * [+-] \d\d (?: :?\d\d )? \b )?
    (?: \ * \[ [^\]]* \] | \ * \( [a-z\ ]+ \) )?
    (?: [\ ,] | $ )";
/// ISO 8601's short form, as in `20260131T173514Z`.
const COMPACT: &str = r"^(\d{4})(\d\d)(\d\d)t\d{4,6}(?:\.\d+)?(?:z|[+-]\d{2,4})?$";
/// Git writes the zone after the year.
const LAST_OFFSET: &str = r" [+-]\d{4}$";

/// The text without its time of day, if it has one. The date stays as written, whatever the zone.
///
/// "Sat" and "next" look like zones, so that word stays in the text, and is also given by itself.
pub fn without_time(text: &str) -> Option<(String, String)> {
    static PATTERNS: LazyLock<[Option<Regex>; 3]> =
        LazyLock::new(|| [TIME, COMPACT, LAST_OFFSET].map(|pattern| Regex::new(pattern).ok()));

    // Most queries hold no time, and need not wait for the patterns to be compiled.
    let marks = [":", "am", "pm", "a.m", "p.m"];
    if !marks.iter().any(|mark| text.contains(mark)) && text.as_bytes().get(8) != Some(&b't') {
        return None;
    }
    let [Some(time), Some(compact), Some(last_offset)] = &*PATTERNS else { return None };
    if compact.is_match(text) {
        return Some((compact.replace(text, "$1-$2-$3").into_owned(), String::new()));
    }
    let zone = time.captures(text)?.name("zone").map_or("", |zone| zone.as_str());
    let rest = time.replace(text, "$day $zone ");
    Some((last_offset.replace(rest.trim_end(), "").into_owned(), zone.to_owned()))
}
