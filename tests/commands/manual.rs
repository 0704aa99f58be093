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
            assert_eq!(
                outcome.working.unwrap_or_default() + &outcome.out + &outcome.err,
                shown,
                "{line}"
            );
        }
    }
}

/// The table rows, as cells, under `heading` in `docs/questions.md`. Header rows are left out.
fn rows_under(heading: &str) -> Vec<Vec<&'static str>> {
    let page = include_str!("../../docs/questions.md");
    let section = page.split("\n#").find(|it| it.starts_with(heading)).unwrap();
    let rows = section.lines().filter(|line| line.starts_with('|') && line.contains('`'));
    rows.map(|row| row.split('|').map(|cell| cell.trim_matches([' ', '`'])).collect()).collect()
}

#[test]
fn the_manuals_questions_get_their_answers() {
    let ask = |question| cal28(&format!("ask {question} --today 2026-12-23")).output();
    let sections =
        ["# Answers", "# The grammar", "## Yes and no", "## A fact", "## How many a year"];
    let tables = sections.map(rows_under);
    assert!(tables.iter().zip([7, 25, 4, 3, 7]).all(|(rows, least)| rows.len() >= least));
    for row in tables.concat() {
        let [.., question, headline, _] = row[..] else { panic!("{row:?}") };
        assert_eq!(ask(question).lines().next(), Some(headline), "{question}");
    }
}

#[test]
fn every_example_in_the_help_runs() {
    let help = cal28("--help").answer();
    let examples: Vec<_> = help.lines().filter_map(|line| line.strip_prefix("  cal28 ")).collect();
    assert!(examples.len() >= 10);
    for example in examples {
        let outcome = cal28(&example.replace('\'', ""));
        if (example.contains("--view") || example.contains("--tour"))
            && !example.contains("--print")
        {
            outcome.refuses_with("needs a terminal");
        } else {
            assert_ne!(outcome.answer(), "", "{example}");
        }
    }
}
