//! The tour: its pace, its layout in every frame, and its numbers against jiff.

use jiff::civil::Weekday;
use ratatui::{buffer::Cell, style::Style};

use super::{
    Explorer, SIZES, numbers,
    oracle::{Oracle, is_leap, is_mixed, kind, short, start, week},
};
use crate::tui::{
    app::{Step, tour::homecoming::Progress},
    theme::{Background, Depth, Theme},
    words::tour,
};

const FRIDAY_13: Oracle = Oracle { day: 13, weekday: Weekday::Friday };

impl Explorer {
    /// An explorer at the start of a step.
    pub(super) fn touring(step: Step) -> Self {
        Self::open("monday 30 0026").press(&format!("t {}", step.number()))
    }

    pub(super) fn play_step(self) -> Self {
        if self.app.movement().is_empty() { self } else { self.press("r").play_out() }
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
    finished.press("Right").shows("11/14");
}

#[test]
fn leaving_gives_back_the_view_the_selection_and_the_year() {
    let before = Explorer::open("monday 30 2104").press("3 y hh").play_out();
    assert_eq!(before.clone().press("t lllllllllll Esc").screen(), before.screen());
    let through = before.clone().press("t").press(&"l".repeat(34));
    assert_eq!(through.shows("That was the tour").clone().press("3").screen(), before.screen());
}

#[test]
fn the_last_step_gives_the_years_in_which_the_clock_view_jumps() {
    // The hand jumps in the first year whose count is not that of the next year in its order.
    let (mut like, mut jumps) = (2000, Vec::new());
    for year in 2000..2400 {
        if FRIDAY_13.count(year) != FRIDAY_13.count(like) {
            jumps.push(year);
            like += 16;
        }
        like = 2000 + (like - 1999) % 28;
    }
    let [first, early, last] = jumps[..] else { panic!("{jumps:?}") };
    assert!(is_mixed(first - 1) && is_mixed(early) && is_mixed(last - 1));
    Explorer::touring(Step::YourTurn).says(&format!("in {first}, {early} (early) and {last}."));
}

#[test]
fn the_last_step_names_the_paper_and_each_of_its_keys_works_and_leads_back() {
    let end = Explorer::touring(Step::YourTurn);
    let watching = end.shows("Wolfdieter Lang").clone().press("n");
    watching.shows("step 0 of 17").shows("esc back to the tour");
    watching.clone().play_out().shows("Friday 13 · 2101").shows("step 17 of 17");
    for size in SIZES {
        end.clone().sized(size).shows(" n   Watch").shows(" e   Ask").shows(" /   Type");
    }
    end.clone().press("e").says("Here it jumps in 2200.");
    end.clone().press("/ 1987-07-14 Enter").shows("was a Tuesday");
    for keys in ["n Esc", "e Esc Esc", "/ Esc", "n 2 t"] {
        assert_eq!(end.clone().press(keys).screen(), end.screen(), "{keys}");
    }
    end.clone().press("n Esc Esc").shows("Monday 30 · 26");
    end.press("Right t").shows(" 1/14");
}

#[test]
fn a_presenter_comes_back_to_the_same_frame() {
    let mut playing = Explorer::touring(Step::Jump).press("Space");
    assert!((0..6).all(|_| playing.tick()));
    let paused = playing.clone().press("Space");
    let ways = [
        "Esc 3 e 6 w Esc W t",
        "/ Esc",
        "/ Enter",
        "/ fridy Enter Esc",
        "/ 1987-07-14 Enter Esc",
        "/ 1987-07-14 Enter l e Esc ? Esc / Esc / christmas Enter Esc",
        "/ 1987-07-14 Enter t",
        "/ 2100 Enter Esc",
    ];
    for keys in ways {
        let back = playing.clone().press(keys);
        assert_eq!((back.screen(), back.app.next_tick()), (paused.screen(), None), "{keys}");
        back.press("Esc").shows("Monday 30 · 26");
    }
    paused.clone().press("/").shows("10/14").shows(" Ask ");
    paused.clone().press("/ christmas Enter").shows("esc back to the tour");
    paused.clone().press("/ 2100 Enter").shows("Monday 30 · 2100").shows("back to the tour");
    paused.press("/ christmas Enter 3 Esc").shows("3 Clock").clone().press("t").shows("10/14");
}

#[test]
fn digits_home_and_end_go_to_a_step() {
    let typed = [("7", 7), ("0", 10), ("12", 12), ("15", 5), ("111", 1), ("1 l 3", 3)];
    for (keys, number) in typed.into_iter().chain([("End", 14), ("End Esc t Home", 1)]) {
        Explorer::touring(Step::Clock).press(keys).shows(&format!(" {number}/14"));
    }
}

#[test]
fn a_second_digit_counts_only_soon_after_the_1_and_the_wait_needs_no_wake_up() {
    for (millis, step) in [(300, " 12/14"), (5000, " 2/14")] {
        let mut explorer = Explorer::touring(Step::Clock).press("1");
        assert_eq!(explorer.app.next_tick(), None);
        explorer.wait(millis);
        explorer.press("2").shows(step);
    }
}

#[test]
fn a_question_from_the_tour_leaves_what_lay_under_it() {
    let mut in_a_jump = Explorer::open("friday 13").press("3 n");
    assert!((0..5).all(|_| in_a_jump.tick()));
    let paused = in_a_jump.press("Space").play_out();
    paused.shows("Paused in the jump");
    for under in [Explorer::open("14 july 1987"), paused] {
        let back = under.clone().press("t / christmas Enter Esc Esc").play_out();
        assert_eq!(back.screen(), under.screen());
    }
}

#[test]
fn the_keys_name_the_way_back_from_any_view() {
    for view in ["1", "2", "3", "4", "5", "6"] {
        let away = Explorer::touring(Step::Jump).press("/ christmas Enter").press(view);
        away.shows("t back to the tour").clone().press("t").shows("10/14");
    }
}

#[test]
fn while_paused_the_arrows_take_one_step_and_the_result_is_not_told_yet() {
    let mut playing = Explorer::touring(Step::Jump).press("Space");
    assert!((0..6).all(|_| playing.tick()));
    let paused = playing.press("Space");
    paused.clone().press("Right Right").shows("8 forward").clone().press("Left").shows("7 forward");
    assert!(!paused.prose().contains("2089"));
    assert!(!Explorer::touring(Step::WhichSaturday).prose().contains("A jump of"));
}

#[test]
fn the_hand_comes_home_and_shows_each_years_first_weekday_on_the_way() {
    let frames = Explorer::touring(Step::Home).frames();
    let mut years = Vec::new();
    for frame in &frames {
        let now = Progress::after(frame.app.movement().progress());
        let year = now.year.get().cast_signed();
        if now.into_jump == 0 {
            assert_eq!(kind(2000 + i32::from(now.hand().get())), kind(year));
            years.push(year);
        }
    }
    assert!([2000, 2100, 2101, 2200, 2201, 2300, 2301, 2400].iter().all(|it| years.contains(it)));

    let steps: i32 = (2000..2400).map(|year| if is_mixed(year) { 17 } else { 1 }).sum();
    let end = frames.last().unwrap();
    end.says(&format!("397 + 3 × 17 = {steps}, or {} full turns", steps / 28)).shows("2000, 2400");
    assert_eq!((steps % 28, kind(2400)), (0, kind(2000)));
    for year in (1600..=2800).step_by(100) {
        end.shows(&format!("{year} {}", if is_leap(year) { "│ no jump" } else { "◆ jump 17" }));
    }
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
            let caption = tour::caption(step).join(" ").replace('\u{a0}', " ");
            let caption = if ascii { caption.replace('×', "*") } else { caption };
            // Beside a circle, the circle's rows come between the caption's.
            let prose = frames.last().unwrap().prose();
            let mut shown = prose.split(' ');
            assert!(caption.split(' ').all(|word| shown.any(|it| it == word)), "{prose}");
        }
    }
}

