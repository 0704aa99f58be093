//! The tour: its pace, its layout in every frame, and its numbers against jiff.

use jiff::civil::Weekday;

use super::{
    Explorer, SIZES, numbers,
    oracle::{Oracle, is_mixed, short, start, week},
};
use crate::tui::{
    app::Step,
    theme::{Background, Depth, Theme},
    words::tour,
};

const FRIDAY_13: Oracle = Oracle { day: 13, weekday: Weekday::Friday };

impl Explorer {
    /// At the start of a step.
    pub(super) fn touring(step: Step) -> Self {
        let mut explorer = Self::open("monday 30 0026").press("t");
        while explorer.app.tour() != Some(step) {
            explorer = explorer.press("Right");
        }
        explorer
    }

    pub(super) fn play_step(self) -> Self {
        if self.app.movement.is_still() { self } else { self.press("r").play_out() }
    }

    /// The step before its movement, and after each move.
    fn frames(self) -> Vec<Self> {
        let (mut playing, mut frames) = (self.clone().press("r"), vec![self]);
        while playing.tick() {
            frames.push(playing.clone());
        }
        frames
    }
}

#[test]
fn nothing_moves_until_a_key_is_pressed_and_right_plays_finishes_and_goes_on() {
    for step in Step::ALL {
        assert_eq!(Explorer::touring(step).app.next_tick(), None, "{step:?}");
    }
    let playing = Explorer::touring(Step::Jump).press("Right");
    assert!(playing.shows("skip to the end").app.next_tick().is_some());
    let finished = playing.clone().press("Right");
    assert_eq!(finished.screen(), playing.play_out().screen());
    assert_eq!(finished.clone().press("Right Left").screen(), finished.screen());
    finished.press("Right").shows("12/13");
}

#[test]
fn leaving_gives_back_the_view_the_selection_and_the_year() {
    let before = Explorer::open("monday 30 2104").press("3 y hh");
    assert_eq!(before.clone().press("t lllllllllll Esc").screen(), before.screen());
    let through = before.clone().press("t").press(&"l".repeat(31));
    assert_eq!(through.shows("That was the tour").clone().press("3").screen(), before.screen());
}

#[test]
fn the_last_step_names_the_paper_and_leads_on() {
    let end = Explorer::touring(Step::FridayWins).play_step();
    end.shows("Wolfdieter Lang").clone().press("e").shows("page 1 of");
    end.press("/ 2100 Enter").shows("Monday 30 · 2100");
}

#[test]
fn every_frame_fits_and_the_caption_ends_whole() {
    let odd = [(61, 19), (79, 21), (80, 20), (100, 30), (160, 48), (60, 60), (210, 22)];
    for (step, size) in Step::ALL
        .into_iter()
        .flat_map(|step| SIZES.into_iter().chain(odd).map(move |size| (step, size)))
    {
        for ascii in [false, true] {
            let mut explorer = Explorer::touring(step).sized(size);
            explorer.theme = Theme::new(Background::Dark, Depth::TrueColor, ascii);
            let frames = explorer.frames();
            for frame in &frames {
                assert!(!frame.shows(&tour::title(step)).screen().contains('#') || ascii);
            }
            let caption = tour::caption(step).join(" ");
            frames.last().unwrap().says(&if ascii { caption.replace('×', "*") } else { caption });
        }
    }
}

#[test]
fn a_caption_has_three_lines_at_most() {
    assert!(Step::ALL.into_iter().all(|step| (2..=3).contains(&tour::caption(step).len())));
}

#[test]
fn the_circle_keeps_its_spot_and_no_note_hides_a_label() {
    let steps = [Step::GoesWrong, Step::WhichSaturday, Step::InFours];
    for size in SIZES.into_iter().chain([(160, 48)]) {
        let frames =
            steps.into_iter().flat_map(|step| Explorer::touring(step).sized(size).frames());
        let spots: Vec<_> = frames
            .map(|frame| {
                let (buffer, _) = frame.draw();
                let fills = [
                    frame.theme.plain_fill,
                    frame.theme.leap_fill,
                    frame.theme.jump_fill,
                    frame.theme.accent_fill,
                    frame.theme.wrong_fill,
                ];
                let cells = buffer.area.positions();
                cells
                    .filter(|&cell| fills.iter().any(|fill| fill.bg == Some(buffer[cell].bg)))
                    .collect::<Vec<_>>()
            })
            .collect();
        assert!(spots.iter().all(|spot| *spot == spots[0]), "{size:?}");
    }
}

#[test]
fn every_note_finds_room() {
    let notes = [
        (Step::Circle, &["2000, 2028", "2004", "2024"][..]),
        (Step::Clock, &["2020 ✓", "2026 ✓"]),
        (Step::GoesWrong, &["2100", "2101 ✗"]),
        (Step::WhichSaturday, &["2101 ✓", "2102 ✓", "2103 ✗"]),
        (Step::InFours, &["start", "2104"]),
        (Step::Jump, &["2101 ✓"]),
    ];
    for ((step, notes), size) in notes.into_iter().flat_map(|it| SIZES.map(|size| (it, size))) {
        let explorer = Explorer::touring(step).sized(size).play_step();
        for note in notes {
            explorer.shows(note);
        }
    }
}

#[test]
fn every_check_tells_what_the_calendar_says() {
    let mut checks = 0;
    for frame in Step::ALL.into_iter().flat_map(|step| Explorer::touring(step).frames()) {
        let prose = frame.prose();
        let word_after = |text| Some(prose.rsplit_once(text)?.1.split(' ').next()?.to_owned());
        let (Some(said), Some(truth)) = (word_after("clock: "), word_after("calendar: ")) else {
            continue;
        };
        let year = |text| word_after(text)?.parse::<i32>().ok();
        let expected = match (year("1 January "), year("13ths in "), year("Is ")) {
            (_, _, Some(year)) => {
                if year % 4 == 0 && !is_mixed(year) { "yes" } else { "no" }.into()
            }
            (Some(year), ..) => short(start(year)),
            (_, year, _) => FRIDAY_13.count(year.unwrap()).to_string(),
        };
        assert_eq!(truth, expected, "{prose}");
        frame.says(&format!("clock: {said} {}", if said == truth { '✓' } else { '✗' }));
        checks += 1;
    }
    assert!(checks > 20);
}

#[test]
fn the_bars_and_the_tables_hold_the_calendars_numbers() {
    let end = |step| Explorer::touring(step).play_step();
    let joined = |words: Vec<String>| words.join(" ");
    end(Step::Question)
        .says(&joined((2020..=2030).map(|it| FRIDAY_13.count(it).to_string()).collect()));
    for year in [2026, 2037] {
        let weekday = |month| match jiff::civil::date(year, month, 13).weekday() {
            Weekday::Friday => "FRI".into(),
            other => short(other),
        };
        end(Step::SameCalendar)
            .says(&format!("{year} {}", joined((1..=12).map(weekday).collect())));
    }
    end(Step::OneDayLater).says("Sat +2 Mon +1 Tue +1 Wed +1 Thu +2 Sat");
    end(Step::ThreeJumps).says("yes no no no yes no no no yes").says("no 17 17 17 no 17 17 17 no");
    end(Step::Why16).says("from a Sunday: 16 steps = 20 days");

    for frame in Explorer::touring(Step::FridayWins).frames() {
        let last = numbers(&frame.between("13ths of 2000 to", ","))[0];
        let total =
            |weekday| (2000..=last).map(|it| Oracle { weekday, day: 13 }.count(it)).sum::<i32>();
        frame.says(&joined(week().map(|weekday| total(weekday).to_string()).collect()));
    }
}
