//! Every number on the pages, in the order of reading, and every verdict: against jiff, for all
//! 28 sequences at all three skipped leap days.

use cal28::gregorian::Pair;
use jiff::civil::{Date, Weekday};

use super::{
    Explorer, numbers,
    oracle::{Oracle, is_mixed, kind, short, start, week},
};

struct Case {
    explorer: Explorer,
    oracle: Oracle,
    day: i32,
    skip: i32,
    /// The hand's position in the year before the skip.
    before: i32,
}

fn cases(page: u8) -> impl Iterator<Item = Case> {
    let pairs = Pair::basics().flat_map(|pair| [2100, 2200, 2300].map(|skip| (pair, skip)));
    pairs.map(move |(pair, skip)| {
        let oracle = Oracle::of(pair);
        let explorer = Explorer::open(&format!("{pair} {skip}")).press(&format!("e {page}"));
        let before = oracle.position(kind(skip - 1));
        Case { explorer, oracle, day: oracle.day.into(), skip, before }
    })
}

impl Case {
    #[track_caller]
    fn has_numbers(&self, expected: &[&[i32]]) {
        let screen = self.explorer.screen();
        let body = screen.lines().skip(2).take(21).collect::<Vec<_>>().join("\n");
        assert_eq!(numbers(&body), expected.concat(), "{screen}");
    }

    /// The position so many steps after the year before the skip.
    fn after(&self, steps: i32) -> i32 {
        (self.before + steps) % 28
    }

    /// The year of the first jump, and the position that it leaves.
    fn first_jump(&self) -> (i32, i32) {
        let waits = self.oracle.lasts(self.after(1), self.skip);
        (self.skip + waits, self.after(waits))
    }

    fn lasts(&self, steps: i32) -> i32 {
        let (year, from) = self.first_jump();
        self.oracle.lasts(from + steps, year)
    }

    /// The two jumps, if neither a step nor a jump of 17 fits the mixed year.
    fn detour(&self) -> Option<[i32; 2]> {
        let out = (1..28).max_by_key(|&steps| self.lasts(steps)).filter(|&steps| steps != 17)?;
        Some([out, self.second_jump(out)])
    }

    /// From where a first jump fails, to the kind of that year.
    fn second_jump(&self, steps: i32) -> i32 {
        let ((year, from), lasts) = (self.first_jump(), self.lasts(steps));
        (self.oracle.position(kind(year + lasts)) - (from + steps + lasts - 1)).rem_euclid(28)
    }

    /// The table of kinds, with the numbers in its heads.
    fn kinds(&self, label: impl Fn((Weekday, i32)) -> i32) -> Vec<i32> {
        let row = |after_leap: i32| {
            let kinds = week().map(move |start| (start, after_leap));
            let cells =
                kinds.flat_map(|it| [label(it), self.oracle.shown_at(self.oracle.position(it))]);
            (after_leap > 0).then_some(after_leap).into_iter().chain(cells).collect::<Vec<_>>()
        };
        (0..4).flat_map(row).collect()
    }

    fn weekdays(&self) -> impl Iterator<Item = Oracle> {
        week().map(|weekday| Oracle { weekday, ..self.oracle })
    }
}

fn joined(words: impl Iterator<Item = String>) -> String {
    words.collect::<Vec<_>>().join(" ")
}

#[test]
fn why_28() {
    for case in cases(1) {
        let run: Vec<_> = (case.skip - 32..=case.skip - 4).step_by(4).collect();
        case.has_numbers(&[
            &[52, 1, 5, 5, 7],
            &run,
            &[7, 4, 28],
            &case.kinds(|kind| case.oracle.position(kind)),
            &[case.day, case.skip - 1, case.before, 14, case.skip - 1],
        ]);
        case.explorer.says(&joined(run.iter().map(|&year| short(start(year)))));
    }
}

#[test]
fn why_four_clocks() {
    for case in cases(2) {
        for day in [1, 29, 30, 31] {
            let sundays = Oracle { day, weekday: Weekday::Sunday };
            let counts: String = (2000..2028).map(|year| sundays.count(year).to_string()).collect();
            case.explorer.says(&format!("{counts} S{day} "));
        }
        // A clock's 28 digits are too long for a number, and so are checked above.
        case.has_numbers(&[&[0, 27, 1, 28, 1, 29, 29, 30, 30, 31, 31], &[1, 28, 13, 1], &[7, 6]]);
        case.explorer.says("29 Feb, unless leap").says("31 Feb Apr Jun Sep Nov");
    }
}