#[test]
fn a_caption_has_three_lines_at_most() {
    assert!(Step::ALL.into_iter().all(|step| (2..=3).contains(&tour::caption(step).len())));
}

#[test]
fn space_pauses_a_movement_and_lets_it_go_on() {
    let mut playing = Explorer::touring(Step::Jump).press("Space");
    assert!((0..6).all(|_| playing.tick()));
    let paused = playing.shows("space pause").clone().press("Space");
    assert_eq!(paused.shows("6 forward").shows("space go on").app.next_tick(), None);
    let mut playing = paused.press("Space");
    playing.tick();
    playing.shows("7 forward");
}

#[test]
fn the_circle_keeps_its_spot() {
    let steps = [Step::GoesWrong, Step::WhichSaturday, Step::BeforeALeapYear];
    for size in SIZES.into_iter().chain([(160, 48)]) {
        let frames =
            steps.into_iter().flat_map(|step| Explorer::touring(step).sized(size).frames());
        let spots = frames.map(|frame| {
            let (buffer, _) = frame.draw();
            let is_mark =
                |cell: &Cell| cell.symbol() == "L" && Some(cell.fg) == frame.theme.leap.fg;
            buffer.area.positions().filter(|&it| is_mark(&buffer[it])).collect::<Vec<_>>()
        });
        let spots: Vec<_> = spots.collect();
        assert!(spots[0].len() == 7 && spots.iter().all(|spot| *spot == spots[0]), "{size:?}");
    }
}

