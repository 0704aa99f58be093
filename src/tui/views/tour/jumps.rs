//! The steps in which the hand jumps.

use cal28::gregorian::{Clock, Kind, Position};
use ratatui::{style::Styled, text::Line};

use super::circle::{self, Checked, Circle};
use crate::tui::{
    app::{
        Move, Movement,
        tour::story::{self, AFTER, Landing, SKIP},
    },
    theme::Theme,
    widgets::{
        dial::{Dial, Note, Trail},
        tile::Mark,
    },
    words::{clock, phrases, tour as say},
};

/// Puts the hand `steps` into its jump from [`SKIP`].
fn jumped(mut circle: Circle, steps: u8) -> Circle {
    let start = story::position(SKIP);
    circle.point_at(start.wrapping_add(steps.into()), Mark::Current);
    circle.dial.trail = Some(Trail { usual: 0, ..Trail::jump(start, steps, steps) });
    circle.note(start, SKIP);
    if steps > 0 {
        circle.dial.lines.push(Line::styled(phrases::jump(steps), circle.theme.jump));
    }
    circle
}

/// The circle of weekdays, on which that of [`AFTER`] stands out.
fn candidates(theme: &Theme) -> Circle<'_> {
    Circle::new(theme, circle::candidate).with_leap_years(Clock::PLACES)
}

/// The hand tries the first position with the right weekday, until a leap year is wrong.
pub fn which_saturday(theme: &Theme, movement: &Movement) -> Dial {
    let (steps, years) = (movement.made(Move::Step), i32::from(movement.made(Move::Year)));
    let mut circle = jumped(candidates(theme), steps);
    if movement.made(Move::Visit) == 0 {
        return circle.dial;
    }
    let at = |later: i32| {
        (story::position(SKIP).wrapping_add(i32::from(steps) + later), AFTER.saturating_add(later))
    };
    for (position, year) in (0..=years).map(at) {
        if story::year_at(position).is_leap() == year.is_leap() {
            circle.tick_off(position, year, Checked::Weekday);
        } else {
            circle.dial.notes.push(Note::new(position, say::false_leap_year(year), theme.wrong));
        }
    }
    let (hand, year) = at(years);
    circle.check(hand, year, if years == 0 { Checked::Weekday } else { Checked::LeapYear });
    // The weekday under the hand is not what is wrong.
    circle.point_at(hand, Mark::Current);
    circle.dial
}

/// The hand visits each position with the right weekday, and goes back to the one that fits.
pub fn before_a_leap_year(theme: &Theme, movement: &Movement) -> Dial {
    let steps = movement.made(Move::Step) - movement.made(Move::Back);
    let mut circle = jumped(candidates(theme), steps);
    for landing in Landing::all().into_iter().take(movement.made(Move::Visit).into()) {
        let style = if landing.fits() { theme.strong } else { theme.wrong.not_bold() };
        let note = say::landing(landing, theme.ascii);
        if landing.steps == steps {
            circle.dial.lines.push(Line::styled(note.clone(), style));
        }
        circle.dial.notes.push(Note::new(landing.position, note, style));
    }
    if movement.is_over() {
        let leap_year = story::next_leap_year();
        let position = story::position(leap_year).wrapping_add(i32::from(steps) - 1);
        circle.dial.notes.push(Note::new(position, leap_year.to_string(), theme.leap));
    }
    circle.dial
}

/// The hand jumps on the clock of counts. Then a thin arc counts back to the same position.
pub fn jump(theme: &Theme, movement: &Movement) -> Dial {
    let (steps, back) = (movement.made(Move::Step), movement.made(Move::Write));
    let mut circle = jumped(Circle::new(theme, circle::count), steps);
    let hand = story::position(SKIP).wrapping_add(steps.into());
    if steps == 1 {
        circle.check(hand, AFTER, Checked::Count);
    } else if steps > 1 {
        circle.dial.lines = vec![Line::styled(say::forward(steps), theme.jump)];
        circle.dial.figure = (back == 0).then(|| steps.to_string().set_style(theme.jump));
    }
    if movement.made(Move::Visit) > 0 {
        circle.tick_off(hand, AFTER, Checked::Count);
    }
    if back > 0 {
        let year = SKIP.saturating_add(-i32::from(back));
        let from = story::position(year);
        circle.dial.past = Some(Trail::jump(from, back, back));
        circle.dial.is_past_backwards = true;
        circle.dial.lines.push(Line::styled(say::back(back), theme.jump));
        match circle.dial.notes.last_mut().filter(|note| note.position == from) {
            Some(note) => note.wordings[0] = format!("{year}\n{}", note.wordings[0]),
            None => circle.note(from, year),
        }
    }
    circle.dial
}

/// The arc of the jump slides from each leap year to the next, round a list of where it lands.
pub fn why_again(theme: &Theme, movement: &Movement) -> Dial {
    let slid = movement.made(Move::Step);
    let start = story::position(SKIP).wrapping_add(slid.into());
    let mut circle = Circle::new(theme, circle::plain_weekday).with_leap_years(Clock::PLACES);
    circle.dial.trail = Some(Trail { usual: 0, ..Trail::jump(start, Kind::JUMP, Kind::JUMP) });
    if slid.is_multiple_of(Kind::RHYTHM) {
        let landing = start.wrapping_add(Kind::JUMP.into());
        circle.dial.mark(start, Mark::Start);
        circle.dial.mark(landing, Mark::Goal);
        circle.note(start, clock::START);
        circle.dial.notes.push(Note::new(landing, say::before_a_leap_year(landing), theme.jump));
    }
    // Rows that are still to come keep their room, so that the list holds still.
    let row = |(visits, jump): (u8, [Position; 2])| match jump {
        _ if visits > movement.made(Move::Visit) => Line::default(),
        [from, _] if from == start => Line::styled(say::leap_jump(jump, theme.ascii), theme.strong),
        _ => say::leap_jump(jump, theme.ascii).into(),
    };
    circle.dial.lines = (1..).zip(story::leap_jumps()).map(row).collect();
    circle.dial
}
