//! What each key does, and the prompt.

use cal28::gregorian::Weekday;
use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::{Explorer, spellings};
use crate::tui::{
    app::Step,
    input::Order,
    tabs::View::{self, Clock, Codes, Fold, Heatmap, Strip, Years},
};

/// Keys pressed on Friday 13, 2026, and the header and view that they lead to.
const KEYS: &[(&str, &str, View)] = &[
    ("Tab Tab", "Friday 13 · 2026", Clock),
    ("BackTab", "Friday 13 · 2026", Years),
    ("Enter", "Friday 13 · 2026", Strip),
    ("Enter Enter", "Friday 13 · 2026", Clock),
    ("5 Enter", "Friday 13 · 2026", Clock),
    ("ddD wwW", "Saturday 14 · 2026", Heatmap),
    ("Left Up", "Thursday 12 · 2026", Heatmap),
    ("lll jj", "Saturday 29 · 2026", Heatmap),
    ("a jj", "Friday 15 · 2026", Heatmap),
    ("2 Right Down", "Friday 13 · 2055", Strip),
    ("3 h k", "Friday 13 · 1997", Clock),
    ("4 jjj", "Friday 13 · 2100", Fold),
    ("4 f jjj", "Friday 13 · 2110", Fold),
    ("5 j", "Saturday 13 · 2026", Codes),
    ("5 j l", "Monday 29 · 2026", Codes),
    ("6 h", "Friday 13 · 2014", Years),
    ("6 c", "Friday 13 · 2037", Years),
    ("6 CC", "Friday 13 · 2009", Years),
    ("6 ss", "Friday 13 · 2040", Years),
    ("e 1 n", "Friday 13 · 2200", Heatmap),
    ("e 5 x", "Friday 1 · 2100", Heatmap),
    ("2 PgDn PgDn PgUp", "Friday 13 · 2126", Strip),
    ("2 Home h", "Friday 13 · 1999", Strip),
    ("2 End l", "Friday 13 · 2400", Strip),
    ("2 End .", "Friday 13 · 2026", Strip),
    ("2 nn", "Friday 13 · 2200", Strip),
    ("2 N", "Friday 13 · 1901", Strip),
    ("2 s", "Friday 13 · 2037", Strip),
    ("2 S", "Friday 13 · 2015", Strip),
    ("2 / 0000 Enter h k PgUp N", "Friday 13 · 0", Strip),
    ("2 : 999999999 Enter l j PgDn n", "Friday 13 · 999999999", Strip),
    ("/ monday Enter", "Monday 13 · 2026", Heatmap),
    ("/ monday Esc", "Friday 13 · 2026", Heatmap),
    ("? 4", "Friday 13 · 2026", Fold),
    ("6 w t Right Right Left Esc", "Saturday 13 · 2026", Years),
    ("3 t Enter Enter Enter Esc d", "Friday 14 · 2026", Clock),
];

#[test]
fn each_key_does_what_the_manual_says() {
    for &(keys, header, view) in KEYS {
        let explorer = Explorer::open("friday 13 2026").press(keys);
        assert_eq!(explorer.shows(&format!("{header}\n")).app.view, view, "{keys}");
    }
}

#[test]
fn the_week_can_start_on_any_day_and_keeps_the_papers_numbers() {
    let mut explorer = Explorer::open("friday 13 2026");
    explorer.app.week_start = Weekday::Monday;
    explorer.shows("Fri     Sat     Sun").clone().press("r").shows("M(13,5)");
    explorer.clone().press("llr").shows("M(13,0)");
    explorer.press("2").shows("Mo Tu We Th Fr Sa Su").shows(" 9 10 11 12 13 14 15");
}

#[test]
fn a_release_is_ignored_and_an_altgr_character_counts() {
    let mut explorer = Explorer::open("friday 13");
    let key = |character, modifiers, kind| {
        Event::Key(KeyEvent::new_with_kind(KeyCode::Char(character), modifiers, kind))
    };
    for kind in [KeyEventKind::Press, KeyEventKind::Repeat, KeyEventKind::Release] {
        explorer.send(key('d', KeyModifiers::NONE, kind));
    }
    for character in "/2100".chars() {
        let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        explorer.send(key(character, altgr, KeyEventKind::Press));
    }
    explorer.press("Enter").shows("Friday 15 · 2100");
}