#[test]
fn every_note_finds_room() {
    let notes = [
        (Step::Circle, &["2000, 2028", "2004", "2024"][..]),
        (Step::Clock, &["2020 ✓", "2026 ✓"]),
        (Step::GoesWrong, &["2100", "2101 ✗"]),
        (Step::WhichSaturday, &["2101 ✓", "2102 ✓", "leap year ✗", "in 2103"]),
        (Step::BeforeALeapYear, &["2 before L ✗", "on L ✗", "3 before L ✓", "1 before L ✗"]),
        (Step::Jump, &["2100", "2089", "2101 ✓", "17 forward", "11 back"]),
        (Step::WhyAgain, &["start", "3 before L"]),
    ];
    for (step, notes) in notes {
        for size in [(80, 24), (120, 36), (160, 48), (200, 55)] {
            let explorer = Explorer::touring(step).sized(size).play_step();
            for note in notes {
                explorer.shows(note);
            }
        }
    }
}

#[test]
fn each_saturday_is_as_far_from_a_leap_year_as_its_visit_says() {
    let frames = Explorer::touring(Step::BeforeALeapYear).sized((60, 18)).frames();
    let mut seen = Vec::new();
    for frame in frames {
        let screen = frame.screen();
        let panel: Vec<String> = screen.lines().map(|row| row.chars().skip(33).collect()).collect();
        let [jump, distance] = [&panel[14], &panel[15]].map(|row| numbers(row).first().copied());
        if panel[15].contains(" L ") {
            // With no jump, 2100 stands where 2016 does.
            let like = 2000 + (16 + jump.unwrap()) % 28;
            assert_eq!((start(like), (like + distance.unwrap_or(0)) % 4), (start(2101), 0));
            seen.extend(jump);
        }
    }
    seen.dedup();
    assert_eq!(seen, [6, 12, 17, 23, 17]);
}

