//! Nothing is hidden or lost: not by a notice, not by a larger screen, and not by an overlay.

use cal28::gregorian::Pair;

use super::{Explorer, SIZES, numbers, sizes::screens, year};
use crate::tui::{
    action::Way,
    app::{FRIDAY_13, Notice, Step},
    tabs::Page,
    words::notices,
};

/// Each screen of the explorer, the tour's steps too.
fn explorers(query: &str) -> Vec<Explorer> {
    let steps = Step::ALL.map(|step| Explorer::touring(step).play_step());
    screens().iter().map(|keys| Explorer::open(query).press(keys)).chain(steps).collect()
}

/// The screen without its last row, which names keys.
fn body(explorer: &Explorer) -> Vec<String> {
    explorer.screen().lines().take(usize::from(explorer.size.1) - 1).map(String::from).collect()
}

#[test]
fn a_notice_is_whole_and_changes_nothing_above_the_row_of_keys() {
    let key = || "Backspace".to_owned();
    let notices = [
        Notice::EndOfYears,
        Notice::CannotPlay,
        Notice::Speed(64),
        Notice::Unbound(key()),
        Notice::UnboundInTour(key()),
        Notice::Unbound("ж".into()),
        Notice::OnlyAscii,
        Notice::NoShell,
        Notice::LongPaste,
        Notice::TourOver,
        Notice::Moved,
        Notice::Detour(FRIDAY_13, year(123_456_900)),
        Notice::NoOtherWeekday,
        Notice::NoMoreDates(Way::Back),
        Notice::StartOfRange,
    ];
    for (explorer, size) in
        explorers("friday 1 2100").iter().flat_map(|it| SIZES.map(|size| (it, size)))
    {
        let mut explorer = explorer.clone().sized(size);
        explorer.app.notices.clear();
        let before = body(&explorer);
        for notice in &notices {
            explorer.app.notices = vec![notice.clone()];
            assert_eq!(body(explorer.says(&notices::text(&explorer.app.notices))), before);
        }
    }
}

#[test]
fn a_note_of_several_rows_makes_the_view_shorter_and_covers_none_of_it() {
    for (view, size) in (1..=6).flat_map(|view| SIZES.map(|size| (view, size))) {
        let mut explorer = Explorer::open("friday 13").press(&view.to_string()).sized(size);
        let plain = explorer.clone();
        let note = "word ".repeat(usize::from(size.0) / 4) + "end";
        explorer.app.notices = vec![Notice::Note(note.clone())];
        let rows = explorer.says(&note).screen();
        if size != SIZES[0] {
            let shorter = body(&plain.sized((size.0, size.1 - 1)));
            assert!(rows.lines().zip(&shorter).all(|(row, other)| row == other), "{rows}");
        }
    }
}

#[test]
fn page_5_has_all_27_bars_at_every_size_from_80x24() {
    let jumps = (1..28).map(|steps| steps.to_string()).collect::<Vec<_>>().join(" ");
    for size in (80..=210).flat_map(|width| [24, 27, 30, 36, 48].map(|height| (width, height))) {
        for keys in ["e 5", "e 5 x", "e 5 Up Up Up Up Up Up Up Up Up Up"] {
            Explorer::open("friday 13").sized(size).press(keys).says(&format!("jump {jumps}"));
        }
    }
}

#[test]
fn no_larger_screen_loses_a_number_that_80x24_shows() {
    let widths = [80, 100, 116, 119, 120, 130, 145, 160, 200];
    let sizes = widths.into_iter().flat_map(|width| [24, 28, 36, 48].map(|height| (width, height)));
    let all = ["friday 13 2026", "friday 1 2100"].into_iter().flat_map(explorers);
    // The tour draws its numbers in blocks on a large screen.
    for explorer in all.filter(|it| it.app.tour().is_none()) {
        let small = numbers(&body(&explorer).join(" "));
        for size in sizes.clone() {
            let larger = explorer.clone().sized(size);
            let shown = numbers(&body(&larger).join(" "));
            let lost = small.iter().find(|number| !shown.contains(number));
            assert_eq!(lost, None, "{}{}", explorer.screen(), larger.screen());
        }
    }
}

#[test]
fn the_help_the_tour_and_the_prompt_give_back_whatever_was_under_them() {
    let deeper = ["3 e 5 Up", "e j j", "/ thanksgiving Enter e", "e 3 Space"];
    let deeper = deeper.map(|keys| Explorer::open("friday 1").sized(SIZES[0]).press(keys));
    let others = screens().into_iter().filter(|keys| keys != "/" && !keys.ends_with('?'));
    let others = others.map(|keys| Explorer::open("friday 1").press(&keys));
    let through = format!("t {}", "l".repeat(34));
    let ways = ["? Esc", "? ?", "t Esc", "? t Esc Esc", "/ Esc", "t / christmas Enter Esc Esc"];
    for mut under in others.chain(deeper) {
        under.app.notices.clear();
        for keys in ways.into_iter().chain(["t End n Esc Esc", "t End e Esc Esc Esc", &through]) {
            assert_eq!(body(&under.clone().press(keys)), body(&under), "{keys}");
        }
    }
}

#[test]
fn no_key_of_a_hidden_view_works_from_an_explanation() {
    for (view, keys) in [("1", "a r Left"), ("3", "y s + Space"), ("4", "f"), ("5", "p")] {
        let before = Explorer::open("friday 13").press(view);
        let list = before.clone().press("e 1 a");
        for key in keys.split(' ') {
            let after = list.clone().press(key);
            assert_eq!(body(&after), body(&list), "{key}");
            assert_eq!(after.press("Esc").screen(), before.screen(), "{key}");
        }
    }
    assert_eq!(
        Explorer::open("2026").press("e a").screen(),
        Explorer::open("2026").press("e").screen()
    );
}

#[test]
fn page_5_always_says_that_a_wrong_kind_of_year_can_have_the_right_count() {
    for (pair, keys) in Pair::basics().flat_map(|pair| ["", "Up", "Down Down"].map(|it| (pair, it)))
    {
        let keys = format!("e {} {keys}", Page::AnyJump.number());
        let page = Explorer::open(&format!("{pair} 2100")).press(&keys);
        page.says("a wrong kind of year").says("can have the right count");
    }
}

#[test]
fn codes_say_that_each_has_a_17() {
    assert!(Pair::basics().all(|pair| pair.code().to_string().contains("(17)")));
    for size in SIZES.into_iter().skip(1) {
        let codes = Explorer::open("2026").sized(size).press("5");
        codes.says("All 28 codes have a 17.").says("7 and 11, or 23 twice.");
    }
}
