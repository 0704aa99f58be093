//! The prompt's help with a question that is not read.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};
use ratatui::{buffer::Cell, style::Modifier};

use super::Explorer;

fn typed(text: &str) -> Explorer {
    let mut explorer = Explorer::open("2026");
    explorer.send(Event::Paste(text.into()));
    explorer
}

fn underlined(explorer: &Explorer) -> String {
    let (buffer, _) = explorer.draw();
    let row = explorer.screen().lines().position(|row| row.starts_with("│ > ")).unwrap();
    let cells = buffer.content.chunks(buffer.area.width.into()).nth(row).unwrap().iter();
    cells.filter(|it| it.modifier.contains(Modifier::UNDERLINED)).map(Cell::symbol).collect()
}

#[test]
fn an_unknown_word_is_marked_once_it_is_typed() {
    let explorer = typed("Wat day is Zebra's fridy");
    assert_eq!(underlined(&explorer), "WatZebra's");
    assert_eq!(underlined(&explorer.clone().press("Space")), "WatZebra'sfridy");
    assert_eq!(underlined(&explorer.press("Enter")), "WatZebra'sfridy");
    assert_eq!(underlined(&typed("what day is friday ")), "");
}

#[test]
fn tab_asks_the_mended_question_whose_reading_is_in_sight() {
    let offers = [
        ("days untill christmas", "days until christmas", "Measured: the time from 13 February"),
        ("my exam on 14 july 1987", "14 july 1987", "Found: the weekday of 14 July 1987"),
    ];
    for (text, mended, reading) in offers {
        let offer = format!("Tab asks \"{mended}\". {reading}");
        for keys in ["", "Enter"] {
            let explorer = typed(text).press(keys).sized((120, 36));
            explorer.says(&offer).shows("tab answer as offered");
            let asked = Explorer::open(mended).sized((120, 36));
            assert_eq!(explorer.press("Tab").screen(), asked.screen());
        }
    }
}

#[test]
fn the_longest_refusal_and_offer_fit_the_smallest_screen() {
    let question = "30th to last day of janury,marhc,may,jul,augsut,octobr on mondy,we,th,saturdy from \
                    22 septembr 123456789 to 23 novembr 123456999, the frist three";
    let explorer = typed(question).sized((60, 18));
    explorer.press("Enter").shows("\"frist\"").shows("123456999").shows("tab answer");
}

#[test]
fn tab_does_not_take_an_example() {
    let explorer = typed("how likely is christmas on a weekend").press("Enter");
    assert!(!explorer.says("an example: how many times").screen().contains("tab "));
    explorer.press("Tab").shows("> how likely is christmas on a weekend");
}

#[test]
fn with_nothing_to_offer_tab_keeps_the_text() {
    let explorer = typed("zebra").press("Tab Enter");
    explorer.shows("> zebra").shows("! unknown word \"zebra\"");
    assert!(!explorer.screen().contains("tab answer"));
}

#[test]
fn a_date_with_no_year_is_the_next_until_another_year_is_selected() {
    typed("what day is new year's day").press("Enter").shows("1 January 2027 will be a Friday.");
    let moved = || Explorer::open("1987").press("/");
    let asked = |text: &str| moved().press(&text.replace(' ', " Space ")).press("Enter");
    asked("what day is 1 january").shows("1 January 1987 was a Thursday.");
    asked("what day will 1 january be").shows("1 January 2027 will be a Friday.");
}

#[test]
fn a_distance_and_eight_digits_get_their_answer() {
    Explorer::open("days until christmas").shows("315 days, or 45 weeks.");
    Explorer::open("20261225").shows("25 December 2026 will be a Friday.");
}

#[test]
fn tab_opens_the_screen_that_answers_a_question_about_the_clock() {
    let signposts: [(&str, &[&str]); 7] = [
        ("why 17", &["page 3 of"]),
        ("why does the calendar repeat", &["page 1 of"]),
        ("why", &["explanations"]),
        ("where is the hand for monday the 1st in 2101", &["Monday 1 · 2101", "hand on #"]),
        ("how likely is tuesday the 31st", &["Tuesday the 31st comes 401 times"]),
        ("which weekday is the 9th most often", &["the 9th comes"]),
        ("where is the hand for M(1,2) in 2100", &["Tuesday 1 · 2100", "hand on #8"]),
    ];
    for (text, screen) in signposts {
        let opened = typed(text).press("Enter").shows("Tab ").clone().press("Tab");
        for words in screen {
            opened.says(words);
        }
    }
}

#[test]
fn the_keys_edit_as_in_a_shell_and_shift_changes_nothing() {
    use KeyCode::{Backspace, Char, Delete, End, Home, Left, Right};
    let [alt, control, none] = [KeyModifiers::ALT, KeyModifiers::CONTROL, KeyModifiers::NONE];
    // Keys pressed with the cursor just after "friday", and the text with `|` typed after them.
    let edits: [(&[(KeyModifiers, KeyCode)], &str); 12] = [
        (&[(alt, Char('d'))], "friday| in october"),
        (&[(control, Delete), (control, Delete)], "friday| october"),
        (&[(alt, Char('d')), (none, End), (control, Char('y'))], "friday in october 13|"),
        (&[(alt, Char('f'))], "friday 13| in october"),
        (&[(none, End), (alt, Char('d'))], "friday 13 in october|"),
        (&[(control, Backspace)], "| 13 in october"),
        (&[(control, Left)], "|friday 13 in october"),
        (&[(none, Left)], "frida|y 13 in october"),
        (&[(none, Right)], "friday |13 in october"),
        (&[(none, Home)], "|friday 13 in october"),
        (&[(none, Delete)], "friday|13 in october"),
        (&[(none, Backspace)], "frida| 13 in october"),
    ];
    for ((keys, text), shift) in
        edits.into_iter().flat_map(|it| [(it, none), (it, KeyModifiers::SHIFT)])
    {
        let mut explorer = typed("friday 13 in october").press(&"Left ".repeat(14));
        for &(modifiers, code) in keys {
            explorer.send(Event::Key(KeyEvent::new(code, modifiers | shift)));
        }
        explorer.press("|").shows(&format!("> {text} "));
    }
}