#[test]
fn a_colour_has_one_meaning() {
    for step in Step::ALL {
        let frame = Explorer::touring(step).play_step();
        let (buffer, theme) = (frame.draw().0, &frame.theme);
        let has = |fill: Style| buffer.content.iter().any(|cell| Some(cell.bg) == fill.bg);
        let has_counts = matches!(step, Step::Clock | Step::Jump);
        assert_eq!((1..=3).any(|count| has(theme.count_fill(count))), has_counts, "{step:?}");
        let has_goals = matches!(step.number(), 8 | 9 | 11);
        assert_eq!(has(theme.jump_fill), has_goals, "{step:?}");
    }
}

#[test]
fn step_11_slides_to_every_leap_year_and_lists_where_17_steps_lead() {
    let frames = Explorer::touring(Step::WhyAgain).frames();
    let leap_years = (2016..2044).filter(|&year| is_leap(year));
    for (visit, year) in leap_years.enumerate() {
        let (from, to) = (start(year), start(year + 17));
        assert!(to == from.next() && is_leap(year + 17 + 3));
        let skip = [2100, 2200, 2300].into_iter().find(|&skip| start(skip) == from);
        let skip = skip.map_or("    ".into(), |it| it.to_string());
        let row = format!("{} L to {} ✓ {skip}", short(from), short(to));
        let frame = frames.iter().find(|it| it.screen().contains(&row)).expect(&row);
        assert_eq!(frame.screen().matches('✓').count(), visit + 1);

        // Only the landing is filled, and at every size its note finds room.
        for size in [(80, 24), (120, 36), (200, 55)] {
            let frame = frame.clone().sized(size);
            let (buffer, fill) =
                (frame.shows("start").shows("3 before L").draw().0, frame.theme.jump_fill);
            let filled = buffer.content.iter().filter(|cell| Some(cell.bg) == fill.bg);
            let landing: String = filled.map(Cell::symbol).collect();
            assert_eq!(landing.trim_matches([' ', '(', ')']), short(to));
        }
    }
}

#[test]
fn step_8_crosses_out_no_weekday_that_is_right() {
    assert_eq!(start(2103), Weekday::Monday);
    for size in SIZES {
        let prose = Explorer::touring(Step::WhichSaturday).sized(size).play_step().prose();
        assert!(!prose.contains("2103 ✗") && !prose.contains("✗ Mo"), "{prose}");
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
            (_, _, Some(year)) => if is_leap(year) { "yes" } else { "no" }.into(),
            (Some(year), ..) => short(start(year)),
            (_, year, _) => FRIDAY_13.count(year.unwrap()).to_string(),
        };
        assert_eq!(truth, expected, "{prose}");
        frame.says(&format!("clock: {said} {}", if said == truth { '✓' } else { '✗' }));
        checks += 1;
    }
    assert!(checks > 12);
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
        let heading = format!("{year} starts on a {:?} and has 365 days", start(year.into()));
        let months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec";
        end(Step::SameCalendar)
            .says(&format!("{heading} {months} 13th {}", joined((1..=12).map(weekday).collect())));
    }
    end(Step::OneDayLater).says("Sat +2 Mon +1 Tue +1 Wed +1 Thu +2 Sat");
    let moves = (1..=7).find(|moves| start(2000 + 4 * moves) == start(2000)).unwrap();
    let extra_days = |years| (2000..2000 + years).map(|it| 1 + i32::from(is_leap(it))).sum::<i32>();
    let (years, days) = (4 * moves, extra_days(4 * moves));
    end(Step::Circle).says(&format!("{moves} such moves take {years} years, and add {days} days"));
    end(Step::MissingDay).sized((60, 18)).says("2000 2100 2200 2300 2400 yes no no no yes");

    for frame in Explorer::touring(Step::WhichWins).frames() {
        let last = numbers(&frame.between("13ths of 2000 to", "Sun"))[0];
        let total =
            |weekday| (2000..=last).map(|it| Oracle { weekday, day: 13 }.count(it)).sum::<i32>();
        frame.says(&joined(week().map(|weekday| total(weekday).to_string()).collect()));
    }
}