#[test]
fn why_17() {
    for case in cases(3) {
        let (skip, steps) = (case.skip, [0, 4, 8, 12, 16, 20, 24]);
        let positions = steps.map(|steps| case.after(2 + steps));
        assert_eq!(case.oracle.position(kind(skip + 1)), positions[4]);
        let own = case.detour().map_or(vec![case.first_jump().0], Vec::from);
        case.has_numbers(&[
            &[0, 400, 2100, 2200, 2300, 2000, 2400, 2800],
            &[skip, 29, skip + 1, 1],
            &steps,
            &positions,
            &[skip + 1, 16, 16, 4, 20, 16, 1, 17, case.day],
            &own,
            &[4],
        ]);
        let starts = positions.map(|position| short(start(case.oracle.year_at(position))));
        case.explorer.says(&joined(starts.into_iter()));
        case.explorer.says(&format!("{} starts on a {:?},", skip + 1, start(skip + 1)));
    }
}

#[test]
fn in_which_year() {
    for case in cases(4) {
        let Case { oracle, skip, .. } = case;
        let [top, bottom] = [1, 17].map(|steps| case.after(steps));
        let [count, on_top, below] =
            [oracle.count(skip), oracle.shown_at(top), oracle.shown_at(bottom)];
        let (year, from) = case.first_jump();
        let is_twin = |year: i32| start(year) == start(skip) && year % 4 != 0;
        let twins: Vec<_> = (0..28).filter(|&it| is_twin(oracle.year_at(it))).collect();
        let (verdict, outcome) = if count == on_top {
            ("> right with no jump", vec![year, oracle.count(year), oracle.shown_at(from + 1)])
        } else if count == below {
            ("> right only after jump 17", vec![skip])
        } else {
            ("> right with neither", [&case.detour().unwrap()[..], &[5]].concat())
        };
        case.has_numbers(&[
            &[skip, 28, top, bottom, 17],
            &[case.day, top, on_top, skip, count, 17, bottom, below],
            &twins,
            &[count],
            &[17, 17, 17, skip],
            &outcome,
        ]);
        assert_eq!(case.explorer.says(verdict).prose().matches('>').count(), 1);

        for year in [oracle.year_at(top), skip, oracle.year_at(bottom)] {
            let weekday = |month| match Date::new(year.try_into().unwrap(), month, oracle.day) {
                Ok(date) if date.weekday() == oracle.weekday => {
                    short(date.weekday()).to_uppercase()
                }
                Ok(date) => short(date.weekday()),
                Err(_) => "-".into(),
            };
            let (early, late) = (joined((1..=2).map(weekday)), joined((3..=12).map(weekday)));
            let cross = if oracle.count(year) == count { " " } else { "✗" };
            case.explorer.says(&format!("{early} │ {late} {}{cross}", oracle.count(year)));
        }
    }
}

#[test]
fn try_any_jump() {
    for mut case in cases(5) {
        let (oracle, (year, from)) = (case.oracle, case.first_jump());
        let jumps: Vec<_> = (1..28).collect();
        let lasting: Vec<_> = jumps.iter().map(|&steps| case.lasts(steps)).collect();
        let reasons = case.detour().map_or(vec![17, 3], |[out, back]| {
            let (count, ends) = (oracle.count(year), year + case.lasts(out));
            let fitting = lasting.iter().map(|&years| i32::from(years > 0)).sum();
            let rest = match out {
                7 => vec![ends, back, back - 1, out - 1, back - 1, 16],
                _ => vec![ends, out - 1, back - 1, 44, 16, 28],
            };
            [vec![out, year, count, 17, count, fitting, out, back, 16, out, out - 1], rest].concat()
        });

        let own = case.detour().map_or(17, |[out, _]| out);
        for steps in (own..28).chain(1..own) {
            let (lasts, wrong) = (case.lasts(steps), year + case.lasts(steps));
            let years: Vec<_> = if lasts < 8 {
                (year..year + 8).collect()
            } else {
                (year..year + 6).chain([wrong]).collect()
            };
            let tile = |position: i32| [position % 28, oracle.shown_at(position)];
            let counts: Vec<_> = years.iter().map(|&year| oracle.count(year)).collect();
            let tried = years
                .iter()
                .filter(|&&it| it <= wrong)
                .flat_map(|it| tile(from + steps + it - year));
            let then = years
                .iter()
                .filter(|&&it| it >= wrong)
                .flat_map(|&it| tile(oracle.position(kind(it))));
            let then: Vec<_> = if lasts > 0 && steps != 17 {
                let second = Some(case.second_jump(steps)).filter(|&steps| steps > 0);
                second.into_iter().chain(then).collect()
            } else {
                vec![]
            };
            case.has_numbers(&[
                &[from, year],
                &jumps,
                &lasting,
                &years,
                &counts,
                &[steps],
                &tried.collect::<Vec<_>>(),
                &then,
                &if lasts == 0 { vec![steps, wrong] } else { vec![steps, lasts, wrong] },
                &reasons,
            ]);
            case.explorer.says(&format!("{}✗", oracle.shown_at(from + steps + lasts)));
            case.explorer = case.explorer.press("Up");
        }
    }
}

