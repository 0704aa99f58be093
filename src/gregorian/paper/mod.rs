//! What the paper prints, and how that compares with the calendar.

mod claims;
mod rule;

use super::{Code, Pair};

/// The values that a copy of the paper prints, misprints included. They are only ever compared with
/// computed ones.
///
/// ```
/// use cal28::gregorian::{Paper, Verdict};
///
/// let checks = Paper::PRINTED.verify();
/// assert!(checks.iter().all(|check| check.verdict != Verdict::Unexpected));
/// assert_eq!(checks.iter().filter(|check| check.verdict == Verdict::Misprint).count(), 3);
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Paper<'text>(&'text str);

/// One printed value beside the computed one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Check {
    /// The part of the paper, such as `Table 3`.
    pub section: &'static str,
    /// The value within that part, such as `M(29,5)`.
    pub item: String,
    /// What the paper prints; empty if it prints no such value.
    pub printed: String,
    /// What the calendar gives.
    pub computed: String,
    /// How the two compare.
    pub verdict: Verdict,
}

/// How a printed value compares with the computed one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// They are the same to the letter.
    Agrees,
    /// A known slip in a label or in the notation, which changes no count.
    Slip,
    /// A known misprint that gives wrong counts.
    Misprint,
    /// A difference that is not a known one, or a known one that has gone.
    Unexpected,
}

impl<'text> Paper<'text> {
    /// The values printed in the version of Lang's paper dated October 31, 2023.
    pub const PRINTED: Paper<'static> = Paper(include_str!("../../../assets/paper.txt"));

    /// Values in the form of `assets/paper.txt`: one `section: item = value` a line.
    #[must_use]
    pub const fn new(text: &'text str) -> Self {
        Self(text)
    }

    /// The code that Table 3 prints for the sequence of `pair`.
    #[must_use]
    pub fn code(self, pair: Pair) -> Option<Code> {
        self.value(&format!("Table 3: {}", pair.basic().notation()))?.parse().ok()
    }

    /// The code that Table 3 prints for `pair`, if it differs from the computed one.
    #[must_use]
    pub fn misprint(self, pair: Pair) -> Option<Code> {
        self.code(pair).filter(|printed| printed != pair.code())
    }

    /// Compares every printed value with the calendar, then checks that the [`Kind`](super::Kind)
    /// of a year gives every pair's count.
    #[must_use]
    pub fn verify(self) -> Vec<Check> {
        claims::all().into_iter().map(|claim| self.check(claim)).chain(rule::checks()).collect()
    }

    fn check(self, (section, item, computed): claims::Claim) -> Check {
        let key = format!("{section}: {item}");
        let printed = self.value(&key).unwrap_or_default();
        let known = [("misprint", Verdict::Misprint), ("slip", Verdict::Slip)]
            .into_iter()
            .find_map(|(label, verdict)| Some((self.value(&format!("{label} {key}"))?, verdict)));
        let verdict = match known {
            None if printed == computed => Verdict::Agrees,
            Some((erratum, verdict)) if printed == erratum && printed != computed => verdict,
            _ => Verdict::Unexpected,
        };
        Check { section, item, printed: printed.to_owned(), computed, verdict }
    }

    fn value(self, key: &str) -> Option<&'text str> {
        self.0.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(" = "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_change_to_any_printed_digit_is_unexpected() {
        let claims = claims::all();
        let mut tried = 0;
        for line in Paper::PRINTED.0.lines().filter(|line| !line.starts_with('#')) {
            let Some((key, value)) = line.split_once(" = ") else { continue };
            let key_alone = key.trim_start_matches("misprint ").trim_start_matches("slip ");
            let claim =
                claims.iter().find(|(section, item, _)| format!("{section}: {item}") == key_alone);
            let claim = claim.unwrap_or_else(|| panic!("nothing checks {key}"));
            for (index, digit) in value.match_indices(|c: char| c.is_ascii_digit()) {
                let mut changed = value.to_owned();
                changed.replace_range(index..=index, if digit == "5" { "6" } else { "5" });
                let text = format!("{key} = {changed}\n{}", Paper::PRINTED.0);
                assert_eq!(
                    Paper::new(&text).check(claim.clone()).verdict,
                    Verdict::Unexpected,
                    "{key}"
                );
                tried += 1;
            }
        }
        assert!(tried > 1000, "only {tried} digits were tried");
    }
}
