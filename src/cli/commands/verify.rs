use std::process::ExitCode;

use cal28::gregorian::{Check, Pair, Paper, Verdict, Year};
use color_eyre::Result;

use crate::cli::output::FormatFlag;

#[derive(clap::Args)]
#[command(after_help = "Exits with 0 only if the differences are exactly the known ones.")]
pub struct Args {
    #[command(flatten)]
    output: FormatFlag,
}

pub fn run(args: &Args, paper: Paper) -> Result<ExitCode> {
    let checks = paper.verify();
    let rows = checks.iter().map(|check| {
        [check.section, &check.item, label(check.verdict), &check.printed, &check.computed]
            .map(Into::into)
    });
    let header = ["section", "item", "verdict", "printed", "computed"];
    args.output.format.print(report(paper, &checks), header, rows)?;
    Ok(status(&checks))
}

fn status(checks: &[Check]) -> ExitCode {
    ExitCode::from(u8::from(count(checks, Verdict::Unexpected) > 0))
}

fn report(paper: Paper, checks: &[Check]) -> Vec<String> {
    let mut lines = Vec::new();
    for section in checks.chunk_by(|a, b| a.section == b.section) {
        let name = section.first().map_or("", |check| check.section);
        lines.push(format!(
            "{name}: {} of {} agree",
            count(section, Verdict::Agrees),
            section.len()
        ));
        for check in section {
            let Check { item, printed, computed, verdict, .. } = check;
            if *verdict != Verdict::Agrees {
                lines.push(format!(
                    "  {item}: {}{}",
                    label(*verdict),
                    damage(paper, check).unwrap_or_default()
                ));
                lines.push(format!("    printed   {printed}\n    computed  {computed}"));
            } else if !computed.contains([',', '(']) {
                // Single figures are worth reading; whole rows are in `cal28 table`.
                lines.push(format!("  {item}: {computed}"));
            }
        }
    }
    let verdicts = [Verdict::Unexpected, Verdict::Misprint, Verdict::Slip];
    lines.push(match verdicts.map(|verdict| count(checks, verdict)) {
        [0, misprints, slips] => format!(
            "\nOK: the only differences are the {misprints} known misprints and {slips} harmless \
             slips."
        ),
        [unexpected, ..] => {
            format!("\nFAILED: {unexpected} of {} checks gave an unexpected result.", checks.len())
        }
    });
    lines
}

/// For a misprinted code, the report's remark on how many years it gets wrong, and the first.
fn damage(paper: Paper, check: &Check) -> Option<String> {
    let pair = Pair::basics().find(|pair| pair.notation() == check.item)?;
    let wrong: Vec<_> = paper.code(pair)?.wrong_years(pair, Year::MIN).collect();
    Some(format!(", wrong in {} years, first in year {}", wrong.len(), wrong.first()?))
}

fn count(checks: &[Check], verdict: Verdict) -> usize {
    checks.iter().filter(|check| check.verdict == verdict).count()
}

const fn label(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Agrees => "agrees",
        Verdict::Slip => "slip",
        Verdict::Misprint => "misprint",
        Verdict::Unexpected => "unexpected",
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_changed_value_fails_the_command() {
        let text =
            include_str!("../../../assets/paper.txt").replace("row 31 = 400", "row 31 = 401");
        let paper = Paper::new(&text);
        let report = report(paper, &paper.verify()).join("\n");
        assert!(
            report.contains("row 31: unexpected") && report.contains("FAILED: 1 of"),
            "{report}"
        );
        assert_eq!(status(&paper.verify()), ExitCode::FAILURE);
    }
}
