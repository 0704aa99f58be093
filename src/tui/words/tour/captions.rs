//! Each step's title and caption. A caption uses no word that an earlier one has not explained.

use cal28::gregorian::{Clock, Jump, Kind, Month, Weekday, Year};

use crate::tui::{
    app::{
        FRIDAY_13, Step,
        tour::{
            homecoming::Progress,
            story::{self, AFTER, BACK, FIRST, Landing, NOW, SKIP},
        },
    },
    words::phrases::{LEAP_MARK, capitalized, days_in, has, list, spelled},
};

pub fn title(step: Step) -> String {
    let title = match step {
        Step::Question => "A question".into(),
        Step::SameCalendar => "The same calendar".into(),
        Step::OneDayLater => "One day later".into(),
        Step::Circle => format!("{} years", Clock::PLACES),
        Step::Clock => "The clock".into(),
        Step::MissingDay => "A missing day".into(),
        Step::GoesWrong => "The clock goes wrong".into(),
        Step::WhichSaturday => format!("Which {}?", AFTER.first_weekday()),
        Step::BeforeALeapYear => {
            let years = spelled(story::years_to_leap_year(AFTER));
            format!("{} years before a leap year", capitalized(&years))
        }
        Step::WhyAgain => format!("Why {} again?", Kind::JUMP),
        Step::Jump => format!("The jump is {}", Kind::JUMP),
        Step::Home => format!("Home after {} years", Year::CYCLE),
        Step::WhichWins => "Which weekday wins?".into(),
        Step::YourTurn => "Your turn".into(),
    };
    format!("{}/{}  {title}", step.number(), Step::ALL.len())
}

/// The lines of a caption, written for 80 columns. The last is the step's point, and is shown
/// once the movement is over.
pub fn caption(step: Step) -> Vec<String> {
    let text = match step {
        Step::Question => question(),
        Step::SameCalendar => same_calendar(),
        Step::OneDayLater => "\
            A year is 52 weeks and 1 day, so 1\u{a0}January comes one weekday later each year.\n\
            As a rule, every fourth year is a leap year, with one more day: 29 February.\n\
            So after a leap year, 1\u{a0}January comes two weekdays later."
            .into(),
        Step::Circle => circle(),
        Step::Clock => format!(
            "Keep the circle, but write in each year's number of {FRIDAY_13}s.\n\
             This is the clock. Its pointer, the hand, takes one step a year.\n\
             The hand shows the right number, year after year."
        ),
        Step::MissingDay => format!(
            "Years that end in 00 are special. They have a 29 February only if they can\n\
             be divided by {}. That keeps the calendar in time with the seasons.\n\
             So {SKIP} misses a day that the clock expects.",
            Year::CYCLE
        ),
        Step::GoesWrong => goes_wrong(),
        Step::WhichSaturday => which_saturday(),
        Step::BeforeALeapYear => before_a_leap_year(),
        Step::WhyAgain => why_again(),
        Step::Jump => jump(),
        Step::Home => home(),
        Step::WhichWins => which_wins(),
        Step::YourTurn => your_turn(),
    };
    text.lines().map(String::from).collect()
}

fn question() -> String {
    let next = NOW.saturating_add(1);
    format!(
        "{}. {next} has {}.\n\
         The numbers look random, but a simple clock gives them, year after year.",
        has(FRIDAY_13, NOW),
        spelled(FRIDAY_13.count(next))
    )
}

fn same_calendar() -> String {
    format!(
        "{NOW} and {} both start on a {}, and both have 365 days.\n\
         So the two years have the same calendar, and the same {FRIDAY_13}s.\n\
         All that matters is a year's first weekday, and its length.",
        story::twin(),
        NOW.first_weekday()
    )
}

fn circle() -> String {
    format!(
        "Now the years stand round a circle, each with the weekday of its 1\u{a0}January.\n\
         From one leap year ({LEAP_MARK}) to the next, the weekday moves on {} = {} days.\n\
         {} such moves take {} years, and add {} days: whole weeks. Then all repeats.",
        sum(days_added(Kind::RHYTHM)),
        Kind::RHYTHM + 1,
        Clock::PLACES / Kind::RHYTHM,
        Clock::PLACES,
        days_added(Clock::PLACES).iter().sum::<u8>(),
    )
}

