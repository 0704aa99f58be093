//! `figure`, read back from its SVG and checked against an independent calendar.

use std::process::Command;

use jiff::civil::date;

use super::{
    CAL28, cal28,
    calendar::{CYCLE, Hand, PLACES, Pair},
    drawing::{Arc, Drawing},
    run, spellings,
};

fn figure(arguments: &str) -> Drawing {
    Drawing::read(&cal28(&format!("figure {arguments}")).output())
}

fn written(numbers: impl IntoIterator<Item = usize>) -> Vec<String> {
    numbers.into_iter().map(|number| number.to_string()).collect()
}

fn arc_of(hand @ Hand { year, from, to }: Hand) -> Option<Arc> {
    let steps = (1..=hand.steps()).map(|step| ((from + step) % PLACES, step.to_string()));
    let years = [(from, (year - 1).to_string()), (to, year.to_string())];
    (hand.steps() > 1).then(|| Arc {
        from,
        to,
        is_over_half_a_turn: hand.steps() > PLACES / 2,
        is_clockwise: true,
        texts: steps.chain(years).collect(),
    })
}

#[test]
fn the_labels_the_hand_and_every_jump_of_each_code_follow_the_calendar() {
    let mut jumps = 0;
    for pair in Pair::of_each_code() {
        let is_telling =
            |hand: &Hand| hand.steps() > 1 || hand.year % 100 == 0 || hand.year == 2399;
        for hand in pair.hands().into_iter().filter(is_telling) {
            let query = format!("{} {}", pair.query(), hand.year);
            let drawing = figure(&query);
            assert_eq!(drawing.labels, written(pair.clock()), "{query}");
            assert_eq!(drawing.hand, Some(hand.to), "{query}");
            assert_eq!(drawing.jump, arc_of(hand), "{query}");

            let count = ["is no", "is one", "are two", "are three"][pair.dates(hand.year).len()];
            let sentence = format!("position {}, and there {count} ", hand.to);
            assert!(drawing.caption.contains(&sentence), "{query}: {}", drawing.caption);
            jumps += usize::from(drawing.jump.is_some());
        }
    }
    assert_eq!(jumps, 96);
}

#[test]
fn the_kinds_are_those_of_the_years_that_the_figure_names() {
    for pair in Pair::of_each_code() {
        let top = pair.hands().into_iter().find(|hand| hand.to == 0).unwrap().year;
        let starts = || (top..CYCLE.end).take(PLACES).map(|year| date(year, 1, 1));
        let weekdays: Vec<_> = starts().map(|start| start.strftime("%a").to_string()).collect();
        let leap_years = (0..).zip(starts()).filter(|(_, start)| start.in_leap_year());

        let drawing = figure(&format!("{} --labels kinds", pair.query()));
        assert!(drawing.description.contains(&format!("0 for {top} to 27 for {}.", top + 27)));
        assert_eq!(drawing.labels, weekdays);
        assert_eq!(drawing.dark, leap_years.map(|(position, _)| position).collect::<Vec<_>>());
        assert_eq!((drawing.hand, drawing.jump), (None, None));
    }
}

#[test]
fn the_positions_are_numbered_once() {
    assert_eq!(figure("friday 13").numbers, written(0..PLACES));
    let drawing = figure("friday 13 --labels positions");
    assert_eq!((drawing.labels, drawing.numbers.concat()), (written(0..PLACES), String::new()));
}

#[test]
fn a_blank_dial_gives_no_count_away() {
    let drawing = figure("friday 13 2026 --labels none");
    assert_eq!((drawing.labels.concat(), drawing.dark), (String::new(), vec![]));
    assert_eq!(drawing.numbers, written(0..PLACES));
    assert!(drawing.description.ends_with("In 2026 the hand is on position 26."));
}