#[test]
fn b_switches_any_dial_between_dots_and_characters_and_changes_nothing_else() {
    let has_dots = |it: &Explorer| it.screen().contains(|symbol| ('⠁'..='⣿').contains(&symbol));
    let screens = [("2026", "3"), ("2026", "e 3"), ("14 july", "")];
    let screens = screens.map(|(query, keys)| Explorer::open(query).press(keys));
    for dots in screens.into_iter().chain([Explorer::touring(Step::ALL[6])]) {
        let dots = dots.sized((160, 48)).play_out();
        let characters = dots.clone().press("b");
        assert!(has_dots(&dots) && !has_dots(&characters), "{}", characters.screen());
        assert!(!characters.screen().contains("now drawn"));
        assert_eq!(characters.press("b").screen(), dots.screen());
    }
    let help = Explorer::open("2026").press("3 ?");
    assert!(!has_dots(&help.says("for fonts that have no Braille").clone().press("b")));
    Explorer::open("2026").press("t b").shows("Dials are now drawn in characters.");
}

fn go_to(text: &str) -> Explorer {
    let mut explorer = Explorer::open("sunday 7 1999").sized((200, 24));
    explorer.send(Event::Paste(text.to_owned()));
    explorer.press("Enter")
}

#[test]
fn every_spelling_leads_where_the_clean_one_does() {
    for (clean, spellings) in spellings::SAME {
        // Without the last rows, where a note may stand.
        let body = |text| go_to(text).screen().lines().take(22).collect::<Vec<_>>().join("\n");
        let screen = body(clean);
        assert!(!screen.contains("Sunday 7") && !screen.contains(" Ask "), "{screen}");
        for spelling in *spellings {
            assert_eq!(body(spelling), screen, "{spelling:?}");
        }
    }
}

#[test]
fn a_refusal_names_its_cause_and_keeps_the_text_and_the_state() {
    let long = "1".repeat(5000);
    for (text, cause) in spellings::REFUSED.iter().chain([&(long.as_str(), "200 characters")]) {
        let explorer = go_to(text);
        let screen = explorer.shows("Sunday 7 · 1999").shows(&text[..text.len().min(40)]).screen();
        let advice = screen.lines().skip_while(|line| !line.contains("│ !"));
        let advice: Vec<_> =
            advice.filter_map(|line| Some(line.split('│').nth(1)?.trim())).collect();
        assert!(advice.join(" ").contains(cause), "{screen}");
    }
    go_to("fridy").press("Backspace ay Enter").shows("Friday 7 · 1999");
}

#[test]
fn pasted_control_characters_never_reach_the_screen() {
    let screen = go_to("friday\x1b[2J\x07\u{9b}").shows(" Ask ").screen();
    assert!(!screen.contains(|c: char| c.is_control() && c != '\n'), "{screen:?}");
}

#[test]
fn ctrl_l_repaints_and_closes_nothing() {
    for keys in ["t", "?", "e", "e 3", "/ xmas"] {
        let mut explorer = Explorer::open("friday 13").press(keys);
        let before = explorer.screen();
        let order =
            explorer.send(Event::Key(KeyEvent::new(KeyCode::Char('l'), KeyModifiers::CONTROL)));
        assert!(matches!(order, Some(Order::Repaint)));
        assert_eq!(explorer.screen(), before);
    }
}

#[test]
fn a_screen_that_is_too_small_names_a_key_that_quits() {
    let small = Explorer::open("friday 13").sized((40, 10));
    assert!(matches!(
        small.says("q quits").clone().send(Event::Key(KeyCode::Char('q').into())),
        Some(Order::End(_))
    ));
    let ctrl_c = Event::Key(KeyEvent::new(KeyCode::Char('c'), KeyModifiers::CONTROL));
    assert!(matches!(
        small.press("/").says("ctrl-c quits").clone().send(ctrl_c),
        Some(Order::End(_))
    ));
}

#[test]
fn a_year_alone_leads_from_the_heat_map_to_years_and_leaves_other_views_open() {
    assert_eq!(Explorer::open("friday 13").press("/ 2100 Enter").app.view, Years);
    assert_eq!(Explorer::open("friday 13").press("/ monday Space 2100 Enter").app.view, Heatmap);
    assert_eq!(Explorer::open("friday 13").press("3 / 2100 Enter").app.view, Clock);
}
