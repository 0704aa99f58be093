//! Whole screens, kept in `snapshots/`.

use insta::assert_snapshot;

use super::Explorer;
use crate::tui::app::Step;

/// A name, a query, keys and a size.
const SCREENS: &[(&str, &str, &str, (u16, u16))] = &[
    ("heatmap", "friday 13", "", (80, 24)),
    ("heatmap_all_days", "friday 13", "a", (80, 24)),
    ("heatmap_table_2", "friday 13", "r", (80, 24)),
    ("strip", "friday 13 2026", "2", (80, 24)),
    ("strip_year_with_none", "saturday 31 2113", "2", (80, 24)),
    ("clock", "tuesday 1", "3", (80, 24)),
    ("clock_in_a_jump", "tuesday 1 2100", "3 hhhhhh", (80, 24)),
    ("clock_small", "monday 1 123456900", "3", (60, 18)),
    ("clock_large", "friday 1 2104", "3", (120, 36)),
    ("clock_as_printed", "friday 29", "5 p", (80, 24)),
    ("fold", "friday 13", "4", (80, 24)),
    ("fold_without_jumps", "friday 13", "4 f", (80, 24)),
    ("codes", "friday 29", "5", (80, 24)),
    ("years", "friday 13", "6", (80, 24)),
    ("years_slip", "friday 13 2101", "6", (80, 24)),
    ("page_list", "friday 13", "e", (80, 24)),
    ("page_why_28", "friday 1", "e 1", (80, 24)),
    ("page_four_clocks", "friday 1", "e 2", (80, 24)),
    ("page_why_17", "friday 1", "e 3", (80, 24)),
    ("page_which_year", "friday 1", "e 4", (80, 24)),
    ("page_any_jump", "friday 1", "e 5", (80, 24)),
    ("page_any_jump_23", "monday 1", "e 5", (80, 24)),
    ("page_any_jump_17", "friday 13", "e 5 kk", (80, 24)),
    ("page_other_weekday", "saturday 13", "e 6", (80, 24)),
    ("page_which_weekday", "friday 1", "e 7", (80, 24)),
    ("answer_date", "14 july 1987", "", (80, 24)),
    ("answer_birthday", "14 july on a saturday", "", (80, 24)),
    ("answer_list", "last working day of each month in 2027", "", (80, 24)),
    ("answer_across_2100", "14 july 2093", "", (80, 24)),
    ("answer_distance", "days until 1 april", "", (80, 24)),
    ("answer_in_a_jump", "4th thursday of november 2100", "", (60, 18)),
    ("help", "friday 13", "3 ?", (80, 24)),
    ("prompt_refusal", "friday 13", "/ fridy Space 13 Enter", (80, 24)),
    ("too_small", "friday 13", "", (40, 10)),
];

#[test]
fn screens_are_as_last_reviewed() {
    for &(name, query, keys, size) in SCREENS {
        let screen = Explorer::open(query).sized(size).press(keys).play_out().screen();
        compare(name, &screen);
    }
}

#[test]
fn the_tours_steps_end_as_last_reviewed() {
    let screens = Step::ALL.map(|step| Explorer::touring(step).play_step().screen());
    compare("tour", &screens.join("\n"));
}

fn compare(name: &str, screen: &str) {
    insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
        assert_snapshot!(name, screen);
    });
}
