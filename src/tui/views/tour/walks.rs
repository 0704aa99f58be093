//! The steps that play on the circle.

use cal28::gregorian::{Clock, Kind, Position, Year};
use ratatui::{
    style::{Style, Styled},
    text::Line,
};

use super::circle::{self, Circle};
use crate::tui::{
    app::{
        FRIDAY_13, Move, Movement,
        tour::story::{self, AFTER, AGAIN, FIRST, Landing, RECENT, SKIP},
    },
    theme::Theme,
    widgets::{
        dial::{Dial, Label, Note, Trail},
        tile::Mark,
    },
    words::{phrases, tour as say},
};

/// The row of weekdays goes on round the circle, and then its leap years are visited.
pub fn circle(theme: &Theme, movement: &Movement) -> Dial {
    let (written, lit) = (story::ROW + movement.made(Move::Write), movement.made(Move::Light));
    let years = lit * Kind::RHYTHM;
    let label = |position: Position, theme: &Theme| match position.get() {
        later if later < written => circle::weekday(position, theme),
        _ => Label::default(),
    };
    let mut circle = Circle::new(theme, label).with_leap_years(written - 1);
    let noted = if lit == 0 {
        vec![0, written - 1]
    } else {
        (0..=years).step_by(Kind::RHYTHM.into()).collect()
    };
    for later in noted.into_iter().filter(|&later| later < Clock::PLACES) {
        let year = FIRST.saturating_add(later.into());
        let is_reached_again = later == 0 && years == Clock::PLACES;
        let again = is_reached_again.then(|| format!(", {}", year.saturating_add(years.into())));
        circle.note(story::position(year), format!("{year}{}", again.unwrap_or_default()));
    }
    if lit > 0 {
        let reached = FIRST.saturating_add(years.into());
        circle.dial.mark(story::position(reached), Mark::Current);
        circle.dial.figure = Some(years.to_string().set_style(theme.strong));
        let [so_far, last_move] = say::leap_years_passed(lit, reached);
        let last_move = if movement.is_over() { String::new() } else { last_move };
        circle.dial.lines = vec![so_far.into(), last_move.into()];
    }
    circle.dial
}

/// The weekdays turn into counts, and the hand walks up to this year.
pub fn clock(theme: &Theme, movement: &Movement) -> Dial {
    let swapped = movement.made(Move::Swap);
    let mut circle = Circle::new(theme, |position, theme| {
        (if position.get() < swapped { circle::count } else { circle::weekday })(position, theme)
    });
    let years: Vec<_> = RECENT.through(Year::MAX).take(movement.made(Move::Year).into()).collect();
    for &year in &years {
        let answers = counts(story::position(year), year);
        circle.tick_off(story::position(year), year, answers[0] == answers[1]);
    }
    if let Some(&year) = years.last() {
        let hand = story::position(year);
        circle.check(hand, say::count_in(year), counts(hand, year));
    }
    circle.dial
}

/// The hand walks through the skip, until the weekday is wrong.
pub fn goes_wrong(theme: &Theme, movement: &Movement) -> Dial {
    let mut circle = Circle::new(theme, circle::weekday).with_leap_years(Clock::PLACES);
    let year = SKIP.saturating_add(i32::from(movement.made(Move::Year)) - i32::from(story::RUN_UP));
    let hand = story::position(year);
    let answers = weekdays(hand, year);
    if year > SKIP {
        circle.note(story::position(SKIP), SKIP);
        circle.tick_off(hand, year, answers[0] == answers[1]);
    } else {
        circle.note(hand, year);
    }
    circle.check(hand, say::new_year(year), answers);
    circle.dial
}

/// The circle on which the hand has come so many steps of a jump from the skip.
fn trying(theme: &Theme, steps: u8) -> Circle<'_> {
    let mut circle = Circle::new(theme, circle::candidate).with_leap_years(Clock::PLACES);
    circle.dial.trail =
        Some(Trail { usual: 0, ..Trail::jump(story::position(SKIP), steps, steps) });
    circle.note(story::position(SKIP), SKIP);
    circle
}

/// The hand tries the nearest position with the right weekday, until a leap year is wrong.
pub fn which_saturday(theme: &Theme, movement: &Movement) -> Dial {
    let (steps, years) = (movement.made(Move::Step), movement.made(Move::Year));
    let mut circle = trying(theme, steps);
    let landed = story::position(SKIP).wrapping_add(steps.into());
    if movement.made(Move::Visit) == 0 {
        circle.point_at(landed, Mark::Current);
        circle
            .dial
            .lines
            .extend((steps > 0).then(|| Line::styled(phrases::jump(steps), theme.jump)));
        return circle.dial;
    }
    for later in 0..=i32::from(years) {
        let (hand, year) = (landed.wrapping_add(later), AFTER.saturating_add(later));
        let (question, answers) = match later {
            0 => (say::new_year(year), weekdays(hand, year)),
            _ => {
                (say::is_leap(year), compare(hand, year, |it| say::yes_or_no(it.is_leap()).into()))
            }
        };
        circle.tick_off(hand, year, answers[0] == answers[1]);
        if later == i32::from(years) {
            circle.check(hand, question, answers);
        }
    }
    // The weekday under the hand is not what is wrong.
    circle.point_at(landed.wrapping_add(years.into()), Mark::Current);
    circle.dial
}

