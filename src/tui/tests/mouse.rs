//! A click selects what is drawn under it. Each test finds its target by reading the screen.

use cal28::gregorian::{Pair, Weekday};
use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};

use super::{Explorer, SIZES, year};
use crate::tui::{canvas::cells, tabs::View};

impl Explorer {
    fn mouse(&self, kind: MouseEventKind, (column, row): (u16, u16)) -> Self {
        let mut explorer = self.clone();
        let modifiers = KeyModifiers::NONE;
        explorer.send(Event::Mouse(MouseEvent { kind, column, row, modifiers }));
        explorer
    }

    fn click(&self, place: (u16, u16)) -> Self {
        self.mouse(MouseEventKind::Down(MouseButton::Left), place)
    }

    /// The column and row where each occurrence of the text begins.
    fn find(&self, text: &str) -> Vec<(u16, u16)> {
        let screen = self.shows(text).screen();
        let places = (0..).zip(screen.lines()).flat_map(|(row, line)| {
            line.match_indices(text).map(move |(at, _)| (cells(line[..at].chars().count()), row))
        });
        places.collect()
    }
}

fn at_each_size(query: &str, keys: &str) -> [Explorer; 4] {
    SIZES.map(|size| Explorer::open(query).sized(size).press(keys))
}

#[test]
fn a_tab_opens_its_view() {
    for explorer in at_each_size("friday 13", "") {
        for (number, view) in (1..).zip(View::all()) {
            assert_eq!(explorer.click(explorer.find(&format!(" {number} "))[0]).app.view, view);
        }
    }
}

#[test]
fn a_dot_opens_its_step_of_the_tour() {
    for (explorer, keys) in at_each_size("friday 13", "t").into_iter().zip(["9", "11", "1", "14"]) {
        let explorer = explorer.press(keys);
        let top = explorer.screen().lines().next().unwrap().to_owned();
        let dots = (0..).zip(top.chars()).filter(|(_, it)| "●·".contains(*it));
        let steps =
            dots.map(|(column, _)| explorer.click((column, 0)).app.tour().unwrap().step.number());
        assert!(steps.eq(1..=14), "{top}");
    }
}

#[test]
fn a_cell_selects_the_pair_whose_total_it_shows() {
    for mut explorer in at_each_size("friday 13", "") {
        for week_start in [Weekday::Sunday, Weekday::Monday] {
            explorer.app.week_start = week_start;
            let thursday = explorer.find("Thu")[0].0 + 1;
            let pair = explorer.click((thursday, explorer.find("402")[0].1)).app.pair;
            assert_eq!(pair.notation(), "M(31,4)");
            for total in [684, 687, 644, 626, 398] {
                for place in explorer.find(&total.to_string()) {
                    assert_eq!(explorer.click(place).app.pair.total(), total);
                }
            }
        }
    }
}

#[test]
fn a_year_of_the_strip_or_a_point_of_the_map_moves_the_cursor() {
    for explorer in at_each_size("friday 13 2026", "2") {
        assert_eq!(explorer.click(explorer.find("2030")[0]).app.year, year(2030));
        let jumps = explorer
            .find("─◆")
            .into_iter()
            .map(|place| explorer.click((place.0 + 1, place.1)).app.year.get());
        assert_eq!(jumps.collect::<Vec<_>>(), [2101, 2200, 2301]);

        let (start, row) = explorer.find("2000 ")[0];
        let middle = (start + 5).midpoint(explorer.find(" 2399")[0].0) + 2;
        let year = explorer.click((middle, row)).app.year.get();
        assert!((2200..2230).contains(&year), "{year}");
    }
}

#[test]
fn a_cell_of_the_fold_moves_the_cursor() {
    for explorer in at_each_size("friday 13 2026", "4") {
        let (label, row) = explorer.find("2056")[0];
        let years = (label..explorer.size.0).map(|column| explorer.click((column, row)).app.year);
        let mut years: Vec<_> = years.filter(|&clicked| clicked != year(2026)).collect();
        years.dedup();
        assert_eq!(years, year(2056).through(year(2083)).collect::<Vec<_>>());
    }
}

#[test]
fn a_label_of_the_dial_moves_the_hand_there_in_the_nearest_year() {
    for explorer in at_each_size("friday 13 2026", "3 y") {
        for (label, clicked) in [("27", 2027), ("11", 2039), ("18", 2018)] {
            assert_eq!(explorer.click(explorer.find(label)[0]).app.year, year(clicked));
        }
    }
}

#[test]
fn a_code_selects_its_pair() {
    for explorer in at_each_size("sunday 1", "5") {
        for pair in Pair::basics().take(7) {
            let place = explorer.find(&pair.notation())[0];
            assert_eq!(explorer.click(place).app.pair.code(), pair.code());
        }
    }
}

#[test]
fn a_kind_or_a_listed_year_moves_the_cursor() {
    for explorer in at_each_size("friday 13 2026", "6") {
        for (text, clicked) in [("#12", 2040), ("#27", 2027), ("2037", 2037), ("2300", 2300)] {
            assert_eq!(explorer.click(explorer.find(text)[0]).app.year, year(clicked));
        }
    }
}

#[test]
fn a_bar_picks_its_jump_and_a_tab_its_page() {
    for explorer in at_each_size("friday 1", "e 5") {
        let (column, row) = explorer.find(" 12 13 ")[0];
        explorer.click((column + 1, row - 1)).shows("Jump 12 gives the right count for 2 years");
        explorer.click(explorer.find(" 2 ")[0]).says("There are four cases");
    }
}

#[test]
fn a_calendars_day_and_a_year_in_its_answer_show_that_date() {
    let strip = Explorer::open("friday 13 2026").press("2");
    let answer = strip.click(strip.find("24 25")[0]);
    answer.shows("24 February 2026 will be a Tuesday.");
    answer.click(answer.find("2032")[0]).shows("24 February 2032 will be a Tuesday.");
}

#[test]
fn the_wheel_scrolls_and_a_click_through_an_overlay_only_closes_it() {
    let strip = Explorer::open("friday 13 2026").press("2");
    assert_eq!(strip.mouse(MouseEventKind::ScrollDown, (9, 9)).app.year, year(2027));
    assert_eq!(strip.mouse(MouseEventKind::ScrollUp, (9, 9)).app.year, year(2025));
    assert_eq!(strip.clone().press("?").click((9, 5)).screen(), strip.screen());
}

#[test]
fn a_notch_of_three_events_turns_one_page_step_or_date() {
    let notch = |explorer: Explorer| {
        let mut explorer =
            (0..3).fold(explorer, |it, _| it.mouse(MouseEventKind::ScrollDown, (9, 9)));
        explorer.wait(60);
        explorer
    };
    notch(notch(Explorer::open("friday 13").press("e 1")).shows("page 2 of").clone())
        .shows("page 3 of");
    let tour = |keys| Explorer::open("friday 13").press("t").press(keys);
    notch(tour("7")).shows(" 8/14").mouse(MouseEventKind::ScrollUp, (9, 9)).shows(" 7/14");
    notch(tour("End")).shows(" 14/14");
    let date = Explorer::open("14 july 1987");
    assert_eq!(notch(date.clone()).play_out().screen(), date.press("Right").play_out().screen());
}
