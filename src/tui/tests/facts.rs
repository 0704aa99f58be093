//! What the screens say, against jiff and the paper.

use std::collections::{BTreeMap, BTreeSet};

use cal28::gregorian::{Pair, Paper, Year};

use super::{
    Explorer, SIZES,
    oracle::{self, Oracle},
    year,
};
use crate::tui::{
    action::Action,
    theme::{Background, Depth, Theme},
    words::clock,
};

fn count_by_jiff(pair: Pair, year: Year) -> usize {
    Oracle::of(pair).dates(year.get().cast_signed()).count()
}

#[test]
fn the_heat_map_and_the_strip_are_right_for_all_217_pairs() {
    for pair in Pair::all() {
        let explorer = Explorer::open(&format!("{pair} 2100"));
        let counts: Vec<_> =
            year(2000).cycle_years().map(|year| count_by_jiff(pair, year)).collect();
        let total: usize = counts.iter().sum();
        let twice = counts.iter().filter(|&&count| count == 2).count();
        explorer.shows(&format!("[{total}")).shows(&format!("{pair} comes {total} times"));
        explorer.clone().sized((80, 40)).shows(&format!(" {twice} have two"));
        let first = (2100..).flat_map(|year| Oracle::of(pair).dates(year)).next().unwrap();
        explorer.shows(&format!("From 2100 on, the first is on {}.", first.strftime("%-d %B %Y")));

        let now = explorer.clone().press(".");
        let mut dates = (2026..).flat_map(|year| Oracle::of(pair).dates(year));
        let next = dates.find(|date| date.to_string().as_str() >= super::spellings::TODAY).unwrap();
        if next.to_string() == super::spellings::TODAY {
            now.shows(&format!("Today is {pair}."));
        } else {
            now.shows(&format!("The next {pair} is on {}.", next.strftime("%-d %B %Y")));
        }

        let strip = explorer.press("2").screen();
        let calendars = strip.lines().take_while(|line| !line.contains("Su Mo")).last().unwrap();
        let months: Vec<_> =
            Oracle::of(pair).dates(2100).map(|date| date.strftime("%B").to_string()).collect();
        if months.is_empty() {
            assert!(strip.contains("No month of 2100"), "{strip}");
        } else {
            assert_eq!(calendars.split_whitespace().collect::<Vec<_>>(), months);
        }
    }
}

#[test]
fn the_narration_is_true_in_every_year() {
    for pair in Pair::basics() {
        let mut app = Explorer::open(&pair.to_string()).press("3").app;
        for year in year(2000).cycle_years() {
            app.update(Action::GoTo(year));
            let text = clock::narrate(&app).join(" ").replace('\u{a0}', " ");
            let count = count_by_jiff(pair, year);
            let word = ["no", "one", "two", "three"][count];
            assert!(text.contains(&format!("{year} has {word} {pair}")), "{text}");

            // One step from last year's position is wrong exactly when a jump is told of.
            let stepped = pair.code().position(year.saturating_add(-1)).wrapping_add(1);
            let shown = pair.clock().value(stepped);
            let is_jump = usize::from(shown) != count;
            let verb = if is_jump { "One step would show" } else { "the hand shows" };
            assert!(text.contains(&format!("{verb} {shown}")), "{text}");

            let (oracle, number) = (Oracle::of(pair), year.get().cast_signed());
            let stands_for = oracle::kind(oracle.year_at(app.hand().get().into()));
            let is_true_kind = stands_for == oracle::kind(number) && !oracle::is_mixed(number);
            let is_twin = oracle::calendar(oracle.year_at(app.hand().get().into()))
                == oracle::calendar(number);
            let is_stray = !is_true_kind && !is_jump;
            assert_eq!(text.contains("by luck"), is_stray && !is_twin, "{text}");
            assert_eq!(text.contains("the same calendar"), is_stray && is_twin, "{text}");
            assert!(clock::kind(&app).contains(&format!("starts on a {:?}", stands_for.0)));

            let skips = year.get() % 100 == 0 && year.get() != 2000;
            assert_eq!(text.contains("skips its leap day"), skips, "{text}");
            assert!(!text.contains("detour") || year.get() % 100 <= 6, "{text}");
        }
    }
}

#[test]
fn a_jump_always_has_room_to_say_why_one_step_is_wrong() {
    for (pair, size) in Pair::basics().flat_map(|pair| SIZES.map(|size| (pair, size))) {
        for jump in pair.code().jumps(year(2000)).chain(pair.code().jumps(Year::MAX)) {
            let explorer =
                Explorer::open(&format!("{pair} {}", jump.year)).sized(size).press("3 h");
            explorer.shows("One step would show");
            if jump.steps == 17 && jump.year.get() < 2400 && size.0 >= 80 {
                let stood = jump.year.get().cast_signed() - 12;
                explorer.shows("17 forward is 11 back").shows(&format!(" {stood}."));
                assert_eq!(
                    Oracle::of(pair).position(oracle::kind(stood)),
                    i32::from(jump.to.get())
                );
            }
        }
    }
}

