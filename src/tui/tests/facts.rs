//! What the screens say, against jiff and the paper.

use std::collections::{BTreeMap, BTreeSet};

use cal28::gregorian::{Pair, Paper, Year};
use jiff::civil;

use super::{Explorer, SIZES, year};
use crate::tui::{
    action::Action,
    narration::narrate,
    theme::{Background, Depth, Theme},
};

fn dates_by_jiff(pair: Pair, year: Year) -> impl Iterator<Item = civil::Date> {
    let (year, day) = (year.get().try_into().unwrap(), pair.day.get().try_into().unwrap());
    let dates = (1..=12).filter_map(move |month| civil::Date::new(year, month, day).ok());
    dates.filter(move |date| format!("{:?}", date.weekday()) == pair.weekday.name())
}

fn count_by_jiff(pair: Pair, year: Year) -> usize {
    dates_by_jiff(pair, year).count()
}

#[test]
fn the_heat_map_and_the_strip_are_right_for_all_217_pairs() {
    for pair in Pair::all() {
        let explorer = Explorer::open(&format!("{pair} 2100"));
        let counts: Vec<_> =
            year(2000).cycle_years().map(|year| count_by_jiff(pair, year)).collect();
        let total: usize = counts.iter().sum();
        let twice = counts.iter().filter(|&&count| count == 2).count();
        explorer
            .shows(&format!("[{total}"))
            .shows(&format!("{pair} happens {total} times"))
            .shows(&format!(" {twice} have two"));

        let strip = explorer.press("2").screen();
        let calendars = strip.lines().take_while(|line| !line.contains("Su Mo")).last().unwrap();
        let months: Vec<_> =
            dates_by_jiff(pair, year(2100)).map(|date| date.strftime("%B").to_string()).collect();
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
            let text = narrate(&app).join(" ").replace('\u{a0}', " ");
            let count = count_by_jiff(pair, year);
            let word = ["no", "one", "two", "three"][count];
            assert!(text.contains(&format!("{year} has {word} {pair}")), "{text}");

            // A tick from last year's position is wrong exactly when the narration tells of a jump.
            let tick = pair.code().position(year.saturating_add(-1)).wrapping_add(1);
            let read = pair.clock().value(tick);
            assert!(text.contains(&format!("({tick}) = {read}")), "{text}");
            assert_eq!(text.contains("One more tick"), usize::from(read) != count, "{text}");

            let skips = year.get() % 100 == 0 && year.get() != 2000;
            assert_eq!(text.contains("skips its leap day"), skips, "{text}");
            assert!(!text.contains("by chance") || year.get() % 100 <= 3, "{text}");
            assert!(!text.contains("detour") || year.get() % 100 <= 6, "{text}");
        }
    }
}

#[test]
fn a_jump_always_has_room_to_say_why_the_tick_is_wrong() {
    for (pair, size) in Pair::basics().flat_map(|pair| SIZES.map(|size| (pair, size))) {
        for jump in pair.code().jumps(year(2000)).chain(pair.code().jumps(Year::MAX)) {
            let explorer =
                Explorer::open(&format!("{pair} {}", jump.year)).sized(size).press("3 h");
            explorer.shows("One more tick");
        }
    }
}

#[test]
fn why_17_reaches_17_for_every_pair_and_explains_each_detour() {
    for pair in Pair::all() {
        for century in [100, 2100, 2200, 2300, 999_999_900] {
            let explorer = Explorer::open(&format!("{pair} {century}")).press("e");
            explorer.shows("4 hops of +5").shows("4 x 4 + 1 = 17").shows("1461 days");
            match pair.code().jump_in(year(century)).map(|jump| jump.steps) {
                Some(7) => explorer.shows("7 + 11 = 18"),
                Some(23) => explorer.shows("23 + 23 = 46"),
                Some(_) => explorer.shows("that takes the hand"),
                None => explorer.shows("right by chance"),
            };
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
fn all_codes_and_misprints_are_in_sight_at_80x24_whatever_is_selected() {
    for selected in Pair::basics() {
        let screen = Explorer::open(&selected.to_string()).press("5").screen();
        for pair in Pair::basics() {
            let label = format!("{:.2} {} {}", pair.weekday, pair.day, pair.code());
            assert!(screen.contains(&label), "{label}\n{screen}");
            assert!(screen.contains(&Paper::PRINTED.code(pair).unwrap().to_string()), "{screen}");
        }
        assert!(["!68", "!69", "!62"].iter().all(|mark| screen.contains(mark)), "{screen}");
    }
}

#[test]
fn the_calendar_is_called_proleptic_before_1583() {
    for view in ["1", "2", "3", "4", "5"] {
        Explorer::open("1582").press(view).shows("proleptic");
        assert!(!Explorer::open("1583").press(view).screen().contains("proleptic"));
    }
}

#[test]
fn without_colour_the_selection_the_heat_and_the_jump_are_in_the_text() {
    let mut explorer = Explorer::open("friday 13");
    explorer.theme = Theme::new(Background::Dark, Depth::NoColor, false);
    explorer.shows("[688*]").shows("684--").shows("687+");
    explorer.clone().press("2 n").shows("jump 17");
    explorer.press("3 n lll").shows("x2x").shows("(1)").shows("+3");
}
