use cal28::english::Reading;
use cal28::gregorian::{Query, QueryError, Weekday};
use proptest::prelude::*;

use crate::{
    pair, seeded,
    spellings::{REFUSED, SAME, TODAY},
    year,
};

fn parse(text: &str) -> Result<Query, QueryError> {
    Query::parse(text, TODAY.parse().unwrap())
}

#[test]
fn a_query_holds_what_it_names_and_no_more() {
    let parts = |text| parse(text).map(|query| (query.pair(), query.year(), query.date())).unwrap();
    assert_eq!(parts("friday 13"), (Some(pair(13, 5)), None, None));
    assert_eq!(parts("0026"), (None, Some(year(26)), None));
    assert_eq!(
        parts("2026-02-14"),
        (Some(pair(14, 6)), Some(year(2026)), "2026-02-14".parse().ok())
    );
    assert_eq!(
        parse("tu").map(|query| (query.day(), query.weekday())),
        Ok((None, Some(Weekday::Tuesday)))
    );
}

#[test]
fn every_spelling_means_the_same_as_the_clean_one() {
    for (clean, spellings) in SAME {
        for spelling in *spellings {
            assert_eq!(parse(spelling), Ok(parse(clean).unwrap()), "{spelling}");
        }
    }
}

#[test]
fn every_refusal_names_its_cause() {
    for (text, cause) in REFUSED {
        let message = parse(text).expect_err(text).to_string();
        assert!(message.contains(cause), "{text}: {message}");
    }
}

#[test]
fn a_suggestion_mends_the_text_and_never_changes_the_question() {
    let message = |text| parse(text).unwrap_err().to_string();
    assert!(message("days until my exam on 3 may").ends_with("left out, try: days until 3 may"));
    assert!(message("how mnay days untill chrismas").ends_with("how many days until christmas"));
    for text in [
        "zebra 2030",
        "born 20 january 1990, when is my half birthday",
        "born 20 january 1990, when is my retirement",
        "what was my weight on 14 july 1987",
        "deduct 180 days from 30 september 2027",
        "how many hours until 1 may",
        "is 14 july 1987 a full day",
    ] {
        assert_eq!(parse(text).unwrap_err().mended(), None, "{text}");
    }
    assert!(message("mondy 1 2100").ends_with("\"monday\"; try: monday 1 2100"));
    assert!(message("last fridy of may").ends_with("try: last friday of may"));
    assert!(message("14 july 87").ends_with("try: 14 july 1987"));
    assert!(!message("mondy zebra 1").contains("; try"));
    assert!(!message("what percent of years have 53 mondays").contains("parent"));
    assert!(message("days until 1 may, daugter").contains("; try: days until 1 may, daughter"));
}

#[test]
fn a_year_is_dropped_for_a_span_inside_it_and_the_query_parses_back() {
    for text in ["today, this week", "fridays in 2026 in the next 20 days"] {
        let query = parse(text).unwrap();
        assert_eq!((query.year(), parse(&query.in_words())), (None, Ok(query)), "{text}");
    }
}

#[test]
fn a_query_has_at_most_200_characters() {
    assert!(parse(&format!("friday{:>194}\n", 13)).is_ok());
    assert!(parse(&format!("friday{:>195}", 13)).unwrap_err().to_string().contains("200"));
}

const FRAGMENTS: &str = concat!(
    r"(fri|t|feb|last|next|3rd|from|to|sundays|five|12:30|1990s|year|m\(|in|today|twenty|first|",
    r"th|[0-9]{1,4}|[0-9]{1,2}|[-/.,() ]| |(?s:.)){0,7}",
);

/// Words of every part of the grammar, in any order.
const WORDS: &str = concat!(
    r"((the|of|in|on a|is|was|with|that|and|or|,|except|every|only|next|last|previous|first|this|",
    r"monday|friday|fridays|weekend|working day|day|days|week|month|months|quarter|year|years|",
    r"century|march|february|christmas|thanksgiving|leap year|today|2|three|five|13|53|100|",
    r"2nd|13th|31st|2027|1987|2100|0000|999999999|1990s|before|after|on or after|nearest to|",
    r"from|to|since|between|ago|left|so far|start|end|born|birthday|turn|same day|how many|what day|",
    r"no|at least|most|always|has|it|again) ){1,7}",
);

proptest! {
    #![proptest_config(seeded::cases(15_000))]

    #[test]
    fn any_text_parses_back_or_is_refused_printably(
        text in prop_oneof![FRAGMENTS, WORDS]
    ) {
        match parse(&text) {
            Ok(query) => {
                for words in [query.to_string(), query.in_words()] {
                    prop_assert_eq!(parse(&words), Ok(query), "{}", words);
                }
            }
            Err(error) => {
                let message = error.to_string();
                prop_assert!(!message.contains(char::is_control));
                if let Some((_, mended)) = message.rsplit_once("; try: ") {
                    prop_assert!(Reading::new(mended, TODAY.parse().unwrap()).is_ok(), "{}", message);
                }
                #[expect(deprecated, reason = "`example` is public, so it must go on working")]
                let example = parse(&error.example().to_string());
                prop_assert!(example.is_ok_and(|it| it.recurrence().is_some()), "{}", message);
            }
        }
    }

    #[test]
    fn printed_pairs_and_dates_parse_back(
        day in 1..=31u8,
        weekday in 0..7u8,
        number in 0..1_000_000_000u32,
    ) {
        let pair = pair(day, weekday);
        prop_assert_eq!(parse(&pair.to_string()).unwrap().pair(), Some(pair));
        prop_assert_eq!(parse(&pair.notation()).unwrap().pair(), Some(pair));
        for date in pair.dates(year(number)) {
            prop_assert_eq!(parse(&date.to_string()).unwrap().date(), Some(date));
        }
    }
}