/// The digits that the fold draws in each column, and the years that they stand for.
fn fold_columns(explorer: &Explorer) -> (Vec<BTreeSet<String>>, BTreeSet<Year>) {
    let (buffer, targets) = explorer.draw();
    let (mut columns, mut years) = (BTreeMap::<u16, BTreeSet<String>>::new(), BTreeSet::new());
    for cell in buffer.area.positions() {
        let symbol = buffer[cell].symbol();
        if let (Some(Action::GoTo(year)), Ok(count)) =
            (targets.at(cell.x, cell.y), symbol.parse::<usize>())
        {
            assert_eq!(count_by_jiff(explorer.app.pair, year), count);
            columns.entry(cell.x).or_default().insert(symbol.to_owned());
            years.insert(year);
        }
    }
    (columns.into_values().collect(), years)
}

#[test]
fn each_column_of_the_fold_holds_one_value_until_the_jumps_are_ignored() {
    for pair in Pair::basics() {
        let explorer = Explorer::open(&pair.to_string()).sized((80, 30)).press("4");
        let (columns, years) = fold_columns(&explorer);
        assert_eq!((columns.len(), years.len()), (28, 400), "{pair}");
        assert!(columns.iter().all(|values| values.len() == 1), "{pair}");

        let (columns, years) = fold_columns(&explorer.press("f"));
        assert_eq!((columns.len(), years.len()), (28, 400), "{pair}");
        assert!(columns.iter().any(|values| values.len() > 1), "{pair}");
    }
}

#[test]
fn the_codes_of_the_selections_clock_and_their_misprints_are_in_sight_at_80x24() {
    for selected in Pair::all() {
        let explorer = Explorer::open(&selected.to_string()).press("5");
        let screen = explorer.screen().replace(' ', "");
        for pair in Pair::of_day(selected.day) {
            assert!(
                screen.contains(&format!("{pair}{}", pair.code()).replace(' ', "")),
                "{screen}"
            );
            assert!(screen.contains(&Paper::PRINTED.code(pair).unwrap().to_string()), "{screen}");
        }
    }
    Explorer::open("friday 29").press("5").shows("68 years wrong").shows("69 years wrong");
    Explorer::open("friday 30").press("5").shows("62 years wrong");
}

#[test]
fn the_clock_names_its_next_jump_and_lists_the_hands_400_years() {
    // The paper's example: M(1,2) is (4)100(17)101(17)102(17)97.
    let explorer = Explorer::open("tuesday 1").press("3");
    explorer.says("The next jump is in 2100").says("> 2000 start on #4 100 years");
    explorer.says("It jumps in the first year that");
    explorer.says("2201 jump 17 102 years");
    explorer.sized((120, 36)).says("2303 jump 17 97 years (17)97");
}

#[test]
fn at_80x24_every_code_has_its_expansion() {
    for pair in Pair::basics() {
        let last = pair.code().pieces(Year::MIN).last().unwrap();
        let end = last.expansion(pair.clock()).last().unwrap();
        Explorer::open(&pair.to_string()).press("5").says(&format!(", {end} ↑↓ code"));
    }
}

#[test]
fn the_table_of_codes_holds_still_under_the_cursor_and_names_the_detours() {
    for size in SIZES.into_iter().chain([(80, 26), (100, 28)]) {
        let rows = Pair::basics().map(|pair| {
            let explorer = Explorer::open(&pair.to_string()).sized(size).press("5");
            let screen = explorer.screen();
            (pair.day, screen.lines().position(|row| row.contains("the 29th*")))
        });
        assert_eq!(rows.collect::<BTreeSet<_>>().len(), 4, "{size:?}");
    }
    Explorer::open("friday 13").press("5").says("Lang's paper").says("7 and 11, or 23 twice");
}

#[test]
fn the_line_of_the_cycle_has_a_mark_for_every_jump() {
    for (pair, size) in Pair::basics().flat_map(|pair| SIZES.map(|size| (pair, size))) {
        let screen = Explorer::open(&format!("{pair} 2000")).sized(size).press("2").screen();
        let marks = screen.lines().nth(2).unwrap().matches('◆').count();
        assert_eq!(marks, pair.code().jumps(Year::MIN).count(), "{screen}");
    }
}

#[test]
fn table_2_has_none_of_table_1s_marks() {
    let table = Explorer::open("friday 13").press("r").between("Sat", "Lit cells");
    assert!(!table.contains('*') && !table.contains("4800"), "{table}");
    assert_eq!(table.matches("own clock").count(), 3);
}

#[test]
fn years_before_1583_are_said_to_be_gregorian_all_the_same() {
    for view in ["1", "2", "3", "4", "5", "6"] {
        Explorer::open("1582").press(view).shows("was Julian");
        assert!(!Explorer::open("1583").press(view).screen().contains("was Julian"));
    }
}

#[test]
fn without_colour_the_selection_the_heat_and_the_jump_are_in_the_text() {
    let mut explorer = Explorer::open("friday 13");
    explorer.theme = Theme::new(Background::Dark, Depth::NoColor, false);
    explorer.shows("[688*]").shows("684↓↓").shows("687↑");
    explorer.clone().press("2 n").shows("jump 17");
    explorer.press("3 n lll").shows("wrong !2!").shows("(1)").shows("[2]");
}
