//! Every number on the pages, in the order of reading, and every verdict: against jiff, for all
//! 28 sequences at all three skipped leap days.

use cal28::gregorian::Pair;
use jiff::civil::{Date, Weekday};

use super::{
    Explorer, numbers,
    oracle::{Oracle, calendar, kind, short, start, week},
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

    /// The position that lies `steps` beyond the hand's in the year before the skip.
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

    /// The steps from where a first jump fails to the true kind of that year.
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
    assert_eq!([2026, 2043].map(kind), [(Weekday::Thursday, 2), (Weekday::Thursday, 3)]);
    for case in cases(1) {
        let run: Vec<_> = (case.skip - 32..=case.skip - 4).step_by(4).collect();
        case.has_numbers(&[
            &[52, 1, 5, 5, 7],
            &run,
            &[7, 4, 28],
            &case.kinds(|kind| case.oracle.position(kind)),
            &[case.day, case.skip - 1, case.before, 14, 14, 2026, 2043, 2043, 2026, case.skip - 1],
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
        let numbers_of_groups = [case.day, 7, 365, 366, case.day, case.day];
        let numbers_of_groups = &numbers_of_groups[..if case.day == 1 { 5 } else { 6 }];
        // A clock's 28 digits are too long for a number, and so are checked above.
        case.has_numbers(&[
            &[0, 27, 1, 28, 1, 29, 29, 30, 30, 31, 31],
            &[1, 28, 13, 1, 7, 6],
            numbers_of_groups,
        ]);
        case.explorer.says("29 Feb, unless leap").says("31 Feb Apr Jun Sep Nov");
    }
}

#[test]
fn the_range_of_counts_and_the_groups_of_months_are_true_for_all_217_pairs() {
    for pair in Pair::all() {
        let (oracle, words) = (Oracle::of(pair), ["none", "one", "two", "three", "four"]);
        let years = |count| (2000..2400).filter(|&it| oracle.count(it) == count).count();
        let spread: Vec<_> = words.iter().zip((0..).map(years)).filter(|it| it.1 > 0).collect();
        let range = format!("{} to {}", spread[0].0, spread[spread.len() - 1].0);
        let range = range.replace("none to", "at most");
        let explorer = Explorer::open(&pair.to_string());
        for (word, years) in spread {
            explorer
                .says(&format!("Every year has {range}:"))
                .says(&format!(" {years} have {word}"));
        }
        let page = explorer.press("e 2");
        let or_none = if years(0) > 0 { ", or none" } else { "" };
        page.says(&format!("a year have {range} {pair}s{or_none}?"));
        for year in 2000..2028 {
            let months: Vec<_> =
                oracle.dates(year).map(|it| it.strftime("%b").to_string()).collect();
            let group = if months.is_empty() { "none".into() } else { months.join("+") };
            let row = match year % 4 {
                0 => page.between("366 days ", " Each"),
                _ => page.between("365 days ", " 366"),
            };
            assert!(row.split(' ').count() == 7 && row.split(' ').any(|it| it == group), "{row}");
        }
    }
}

#[test]
fn why_17() {
    for case in cases(3) {
        let (oracle, skip) = (case.oracle, case.skip);
        let like = |steps: i32| oracle.year_at(case.after(1 + steps));
        let jumps: Vec<_> =
            (1..28).filter(|&steps| start(like(steps)) == start(skip + 1)).collect();
        assert_eq!(oracle.position(kind(skip + 1)), case.after(1 + 17));
        assert_eq!(kind(skip + 1), kind(skip - 11));
        case.has_numbers(&[
            &[skip, case.after(1), case.after(2), skip + 1, 3, 4, 3],
            &jumps,
            &jumps.iter().map(|steps| case.after(1 + steps)).collect::<Vec<_>>(),
            &jumps.iter().map(|&steps| (-like(steps)).rem_euclid(4)).collect::<Vec<_>>(),
            &[17, 11, skip - 11, skip + 1, 12, 2, 14, 11, 1, 12, case.day],
            &case.detour().map_or(vec![case.first_jump().0], Vec::from),
            &[4],
        ]);
        case.explorer.says(&format!("where years start on a {:?}.", start(like(1))));
        case.explorer.says(&format!("a day earlier, on a {:?}.", start(skip + 1)));
        case.explorer
            .sized((80, 36))
            .says("for 2100, 2200 and 2300, but not for 2000, 2400 and 2800");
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
            let mark = if oracle.count(year) == count { "" } else { "!" };
            case.explorer.says(&format!("{early} │ {late} {mark}{}{mark}", oracle.count(year)));
        }
    }
}

#[test]
fn try_any_jump() {
    for mut case in cases(5) {
        let (oracle, (year, from)) = (case.oracle, case.first_jump());
        let jumps: Vec<_> = (1..28).collect();
        let lasting: Vec<_> = jumps.iter().map(|&steps| case.lasts(steps)).collect();
        let reasons = case.detour().map(|[out, back]| {
            let (count, ends) = (oracle.count(year), year + case.lasts(out));
            let fitting = lasting.iter().map(|&years| i32::from(years > 0)).sum();
            let rest = match out {
                7 => vec![out - 1, ends, back, out - 1, back - 1, 16],
                _ => vec![28 - out, 29 - out, ends, back, 29 - out, 29 - back, 12],
            };
            [vec![out, year, count, 17, count, fitting, out, back, 12, 16, out], rest].concat()
        });

        let own = case.detour().map_or(17, |[out, _]| out);
        for steps in (own..28).chain(1..own) {
            let (lasts, wrong) = (case.lasts(steps), year + case.lasts(steps));
            let years: Vec<_> = if lasts < 8 {
                (year..year + 8).collect()
            } else {
                (year..year + 6).chain([wrong]).collect()
            };

            let counts: Vec<_> = years.iter().map(|&year| oracle.count(year)).collect();
            let tried = years
                .iter()
                .filter(|&&it| it <= wrong)
                .map(|it| oracle.shown_at(from + steps + it - year));
            let then = years
                .iter()
                .filter(|&&it| it >= wrong)
                .map(|&it| oracle.shown_at(oracle.position(kind(it))));
            let then: Vec<_> = if lasts > 0 && steps != 17 {
                let second = Some(case.second_jump(steps)).filter(|&steps| steps > 0);
                second.into_iter().chain(then).collect()
            } else {
                vec![]
            };
            let is_misread =
                |&it: &i32| calendar(oracle.year_at(from + steps + it - year)) != calendar(it);
            let misread = (year..wrong).find(is_misread).filter(|_| steps != 17);
            let reasons =
                reasons.clone().unwrap_or(misread.into_iter().chain([17, 11, 3]).collect());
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
            case.explorer.says(&format!("!{}!", oracle.shown_at(from + steps + lasts)));
            case.explorer = case.explorer.press("Up");
        }
    }
}

#[test]
fn another_weekday() {
    for case in cases(6) {
        let (oracle, year, day) = (case.oracle, case.skip - 1, case.day);
        let next = Oracle { weekday: oracle.weekday + 1, ..oracle };
        let (from, to) = (case.before, next.position(kind(year)));
        let earlier =
            numbers(&case.explorer.between(&format!("has a {:?},", next.weekday), "has"))[0];
        assert_eq!((kind(earlier), to), ((start(year) - 1, year % 4), (from + 16) % 28));
        case.has_numbers(&[
            &[day, year, from, 16, day],
            &[year, next.count(year), earlier, to, oracle.count(earlier)],
            &[year, earlier, to, year, from, to],
            &(from..=from + 16).map(|position| oracle.shown_at(position)).collect::<Vec<_>>(),
            &[16, 16, 12, 17, year],
        ]);
    }
}

#[test]
fn w_walks_the_hand_16_steps_on_the_page_about_weekdays() {
    let mut explorer = Explorer::open("friday 13 2026").sized((120, 36)).press("e 6");
    assert!(!explorer.tick());
    explorer = explorer.press("w");
    for step in 1..=16 {
        assert!(explorer.tick());
        explorer.says(&format!("+{step} "));
        explorer.says("2026 is on #26").says("So #14 holds");
    }
    assert!(!explorer.tick());
}

#[test]
fn which_weekday_wins() {
    for case in cases(7) {
        // The hand steps while that is right, and else goes where it lasts longest.
        let (mut years, mut hand) = ([0; 28], case.oracle.position(kind(2000)));
        let counts: Vec<_> = (2000..2800).map(|year| case.oracle.count(year)).collect();
        let shown: Vec<_> = (0..28).map(|position| case.oracle.shown_at(position)).collect();
        for year in 0..400 {
            let lasts = |at: &i32| {
                let shown = shown.iter().cycle().skip(at.unsigned_abs() as usize);
                shown.zip(&counts[year..]).take_while(|(one, other)| one == other).count()
            };
            hand = if lasts(&hand) > 0 { hand } else { (0..28).max_by_key(lasts).unwrap() };
            years[hand.unsigned_abs() as usize] += 1;
            hand = (hand + 1) % 28;
        }
        let totals: Vec<_> = case.weekdays().map(Oracle::total).collect();
        let floor = numbers(&case.explorer.between("bars start at", "."))[0];
        assert!((1..=5).contains(&(totals.iter().min().unwrap() - floor)));
        case.has_numbers(&[
            &[400, case.day],
            &totals,
            &[floor, 28, case.day, 400, totals.iter().sum(), 7],
            &[*years.iter().min().unwrap(), *years.iter().max().unwrap(), 400, 20, 871],
        ]);
        let winners = case.weekdays().filter(|it| Some(&it.total()) == totals.iter().max());
        let winners: Vec<_> = winners.map(|it| format!("a {:?}", it.weekday)).collect();
        case.explorer.says(&format!("most often {}.", winners.join(" or ")));
        let in_a_turn = |it: Oracle| (2000..2028).map(|year| it.count(year)).sum::<i32>();
        assert!(case.weekdays().all(|it| in_a_turn(it) == in_a_turn(case.oracle)));
    }
}

#[test]
fn e_opens_the_page_that_fits_the_screen() {
    let fitting = [
        ("friday 13", "3", 1),
        ("friday 13", "6", 1),
        ("friday 13 2101", "3", 3),
        ("friday 13 2100", "3", 4),
        ("friday 1 2102", "3", 5),
        ("friday 13", "3 w", 6),
        ("friday 13", "3 w l", 1),
        ("friday 13", "6 d", 2),
        ("years with three friday 13", "", 2),
        ("friday 13", "5", 3),
        ("friday 1", "5", 5),
        ("sunday 29 2390", "5 jjjjj", 5),
    ];
    for (query, keys, page) in fitting {
        Explorer::open(query).press(keys).press("e").shows(&format!("page {page} of 7"));
    }
}

#[test]
fn on_the_first_screen_e_lists_the_questions_with_the_fitting_one_selected() {
    let list = Explorer::open("friday 13").press("e");
    list.shows("1  Why does the clock have 28 positions?");
    list.clone().press("Enter").shows("page 7 of 7");
    list.press("Up Enter a Up Enter").shows("page 5 of 7");
    Explorer::open("friday 13").press("r e Enter").shows("page 2 of 7");
}

#[test]
fn the_bars_of_the_jumps_are_to_scale() {
    let (buffer, _) = Explorer::open("friday 13").press("e 5").draw();
    let eighths = |x| -> usize {
        let blocks = (0..24).filter_map(|y| "▁▂▃▄▅▆▇█".find(buffer[(x, y)].symbol()));
        blocks.map(|bytes| bytes / 3 + 1).sum()
    };
    let heights: Vec<_> = (0..80).map(eighths).filter(|&height| height > 0).collect();
    // The jumps that are right for a while: 5, 6, 9, 11, 12, 15, 17, 20, 22, 23 and 26.
    let years = [1, 7, 1, 1, 4, 2, 99, 1, 1, 1, 1];
    assert_eq!(heights, years.map(|years: usize| (years * heights[6]).div_ceil(99)));
}

#[test]
fn x_shows_one_detour_of_each_sort_first() {
    let explorer = Explorer::open("friday 13").press("e 5 x");
    explorer.says("Why then 11?");
    explorer.press("x").says("Why then 23?");
}