/// The days by which each of that many `steps` from a leap year moves the weekday on.
fn days_added(steps: u8) -> Vec<u8> {
    FIRST.cycle_years().take(steps.into()).map(story::days_added).collect()
}

fn sum(terms: impl IntoIterator<Item = impl ToString>) -> String {
    terms.into_iter().map(|term| term.to_string()).collect::<Vec<_>>().join("+")
}

fn goes_wrong() -> String {
    format!(
        "Here are the weekdays of 1\u{a0}January again. On the clock, {SKIP} is a leap year.\n\
         But {SKIP} has no 29 February, so {AFTER} starts a day earlier than expected.\n\
         The clock says {}, but it is a {}. The hand must jump.",
        story::year_at(story::position(AFTER)).first_weekday(),
        AFTER.first_weekday()
    )
}

fn which_saturday() -> String {
    let landings = Landing::all();
    let Landing { steps, to_leap_year, .. } = landings[0];
    let too_soon = AFTER.saturating_add(to_leap_year.into());
    format!(
        "From {SKIP}, the hand must jump to one of the {} {}s. Try the first.\n\
         A jump of {steps} gets {} right. But it puts {too_soon} on a leap year ({LEAP_MARK}).\n\
         So that jump fails: the next leap year is {}.",
        landings.len(),
        AFTER.first_weekday(),
        list(AFTER.through(too_soon.saturating_add(-1))),
        story::next_leap_year(),
    )
}

fn before_a_leap_year() -> String {
    format!(
        "{AFTER} comes {years} years before the leap year {}.\n\
         So the hand needs a {weekday} that stands {years} steps before a leap year ({LEAP_MARK}).\n\
         There is only one such {weekday}, and it is a jump of {} away.",
        story::next_leap_year(),
        Kind::JUMP,
        years = story::years_to_leap_year(AFTER),
        weekday = AFTER.first_weekday(),
    )
}

fn jump() -> String {
    format!(
        "Back to the {FRIDAY_13}s. After the jump of {jump}, the clock is right again.\n\
         On a circle of {}, {jump} forward is the same as {BACK} back.\n\
         {BACK} back from {SKIP} is {original}, and {AFTER} has the same calendar as {original}.",
        Clock::PLACES,
        jump = Kind::JUMP,
        original = story::original(SKIP),
    )
}

fn why_again() -> String {
    format!(
        "{} also stand on an {LEAP_MARK}, but have only {} days.\n\
         So the hand must land one weekday later, again {} steps before an {LEAP_MARK}.\n\
         From every {LEAP_MARK} the weekdays move on alike, so the same jump of {} fits.",
        list(SKIP.cycle_skips().skip(1)),
        days_in(SKIP),
        story::years_to_leap_year(AFTER),
        Kind::JUMP,
    )
}

fn home() -> String {
    let (end, cycle) = (Progress::in_the_end(), Year::CYCLE);
    let jumps = FIRST.cycle_skips().count();
    let ordinary = FIRST.cycle_years().filter(|year| !year.skips_leap_day()).count();
    format!(
        "Now run the clock for {cycle} years, with one jump for each missing day.\n\
         Of {cycle} steps, {jumps} become jumps: {ordinary} + {jumps} × {} = {}, or {} full turns.\n\
         The hand is home, and the missing days come again as before. So all repeats.",
        Kind::JUMP,
        end.steps,
        end.turns(),
    )
}

fn winner() -> Weekday {
    let total = |&weekday: &Weekday| story::total(weekday, FIRST.cycle_end());
    Weekday::ALL.into_iter().max_by_key(total).unwrap_or(FRIDAY_13.weekday)
}

fn which_wins() -> String {
    format!(
        "On which weekday does the 13th fall most? With no missing days, all would tie.\n\
         But {} years have {} months, and 7 weekdays cannot share those equally.\n\
         Count them all, and {} comes out just ahead.",
        Year::CYCLE,
        usize::from(Year::CYCLE) * Month::ALL.len(),
        winner(),
    )
}

fn your_turn() -> String {
    let years = story::jumps().map(|Jump { year, .. }| {
        if year.skips_leap_day() { format!("{year} (early)") } else { year.to_string() }
    });
    format!(
        "So far, the hand jumped just after each year with a missing day.\n\
         If that year's own number would be wrong, the same jump comes a year early.\n\
         So the hand of {FRIDAY_13} jumps in {}.",
        list(years)
    )
}
