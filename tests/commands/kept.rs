//! Questions that one release answered and the next refused. Each has the output that it had.

use super::in_june;

#[test]
fn a_count_for_each_year_is_the_table_of_counts() {
    for command in ["counts", "dates", ""] {
        let plain = in_june(&format!("{command} friday 13 2020-2030")).output();
        assert_eq!(
            in_june(&format!("{command} how many friday 13 each year 2020-2030")).output(),
            plain
        );
    }
    in_june("ask how many friday 13 each year 2020-2030").refuses_with("run cal28 counts");
}

#[test]
fn a_refused_yes_or_no_is_still_a_list() {
    let lists = [
        ("is 24-26 december 2027 a weekend", "2027-12-25\n2027-12-26\n", "2027  2  Dec\n"),
        ("was there a friday 13 in 2029", "2029-04-13\n2029-07-13\n", "2029  2  Apr Jul\n"),
    ];
    for (question, dates, counts) in lists {
        in_june(&format!("ask {question}")).refuses_with("");
        for (command, output) in [("dates", dates), ("", dates), ("counts", counts)] {
            assert_eq!(in_june(&format!("{command} {question}")).noted("is not answered"), output);
        }
    }
    assert_eq!(in_june("is christmas 2027").output().lines().count(), 1);
    in_june("dates are there 523 fridays").refuses_with("number of dates");
}

#[test]
fn each_kind_of_answer_is_back() {
    let answers = [
        ("10 working days from today excluding weekends", "Wednesday 1 July 2026."),
        ("10 working days from saturday 20 june 2026 excluding sundays", "Friday 3 July 2026."),
        ("does may 2027 have five saturdays and sundays", "Yes: Sunday 30 May 2027."),
        ("is christmas this year", "Yes: Friday 25 December 2026."),
        ("is thanksgiving in 2027", "Yes: Thursday 25 November 2027."),
        ("my mum was born 3 may 1955, how old is my mother", "71 years."),
        ("my grandpa was born 3 may 1935, how old is my grandfather", "91 years."),
        ("how many days are leap days in the 21st century", "There are 24."),
        (
            "is there a friday 13 over this year",
            "Yes: 3 dates, from 13 February 2026 to 13 November 2026.",
        ),
    ];
    for (question, headline) in answers {
        assert_eq!(in_june(&format!("ask {question}")).output(), format!("{headline}\n"));
    }
    assert_eq!(in_june("dates friday 13 over this century").answer().lines().count(), 172);
    in_june("ask is christmas over this year").refuses_with("a yes or no is given only");
    in_june("ask my mum was born 3 may 1955, how old is my father").refuses_with("another person");
}