#[test]
fn the_caption_tells_of_jumps_waits_and_detours() {
    for (query, ending) in [
        ("friday 13 2200", "17 steps from position 19, as 2200 skips its leap day."),
        ("friday 31 2202", "sooner: up to 2201, one step a year gave the right number."),
        ("friday 1 2100", "begins a detour of two jumps. The other, of 11 steps, is in 2104."),
        ("friday 1 2104", "ends a detour of two jumps. The other, of 7 steps, is in 2100."),
        ("friday 13 2026 --labels kinds", "there are three Friday the 13ths."),
        ("friday 13 999999999", "position 27, and there is one Friday the 13th."),
    ] {
        let Drawing { caption, description, .. } = figure(query);
        assert!(caption.ends_with(ending) && description.ends_with(&caption), "{query}: {caption}");
    }
}

#[test]
fn with_any_labels_the_caption_says_when_the_year_is_not_of_the_hands_kind() {
    let kind = |year| (date(year, 1, 1).weekday(), year % 4, date(year, 1, 1).in_leap_year());
    let labels = ["counts", "positions", "kinds", "none"].into_iter().cycle();
    for (pair, labels) in Pair::of_each_code().step_by(3).zip(labels) {
        let hands = pair.hands();
        let top = hands.iter().find(|hand| hand.to == 0).unwrap().year;
        for hand in hands.iter().filter(|hand| hand.year % 100 < 7) {
            let query = format!("{} {} --labels {labels}", pair.query(), hand.year);
            let is_other = kind(hand.year) != kind(top + i16::try_from(hand.to).unwrap());
            assert_eq!(
                figure(&query).caption.contains("is not that kind of year"),
                is_other,
                "{query}"
            );
        }
    }
}

#[test]
fn only_the_counts_are_called_langs() {
    assert!(figure("friday 31").description.contains("numbers are Lang's clock S31; cal28 adds"));
    assert!(!figure("friday 31 --labels kinds").description.contains("Lang"));
}

#[test]
fn what_a_figure_sets_aside_gets_a_note() {
    for (query, year, note) in [
        ("friday 13 2098-2103", 2098, "read as Friday the 13th in 2098"),
        ("friday 13 2101 2000-2200", 2101, "read as Friday the 13th in 2101"),
        ("friday 13 from march 2101 to june 2101", 2101, "one whole year"),
        ("next three friday 13 --today 2026-12-23", 2027, "read as Friday the 13th in 2027"),
        ("13 may 2101", 2101, "in every month"),
        ("is there a friday 13 in 2101", 2101, "cal28 ask"),
        ("friday 13 1550", 1550, "Julian"),
    ] {
        let drawing = Drawing::read(&cal28(&format!("figure {query}")).noted(note));
        assert_eq!(drawing.title, format!("The clock of Friday the 13th in {year}"));
    }
}

#[test]
fn it_refuses_what_code_refuses_in_the_same_words() {
    let without_a_clock = ["friday", "13", "sunday 25 december", "years with three friday 13"];
    for query in spellings::REFUSED.iter().map(|(query, _)| query).chain(&without_a_clock) {
        let outcome = run("figure", &[query]);
        outcome.refuses_with("");
        assert_eq!(outcome, run("code", &[query]));
    }
    cal28("figure friday 13 --labels years").refuses_with("counts, positions, kinds, none");
    cal28("figur friday 13").refuses_with("the command \"figure\"");
}

#[test]
fn a_near_miss_leads_to_what_was_meant() {
    cal28("figure friday 13 2100").noted("draw the year 2101");
    cal28("figure friday 13 2201").noted("draw the year 2200");
    cal28("tour").refuses_with("did you mean --tour?");
}

#[test]
fn completions_know_the_figure_and_the_long_table() {
    for shell in ["bash", "zsh", "fish", "elvish", "powershell"] {
        let script = Command::new(CAL28).args(["completions", shell]).output().unwrap().stdout;
        let script = String::from_utf8(script).unwrap();
        assert!(["figure", "labels", "long"].iter().all(|word| script.contains(word)), "{shell}");
    }
}

#[test]
fn the_readme_shows_what_the_program_draws() {
    assert_eq!(cal28("figure friday 13 2101").answer(), include_str!("../../assets/figure.svg"));
}
