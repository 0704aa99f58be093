//! The steps in which the hand jumps.

use std::mem;

use cal28::gregorian::{Clock, Kind, Year};
use ratatui::{style::Styled, text::Line};

use super::circle::{self, Checked, Circle};
use crate::tui::{
    app::{
        Move, Movement,
        tour::{
            homecoming,
            story::{self, AFTER, Landing, SKIP},
        },
    },
    theme::Theme,
    widgets::{
        dial::{Dial, Note, Trail},
        tile::Mark,
    },
    words::{phrases, tour as say},
};

/// Puts the hand `steps` into its jump from `skip`, a year that misses its leap day.
fn jumped(mut circle: Circle, skip: Year, steps: u8) -> Circle {
    let start = homecoming::hand_in(skip);
    circle.point_at(start.wrapping_add(steps.into()), Mark::Current);
    circle.dial.trail = Some(Trail { usual: 0, ..Trail::jump(start, steps, steps) });
    circle.note(start, skip);
    if steps > 0 {
        circle.dial.lines.push(Line::styled(phrases::jump(steps), circle.theme.jump));
    }
    circle
}

/// The circle of weekdays, on which that of the year after `skip` stands out.
fn candidates(theme: &Theme, skip: Year) -> Circle<'_> {
    let wanted = skip.saturating_add(1).first_weekday();
    Circle::new(theme, |position, theme| circle::candidate(position, wanted, theme))
        .with_leap_years(Clock::PLACES)
}

/// The hand tries the first position with the right weekday, until a leap year is wrong.
pub fn which_saturday(theme: &Theme, movement: &Movement) -> Dial {
    let (steps, years) = (movement.made(Move::Step), i32::from(movement.made(Move::Year)));
    let mut circle = jumped(candidates(theme, SKIP), SKIP, steps);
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
    let mut circle = jumped(candidates(theme, SKIP), SKIP, steps);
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
    let mut circle = jumped(Circle::new(theme, circle::count), SKIP, steps);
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

/// The hand makes the jump of each later missing day. The earlier jumps leave their years behind.
pub fn why_again(theme: &Theme, movement: &Movement) -> Dial {
    let (later, landed) = (movement.made(Move::Turn), movement.made(Move::Visit));
    let skip = SKIP.cycle_skips().nth(later.into()).unwrap_or(SKIP);
    let steps = Kind::JUMP + movement.made(Move::Step) - later * Kind::JUMP;
    let mut circle = jumped(candidates(theme, skip), skip, steps);
    let under_way = mem::take(&mut circle.dial.lines);
    for done in SKIP.cycle_skips().take(usize::from(landed) + 1) {
        let next = done.saturating_add(1);
        if done < skip {
            circle.note(homecoming::hand_in(done), done);
        }
        circle.note(homecoming::hand_in(next), say::before_a_leap_year(next));
        circle.dial.lines.push(Line::styled(say::jump_from(done), theme.jump));
    }
    if landed < later {
        circle.dial.lines.extend(under_way);
    }
    circle.dial
}
