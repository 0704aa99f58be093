//! The examples that people copy from.

use super::cal28;

#[test]
fn every_example_in_the_manual_prints_what_it_shows() {
    let pages = [
        include_str!("../../README.md"),
        include_str!("../../docs/commands.md"),
        include_str!("../../docs/questions.md"),
    ];
    for page in pages {
        let examples: Vec<_> = page.split("$ cal28 ").skip(1).collect();
        assert!(!examples.is_empty());
        for example in examples {
            let (line, shown) = example.split("```").next().unwrap().split_once('\n').unwrap();
            let outcome = cal28(&line.replace('\'', ""));
            assert_eq!(outcome.out + &outcome.err, shown, "{line}");
        }
    }
}

#[test]
fn every_example_in_the_help_runs() {
    let help = cal28("--help").answer();
    let examples: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("  cal28 ")).collect();
    assert!(examples.len() >= 10);
    for example in examples {
        let outcome = cal28(&example.replace('\'', ""));
        if example.contains("--view") || example.contains("--tour") {
            outcome.refuses_with("needs a terminal");
        } else {
            assert_ne!(outcome.answer(), "", "{example}");
        }
    }
}