/// The hand visits each position with the right weekday, and goes back to the one that fits.
pub fn before_a_leap_year(theme: &Theme, movement: &Movement) -> Dial {
    let steps = movement.made(Move::Step) - movement.made(Move::Back);
    let mut circle = trying(theme, steps);
    circle.point_at(story::position(SKIP).wrapping_add(steps.into()), Mark::Current);
    for landing in Landing::all().into_iter().take(movement.made(Move::Visit).into()) {
        let style = if landing.fits() { theme.strong } else { theme.wrong.not_bold() };
        let wordings = say::landing(landing, theme.ascii);
        circle.dial.notes.push(Note {
            position: landing.position,
            wordings: wordings.into(),
            style,
        });
    }
    circle.dial.lines.extend((steps > 0).then(|| Line::styled(phrases::jump(steps), theme.jump)));
    if movement.is_over() {
        let leap_year = story::next_leap_year();
        let position =
            story::position(SKIP).wrapping_add(i32::from(steps) + leap_year.since(AFTER));
        circle.dial.notes.push(Note::new(position, leap_year.to_string(), theme.leap));
    }
    circle.dial
}

/// One step, a pause, and the 16.
pub fn jump(theme: &Theme, movement: &Movement) -> Dial {
    let start = story::position(SKIP);
    let (usual, extra) = (movement.made(Move::Year), movement.made(Move::Step));
    let (steps, mut circle) = (usual + extra, Circle::new(theme, circle::count));
    let hand = start.wrapping_add(steps.into());
    circle.dial.trail = Some(Trail::jump(start, steps, steps));
    circle.note(start, SKIP);
    if usual > 0 {
        circle.dial.notes.push(Note::new(start.wrapping_add(1), say::USUAL_STEP, Style::new()));
    }
    if movement.is_over() {
        let answers = counts(hand, AFTER);
        circle.tick_off(hand, AFTER, answers[0] == answers[1]);
    }
    if usual > 0 && extra == 0 {
        circle.check(hand, say::count_in(AFTER), counts(hand, AFTER));
    } else {
        circle.point_at(hand, Mark::Current);
    }
    if extra > 0 {
        circle.dial.lines = vec![Line::styled(say::jump_so_far(usual, extra), theme.jump)];
        circle.dial.figure = Some(steps.to_string().set_style(theme.jump));
    }
    circle.dial
}

/// The next jump, on the weekdays. Each extra step adds a day, and each leap year that it leaves
/// one more.
pub fn why_again(theme: &Theme, movement: &Movement) -> Dial {
    let (usual, extra) = (movement.made(Move::Year), movement.made(Move::Step));
    let (stepped, skip) = (story::unjumped(AGAIN), AGAIN.saturating_add(-1));
    let (start, steps) = (stepped.wrapping_add(-1), usual + extra);
    let hand = start.wrapping_add(steps.into());
    let mut circle = Circle::new(theme, circle::weekday).with_leap_years(Clock::PLACES);
    circle.dial.trail = Some(Trail::jump(start, steps, steps));
    circle.note(start, skip);
    if usual > 0 {
        circle.tick_off(stepped, AGAIN, story::expected(AGAIN) == AGAIN.first_weekday());
    }
    if movement.is_over() {
        let answers = weekdays(hand, AGAIN);
        circle.tick_off(hand, AGAIN, answers[0] == answers[1]);
    }
    if usual > 0 && extra == 0 {
        circle.check(hand, say::new_year(AGAIN), weekdays(hand, AGAIN));
    } else {
        circle.point_at(hand, Mark::Current);
    }
    if extra > 0 {
        let passed: Vec<_> = story::leap_years_passed(extra).collect();
        let [by_steps, by_leap_years, reached] =
            say::days_so_far(extra, passed.iter().map(|_| 1).sum());
        circle.dial.lines = vec![
            Line::styled(by_steps, theme.jump),
            Line::styled(by_leap_years, theme.leap),
            Line::styled(reached, theme.strong),
        ];
        let notes = passed.into_iter().map(|it| Note::new(it, say::ONE_MORE_DAY, theme.leap));
        circle.dial.notes.extend(notes);
    }
    circle.dial
}

/// What the clock says of `year` with its hand there, and what the calendar says.
fn compare(hand: Position, year: Year, ask: impl Fn(Year) -> String) -> [String; 2] {
    [story::year_at(hand), year].map(ask)
}

fn weekdays(hand: Position, year: Year) -> [String; 2] {
    compare(hand, year, |it| format!("{:.3}", it.first_weekday()))
}

fn counts(hand: Position, year: Year) -> [String; 2] {
    compare(hand, year, |it| FRIDAY_13.count(it).to_string())
}
