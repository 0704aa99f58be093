use cal28::gregorian::{Date, DateError, Day, Month, RangeError, Weekday, Year};

use crate::year;

#[test]
fn every_day_of_years_0_to_9999_agrees_with_jiff() {
    let mut expected = Some(jiff::civil::date(0, 1, 1));
    for year in Year::MIN.through(year(9999)) {
        for date in Month::ALL.into_iter().flat_map(|month| Date::all_of(year, month)) {
            let oracle = expected.unwrap();
            let parts = [date.month().get(), date.day().get(), date.weekday().get()];
            let oracle_parts =
                [oracle.month(), oracle.day(), oracle.weekday().to_sunday_zero_offset()];
            assert_eq!(parts, oracle_parts.map(i8::cast_unsigned), "{oracle}");
            assert_eq!(year.is_leap(), oracle.in_leap_year(), "{oracle}");
            expected = oracle.tomorrow().ok();
        }
    }
    assert_eq!(expected, None, "jiff has days left");
}

#[test]
fn the_last_cycle_repeats_the_first() {
    for (early, late) in Year::MIN.cycle_years().zip(Year::MAX.cycle_years()) {
        let weekdays = |year| Month::ALL.map(|month| Date::first_of(year, month).weekday());
        assert_eq!(weekdays(early), weekdays(late), "{late}");
    }
}

#[test]
fn units_refuse_what_is_out_of_range() {
    assert_eq!(Year::new(1_000_000_000), Err(RangeError::Year));
    assert_eq!([0, 13].map(Month::new), [Err(RangeError::Month); 2]);
    assert_eq!([0, 32].map(Day::new), [Err(RangeError::Day); 2]);
    assert_eq!(Weekday::new(7), Err(RangeError::Weekday));
}

#[test]
fn arithmetic_stops_or_wraps_at_the_ends() {
    assert_eq!(Year::MAX.saturating_add(i32::MAX), Year::MAX);
    assert_eq!(Year::MIN.saturating_add(i32::MIN), Year::MIN);
    assert_eq!([Year::MAX.checked_add(1), Year::MIN.checked_add(-1)], [None; 2]);
    assert_eq!(Day::FIRST.wrapping_add(-1).get(), 31);
    assert_eq!(Weekday::Sunday.wrapping_add(-8), Weekday::Saturday);
}

#[test]
fn dates_print_and_parse_as_iso() {
    for text in ["0000-02-29", "2026-02-13", "999999999-12-31"] {
        assert_eq!(text.parse::<Date>().unwrap().to_string(), text);
    }
    for text in ["", "26-02-13", "13-02-2026", "2026-02", "2026-+2-13", "2026-02-13-1", "2026--13"]
    {
        assert_eq!(text.parse::<Date>(), Err(DateError::Form), "{text}");
    }
    assert_eq!("2100-02-29".parse::<Date>(), Err(DateError::NoLeapDay(year(2100))));
}