#[test]
fn another_weekday() {
    for case in cases(6) {
        let (oracle, year, day) = (case.oracle, case.skip - 1, case.day);
        let before = Oracle { weekday: oracle.weekday - 1, ..oracle };
        let (from, to) = (before.position(kind(year)), case.before);
        let earlier =
            numbers(&case.explorer.between(&format!("has a {:?},", oracle.weekday), "has"))[0];
        assert_eq!((kind(earlier), to), ((start(year) - 1, year % 4), (from + 16) % 28));
        case.has_numbers(&[
            &[day, 16, day],
            &[year, from, oracle.count(year), earlier, to, before.count(earlier)],
            &[year, earlier, to, year, from, to],
            &(from..=from + 16).map(|position| before.shown_at(position)).collect::<Vec<_>>(),
            &[16, 16, 17, 16, year],
        ]);
    }
}

#[test]
fn w_walks_the_hand_16_steps_on_the_page_about_weekdays() {
    let mut explorer = Explorer::open("friday 13 2026").sized((120, 36)).press("e 6");
    assert!(!explorer.tick());
    explorer = explorer.press("w");
    for step in 0..=16 {
        explorer.shows(&format!("+{step}")).shows("#26 to #14");
        assert!(!explorer.screen().contains(&format!("+{}", step + 1)));
        assert_eq!(explorer.tick(), step < 16);
    }
}

#[test]
fn which_weekday_wins() {
    for case in cases(7) {
        let (oracle, year) = (case.oracle, case.skip - 1);
        let years_of =
            |wanted| (2000..2400).map(|it| i32::from(!is_mixed(it) && kind(it) == wanted)).sum();
        let mut mixed = [2100, 2200, 2300];
        mixed.sort_by_key(|&year| start(year).to_sunday_zero_offset());
        let totals: Vec<_> = case.weekdays().map(Oracle::total).collect();
        let most = *totals.iter().max().unwrap();
        let lead = most - totals.iter().filter(|&&total| total < most).max().unwrap();
        let [years, count] = [years_of(kind(year)), oracle.count(year)];
        case.has_numbers(&[
            &[28, case.day, 400, 20, 871],
            &case.kinds(years_of),
            &mixed.map(|year| [1, oracle.count(year)]).concat(),
            &[years, count, years, 400, year, count, oracle.total(), case.day],
            &[case.day, 400],
            &totals,
            &[lead, year],
        ]);
        let winners =
            case.weekdays().filter(|it| it.total() == most).map(|it| format!("{:?}", it.weekday));
        let winners: Vec<_> = winners.collect();
        let verb = if winners.len() == 1 { "wins" } else { "share the win," };
        case.explorer.says(&format!("{} {verb} by", winners.join(" and ")));
    }
}

#[test]
fn e_opens_the_page_that_fits_the_screen() {
    let fitting = [
        ("friday 13", "1", 7),
        ("friday 13", "1 r", 2),
        ("friday 13", "3", 1),
        ("friday 13", "6", 1),
        ("friday 13 2101", "3", 3),
        ("friday 13 2100", "3", 4),
        ("friday 1 2102", "3", 5),
        ("friday 13", "3 w", 6),
        ("friday 13", "3 w l", 1),
        ("friday 13", "6 d", 2),
        ("friday 13", "5", 3),
        ("friday 1", "5", 5),
        ("sunday 29 2390", "5 jjjjj", 5),
    ];
    for (query, keys, page) in fitting {
        Explorer::open(query).press(keys).press("e").shows(&format!("page {page} of 7"));
    }
}

#[test]
fn x_shows_one_detour_of_each_sort_first() {
    let explorer = Explorer::open("friday 13").press("e 5 x");
    explorer.says("Why then 11?");
    explorer.press("x").says("Why then 23?");
}
