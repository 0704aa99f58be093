//! Questions built at random and spelled in many ways, against a day-by-day search in jiff.

use std::collections::BTreeMap;

use cal28::gregorian::{Date, Query};
use jiff::civil::{self, Weekday, date};
use proptest::{option, prelude::*};

use crate::seeded;

const TODAY: civil::Date = date(2026, 12, 21);
const ORDINALS: [[&str; 2]; 5] =
    [["1st", "first"], ["2nd", "second"], ["3rd", "third"], ["4th", "fourth"], ["5th", "fifth"]];

#[derive(Clone, Copy, Debug)]
enum Which {
    Day(i8),
    Nth(i8),
    Last,
}

#[derive(Clone, Copy, Debug)]
enum When {
    Years(i16, i16),
    Next,
    Previous,
}

#[derive(Clone, Copy, Debug)]
struct Question {
    weekday: Weekday,
    which: Which,
    month: Option<i8>,
    when: When,
}

fn question() -> impl Strategy<Value = Question> {
    let weekday = (0..7_i8).prop_map(|days| Weekday::Sunday + days);
    let which = prop_oneof![
        (1..=31_i8).prop_map(Which::Day),
        (1..=5_i8).prop_map(Which::Nth),
        Just(Which::Last)
    ];
    let years =
        (1000..3000_i16, 1..60_i16).prop_map(|(first, more)| When::Years(first, first + more));
    let when = prop_oneof![3 => years, 1 => Just(When::Next), 1 => Just(When::Previous)];
    (weekday, which, option::of(1..=12_i8), when)
        .prop_map(|(weekday, which, month, when)| Question { weekday, which, month, when })
}

impl Question {
    fn matches(self, date: civil::Date) -> bool {
        let is_the_one = || match self.which {
            Which::Day(day) => date.day() == day,
            Which::Nth(nth) => date.nth_weekday_of_month(nth, self.weekday).ok() == Some(date),
            Which::Last => date.nth_weekday_of_month(-1, self.weekday).ok() == Some(date),
        };
        date.weekday() == self.weekday
            && self.month.is_none_or(|it| it == date.month())
            && is_the_one()
    }

    fn search(self) -> Vec<String> {
        let found: Vec<_> = match self.when {
            When::Years(first, last) => days_from(date(first, 1, 1))
                .take_while(|it| it.year() <= last)
                .filter(|&it| self.matches(it))
                .collect(),
            When::Next => {
                days_from(TODAY).skip(1).find(|&it| self.matches(it)).into_iter().collect()
            }
            When::Previous => {
                let days = std::iter::successors(Some(TODAY), |date| date.yesterday().ok());
                days.skip(1).find(|&it| self.matches(it)).into_iter().collect()
            }
        };
        found.iter().map(ToString::to_string).collect()
    }

    /// Each of the `choices` picks one of several ways to write a part.
    fn spell(self, choices: [usize; 7]) -> String {
        fn pick<const N: usize>(choice: usize, ways: [String; N]) -> String {
            ways.into_iter().nth(choice % N).unwrap()
        }
        let name = format!("{:?}", self.weekday);
        let weekday = pick(choices[0], [name.clone(), name[..3].into(), name.to_uppercase()]);
        let month = self.month.map(|month| date(2000, month, 1)).map_or(String::new(), |first| {
            pick(
                choices[1],
                [" %B", " of %B", " in %b", ", %b."].map(|it| first.strftime(it).to_string()),
            )
        });
        let what = match self.which {
            Which::Day(day) => pick(
                choices[2],
                [
                    format!("{weekday} {day}{month}"),
                    format!("{weekday}s the {day}th{month}"),
                    format!("{day}{month} on a {weekday}"),
                ],
            ),
            Which::Nth(nth) => {
                let nth = ORDINALS[usize::try_from(nth - 1).unwrap()][choices[2] % 2];
                format!("{nth} {weekday}{month}")
            }
            Which::Last => format!("last {weekday}{month}"),
        };
        let text = match self.when {
            When::Years(first, last) => pick(
                choices[3],
                [
                    format!("{what} {first}-{last}"),
                    format!("{what} {first}..{last}"),
                    format!("{what}, {first} \u{2013} {last}"),
                    format!("{what} from {first} to {last}"),
                    format!("between {first} and {last}, {what}"),
                    format!("{what} after {} before {}", first - 1, last + 1),
                ],
            ),
            When::Next => {
                pick(choices[3], [format!("next {what}"), format!("when's the next {what}")])
            }
            When::Previous => format!("previous {what}"),
        };
        let text = pick(choices[4], [text.clone(), format!("{text}?"), format!("{text} !")]);
        let text = pick(
            choices[5],
            [text.clone(), format!("\"{text}\""), format!("‘{text}’"), format!("«{text}»")],
        );
        let wide = |c: char| c.to_digit(10).and_then(|n| char::from_u32(0xff10 + n)).unwrap_or(c);
        pick(choices[6], [text.clone(), text.clone(), text.chars().map(wide).collect()])
    }

