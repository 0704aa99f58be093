//! Any state at any size.

use cal28::gregorian::Pair;
use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use proptest::{prelude::*, sample::select};

use super::{Explorer, SIZES, seeded};
use crate::tui::{
    canvas::SMALLEST,
    keymap::BINDINGS,
    tabs::{Page, View},
    theme::{Background, Depth, Theme},
};

/// The keys that lead to each view, its help, and every other screen.
pub(super) fn screens() -> Vec<String> {
    let views = (1..=View::all().count()).flat_map(|view| [format!("{view}"), format!("{view} ?")]);
    let pages = Page::ALL.map(Page::number).map(|n| [format!("e {n}"), format!("e {n} Space")]);
    let others = [
        "1 a",
        "1 r",
        "e",
        "3 y",
        "3 yy",
        "4 f",
        "5 p",
        "/",
        "/ 13oct1807 Enter",
        "/ last Space friday Enter",
    ]
    .map(String::from);
    views.chain(pages.concat()).chain(others).collect()
}

const QUESTIONS: [&str; 4] = ["29 feb", "last workday", "sunday after 31 december", "54 mondays"];

#[derive(Clone, Debug)]
enum Happening {
    Event(Event),
    Wait(u64),
    Resize(u16, u16),
}

fn happening() -> impl Strategy<Value = Happening> {
    let keys: Vec<_> = BINDINGS.iter().flat_map(|binding| binding.keys).map(|key| key.0).collect();
    let kinds = vec![MouseEventKind::Down(MouseButton::Left), MouseEventKind::ScrollUp];
    let mouse = (select(kinds), 0..130_u16, 0..40_u16).prop_map(|(kind, column, row)| {
        Event::Mouse(MouseEvent { kind, column, row, modifiers: KeyModifiers::NONE })
    });
    prop_oneof![
        12 => select(keys).prop_map(|key| Happening::Event(Event::Key(KeyEvent::from(key)))),
        2 => mouse.prop_map(Happening::Event),
        1 => ".{0,90}".prop_map(|text| Happening::Event(Event::Paste(text))),
        1 => select(&QUESTIONS).prop_map(|text| Happening::Event(Event::Paste(text.into()))),
        1 => Just(Happening::Event(Event::Key(KeyCode::Enter.into()))),
        1 => Just(Happening::Event(Event::Key(KeyCode::Esc.into()))),
        5 => (0..1500_u64).prop_map(Happening::Wait),
        3 => (SMALLEST.width..220, SMALLEST.height..70).prop_map(|(w, h)| Happening::Resize(w, h)),
        2 => (SMALLEST.width..90, SMALLEST.height..26).prop_map(|(w, h)| Happening::Resize(w, h)),
        1 => (0..70_u16, 0..20_u16).prop_map(|(w, h)| Happening::Resize(w, h)),
    ]
}

proptest! {
    #![proptest_config(seeded::cases(150))]

    #[test]
    fn random_use_keeps_the_hand_true_and_the_text_whole(
        pair in select(Pair::all().collect::<Vec<_>>()),
        year in select(vec!["0000", "1582", "2099", "2399", "99999", "123456899", "999999999"]),
        happenings in prop::collection::vec(happening(), 1..100),
    ) {
        let mut explorer = Explorer::open(&format!("{pair} {year}"));
        for happening in happenings {
            match happening {
                Happening::Event(event) => _ = explorer.send(event),
                Happening::Wait(ms) => explorer.wait(ms),
                Happening::Resize(width, height) => explorer.size = (width, height),
            }
            explorer.draw();
            let app = &explorer.app;
            if app.walk().is_some_and(|walk| !walk.has_landed()) {
                prop_assert_eq!(app.view, View::Clock);
            } else if app.printed.is_none() {
                prop_assert_eq!(app.pair.clock().value(app.hand()), app.pair.count(app.year));
            }
            prop_assert!(app.plays() || !app.playback.is_playing());
        }
    }
}

#[test]
fn a_screen_that_is_too_small_says_so_and_still_takes_keys() {
    for size in (0..=SMALLEST.width).flat_map(|w| (0..SMALLEST.height).map(move |h| (w, h))) {
        let explorer = Explorer::open("friday 13").sized(size).press("3 d");
        let screen = explorer.screen();
        assert!(size.0 < 20 || size.1 == 0 || screen.contains("needs 60x18"), "{size:?}");
        assert_eq!((explorer.app.view, explorer.app.pair.day.get()), (View::Clock, 14));
    }
}

#[test]
fn every_screen_shows_its_selection_at_every_width_and_height() {
    let widths = (SMALLEST.width..=210).flat_map(|width| [(width, 18), (width, 24), (width, 50)]);
    let heights = (SMALLEST.height..=70).flat_map(|height| [(60, height), (130, height)]);
    for size in widths.chain(heights) {
        for keys in screens() {
            let explorer = Explorer::open("wednesday 29 999999900").sized(size).press(&keys);
            explorer.shows(if keys.contains("Enter") {
                "esc close"
            } else {
                "Wednesday 29 · 999999900"
            });
        }
    }
}

#[test]
fn every_screen_fits_for_every_code() {
    for (pair, size) in Pair::basics().flat_map(|pair| SIZES.map(|size| (pair, size))) {
        for keys in screens() {
            let explorer = Explorer::open(&format!("{pair} 123456900")).sized(size).press(&keys);
            explorer.shows(if keys.contains("Enter") { "esc close" } else { " · 12345" });
        }
    }
}

#[test]
fn every_symbol_has_an_ascii_stand_in() {
    for (size, keys) in
        SIZES.into_iter().flat_map(|size| screens().into_iter().map(move |keys| (size, keys)))
    {
        let mut explorer = Explorer::open("friday 29 2100").sized(size).press(&keys);
        let questions = explorer.screen().matches('?').count();
        explorer.theme = Theme::new(Background::Dark, Depth::TrueColor, true);
        let screen = explorer.screen();
        assert!(screen.is_ascii() && screen.matches('?').count() == questions, "{screen}");
    }
}

#[test]
fn each_page_is_whole_at_80x24_and_loses_no_word_at_60x18() {
    let words = |explorer: &Explorer| {
        let body = explorer
            .screen()
            .lines()
            .skip(2)
            .take(usize::from(explorer.size.1) - 3)
            .collect::<Vec<_>>()
            .join(" ");
        body.split_whitespace()
            .filter(|word| word.len() > 6 && word.is_ascii())
            .map(String::from)
            .collect::<Vec<_>>()
    };
    for (pair, page) in Pair::basics().flat_map(|pair| Page::ALL.map(|page| (pair, page))) {
        for skip in [2100, 2200, 2300] {
            let whole =
                Explorer::open(&format!("{pair} {skip}")).press(&format!("e {}", page.number()));
            assert!(!whole.screen().contains("space: more"), "{}", whole.screen());
            let small =
                ["", "Space", "Space Space"].map(|keys| whole.clone().sized((60, 18)).press(keys));
            let seen: Vec<_> = small.iter().flat_map(words).collect();
            let lost =
                words(&whole).into_iter().find(|word| !seen.contains(word) && !word.contains('#'));
            assert_eq!(lost, None, "{}", whole.screen());
        }
    }
}

#[test]
fn in_ascii_the_arrow_keys_are_named() {
    let mut explorer = Explorer::open("friday 13");
    explorer.theme = Theme::new(Background::Dark, Depth::TrueColor, true);
    explorer.shows("left/right weekday  up/down day");
    explorer.press("t").shows("right next  left back");
}
