//! Questions on how often a pair occurs in a year, checked against jiff for all 217 pairs.

use cal28::english::Value::{Count, YesNo};
use cal28::gregorian::{Pair, Year};
use jiff::civil::date;

use crate::answers;
use crate::counts::counted_by_jiff;

/// Whether a year belongs in a list, given whether it is a leap year and the pair's count in it.
type Holds = fn(bool, u8) -> bool;

#[test]
fn every_answer_on_the_counts_of_a_pair_agrees_with_jiff() {
    for pair in Pair::all() {
        // Asked on the first day of a cycle, the lists begin with that cycle's years.
        let ask =
            |text: &str| answers::ask(&text.replace("{}", &pair.to_string()), date(2000, 1, 1));
        let counts = counted_by_jiff(pair);
        let (fewest, most) = (*counts.iter().min().unwrap(), *counts.iter().max().unwrap());
        let total = counts.iter().map(|&it| u64::from(it)).sum();
        let values = [
            ("does every year have a {}", YesNo(fewest > 0)),
            ("is there always at least one {}", YesNo(fewest > 0)),
            ("can a year have no {}", YesNo(fewest == 0)),
            ("is it possible to have three {}s in one year", YesNo(counts.contains(&3))),
            ("can a year have four {}s", YesNo(counts.contains(&4))),
            ("the most {}s in a year", Count(most.into())),
            ("the fewest {}s in a year", Count(fewest.into())),
            ("how many {}s in 400 years", Count(total)),
        ];
        for (text, value) in values {
            assert_eq!(ask(text).value(), value, "{text}: {pair}");
        }

        let lists: [(&str, Holds); 5] = [
            ("years with no {}", |_, count| count == 0),
            ("years with more than one {}", |_, count| count > 1),
            ("leap years without a {}", |is_leap, count| is_leap && count == 0),
            ("leap years with three {}s", |is_leap, count| is_leap && count == 3),
            ("which leap years have a {}", |is_leap, count| is_leap && count > 0),
        ];
        for (text, holds) in lists {
            let years = (2000..)
                .zip(&counts)
                .filter(|&(year, &count)| holds(date(year, 1, 1).in_leap_year(), count));
            let expected: Vec<u32> = years.map(|(year, _)| year.unsigned_abs().into()).collect();
            let found: Vec<u32> =
                ask(text).years().map(Year::get).take_while(|&it| it < 2400).collect();
            assert_eq!(found, expected, "{text}: {pair}");
            assert_eq!(
                ask(&format!("how many {}", text.trim_start_matches("which "))).value(),
                Count(found.len() as u64),
                "{text}: {pair}"
            );
        }

        if let Some(index) = counts.iter().position(|&it| it == 0) {
            let headline = ask("does every year have a {}").headline();
            assert_eq!(headline, format!("No: {} has none.", 2000 + index), "{pair}");
        }
    }
}
