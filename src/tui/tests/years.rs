//! The Years view, against jiff.

use cal28::gregorian::{Pair, Weekday};

use super::{
    Explorer, numbers,
    oracle::{Oracle, calendar, kind, week},
};

#[test]
fn the_table_and_both_lists_are_right() {
    for (pair, year) in Pair::basics().flat_map(|pair| [2027, 2100, 2204].map(|it| (pair, it))) {
        let oracle = Oracle::of(pair);
        let explorer = Explorer::open(&format!("{pair} {year}")).press("6");
        let row: Vec<_> = week()
            .map(|start| oracle.position((start, 0)))
            .flat_map(|position| [position, oracle.shown_at(position)])
            .collect();
        assert_eq!(numbers(&explorer.between("Sat leap day due", "1 year later")), row);

        let lists: [(_, &dyn Fn(i32) -> bool); 2] = [
            (explorer.between("Same calendar", "Also"), &|it| calendar(it) == calendar(year)),
            (explorer.between("Also", "From"), &|it| oracle.count(it) == oracle.count(year)),
        ];
        for (text, is_listed) in lists {
            let listed = numbers(&text);
            let expected = (listed[0]..=listed[listed.len() - 1]).filter(|&it| is_listed(it));
            assert!(
                listed.len() >= 20
                    && text.matches('…').count() == 2
                    && text.contains(&format!("[{year}]")),
                "{text}"
            );
            assert_eq!(listed, expected.collect::<Vec<_>>());
        }
    }
}

#[test]
fn the_arrows_reach_every_kind_and_each_mixed_year_from_any_first_weekday() {
    for week_start in [Weekday::Sunday, Weekday::Thursday] {
        let mut corner = Explorer::open("2026").press("6");
        corner.app.week_start = week_start;
        corner = corner.press("kkkk hhhhhh");
        let year_after = |keys: String| corner.clone().press(&keys).app.year.get().cast_signed();
        for (row, column) in (0..4).flat_map(|row| (0..7_u8).map(move |column| (row, column))) {
            let year = year_after("j".repeat(row) + &"l".repeat(column.into()));
            let first = jiff::civil::Weekday::Sunday + (week_start.get() + column).cast_signed();
            assert_eq!(kind(year), (first, row.try_into().unwrap()));
        }
        let mut mixed =
            [0, 1, 2].map(|right| year_after(format!("jjjj{}", "l".repeat(right))) % 400);
        mixed.sort_unstable();
        assert_eq!(mixed, [100, 200, 300]);
    }
}

#[test]
fn playing_visits_the_kinds_in_turn_and_slips_at_a_skipped_leap_day() {
    let mut explorer = Explorer::open("friday 13 2098").press("6 Space");
    for cursor in ["#14:[1]", "#15:[3]", "2100:[1]", "#5:[1]", "#6:[2]"] {
        explorer.shows(cursor);
        assert!(explorer.tick());
    }
    Explorer::open("friday 13 2101").press("6").shows("it is #5, 16 steps past #17");
}
