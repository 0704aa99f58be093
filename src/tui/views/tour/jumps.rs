//! The steps in which the hand jumps.

use cal28::gregorian::{Clock, Year};
use ratatui::{
    style::{Style, Styled},
    text::Line,
};

use super::circle::{self, Circle, Question};
use crate::tui::{
    app::{
        Move, Movement,
        tour::story::{self, AFTER, AGAIN, Landing, SKIP},
    },
    theme::Theme,
    widgets::{
        dial::{Dial, Note, Trail},
        tile::Mark,
    },
    words::{phrases, tour as say},
};

/// The circle on which the hand has come so many steps of a jump from the skip.
fn trying(theme: &Theme, steps: u8) -> Circle<'_> {
    let start = story::position(SKIP);
    let mut circle = Circle::new(theme, circle::candidate).with_leap_years(Clock::PLACES);
    circle.dial.trail = Some(Trail { usual: 0, ..Trail::jump(start, steps, steps) });
    circle.note(start, SKIP);
    if steps > 0 {
        circle.dial.lines.push(Line::styled(phrases::jump(steps), theme.jump));
    }
    circle
}

/// The hand tries the first position with the right weekday, until a leap year is wrong.
pub fn which_saturday(theme: &Theme, movement: &Movement) -> Dial {
    let (steps, years) = (movement.made(Move::Step), i32::from(movement.made(Move::Year)));
    let mut circle = trying(theme, steps);
    let landed = story::position(SKIP).wrapping_add(steps.into());
    for later in (0..=years).filter(|_| movement.made(Move::Visit) > 0) {
        let (hand, year) = (landed.wrapping_add(later), AFTER.saturating_add(later));
        let question = if later == 0 { Question::Weekday } else { Question::LeapYear };
        circle.tick_off(hand, year, question);
        if later == years {
            circle.check(hand, year, question);
        }
    }
    // The weekday under the hand is not what is wrong.
    circle.point_at(landed.wrapping_add(years), Mark::Current);
    circle.dial
}

/// The hand visits each position with the right weekday, and goes back to the one that fits.
pub fn before_a_leap_year(theme: &Theme, movement: &Movement) -> Dial {
    let steps = movement.made(Move::Step) - movement.made(Move::Back);
    let (hand, mut circle) =
        (story::position(SKIP).wrapping_add(steps.into()), trying(theme, steps));
    circle.point_at(hand, Mark::Current);
    for landing in Landing::all().into_iter().take(movement.made(Move::Visit).into()) {
        let style = if landing.fits() { theme.strong } else { theme.wrong.not_bold() };
        let (position, wordings) = (landing.position, say::landing(landing, theme.ascii).into());
        circle.dial.notes.push(Note { position, wordings, style });
    }
    if movement.is_over() {
        let leap_year = story::next_leap_year();
        let position = hand.wrapping_add(leap_year.since(AFTER));
        circle.dial.notes.push(Note::new(position, leap_year.to_string(), theme.leap));
    }
    circle.dial
}

/// A whole jump into `year`: its usual step, which fails the question, and then the extra ones.
fn walk_into(year: Year, question: Question, circle: &mut Circle, movement: &Movement) {
    let start = story::unjumped(year).wrapping_add(-1);
    let steps = movement.made(Move::Year) + movement.made(Move::Step);
    let hand = start.wrapping_add(steps.into());
    circle.dial.trail = Some(Trail::jump(start, steps, steps));
    circle.note(start, year.saturating_add(-1));
    if steps == 1 {
        circle.check(hand, year, question);
    } else {
        circle.point_at(hand, Mark::Current);
    }
    if movement.is_over() {
        circle.tick_off(hand, year, question);
    }
}

/// The jump on the clock of counts.
pub fn jump(theme: &Theme, movement: &Movement) -> Dial {
    let (usual, extra) = (movement.made(Move::Year), movement.made(Move::Step));
    let mut circle = Circle::new(theme, circle::count);
    walk_into(AFTER, Question::Count, &mut circle, movement);
    if usual > 0 {
        circle.dial.notes.push(Note::new(story::unjumped(AFTER), say::USUAL_STEP, Style::new()));
    }
    if extra > 0 {
        circle.dial.lines = vec![Line::styled(say::jump_so_far(usual, extra), theme.jump)];
        circle.dial.figure = Some((usual + extra).to_string().set_style(theme.jump));
    }
    circle.dial
}

/// The next jump, on the weekdays. Each extra step adds a day, and each leap year that it leaves
/// one more.
pub fn why_again(theme: &Theme, movement: &Movement) -> Dial {
    let extra = movement.made(Move::Step);
    let mut circle = Circle::new(theme, circle::weekday).with_leap_years(Clock::PLACES);
    walk_into(AGAIN, Question::Weekday, &mut circle, movement);
    if movement.made(Move::Year) > 0 {
        circle.tick_off(story::unjumped(AGAIN), AGAIN, Question::Weekday);
    }
    if extra > 0 {
        let lines = say::days_so_far(extra).into_iter().zip([theme.jump, theme.leap, theme.strong]);
        circle.dial.lines = lines.map(|(line, style)| Line::styled(line, style)).collect();
        let passed = story::leap_years_passed(extra);
        circle.dial.notes.extend(passed.map(|it| Note::new(it, say::ONE_MORE_DAY, theme.leap)));
    }
    circle.dial
}