    fn can_be_true(self) -> bool {
        let (Which::Day(day), Some(month)) = (self.which, self.month) else { return true };
        civil::Date::new(2000, month, day).is_ok()
    }
}

fn days_from(first: civil::Date) -> impl Iterator<Item = civil::Date> {
    std::iter::successors(Some(first), |date| date.tomorrow().ok())
}

fn today() -> Date {
    TODAY.to_string().parse().unwrap()
}

proptest! {
    #![proptest_config(seeded::cases(1500))]

    #[test]
    fn every_spelling_finds_the_dates_that_jiff_finds(question in question(), choices: [usize; 7]) {
        let text = question.spell(choices);
        let parsed = Query::parse(&text, today());
        if !question.can_be_true() {
            prop_assert!(parsed.unwrap_err().to_string().contains("in any year"), "{}", text);
            return Ok(());
        }
        let query = parsed.map_err(|error| TestCaseError::fail(format!("{text}: {error}")))?;
        let dates: Vec<_> = match (query.picked(today()), query.years()) {
            (Some(picked), _) => picked.take(1).collect(),
            (None, years) => {
                let (first, last) = years.unwrap();
                query.recurrence().unwrap().dates_in(first, last).collect()
            }
        };
        let dates: Vec<_> = dates.iter().map(ToString::to_string).collect();
        prop_assert_eq!(dates, question.search(), "{}", text);
        prop_assert_eq!(Query::parse(&query.to_string(), today()), Ok(query));
    }

    #[test]
    fn a_timestamp_is_its_date_as_written(seconds in 0..20_000_000_000_i64, form in 0..9_usize) {
        const FORMS: [&str; 9] = [
            "%Y-%m-%dT%H:%M:%SZ",
            "%Y-%m-%d %H:%M:%S.123-05:00",
            "%Y%m%dT%H%M%SZ",
            "%a, %d %b %Y %H:%M:%S +0100",
            "%a %b %e %H:%M:%S NZDT %Y",
            "%a %d %b %Y %I:%M:%S %p -03",
            "%a %b %-d %H:%M:%S %Y -0800",
            "%a %b %d %Y %H:%M:%S GMT+0100 (Central European Period)",
            "%Y年%-m月%-d日 %H:%M",
        ];
        let time = date(1800, 1, 1).at(0, 0, 0, 0) + jiff::SignedDuration::from_secs(seconds);
        let text = time.strftime(FORMS[form]).to_string();
        let found = Query::parse(&text, today()).map(|query| query.date().map(|it| it.to_string()));
        prop_assert_eq!(found, Ok(Some(time.date().to_string())), "{}", text);
    }
}

proptest! {
    #![proptest_config(seeded::cases(40))]

    #[test]
    fn gaps_are_those_that_jiff_measures(question in question()) {
        prop_assume!(question.can_be_true());
        let text = Question { when: When::Next, ..question }.spell([0; 7]);
        let gaps = Query::parse(&text, today()).unwrap().recurrence().unwrap().gaps(today());
        let days = days_from(TODAY).take(170_000);
        let dates: Vec<_> = days.filter(|&it| question.matches(it)).collect();
        let mut expected = BTreeMap::new();
        for pair in dates.windows(2).take_while(|pair| pair[0] < date(2426, 12, 21)) {
            let days = pair[1].duration_since(pair[0]).as_hours() / 24;
            expected.entry(days).or_insert((0, format!("{} {}", pair[0], pair[1]))).0 += 1;
        }
        let found = gaps.iter().map(|gap| {
            let (from, to) = gap.next.unwrap();
            (i64::from(gap.days), (gap.times, format!("{from} {to}")))
        });
        prop_assert_eq!(found.collect::<Vec<_>>(), Vec::from_iter(expected));
    }
}

#[test]
fn gap_count_stays_exact_when_the_u16_times_field_saturates() {
    let gap = Query::parse("every day", today()).unwrap().recurrence().unwrap().gaps(today())[0];
    assert_eq!((gap.days, gap.count, gap.times), (1, 146_097, u16::MAX));
}
